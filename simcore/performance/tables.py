"""Results tables: statistics down the side, and procedures or operating models across."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from simcore.arrays import Floats
from simcore.language import tr
from simcore.performance.evaluation import Evaluation
from simcore.performance.intervals import Interval
from simcore.performance.summaries import MEAN, MEDIAN, interval_columns
from simcore.study.management import shown_name
from simcore.study.performance import Statistic
from simcore.study.wording import formula_of


@dataclass(frozen=True)
class Cell:
    """A figure is None where it does not apply, or no replicate has a value."""

    centre: float | None
    lower: float | None = None
    upper: float | None = None
    difference: float | None = None
    """Percent by which the centre differs from the baseline's, unless that is absent or 0."""
    error: Interval | None = None
    """The centre's Monte Carlo interval, where the outcome has one."""


@dataclass(frozen=True)
class Row:
    name: str
    label: str
    help: tuple[str, ...]
    decimals: int
    has_objective: bool
    cells: tuple[Cell, ...]
    is_share: bool = False
    """The cells hold fractions, to be shown as percentages."""
    never: str = ""
    """In a row of calendar years, what a cell with no centre means."""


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
            return tr("Procedures under {}").format(pool)
        return tr("{} under each operating model of {}").format(shown_name(self.procedure), pool)


def percent_decimals(decimals: int) -> int:
    """Return the decimals of a share as a percentage. With none, 5.4% would pass for 5%."""
    return max(decimals - 2, 1)


def ranks_of(centres: Sequence[float | None], highest_first: bool) -> list[float]:
    """Rank from 1. Ties share the mean of their ranks, and what has no value comes last."""
    values = [math.inf if each is None else -each if highest_first else each for each in centres]
    return [
        sum(other < value for other in values) + (values.count(value) + 1) / 2 for value in values
    ]


def _ranking(row: Row, best: str) -> Row:
    ranks = ranks_of([cell.centre for cell in row.cells], best == "highest")
    explanation = (
        tr("1 is the procedure with the highest value.")
        if best == "highest"
        else tr("1 is the procedure with the lowest value."),
    )
    decimals = int(any(rank % 1 for rank in ranks))
    return Row(
        f"rank_{row.name}",
        tr("{}, ranked").format(row.label),
        explanation,
        decimals,
        False,
        tuple(map(Cell, ranks)),
    )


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

    def row(statistic: Statistic) -> Row:
        position, is_mean = positions[statistic.name], statistic.headline == "mean"
        wanted = [MEAN] if is_mean else [MEDIAN, lower, upper]
        base = 0.0 if baseline is None else float(columns[baseline][position, wanted[0]])
        base = 0.0 if statistic.is_year else base  # a percentage of a date means nothing
        cells = []
        for name, summaries in columns.items():
            errors = evaluation.outcomes[name].errors if procedure is None else {}
            figures = summaries[position, wanted].tolist()
            difference = 100 * (figures[0] - base) / abs(base) if abs(base) > 0 else None
            cell = (
                Cell(None)
                if math.isnan(figures[0])
                else replace(Cell(*figures), difference=difference)
            )
            cells.append(replace(cell, error=errors.get(statistic.name)))
        explanation = (tr(statistic.description), formula_of(study, statistic))
        return Row(
            statistic.name,
            tr(statistic.label),
            explanation,
            statistic.decimals,
            statistic.name in judged,
            tuple(cells),
            statistic.is_share,
            statistic.never_text if statistic.is_year else "",
        )

    chosen = [study.statistics[positions[name]] for name in statistics]
    rows = [row(statistic) for statistic in chosen]
    if procedure is None:
        rows += [
            _ranking(each, item.best)
            for each, item in zip(list(rows), chosen, strict=True)
            if item.best
        ]
    return ResultTable(evaluation, procedure, tuple(columns), tuple(rows), interval, baseline)
