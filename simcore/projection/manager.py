"""The management side of the loop: it is told survey results, and it sets TACs."""

import numpy as np

from simcore.arrays import Codes, Floats, percent_change
from simcore.procedures.family import Evidence
from simcore.procedures.indicators import Fallback, geometric_mean
from simcore.procedures.limits import Constraint, limit_tac
from simcore.study import quantities
from simcore.study.base import span_range
from simcore.study.management import Indicator, Procedure
from simcore.study.study import Study


def _reference_level(study: Study, indicator: Indicator) -> float:
    index = study.observations.series(indicator.index, span_range(indicator.reference))
    return float(geometric_mean(index[:, None])[0][0])


def past_observations(study: Study) -> dict[str, Floats]:
    """Return the real catches, indices and indicators of the past years; NaN where unknown."""
    years = study.past_years
    names = (quantities.CATCH, *(index.name for index in study.indices))
    past = {name: study.observations.series(name, years) for name in names}
    for indicator in study.indicators:
        reach = range(years.start - indicator.years + 1, years.stop)
        index = study.observations.series(indicator.index, reach)
        windows = np.lib.stride_tricks.sliding_window_view(index, indicator.years).T
        past[indicator.name] = geometric_mean(windows)[0] / _reference_level(study, indicator)
    return past


class _IndicatorRecord:
    """One indicator, from the last past year on, as one procedure sees it."""

    def __init__(
        self, study: Study, indicator: Indicator, procedure: Procedure, width: int
    ) -> None:
        self.index_name = indicator.index
        self._window = indicator.years
        self._reference = _reference_level(study, indicator)
        years = range(study.projection[0] - indicator.years, study.projection[1] + 1)
        known = study.observations.series(indicator.index, years)
        if procedure.indicator == indicator.name:
            for year, parameter in study.fixed_index_parameters(procedure).items():
                if parameter.name in procedure.parameters:
                    known[years.index(year)] = procedure.parameters[parameter.name]
        self._index = np.repeat(known[:, None], width, axis=1)
        self.values = np.zeros((len(study.projected_years) + 1, width))
        self.fallbacks = np.zeros(self.values.shape, np.int8)
        self._update(0)

    def add(self, step: int, index: Floats) -> None:
        row = self._index[self._window + step]
        if np.isnan(row[0]):
            row[:] = index
        self._update(step + 1)

    def _update(self, row: int) -> None:
        mean, self.fallbacks[row] = geometric_mean(self._index[row : row + self._window])
        # With nothing to average, the indicator stays where it was.
        self.values[row] = np.where(np.isnan(mean), self.values[row - 1], mean / self._reference)


class Manager:
    """Applies one procedure to a batch, and logs each step of each decision.

    It holds nothing of the true stock. The logs are `(year, replicate)`, by the year of the TAC.
    """

    def __init__(self, study: Study, procedure: Procedure, width: int) -> None:
        self._management, self._procedure = study.management, procedure
        self._indicators = {
            indicator.name: _IndicatorRecord(study, indicator, procedure, width)
            for indicator in study.indicators
        }
        shape = (len(study.projected_years), width)
        self._tacs = np.empty((shape[0] + 1, width))
        self._tacs[0] = study.last_catch
        self.raw_tac: Floats = np.empty(shape)
        self.constraint: Codes = np.zeros(shape, np.int8)
        self.fallback: Codes = np.zeros(shape, np.int8)

    def observe(self, step: int, index_name: str, index: Floats) -> None:
        """Take one year's index, NaN where missing. A real result for that year prevails."""
        for record in self._indicators.values():
            if record.index_name == index_name:
                record.add(step, index)

    def decide(self, step: int) -> Floats:
        """Set one year's TAC from the observations up to the year before."""
        tac: Floats = self._tacs[step + 1]
        if step < len(self._management.fixed_tacs):
            tac[:] = self.raw_tac[step] = self._management.fixed_tacs[step]
            self.constraint[step] = Constraint.FIXED
            return tac

        procedure = self._procedure
        evidence = self._evidence(procedure.indicator, step)
        raw_tac = procedure.family.raw_tac(procedure.parameters, evidence)
        if procedure.indicator is not None and procedure.family.uses_indicator:
            self.fallback[step] = self._indicators[procedure.indicator].fallbacks[step]
        blind = self.fallback[step] == Fallback.ALL_MISSING
        self.raw_tac[step] = np.where(blind, evidence.last_tac, raw_tac)
        tac[:], constraint = limit_tac(self.raw_tac[step], procedure.parameters, evidence)
        constraint[blind & (constraint == Constraint.NONE)] = Constraint.NO_DATA
        self.constraint[step] = constraint
        return tac

    def series(self) -> dict[str, Floats]:
        """Return the quantities that management produces, once every year is decided."""
        last, tac = self._tacs[:-1], self._tacs[1:]
        series = {
            quantities.TAC: tac,
            quantities.TAC_CHANGE: percent_change(last, tac, self._management.change_from_zero),
            **{name: record.values[1:] for name, record in self._indicators.items()},
        }
        if agreed := self._management.agreed_limits:
            evidence = self._evidence(agreed.indicator, slice(0, len(tac)))
            allowed, _ = limit_tac(tac, agreed.parameters, evidence)
            breach = np.abs(tac - allowed) > 1e-9 * allowed
            breach[: len(self._management.fixed_tacs)] = False
            series[quantities.LIMIT_BREACH] = breach.astype(np.float64)
        return series

    def _evidence(self, indicator: str | None, steps: int | slice) -> Evidence:
        last_tac = self._tacs[steps]
        if indicator is None:
            return Evidence(last_tac, np.full_like(last_tac, np.nan))
        return Evidence(last_tac, self._indicators[indicator].values[steps])
