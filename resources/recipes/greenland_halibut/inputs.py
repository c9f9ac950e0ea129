"""The published inputs, and the assumptions that stand in for unpublished ones."""

from dataclasses import dataclass
from functools import partial
from pathlib import Path

import numpy as np

from simcore.arrays import Floats
from simcore.conditioning.age_structured import dome
from simcore.study.table import Table

from ..common import rounded_table, source_table

SEED = 2010
YEARS = range(1975, 2010)
PROJECTION = (2009, 2031)
NATURAL_MORTALITY = 0.2
TAC = 16_000.0
OVERRUNS = (1.27, 1.22, 1.27, 1.42, 1.32)

_source = partial(source_table, Path(__file__).parent)
XSA_2007 = _source("xsa2007_summary.csv")
CATCHES = 1000 * _source("catch_total.csv").series("catch_kt", YEARS)
# Assumed: the last two overruns are those of 2007 and 2008. The fit needs a figure for 2009 too.
CATCHES[-3:] = TAC * np.array([*OVERRUNS[-2:], np.mean(OVERRUNS)])


@dataclass(frozen=True)
class SurveyInput:
    name: str
    label: str
    timing: float
    oldest: int
    """The last age with data."""
    peak: float
    """Assumed: the age that it sees best."""
    first_block: int
    observed: Floats

    def selectivity(self, ages: range) -> Floats:
        shape = dome(ages, np.array([[self.peak]]), np.array(2.5), np.array(2.5), np.array(0.2))
        return np.where(np.isin(ages, range(1, self.oldest + 1)), shape[0, :, 0], 0).round(4)


def _survey(column: str, last_year: int) -> Floats:
    values = _source("survey_biomass_kt.csv").series(column, YEARS).round(3)
    return np.where(np.isin(YEARS, range(1996, last_year + 1)), values, np.nan)


SURVEYS = (
    SurveyInput(
        "spring", "Canadian spring survey", 0.25, 8, 5, 1996, _survey("spring_3LNO_campelen", 2008)
    ),
    SurveyInput("summer", "EU summer survey", 0.5, 12, 6, 1995, np.full(len(YEARS), np.nan)),
    SurveyInput(
        "fall", "Canadian fall survey", 0.75, 13, 5, 1996, _survey("fall_2J3K_campelen", 2007)
    ),
)


def weights(ages: range) -> Table:
    """A zero at age 3 is a missing value, and takes the mean of that age since 1998."""
    table = _source("weight.csv")
    values = np.column_stack([np.zeros(len(table.years)), table.values])
    recent = values[table.years.index(1998) :, 3]
    values[values[:, 3] == 0, 3] = recent[recent > 0].mean().round(3)
    return rounded_table(f"weight_from_age_{ages[0]}.csv", table.years, ages, values[:, ages[0] :])


def maturity(ages: range) -> Table:
    table = _source("maturity.csv")
    return rounded_table(
        f"maturity_from_age_{ages[0]}.csv", table.years, ages, table.values[:, ages[0] :]
    )
