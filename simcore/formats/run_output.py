"""The files that `mse run` writes."""

import json
import math
from collections.abc import Iterator, Mapping
from functools import lru_cache
from itertools import compress
from pathlib import Path
from typing import get_args

import numpy as np

from simcore.arrays import Floats
from simcore.formats.atomic import make_folder, write_atomically
from simcore.formats.text import delimited
from simcore.projection.points import agreed_value
from simcore.statistics.evaluation import Evaluation
from simcore.statistics.outcome import Outcome
from simcore.statistics.summaries import SUMMARIES
from simcore.study.performance import SummaryName
from simcore.study.study import Study
from simcore.version import VERSION

Rows = list[list[object]]
"""A header row, then data."""
Evaluations = Mapping[str, Evaluation]
"""By the name of the operating model or set."""

_EXPORTED: tuple[str, ...] = get_args(SummaryName)
_COLUMNS = [SUMMARIES.index(name) for name in _EXPORTED]
_TRAJECTORY_COLUMNS = ("om", "cmp", "quantity", "year", *_EXPORTED)


def _figures(summary: Floats) -> list[float | None]:
    """A statistic that no replicate has a value for is left blank."""
    return [None if math.isnan(value) else value for value in summary[_COLUMNS].tolist()]


def _each(evaluations: Evaluations) -> Iterator[tuple[str, str, Study, Outcome]]:
    for pool, evaluation in evaluations.items():
        for procedure, outcome in evaluation.outcomes.items():
            yield pool, procedure, evaluation.study, outcome


def statistic_rows(evaluations: Evaluations) -> Rows:
    rows: Rows = [["om", "cmp", "statistic", *_EXPORTED]]
    for pool, procedure, study, outcome in _each(evaluations):
        for statistic, summary in zip(study.statistics, outcome.statistics, strict=True):
            rows.append([pool, procedure, statistic.name, *_figures(summary)])
    return rows


def _trajectories(evaluations: Evaluations) -> Iterator[tuple[list[str], list[int], Floats]]:
    """Give each series' names, years and summaries. A year in which it is unknown is left out."""
    for pool, procedure, study, outcome in _each(evaluations):
        for (quantity, reference), envelope in outcome.envelopes.items():
            if reference is None:
                summaries = envelope.summaries[:, _COLUMNS]
                known = ~np.isnan(summaries.sum(axis=1))
                yield [pool, procedure, quantity], [*compress(study.years, known)], summaries[known]


def trajectory_rows(evaluations: Evaluations) -> Rows:
    rows: Rows = [[*_TRAJECTORY_COLUMNS]]
    for names, years, summaries in _trajectories(evaluations):
        rows += [[*names, year, *row] for year, row in zip(years, summaries.tolist(), strict=True)]
    return rows


def _trajectory_text(evaluations: Evaluations) -> str:
    """As `delimited(trajectory_rows(...))`, but faster, since most past rows are repeats."""

    @lru_cache(maxsize=10_000)
    def figures(row: tuple[float, ...]) -> str:
        return ",".join(map(repr, row))

    lines = [delimited([_TRAJECTORY_COLUMNS])]
    for names, years, summaries in _trajectories(evaluations):
        start = delimited([names]).removesuffix("\n")
        rows = map(figures, map(tuple, summaries.tolist()))
        lines += [f"{start},{year},{row}\n" for year, row in zip(years, rows, strict=True)]
    return "".join(lines)


def objective_rows(evaluations: Evaluations) -> Rows:
    goal_columns = ["statistic", "summary", "comparison", "threshold"]
    rows: Rows = [["om", "cmp", "objective", *goal_columns, "value", "lower", "upper", "verdict"]]
    for pool, procedure, _, outcome in _each(evaluations):
        for score in outcome.scores:
            goal = [getattr(score.objective, column) for column in ("name", *goal_columns)]
            figures = [score.value, score.lower, score.upper]
            rows.append([pool, procedure, *goal, *figures, score.verdict.value])
    return rows


def run_record(source: Study, evaluations: Evaluations, warnings: list[str]) -> dict[str, object]:
    """Describe a run of `source` well enough to repeat it and to judge its inputs."""
    first = next(iter(evaluations.values()))
    selections = {pool: item.study.run.selection for pool, item in evaluations.items()}
    models = dict.fromkeys(name for selection in selections.values() for name in selection.pooled)
    return {
        "version": VERSION,
        "numpy_version": np.__version__,
        "study": source.name,
        "study_hash": source.fingerprint(),
        "seed": first.study.run.seed,
        "replicates": first.replicates,
        "notice": source.notice,
        "cautions": source.cautions,
        "edits": [item.model_dump() for item in source.edits],
        "sources": source.sources,
        "operating_models": {pool: item.model_dump() for pool, item in selections.items()},
        "procedures": [
            first.study.procedure(name).model_dump(exclude={"colour"}, exclude_none=True)
            for name in first.outcomes
        ],
        "reference_points": [
            each.model_dump(exclude_none=True) | {"agreed": agreed_value(source, each.name)}
            for each in source.reference_points
        ],
        "fbar_ages": source.fbar_ages,
        "warnings": warnings,
        "inputs": {
            name: [item.model_dump() for item in source.operating_model(name).provenance]
            for name in models
        },
    }


def run_warnings(evaluations: Evaluations) -> list[str]:
    return [f"{pool}, {text}" for pool, item in evaluations.items() for text in item.warnings]


def write_run(source: Study, evaluations: Evaluations, warnings: list[str], folder: Path) -> None:
    record = json.dumps(run_record(source, evaluations, warnings), indent=2, ensure_ascii=False)
    texts = {
        "statistics.csv": delimited(statistic_rows(evaluations)),
        "trajectories.csv": _trajectory_text(evaluations),
        "objectives.csv": delimited(objective_rows(evaluations)),
        "run.json": record + "\n",
    }
    make_folder(folder)
    write_atomically({folder / name: text.encode() for name, text in texts.items()})
