"""One model's past beside its future, under the recent catch and under none."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from simcore.arrays import Floats
from simcore.diagnostics.stock_views import ReferencePoints, VpaView, reference_points
from simcore.progress import Progress
from simcore.projection.runner import Runner
from simcore.study import quantities
from simcore.study.management import Procedure
from simcore.study.operating_model import OperatingModel
from simcore.study.selection import Selection
from simcore.study.study import Study

# Fixed, so that what is found does not come and go with the settings of a run.
_REPLICATES, _SEED = 200, 1
_RECENT_CATCHES = 3


@dataclass(frozen=True)
class FirstProjection:
    """Each series is `(year, 3)`: the 5th percentile, the median and the 95th."""

    study: Study
    model: OperatingModel
    catch: float
    """The mean of the last few years."""
    past: Mapping[str, Floats]
    fished: Mapping[str, Floats]
    unfished: Mapping[str, Floats]
    points: ReferencePoints
    vpa: VpaView | None


def first_projection(
    study: Study, model: OperatingModel, vpa: VpaView | None, progress: Progress
) -> FirstProjection:
    """`model` stands in for the study's model of that name. `progress` may raise to stop."""
    if model is not study.operating_model(model.name):
        models = [model if each.name == model.name else each for each in study.operating_models]
        study = study.replace(operating_models=models)
    catches = study.observations.series(quantities.CATCH, model.past_years[-_RECENT_CATCHES:])
    catch = float(np.nanmean(catches))
    fished, unfished = (
        Runner(1).project(
            study,
            Selection(weights={model.name: 1}),
            Procedure(name="constant", rule="constant", parameters={"catch": each}),
            _REPLICATES,
            _SEED,
            lambda _: progress(0),
        )
        for each in (catch, 0)
    )
    names = [quantities.SPAWNING_BIOMASS, quantities.RECRUITMENT, quantities.HARVEST_RATE]
    names += [*model.surveys, *map(quantities.surveyed, model.surveys)]
    past, with_catch, without = (
        {name: np.percentile(series[name][:, 0], [5, 50, 95], axis=1).T for name in names}
        for series in (fished.past, fished.projected, unfished.projected)
    )
    points = reference_points(study, model)
    return FirstProjection(study, model, catch, past, with_catch, without, points, vpa)
