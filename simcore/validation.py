"""A bundled study's results beside those that its authors published."""

import csv
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from simcore.arrays import Floats
from simcore.projection.result import Projection
from simcore.statistics.measuring import measure
from simcore.statistics.pools import summarise_pools
from simcore.statistics.summaries import SUMMARIES
from simcore.study.study import Study

PUBLISHED_FILE = "published.csv"
ROLES = {
    "calibration": "inputs were fitted to this figure",
    "related": "not fitted, but from the same run as figures that were, so no independent test",
    "validation": "no input was fitted to this run",
    "excluded": "left out of the errors; the study's page in the manual says why",
}


@dataclass(frozen=True)
class PublishedFigure:
    table: str
    om: str
    cmp: str
    statistic: str
    summary: str
    value: float
    role: str
    """One of `ROLES`."""


@dataclass(frozen=True)
class Reproduced:
    published: PublishedFigure
    ours: float

    @property
    def error(self) -> float | None:
        """The difference as a share of the published value; None where that is zero."""
        value = self.published.value
        return (self.ours - value) / value if value else None


@dataclass(frozen=True)
class Agreement:
    cells: int
    mean_error: float
    within_ten_percent: float


def read_published(path: Path) -> list[PublishedFigure]:
    with path.open(encoding="utf-8", newline="") as file:
        return [
            PublishedFigure(
                row["table"],
                row["om"],
                row["cmp"],
                row["statistic"],
                row["summary"],
                float(row["value"]),
                row["role"],
            )
            for row in csv.DictReader(file)
        ]


def _statistics(study: Study, projection: Projection) -> Floats:
    return measure(study, projection, lambda: None, in_full=False).pooled


def compare(
    study: Study, figures: Sequence[PublishedFigure], replicates: int, seed: int
) -> list[Reproduced]:
    """Simulate every published figure."""
    rows = {statistic.name: row for row, statistic in enumerate(study.statistics)}
    pools = {name: study.selection(name) for name in dict.fromkeys(each.om for each in figures)}
    procedures = {name: [each.cmp for each in figures if each.om == name] for name in pools}
    settings = study.run.replace(replicates=replicates, seed=seed)
    found = summarise_pools(study.replace(run=settings), pools, procedures, _statistics)
    return [
        Reproduced(
            figure,
            float(
                found[figure.om, figure.cmp][
                    rows[figure.statistic], SUMMARIES.index(figure.summary)
                ]
            ),
        )
        for figure in figures
    ]


def agreement(comparisons: Iterable[Reproduced]) -> Agreement | None:
    """Summarise the size of the errors, or return None if no figure has one."""
    errors = [abs(item.error) for item in comparisons if item.error is not None]
    if not errors:
        return None
    close = sum(error <= 0.1 for error in errors)
    return Agreement(len(errors), sum(errors) / len(errors), close / len(errors))
