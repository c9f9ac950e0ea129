"""Adding an objective together with the statistic that its sentence describes."""

import re
from itertools import count

from simcore.language import in_english
from simcore.study.performance import Objective, Statistic
from simcore.study.study import Study
from simcore.study.wording import capitalised, formula_of

_MADE_FOR_AN_OBJECTIVE = re.compile(r"chance_\d+")
_WORDS = {"name", "label", "description", "headline", "best", "decimals"}


@in_english()
def statistic_for(study: Study, wanted: Statistic) -> Statistic:
    """Return the study's statistic that measures the same, or else `wanted` with a free name."""
    for each in study.statistics:
        if each.fingerprint(_WORDS) == wanted.fingerprint(_WORDS):
            return each
    taken = {each.name for each in study.statistics} | {each.name for each in study.objectives}
    name = next(name for number in count(1) if (name := f"chance_{number}") not in taken)
    return wanted.replace(name=name, label=capitalised(formula_of(study, wanted)))


def with_objective(
    study: Study, old: Objective | None, new: Objective, statistic: Statistic
) -> Study:
    """Put `new` in the place of `old`, or at the end.

    A statistic that was made for `old` goes with it, unless something else now uses it.
    """
    objectives = [new if each == old else each for each in study.objectives] + [new] * (not old)
    used = {each.statistic for each in objectives}
    used |= {name for group in study.statistic_groups for name in group.statistics}
    spare = (
        {old.statistic} - used if old and _MADE_FOR_AN_OBJECTIVE.fullmatch(old.statistic) else ()
    )
    statistics = [each for each in study.statistics if each.name not in spare]
    return study.replace(
        statistics=statistics + [statistic] * (statistic not in statistics), objectives=objectives
    )
