"""Which fish a Stock Synthesis fleet selects, and which of those it keeps."""

from typing import NamedTuple

import numpy as np

from simcore.arrays import Floats, ratio_or_zero
from simcore.importing.read.stock_synthesis.lengths import Taken, taken_at_length
from simcore.importing.read.stock_synthesis.population import ReportedStock, has_empirical_weights


class Retention(NamedTuple):
    """In the shape of the population's numbers. Weights are over that of a selected fish."""

    of_selected: Floats
    of_dead: Floats
    kept_weight: Floats
    dead_weight: Floats


def _ratio_or(part: Floats, whole: Floats, otherwise: Floats) -> Floats:
    return np.where(whole > 0, ratio_or_zero(part, whole), otherwise)


def _retention_by_length(population: ReportedStock, fleet: int) -> Retention | None:
    if not population.rows_of("LEN_SELEX", "Keep", fleet):
        return None
    kept, selected, dead = (
        taken_at_length(population, fleet, factor) for factor in ("Keep", "Lsel", "Dead")
    )
    if kept is None or selected is None or dead is None:
        return None
    ones = np.ones_like(kept.share)

    def heavier(part: Taken) -> Floats:
        if has_empirical_weights(population.report) or part.weight is None:
            return ones
        assert selected.weight is not None
        return np.where(part.weight > 0, _ratio_or(part.weight, selected.weight, ones), 1)

    shares = (_ratio_or(kept.share, whole.share, ones) for whole in (selected, dead))
    return Retention(next(shares), next(shares), heavier(kept), heavier(dead))


def retention(population: ReportedStock, fleet: int) -> Retention | None:
    """Return None if the report shows no discarding by age or length."""
    found = _retention_by_length(population, fleet)
    section = population.report.find("DISCARD_AT_AGE", "fleet")
    in_years = section.in_years(population.years) if section else ()
    rows = [row for row in in_years if row.whole("fleet") == fleet]
    kept, selected, dead = (
        population.laid_out(row for row in rows if row.text("type", "") == kind)
        for kind in ("ret", "sel", "dead")
    )
    if selected.any():
        # These counts are exact, and include retention by age; but only where there was a catch.
        ones = np.ones_like(kept)
        found = found or Retention(ones, ones, ones, ones)
        found = found._replace(
            of_selected=_ratio_or(kept, selected, found.of_selected),
            of_dead=_ratio_or(kept, dead, found.of_dead),
        )
    return found if found and (found.of_selected < 1 - 1e-6).any() else None


def _selected(population: ReportedStock, fleet: int) -> Taken | None:
    share = population.fleet_values("Asel2", fleet)
    if share is not None:
        return Taken(share, population.fleet_values("bodywt", fleet))
    # 3.24 combines age and length only for fisheries.
    rows = population.rows_of("AGE_SELEX", "Asel", fleet)
    by_group = [[row for row in rows if row.whole("sex") == g.sex] for g in population.groups]
    by_length = taken_at_length(population, fleet, "Lsel")
    if by_length is None or not all(by_group):
        return None
    by_age = np.stack([population.by_year(each) for each in by_group], axis=1)
    return Taken(by_length.share * by_age[:, None], by_length.weight)


def seen_by_fleet(population: ReportedStock, fleet: int) -> Taken | None:
    """Return the fish that count in a fleet's index: those that it selects, and retains."""
    seen = _selected(population, fleet)
    if seen is None or (kept := retention(population, fleet)) is None:
        return seen
    weight = None if seen.weight is None else seen.weight * kept.kept_weight
    return Taken(seen.share * kept.of_selected, weight)
