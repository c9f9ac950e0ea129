"""A history from a VPA that is tuned here."""

import numpy as np

from simcore.arrays import Floats
from simcore.conditioning.histories import FittedHistory, vpa_history
from simcore.conditioning.index_series import at_model_ages
from simcore.conditioning.vpa import Vpa
from simcore.errors import InputError
from simcore.importing.check.units import unit_factor
from simcore.importing.comparing import years_text
from simcore.importing.condition import aligning, routes
from simcore.importing.condition.fitting import caught_at_age, warn_of_spread
from simcore.importing.ledger import Ledger
from simcore.importing.settings import ImportSettings
from simcore.importing.stock_data import StockData
from simcore.language import tr
from simcore.progress import Progress
from simcore.study.history_fit import VpaFit
from simcore.study.index_data import ALL_AGES, IndexData
from simcore.study.table import Table


def _first_sparse_age(catches: Floats, ages: range) -> int:
    """A VPA starts each cohort from its oldest catch, so that age must seldom go uncaught.

    The ages that give it its F must stay past the peak of the catch, where fish are selected.
    """
    catches = catches[catches.any(axis=1)] if catches.any() else catches
    lowest = ages[0] + int(catches.sum(axis=0).argmax()) + 4
    sparse = [
        age for age, column in zip(ages, catches.T, strict=True) if (column == 0).mean() > 0.1
    ]
    return min([max(age, lowest) for age in sparse if age >= lowest - 3] + [ages[-1]])


def _cautions_on_tuning(vpa: Vpa, indices: list[IndexData]) -> list[str]:
    years, ages, cautions = vpa.biology.years, vpa.biology.structure.ages, []
    unused = []
    for index in (each for each in indices if each.in_fit):
        tuned = {series.age for series in vpa.series if series.index is index}
        if not tuned:
            unused.append(index.name)
        elif ALL_AGES not in tuned:
            given = at_model_ages(index, vpa.biology, years)
            if left := [
                ages[at] for at in given if str(ages[at]) not in tuned and (given[at] > 0).any()
            ]:
                unused.append(tr("{} at age {}").format(index.name, years_text(left)))
    if unused:
        cautions.append(tr("Too few values to tune the VPA: {}.").format(", ".join(unused)))
    if vpa.unseen.any():
        unseen = ", ".join(str(ages[place]) for place in np.flatnonzero(vpa.unseen))
        cautions.append(
            tr(
                "No recent index at age tells of the fish aged {} in {}; the VPA holds them near "
                "the selectivity or the numbers of the years before."
            ).format(unseen, years[-1])
        )
    if vpa.lapsed:
        cautions.append(
            tr(
                "No index has a value after {}, so the VPA holds F in {} near that of the years "
                "before."
            ).format(years[max(each.steps[-1] for each in vpa.series)], years[-1])
        )
    if vpa.closed:
        cautions.append(
            tr(
                "There is no catch in {}, which was taken to be a closure. Catches cannot size "
                "the cohorts that reach age {} then, so the VPA takes them from the indices."
            ).format(years_text(years[place] for place in vpa.closed), ages[vpa.oldest])
        )
    if vpa.unsized.any():
        cautions.append(
            tr(
                "No index at age has seen the fish aged {} in {}; the VPA holds them near a "
                "cohort of usual size."
            ).format(ages[vpa.oldest], years_text(np.array(years)[vpa.closed][vpa.unsized]))
        )
    return cautions


def vpa_from_data(
    data: StockData, settings: ImportSettings, plus_group: bool, ledger: Ledger, progress: Progress
) -> tuple[FittedHistory, Floats]:
    """Return the history and the yearly catch in weight."""
    years, (table,) = (
        routes.history_years(data, "vpa", settings),
        routes.history_tables(data, "vpa"),
    )
    structure = routes.structure_of(table, plus_group)
    biology = aligning.aligned_biology(data, years, structure, settings, ledger)
    catches, ages = caught_at_age(data, table, biology, ledger), structure.ages
    oldest = settings.oldest_age or (_first_sparse_age(catches, ages) if plus_group else ages[-1])
    if oldest not in ages:
        raise InputError(
            tr("the oldest age must be from {} to {}, not {}").format(ages[0], ages[-1], oldest)
        )
    if oldest < ages[-1] and structure.sexes == 1:
        biology, catches = aligning.pooled(biology, catches, oldest)
        reason = "" if settings.oldest_age else tr(", since the older ones often have no catch")
        ledger.cautions.append(
            tr("Ages {} to {} were made one plus group{}.").format(oldest, ages[-1], reason)
        )
    catch = (catches * biology.catch_weight).sum(axis=1)
    factor = unit_factor(data, years, catch, settings, ledger)
    indices = [
        index.replace(
            table=Table(
                f"index_{place}.csv", index.table.years, index.table.columns, index.table.values
            )
        )
        for place, index in enumerate(data.indices, start=1)
    ]
    kept = Table("catch_numbers.csv", years, biology.structure.columns, catches * factor)
    fit = VpaFit.build(**dict(settings.vpa), catch_numbers=kept, indices=indices)
    history, vpa = vpa_history(biology, fit, progress)
    tuned = dict.fromkeys(series.index.name for series in vpa.series)
    ledger.derived(tr("Numbers and F at age"), tr("a VPA tuned to {}").format(", ".join(tuned)))
    ledger.assumed(
        tr("F at the oldest ages"),
        tr("{:g} × the mean F of the {} ages below").format(fit.oldest_ratio, fit.oldest_from),
        caution=False,
    )
    ledger.cautions += _cautions_on_tuning(vpa, indices)
    warn_of_spread(history, ledger)
    return history, catch * factor
