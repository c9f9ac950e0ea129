"""The long run at each of many levels of F, all of which meet the same random futures."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, lru_cache, partial

import numpy as np
from pydantic import Field

from simcore.arrays import Floats
from simcore.procedures.rules.harvest_ramp import HARVEST_RAMP
from simcore.progress import unwatched
from simcore.projection.future import draw_future
from simcore.projection.loop import run_years
from simcore.projection.manager import Manager
from simcore.projection.stacking import stack
from simcore.study import quantities
from simcore.study.base import Spec
from simcore.study.fleets import Implementation
from simcore.study.management import Management, Procedure
from simcore.study.operating_model import OperatingModel
from simcore.study.own_values import as_recorded_in, without_own_values
from simcore.study.performance import Statistic
from simcore.study.selection import RunSettings, Selection
from simcore.study.study import Study
from simcore.study.table import MAX_DRAWS, Table

PERCENTILES = (5, 50, 95)
_BATCH_CELLS = 64_000


class LongRunSettings(Spec):
    """The defaults are those of ICES. All three errors have a median of 1."""

    f_cv: float = Field(default=0.212, ge=0, le=1)
    """The standard deviation of each year's new error in log F, which adds to what is left of
    the last year's. The errors themselves have a larger one: `f_cv / sqrt(1 - f_phi²)`."""
    f_phi: float = Field(default=0.423, ge=0, le=0.95)
    ssb_cv: float = Field(default=0.0, ge=0, le=1)
    """The standard deviation of the error in the log spawning biomass that a trigger is set by."""
    replicates: int = Field(default=1000, ge=10, le=MAX_DRAWS)
    years: int = Field(default=200, ge=20, le=500)
    """The last quarter of them is the long run."""


@dataclass(frozen=True)
class LongRun:
    """Each array has a row for each F, and pools the replicates and the last years."""

    fbar: Floats
    """The target, before any error or trigger."""
    yields: Floats
    """The `PERCENTILES` of the landings, or of the catch where nothing is discarded."""
    spawners: Floats
    """Likewise, of spawning biomass."""
    risk: Floats | None
    """The share of years with spawning biomass below the limit, if there is one."""


def yield_quantity(model: OperatingModel) -> str:
    return quantities.LANDINGS if model.landed else quantities.CATCH


def _bare_study(
    study: Study, model: OperatingModel, settings: LongRunSettings, trigger: float
) -> Study:
    """Leave out all that the long run does not read, and all that holds only for a few years."""
    sigma = settings.f_cv / math.sqrt(1 - settings.f_phi**2)
    study = as_recorded_in(study, model)
    model = without_own_values(model).replace(
        # A model's errors have a mean of 1, and the bias makes that their median.
        implementation=Implementation(
            sigma=sigma, autocorrelation=settings.f_phi, bias=math.exp(sigma**2 / 2)
        ),
        recruitment=model.recruitment.replace(poor=None),
        surveys={},
        age_samples={},
    )
    values = {"target": 0, "lower": 0, "upper": trigger, "by_effort": 1}
    values["error_cv"] = math.sqrt(math.expm1(settings.ssb_cv**2))
    values["error_bias"] = 100 * math.expm1(settings.ssb_cv**2 / 2)
    procedure = Procedure(name="F", rule=HARVEST_RAMP.name, parameters=values)
    past, known = study.past_years, study.observations
    catches = [name for name in study.catches if name in known.columns]
    years = (past.stop, past.stop + settings.years - 1)
    return Study.build(
        name=study.name,
        title=study.title,
        projection=years,
        management=Management(last_tac=study.management.last_tac),
        observations=Table(
            known.name, past, catches, np.transpose([known.series(name, past) for name in catches])
        ),
        reference_set=model.name,
        fbar=(max(min(age, model.ages[-1]), model.ages[0]) for age in study.fbar_ages),
        run=RunSettings(selection=Selection(weights={model.name: 1}), procedures=(procedure.name,)),
        procedures=[procedure],
        statistics=[Statistic(name="catch", label="", quantity=quantities.CATCH, years=years)],
        operating_models=[model],
    )


def long_run(
    study: Study,
    model: OperatingModel,
    levels: Floats,
    settings: LongRunSettings,
    limit: float | None = None,
    trigger: float | None = None,
    progress: Callable[[float], None] = unwatched,
) -> LongRun:
    """Fish by effort at each of `levels`; below any `trigger`, F falls in a line to zero.

    `progress` is told the share that is done, every year, and may raise to stop.
    """
    bare, each = _bare_study(study, model, settings, trigger or 0), settings.replicates
    future = draw_future(bare, bare.operating_models, range(each), study.run.seed)
    batches = min(math.ceil(len(levels) * each * model.structure.rows / _BATCH_CELLS), len(levels))
    side_by_side = lru_cache(1)(lambda count: stack([future] * count, each))
    # Each batch writes over the last, since fresh memory of this size is slow to get.
    storage = cache(
        lambda _name: np.empty((settings.years, each * math.ceil(len(levels) / batches)))
    )
    yields, spawners, risks, years_done = [], [], [], 0

    def columns(width: int, name: str) -> Floats:
        return storage(name)[:, :width]

    def checkpoint() -> None:
        nonlocal years_done
        progress(years_done / (batches * settings.years))
        years_done += 1

    for some in np.array_split(levels, batches):
        targets = np.repeat(some, each)
        manager = Manager(
            bare, bare.procedures[0], len(targets), logged=False, by_column={"target": targets}
        )
        room = partial(columns, len(targets))
        series, _ = run_years(bare, side_by_side(len(some)), manager, checkpoint, room)
        for start in range(0, len(targets), each):
            kept = np.s_[-(settings.years // 4) :, start : start + each]
            biomass = series[quantities.SPAWNING_BIOMASS][kept]
            yields.append(np.percentile(series[yield_quantity(model)][kept], PERCENTILES))
            spawners.append(np.percentile(biomass, PERCENTILES))
            risks.append(np.mean(biomass < (limit or 0)))
    return LongRun(levels, np.array(yields), np.array(spawners), np.array(risks) if limit else None)
