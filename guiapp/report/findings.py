"""The sentences that a report adds to the briefing's: verdicts, tests and tuning."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from guiapp.figures.briefing_table import _topic
from guiapp.figures.briefing_words import listed, quoted
from guiapp.widgets.text import short
from simcore.language import tr
from simcore.performance.brief import Brief, deciding_objectives, worst
from simcore.performance.objectives import Score, Verdict
from simcore.performance.outcome import Outcome
from simcore.performance.tuning_record import is_outdated
from simcore.study.briefed import agreed_objectives
from simcore.study.management import Procedure, TuningRecord
from simcore.study.performance import Objective
from simcore.study.sentences import REQUIREMENTS, summary_text, threshold_text
from simcore.study.study import Study


def _scores(outcome: Outcome, objectives: Sequence[Objective]) -> list[Score]:
    return [each for each in outcome.scores if each.objective in objectives]


def _verdict_sentence(brief: Brief, objectives: Sequence[Objective]) -> str:
    study, options = brief.study, dict[Verdict, list[str]]()
    for option, outcome in brief.evaluation.outcomes.items():
        verdict = worst(scores := _scores(outcome, objectives))
        topics = dict.fromkeys(
            _topic(study, study.statistic(each.objective.statistic))
            for each in scores
            if each.verdict is verdict is not Verdict.MET
        )
        on = f" ({', '.join(topics)})" * bool(topics)
        options.setdefault(verdict, []).append(quoted(study, option) + on)
    if list(options) == [Verdict.MET] and brief.options[1:]:
        options[Verdict.MET] = [tr("every option")]
    wordings = {
        Verdict.MET: tr("passed by {}"),
        Verdict.NOT_MET: tr("failed by {}"),
        Verdict.TOO_CLOSE: tr("too close to call for {}"),
    }
    parts = [text.format(listed(options[key])) for key, text in wordings.items() if key in options]
    is_required = objectives[0].standing == "required"
    wording = tr("What must be met is {}.") if is_required else tr("What is wanted is {}.")
    return wording.format("; ".join(parts))


def verdicts(brief: Brief) -> list[str]:
    """Say which options meet the objectives, and on what the others fall short."""
    by_standing = groupby(agreed_objectives(brief.study), lambda each: each.standing)
    return [_verdict_sentence(brief, list(objectives)) for _, objectives in by_standing]


def under_tests(brief: Brief) -> list[str]:
    """Say under which tests each option fails."""
    deciding, tests = deciding_objectives(brief.study), brief.tests
    if not (deciding and tests):
        return []

    def where(option: str, verdict: Verdict) -> str:
        labels = [
            tr("“{}”").format(test.label)
            for test in tests
            if worst(_scores(test.evaluation.outcomes[option], deciding)) is verdict
        ]
        return tr("every test") if len(labels) == len(tests) > 1 else listed(labels)

    def sentence(option: str) -> str:
        fails, close = where(option, Verdict.NOT_MET), where(option, Verdict.TOO_CLOSE)
        if fails and close:
            wording = tr("{option} fails under {fails}, and is too close to call under {close}.")
        elif fails:
            wording = tr("{option} fails under {fails}.")
        elif close:
            wording = tr("{option} fails no test, but is too close to call under {close}.")
        else:
            wording = tr("{option} passes every test.")
        return wording.format(option=quoted(brief.study, option), fails=fails, close=close)

    return [
        tr("The tests ask what happens if the stock is not as assumed."),
        *map(sentence, brief.options),
    ]


def _aim(study: Study, record: TuningRecord) -> str:
    statistic = next((each for each in study.statistics if each.name == record.statistic), None)
    label = tr("“{}”").format(tr(statistic.label) if statistic else record.statistic)
    if not (
        statistic and record.summary == "mean" and (statistic.is_chance or statistic.is_one_figure)
    ):
        label = tr("the {} of {}").format(summary_text(record.summary), label)
    target = threshold_text(statistic, record.target) if statistic else short(record.target)
    if record.comparison is None:
        return tr("so that {} is {}").format(label, target)
    requirement = f"{tr(REQUIREMENTS[record.comparison])} {target}"
    return tr("for the highest catch at which {} is clearly {}").format(label, requirement)


def _tuning_sentences(study: Study, procedure: Procedure, record: TuningRecord) -> Iterator[str]:
    labels = {each.name: tr(each.label) for each in study.parameters_of(procedure)}
    point = procedure.references.get(record.parameter)
    yield tr("{option} was tuned {aim}, by setting “{parameter}” to {value}.").format(
        option=quoted(study, procedure.name),
        aim=_aim(study, record),
        parameter=labels.get(record.parameter, record.parameter),
        value=short(record.value) + f" × {point}" * bool(point),
    )
    pool, now = record.selection, study.run.selection
    if is_outdated(study, procedure):
        yield tr("The rule or the study has been changed since, so that may no longer hold.")
    elif (pool.pooled, pool.stress) != (now.pooled, now.stress):
        yield tr("That was on other models than those of these results.")


def tuning(brief: Brief) -> list[str]:
    """Say what was tuned to what, as far as the study records it."""
    study = brief.study
    procedures = list(map(study.procedure, brief.options))
    said = [
        " ".join(_tuning_sentences(study, each, each.tuned)) for each in procedures if each.tuned
    ]
    if not said:
        return [
            tr(
                "No option was tuned here: the study records no tuning, and runs each rule with the values that it was given."
            )
        ]
    if rest := [quoted(study, each.name) for each in procedures if not each.tuned]:
        said.append(tr("No tuning is recorded for {}.").format(listed(rest)))
    return said
