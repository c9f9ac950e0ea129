"""The options side by side: their figures, their verdicts, and how they fare in the tests."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from guiapp.figures import briefing_words as words
from guiapp.study_widgets.values import shown
from guiapp.study_widgets.verdicts import MARKS, MEANINGS, STANDINGS
from simcore.editing.briefings import plain_name
from simcore.language import tr
from simcore.statistics.brief import Brief, deciding_objectives, worst
from simcore.statistics.objectives import Score, Verdict
from simcore.statistics.outcome import Outcome
from simcore.study import quantities
from simcore.study.briefed import HEADINGS, agreed_objectives, limit_watched, risk_of, tests_of
from simcore.study.briefing import Role
from simcore.study.performance import Objective, Statistic
from simcore.study.sentences import objective_sentence
from simcore.study.study import Study


class Entry(NamedTuple):
    text: str = ""
    note: str = ""
    meaning: str = ""
    """For a verdict: `good`, `bad` or `caution`."""
    leads: bool = False


class BriefingRow(NamedTuple):
    """A row. One with no entries heads those that follow."""

    title: str
    note: str = ""
    entries: Sequence[Entry] = ()


def column_names(brief: Brief) -> list[str]:
    names = [plain_name(brief.study, each) for each in brief.options]
    return names + [tr("No fishing, for comparison")] * bool(brief.no_fishing)


def _outcomes(brief: Brief) -> list[Outcome]:
    return [*brief.evaluation.outcomes.values(), *filter(None, [brief.no_fishing])]


def _score(outcome: Outcome, objective: Objective) -> Score:
    return next(each for each in outcome.scores if each.objective == objective)


def _figure_line(brief: Brief, role: Role) -> BriefingRow:
    study, statistic, risk = brief.study, brief.figures[role], risk_of(brief.study)
    best, entries = brief.leaders(role), []
    for name, outcome in zip([*brief.options, None], _outcomes(brief), strict=False):
        assert outcome.key_figures is not None
        figure, spread, _ = outcome.key_figures.readings[role]
        text = words.value_text(study, statistic, figure.value)
        leads = name in best and len(best) < len(brief.options)
        if role == "risk" and risk:
            verdict = _score(outcome, risk).verdict
            entries.append(Entry(f"{MARKS[verdict]} {text}", "", MEANINGS[verdict], leads))
        elif not (brief.has(name, role) if name else role == "stock"):
            entries.append(Entry())
        else:
            ends = dict.fromkeys(shown(each, statistic) for each in spread or ())
            span = words.with_unit(study, statistic, " – ".join(ends)) * (len(ends) > 1)
            entries.append(Entry(text, span, leads=leads))
    return BriefingRow(tr(HEADINGS[role]), words.caption(study, role, statistic), entries)


def figure_lines(brief: Brief) -> list[BriefingRow]:
    return [_figure_line(brief, role) for role in brief.figures]


def _runs(study: Study, objectives: Sequence[Objective]) -> Iterator[list[Objective]]:
    """Put together those that ask the same of one year after another."""

    def key(pair: tuple[int, Objective]) -> object:
        place, each = pair
        statistic = study.statistic(each.statistic)
        first, last = statistic.years
        steps = statistic.fingerprint({"name", "label", "description", "years"})
        asked = each.summary, each.comparison, each.threshold
        return (steps, asked, first - place) if first == last else place

    return ([each for _, each in run] for _, run in groupby(enumerate(objectives), key))


def _objective_line(brief: Brief, run: Sequence[Objective]) -> BriefingRow:
    study, entries = brief.study, []
    sentence, sign = objective_sentence(study, run[0]), 1 if ">" in run[0].comparison else -1
    if run[1:]:
        last_year = study.statistic(run[-1].statistic).years[0]
        sentence += " " + tr("Likewise in each year to {}.").format(str(last_year))
    is_risk = limit_watched(study, study.statistic(run[0].statistic))
    for outcome in _outcomes(brief):
        if outcome is brief.no_fishing and not is_risk:
            entries.append(Entry())
            continue
        scores = [_score(outcome, each) for each in run]
        verdict, in_order = worst(scores), sorted(scores, key=lambda each: sign * each.value)
        # A poorer year may be less sure, and must not be given another year's verdict.
        poorest = next(each for each in in_order if each.verdict is verdict)
        statistic = study.statistic(poorest.objective.statistic)
        when = tr("at worst, in {}") if poorest is in_order[0] else tr("in {}")
        year = when.format(str(statistic.years[0])) if run[1:] else ""
        text = f"{MARKS[verdict]} {words.value_text(study, statistic, poorest.value)}"
        entries.append(Entry(text, year, MEANINGS[verdict]))
    return BriefingRow("", words.unbroken(study, sentence), entries)


def objective_lines(brief: Brief) -> Iterator[BriefingRow]:
    key = "   ".join(f"{mark} {tr(verdict.value)}" for verdict, mark in MARKS.items())
    for standing, objectives in groupby(agreed_objectives(brief.study), lambda o: o.standing):
        yield BriefingRow(tr(STANDINGS[standing]), key)
        yield from (_objective_line(brief, run) for run in _runs(brief.study, list(objectives)))
        key = ""


def _topic(study: Study, statistic: Statistic) -> str:
    if limit_watched(study, statistic):
        return tr("risk")
    read = set(statistic.quantities)
    if read <= {quantities.LIMIT_BREACH, quantities.TAC_CHANGE}:
        return tr("steadiness")
    if read <= {quantities.TAC, *study.catches}:
        is_of_change = statistic.change or statistic.reducer == "total_variation"
        return tr("steadiness") if is_of_change else tr("catch")
    return tr("fishing rate") if read <= {quantities.FBAR, quantities.HARVEST_RATE} else tr("stock")


def _test_entry(study: Study, outcome: Outcome) -> Entry:
    scores = [_score(outcome, each) for each in deciding_objectives(study)]
    verdict = worst(scores)
    topics = dict.fromkeys(
        _topic(study, study.statistic(each.objective.statistic))
        for each in scores
        if each.verdict is verdict is not Verdict.MET
    )
    return Entry(f"{MARKS[verdict]} {', '.join(topics)}".strip(), meaning=MEANINGS[verdict])


def robustness_lines(brief: Brief) -> Iterator[BriefingRow]:
    """With no agreed objective to pass or fail, a test shows its figure for the stock."""
    study, tests = brief.study, tests_of(brief.study)
    deciding, stock = deciding_objectives(study), brief.figures["stock"]
    if not tests:
        return
    if not deciding:
        judged = tr("the figure for the stock")
    elif deciding[0].standing == "required":
        judged = tr("which fail what must be met, and on what")
    else:
        judged = tr("which miss an objective, and on what")
    yield BriefingRow(tr("If the stock is not as assumed"), judged)

    def entry(outcome: Outcome) -> Entry:
        if deciding:
            return _test_entry(study, outcome)
        assert outcome.key_figures is not None
        value = outcome.key_figures.readings["stock"].figure.value
        return Entry(words.value_text(study, stock, value))

    for place, test in enumerate(tests):
        entries = [Entry("…")] * len(brief.options)
        if brief.tests is not None:
            entries = list(map(entry, brief.tests[place].evaluation.outcomes.values()))
        yield BriefingRow(
            "",
            test.label[:1].upper() + test.label[1:],
            entries + [Entry()] * bool(brief.no_fishing),
        )


def all_lines(brief: Brief) -> list[BriefingRow]:
    return [*figure_lines(brief), *objective_lines(brief), *robustness_lines(brief)]
