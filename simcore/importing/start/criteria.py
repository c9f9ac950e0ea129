"""A new study's objectives: its framework's risk criterion, or examples."""

from simcore.importing.start import starters
from simcore.importing.start.points import given_limit
from simcore.importing.start.trial import scores
from simcore.language import tr
from simcore.presets import not_agreed
from simcore.presets.frameworks import Criterion, Framework
from simcore.presets.scale import Scale
from simcore.progress import Progress
from simcore.statistics.objectives import Verdict
from simcore.study import risks
from simcore.study.base import span_text
from simcore.study.performance import Objective, Statistic
from simcore.study.study import Study


def _objective(study: Study, statistic: Statistic, criterion: Criterion, name: str) -> Objective:
    derived = [
        each.point
        for each in statistic.conditions
        if each.point and study.reference_point(each.point).basis
    ]
    label, notes = statistic.label, [tr(criterion.check)]
    if derived:
        label = not_agreed.label(label)
        notes.append(not_agreed.sentence(derived))
    found = risks.objective_on(statistic, criterion.comparison, criterion.chance, label)
    standing = "example" if derived or criterion.check else "required"
    return found.replace(name=name, description=" ".join(filter(None, notes)), standing=standing)


def _adding(study: Study, statistics: list[Statistic], objectives: list[Objective]) -> Study:
    return study.replace(
        statistics=(*study.statistics, *statistics), objectives=(*study.objectives, *objectives)
    )


def _with_risk(study: Study, framework: Framework | None, limit: str) -> Study:
    if framework:
        statistics, wanted = list(framework.statistics(study.projection)), framework.criteria
    else:
        statistics = [risks.ices_risk(3, limit, study.projection)]
        example = tr("An example: replace it with what has been agreed.")
        wanted = (Criterion("risk3", "<=", 0.05, example),)
    by_name = {each.name: each for each in statistics}
    objectives = [
        _objective(study, by_name[each.statistic], each, name)
        for each, name in zip(wanted, (tr("Safety"), tr("Status")), strict=False)
    ]
    return _adding(study, statistics, objectives)


def _with_recovery(study: Study) -> Study:
    """Add the first objective again for the later years, by when a procedure can have acted."""
    safety, years = study.objectives[0], study.projected_years
    late = years[len(years) // 2], years[-1]
    whole = study.statistic(safety.statistic)
    statistic = whole.replace(
        name=f"{whole.name}_late", label=f"{whole.label}, {span_text(late)}", years=late
    )
    recovery = safety.replace(
        name=tr("Recovery"),
        label=f"{span_text(late)}: {safety.label}",
        description=tr("An example: replace it with what has been agreed."),
        statistic=statistic.name,
        standing="example",
    )
    caution = tr(
        "Even with no catch, the objective “{}” is not clearly met. The objective “{}” asks the "
        "same of {} alone."
    ).format(safety.label, recovery.label, span_text(late))
    return _adding(study, [statistic], [recovery]).replace(cautions=(*study.cautions, caution))


def with_criteria(
    study: Study, framework: Framework | None, recent: starters.RecentCatch, progress: Progress
) -> tuple[Study, list[Objective]]:
    """Return the study, and any objective on risk that a starter can be asked to meet.

    The study's only procedure so far is no catch.
    """
    scale, no_catch = Scale(study), study.procedures[0]
    if limit := framework.limit if framework else given_limit(study):
        study = _with_risk(study, framework, limit)
    else:
        statistic, objective = starters.example_risk(scale)
        study = _adding(study, [statistic], [objective])

    def within_reach(objective: Objective) -> bool:
        return scores(study, no_catch, [objective], progress)[0].verdict is Verdict.MET

    safeguards = [study.objectives[0]]
    if not within_reach(safeguards[0]):
        study = _with_recovery(study)
        safeguards = list(filter(within_reach, study.objectives[-1:]))
    if framework:
        return _adding(study, [], [starters.example_yield(scale, recent)]), safeguards
    return _adding(study, [], starters.example_objectives(scale, recent)), safeguards
