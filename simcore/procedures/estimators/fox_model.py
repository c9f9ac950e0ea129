"""The Fox production model, fitted to catches and an index in every replicate at once.

B[y + 1] = B[y] + r B[y] (1 - ln B[y] / ln K) - C[y], from B = K, and the index is proportional
to the year's mean biomass. So MSYR = r / ln K and BMSY = K / e. Note that r depends on the unit
of biomass.
"""

from dataclasses import dataclass

import numpy as np

from simcore.arrays import Codes, Floats, flag, sum_rows
from simcore.procedures.evidence import Evidence
from simcore.procedures.indicators import Fallback

MAX_ITERATIONS = 60
_TOLERANCE = 1e-5
_LARGEST_STEP = 0.5
_ESCAPEMENT = 0.05
"""After the last index, a stock that cannot supply a catch is taken to keep this share."""
_YIELD_RATES = (0.002, 1.0)
"""A fit that wants an MSYR outside these has failed."""
_FEWEST_YEARS = 4
_STARTS = ((0.4, 0.07, 0.15), (0.6, 0.15, 0.85))
"""K over the total catch, MSYR, and final B / K: a depleted stock, then a lightly fished one."""


@dataclass(frozen=True)
class FoxFit:
    """`(replicate,)` estimates, which are NaN where the fit failed."""

    r: Floats
    capacity: Floats
    biomass: Floats
    """At the end of the year of the last catch."""

    @property
    def yield_rate(self) -> Floats:
        return self.r / np.log(self.capacity)

    @property
    def biomass_at_msy(self) -> Floats:
        return self.capacity / np.e

    def fallback(self, otherwise: Codes) -> Codes:
        return np.where(np.isnan(self.r), Fallback.FIT_FAILED, otherwise).astype(np.int8)


def _next_biomass(point: Floats, biomass: Floats, catch: Floats) -> Floats:
    """`point` is ln MSYR and ln K."""
    grown: Floats = biomass * (1 + np.exp(point[0]) * (point[1] - np.log(biomass)))
    return grown - catch


def _step(
    point: Floats, path: Floats, catches: Floats, log_index: Floats, used: Floats
) -> tuple[Floats, Floats]:
    """Return the Gauss-Newton changes to `point` and to the `(year, replicate)` biomass `path`."""
    rate, biomass = np.exp(point[0]), path[:-1]
    growth = rate * (point[1] - np.log(biomass))
    carried = 1 + growth - rate
    # By year: the change that would make the path obey the model, and its slopes in the parameters.
    changes = np.empty((len(path), 3, point.shape[1]))
    changes[0] = np.exp(point[1]) - path[0], 0 * rate, np.exp(point[1])
    changes[1:, 0] = biomass * (1 + growth) - catches - path[1:]
    changes[1:, 1], changes[1:, 2] = growth * biomass, rate * biomass
    for year, factor in enumerate(carried):
        changes[year + 1] += factor * changes[year]

    observed, weights = slice(-len(log_index) - 1, None), used / sum_rows(used)
    total = path[observed][:-1] + path[observed][1:]
    relative = (changes[observed][:-1] + changes[observed][1:]) / total[:, None]
    residual, first, second = (
        (values - sum_rows(values * weights)) * used  # centring takes out the catchability
        for values in (log_index - np.log(total) - relative[:, 0], relative[:, 1], relative[:, 2])
    )
    # In a depleted stock both slopes grow a millionfold, and almost in proportion. The normal
    # equations would square that, and leave nothing but rounding, so take one out of the other.
    size = sum_rows(second**2)
    alike, offset = sum_rows(first * second) / size, sum_rows(residual * second) / size
    first, residual = first - alike * second, residual - offset * second
    along = sum_rows(first * residual) / sum_rows(first**2)
    apart = changes[:, 1] - alike * changes[:, 2]
    shift = changes[:, 0] + offset * changes[:, 2] + along * apart
    return np.array([along, offset - alike * along]), shift


def _search(
    catches: Floats, log_index: Floats, used: Floats, start: tuple[float, float, float]
) -> Floats:
    """Return ln MSYR, ln K and the last biomass. Replicates drop out as they settle.

    The whole path is estimated, and obeys the model only at the end (multiple shooting). Running
    the model from each trial's parameters would often exhaust a depleted stock, and lose the way.
    """
    multiple, rate, depletion = start
    capacity = multiple * sum_rows(catches) + 2 * catches.max(axis=0)
    point = np.array([np.full_like(capacity, np.log(rate)), np.log(capacity)])
    path = capacity * np.geomspace(1, depletion, len(catches) + 1)[:, None]
    pace, last_move = np.ones_like(capacity), np.zeros_like(capacity)
    found, columns = np.full((3, len(capacity)), np.nan), np.arange(len(capacity))
    for _ in range(MAX_ITERATIONS):
        step, shift = _step(point, path, catches, log_index, used)
        size = np.maximum(np.abs(step).max(axis=0), np.abs(shift / path).max(axis=0))
        # A poor fit makes the steps overshoot back and forth, so slow down at each reversal.
        pace = np.where(step[0] * last_move < 0, 0.6 * pace, np.minimum(1.2 * pace, 1))
        length = np.minimum(pace, _LARGEST_STEP / size)
        point, path, last_move = point + length * step, path + length * shift, step[0]

        settled = size < _TOLERANCE
        found[:, columns[settled]] = np.vstack([point, path[-1]])[:, settled]
        inside = (point[0] > np.log(_YIELD_RATES[0])) & (point[0] < np.log(_YIELD_RATES[1]))
        going = np.flatnonzero(~settled & inside)
        if len(going) == 0:
            break
        if len(going) < len(columns):
            columns = columns[going]
            point, path, pace, last_move, catches, log_index, used = (
                each.take(going, axis=-1)
                for each in (point, path, pace, last_move, catches, log_index, used)
            )
    return found


def fit_fox(catches: Floats, index: Floats) -> FoxFit:
    """Fit `(year, replicate)` series that start together; the catches may run on for longer.

    The fit is by least squares on the log scale, and skips missing and zero index values.
    """
    used = flag(index > 0)
    first = int(used.any(axis=1).argmax())
    with np.errstate(all="ignore"):
        log_index = np.log(np.where(index > 0, index, 1))
        data = catches[: len(index)], log_index[first:], used[first:]
        found = np.full((3, index.shape[1]), np.nan)
        for start in _STARTS:
            if len(columns := np.flatnonzero(np.isnan(found[0]))):
                fished, logs, weights = (each.take(columns, axis=1) for each in data)
                found[:, columns] = _search(fished, logs, weights, start)
        found[:, (sum_rows(used) < _FEWEST_YEARS) | ~(found[1] > 0)] = np.nan
    biomass = found[2]
    for catch in catches[len(index) :]:
        biomass = np.maximum(_next_biomass(found, biomass, catch), _ESCAPEMENT * biomass)
    return FoxFit(np.exp(found[0]) * found[1], np.exp(found[1]), biomass)


def fit_to_evidence(evidence: Evidence) -> FoxFit:
    """Fit the whole record. The biomass is for the year before the TAC's, or its own at lag 1."""
    assert evidence.catches is not None
    first = evidence.catches.first_year
    last_index = evidence.index.known_until
    catches = evidence.catches.during(first, max(evidence.year - 2, last_index))
    return fit_fox(catches, evidence.index.during(first, last_index))
