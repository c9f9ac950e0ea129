"""Running a study from Python."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from concurrent.futures import Executor
from pathlib import Path
from typing import TYPE_CHECKING

from simcore.errors import InputError, unknown_name
from simcore.formats import run_output
from simcore.formats.study_file import load_study
from simcore.language import tr
from simcore.procedures.estimators import ESTIMATORS
from simcore.statistics.pools import as_written, evaluate_pools
from simcore.study.idle import no_effect
from simcore.study.idle_parameters import idle_parameters
from simcore.study.management import ESTIMATOR, Procedure
from simcore.study.selection import RunSettings, Selection
from simcore.study.study import Study
from simcore.tuning import to_target as tuning
from simcore.tuning.to_objective import tune_to_objective
from simcore.tuning.trials import Measure

if TYPE_CHECKING:
    import pandas as pd

Settings = Mapping[str, float | str | None]


def _frame(rows: run_output.Rows) -> pd.DataFrame:
    import pandas as pd

    return pd.DataFrame(rows[1:], columns=rows[0])


class Results:
    """What `run` returns. The tables have the columns of the files that `write` makes."""

    def __init__(
        self, study: Study, evaluations: run_output.Evaluations, warnings: Sequence[str] = ()
    ) -> None:
        self._study, self._evaluations = study, evaluations
        self._warnings = tuple(warnings)

    @property
    def statistics(self) -> pd.DataFrame:
        return _frame(run_output.statistic_rows(self._evaluations))

    @property
    def trajectories(self) -> pd.DataFrame:
        return _frame(run_output.trajectory_rows(self._evaluations))

    @property
    def objectives(self) -> pd.DataFrame:
        return _frame(run_output.objective_rows(self._evaluations))

    @property
    def warnings(self) -> list[str]:
        """Settings that have no effect, and how often a procedure had to do without its data."""
        return [*self._warnings, *run_output.run_warnings(self._evaluations)]

    def write(self, folder: str | Path) -> None:
        """Write `statistics.csv`, `trajectories.csv`, `objectives.csv` and `run.json`."""
        run_output.write_run(self._study, self._evaluations, self.warnings, Path(folder))


def _names(names: str | Sequence[str] | None, default: Sequence[str]) -> tuple[str, ...]:
    return (names,) if isinstance(names, str) else tuple(dict.fromkeys(names or default))


def _number(name: str, value: float | str | None) -> float | None:
    try:
        return None if value is None else float(value)
    except (TypeError, ValueError) as error:
        text = tr("parameter {} must be a number, not {}")
        raise InputError(text.format(name, repr(value)[:60])) from error


def _with_parameters(
    study: Study, chosen: Sequence[Procedure], parameters: Settings
) -> tuple[Procedure, ...]:
    declared = {item.name: [each.name for each in study.parameters_of(item)] for item in chosen}
    known = dict.fromkeys(name for names in declared.values() for name in names)
    if any(item.estimates_by for item in chosen):
        known[ESTIMATOR] = None
    for name in parameters:
        if name == ESTIMATOR and name not in known:
            raise InputError(tr("none of the chosen procedures has an estimator to change"))
        if name not in known:
            raise unknown_name(tr("parameter"), name, known)

    def edited(item: Procedure) -> Procedure:
        own = [name for name in parameters if name in declared[item.name]]
        item = item.with_values({name: _number(name, parameters[name]) for name in own})
        if ESTIMATOR not in parameters or ESTIMATOR in own or not item.estimates_by:
            return item
        word = "off" if parameters[ESTIMATOR] is None else str(parameters[ESTIMATOR])
        if word not in ESTIMATORS:
            raise unknown_name(tr("estimator"), word, ESTIMATORS)
        return item.with_choices({ESTIMATOR: word})

    return tuple(map(edited, chosen))


def _unheeded(study: Study, parameters: Settings) -> list[str]:
    """Name the given values that do nothing, where a run would pass over the study's own."""
    warnings = []
    for name in (name for name, value in parameters.items() if value is not None):
        reasons = [
            idle_parameters(study, item).get(name)
            for item in study.procedures
            if name in item.parameters
        ]
        if all(reasons):
            warnings += [no_effect(name, why.reason) for why in reasons if why and why.quiet]
    return list(dict.fromkeys(warnings))


def _opened(study: Study | str | Path) -> Study:
    return study if isinstance(study, Study) else load_study(study)


def _settings(study: Study, replicates: int | None, seed: int | None) -> RunSettings:
    return study.run.replace(
        replicates=study.run.replicates if replicates is None else replicates,
        seed=study.run.seed if seed is None else seed,
    )


def _pool(study: Study, names: Sequence[str]) -> Selection:
    """Give each named model or set an equal share."""
    parts = [study.selection(name) for name in names]
    if len(parts) == 1:
        return parts[0]
    if len({part.stress for part in parts}) > 1:
        raise InputError(
            tr("{} cannot be pooled: their stresses differ").format(tr(" and ").join(names))
        )
    models = dict.fromkeys(name for part in parts for name in part.pooled)
    weights = {name: sum(part.pooled.get(name, 0) for part in parts) for name in models}
    return Selection(weights=weights, stress=parts[0].stress)


def run(
    study: Study | str | Path,
    *,
    oms: str | Sequence[str] | None = None,
    cmps: str | Sequence[str] | None = None,
    parameters: Settings | None = None,
    replicates: int | None = None,
    seed: int | None = None,
    workers: int | None = None,
    executor: Executor | None = None,
) -> Results:
    """Project procedures under operating models.

    Args:
        study: A study, or anything that `load_study` opens.
        oms: Operating models or sets; each gets its own rows. Default: the reference set.
        cmps: Procedures. Default: all of them.
        parameters: New values, for each chosen procedure that has the parameter. None switches
            an optional one off. `estimator` takes an estimator's name.
        replicates: For each operating model. Default: the study's.
        seed: Default: the study's.
        workers: The most cores to use. The results do not depend on it.
        executor: Does the work in their place, with the same results. It is left open.

    Raises:
        InputError: If a name is unknown or a value is impossible.
    """
    source = _opened(study)
    names = _names(cmps, [procedure.name for procedure in source.procedures])
    ran = source.replace(
        procedures=_with_parameters(source, list(map(source.procedure, names)), parameters or {}),
        run=_settings(source, replicates, seed).replace(procedures=names),
    )
    pools = {name: source.selection(name) for name in _names(oms, [source.reference_set])}
    evaluations = evaluate_pools(ran, pools, as_written, workers, executor)
    first = next(iter(evaluations.values())).study
    return Results(source, evaluations, _unheeded(first, parameters or {}))


def on_pool(
    source: Study, oms: str | Sequence[str] | None, replicates: int | None, seed: int | None
) -> Study:
    """Return the study with these models pooled and ticked. Default: the reference set."""
    selection = _pool(source, _names(oms, [source.reference_set]))
    return source.replace(run=_settings(source, replicates, seed).replace(selection=selection))


def measure_of(source: Study, statistic: str, summary: str | None) -> Measure:
    if summary is None:
        measured = source.statistic(statistic)
        summary = measured.headline if measured.conditions or measured.is_one_figure else "p50"
    return Measure(statistic, summary)


def tune(
    study: Study | str | Path,
    *,
    cmp: str,
    parameter: str,
    statistic: str | None = None,
    target: float | None = None,
    summary: str | None = None,
    objective: str | None = None,
    oms: str | Sequence[str] | None = None,
    replicates: int | None = None,
    seed: int | None = None,
) -> tuning.Tuning:
    """Find the value of `parameter` that brings a summary of a statistic to `target`.

    The summary is the median unless it is given, or the mean for a risk such as `risk3`. In place
    of those three, `objective` asks for the highest catch that clearly meets that objective.

    Several `oms` are pooled, with an equal share for each name. The result has `value`,
    `achieved`, `reached`, `fresh`, `lowest` and `highest`.
    """
    source = _opened(study)
    chosen, procedure = on_pool(source, oms, replicates, seed), source.procedure(cmp)
    if objective is not None and (statistic, target, summary) == (None, None, None):
        return tune_to_objective(chosen, procedure, parameter, objective)
    if objective is not None or statistic is None or target is None:
        raise InputError(tr("give either a statistic and a target, or an objective alone"))
    return tuning.tune(chosen, procedure, parameter, measure_of(source, statistic, summary), target)


def add_procedure(
    study: Study | str | Path, name: str, *, rule: str, parameters: Mapping[str, float]
) -> Study:
    """Return the study with one more procedure, ticked. `parameters` may include limits."""
    source = _opened(study)
    added = source.run.replace(procedures=(*source.run.procedures, name))
    procedure = Procedure.build(
        name=name, rule=rule, parameters=parameters, colour=source.unused_colour
    )
    return source.replace(procedures=(*source.procedures, procedure), run=added)
