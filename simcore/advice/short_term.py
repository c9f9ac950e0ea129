"""One model's short-term forecast: through the intermediate year, to the year of the advice."""

import math
from dataclasses import dataclass
from functools import partial

import numpy as np

from simcore.advice.assessed import past_recruits
from simcore.advice.report import amount
from simcore.advice.targets import Target, Targets
from simcore.arrays import Floats, ratio_or_zero, sum_rows
from simcore.dynamics.fishing import mean_f
from simcore.dynamics.solvers import falling_root
from simcore.errors import InputError
from simcore.language import tr
from simcore.projection.estimating.stock_estimate import StockEstimate
from simcore.projection.forecast import Forecast, supposed_recruits
from simcore.study import quantities
from simcore.study.base import within
from simcore.study.fleets import Discards
from simcore.study.study import Study
from simcore.study.table import MOST_FISH

NO_INTERMEDIATE = "none"
_BEYOND_ANY_F = 1e3


@dataclass(frozen=True)
class Fished:
    """One year's fishing, and the spawning biomass of that year and the next."""

    fbar: float
    catch: float
    landings: float
    spawners: float
    spawners_next: float

    @property
    def discards(self) -> float:
        return self.catch - self.landings


class Unreachable(InputError):
    """No F gives a target. The message says what comes closest."""


def known_catch(study: Study) -> float | None:
    """Return the real catch of the first projected year, or else its fixed TAC, if any."""
    real = float(study.observations.series(quantities.CATCH, [study.projection[0]])[0])
    return next(iter(study.management.fixed_tacs), None) if math.isnan(real) else real


def _first_given(study: Study) -> str | None:
    """Return the mean F of the first year's harvest, if a procedure gives that as an F."""
    first = next((each.harvests[0] for each in study.procedures if each.harvests), None)
    if first is None or first.kind != "F":
        return None
    model = study.base_model
    fishery = Forecast.of(study, model).fishery(0, model.numbers.values[-1][:, None], None)
    harvest = fishery.as_given(first, np.ones(1)).harvest
    return f"F={mean_f(harvest[model.structure.rows_of(study.fbar_ages)])[0]:.6g}"


def usual_intermediate(study: Study) -> str:
    catch = known_catch(study)
    if catch is None and not study.has_history:
        return _first_given(study) or f"catch={study.last_catch:.10g}"
    return "Fsq" if catch is None else f"catch={catch:.10g}"


class ShortTerm:
    """The stock at the start of the year of the advice, which can be fished at any target."""

    def __init__(
        self,
        study: Study,
        model: str | None = None,
        intermediate: str | None = None,
        recruits: float | None = None,
        tac: float | None = None,
    ) -> None:
        """`tac` is that of the year before the advice; otherwise the study's, if it fixes one."""
        for name, value in ((tr("The recruits"), recruits), (tr("The TAC"), tac)):
            if value is not None and not 0 <= value <= MOST_FISH:
                raise InputError(tr("{} must be from 0 to {:g}").format(name, MOST_FISH))
        self.study = study
        self.model = study.base_model if model is None else study.operating_model(model)
        self.targets = Targets(study, self.model)
        self.recruits_given = recruits is not None
        self._recruits = (
            supposed_recruits(past_recruits(self.model))
            if recruits is None
            else np.array([float(recruits)])
        )
        # The cap keeps a simulated fishery within reason. A scenario is only arithmetic.
        self._forecast = Forecast.of(study, self.model.replace(max_harvest=1))
        self.knows_first_recruits = not self.model.recruitment.first_year_from_curve
        self.step = 0
        self._fishery = self._forecast.fishery(
            0,
            self.model.numbers.values[-1][:, None],
            None if self.knows_first_recruits else self._recruits,
        )
        self.intermediate_text = (intermediate or "").strip() or usual_intermediate(study)
        self.intermediate_target: Target | None = None
        self.intermediate: Fished | None = None
        self.tac = tac
        if self.intermediate_text.lower() != NO_INTERMEDIATE:
            self.tac = next(iter(study.management.fixed_tacs), None) if tac is None else tac
            self._pass_intermediate_year()

    def _pass_intermediate_year(self) -> None:
        with within(tr("intermediate year '{}'").format(self.intermediate_text[:40])):
            self.intermediate_target = self.targets.read(self.intermediate_text, self.tac)
            self.intermediate = self.meet(self.intermediate_target)
        harvest = self._fishery.at_f(
            np.array([self.intermediate.fbar]), self.study.fbar_ages
        ).harvest
        self._fishery = self._forecast.after(0, self._fishery, harvest, self._recruits)
        self.step = 1

    @property
    def year(self) -> int:
        return self.study.projection[0] + self.step

    @property
    def recruits(self) -> float:
        return float(self._recruits[0])

    @property
    def last_catch(self) -> float:
        return self.intermediate.catch if self.intermediate else self.study.last_catch

    @property
    def last_tac(self) -> float:
        """The catch stands in for a TAC that is not known."""
        return self.last_catch if self.tac is None else self.tac

    @property
    def spawns_late(self) -> bool:
        shares = self._fishery.year.fished_before_spawning
        return shares is not None and bool(shares.any())

    @property
    def has_discards(self) -> bool:
        return self.model.landed is not None or not self._kept.all()

    @property
    def _kept(self) -> Floats:
        """1 for each fleet that lands its catch."""
        return np.array(
            [[float(not isinstance(f.allocation, Discards))] for f in self.model.fleets]
        )

    def estimate(self) -> StockEstimate:
        """Return what a rule would read. As in its simulation, the model's cap holds."""
        forecast = Forecast.of(self.study, self.model)
        fishery = forecast.fishery(self.step, self._fishery.numbers, None)
        year_after = partial(forecast.after, self.step, fishery, recruits=self._recruits)
        return StockEstimate(fishery, self.study.fbar_ages, year_after)

    def at(self, fbar: float, then: float | None = None) -> Fished:
        """Fish at a mean F. The next year's F is `then`, or the same, until its spawning."""
        fishery, ages = self._fishery, self.study.fbar_ages
        year, removal = fishery.year, fishery.at_f(np.array([fbar]), ages)
        following = self._forecast.after(self.step, fishery, removal.harvest, self._recruits)
        next_f = np.array([fbar if then is None else then])
        next_harvest = following.at_f(next_f, ages).harvest if self.spawns_late else None
        landed = fishery.conditions.landed_share(self.step, year, fishery.biomass, removal.harvest)
        return Fished(
            float(mean_f(removal.harvest[year.structure.rows_of(ages)])[0]),
            float(sum_rows(removal.catches)[0]),
            float((sum_rows(removal.catches * self._kept) * landed)[0]),
            float(year.spawning_biomass(fishery.numbers, removal.harvest)[0]),
            float(following.year.spawning_biomass(following.numbers, next_harvest)[0]),
        )

    def meet(self, target: Target, then: float | None = None) -> Fished:
        """Find the F that gives `target`, or raise `Unreachable`."""

        def aimed_at(fished: Fished) -> float:
            if target.level == "SSB":
                return fished.spawners_next
            return fished.fbar if target.level == "Fbar" else fished.catch

        def excess(fbar: Floats) -> Floats:
            fished = self.at(float(fbar[0]), then)
            wanted = np.array([target.value * (fished.spawners if target.of_this_year else 1)])
            gap = aimed_at(fished) - wanted
            return ratio_or_zero(gap if target.level == "SSB" else -gap, np.maximum(wanted, 1e-12))

        fbar = np.array([target.value])
        if target.level != "Fbar":
            highest = np.array([self.at(_BEYOND_ANY_F).fbar])
            fbar = falling_root(excess, np.zeros(1), highest)[0]
        found, miss = self.at(float(fbar[0]), then), float(excess(fbar)[0])
        # Near 1, a harvest holds few digits of its F.
        if abs(miss) <= 1e-6 or (target.value < 1e-9 and aimed_at(found) < 1e-9):
            return found
        if target.level == "SSB":
            wording = (
                tr("cannot be reached: even with no catch, SSB is {}")
                if miss < 0
                else tr("cannot be reached: the hardest fishing leaves an SSB of {}")
            )
        elif target.level == "catch":
            wording = tr("cannot be reached: the most that can be caught is {}")
        else:
            wording = tr("cannot be reached: an F of {} already takes all of an age")
        raise Unreachable(wording.format(amount(aimed_at(found))))
