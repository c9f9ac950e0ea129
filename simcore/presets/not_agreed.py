"""The words that mark a new study's derived points and examples, until they are agreed."""

import re
from collections.abc import Sequence

from simcore.language import QT_TR_NOOP, in_english, tr
from simcore.study import quantities
from simcore.study.performance import Objective
from simcore.study.study import Study

_SENTENCE = QT_TR_NOOP("Derived when the study was made, and not agreed: {}.")
_LABEL = QT_TR_NOOP("{} (derived, not agreed)")
YIELD_IS_EXAMPLE = QT_TR_NOOP("The index rules and the objective on yield are examples.")
ALL_ARE_EXAMPLES = QT_TR_NOOP("The starter procedures and objectives are examples.")


@in_english()
def sentence(names: Sequence[str]) -> str:
    return tr(_SENTENCE).format(", ".join(names)) if names else ""


@in_english()
def label(text: str) -> str:
    return tr(_LABEL).format(text)


def _without(text: str, name: str) -> str:
    def shortened(found: re.Match[str]) -> str:
        rest = [each for each in found[1].split(", ") if each != name]
        return f"{sentence(rest)}{found[2]}" if rest else ""

    before, after = map(re.escape, tr(_SENTENCE).split("{}"))
    return re.sub(f"{before}(.+?){after}( |$)", shortened, text).strip()


def _agreed_in(study: Study, objective: Objective, name: str) -> Objective:
    points = {each.point for each in study.statistic(objective.statistic).conditions if each.point}
    if name not in points:
        return objective
    changes = {"description": _without(objective.description, name)}
    if not any(study.reference_point(each).basis for each in points):
        changes["label"] = objective.label.removesuffix(label(""))
        # Any words that are left say that the criterion itself is still to be confirmed.
        if changes["label"] != objective.label and not changes["description"]:
            changes["standing"] = "required"
    return objective.replace(**changes)


@in_english()
def with_point_agreed(study: Study, name: str) -> Study:
    """Take a point that now has a typed level out of the marks."""
    objectives = [_agreed_in(study, each, name) for each in study.objectives]
    return study.replace(notice=_without(study.notice, name), objectives=objectives)


@in_english()
def with_examples_settled(study: Study) -> Study:
    """Stop the notice from calling objectives examples, once they are agreed or gone."""
    left = {
        study.statistic(each.statistic).quantity
        for each in study.objectives
        if each.standing == "example"
    }
    notice = study.notice
    for words, holds in ((YIELD_IS_EXAMPLE, quantities.CATCH in left), (ALL_ARE_EXAMPLES, left)):
        if not holds:
            notice = notice.replace(words, tr("The starter procedures are examples."))
    return study if notice == study.notice else study.replace(notice=notice)
