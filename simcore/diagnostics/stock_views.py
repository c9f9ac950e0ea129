"""What there is to see of one operating model: its past, its fits and its reference points."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from simcore.arrays import Floats
from simcore.conditioning.histories import FittedHistory
from simcore.conditioning.recruitment_fit import parents_and_recruits
from simcore.conditioning.vpa import Vpa
from simcore.errors import InputError
from simcore.progress import Progress
from simcore.projection.equilibrium import Equilibrium
from simcore.projection.history import run_history
from simcore.projection.replicates import draw_replicates
from simcore.projection.streams import Streams
from simcore.study import quantities
from simcore.study.history_fit import VpaFit
from simcore.study.operating_model import OperatingModel
from simcore.study.own_values import as_recorded_in
from simcore.study.study import Study

_REPLICATES = 200
_PEELS = 5
_CURVE_POINTS = 161


def past_series(study: Study, model: OperatingModel) -> dict[str, Floats]:
    """Return each quantity as `(year, 3)`: the 5th percentile, the median and the 95th."""
    count = len(model.draws.numbers.values) if model.draws else _REPLICATES
    series = draw_replicates(study, model, Streams(study.run.seed, model.futures, range(count)))[
        1
    ].series
    recorded = as_recorded_in(study, model).observations
    series[quantities.CATCH] = recorded.series(quantities.CATCH, model.past_years)[:, None]
    return {name: np.percentile(values, [5, 50, 95], axis=1).T for name, values in series.items()}


@dataclass(frozen=True)
class RecruitmentView:
    years: range
    parents: Floats
    recruits: Floats
    expected: Floats
    """The curve's median at those parents."""
    curve: Floats
    """`(point, 3)`: spawning biomass, and the median and the mean recruitment."""


def recruitment_view(study: Study, model: OperatingModel) -> RecruitmentView:
    years, parents, recruits = parents_and_recruits(FittedHistory.of(model))
    curve, median = (
        run_history(study, model, {}).curve,
        np.exp(-(model.recruitment.typical_noise[0] ** 2) / 2),
    )
    biomass = np.linspace(0, 1.15 * parents.max(initial=1e-9), _CURVE_POINTS)
    mean = curve.recruits(biomass)
    return RecruitmentView(
        years,
        parents,
        recruits,
        median * curve.recruits(parents),
        np.c_[biomass, median * mean, mean],
    )


def survey_fits(study: Study, model: OperatingModel) -> dict[str, tuple[Floats, Floats]]:
    """Return each index's past values, and what the model's own history predicts."""
    series, fits = run_history(study, model, {}).series, {}
    for name, survey in model.surveys.items():
        observed = as_recorded_in(study, model).observations.series(name, model.past_years)
        amounts = series[quantities.surveyed(name)][:, 0] ** survey.power
        known = (observed > 0) & (amounts > 0)
        given = [
            (each.probability, each.catchability) for each in survey.regimes if each.catchability
        ]
        if given:
            log_q = sum(share * np.log(catchability) for share, catchability in given)
        else:
            log_q = np.log(observed[known] / amounts[known]).sum() / max(known.sum(), 1)
        fits[name] = observed, np.exp(log_q) * amounts
    return fits


@dataclass(frozen=True)
class ReferencePoints:
    at_msy: Mapping[str, float]
    unfished: Mapping[str, float]
    latest: Mapping[str, float]
    at_bound: bool
    curves: Mapping[str, Floats]
    """Each quantity at equilibrium, from no fishing to the most allowed."""


def reference_points(study: Study, model: OperatingModel) -> ReferencePoints:
    """They are those of the model's own tables and curve; replicates may differ from them."""
    history = run_history(study, model, {})
    equilibrium = Equilibrium(study, model, {}, history.curve)
    msy, curves = equilibrium.msy(), equilibrium.levels(np.linspace(0, 1, 2 * _CURVE_POINTS) ** 2)
    return ReferencePoints(
        {name: float(level[0]) for name, level in msy.levels.items()},
        {name: float(levels[0]) for name, levels in curves.items()},
        {name: float(values[-1, 0]) for name, values in history.series.items()}
        | {quantities.CATCH: study.last_catch},
        bool(msy.at_bound[0]),
        curves,
    )


@dataclass(frozen=True)
class VpaView:
    residuals: dict[str, list[tuple[int, str, float]]]
    """By index: the year, the age, and ln(observed / predicted)."""
    peels: list[dict[str, Floats]]
    """Yearly series of the fit to all the years, and then of fits to one year fewer each."""

    def mohns_rho(self, quantity: str) -> float:
        """Return the mean relative amount by which each peel's last year exceeds the full fit."""
        full, ends = self.peels[0][quantity], [peel[quantity] for peel in self.peels[1:]]
        ratios = [end[-1] / full[len(end) - 1] for end in ends if full[len(end) - 1] > 0]
        return float(np.mean(ratios) - 1) if ratios else float("nan")


def _peels(
    model: OperatingModel, fit: VpaFit, progress: Progress
) -> Iterator[tuple[Vpa, Floats, Floats]]:
    biology = FittedHistory.of(model).biology
    for peel in range(_PEELS + 1):
        progress(peel / (_PEELS + 1))
        count = len(biology.years) - peel
        try:
            vpa = Vpa(biology.first(count), fit.catch_numbers.values[:count], fit.indices, fit)
            yield vpa, *vpa.history(vpa.estimate()[:, None])
        except InputError:
            if peel == 0:
                raise
            return


def vpa_view(model: OperatingModel, progress: Progress) -> VpaView | None:
    """Fit again, without the bootstrap or its bias correction. None if the model has no VPA."""
    if not isinstance(model.fit, VpaFit):
        return None
    view = VpaView({}, [])
    for vpa, numbers, fishing in _peels(model, model.fit, progress):
        harvest = -np.expm1(-fishing)
        if not view.peels:
            for series, values in zip(
                vpa.series, vpa.residuals(numbers, fishing, vpa.observed), strict=True
            ):
                view.residuals.setdefault(series.index.name, []).extend(
                    (model.past_years.start + int(step), series.age, float(value))
                    for step, value in zip(series.steps, values[:, 0], strict=True)
                )
        view.peels.append(
            {
                quantities.SPAWNING_BIOMASS: vpa.biology.spawning_biomass(numbers, harvest)[:, 0],
                quantities.RECRUITMENT: numbers[:-1, 0, 0],
                quantities.HARVEST_RATE: harvest[..., 0].max(axis=1),
            }
        )
    return view
