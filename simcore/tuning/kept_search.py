"""A search's trials in the form that a study keeps."""

import sys
from dataclasses import replace

import numpy as np

from simcore.arrays import Floats
from simcore.statistics.objectives import Score, Verdict
from simcore.statistics.summaries import SUMMARIES
from simcore.study.draw_list import DrawList
from simcore.study.management import Procedure
from simcore.study.notebook import KeptSearch, basis_of
from simcore.study.study import Study
from simcore.tuning.search import Exploration
from simcore.tuning.trials import Trial

_ENDLESS = sys.float_info.max
"""A CSV file of ours holds no infinity, which an interval or a year that never comes may be."""
_VERDICTS = (Verdict.NOT_MET, Verdict.TOO_CLOSE, Verdict.MET)
_OF_A_SCORE = ("value", "lower", "upper", "verdict")


def _basis(study: Study, procedure: Procedure, varied: list[str]) -> str:
    run = study.run
    return basis_of(study, procedure, varied, run.selection.fingerprint(), run.replicates, run.seed)


def _columns(study: Study, varied: list[str]) -> list[str]:
    return [
        *(f"parameter {name}" for name in varied),
        "median catch",
        *(f"objective {n} {part}" for n in range(len(study.objectives)) for part in _OF_A_SCORE),
        *(f"statistic {n} {each}" for n in range(len(study.statistics)) for each in SUMMARIES),
    ]


def kept(explored: Exploration) -> KeptSearch:
    study, varied = explored.study, list(explored.ranges)
    rows = [
        np.r_[
            [trial.procedure.parameters[name] for name in varied],
            trial.catch,
            np.ravel(
                [(s.value, s.lower, s.upper, _VERDICTS.index(s.verdict)) for s in trial.scores]
            ),
            trial.statistics.ravel(),
        ]
        for trial in (*explored.trials, *filter(None, [explored.best]))
    ]
    procedure = study.procedure(explored.procedure)
    return KeptSearch(
        procedure=procedure,
        ranges=explored.ranges,
        is_sweep=explored.is_sweep,
        trials=DrawList("trials.csv", _columns(study, varied), np.clip(rows, -_ENDLESS, _ENDLESS)),
        has_best=explored.best is not None,
        unconfirmed=tuple(each.name for each in explored.unconfirmed),
        basis=_basis(study, procedure, varied),
    )


def _trial(study: Study, search: KeptSearch, row: Floats) -> Trial:
    ends = np.cumsum([len(search.ranges), 1, len(_OF_A_SCORE) * len(study.objectives)])
    values, catch, scores, statistics = np.split(row, ends)
    return Trial(
        search.procedure.with_values(dict(zip(search.ranges, values.tolist(), strict=True))),
        statistics.reshape(-1, len(SUMMARIES)),
        tuple(
            Score(objective, value, lower, upper, _VERDICTS[(code >= 1) + (code >= 2)])
            for objective, (value, lower, upper, code) in zip(
                study.objectives, scores.reshape(-1, len(_OF_A_SCORE)).tolist(), strict=True
            )
        ),
        float(catch[0]),
    )


def recalled(search: KeptSearch, study: Study) -> Exploration | None:
    """Return the trials, or None if they would not come out the same in `study`."""
    source, varied = search.procedure, list(search.ranges)
    present = next((each for each in study.procedures if each.name == source.name), None)
    if _basis(study, present or source, varied) != search.basis:
        return None
    values = search.trials.values
    if search.trials.columns != tuple(_columns(study, varied)) or len(values) <= search.has_best:
        return None
    values = np.where(np.abs(values) == _ENDLESS, np.copysign(np.inf, values), values)
    trials = tuple(_trial(study, search, row) for row in values)
    explored = Exploration(
        study if present else study.replace(procedures=(*study.procedures, source)),
        source.name,
        search.ranges,
        trials,
        search.is_sweep,
        unconfirmed=tuple(each for each in study.objectives if each.name in search.unconfirmed),
    )
    return replace(explored, trials=trials[:-1], best=trials[-1]) if search.has_best else explored
