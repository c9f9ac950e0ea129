"""The published inputs, and the assumptions that stand in for unpublished ones."""

from functools import partial
from pathlib import Path

import numpy as np

from simcore.arrays import Floats

from ..common import source_columns, source_table

SEED = 2005
YEARS = range(1952, 2005)
AGES = range(31)
PROJECTION = (2004, 2026)
CURRENT_CATCH = 15_000.0
RECRUITMENT_SIGMA = 0.6
CPUE_AGES = (4, 30)
MAX_HARVEST = 0.9
FLEETS = {
    "longline": ("Longline", ("LL1", "LL2", "LL4")),
    "spawning": ("Spawning ground", ("LL3", "indonesia")),
    "surface": ("Surface", ("surface",)),
}

_table = partial(source_table, Path(__file__).parent)
_columns = partial(source_columns, Path(__file__).parent)
_BY_FISHERY, _LENGTHS = _table("catch_by_fishery.csv"), _columns("length_at_age.csv")
CATCHES = np.column_stack(
    [
        np.sum([_BY_FISHERY.series(name, YEARS) for name in names], axis=0)
        for _, names in FLEETS.values()
    ]
).round(2)
ALLOCATION = CATCHES[-5:].sum(axis=0) / CATCHES[-5:].sum()
# The paper's projections simulate the CPUE of 2004.
CPUE = np.append(_table("cpue_longline.csv").series("cpue", YEARS[:-1]), np.nan)
SURFACE_AGES = _table("surface_age_comp.csv")
INDONESIAN_AGES = _columns("indonesia_age_comp.csv")
LONGLINE_LENGTHS = _columns("ll1_length_comp.csv")
CAUGHT_AT_AGE_3_IN_2004 = float(_columns("catch_at_age_2004.csv")["numbers"][2] / 1000)


def _lengths(season: int) -> Floats:
    """Return `(year, age)` centimetres, in a line between the years that are given."""
    columns = {
        int(name[1:5]): values for name, values in _LENGTHS.items() if name.endswith(f"s{season}")
    }
    by_age = np.array(list(columns.values())).T
    return np.column_stack([np.interp(YEARS, list(columns), row) for row in by_age])


# CCSBT's length-weight relationships, in kg from cm.
_START, _MIDDLE = _lengths(1), _lengths(2)
STOCK_WEIGHT = np.where(
    _START <= 130, 1.5577e-5 * _START**3.0214, 1.15 * 1.8241e-7 * _START**3.9056
).round(3)
CATCH_WEIGHT = np.where(
    np.array(AGES) <= 3, 3.13088e-5 * _START**2.9058, 1.15 * 2.942e-6 * _MIDDLE**3.3438
).round(3)
"""The surface fishery's up to age 3, and the main longline fishery's from 4."""
MATURITY = (1 / (1 + 19 ** ((150 - _START) / 30))).round(3)
NATURAL_MORTALITY = np.interp(
    AGES, (0, 1, 4, 10, 25, 30), (0.45, 0.35, 0.18, 0.085, 0.085, 0.3)
).round(4)
"""The ends are mid-range; the shape between them is assumed."""


def length_given_age() -> Floats:
    """Return the `(length, age)` chance of each 2 cm class of the longline samples."""
    centres = LONGLINE_LENGTHS["length_cm"][:, None] + 1
    density = np.exp(-(((centres - _MIDDLE[-1]) / _LENGTHS["sd"]) ** 2) / 2)
    key: Floats = density / density.sum(axis=0)
    return key


def longline_ages(year: int) -> Floats:
    """Find the mixture of ages that best explains a year's lengths, by expectation-maximisation."""
    key, observed = length_given_age(), LONGLINE_LENGTHS[f"y{year}"]
    shares: Floats = np.full(len(AGES), 1 / len(AGES))
    for _ in range(200):
        shares = shares * (key.T @ (observed / (key @ shares + 1e-12)))
    return shares / float(shares.sum())
