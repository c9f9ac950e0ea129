"""A stock's past as the fits give it, ready to go into a model."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from simcore.arrays import Floats
from simcore.conditioning.biology import Biology
from simcore.conditioning.catch_and_index import CatchAndIndex
from simcore.conditioning.cohorts import caught_share, instantaneous
from simcore.conditioning.vpa import Vpa
from simcore.conditioning.vpa_bootstrap import Bootstrap, bootstrap
from simcore.dynamics.ageing import age_one_year
from simcore.language import tr
from simcore.progress import Progress
from simcore.study.history_fit import CatchIndexFit, VpaFit
from simcore.study.model_parts import Draws
from simcore.study.operating_model import OperatingModel
from simcore.study.table import DrawTable, Table, require_room_for_draws, rounded_draws


def _require_room(biology: Biology, bootstraps: int) -> None:
    """Refuse, before the work is done, draws that a study could not keep."""
    require_room_for_draws(
        tr("the bootstrap"), bootstraps, len(biology.years), biology.structure.rows
    )


@dataclass(frozen=True)
class FittedHistory:
    """Arrays are `(year, age, trial)`: first the estimate, and then any draws."""

    biology: Biology
    numbers: Floats
    """Through the year after the last."""
    harvest: Floats
    fit: VpaFit | CatchIndexFit | None = None
    cautions: tuple[str, ...] = ()
    """What a fit that has just been made could not settle."""

    @classmethod
    def of(cls, model: OperatingModel) -> "FittedHistory":
        numbers, harvest = model.numbers.values[None], model.harvest.values[None]
        if model.draws:
            drawn_numbers, drawn_harvest = model.drawn_histories()
            numbers = np.concatenate([numbers, drawn_numbers])
            harvest = np.concatenate([harvest, drawn_harvest])
        return cls(
            Biology.of(model), np.moveaxis(numbers, 0, -1), np.moveaxis(harvest, 0, -1), model.fit
        )

    @property
    def spawning_biomass(self) -> Floats:
        return self.biology.spawning_biomass(self.numbers, self.harvest)

    @property
    def recruits(self) -> Floats:
        total: Floats = self.numbers[:-1, self.biology.structure.youngest].sum(axis=1)
        return total

    @property
    def catch_numbers(self) -> Floats:
        """`(year, age)`, of the estimate."""
        biology, fishing = self.biology, instantaneous(self.harvest[..., 0])
        return self.numbers[:-1, :, 0] * caught_share(
            fishing, biology.natural_mortality, biology.pulse
        )

    @property
    def catch(self) -> Floats:
        total: Floats = (self.catch_numbers * self.biology.catch_weight).sum(axis=1)
        return total

    def fields(self) -> dict[str, Any]:
        """Return the settings of an operating model that hold this history."""
        years, columns = self.biology.years, self.biology.structure.columns
        spans = {"numbers": range(years.start, years.stop + 1), "harvest": years}
        arrays = {"numbers": self.numbers, "harvest": self.harvest}
        found: dict[str, Any] = {
            name: Table(f"{name}.csv", spans[name], columns, arrays[name][..., 0]) for name in spans
        }
        draws = {
            name: DrawTable(
                f"{name}_draws.npy",
                spans[name],
                columns,
                rounded_draws(np.moveaxis(values[..., 1:], -1, 0)),
            )
            for name, values in arrays.items()
            if values.shape[2] > 1
        }
        return found | {"draws": Draws.build(**draws) if draws else None, "fit": self.fit}


def with_survivors(biology: Biology, numbers: Floats, harvest: Floats) -> Floats:
    """Add the year after the last. Its recruits only hold a place: a projection draws its own."""
    survival, youngest = np.exp(-biology.natural_mortality[-1])[:, None], biology.structure.youngest
    survivors = age_one_year(numbers[-1], survival, harvest[-1], biology.structure)
    survivors[youngest] = np.median(numbers[:, youngest], axis=0)
    return np.concatenate([numbers, survivors[None]])


def vpa_history(biology: Biology, fit: VpaFit, progress: Progress) -> tuple[FittedHistory, Vpa]:
    vpa = Vpa(biology, fit.catch_numbers.values, fit.indices, fit)
    estimate = vpa.estimate()
    trials = Bootstrap(estimate[:, None], np.zeros(1), [])
    if fit.bootstraps:
        _require_room(biology, fit.bootstraps)
        trials = bootstrap(vpa, estimate, fit, progress)
    numbers, fishing = vpa.history(trials.parameters, trials.oldest_error)
    harvest, cautions = -np.expm1(-fishing), (*vpa.limits_reached(estimate), *trials.cautions)
    numbers = with_survivors(biology, numbers[:-1], harvest)
    return FittedHistory(biology, numbers, harvest, fit, cautions), vpa


def catch_index_history(problem: CatchAndIndex, progress: Progress) -> tuple[FittedHistory, float]:
    """Also return the estimate of unfished recruitment."""
    parameters, cautions = problem.estimate()[:, None], list[str]()
    if problem.settings.bootstraps:
        _require_room(problem.biology, problem.settings.bootstraps)
        draws, cautions = problem.bootstrap(parameters[:, 0], progress)
        parameters = np.column_stack([parameters, draws])
    population, biology = problem.population(parameters), problem.biology
    numbers = with_survivors(biology, population.numbers, population.harvest)
    history = FittedHistory(biology, numbers, population.harvest, problem.settings, tuple(cautions))
    return history, float(np.exp(parameters[0, 0]))
