"""Opening and saving a study: `study.toml` and its tables, in a folder or an `.mse` archive."""

import tomllib
import zipfile
from collections.abc import Callable
from functools import cache
from pathlib import Path, PurePosixPath
from typing import Any

from pydantic import ValidationError

from simcore.errors import InputError
from simcore.formats.atomic import make_folder, write_atomically
from simcore.formats.containers import (
    MANIFEST,
    ReadFile,
    archive_reader,
    check_inside,
    check_sizes,
    folder_reader,
    zipped,
)
from simcore.formats.draw_list_file import read_draw_list
from simcore.formats.draws_file import SUFFIX as DRAWS_SUFFIX
from simcore.formats.migrations import migrate
from simcore.formats.model_entries import whole_models, written_models
from simcore.formats.study_text import plain, toml_text, without_defaults
from simcore.formats.table_file import read_draws, read_table, write_table
from simcore.formats.text import decode
from simcore.language import tr
from simcore.shipped import resource_folder
from simcore.study.base import Spec, explain, within
from simcore.study.draw_list import DrawList
from simcore.study.grids import ProcedureGrid, condense, expand
from simcore.study.management import Procedure
from simcore.study.study import Study
from simcore.study.table import AnyTable, DrawTable, Table

FORMAT_VERSION = 2
ARCHIVE_SUFFIX = ".mse"
_READERS: dict[type, Callable[[bytes, str], AnyTable]] = {
    Table: read_table,
    DrawTable: read_draws,
    DrawList: read_draw_list,
}


def bundled_studies() -> dict[str, Path]:
    """Return the folder of each study that ships with the application, by name."""
    manifests = sorted((resource_folder() / "studies").glob(f"*/{MANIFEST}"))
    return {manifest.parent.name: manifest.parent for manifest in manifests}


def default_study() -> str:
    """Name the bundled study that a first start opens."""
    return (resource_folder() / "studies" / "default.txt").read_text("utf-8").strip()


def bundled_title(name: str) -> str:
    """Read a bundled study's title without opening its tables."""
    return str(tomllib.loads((bundled_studies()[name] / MANIFEST).read_text("utf-8"))["title"])


class _WrittenProcedures(Spec):
    grids: tuple[ProcedureGrid, ...] = ()
    procedures: tuple[Procedure, ...] = ()
    procedure_order: tuple[str, ...] | None = None


def _all_procedures(document: dict[str, Any]) -> tuple[Procedure, ...]:
    parts = {key: document[key] for key in _WrittenProcedures.model_fields if key in document}
    written = _WrittenProcedures.model_validate(parts)
    document.pop("procedure_order", None)
    with within(MANIFEST):
        return expand(written.grids, written.procedures, written.procedure_order)


def _parse(read: ReadFile) -> Study:
    try:
        document = tomllib.loads(decode(read(MANIFEST), MANIFEST))
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        raise InputError(tr("{} is not valid TOML: {}").format(MANIFEST, error)) from error
    version = document.pop("format_version", None)
    if type(version) is not int or version < 1:
        raise InputError(
            tr("{} must begin with format_version = {}").format(MANIFEST, FORMAT_VERSION)
        )
    if version > FORMAT_VERSION:
        raise InputError(
            tr(
                "it was saved by a newer MSE Workbench (format {}; this one reads up to {}). "
                "Update the application to open it"
            ).format(version, FORMAT_VERSION)
        )
    migrate(document, version)
    table = cache(lambda name, kind: _READERS[kind](read(name), name))
    try:
        document["procedures"] = _all_procedures(document)
        context = {"read_table": table}
        with within(MANIFEST):
            models = whole_models(document.get("operating_models"), context)
        return Study.model_validate(document | models, context=context)
    except ValidationError as error:
        raise InputError(f"{MANIFEST}: {explain(error, document)}") from error


def load_study(source: str | Path) -> Study:
    """Open an `.mse` file, a study folder or its `study.toml`, or a bundled study by name.

    A string that is a bundled study's name means that study; a `Path` is always a path.
    """
    bundled = bundled_studies()
    path = bundled[source] if isinstance(source, str) and source in bundled else Path(source)
    try:
        if path.is_dir():
            return _parse(folder_reader(path))
        if not path.exists():
            raise InputError(
                tr("there is no such file or folder (the bundled studies are {})").format(
                    ", ".join(bundled)
                )
            )
        if path.name == MANIFEST:
            return _parse(folder_reader(path.parent))
        with archive_reader(path) as read:
            return _parse(read)
    except InputError as error:
        raise InputError(f"{source}: {error}") from error
    except OSError as error:
        raise InputError(
            tr("{}: cannot be read: {}").format(source, error.strerror or error)
        ) from error


def _file_name(table: AnyTable) -> str:
    check_inside(table.name)
    if isinstance(table, Table):
        return table.name
    return table.name.removesuffix(".csv").removesuffix(DRAWS_SUFFIX) + DRAWS_SUFFIX


def _serialise(
    study: Study, is_free: Callable[[AnyTable], bool]
) -> tuple[bytes, dict[str, AnyTable]]:
    """Return the manifest and the tables by file name, renaming any whose name is taken."""
    tables: dict[str, AnyTable] = {}
    names: dict[tuple[str, AnyTable], str] = {}

    def name_table(table: AnyTable) -> str:
        if (table.name, table) not in names:
            path = PurePosixPath(_file_name(table))
            taken = {name.lower() for name in (MANIFEST, *tables)}
            if str(path).lower() in taken or not is_free(table):
                suffix = ".csv" if isinstance(table, Table) else DRAWS_SUFFIX
                path = path.with_name(f"{path.stem}-{table.digest[:12]}{suffix}")
            names[table.name, table] = str(path)
            tables[str(path)] = table
        return names[table.name, table]

    procedures, order = condense(study.grids, study.procedures)
    settings = without_defaults(study) | {
        "procedures": procedures,
        "operating_models": written_models(study.operating_models),
    }
    if order is not None:
        settings["procedure_order"] = order
    manifest = toml_text({"format_version": FORMAT_VERSION, **plain(settings, name_table)})
    return manifest.encode(), tables


def _save_folder(study: Study, folder: Path) -> None:
    """No table is overwritten and the manifest goes last, so the old study holds until then."""
    read = folder_reader(folder)

    def is_free(table: AnyTable) -> bool:
        name = _file_name(table)
        try:
            return not (folder / name).exists() or _READERS[type(table)](read(name), "") == table
        except InputError:
            return False

    manifest, tables = _serialise(study, is_free)
    files = {
        folder / name: write_table(table)
        for name, table in tables.items()
        if name != _file_name(table) or not (folder / name).exists()
    }
    files[folder / MANIFEST] = manifest
    check_sizes({path.name: contents for path, contents in files.items()})
    for path in files:
        make_folder(path.parent)
    write_atomically(files)


def save_study(study: Study, destination: str | Path) -> None:
    """Save as one archive if `destination` ends in `.mse` or is one, and otherwise as a folder."""
    path = Path(destination)
    if path.name == MANIFEST:
        _save_folder(study, path.parent)
    elif zipfile.is_zipfile(path) or (path.suffix.lower() == ARCHIVE_SUFFIX and not path.is_dir()):
        manifest, tables = _serialise(study, is_free=lambda _: True)
        files = {MANIFEST: manifest} | {name: write_table(item) for name, item in tables.items()}
        check_sizes(files)
        write_atomically({path: zipped(files)})
    else:
        _save_folder(study, path)
