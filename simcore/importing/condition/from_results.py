"""A history from an assessment's own numbers and fishing mortality."""

import numpy as np

from simcore.arrays import Floats, ratio_or_zero
from simcore.conditioning.biology import Biology
from simcore.conditioning.cohorts import HIGHEST_F, caught_share, fishing_from_catch
from simcore.conditioning.histories import FittedHistory, with_survivors
from simcore.errors import InputError
from simcore.importing.check.results import checked_results
from simcore.importing.condition.aligning import aligned_biology, nearest_known, on_grid
from simcore.importing.condition.empty_years import catch_at_age, to_totals
from simcore.importing.condition.routes import (
    history_tables,
    history_years,
    reaches_the_end,
    structure_of,
)
from simcore.importing.condition.year_after import with_given_numbers
from simcore.importing.ledger import Ledger
from simcore.importing.settings import ImportSettings
from simcore.importing.stock_data import ROLE_LABELS, Role, StockData
from simcore.language import tr
from simcore.study.table import MOST_FISH, Table

_PLAUSIBLE_TAKE = (0.002, 2)


def _trials(
    data: StockData, role: Role, biology: Biology, ledger: Ledger, own: Floats | None = None
) -> Floats:
    """Return `(year, age, trial)`: the table, or `own` in its place, and then its draws.

    A year that has no draws is the same in all of them.
    """
    entry, years, structure = data.entry(role), biology.years, biology.structure
    assert entry is not None
    values = on_grid(entry.table, years, structure) if own is None else own
    Table(entry.table.name, years, structure.columns, values).require_within(MOST_FISH)
    ledger.imported(tr(ROLE_LABELS[role]), entry.table.name)
    if entry.draws is None:
        return values[..., None]
    trials = np.concatenate([values[None], on_grid(entry.draws, years, structure)])
    drawn = np.isin(years, entry.draws.years) & ~_empty_years(entry.table, biology)
    trials[:, ~drawn] = values[~drawn]
    if not trials.min() >= 0:
        raise InputError(
            tr("{}: some draws have a missing or negative value").format(entry.table.name)
        )
    return np.moveaxis(trials, 0, -1)


def _empty_years(table: Table, biology: Biology) -> np.ndarray:
    return np.asarray(np.isnan(on_grid(table, biology.years, biology.structure)).all(axis=1))


def _require_same_ages(tables: list[Table], biology: Biology) -> None:
    for table in tables:
        if table.columns != biology.structure.columns:
            raise InputError(
                tr("{} has the ages {}–{}, and the history {}–{}").format(
                    table.name,
                    table.columns[0],
                    table.columns[-1],
                    biology.structure.ages[0],
                    biology.structure.ages[-1],
                )
            )


def _fishing(data: StockData, numbers: Floats, biology: Biology, ledger: Ledger) -> Floats:
    """Return `(year, age)` F. A year with none takes the nearest year's pattern, and its catch."""
    table, mortality = data.table("fishing_mortality"), biology.natural_mortality
    assert table is not None
    fishing, empty = on_grid(table, biology.years, biology.structure), _empty_years(table, biology)
    if empty.any():
        table.require_within(gaps=True)
        near = nearest_known(np.where((fishing > 0).any(axis=1, keepdims=True), fishing, np.nan))
        catches = numbers * caught_share(np.where(empty[:, None], near, fishing), mortality, False)
        catches = to_totals(catches, empty, table.name, data, biology, ledger)
        fishing[empty] = fishing_from_catch(numbers, catches, mortality)[empty]
    return fishing


def _check_catches_taken(fishing: Floats, biology: Biology, ledger: Ledger) -> None:
    beyond = np.argwhere((fishing >= HIGHEST_F).any(axis=2))
    if len(beyond):
        year, row = beyond[0]
        ledger.cautions.append(
            tr(
                "The catch is more than the numbers can supply in {} places, the first at age {} "
                "in {}. F is held at {:g} there, and the history takes less than was caught."
            ).format(len(beyond), biology.structure.columns[row], biology.years[year], HIGHEST_F)
        )


def _numbers_and_f(data: StockData, biology: Biology, ledger: Ledger) -> tuple[Floats, Floats]:
    _require_same_ages(history_tables(data, "assessment"), biology)
    mortality = biology.natural_mortality[..., None]
    if data.table("numbers") and data.table("fishing_mortality"):
        numbers = _trials(data, "numbers", biology, ledger)
        own = _fishing(data, numbers[..., 0], biology, ledger)
        fishing = _trials(data, "fishing_mortality", biology, ledger, own)
    else:
        own = catch_at_age(data, biology, ledger)
        catches = _trials(data, "catch_numbers", biology, ledger, own)
        if data.table("fishing_mortality"):
            fishing = _trials(data, "fishing_mortality", biology, ledger)
            numbers = ratio_or_zero(catches, caught_share(fishing, mortality, False))
            ledger.derived(
                tr(ROLE_LABELS["numbers"]), tr("from the catch at age and F, by Baranov's equation")
            )
        else:
            numbers = _trials(data, "numbers", biology, ledger)
            taken = ratio_or_zero(catches[..., 0], numbers[..., 0]).max(axis=1)
            if not _PLAUSIBLE_TAKE[0] < (share := np.median(taken)) < _PLAUSIBLE_TAKE[1]:
                raise InputError(
                    tr(
                        "the catch numbers are typically {:.3g} times the numbers at the most "
                        "fished age; give both in the same unit"
                    ).format(share)
                )
            fishing = fishing_from_catch(numbers, catches, mortality)
            _check_catches_taken(fishing, biology, ledger)
            ledger.derived(
                tr(ROLE_LABELS["fishing_mortality"]), tr("from the catch at age and the numbers")
            )
    if len({numbers.shape[2], fishing.shape[2]} - {1}) > 1:
        raise InputError(
            tr("the numbers have {} draws, and F has {}").format(
                numbers.shape[2] - 1, fishing.shape[2] - 1
            )
        )
    numbers, fishing = np.broadcast_arrays(numbers, fishing)
    return numbers, fishing


def results_history(
    data: StockData, settings: ImportSettings, plus_group: bool, ledger: Ledger
) -> tuple[FittedHistory, Floats, bool]:
    """Return the history, the yearly catch in weight, and whether the next recruits are given."""
    years = history_years(data, "assessment", settings)
    structure = structure_of(history_tables(data, "assessment")[0], plus_group)
    biology = aligned_biology(data, years, structure, settings, ledger)
    numbers, fishing = _numbers_and_f(data, biology, ledger)
    harvest = -np.expm1(-fishing)
    history = FittedHistory(biology, with_survivors(biology, numbers, harvest), harvest)
    has_recruits = False
    if reaches_the_end(data, "assessment", settings):
        history, has_recruits = with_given_numbers(data, history, ledger)
    history, catch = checked_results(data, history, settings, ledger)
    for entry in data.tables:
        varies = entry.draws is not None and np.ptp(entry.draws.values, axis=0).any()
        if varies and entry.role not in (None, "numbers", "fishing_mortality"):
            ledger.cautions.append(
                tr("The draws of {} were replaced by their median.").format(entry.table.name)
            )
    return history, catch, has_recruits
