"""`mse run`."""

import logging
import sys
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import Executor
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

from simcore import scripting
from simcore.cli.options import Models, Replicates, Seed, StudyArgument
from simcore.errors import InputError
from simcore.formats.study_file import load_study
from simcore.projection import team
from simcore.study.management import ESTIMATOR
from simcore.study.study_parts import AS_SAVED


def _parse_setting(setting: str) -> tuple[str, float | str | None]:
    name, equals, value = (part.strip() for part in setting.rpartition("="))
    if not name or not equals:
        raise InputError(f"--set {setting}: write it as PARAM=VALUE")
    if value.lower() == "off":
        return name, None
    try:
        return name, float(value)
    except ValueError:
        if name == ESTIMATOR:
            return name, value
        raise InputError(f"--set {setting}: '{value}' is not a number") from None


@contextmanager
def _executor(scheduler: str | None) -> Iterator[Executor | None]:
    """Give a cluster's executor; or else none, and print how this computer shared the work."""
    if scheduler is not None:
        from simcore.cli.cluster import cluster_executor

        with cluster_executor(scheduler) as executor:
            yield executor
        return
    team.LOG.setLevel(logging.INFO)
    team.LOG.addHandler(printer := logging.StreamHandler(sys.stdout))
    try:
        yield None
    finally:
        team.LOG.removeHandler(printer)


def run(
    study: StudyArgument,
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder for the results.")],
    om: Models = None,
    cmp: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="A procedure. Default: all.")
    ] = None,
    settings: Annotated[
        list[str] | None,
        typer.Option(
            "--set",
            metavar="PARAM=VALUE",
            help="Change a parameter of the chosen procedures; 'off' removes a limit.",
        ),
    ] = None,
    replicates: Replicates = None,
    seed: Seed = None,
    workers: Annotated[
        int | None, typer.Option(metavar="N", help="Cores; the results do not depend on it.")
    ] = None,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="A Dask scheduler to do the work.")
    ] = None,
) -> None:
    """Project procedures under operating models, and write the results as CSV."""
    if out.is_file():
        raise InputError(f"--out {out}: this is a file, and a folder is needed")
    opened = load_study(study)
    given = [_parse_setting(each) for each in settings or []]
    parameters = dict(given)
    for name in (name for name, times in Counter(name for name, _ in given).items() if times > 1):
        print(f"mse: warning: --set gives {name} several values; the last is used", file=sys.stderr)
    with _executor(scheduler) as executor:
        results = scripting.run(
            opened,
            oms=om,
            cmps=cmp,
            parameters=parameters,
            replicates=replicates,
            seed=seed,
            workers=workers,
            executor=executor,
        )
    results.write(out)
    if not om and opened.run.selection != opened.selection(opened.reference_set):
        print(
            f"mse: note: this ran {opened.reference_set}; for the models, weights and stress "
            f"that the study has ticked, add --om {AS_SAVED}",
            file=sys.stderr,
        )
    for warning in results.warnings:
        print(f"mse: warning: {warning}", file=sys.stderr)
    print(f"Wrote statistics.csv, trajectories.csv, objectives.csv and run.json to {out}")
    if opened.notice:
        print(opened.notice)
