"""An operating model from a user's data."""

from dataclasses import dataclass, replace

import numpy as np

from simcore.arrays import Floats
from simcore.conditioning.histories import FittedHistory
from simcore.conditioning.next_recruits import with_surveyed_recruits
from simcore.conditioning.recruitment_fit import (
    DEFAULT_CURVE,
    fit_cautions,
    fit_recruitment,
    usual_years,
)
from simcore.errors import InputError
from simcore.importing.check.reconciling import reconciled
from simcore.importing.check.stated import check_fitted_biomass
from simcore.importing.condition import routes
from simcore.importing.condition.empty_years import without_false_zeros
from simcore.importing.condition.from_results import results_history
from simcore.importing.condition.from_totals import totals_from_data
from simcore.importing.condition.from_vpa import vpa_from_data
from simcore.importing.condition.own_future import with_outlook
from simcore.importing.condition.plus_groups import with_one_plus_group
from simcore.importing.condition.schedules import biology_fields, fishery_fields
from simcore.importing.condition.surveys import Monitored, monitored_indices
from simcore.importing.condition.unused import unused_parts
from simcore.importing.condition.year_after import biology_after, catch_after
from simcore.importing.ledger import Ledger
from simcore.importing.settings import ImportSettings
from simcore.importing.stock_data import StockData
from simcore.language import tr
from simcore.progress import Progress
from simcore.study import quantities
from simcore.study.curves import curve_word
from simcore.study.model_parts import StartError
from simcore.study.operating_model import OperatingModel
from simcore.study.recruitment import Recruitment
from simcore.study.table import Table

BASE = "Base"
START_SIGMA = 0.2


@dataclass(frozen=True)
class Conditioned:
    model: OperatingModel
    catches: dict[str, Floats]
    """Each past year's catch, and its parts, by the name of the quantity."""
    indices: list[Monitored]
    cautions: tuple[str, ...]
    catch_after: float
    """The catch of the first projected year, or NaN."""

    @property
    def observations(self) -> Table:
        """The past catches and indices, and those of the next year if any is known."""
        series = {name: np.append(values, np.nan) for name, values in self.catches.items()}
        series[quantities.CATCH][-1] = self.catch_after
        series |= {each.index.name: np.append(each.values, each.after) for each in self.indices}
        values = np.column_stack(list(series.values()))
        rows = len(values) - np.isnan(values[-1]).all()
        return Table("observations.csv", self.model.numbers.years[:rows], series, values[:rows])


def _recruitment(
    own: Recruitment | None, history: FittedHistory, settings: ImportSettings, ledger: Ledger
) -> Recruitment:
    if own is not None and settings.curve is None:
        if history.fit is None:
            ledger.imported(tr("Recruitment"), tr("the assessment's own curve and σ"))
        return own
    fitted = fit_recruitment(
        history, settings.curve or DEFAULT_CURVE, usual_years(history, settings.curve)
    )
    years = fitted.fitted_years
    ledger.cautions += fit_cautions(history, fitted)
    ledger.derived(
        tr("Recruitment"),
        tr("a {} curve, fitted to the recruits of {}–{}").format(
            curve_word(fitted.curve.form), years[0], years[-1]
        ),
    )
    return fitted


def _plus_group(data: StockData, settings: ImportSettings, ledger: Ledger) -> bool:
    if settings.plus_group is None and data.plus_group is None:
        ledger.assumed(
            tr("Plus group"), tr("the oldest age includes all older fish"), caution=False
        )
    return next(each for each in (settings.plus_group, data.plus_group, True) if each is not None)


def _start_errors(history: FittedHistory, has_recruits: bool, ledger: Ledger) -> list[StartError]:
    structure = history.biology.structure
    ages = structure.ages
    if draws := history.numbers.shape[2] - 1:
        ledger.derived(
            tr("Uncertainty in the history"),
            tr("{} draws, which the replicates take in turn").format(draws),
        )
        if not has_recruits or np.ptp(history.numbers[-1, structure.youngest], axis=1).any():
            return []
        ledger.assumed(tr("Uncertainty in the starting recruits"), tr("σ = {}").format(START_SIGMA))
        return [StartError(ages=(ages[0], ages[0]), sigma=START_SIGMA)]
    ledger.assumed(
        tr("Uncertainty in the starting numbers"), tr("σ = {} at each age").format(START_SIGMA)
    )
    return [StartError(ages=(ages[0 if has_recruits else 1], ages[-1]), sigma=START_SIGMA)]


def condition(
    data: StockData, settings: ImportSettings, progress: Progress, *, with_indices: bool = True
) -> Conditioned:
    if data.agepro:
        raise InputError(tr("AGEPRO's input has no history; make a new study from it instead"))
    data = reconciled(data, settings)
    ledger = Ledger(list(data.notes))
    if plus_group := _plus_group(data, settings, ledger):
        data = with_one_plus_group(data, ledger)
    data = without_false_zeros(data, ledger)
    route = routes.choose_route(data, settings.route)
    if mismatch := routes.mismatch(data):
        ledger.cautions.append(mismatch)
    own, indices, has_recruits = None, data.indices, False
    if route == "assessment":
        history, catch, has_recruits = results_history(data, settings, plus_group, ledger)
        own = data.recruitment
    elif route == "vpa":
        history, catch = vpa_from_data(data, settings, plus_group, ledger, progress)
    else:
        history, catch, own, indices = totals_from_data(
            data, settings, plus_group, ledger, progress
        )
    biology, year_after = history.biology, routes.reaches_the_end(data, route, settings)
    if year_after and not has_recruits:
        history, names = with_surveyed_recruits(history, indices)
        if has_recruits := bool(names):
            how = tr("from {}, drawn toward the past mean").format(", ".join(names))
            ledger.derived(tr("Recruits in {}").format(biology.years.stop), how)
    estimate = replace(history, numbers=history.numbers[..., :1], harvest=history.harvest[..., :1])
    if route != "assessment":
        check_fitted_biomass(data, estimate, ledger)
    recruitment = _recruitment(own, estimate, settings, ledger)
    monitored = []
    if with_indices:
        monitored = monitored_indices(indices, estimate, ledger, year_after=year_after)
    errors = _start_errors(history, has_recruits, ledger)
    after = biology_after(data, biology, settings, ledger) if year_after else {}
    next_catch = (
        catch_after(data, biology.years, catch, ledger) if year_after and with_indices else np.nan
    )
    ledger.cautions += unused_parts(data, route, settings, biology, year_after=year_after)
    recent = settings.recent_years
    fishery, catches = fishery_fields(data, estimate, catch, recent, ledger)
    as_assessed = route == "assessment" and year_after and recent == ImportSettings().recent_years
    future = tr("Future biology and selectivity")
    if outlook := data.outlook if as_assessed else None:
        ledger.imported(future, tr("the assessment's own forecast"))
    else:
        ledger.assumed(future, tr("drawn from the last {} years").format(recent), caution=False)
    ledger.assumed(
        tr("Implementation"), tr("the catch equals the TAC, if the stock allows"), caution=False
    )
    model = OperatingModel.build(
        name=BASE,
        label=tr("Base case"),
        description=f"{tr(routes.ROUTE_LABELS[route])}, {biology.years[0]}–{biology.years[-1]}.",
        plus_group=biology.structure.plus_group,
        catch_equation="pope" if biology.pulse else "baranov",
        female_share=biology.structure.female_share,
        start_errors=errors,
        recruitment=recruitment.replace(
            first_year_from_curve=not has_recruits, random_first_year=not has_recruits
        ),
        surveys={each.index.name: each.survey for each in monitored},
        provenance=ledger.provenance,
        **fishery,
        **history.fields(),
        **biology_fields(biology, recent, after),
    )
    model = with_outlook(model, outlook) if outlook else model
    return Conditioned(model, catches, monitored, tuple(ledger.cautions), next_catch)
