"""The sentences that a report adds to the briefing's: the tests, and tuning."""

from collections.abc import Iterator

from guiapp.figures.briefing_words import listed, quoted
from guiapp.widgets.text import short
from simcore.language import tr
from simcore.statistics.brief import Brief, deciding_objectives
from simcore.statistics.objectives import Verdict
from simcore.study.management import Procedure, TuningRecord
from simcore.study.sentences import REQUIREMENTS, summary_text, threshold_text
from simcore.study.study import Study
from simcore.tuning.record import is_outdated


def under_tests(brief: Brief) -> list[str]:
    """Say under which tests each option fails, naming once those that all of them fail."""
    deciding, tests = deciding_objectives(brief.study), brief.tests
    if not (deciding and tests):
        return []

    def where(option: str, verdict: Verdict) -> set[int]:
        return {place for place, each in enumerate(brief.under_tests(option)) if each is verdict}

    def named(places: set[int]) -> str:
        if len(places) == len(tests) > 1:
            return tr("every test")
        return listed([tr("“{}”").format(tests[place].label) for place in sorted(places)])

    fails = {each: where(each, Verdict.NOT_MET) for each in brief.options}
    common = set.intersection(*fails.values()) if brief.options[1:] else set()
    said = [
        tr("Each test supposes that the stock is not as assumed, and asks for what must be met.")
        if deciding[0].standing == "required"
        else tr(
            "Each test supposes that the stock is not as assumed, and asks for every objective."
        )
    ]
    if all(len(where(each, Verdict.MET)) == len(tests) for each in brief.options):
        return [*said, tr("Every option passes every test.")]
    said += [tr("Every option fails under {}.").format(named(common))] * bool(common)
    for option, failed in fails.items():
        name, close = quoted(brief.study, option), where(option, Verdict.TOO_CLOSE)
        if failed - common:
            wording = tr("{} also fails under {}.") if common else tr("{} fails under {}.")
            said.append(wording.format(name, named(failed - common)))
        elif not failed and close:
            said.append(tr("{} is too close to call under {}.").format(name, named(close)))
        elif not failed:
            said.append(tr("{} passes every test.").format(name))
    if any(failed and where(each, Verdict.TOO_CLOSE) for each, failed in fails.items()):
        said.append(tr("Some other results are too close to call."))
    return said


def _aim(study: Study, record: TuningRecord) -> str:
    statistic = next((each for each in study.statistics if each.name == record.statistic), None)
    label = tr("“{}”").format(tr(statistic.label) if statistic else record.statistic)
    if not (
        statistic and record.summary == "mean" and (statistic.is_chance or statistic.is_one_figure)
    ):
        label += f" ({summary_text(record.summary)})"
    target = threshold_text(statistic, record.target) if statistic else short(record.target)
    if record.comparison is None:
        return tr("so that {} is {}").format(label, target)
    requirement = f"{tr(REQUIREMENTS[record.comparison])} {target}"
    return tr("for the highest catch at which {} is clearly {}").format(label, requirement)


def _tuning_sentences(brief: Brief, procedure: Procedure, record: TuningRecord) -> Iterator[str]:
    study = brief.study
    labels = {each.name: tr(each.label) for each in study.parameters_of(procedure)}
    point = procedure.references.get(record.parameter)
    yield tr("{option} was tuned {aim}, by setting “{parameter}” to {value}.").format(
        option=quoted(study, procedure.name),
        aim=_aim(study, record),
        parameter=labels.get(record.parameter, record.parameter),
        value=short(record.value) + f" × {point}" * bool(point),
    )
    if is_outdated(study, procedure):
        yield tr("The rule or the study has been changed since, so that may no longer hold.")
    elif not record.selection.is_like(study.run.selection):
        yield tr("That was on other models than those of these results.")
    elif (record.replicates, record.seed) != (brief.evaluation.replicates, study.run.seed):
        yield tr("That was on other simulated futures, so the figure here may differ.")


def tuning(brief: Brief) -> list[str]:
    """Say what was tuned to what, as far as the study records it."""
    study = brief.study
    procedures = list(map(study.procedure, brief.options))
    said = [
        " ".join(_tuning_sentences(brief, each, each.tuned)) for each in procedures if each.tuned
    ]
    if not said:
        return [
            tr(
                "No tuning is recorded. The study does not record how a value was chosen if it "
                "was typed, or loaded from a sweep or a search."
            )
        ]
    if rest := [quoted(study, each.name) for each in procedures if not each.tuned]:
        said.append(tr("No tuning is recorded for {}.").format(listed(rest)))
    return said
