"""A history fitted to total catches and indices."""

from dataclasses import replace

import numpy as np

from simcore.arrays import Floats
from simcore.conditioning.biology import Biology
from simcore.conditioning.catch_and_index import (
    CATCHES_IN_STOCK,
    SCALE_SD,
    CatchAndIndex,
    TotalIndex,
)
from simcore.conditioning.histories import FittedHistory, catch_index_history
from simcore.conditioning.index_series import at_model_ages, counted_at, seen_by
from simcore.dynamics.ageing import Structure, per_recruit
from simcore.errors import InputError
from simcore.importing.comparing import years_text
from simcore.importing.condition import aligning, routes
from simcore.importing.condition.empty_years import like_the_totals
from simcore.importing.condition.fitting import caught_at_age, warn_of_spread
from simcore.importing.condition.surveys import note_unused_ages
from simcore.importing.ledger import Ledger
from simcore.importing.settings import ImportSettings, Route
from simcore.importing.stock_data import ROLE_LABELS, StockData, not_used
from simcore.language import tr
from simcore.progress import Progress
from simcore.study.curves import SteepnessCurve
from simcore.study.index_data import ALL_AGES, IndexData
from simcore.study.recruitment import Recruitment
from simcore.study.table import Table


def _as_total(
    index: IndexData, biology: Biology, selectivity: Floats, ledger: Ledger
) -> TotalIndex:
    """Its values go on to the year after the last."""
    years, weighed = range(biology.years.start, biology.years.stop + 1), index.counts == "biomass"
    if index.table.columns == (ALL_AGES,):
        values = index.table.series(ALL_AGES, years)
        own = index.selectivity or index.ages or index.of_spawners
        seen = seen_by(index, biology, selectivity) if own else selectivity[-1]
    else:
        count, weighed = len(biology.structure.ages), True
        values, seen = np.zeros(len(years)), np.zeros(count)
        weight = np.vstack([biology.catch_weight, biology.catch_weight[-1]])[:, :count]
        # The fit is yet to come, so the ages in an index's plus group are as if F equalled M.
        alive = per_recruit(
            np.exp(-2 * biology.natural_mortality[-1, :count, None]), biology.structure
        )
        given = at_model_ages(index, biology, years)
        counts = {place: (each >= 0).sum() for place, each in given.items()}
        # A year needs every age in the sum, so an age that is mostly missing stays out of it.
        given = {at: each for at, each in given.items() if 2 * counts[at] > max(counts.values())}
        note_unused_ages(index, biology, given, ledger)
        for place, each in given.items():
            counted = counted_at(place, index, biology)
            values += each * np.average(weight, axis=1, weights=counted * alive[:, 0])
            seen += counted
        seen = np.tile(seen, biology.structure.sexes)
    return TotalIndex(
        np.where(np.isin(years, index.left_out), np.nan, values), seen, index.timing, weighed
    )


def _total_catch(data: StockData, table: Table, biology: Biology, ledger: Ledger) -> Floats:
    if table.columns != (ALL_AGES,):
        total: Floats = (caught_at_age(data, table, biology, ledger) * biology.catch_weight).sum(
            axis=1
        )
        return total
    catch, at_age = table.series(ALL_AGES, biology.years), data.table("catch_numbers")
    if np.isnan(catch).any() and at_age and at_age.columns == biology.structure.columns:
        numbers = aligning.on_grid(at_age, biology.years, biology.structure)
        weights, gaps = (
            (numbers * biology.catch_weight).sum(axis=1),
            np.flatnonzero(np.isnan(catch)),
        )
        catch[gaps] = [like_the_totals(catch, weights, place) for place in gaps.tolist()]
        ledger.cautions.append(
            tr("{} has no catch for {}, so it was taken from {}.").format(
                table.name, years_text(np.array(biology.years)[gaps]), at_age.name
            )
        )
    Table(table.name, biology.years, ["catch"], catch[:, None]).require_within()
    ledger.imported(tr(ROLE_LABELS["catch"]), table.name)
    if data.table("catch") is None:
        ledger.cautions.append(tr("The landings stand for the whole catch."))
    return catch


def totals_from_data(
    data: StockData, settings: ImportSettings, plus_group: bool, ledger: Ledger, progress: Progress
) -> tuple[FittedHistory, Floats, Recruitment, list[IndexData]]:
    """Return the history, the catch, the recruitment, and the indices as they were fitted."""
    route: Route = "catch-and-index"
    years, life, fit = (
        routes.history_years(data, route, settings),
        settings.life_history,
        settings.catch_and_index,
    )
    if table := routes.by_age(data):
        structure = routes.structure_of(table, plus_group)
    else:
        lifespan = round(3 / (life.natural_mortality or aligning.USUAL_MORTALITY))
        structure = Structure(
            range(1, 1 + (settings.oldest_age or min(max(lifespan, 4), 40))), 1, plus_group
        )
    biology = replace(
        aligning.aligned_biology(data, years, structure, settings, ledger), pulse=True
    )
    catch = _total_catch(data, routes.history_tables(data, route)[0], biology, ledger)
    half = life.age_at_selection or aligning.age_at_maturity(
        life, structure, biology.natural_mortality
    )
    selectivity = aligning.ogive(structure, half, years)
    totals = [(index, _as_total(index, biology, selectivity, ledger)) for index in data.indices]
    totals = [
        (index, total)
        for index, total in totals
        if index.in_fit and (total.values[:-1] > 0).sum() >= 3
    ]
    fitted = [index for index, _ in totals]
    ledger.cautions += [
        not_used(
            index.name,
            tr("it has fewer than 3 values at the years and ages of the history.")
            if index.in_fit
            else tr("it was left out of the fit."),
        )
        for index in data.indices
        if index not in fitted
    ]
    if not totals:
        raise InputError(
            tr("no index has 3 values above zero in {}–{}").format(years[0], years[-1])
        )
    curve = SteepnessCurve(steepness=life.steepness, unfished_recruits=1)
    problem = CatchAndIndex(
        biology,
        catch,
        selectivity,
        [replace(total, values=total.values[:-1]) for _, total in totals],
        curve,
        life.recruitment_sigma,
        fit,
    )
    history, unfished = catch_index_history(problem, progress)
    ledger.derived(
        tr("Numbers and F at age"), tr("an age-structured fit to the total catches and indices")
    )
    ledger.assumed(tr("Selectivity"), tr("half are selected at age {:g}").format(half))
    ledger.assumed(
        tr("Recruitment"),
        tr("Beverton-Holt with steepness {:g} and σ = {:g}").format(
            life.steepness, life.recruitment_sigma
        ),
    )
    ledger.assumed(
        tr("The stock in {}").format(years[0]), tr("{:.0%} of unfished").format(fit.first_depletion)
    )
    ledger.assumed(
        tr("The stock's scale"),
        tr("before the data, unfished biomass is {} mean catches, with σ = {}").format(
            CATCHES_IN_STOCK, SCALE_SD
        ),
    )
    ledger.assumed(tr("The indices' error in the fit"), f"σ = {fit.index_sigma:g}", caution=False)
    warn_of_spread(history, ledger)
    recruitment = Recruitment(
        curve=curve.replace(unfished_recruits=unfished), sigma=life.recruitment_sigma
    )
    indices = [
        index.replace(
            table=Table(index.table.name, [*years, years.stop], [ALL_AGES], total.values[:, None]),
            selectivity=tuple(total.selectivity.tolist()),
            counts="biomass" if total.weighed else "numbers",
        )
        for index, total in totals
    ]
    return history, catch, recruitment, indices
