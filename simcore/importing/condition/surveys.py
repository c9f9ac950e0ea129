"""The indices that managers will get, made from those that the stock has had."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np

from simcore.arrays import Floats, Ints, ratio_or_zero
from simcore.conditioning.biology import Biology
from simcore.conditioning.cohorts import instantaneous
from simcore.conditioning.histories import FittedHistory
from simcore.conditioning.index_series import at_model_ages, counted_at, seen_by
from simcore.conditioning.stock_recruit import lag_one_correlation
from simcore.conditioning.survey_fit import index_residuals
from simcore.formats.cells import words
from simcore.importing.comparing import years_text
from simcore.importing.ledger import Ledger
from simcore.language import tr
from simcore.study.index_data import ALL_AGES, IndexData
from simcore.study.management import Index
from simcore.study.observation import Survey, SurveyRegime
from simcore.study.schedules import AgeSchedule, Cycle
from simcore.study.table import Table

ASSUMED_SIGMA = 0.3
_FEWEST_VALUES = 4
_LAPSED_AFTER = 4
"""Years without a value, at the end of the history, after which a yearly index counts as ended.
One that is run less often may miss one survey."""
_LONGEST_CYCLE = 10
_MOST_INDICES = 6
_LOWEST_SIGMA = 0.1


@dataclass(frozen=True)
class Monitored:
    index: Index
    survey: Survey
    values: Floats
    """For each past year."""
    after: float = np.nan
    """In the first projected year, if it is known."""

    @property
    def interval(self) -> int:
        """The years from one result to the next."""
        return self.survey.cycle.every if self.survey.cycle else 1


def amounts_behind(survey: Survey, history: FittedHistory, selectivity: Floats) -> Floats:
    """Return what the survey had before it each year, from `(year, age)` selectivity."""
    biology = history.biology
    present = biology.present(history.numbers[..., :1], history.harvest[..., :1], survey.timing)[
        ..., 0
    ]
    weight = biology.catch_weight if survey.counts == "biomass" else 1
    total: Floats = (present * weight * selectivity).sum(axis=1)
    return total


def with_fitted_error(survey: Survey, values: Floats, amounts: Floats) -> Survey:
    """Catchability is left open, so that each replicate fits it to its own history."""
    known, residuals = (values > 0) & (amounts > 0), np.full(len(values), np.nan)
    residuals[known] = index_residuals(values[known], amounts[known], survey.power)
    sigma = float(
        np.clip(np.sqrt(np.nansum(residuals**2) / max(known.sum() - 1, 1)), _LOWEST_SIGMA, 5)
    )
    paired = (np.abs(residuals[:-1] * residuals[1:]) > 1e-12).sum() >= _FEWEST_VALUES
    correlation = float(np.clip(lag_one_correlation(residuals), 0, 0.9)) if paired else 0.0
    return survey.replace(regimes=[SurveyRegime(sigma=sigma)], autocorrelation=correlation)


def note_unused_ages(
    index: IndexData, biology: Biology, places: Collection[int], ledger: Ledger
) -> None:
    """`places` are those of the model's ages that go into the index's sum."""
    ages = biology.structure.ages
    oldest = ages[-1] if biology.structure.plus_group else np.inf
    filled = np.array(index.table.columns)[(index.table.values > 0).any(axis=0)]
    given = sorted({int(column.lstrip("FM")) for column in filled})
    if places and (left := [age for age in given if min(age, oldest) - ages[0] not in places]):
        ledger.cautions.append(
            tr(
                "Age {} of {} is not in the projected index, having too few values or being "
                "outside the model's ages."
            ).format(years_text(left), index.name)
        )


def _summed_over_ages(
    index: IndexData, history: FittedHistory, ledger: Ledger
) -> tuple[Floats, Floats]:
    """Return an index at age as biomass, and its selectivity, which is its catchability at age.

    It goes on to the year after the last. A year that lacks some ages is raised by the share of
    the whole that they usually make up.
    """
    biology, ages = history.biology, history.biology.structure.ages
    years = range(biology.years.start, biology.years.stop + 1)
    alive = biology.present(np.ones_like(history.harvest), history.harvest, index.timing)[..., 0]
    present = history.numbers[..., 0] * np.vstack([alive, alive[-1]])
    present = present.reshape(len(years), -1, len(ages)).sum(axis=1)
    weight = np.vstack([biology.catch_weight, biology.catch_weight[-1]])[:, : len(ages)]
    biomass = present * weight
    catchability, used = np.zeros(len(ages)), set[int]()
    observed, covered = np.zeros(len(years)), np.zeros(len(years))
    for place, values in at_model_ages(index, biology, years).items():
        counted = counted_at(place, index, biology)
        fish, mass = present @ counted, biomass @ counted
        known = ((values > 0) & (fish > 0))[:-1]
        if known.sum() >= _FEWEST_VALUES:
            own = np.exp(np.log(values[:-1][known] / fish[:-1][known]).mean())
            catchability += own * counted
            observed += np.nan_to_num(values) * np.where(
                fish > 0, ratio_or_zero(mass, fish), weight[:, place]
            )
            covered += own * mass * (values >= 0)
            used.add(place)
    note_unused_ages(index, biology, used, ledger)
    whole = biomass @ catchability
    total = observed * whole / np.where(covered > 0.5 * whole, covered, np.nan)
    return total, np.tile(catchability / (catchability.max() or 1), biology.structure.sexes)


def _cycle(years: Ints) -> Cycle | None:
    """Go by the middle of the last three gaps, so one missed or extra survey does not count."""
    every = int(np.median(np.diff(years)[-3:]))
    return Cycle(every=min(every, _LONGEST_CYCLE), year=int(years[-1])) if every > 1 else None


def _identifier(label: str, taken: set[str]) -> str:
    """Make a name that a formula can use, and that no other quantity has."""
    stem = "I_" + re.sub(r"^ind(ex|ice)_?", "", "_".join(words(label).split()[:4]))[:24]
    names = (stem.rstrip("_"), *(f"{stem}_{number}" for number in range(2, len(taken) + 3)))
    return next(name for name in names if name not in taken)


def _assumed(history: FittedHistory, ledger: Ledger) -> Monitored:
    fishing = instantaneous(history.harvest[..., 0])
    recent = (
        fishing[fishing.any(axis=1)][-10:].sum(axis=0)
        if fishing.any()
        else history.biology.maturity[-1]
    )
    selectivity = (recent / recent.max()).round(4)
    survey = Survey(
        timing=0.5,
        selectivity=AgeSchedule(at_age=tuple(selectivity.tolist())),
        regimes=(SurveyRegime(sigma=ASSUMED_SIGMA),),
    )
    amounts = amounts_behind(survey, history, selectivity)
    ledger.assumed(
        tr("The index"),
        tr(
            "a survey of the fished biomass with σ = {}, since the files have none that is still "
            "running. Its past values are the model's own, not observations"
        ).format(ASSUMED_SIGMA),
    )
    return Monitored(
        Index(name="I_assumed", label=tr("Assumed index")), survey, amounts / amounts.mean()
    )


def _doubt(monitored: Monitored, history: FittedHistory) -> float:
    """Rank an index by its error, its shortness, and how unlike the catch the fish it sees are."""
    biology, selectivity = history.biology, monitored.survey.selectivity
    assert selectivity is not None
    seen = (history.numbers[:-1, :, 0] * biology.catch_weight).sum(axis=0) * selectivity.in_years(
        biology.years[-1:]
    )[:, 0]
    caught = (history.catch_numbers * biology.catch_weight).sum(axis=0)
    overlap = np.minimum(seen / seen.sum(), caught / (caught.sum() or 1)).sum()
    shortness = 1 + _FEWEST_VALUES / (monitored.values > 0).sum()
    error = monitored.survey.regimes[0].sigma * np.sqrt(monitored.interval)
    return float(error * shortness / (overlap + 0.01))


def _survey_and_values(
    index: IndexData, history: FittedHistory, ledger: Ledger
) -> tuple[Survey, Floats]:
    """The values go on to the year after the last."""
    biology, counts = history.biology, index.counts
    years = range(biology.years.start, biology.years.stop + 1)
    if index.table.columns == (ALL_AGES,):
        values = index.table.series(ALL_AGES, years)
        selectivity = seen_by(index, biology, history.catch_numbers)
        if index.selectivity and len(index.selectivity) != len(selectivity):
            ledger.cautions.append(
                tr(
                    "The selectivity of {} was not used: it is for other ages than the model's."
                ).format(index.name)
            )
    else:
        (values, selectivity), counts = _summed_over_ages(index, history, ledger), "biomass"
    schedule = AgeSchedule(at_age=tuple(selectivity.round(6).tolist()))
    if (own := index.past_selectivity) and own.columns == biology.structure.columns:
        rows = own.values[np.maximum(own.rows_in_force(biology.years), 0)].round(6)
        schedule = AgeSchedule(
            table=Table("survey_selectivity.csv", biology.years, own.columns, rows)
        )
    survey = Survey(
        timing=index.timing, selectivity=schedule, counts=counts, regimes=(SurveyRegime(sigma=0),)
    )
    return survey, np.where((values > 0) & ~np.isin(years, index.left_out), values, np.nan)


def _note_lost_years(index: IndexData, values: Floats, years: Ints, ledger: Ledger) -> None:
    table = index.table
    given = np.array(table.years)[~np.isnan(table.values).all(axis=1)]
    lost = np.isin(years, given) & ~np.isin(years, index.left_out) & np.isnan(values)
    if lost.any():
        ledger.cautions.append(
            tr("{} was taken to have no result in {}, where it is zero or lacks most ages.").format(
                index.name, years_text(years[lost])
            )
        )


def monitored_indices(
    indices: Sequence[IndexData], history: FittedHistory, ledger: Ledger, *, year_after: bool
) -> list[Monitored]:
    """Return those still running, the most telling first; or failing any, a supposed one.

    `history` has no draws. `year_after` says whether a result for that year counts as known.
    """
    past, found, ended = history.biology.years, list[Monitored](), []
    years = np.arange(past.start, past.stop + year_after)
    for index in indices:
        index.table.require_within(gaps=True)
        survey, values = _survey_and_values(index, history, ledger)
        values[len(years) :] = np.nan
        assert survey.selectivity is not None
        amounts = amounts_behind(survey, history, survey.selectivity.in_years(past).T)
        known = (values > 0) & np.append(amounts > 0, True)
        if known[:-1].sum() < _FEWEST_VALUES:
            ended.append(index.name)
            continue
        surveyed = np.flatnonzero(known) + past.start
        cycle = _cycle(surveyed)
        if past[-1] - surveyed[-1] >= max(_LAPSED_AFTER, 2 * cycle.every if cycle else 0):
            ended.append(index.name)
            continue
        name = _identifier(index.name, {each.index.name for each in found})
        survey = with_fitted_error(survey, values[:-1], amounts).replace(cycle=cycle)
        found.append(Monitored(Index(name=name, label=index.name), survey, values[:-1], values[-1]))
        ledger.imported(tr("Index “{}”").format(index.name), index.table.name)
        _note_lost_years(index, values[: len(years)], years, ledger)
    found.sort(key=lambda each: _doubt(each, history))
    if ended:
        ledger.cautions.append(
            tr("Not projected, being too short or no longer running: {}.").format(", ".join(ended))
        )
    if surplus := [each.index.label for each in found[_MOST_INDICES:]]:
        ledger.cautions.append(
            tr("Not projected, as {} others tell more: {}.").format(
                _MOST_INDICES, ", ".join(surplus)
            )
        )
    for each in found[:_MOST_INDICES]:
        if cycle := each.survey.cycle:
            ledger.assumed(
                tr("The future of {}").format(each.index.label),
                tr("a result every {} years from {}, as of late").format(cycle.every, cycle.year),
            )
    if found:
        ledger.derived(tr("The indices' error"), tr("from their residuals about this history"))
    return found[:_MOST_INDICES] or [_assumed(history, ledger)]
