"""`mse tune`."""

import json
import math
import sys
from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from simcore import scripting
from simcore.cli.options import AsJson, Replicates, Seed, StudyArgument
from simcore.formats.study_file import load_study, save_study
from simcore.study.base import find
from simcore.study.performance import Objective
from simcore.tuning.record import tuned_procedure
from simcore.tuning.to_objective import ObjectiveTuning
from simcore.tuning.to_target import Tuning
from simcore.tuning.trials import Measure


def _record(tuning: Tuning) -> dict[str, object]:
    """JSON has no infinity, so a year that never comes, or an open end, is null."""
    return {
        key: None if isinstance(value, float) and not math.isfinite(value) else value
        for key, value in asdict(tuning).items()
    } | {"verdict": tuning.verdict}


def _figure(value: float) -> str:
    return f"{value:.4g}" if math.isfinite(value) else "none"


def _print(tunings: list[Tuning], as_json: bool) -> None:
    if as_json:
        records = [_record(each) for each in tunings]
        print(json.dumps(records[0] if len(records) == 1 else records, indent=2))
        return
    for each in tunings:
        goal = f"for a target of {each.target:g}"
        if isinstance(each, ObjectiveTuning):
            goal = f"for a threshold of {each.target:g}, with a mean catch of {each.catch:.6g}"
        print(
            f"{each.procedure}: {each.parameter} = {each.value:g} gives {_figure(each.achieved)} "
            f"{goal} ({each.verdict}); on fresh draws, {_figure(each.fresh)}"
        )


def tune(
    study: StudyArgument,
    cmp: Annotated[
        list[str], typer.Option(metavar="NAME", help="A procedure; several are each tuned.")
    ],
    parameter: Annotated[str, typer.Option(metavar="P")],
    statistic: Annotated[str | None, typer.Option(metavar="ID")] = None,
    target: Annotated[float | None, typer.Option(metavar="X")] = None,
    summary: Annotated[
        str | None,
        typer.Option(help="A percentile such as p25, or mean. Default: p50, or mean for a risk."),
    ] = None,
    objective: Annotated[
        str | None,
        typer.Option(
            metavar="NAME",
            help="In place of a target, find the highest catch that clearly meets this.",
        ),
    ] = None,
    om: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME", help="Models or sets to pool. Default: the reference set."),
    ] = None,
    replicates: Replicates = None,
    seed: Seed = None,
    out: Annotated[
        Path | None,
        typer.Option(metavar="STUDY", help="Save the study with the values and what they aim at."),
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Find the value of a parameter that brings a statistic to a target, or meets an objective."""
    opened = load_study(study)
    tunings = [
        scripting.tune(
            opened,
            cmp=name,
            parameter=parameter,
            statistic=statistic,
            target=target,
            summary=summary,
            objective=objective,
            oms=om,
            replicates=replicates,
            seed=seed,
        )
        for name in cmp
    ]
    # The answer comes first, so that it is not lost if the study cannot be saved.
    _print(tunings, as_json)
    if out:
        aim: Objective | Measure = (
            scripting.measure_of(opened, statistic, summary)
            if statistic
            else find("objective", objective or "", opened.objectives)
        )
        on = scripting.on_pool(opened, om, replicates, seed)
        found = {each.procedure: tuned_procedure(on, each, aim) for each in tunings if each.reached}
        procedures = [found.get(each.name, each) for each in opened.procedures]
        save_study(opened.replace(procedures=procedures), out)
        for name in (name for name in cmp if name not in found):
            print(f"Warning: {name} misses the target, and is saved as it was", file=sys.stderr)
