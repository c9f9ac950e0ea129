"""Bring resources/translations up to date with the program and the bundled studies.

Run it with .venv's Python. Translate what it lists in Qt Linguist, and run it again.
"""

import json
import subprocess
import sys
import tempfile
import xml.etree.ElementTree as ElementTree
from collections.abc import Iterator, Mapping
from pathlib import Path

import PySide6

from simcore import load_study
from simcore.formats.study_file import bundled_studies
from simcore.study.base import Spec
from simcore.study.grids import ProcedureGrid
from simcore.study.performance import StatisticGroup

ROOT = Path(__file__).resolve().parents[1]
CATALOGUE = ROOT / "resources" / "translations" / "fr.ts"
_SHOWN = {
    "title",
    "label",
    "labels",
    "notes",
    "tests",
    "description",
    "notice",
    "input",
    "detail",
    "sources",
    "unit",
    "numbers",
}


def _texts(value: object, shown: bool) -> Iterator[str]:
    if isinstance(value, str) and shown and value:
        yield value
    elif isinstance(value, Spec):
        is_heading = isinstance(value, StatisticGroup | ProcedureGrid)
        for name, part in value:
            yield from _texts(part, name in _SHOWN or (name == "name" and is_heading))
    elif isinstance(value, tuple | Mapping):
        for part in value.values() if isinstance(value, Mapping) else value:
            yield from _texts(part, shown)


def study_texts() -> list[str]:
    """Return what the bundled studies show. The names of models and procedures stay."""
    return list(
        dict.fromkeys(
            text for name in bundled_studies() for text in _texts(load_study(name), False)
        )
    )


def qt_tool(name: str, *arguments: str | Path) -> None:
    subprocess.run([Path(PySide6.__file__).parent / name, "-silent", *arguments], check=True)


def update(catalogue: Path) -> list[str]:
    """Add new texts, drop those no longer used, compile, and return what has no translation."""
    with tempfile.TemporaryDirectory() as folder:
        studies = Path(folder) / "studies.py"
        calls = [f"tr({json.dumps(text, ensure_ascii=False)})\n" for text in study_texts()]
        studies.write_text("".join(calls), "utf-8")
        sources = [
            path for part in ("guiapp", "simcore") for path in sorted((ROOT / part).rglob("*.py"))
        ]
        (listing := Path(folder) / "sources").write_text(
            "\n".join(map(str, [*sources, studies])), "utf-8"
        )
        options = (
            "-no-obsolete",
            "-locations",
            "none",
            "-disable-heuristic",
            "similartext",
            "-target-language",
            catalogue.stem,
        )
        qt_tool("lupdate", f"@{listing}", *options, "-ts", catalogue)
    qt_tool("lrelease", catalogue, "-qm", catalogue.with_suffix(".qm"))
    return [
        message.findtext("source", "")
        for message in ElementTree.parse(catalogue).iter("message")
        if not message.findtext("translation") or message.find("translation[@type]") is not None
    ]


if __name__ == "__main__":
    missing = update(CATALOGUE)
    print(*missing, f"{len(missing)} texts have no translation.", sep="\n")
    sys.exit(bool(missing))
