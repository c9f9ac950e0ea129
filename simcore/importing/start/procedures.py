"""A new study's procedures: its framework's rule, index rules, and some to compare with."""

from collections.abc import Callable
from itertools import groupby

from simcore.importing.start.starters import RecentCatch
from simcore.importing.start.trial import scores
from simcore.language import tr
from simcore.presets import families
from simcore.presets.frameworks import Framework
from simcore.presets.preset import Fields, Preset
from simcore.presets.scale import Scale
from simcore.progress import Progress
from simcore.study.briefing import Briefing
from simcore.study.conditions import COMPARE
from simcore.study.management import ADVICE_RULE, Procedure
from simcore.study.performance import Objective
from simcore.study.study import Study

_SHARES = (1.3, 1.0, 0.8, 0.6, 0.45, 0.3)
"""Of the catch at a cautious F. An index rule starts at the first that is safe, or the last."""


def with_procedures(
    study: Study,
    framework: Framework | None,
    recent: RecentCatch,
    safeguards: list[Objective],
    progress: Progress,
) -> Study:
    scale = Scale(study)

    def is_safe(rule: Procedure) -> bool:
        """Go by the value alone, however near the threshold it is."""
        return all(
            COMPARE[each.objective.comparison](each.value, each.objective.threshold)
            for each in scores(study, rule, safeguards, progress)
        )

    def index_rule(name: str, preset: Preset, at: Callable[[Scale, float], Fields]) -> Procedure:
        rules = [preset.procedure(scale, name, **at(scale, share)) for share in _SHARES]
        if not safeguards:
            return rules[_SHARES.index(1)]
        return next((rule for rule, _ in groupby(rules) if is_safe(rule)), rules[-1])

    no_catch = families.NO_CATCH.procedure(scale, tr("No catch"))
    procedures = [
        index_rule(tr("Target"), families.TARGET, families.target_rule),
        index_rule(tr("Slope"), families.SLOPE, families.slope_rule),
        Procedure.build(
            name=recent.name,
            description=tr("Every year, {}.").format(recent.phrase),
            **families.constant(recent.size),
        ),
    ]
    labels = {
        procedures[0].name: tr("Follow the index's level"),
        procedures[1].name: tr("Follow the index's trend"),
    }
    if framework:
        labels[ADVICE_RULE] = tr(framework.rule.title)
        advice = framework.rule.procedure(scale, ADVICE_RULE)
        advice = advice.replace(description=f"{tr(framework.rule.title)}. {advice.description}")
        status_quo = families.STATUS_QUO.procedure(scale, tr("Status quo"))
        labels[status_quo.name] = tr("Fish as hard as now")
        procedures = [advice, status_quo, no_catch, *procedures]
    else:
        procedures.append(no_catch)
    return study.replace(
        briefing=Briefing(labels=labels),
        procedures=[each.replace(colour=place) for place, each in enumerate(procedures)],
        run=study.run.replace(procedures=[each.name for each in procedures[:3]]),
    )
