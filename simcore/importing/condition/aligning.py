"""Laying a user's tables on one grid of years and ages, and filling what they lack."""

from dataclasses import replace

import numpy as np

from simcore.arrays import Floats, ratio_or_zero
from simcore.conditioning.age_structured import logistic
from simcore.conditioning.biology import Biology
from simcore.dynamics.ageing import Structure
from simcore.errors import InputError
from simcore.importing.check.units import thousands_off
from simcore.importing.comparing import years_text
from simcore.importing.ledger import Ledger
from simcore.importing.settings import ImportSettings, LifeHistory
from simcore.importing.stock_data import ROLE_LABELS, Role, StockData, not_used
from simcore.language import tr
from simcore.procedures.parameters import LARGEST_VALUE
from simcore.study.index_data import ALL_AGES, EVERY_YEAR
from simcore.study.table import AnyTable, Table

USUAL_MORTALITY = 0.2
_HIGHEST: dict[Role, float] = {
    "natural_mortality": 20,
    "maturity": 1,
    "f_before_spawning": 1,
    "m_before_spawning": 1,
    "stock_weight": 1e6,
    "catch_weight": 1e6,
    "fecundity": LARGEST_VALUE,
}


def on_grid(table: AnyTable, years: range, structure: Structure) -> Floats:
    """Return `(year, age)` values, or `(draw, year, age)`; NaN in a year that has no row."""
    if table.columns == (ALL_AGES,):
        columns = [0] * structure.rows
    else:
        by_sex = table.columns[0].startswith("F")
        wanted = [name if by_sex else name.lstrip("FM") for name in structure.columns]
        if absent := [name for name in wanted if name not in table.columns]:
            raise InputError(tr("{} has no column for age {}").format(table.name, absent[0]))
        columns = [table.columns.index(name) for name in wanted]
    values = table.values[..., columns]
    if table.years == (EVERY_YEAR,):
        return np.repeat(values, len(years), axis=-2)
    padded = np.concatenate([values, np.full_like(values[..., :1, :], np.nan)], axis=-2)
    rows = [table.years.index(year) if year in table.years else -1 for year in years]
    return padded[..., rows, :]


def nearest_known(values: Floats) -> Floats:
    """Fill each NaN of `(year, age)` from the nearest year, or else from the next younger age."""
    filled, rows = values.copy(), np.arange(len(values))
    for age, column in enumerate(filled.T):
        known = np.flatnonzero(~np.isnan(column))
        if len(known):
            column[:] = column[known[np.abs(rows[:, None] - known).argmin(axis=1)]]
        else:
            column[:] = filled[:, age - 1] if age else 0
    return filled


def _note_zero_weights(
    data: StockData,
    table: Table,
    weights: Floats,
    years: range,
    structure: Structure,
    ledger: Ledger,
) -> None:
    """Files give a weight of zero where no fish was weighed. Recruits may truly weigh nothing."""
    zeros = weights == 0
    zeros[:, structure.youngest] &= (weights[:, structure.youngest] > 0).any()
    catches = data.table("catch_numbers")
    if table is data.table("catch_weight") and catches and catches.columns == structure.columns:
        zeros &= on_grid(catches, years, structure) > 0
    if not (table.values > 0).any():
        ledger.cautions.append(not_used(table.name, tr("it has only zeros.")))
    elif zeros.any():
        ledger.cautions.append(
            tr(
                "{} has weights of zero in {}, which were not believed; each was taken from the "
                "nearest year, or else the age below."
            ).format(table.name, years_text(np.array(years)[zeros.any(axis=1)]))
        )


def _imported(
    data: StockData, role: Role, years: range, structure: Structure, ledger: Ledger
) -> Floats | None:
    table = data.table(role)
    if table is None:
        return None
    table.require_within(_HIGHEST[role] * (1 + 1e-6), gaps=True)
    wide = range(min(years[0], table.years[0] or years[0]), max(years[-1], table.years[-1]) + 1)
    known = on_grid(table, wide, structure)
    inside = slice(wide.index(years[0]), wide.index(years[-1]) + 1)
    gaps, single = int(np.isnan(known[inside]).sum()), (~np.isnan(known)).any(axis=1).sum() == 1
    if role.endswith("weight"):
        _note_zero_weights(data, table, known[inside], years, structure, ledger)
        known = np.where(known > 0, known, np.nan)
    if np.isnan(known).all():
        return None
    if gaps and not single:
        ledger.cautions.append(
            tr(
                "{} lacks {:,} of the values for {}–{}; each was taken from the nearest year."
            ).format(table.name, gaps, years[0], years[-1])
        )
    ledger.imported(tr(ROLE_LABELS[role]), table.name)
    filled = np.hstack([nearest_known(each) for each in np.hsplit(known, structure.sexes)])
    return np.minimum(filled[inside], _HIGHEST[role])


def _implied_mortality(data: StockData, years: range, structure: Structure) -> Floats | None:
    """Return the mean M at age that makes the numbers agree with F."""
    numbers, fishing = data.table("numbers"), data.table("fishing_mortality")
    if numbers is None or fishing is None or structure.sexes > 1:
        return None
    if not numbers.columns == fishing.columns == structure.columns or structure.rows < 4:
        return None
    stock, rates = on_grid(numbers, years, structure), on_grid(fishing, years, structure)
    with np.errstate(divide="ignore", invalid="ignore"):
        losses = (np.log(stock[:-1, :-1] / stock[1:, 1:]) - rates[:-1, :-1])[:, :-1]
    if not np.isfinite(losses).any(axis=0).all():
        return None
    by_age = np.round(np.nanmedian(np.where(np.isfinite(losses), losses, np.nan), axis=0), 2)
    return np.tile(np.pad(by_age, (0, 2), "edge"), (len(years), 1)) if (by_age > 0).all() else None


def _mortality(
    data: StockData, years: range, structure: Structure, life: LifeHistory, ledger: Ledger
) -> Floats:
    shape, label = (len(years), structure.rows), tr(ROLE_LABELS["natural_mortality"])
    if life.natural_mortality:
        ledger.assumed(
            label, tr("{:g} at every age, as entered").format(life.natural_mortality), caution=False
        )
        return np.full(shape, life.natural_mortality)
    table = data.table("natural_mortality")
    if table is not None and not (table.values > 0).any():
        ledger.cautions.append(
            tr("Natural mortality (M) in {} is all zeros, and was not used.").format(table.name)
        )
    elif (given := _imported(data, "natural_mortality", years, structure, ledger)) is not None:
        return given
    if (implied := _implied_mortality(data, years, structure)) is not None:
        how = tr("{} by age, as the numbers and F imply").format(
            ", ".join(f"{value:g}" for value in implied[0])
        )
        ledger.derived(label, how)
        ledger.cautions.append(tr("Natural mortality was taken to be {}.").format(how))
        return implied
    ledger.assumed(label, tr("{} at every age").format(USUAL_MORTALITY))
    return np.full(shape, USUAL_MORTALITY)


def age_at_maturity(life: LifeHistory, structure: Structure, mortality: Floats) -> float:
    """Unless it is given, it is 0.8 / M, and at most halfway through the ages."""
    ages = structure.ages
    usual = min(0.8 / float(np.median(mortality)), (ages[0] + ages[-1]) / 2)
    return life.age_at_maturity or round(max(usual, ages[0] + 1), 1)


def ogive(structure: Structure, half: float, years: range) -> Floats:
    curve = logistic(structure.ages, np.array([[half]]), max(half / 3, 1))[0, :, 0]
    return np.tile(curve.round(4), (len(years), structure.sexes))


def _weights(
    data: StockData, years: range, structure: Structure, growth_rate: float, ledger: Ledger
) -> tuple[Floats, Floats]:
    stock = _imported(data, "stock_weight", years, structure, ledger)
    caught = _imported(data, "catch_weight", years, structure, ledger)
    if stock is None and caught is None:
        ages = np.tile(structure.ages, (len(years), structure.sexes))
        stock = ((1 - np.exp(-growth_rate * (ages + 0.5))) ** 3).round(5)
        ledger.assumed(
            tr("Weight at age"),
            tr(
                "von Bertalanffy growth with K = {:.3g} to a weight of 1, so numbers are relative"
            ).format(growth_rate),
        )
    elif stock is None:
        ledger.assumed(tr(ROLE_LABELS["stock_weight"]), tr("the same as the catch weight"))
    elif caught is None:
        ledger.assumed(tr(ROLE_LABELS["catch_weight"]), tr("the same as the stock weight"))
    elif power := thousands_off(ratio_or_zero(stock, caught).ravel()):
        stock = stock / 1000.0**power
        ledger.cautions.append(
            tr(
                "The stock weights are about {:,g} times the catch weights, and were put in the "
                "same unit as those."
            ).format(1000.0**power)
        )
    known = [each for each in (stock, caught) if each is not None]
    return known[0], known[-1]


def aligned_biology(
    data: StockData, years: range, structure: Structure, settings: ImportSettings, ledger: Ledger
) -> Biology:
    life = settings.life_history
    mortality = _mortality(data, years, structure, life, ledger)
    maturity = _imported(data, "maturity", years, structure, ledger)
    if maturity is None:
        half = age_at_maturity(life, structure, mortality)
        maturity = ogive(structure, half, years)
        ledger.assumed(tr(ROLE_LABELS["maturity"]), tr("half are mature at age {:g}").format(half))
    elif structure.ages[0] == 0 and maturity[:, 0].any():
        ledger.cautions.append(
            tr("Maturity at age 0 was set to zero: recruits cannot be their own parents.")
        )
    if structure.ages[0] == 0:
        maturity[:, structure.youngest] = 0
    growth_rate = life.growth_rate or float(np.median(mortality)) / 1.5
    weights = _weights(data, years, structure, growth_rate, ledger)
    timing: list[Floats | None] = [None, None]
    if settings.spawning_time is None:
        roles: tuple[Role, ...] = ("f_before_spawning", "m_before_spawning")
        timing = [_imported(data, role, years, structure, ledger) for role in roles]
    share = settings.spawning_time or 0.0
    if all(each is None for each in timing):
        ledger.assumed(
            tr("Spawning time"), tr("{:g} of the way through the year").format(share), caution=False
        )
    shares = [np.full_like(mortality, share) if each is None else each for each in timing]
    pulse = settings.catch_equation == "pope"
    fecundity = _imported(data, "fecundity", years, structure, ledger)
    structure = structure._replace(female_share=data.female_share)
    return Biology(
        years, structure, pulse, mortality, maturity, *weights, shares[0], shares[1], fecundity
    )


def pooled(biology: Biology, amounts: Floats, oldest_age: int) -> tuple[Biology, Floats]:
    """Make a plus group of one sex's older ages, averaging the biology by `(year, age)` amounts."""
    place = biology.structure.ages.index(oldest_age)
    older = amounts[:, place:]
    totals = older.sum(axis=1, keepdims=True)
    shares = ratio_or_zero(older, totals)
    shares[~older.any(axis=1), 0] = 1
    # A closure says nothing of the ages in the plus group, so the nearest fished year does.
    shares = nearest_known(np.where(amounts.any(axis=1, keepdims=True), shares, np.nan))

    def mean(values: Floats) -> Floats:
        # Averaging the differences leaves a value that is the same at every age exactly as it is.
        first = values[:, place : place + 1]
        joined: Floats = np.c_[
            values[:, :place], first[:, 0] + ((values[:, place:] - first) * shares).sum(axis=1)
        ]
        return joined

    structure = biology.structure._replace(
        ages=biology.structure.ages[: place + 1], plus_group=True
    )
    joined = replace(biology.changed(mean), structure=structure)
    return joined, np.c_[amounts[:, :place], older.sum(axis=1)]
