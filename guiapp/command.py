"""The `mse` command: the core's commands, and `report`, which alone loads Qt, to draw with."""

import os
import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from simcore import InputError, cli, load_study, scripting
from simcore.cli.options import Models, Replicates, Seed, StudyArgument
from simcore.formats.atomic import write_atomically
from simcore.study.briefed import is_package
from simcore.study.names import introduce
from simcore.study.study import AS_SAVED


class Language(StrEnum):
    ENGLISH = "en"
    FRENCH = "fr"


@cli.app.command()
def report(
    study: StudyArgument,
    out: Annotated[Path, typer.Option(metavar="FILE", help="A .pdf or an .html file to write.")],
    om: Models = None,
    cmp: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="A procedure. Default: those ticked.")
    ] = None,
    replicates: Replicates = None,
    seed: Seed = None,
    language: Annotated[Language, typer.Option(help="Of the report.")] = Language.ENGLISH,
) -> None:
    """Write a report of the results, the rules and the models' assumptions."""
    if out.suffix.lower() not in (".pdf", ".html", ".htm"):
        raise InputError(f"--out {out}: the name must end in .pdf or .html")
    opened = load_study(study)
    evaluations = scripting.evaluate(
        opened,
        oms=om or [AS_SAVED] * is_package(opened),
        cmps=cmp or opened.run.procedures,
        replicates=replicates,
        seed=seed,
        relative=True,
    )
    # On Windows and macOS, Qt finds the system's fonts only through the native platform.
    if sys.platform == "linux":
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
    try:
        from PySide6.QtWidgets import QApplication
    except ImportError as error:
        raise InputError(f"a report is drawn by Qt, which could not be loaded: {error}") from error
    from guiapp.models.language import set_language
    from guiapp.report.document import report as contents

    application = QApplication.instance() or QApplication(sys.argv[:1])
    application.setApplicationName("MSE Workbench")
    set_language(language)
    introduce(opened)
    write_atomically({out: contents(opened, evaluations, out.suffix)})
    print(f"Wrote {out}")


def main(arguments: list[str] | None = None) -> None:
    cli.main(arguments)
