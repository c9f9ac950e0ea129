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
from simcore.statistics.pools import evaluate_pools
from simcore.study.briefed import is_package
from simcore.study.names import introduce
from simcore.study.study_parts import AS_SAVED


class LanguageCode(StrEnum):
    ENGLISH = "en"
    FRENCH = "fr"


@cli.app.command()
def report(
    study: StudyArgument,
    out: Annotated[Path, typer.Option(metavar="FILE", help="A .pdf, .docx or .html file.")],
    om: Models = None,
    cmp: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="A procedure. Default: those ticked.")
    ] = None,
    replicates: Replicates = None,
    seed: Seed = None,
    language: Annotated[LanguageCode, typer.Option(help="Of the report.")] = LanguageCode.ENGLISH,
    author: Annotated[
        str | None, typer.Option(metavar="NAME", help="Default: the briefing's author, if any.")
    ] = None,
) -> None:
    """Write a paper for the meeting: the findings on two pages, and then appendices."""
    if out.suffix.lower() not in (".pdf", ".docx", ".html", ".htm"):
        raise InputError(f"--out {out}: the name must end in .pdf, .docx or .html")
    opened = load_study(study)
    names = [opened.procedure(name).name for name in dict.fromkeys(cmp or opened.run.procedures)]
    if not names:
        raise InputError("no procedure is ticked in this study; name one with --cmp")
    ticked = opened.replace(run=opened.run.replace(procedures=names))
    pools = {
        name: scripting.on_pool(ticked, name, replicates, seed)
        for name in om or [AS_SAVED if is_package(opened) else opened.reference_set]
    }
    # On Windows and macOS, Qt finds the system's fonts only through the native platform.
    if sys.platform == "linux":
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
    try:
        from PySide6.QtWidgets import QApplication
    except ImportError as error:
        raise InputError(f"a report is drawn by Qt, which could not be loaded: {error}") from error
    from guiapp.report.document import report as contents
    from guiapp.report.material import gather
    from guiapp.state.language import set_language

    application = QApplication.instance() or QApplication(sys.argv[:1])
    application.setApplicationName("MSE Workbench")
    set_language(language)
    introduce(opened)
    selections = {name: each.run.selection for name, each in pools.items()}
    material = gather(opened, evaluate_pools(next(iter(pools.values())), selections))
    write_atomically({out: contents(material, out.suffix, author)})
    print(f"Wrote {out}")


def main(arguments: list[str] | None = None) -> None:
    cli.main(arguments)
