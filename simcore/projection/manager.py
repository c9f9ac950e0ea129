"""The management side of the loop: it is told the data, and it sets TACs."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from simcore.arrays import Codes, Flags, Floats, percent_change
from simcore.errors import InputError
from simcore.language import tr
from simcore.procedures.evidence import Estimate, Evidence
from simcore.procedures.family import Advice, FishingAdvice, Needs, Values
from simcore.procedures.implementation import schedule
from simcore.procedures.implementation.banking import Account
from simcore.procedures.implementation.limits import DATED_LIMITS, Constraint, limit_tac
from simcore.procedures.implementation.to_catch import as_catch, rule_advice
from simcore.procedures.indicators import Fallback
from simcore.procedures.rules.spr import CUTTING_BACK
from simcore.projection import planned_gaps
from simcore.projection.monitoring import Monitoring
from simcore.projection.points import agreed_basis, agreed_value
from simcore.projection.recorder import Storage
from simcore.study import quantities
from simcore.study.harvests import Harvest, harvest_in
from simcore.study.management import AgreedLimits, Procedure
from simcore.study.point_checks import points_used
from simcore.study.reference_points import DYNAMIC_B0
from simcore.study.study import Study

_CHECKED_AT_ONCE = 16_000
_ABSURD = 1e30
"""A TAC this large, or not a number, means that the rule broke down."""


def _set_aside(
    advice: Advice | FishingAdvice, evidence: Evidence, failed: Flags
) -> tuple[Advice | FishingAdvice, Evidence]:
    """Let nothing that came from a failed assessment act, or be shown."""

    def unknown(values: Floats) -> Floats:
        return np.where(failed, np.nan, values)

    advice = replace(advice, signals={name: unknown(each) for name, each in advice.signals.items()})
    if isinstance(advice, FishingAdvice):
        advice = replace(advice, fbar=unknown(advice.fbar))
    spawners, lifted = evidence.spawners, evidence.limits_lifted
    return advice, replace(
        evidence,
        spawners=None if spawners is None else unknown(spawners),
        limits_lifted=None if lifted is None else lifted & ~failed,
    )


class Manager:
    """Applies one procedure to a batch, and if `logged`, logs each step of each decision.

    It holds nothing of the true stock. The logs are `(year, replicate)`, by the year of the TAC.
    """

    def __init__(
        self,
        study: Study,
        procedure: Procedure,
        width: int,
        *,
        logged: bool = True,
        by_column: Mapping[str, Floats] | None = None,
    ) -> None:
        """`by_column` gives parameters a value for each replicate, where the rule allows it."""
        self._study, self.procedure, self.logged = study, procedure, logged
        self._family, self._by_column = procedure.family, by_column or {}
        self._general = procedure.general_values.keys()
        self._points = {name: study.root_of(name) for name in points_used(study, procedure)}
        self._agreed = {name: agreed_value(study, name) for name in self._points}
        self._values: Values = self._resolved(self._agreed)
        self._account, self._cycles = Account(), planned_gaps.survey_cycles(study)
        self._spawners: Floats | None = None
        self.effort: Floats | None = None
        """The mean F that the fleets are to fish at, once the rule manages by effort."""
        self.monitoring = Monitoring(study, procedure, width)
        self._lag = schedule.data_lag(procedure.parameters)
        self._years, self._open_years = study.projected_years, study.open_years
        years = schedule.decision_years(procedure.parameters, self._open_years)
        self._decision_steps = [self._years.index(year) for year in years]
        self._indices, self._estimates = study.indices_of(procedure), procedure.estimates_by
        shape = (len(study.projected_years), width)
        self._tacs = np.empty((shape[0] + 1, width))
        self._tacs[0] = study.last_catch
        self.raw_tac: Floats = np.empty((shape[0], width * logged))
        self.constraint: Codes = np.zeros(self.raw_tac.shape, np.int8)
        self.fallback: Codes = np.zeros(shape, np.int8)
        self.signals: dict[str, Floats] = defaultdict(lambda: np.full(shape, np.nan))

    def _resolved(self, points: Mapping[str, Floats | float]) -> Values:
        """Return the parameters, with each multiple of a reference point turned into a level."""
        values: dict[str, Any] = {**self.procedure.parameters, **self._by_column}
        for name, point in self.procedure.references.items():
            if name in values:
                values[name] = values[name] * points[point]
        return values

    def _points_now(self, estimate: Estimate | None) -> dict[str, Floats | float]:
        unfished = estimate.unfished if estimate else None
        return {
            name: root.multiple * unfished
            if root.basis == DYNAMIC_B0 and unfished is not None
            else self._agreed[name]
            for name, root in self._points.items()
        }

    def given_harvest(self, step: int) -> tuple[Harvest, Floats | float] | None:
        """Return any harvest that is set out for a year with no fixed TAC, and its multiplier."""
        harvests, study = self.procedure.harvests, self._study
        if not harvests or step < len(study.management.fixed_tacs):
            return None
        return harvest_in(harvests, study.projected_years[step]), self._values["multiplier"]

    def wants_estimate(self, step: int) -> bool:
        return self._estimates is not None and step in self._decision_steps

    def tac_of(self, step: int) -> Floats:
        """Return a TAC that has been set. In the past, and if known, the real catch stands in."""
        real = self._study.observations.series(quantities.CATCH, [self._study.projection[0] + step])
        tac: Floats = self._tacs[max(step + 1, 0)]
        return tac if np.isnan(real[0]) else np.full_like(tac, real[0])

    def tell_catch(self, step: int, catch: Floats) -> None:
        """Under management by effort there is no TAC, and the catch is shown in its place."""
        self.monitoring.tell_catch(step, catch)
        if self.effort is not None:
            self._tacs[step + 1] = catch
        elif self.given_harvest(step):
            self._tacs[step + 1] = catch
            if self.logged:
                self.raw_tac[step] = catch

    def recall_tacs(self, known: Floats, last_tac: float) -> None:
        """Take the real TACs of the first years, ending in `last_tac`, in place of deciding them.

        One that is NaN follows the schedule until the rule first acts, and is `last_tac` after.
        """
        if self.procedure.harvests:
            raise InputError(tr("its harvests are set out beforehand, so it gives no advice"))
        first_decision = min([len(known), *self._decision_steps])
        for step, tac in enumerate(known):
            supposed = self.decide(step) if step < first_decision else last_tac
            self._tacs[step + 1] = supposed if np.isnan(tac) else tac
        self._tacs[len(known)] = last_tac

    def _standing(self, step: int) -> tuple[Floats, Constraint]:
        """Return a year's TAC before any decision. An initial cut comes first in its year."""
        study, last = self._study, self._tacs[step]
        if step < len(study.management.fixed_tacs):
            return np.full_like(last, study.management.fixed_tacs[step]), Constraint.FIXED
        if cut := schedule.initial_cut(self._values, self._years[step], self._open_years):
            return np.maximum(last - cut, 0), Constraint.INITIAL_CUT
        return last, Constraint.NOT_DUE

    def decide(
        self, step: int, estimate: Estimate | None = None, failed: Flags | None = None
    ) -> Floats:
        """Set one year's TAC, and the `allowed_catch` that any banking makes of it.

        Where the assessment has `failed`, the rule's advice is the last TAC, or the last effort.
        """
        tac: Floats = self._tacs[step + 1]
        tac[:], constraint = self._standing(step)
        if step in self._decision_steps:
            tac[:] = self._apply_rule(step, self._evidence(step, tac.copy(), estimate), failed)
        elif self.logged:
            self.raw_tac[step], self.constraint[step] = tac, constraint
        self.allowed_catch = tac
        if "banking" in self._general and step >= min(self._decision_steps, default=step + 1):
            self.allowed_catch = self._account.allowed_catch(tac, self._values, self._spawners)
        return tac

    def _advice(self, evidence: Evidence, failed: Flags | None) -> tuple[Advice, Evidence]:
        if self._points:
            self._values = self._resolved(evidence.points)
        general = {name: self._values[name] for name in self._general}
        advice, evidence = rule_advice(self._family, self._values, general, evidence)
        self._spawners = evidence.spawners
        if failed is not None and failed.any():
            advice, evidence = _set_aside(advice, evidence, failed)
            self._spawners = evidence.spawners
        if isinstance(advice, FishingAdvice) and general.get("by_effort"):
            first = 0.0 if failed is None else agreed_basis(self._study, "Fsq").value
            before = first if self.effort is None else self.effort
            self.effort = np.where(np.isnan(advice.fbar), before, advice.fbar * advice.catch_share)
            if not self.logged:  # nobody will ask what catch was expected
                return Advice(0 * advice.fbar, advice.signals, advice.fallback), evidence
        return as_catch(advice, general, evidence), evidence

    def _apply_rule(self, step: int, evidence: Evidence, failed: Flags | None) -> Floats:
        fallback, (advice, evidence) = self.fallback[step], self._advice(evidence, failed)
        if Needs.INDICATOR in self._family.needs:
            record = self.monitoring.indicators[str(self.procedure.indicator)]
            fallback[:] = record.at(step - self._lag)[1]
        if advice.fallback is not None:
            codes = planned_gaps.of_rule(
                advice.fallback,
                evidence,
                self._cycles,
                lambda filled: self._family.advise(self._values, filled).fallback,
            )
            np.maximum(fallback, codes, out=fallback)
        raw_tac, blind = advice.raw_tac, None
        if np.shape(raw_tac) != fallback.shape:
            raw_tac = np.broadcast_to(raw_tac, fallback.shape)
        if failed is not None and failed.any():
            fallback[failed], raw_tac = Fallback.FIT_FAILED, np.where(failed, np.nan, raw_tac)
        if np.count_nonzero(fallback) or not np.abs(raw_tac).max() < _ABSURD:
            blind = ~(np.abs(raw_tac) < _ABSURD) | (fallback == Fallback.ALL_MISSING)
            fallback[blind & (fallback != Fallback.FIT_FAILED)] = Fallback.ALL_MISSING
            raw_tac = np.where(blind, evidence.last_tac, raw_tac)
        bound = self.constraint[step] if self.logged else None
        opening_tac = self._standing(self._decision_steps[0])[0]
        limits = {name: self._values[name] for name in self._general if self.effort is None}
        tac = limit_tac(raw_tac, limits, evidence, opening_tac, bound)
        if bound is not None:
            self.raw_tac[step] = raw_tac
            if blind is not None:
                bound[blind & (bound == Constraint.NONE)] = Constraint.NO_DATA
        for name, signal in advice.signals.items():
            if self.logged or name == CUTTING_BACK:
                self.signals[name][step] = signal
        return tac

    def _indicator(self, name: str | None, step: int) -> Floats | None:
        return None if name is None else self.monitoring.indicators[name].at(step - self._lag)[0]

    def _evidence(self, step: int, last_tac: Floats, estimate: Estimate | None) -> Evidence:
        procedure, data = self.procedure, self.monitoring
        year = self._years[step]
        known_until, catches = year - self._lag, None
        if data.catches is not None:
            reported = max(step + 1 - self._lag, 0)
            recent = np.vstack(
                [data.catches.projected[:reported], self._tacs[1 + reported : 1 + step]]
            )
            catches = replace(data.catches, projected=recent)
        proportions = data.proportions.get(str(procedure.age_sample))
        return Evidence(
            year=year,
            last_tac=last_tac,
            decisions_made=self._decision_steps.index(step),
            indicator=self._indicator(procedure.indicator, step),
            indicators={
                name: each.at(step - self._lag)[0] for name, each in data.indicators.items()
            },
            indices={
                name: data.indices[name].until(known_until)
                for name in self._indices
                if name in data.indices
            },
            catches=catches,
            proportions=proportions and proportions.until(known_until),
            last_catch=None if catches is None else catches.during(known_until, known_until)[0],
            mean_length=data.mean_length and data.mean_length.until(known_until),
            estimate=estimate,
            points=self._points_now(estimate),
        )

    def series(self, storage: Storage) -> dict[str, Floats]:
        """Return the quantities that management produces, once every year is decided."""
        management = self._study.management
        change = percent_change(self._tacs[:-1], self._tacs[1:], management.change_from_zero)
        series = {
            quantities.TAC: self._tacs[1:],
            quantities.TAC_CHANGE: change,
            **{name: record.projected for name, record in self.monitoring.indicators.items()},
        }
        if self._study.tracks_status:
            series[quantities.CUTTING_BACK] = np.nan_to_num(
                self.signals.get(CUTTING_BACK, 0 * change)
            )
        if management.agreed_limits:
            series[quantities.LIMIT_BREACH] = storage(quantities.LIMIT_BREACH)
            self._note_breaches(management.agreed_limits, series[quantities.LIMIT_BREACH])
        return series

    def _note_breaches(self, agreed: AgreedLimits, breaches: Floats) -> None:
        first = len(self._study.management.fixed_tacs)
        breaches[:first] = 0
        years = self._study.open_years
        # In a narrow batch, limits that name no year are quicker to check for many years at once.
        dated = agreed.parameters.keys() & DATED_LIMITS
        count = 1 if dated else max(_CHECKED_AT_ONCE // breaches.shape[1], 1)
        for step in range(first, first + len(years), count):
            steps = range(step, min(step + count, len(breaches)))
            indicators = [self._indicator(agreed.indicator, each) for each in steps]
            evidence = Evidence(
                years[step - first],
                self._tacs[step : steps.stop],
                indicator=np.array(indicators) if agreed.indicator else None,
            )
            tac = self._tacs[step + 1 : steps.stop + 1]
            allowed = limit_tac(tac, agreed.parameters, evidence, self._tacs[first])
            breaches[step : steps.stop] = np.abs(tac - allowed) > 1e-9 * allowed
