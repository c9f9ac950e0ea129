"""Gaps, zeros, changing plus groups, closures, and the year after the last catch."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import brentq

from simcore import InputError
from simcore.conditioning.cohorts import HIGHEST_F, fishing_from_catch
from simcore.conditioning.histories import FittedHistory
from simcore.editing import refitting, variations
from simcore.importing.read.detection import read_stock_data
from simcore.procedures.indicators import Fallback
from simcore.study.table import DrawTable, Table
from tests.support import toy
from tests.support import two_fleets as made
from tests.support.two_fleets import AGES, WEIGHT, YEARS

TRUTH = made.truth()
CAUGHT, F = TRUTH.caught.sum(axis=0), TRUTH.f.sum(axis=0)
ROUTES = ["assessment", "vpa", "catch-and-index"]


def ssb(study):
    return FittedHistory.of(study.operating_models[0]).spawning_biomass[:, 0]


def says(study, words):
    return any(words in each for each in study.cautions)


def in_year(study, name, year, procedure=None):
    return toy.project(study, procedure=procedure, replicates=5).during(name, (year, year)).ravel()


def changed(values, place, value):
    values = np.array(values, float)
    values[place] = value
    return values


def grouped(values, years, blank, first=4):
    """The ages from the place `first` are one group in the first `years`."""
    values = changed(values, np.s_[:years, first], values[:years, first:].sum(axis=1))
    return changed(values, np.s_[:years, first + 1 :], blank)


def certain(study):
    return study.replace(operating_models=[study.operating_models[0].replace(start_errors=())])


def test_the_numbers_of_the_year_after_start_the_projection():
    numbers = changed(TRUTH.numbers, np.s_[-1, :3], [777, 2 * TRUTH.numbers[-1, 1], 0])
    study = made.study(made.data(TRUTH, numbers=numbers))
    (model,) = study.operating_models
    assert model.numbers.values[-1] == pytest.approx(changed(numbers[-1], 2, TRUTH.numbers[-1, 2]))
    assert model.start_errors[0].ages == (1, 7)
    assert in_year(certain(study), "recruitment", 2021) == pytest.approx(777)


@pytest.mark.parametrize("route", ROUTES)
def test_the_index_catch_and_biology_of_the_year_after_are_used(route):
    weights = np.outer(np.append(1 + 0.01 * np.arange(20), 2), WEIGHT)
    files = made.data(
        TRUTH,
        made.survey(0.01 * TRUTH.numbers),
        stock_weight=weights,
        catch=np.append(TRUTH.catch, np.nan if route == "catch-and-index" else 1234),
    )
    study = certain(made.study(files, route))
    assert in_year(study, "I_survey", 2021) == pytest.approx(0.01 * TRUTH.numbers[-1] @ WEIGHT)
    if route != "catch-and-index":  # whose history would take in that catch
        assert in_year(study, "catch", 2021) == pytest.approx(1234)
    (model,) = study.operating_models
    spawners = model.numbers.values[-1] @ (2 * WEIGHT * made.MATURITY)
    assert in_year(study, "SSB", 2021) == pytest.approx(spawners)
    # Later years draw their weights from the past again, which are all much lighter.
    assert in_year(study, "SSB", 2022).max() < 0.8 * spawners
    assert not says(study, "Not used")


@pytest.mark.parametrize("route", ROUTES[:2])
def test_a_survey_in_the_year_after_gives_its_recruits(route):
    index = changed(0.01 * TRUTH.numbers, np.s_[-1, 0], 10)
    study = made.study(made.data(TRUTH, made.survey(index)), route)
    past = np.log(TRUTH.numbers[:-1, 0])
    weights = [1 / 0.1**2, 1 / past.var(ddof=1)]
    expected = np.exp(np.average([np.log(1000), past.mean()], weights=weights))
    assert in_year(certain(study), "recruitment", 2021) == pytest.approx(expected, rel=1e-3)
    (model,) = study.operating_models
    again = refitting.refit_history(study, model, model)
    assert again.numbers.values[-1, 0] == pytest.approx(expected, rel=1e-3)


def test_a_history_that_is_cut_short_knows_nothing_later_and_says_so():
    study = made.study(made.data(TRUTH), years=(2003, 2015))
    assert study.observations.years[-1] == 2015
    assert study.operating_models[0].recruitment.first_year_from_curve
    assert says(study, "history covers 2003–2015: 2001–2002, 2016–2020 in numbers; fishing_mort")


def test_zeros_that_hold_a_place_after_the_last_catch_are_no_closure():
    rows = {"fishing_mortality": F, "catch_numbers": CAUGHT}
    padded = {role: np.vstack([values, np.zeros(7)]) for role, values in rows.items()}
    for route in ROUTES[:2]:
        study = made.study(made.data(TRUTH, numbers=TRUTH.numbers, **padded), route)
        assert study.past_years == YEARS


@pytest.mark.parametrize("blank", [np.nan, 0])
def test_a_vpa_follows_a_plus_group_that_changes(blank):
    files = made.data(TRUTH, catch_numbers=grouped(CAUGHT, 8, blank))
    study = made.study(files, "vpa")
    # The first year's group is shared out as if the stock had been steady, which it was not.
    assert ssb(study)[0] == pytest.approx(TRUTH.ssb[0], rel=0.04)
    assert ssb(study)[1:] == pytest.approx(TRUTH.ssb[1:], rel=0.02)
    assert says(study, "catch_numbers ends at age 5 in 2001–2008")


@pytest.mark.parametrize("blank", [np.nan, 0])
def test_an_assessment_with_a_younger_plus_group_keeps_its_biomass_and_catch(blank):
    numbers, early = grouped(TRUTH.numbers[:-1], 8, blank), np.s_[:8, 5:]
    weights = changed(np.tile(WEIGHT, (20, 1)), early, blank)
    weights[:8, 4] = TRUTH.numbers[:8, 4:] @ WEIGHT[4:] / numbers[:8, 4]
    files = made.data(
        TRUTH,
        numbers=numbers,
        fishing_mortality=changed(F, early, blank),
        catch_numbers=grouped(CAUGHT, 8, blank),
        stock_weight=weights,
        catch_weight=weights,
        maturity=changed(np.tile(made.MATURITY, (20, 1)), early, blank),
    )
    study = made.study(files)
    assert ssb(study) == pytest.approx(TRUTH.ssb)
    assert study.observations.series("catch", YEARS) == pytest.approx(TRUTH.catch)
    assert FittedHistory.of(study.operating_models[0]).catch == pytest.approx(TRUTH.catch)


def test_old_ages_that_merely_went_uncaught_are_no_plus_group():
    files = made.data(TRUTH, catch_numbers=changed(CAUGHT, np.s_[:8, 6], 0), catch=None)
    assert not says(made.study(files), "taken to be a plus group")


@pytest.mark.parametrize("changes", [False, True])
def test_a_surveys_plus_group_counts_all_the_older_fish(changes):
    index = grouped(0.01 * TRUTH.numbers[:-1], 8 if changes else 20, np.nan, first=3)
    survey = made.survey(index) if changes else made.survey(index[:, :4], plus_group=True)
    study = made.study(made.data(TRUTH, survey), "vpa")
    assert ssb(study) == pytest.approx(TRUTH.ssb, rel=1e-3)
    seen = study.observations.series("I_survey", YEARS)
    assert seen == pytest.approx(0.01 * TRUTH.numbers[:-1] @ WEIGHT, rel=1e-3)
    selectivity = study.operating_models[0].surveys["I_survey"].selectivity
    assert selectivity.at_age == pytest.approx([1] * 7, rel=1e-3)


@pytest.mark.parametrize("closed", [range(2017, 2021), range(2008, 2012), [2020], [2010]])
def test_a_vpa_sizes_the_cohorts_of_a_closure_from_the_survey(closed):
    stock = made.truth(closed)
    study = made.study(made.data(stock), "vpa")
    (model,) = study.operating_models
    assert model.numbers.values[:-1] == pytest.approx(stock.numbers[:-1], rel=0.005)
    assert says(study, "taken to be a closure")


def test_after_a_closure_the_starters_go_by_the_last_catches():
    stock = made.truth(range(2017, 2021))
    total = made.survey(0.01 * stock.numbers[:-1] @ WEIGHT, ages=(1, 7))
    study = made.study(made.data(stock, total), "vpa", bootstraps=20)
    low, high = np.percentile(
        FittedHistory.of(study.operating_models[0]).spawning_biomass[-1], [5, 95]
    )
    assert 0.5 * stock.ssb[-1] < low < stock.ssb[-1] < high < 2 * stock.ssb[-1]
    assert says(study, "No index at age has seen the fish aged 6 in 2017–2020")
    catch = study.procedure("Catch of 2014–2016").parameters["catch"]
    assert catch == pytest.approx(stock.catch[13:16].mean(), rel=0.005)


@pytest.mark.parametrize("blank", [np.nan, 0])
@pytest.mark.parametrize("place", [8, 19])
def test_a_year_without_ages_is_filled_from_its_total(blank, place):
    files = made.data(TRUTH, catch_numbers=changed(CAUGHT, place, blank), catch=TRUTH.catch * 1000)
    study = made.study(files, "vpa")
    assert study.observations.series("catch", YEARS) == pytest.approx(TRUTH.catch * 1000)
    assert ssb(study) == pytest.approx(TRUTH.ssb * 1000, rel=0.05)
    assert says(study, f"has no values for {YEARS[place]}. They were made")


@pytest.mark.parametrize("blank", [np.nan, 0])
@pytest.mark.parametrize(
    ("route", "role", "absent"),
    [
        ("assessment", "fishing_mortality", "catch_numbers"),
        ("assessment", "fishing_mortality", "catch"),
        ("assessment", "catch_numbers", "fishing_mortality"),
        ("catch-and-index", "catch", "numbers"),
    ],
)
def test_an_empty_year_takes_the_catch_that_another_table_gives(blank, route, role, absent):
    values = {"fishing_mortality": F, "catch_numbers": CAUGHT, "catch": TRUTH.catch}[role]
    files = made.data(TRUTH, **{role: changed(values, 8, blank), absent: None})
    (model,) = made.study(files, route).operating_models
    assert FittedHistory.of(model).catch == pytest.approx(TRUTH.catch, rel=1e-3)


def test_a_year_with_neither_ages_nor_a_total_is_refused():
    files = made.data(TRUTH, catch_numbers=changed(CAUGHT, 8, np.nan), catch=None)
    with pytest.raises(InputError, match="no values for 2009; give them, or that year's total"):
        made.study(files, "vpa")


@pytest.mark.parametrize(
    ("role", "usual", "place"),
    [
        ("stock_weight", WEIGHT, np.s_[19, 4]),
        ("catch_weight", WEIGHT, np.s_[19, 4]),
        ("maturity", made.MATURITY, 19),
        ("natural_mortality", [made.M] * 7, 19),
    ],
)
def test_a_zero_that_cannot_be_one_is_not_believed(role, usual, place):
    study = made.study(made.data(TRUTH, **{role: changed(np.tile(usual, (20, 1)), place, 0)}))
    assert getattr(study.operating_models[0], role).at_age == pytest.approx(usual)
    assert any(role in each and "zero" in each and "2020" in each for each in study.cautions)


@pytest.mark.parametrize(
    ("years", "every"),
    [
        (range(2001, 2021, 3), 3),
        (range(2001, 2017, 5), 5),
        ([2004, 2007, 2010, 2012, 2014, 2018], 2),
        ([*range(2001, 2019), 2020], 1),
    ],
)
def test_a_survey_keeps_its_cycle_however_long_the_projection(years, every):
    index = made.survey(0.01 * TRUTH.numbers[np.array(years) - 2001], years)
    study = variations.edited_study(
        made.study(made.data(TRUTH, index)), {"projection": (2021, 2060)}
    )
    survey = study.operating_models[0].surveys["I_survey"]
    told = [year for year in study.projected_years if survey.reports_in(year)]
    assert told == [year for year in range(years[-1], 2061, every) if year > 2020]
    for name in ("Target", "Slope"):
        found = toy.project(study, procedure=name)
        # The biennial survey missed two of its last three results, which tells for two years.
        assert found.fallbacks[2 * (every == 2) :].max() <= Fallback.SOME_MISSING
    # Between two results, the indicator has nothing new to go on.
    if every >= 3:
        steps = np.diff(found.during("J", (2021, 2060))[:, 0, 0]) != 0
        assert (np.flatnonzero(steps) + 2022).tolist() == [year for year in told if year > 2021]


def test_whatever_has_a_role_and_no_use_is_listed():
    older = Table("maturity", [0], range(1, 10), [[*made.MATURITY, 1, 1]])
    sparse = changed(0.01 * TRUTH.numbers[:-1], np.s_[2:, 0], np.nan)
    more = [
        replace(made.entry("maturity", made.MATURITY), table=older),
        made.survey(changed(sparse, 5, 0)),
        made.survey([1, 2], [2001, 2002], "brief"),
        made.entry("catch", TRUTH.catch / 2, fleet="Trawl"),
    ]
    files = made.data(TRUTH, *more, maturity=None)
    study = made.study(files, "vpa", life_history={"natural_mortality": 0.2})
    for words in (
        "numbers, fishing_mortality were not used. For each: the history is fitted here",
        "natural_mortality was not used: the value that was entered",
        "catch Trawl was not used",
        "the model has the ages 1–7: age 8–9 in maturity",
        "Too few values to tune the VPA: survey at age 1, brief",
        "Age 1 of survey is not in the projected index",
        "survey was taken to have no result in 2006",
        "too short or no longer running: brief",
    ):
        assert says(study, words), words
    assert says(made.study(files, "catch-and-index"), "brief was not used: it has fewer than 3")


def test_draws_may_cover_only_the_last_years():
    factors = np.array([0.5, 1, 2])[:, None, None]
    draws = DrawTable("draws", [2020], AGES, factors * TRUTH.numbers[19:20])
    numbers = made.entry("numbers", TRUTH.numbers, draws=draws)
    (model,) = made.study(made.data(TRUTH, numbers, numbers=None)).operating_models
    expected = np.tile(TRUTH.numbers, (3, 1, 1))
    expected[:, 19:20] *= factors
    expected[:, 20:, 1:] *= factors
    assert model.draws.numbers.values == pytest.approx(expected, rel=1e-5)
    assert [each.ages for each in model.start_errors] == [(1, 1)]


def test_f_from_a_catch_agrees_with_a_scalar_root():
    shares = np.array([[0, 1e-9, 0.01, 0.4, 0.8, 0.95, 0.999, 3]] * 3)
    mortality = np.c_[[0, 0.2, 1.5]]
    found = fishing_from_catch(np.ones_like(shares), shares, mortality)
    for (row, column), f in np.ndenumerate(found):

        def gap(f, m=mortality[row, 0], share=shares[row, column]):
            return f / (f + m) * -np.expm1(-f - m) - share

        root = HIGHEST_F if gap(HIGHEST_F) < 0 else column and brentq(gap, 1e-12, 8, xtol=1e-20)
        assert f == pytest.approx(root, rel=1e-9)


@pytest.mark.skipif(not (toy.SHARED / "faults").is_dir(), reason="no reference material")
@pytest.mark.parametrize(
    ("folder", "name", "year", "right"),
    [
        ("year-after-last-catch", "recruitment", 2021, 1007),
        ("year-after-last-catch", "I_survey", 2021, 68.5),
        ("plus-group-changes", "SSB", 2001, 29_493),
        ("vpa-after-closure", "SSB", 2016, 9764),
        ("one-year-without-ages", "SSB", 2020, 15_440),
    ],
)
def test_the_reported_faults(folder, name, year, right):
    study = made.study(read_stock_data([toy.SHARED / "faults" / folder]))
    assert in_year(certain(study), name, year) == pytest.approx(right, rel=0.01)
