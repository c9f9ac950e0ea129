"""The published inputs, and the assumptions that stand in for unpublished ones.

Weights are net pounds and numbers are millions, so biomass is in millions of pounds (Mlb).
"""

from functools import partial
from pathlib import Path

import numpy as np

from simcore.arrays import Floats
from simcore.dynamics.ageing import Structure

from ..common import source_columns, source_table

SEED = 2018
YEARS = range(1888, 2019)
AGES = range(31)
STRUCTURE = Structure(AGES, 2, True)
COLUMNS = [f"{sex}{age}" for sex in "FM" for age in AGES]
PROJECTION = (2018, 2117)
FLEETS = ("commercial", "discard", "bycatch", "recreational", "subsistence")
STEEPNESS, STEEPNESS_SD = 0.75, 0.084
GOOD_REGIME = 1.41
SPAWNERS_2018, TOTAL_BIOMASS_2017, BYCATCH_2017 = 202.0, 848.0, 6.0
RECREATIONAL_SHARE, SUBSISTENCE = 0.18, 1.2

# Assumed: commercial selectivity moves with the weight of females at age 9.
SHIFT_COLUMN, YEARS_PER_DOUBLING, LARGEST_SHIFT = "F9", 2.5, 1.5

_table = partial(source_table, Path(__file__).parent)
_columns = partial(source_columns, Path(__file__).parent)
_YEARS, _AGES = np.array(YEARS), np.array(AGES)
ASSESSMENT_2014 = _table("assessment_2014_series.csv")
AGES_2013 = _columns("age_comp_2013.csv")
MATURITY = _columns("maturity.csv")["female_mature"]
IN_GOOD_REGIME = (_YEARS < 1947) | ((_YEARS >= 1978) & (_YEARS <= 2006)) | (_YEARS >= 2014)


def _catches() -> Floats:
    """After 2013 only some totals are known, and the rest is filled in by the allocation rules."""
    table = _table("mortality_by_sector.csv")
    catches = np.nan_to_num(np.column_stack([table.series(fleet, YEARS) for fleet in FLEETS]))
    _, last_discard, last_bycatch, _, _ = catches[YEARS.index(2013)]
    discard_ratio = last_discard / catches[YEARS.index(2013), 0]
    for year, total in {2014: 42.0, 2015: 42.0, 2016: 41.9, 2017: 42.4, 2018: 42.4}.items():
        bycatch = np.interp(year, (2013, 2017), (last_bycatch, BYCATCH_2017))
        commercial = (total * (1 - RECREATIONAL_SHARE) - bycatch - SUBSISTENCE) / (
            1 + discard_ratio
        )
        catches[YEARS.index(year)] = (
            commercial,
            commercial * discard_ratio,
            bycatch,
            RECREATIONAL_SHARE * total,
            SUBSISTENCE,
        )
    return catches.round(3)


def _weights() -> Floats:
    """Scale the 1935 pattern by the weight of females at 12 until 1996; then join the four years.

    The historical weights below age 8 are filler, so those of 1997 are scaled instead.
    """
    historical, recent = (
        _columns("weight_at_age_historical.csv"),
        _columns("weight_at_age_recent.csv"),
    )
    series = _table("weight_female_age12_by_year.csv")
    at_12 = np.interp(_YEARS, series.years, series.values[:, 0])[:, None]
    known = (1997, 2002, 2008, 2014)
    by_sex = []
    for sex in "FM":
        young, old = (
            recent[f"{sex}1997"] / recent["F1997"][12],
            historical[f"{sex}1935"] / historical["F1935"][12],
        )
        lately = np.column_stack(
            [
                np.interp(_YEARS, known, [recent[f"{sex}{year}"][age] for year in known])
                for age in AGES
            ]
        )
        by_sex.append(
            np.where(_YEARS[:, None] < known[0], at_12 * np.where(_AGES < 8, young, old), lately)
        )
    return np.hstack(by_sex).round(3)


CATCHES, WEIGHT = _catches(), _weights()
_SHIFT_WEIGHT = WEIGHT[:, COLUMNS.index(SHIFT_COLUMN)]
REFERENCE_WEIGHT = float(_SHIFT_WEIGHT[-1])
PAST_SHIFT = np.clip(
    -YEARS_PER_DOUBLING * np.log2(_SHIFT_WEIGHT / REFERENCE_WEIGHT), -LARGEST_SHIFT, LARGEST_SHIFT
)


def rising(peak: Floats | float, log_width: float) -> Floats:
    """The ascending limb of Stock Synthesis's double normal; age is the second-last axis."""
    limb: Floats = np.exp(-(np.minimum(_AGES[:, None] - peak, 0) ** 2) / np.exp(log_width))
    return limb


def _double_normal(peak: float, top: float, rise: float, fall: float, final: float) -> Floats:
    """Stock Synthesis's pattern 20 without its smooth joins, and with no fish below age 3."""
    plateau_end = peak + 1 + (0.99 * AGES[-1] - peak - 1) / (1 + np.exp(-top))
    falling = np.exp(-(np.maximum(_AGES - plateau_end, 0) ** 2) / np.exp(fall))
    falling = 1 + (1 / (1 + np.exp(-final)) - 1) * (falling - 1) / (falling[-1] - 1)
    curve: Floats = rising(peak, rise)[:, 0] * falling * (_AGES >= 3)
    return curve.round(5)


# IPHC's 2015 short coastwide model. The discards' and the survey's are only its starting values.
_RECREATIONAL = np.tile(_double_normal(8.485, -4, 1.6645, 1.40205, 0.2571), 2)
FIXED_SELECTIVITY = {
    "discard": np.r_[0.8 * _double_normal(11, -2, 1, 3, 4), _double_normal(12, -2, 2, 3, 4)],
    "bycatch": np.tile(_double_normal(3.6354, -4, 0, 2.5805, -0.2808), 2),
    "recreational": _RECREATIONAL,
    "subsistence": _RECREATIONAL,
}
SURVEY_SELECTIVITY = np.r_[rising(12, 2.9)[:, 0], 0.8 * rising(14, 2.9)[:, 0]]
