"""Every sentence and figure of a briefing, read back and set against the simulated futures."""

import re
from functools import cache

import numpy as np
import pytest

import simcore
from guiapp.figures import briefing_words as words
from guiapp.figures.briefing import briefing_figure
from guiapp.figures.briefing_table import all_lines, column_names, figure_lines
from guiapp.state import edits
from simcore.editing.briefings import plain_name
from simcore.progress import unwatched
from simcore.statistics.brief import Brief, briefed
from simcore.statistics.evaluation import Evaluator
from simcore.study import risks
from simcore.study.briefed import tests_of as robustness_tests
from simcore.study.performance import Statistic
from tests.support import format_2, pinned, ramps, toy
from tests.support.example import example_study

REPLICATES = 30
OLD_PACKAGE = pinned.FIXTURES / "format-1" / "package.mse"
ROLES = {
    "catch_soon": ("Most catch soon", "more catch soon", "less catch soon", "catch soon"),
    "catch_later": ("Most catch later", "more catch later", "less catch later", "catch later"),
    "stock": ("Largest stock", "a larger stock", "a smaller stock", "the typical stock"),
    "risk": ("Least risk", "less risk", "more risk", "risk"),
    "stability": (None, "a steadier catch", "a less steady catch", "steadiness"),
}
NUMBER = r"(\d[\d,]*(?:\.\d+)?)"


def own_limits():
    """Two models whose limits differ fourfold, so that no one line could stand for both."""
    limit = {"name": "Blim", "role": "limit", "basis": "B0", "value": 0.6}
    risk = risks.ices_risk(3, "Blim", (2000, 2009))
    models = [ramps.model(sigma=0.3), ramps.model("B", size=4, sigma=0.3)]
    procedures = [toy.constant(catch, f"{catch} t") for catch in (100, 900, 3000)]
    return toy.study(
        models,
        procedures,
        reference_points=[limit],
        statistics=[risk],
        objectives=[risks.objective_on(risk, "<=", 0.05)],
    )


def bundled(name, **run):
    study = edits.with_run(simcore.load_study(name), **run)
    tests = dict(list(study.briefing.tests.items())[:1])
    return study.replace(briefing=study.briefing.replace(tests=tests))


STUDIES = {
    "pollock": lambda: bundled("pollock"),
    "greenland": lambda: bundled("greenland-halibut"),
    "bluefin": lambda: bundled("southern-bluefin", procedures=["CMP_3_2b", "CMP_3_2b5000"]),
    "pacific": lambda: bundled("pacific-halibut"),
    "imported": example_study,
    "imported under ICES": lambda: example_study("ices", Blim=9000, Btrigger=13000, FMSY=0.3),
    "own limits": own_limits,
    "old package": lambda: simcore.load_study(OLD_PACKAGE),
}


@cache
def brief_of(name):
    study, evaluator = edits.with_run(STUDIES[name](), replicates=REPLICATES), Evaluator()
    return briefed(evaluator.evaluate(study), evaluator, unwatched)


def by_hand(study, statistic, procedure, chance=0.5):
    """Work a figure out from the raw projection, for models of equal weight."""
    found = toy.project(study, None, procedure, REPLICATES, study.run.seed, logged=False)
    first, last = statistic.years
    if statistic.conditions:
        (condition,) = statistic.conditions
        below = found.during("SSB", (first, last)) < found.point(condition.point, (first, last))
        return 100 * max(year.mean() for year in below)
    series = found.during(statistic.quantity, (first - 1, last))
    before, now = series[:-1], series[1:]
    if statistic.below:
        return 100 * (now.min(axis=0) < statistic.below).mean()
    if statistic.reducer == "total_variation":
        return np.median(100 * abs(now - before).sum(axis=0) / now.sum(axis=0))
    if statistic.change:
        from_zero = np.where(now > 0, study.management.change_from_zero, 0)
        now = np.where(before > 0, 100 * abs(now - before) / np.maximum(before, 1e-300), from_zero)
    if statistic.reference:
        now = now / found.during(statistic.quantity, statistic.reference).mean(axis=0)
    if statistic.point:
        now = now / found.point(statistic.point, (first, last))
    return np.quantile(now.mean(axis=0), chance, method="averaged_inverted_cdf")


@cache
def truth_of(name):
    brief = brief_of(name)
    return {
        plain_name(brief.study, option): {
            role: by_hand(brief.study, statistic, option)
            for role, statistic in brief.figures.items()
        }
        | {"poor": by_hand(brief.study, brief.figures["stock"], option, 0.05)}
        for option in brief.options
    }


def reads_as(text, value):
    digits = re.search(NUMBER, text)[1]
    place = 10 ** -len(digits.partition(".")[2])
    return abs(float(digits.replace(",", "")) - value) <= 0.5001 * place


def merit(truth, option, role):
    return truth[option][role] * (-1 if role in ("risk", "stability") else 1)


@pytest.mark.parametrize("name", STUDIES)
def test_each_figure_is_what_the_futures_give(name):
    brief, truth = brief_of(name), truth_of(name)
    for role, line in zip(brief.figures, figure_lines(brief), strict=True):
        for option, entry in zip(truth, line.entries, strict=False):
            if (option, role) == ("No catch", "stability"):
                assert not entry.text
            else:
                assert reads_as(entry.text, truth[option][role]), (role, option, entry.text)


@pytest.mark.parametrize("name", STUDIES)
def test_each_comparison_says_what_the_figures_do_and_leaves_none_out(name):
    brief, truth = brief_of(name), truth_of(name)
    claims, names = 0, dict(zip(truth, brief.options, strict=True))
    for against in brief.options:
        for text in words.contrasts(brief, against):
            if text.startswith("There is no clear difference"):
                pair = [names[each] for each in re.findall("“(.*?)”", text)]
                for role in brief.figures:
                    one, other = (brief.reading(each, role).figure for each in pair)
                    overlap = max(one.lower, other.lower) <= min(one.upper, other.upper)
                    assert overlap or one.value == pytest.approx(other.value, rel=0.03), text
                claims += 1
                continue
            other, option = re.findall("“(.*?)”", text)
            said, _, level = text.partition(" No clear difference: ")
            for role in brief.figures:
                if role == "stability" and "No catch" in (option, other):
                    assert "stead" not in text
                    continue
                _, better, worse, same = ROLES[role]
                found = re.search(rf"({better}|{worse}) \((.*?) against (.*?)\)", said)
                assert bool(found) != (same in level), text
                if found:
                    claims += 1
                    gain = merit(truth, option, role) - merit(truth, other, role)
                    assert gain > 0 if found[1] == better else gain < 0, text
                    assert reads_as(found[2], truth[option][role]), text
                    assert reads_as(found[3], truth[other][role]), text
            if poor := re.search(
                r"(more|fewer) fish in a poor future \((.*?) against (.*?)\)", said
            ):
                assert (truth[option]["poor"] > truth[other]["poor"]) == (poor[1] == "more")
                assert reads_as(poor[2], truth[option]["poor"]), text
                assert reads_as(poor[3], truth[other]["poor"]), text
            assert ("no clear cost" in text) == (
                not re.search("less catch|fewer|smaller|more risk|less steady|worse", said)
            )
            assert ("no clear gain" in text) == (
                not re.search("more catch|more fish|larger|less risk|steadier|better", said)
            )
    assert claims


@pytest.mark.parametrize("name", STUDIES)
def test_the_best_option_is_always_among_those_named(name):
    brief, truth = brief_of(name), truth_of(name)
    sentences = dict(each.split(": ", 1) for each in words.leaders(brief))
    for role in brief.figures:
        if opening := ROLES[role][0]:
            left = list(truth)
            for text in sentences.pop(opening).split(", and then "):
                named = re.findall("“(.*?)”", text) or left
                best = max(merit(truth, each, role) for each in left)
                assert best in [merit(truth, each, role) for each in named]
                assert (named == left) == (text == "no clear difference.")
                left = [each for each in left if each not in named]
    assert not sentences


@pytest.mark.parametrize("name", STUDIES)
def test_the_headline_says_who_fails_what_must_be_met_as_the_scorecard_does(name):
    brief = brief_of(name)
    said = {
        option: text.split()[0]
        for text in words.verdicts(brief)
        for option in re.findall("“(.*?)”", text) or truth_of(name)
        if "must be met" in text
    }
    poor = {key: each["poor"] for key, each in truth_of(name).items() if key != "No catch"}
    for text in (each for each in words.verdicts(brief) if "poor future" in each):
        assert all(poor[each] < max(poor.values()) / 2 for each in re.findall("“(.*?)”", text))
    for option, outcome in zip(truth_of(name), brief.evaluation.outcomes.values(), strict=True):
        found = {s.verdict.value for s in outcome.scores if s.objective.standing == "required"}
        wanted = "Failing" if "not met" in found else "Meeting" if found == {"met"} else "On"
        assert said.get(option) == (wanted if found else None)


@pytest.mark.parametrize("name", ["pollock", "greenland", "pacific"])
def test_a_test_is_failed_exactly_when_a_run_under_it_misses_what_must_be_met(name):
    brief = brief_of(name)
    (test,) = robustness_tests(brief.study)
    fresh = Evaluator().evaluate(edits.with_run(brief.study, selection=test.selection))
    line = all_lines(brief)[-1]
    assert line.note == test.label
    standing = "wanted" if name == "greenland" else "required"
    headline = "".join(words.failing_tests(brief))
    for option, outcome, entry in zip(
        truth_of(name), fresh.outcomes.values(), line.entries, strict=False
    ):
        verdicts = [s.verdict.value for s in outcome.scores if s.objective.standing == standing]
        assert entry.text.startswith("✘") == ("not met" in verdicts)
        assert (option in headline or "every option" in headline) == ("not met" in verdicts)
        assert (entry.text == "✔") == (set(verdicts) == {"met"})


def test_there_is_a_risk_only_by_an_agreed_criterion_and_then_no_fishing_is_beside_it():
    with_risk = {name for name in STUDIES if "risk" in brief_of(name).figures}
    assert with_risk == {"pacific", "imported under ICES", "own limits"}
    for name in with_risk:
        assert any(
            each.startswith(("No fishing", "No catch")) for each in column_names(brief_of(name))
        )
    for name in ("pollock", "greenland", "bluefin", "imported"):
        brief = brief_of(name)
        plots = briefing_figure(brief, brief.options[0]).plots
        assert not any(plot.sketch.thresholds or plot.sketch.levels for plot in plots)
    assert len(all_lines(brief_of("imported"))) == 4


def test_a_rule_that_sometimes_collapses_the_stock_is_not_passed_off_as_costless():
    procedures = [toy.constant(catch, f"{catch} t") for catch in (300, 1000)]
    study = edits.with_run(toy.study([toy.model(sigma=0.8)], procedures), replicates=200)
    brief = Brief(Evaluator().evaluate(study))
    safe, rash = (
        toy.project(study, None, each.name, 200).projected["SSB"][5:] for each in procedures
    )
    low, high = (
        np.quantile(each.mean(axis=0), 0.05, method="averaged_inverted_cdf")
        for each in (rash, safe)
    )
    assert low < high / 2
    assert words.verdicts(brief) == ["Far fewer fish in a poor future: “1000 t”."]
    assert f"fewer fish in a poor future ({low:,.0f}\u00a0t against {high:,.0f}" in words.contrast(
        brief, "1000 t", "300 t"
    )


def test_what_must_be_met_comes_first_and_nothing_is_counted():
    titles = [line.title for line in all_lines(brief_of("pacific")) if not line.entries]
    assert titles[:2] == ["Must be met", "Wanted"]
    for name in STUDIES:
        texts = [entry.text for line in all_lines(brief_of(name)) for entry in line.entries]
        assert not any(re.search(r"\d+ of \d+", each) for each in texts)


def test_a_typical_line_below_the_drawn_limit_means_a_risk_above_half():
    brief, truth = brief_of("own limits"), truth_of("own limits")
    (gauge,) = (each for each in brief.key_figures("100 t").paths if each.point)
    (line,) = briefing_figure(brief, "100 t").plots[-1].sketch.thresholds
    sides = set()
    for option in brief.options:
        typical, low_end, _ = brief.key_figures(option).paths[gauge][-10:].T
        sides.add(is_below := bool((typical < line.y[-1]).any()))
        risk = truth[option]["risk"]
        assert risk >= 50 if is_below else risk <= 50
        assert risk >= 5 if (low_end < line.y[-1]).any() else risk <= 5
    assert sides == {True, False}


@pytest.mark.parametrize(
    ("below", "above", "when"),
    [
        ({"reducer": "highest", "order": "replicates first"}, "lowest", "in the worst year of"),
        ({"reducer": "highest", "order": "years first"}, "lowest", "at least once in"),
        ({"reducer": "mean", "order": "years first"}, "mean", "in an average year of"),
    ],
)
def test_a_risk_reads_the_same_whichever_way_round_its_objective_is_put(below, above, when):
    study = edits.with_run(own_limits(), replicates=REPLICATES)
    danger = study.statistics[0].replace(**below)
    safe_side = danger.conditions[0].replace(comparison=">=")
    safety = danger.replace(reducer=above, conditions=[safe_side])
    said = []
    for statistic, asked in ((danger, ("<=", 0.1)), (safety, (">=", 0.9))):
        objective = risks.objective_on(statistic, *asked)
        put = study.replace(statistics=[statistic], objectives=[objective])
        brief = Brief(Evaluator().evaluate(put))
        (row,) = (each for each in figure_lines(brief) if each.title == "Risk")
        said.append((row, words.leaders(brief), words.contrasts(brief, "100 t")))
    assert said[0] == said[1]
    assert row.note == f"Chance of being below Blim {when} 2000–2009"
    assert "more risk" in said[1][2][-1]


def test_an_objectives_figures_keep_their_unit_on_the_same_line():
    (line,) = (each for each in all_lines(brief_of("pollock")) if "4,000" in each.note)
    assert "4,000\u00a0t." in line.note
    assert all(each.text.endswith("\u00a0t") for each in line.entries)
    assert words.unbroken(brief_of("pollock").study, "1.5 times") == "1.5 times"


def test_an_old_package_still_draws_its_own_limit():
    brief = brief_of("old package")
    plot = briefing_figure(brief, brief.options[0]).plots[-1]
    assert plot.title == "Spawning biomass, as a multiple of its level in 2000"
    assert [each.y[-1] for each in plot.sketch.thresholds] == [0.5]


@pytest.mark.parametrize(
    ("side", "asked", "opening"),
    [("above", ("<=", 0.1), "The chance"), ("below", (">=", 0.9), "100% minus the chance")],
)
def test_a_risk_of_too_many_bad_years_is_not_called_that_of_an_average_year(side, asked, opening):
    study = own_limits()
    statistic = study.statistics[0].replace(order="years first", reducer="mean", **{side: 0.2})
    objective = risks.objective_on(statistic, *asked)
    study = study.replace(statistics=[statistic], objectives=[objective])
    assert Brief(Evaluator().evaluate(study)).figures["risk"] == statistic
    assert words.caption(study, "risk", statistic) == (
        f"{opening} that the share of the years 2000–2009 in which spawning biomass is below Blim "
        f"is {side} 20%"
    )


def test_missing_an_objective_that_the_other_meets_is_a_cost():
    rate = Statistic(name="F", label="F", quantity="Fbar", years=(2001, 2009))
    objective = {"name": "F", "label": "", "statistic": "F", "summary": "p50"}
    objective |= {"comparison": "<=", "threshold": 0.012, "standing": "required"}
    procedures = [toy.constant(20, "A"), toy.constant(30, "B")]
    study = toy.study([toy.model(sigma=0.1)], procedures, statistics=[rate], objectives=[objective])
    brief = Brief(Evaluator().evaluate(study))
    assert words.verdicts(brief)[-1] == "Failing what must be met: “B”."
    assert ", but a worse verdict on an objective." in words.contrast(brief, "B", "A")
    assert "gives a better verdict on an objective, but less" in words.contrast(brief, "A", "B")
    unagreed = study.replace(objectives=[objective | {"standing": "example"}])
    assert "at no clear cost" in words.contrast(Brief(Evaluator().evaluate(unagreed)), "B", "A")


def test_a_test_failed_on_a_fall_in_the_stock_is_not_put_down_to_steadiness():
    fall = Statistic(name="G", label="G", quantity="SSB", change="percent fall", years=(2001, 2009))
    objective = {"name": "G", "label": "", "statistic": "G", "summary": "p50"}
    objective |= {"comparison": "<=", "threshold": 3, "standing": "required"}
    study = toy.study([toy.model(sigma=0.1)], statistics=[fall], objectives=[objective])
    study = study.replace(operating_models=[*study.operating_models, toy.model("B", sigma=0.9)])
    brief = briefed(Evaluator().evaluate(study), Evaluator(), unwatched)
    assert [each.text for each in all_lines(brief)[-1].entries] == ["✘ stock"]


def test_an_option_that_never_reads_its_perfect_estimate_is_no_mere_yardstick():
    both = [each.replace(estimator="perfect") for each in (toy.constant(20), ramps.ramp())]
    assert re.findall("“(.*?)”", words.cautions(ramps.study(both))) == ["ramp"]


def test_a_figure_that_is_not_known_has_no_unit_and_is_not_called_alike():
    study = format_2.no_history()  # whose last catch is not known
    study = study.replace(
        procedures=[toy.constant(100, "A"), toy.constant(300, "B")],
        run=study.run.replace(procedures=["A", "B"]),
        projection=(2000, 2000),  # so that there is no later change to measure instead
        statistics=[study.statistics[0].replace(years=(2000, 2000))],
    )
    brief = Brief(Evaluator().evaluate(study))
    assert [each.text for each in figure_lines(brief)[-1].entries] == ["–", "–"]
    assert "stead" not in words.contrast(brief, "B", "A")
