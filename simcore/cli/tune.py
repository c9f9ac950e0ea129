"""`mse tune`."""

import json
from dataclasses import asdict
from typing import Annotated

import typer

from simcore import scripting
from simcore.cli.options import AsJson, Replicates, Seed, StudyArgument
from simcore.formats.study_file import load_study


def tune(
    study: StudyArgument,
    cmp: Annotated[
        list[str], typer.Option(metavar="NAME", help="A procedure; several are each tuned.")
    ],
    parameter: Annotated[str, typer.Option(metavar="P")],
    statistic: Annotated[str, typer.Option(metavar="ID")],
    target: Annotated[float, typer.Option(metavar="X")],
    summary: Annotated[str, typer.Option(help="A percentile such as p25, or mean.")] = "p50",
    om: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME", help="Models or sets to pool. Default: the reference set."),
    ] = None,
    replicates: Replicates = None,
    seed: Seed = None,
    as_json: AsJson = False,
) -> None:
    """Find the value of a parameter that brings a statistic to a target."""
    opened = load_study(study)
    tunings = [
        scripting.tune(
            opened,
            cmp=name,
            parameter=parameter,
            statistic=statistic,
            target=target,
            summary=summary,
            oms=om,
            replicates=replicates,
            seed=seed,
        )
        for name in cmp
    ]
    if as_json:
        records = [asdict(each) | {"verdict": each.verdict} for each in tunings]
        print(json.dumps(records[0] if len(records) == 1 else records, indent=2))
        return
    for each in tunings:
        print(
            f"{each.procedure}: {parameter} = {each.value:g} gives {each.achieved:.4g} for a "
            "target "
            f"of {target:g} ({each.verdict}); on fresh draws, {each.fresh:.4g}"
        )
