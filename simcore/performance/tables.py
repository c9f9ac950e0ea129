"""Results tables: statistics down the side, and procedures or operating models across."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from simcore.arrays import Floats
from simcore.performance.evaluation import Evaluation
from simcore.performance.summaries import MEDIAN, interval_columns
from simcore.study.performance import Statistic


@dataclass(frozen=True)
class Cell:
    median: float
    lower: float
    upper: float
    difference: float | None
    """Percent by which the median differs from the baseline's, unless that is absent or 0."""


@dataclass(frozen=True)
class Row:
    statistic: Statistic
    has_objective: bool
    cells: tuple[Cell, ...]


@dataclass(frozen=True)
class ResultTable:
    evaluation: Evaluation
    procedure: str | None
    """The procedure whose models are the columns; None when the columns are procedures."""
    columns: tuple[str, ...]
    rows: tuple[Row, ...]
    interval: int
    baseline: str | None

    @property
    def title(self) -> str:
        pool = self.evaluation.pool_name
        if self.procedure is None:
            return f"Procedures under {pool}"
        return f"{self.procedure} under each operating model of {pool}"


def result_table(
    evaluation: Evaluation,
    statistics: Sequence[str],
    interval: int,
    procedure: str | None = None,
    baseline: str | None = None,
) -> ResultTable:
    """Compare the procedures on the pool, or with `procedure`, the pool's models under that one."""
    study = evaluation.study
    columns: Mapping[str, Floats]
    if procedure is None:
        columns = {name: outcome.statistics for name, outcome in evaluation.outcomes.items()}
    else:
        columns = evaluation.outcomes[procedure].statistics_by_model
    baseline = baseline if baseline in columns else None
    lower, upper = interval_columns(interval)
    positions = {statistic.name: row for row, statistic in enumerate(study.statistics)}
    judged = {objective.statistic for objective in study.objectives}

    def row(name: str) -> Row:
        position = positions[name]
        base = 0.0 if baseline is None else float(columns[baseline][position, MEDIAN])
        cells = []
        for summaries in columns.values():
            median, low, high = summaries[position, [MEDIAN, lower, upper]].tolist()
            cells.append(
                Cell(median, low, high, 100 * (median - base) / abs(base) if base else None)
            )
        return Row(study.statistics[position], name in judged, tuple(cells))

    rows = tuple(map(row, statistics))
    return ResultTable(evaluation, procedure, tuple(columns), rows, interval, baseline)
