"""Exceptional circumstances: real observations that the projections did not allow for."""

from dataclasses import dataclass

import numpy as np

from simcore.advice.new_data import NewData
from simcore.arrays import Floats
from simcore.procedures.evidence import MEAN_LENGTH
from simcore.progress import Progress, unwatched
from simcore.projection.runner import Runner
from simcore.statistics.summaries import interval_columns, summarise
from simcore.study.management import Procedure
from simcore.study.study import Study
from simcore.study.table import Table

SPANS = (1, 2, 3)
"""The numbers of years that are averaged."""


@dataclass(frozen=True)
class Flag:
    quantity: str
    years_averaged: int
    year: int
    observed: float
    lower: float
    upper: float

    @property
    def outside(self) -> bool:
        return not self.lower <= self.observed <= self.upper


@dataclass(frozen=True)
class DataCheck:
    """One quantity, as a geometric mean over some years, against its projection."""

    quantity: str
    years_averaged: int
    years: range
    summaries: Floats
    """`(year, summary)`"""
    observed: Floats
    """NaN in the years with nothing new to check."""

    def flags(self, interval: int) -> list[Flag]:
        ends = self.summaries[:, list(interval_columns(interval))].tolist()
        return [
            Flag(self.quantity, self.years_averaged, year, float(value), *bounds)
            for year, value, bounds in zip(self.years, self.observed, ends, strict=True)
            if not np.isnan(value + bounds[0])
        ]


def _running_mean(values: Floats, years: int) -> Floats:
    """Drop the `SPANS[-1] - 1` years that lead in, and average each year with those before."""
    lead = SPANS[-1] - 1
    product: Floats = np.prod(
        [values[lead - back : len(values) - back] for back in range(years)], axis=0
    )
    return product ** (1 / years)


def check_circumstances(
    study: Study, procedure: Procedure, table: Table, progress: Progress = unwatched
) -> list[DataCheck]:
    """Project the ticked models as they were before `table`, and set its data beside them."""
    data, tracked, run = (
        NewData.checked(study, table),
        study.replace(tracks_mean_age=True),
        study.run,
    )
    names = [
        name
        for name in (*(index.name for index in study.indices), *study.mean_ages, MEAN_LENGTH)
        if data.last_year_of([name])
    ]
    if not names:
        return []
    projection = Runner().project(
        tracked, run.selection, procedure, run.replicates, run.seed, lambda _: progress(None)
    )
    years = study.projected_years
    reach = range(years.start - SPANS[-1] + 1, years.stop)
    checks = []
    for name in names:
        in_study = name in study.observations.columns
        known = study.observations.series(name, reach) if in_study else np.full(len(reach), np.nan)
        observed = np.where(np.isnan(known), data.series(name, reach), known)
        # A mean that reaches back before the projection has the same real years on both sides.
        projected = projection.projected[name]
        before = observed[: -len(years), None, None] * np.ones_like(projected[0])
        simulated = np.concatenate([before, projected])
        for span in SPANS:
            summaries = summarise(_running_mean(simulated, span), projection.shares)
            new = np.where(np.isnan(known[-len(years) :]), _running_mean(observed, span), np.nan)
            checks.append(DataCheck(name, span, years, summaries, new))
    return checks
