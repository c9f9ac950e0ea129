"""Bringing the `study.toml` of an earlier format up to date, before it is validated."""

from collections.abc import Iterator
from typing import Any

from simcore.study.quantities import SPAWNING_BIOMASS, STATUS
from simcore.study.reference_points import DYNAMIC_B0

Document = dict[str, Any]
_AN_EXAMPLE = ("An example: replace it", "Un exemple\u00a0: remplacez-le")


def _tables(value: object, *path: str) -> Iterator[Document]:
    """Yield the tables at `path`, through any lists. What is malformed is left to validation."""
    if isinstance(value, list):
        for item in value:
            yield from _tables(item, *path)
    elif isinstance(value, dict):
        yield from _tables(value.get(path[0]), *path[1:]) if path else [value]


def _force_poor_recruitment(document: Document) -> None:
    """Format 1 always forced poor recruitment, which could rescue a collapsed stock.

    That is how the published evaluations defined it, so a study built on one keeps it.
    """
    inputs = _tables(document, "operating_models", "provenance")
    if any(entry.get("status") == "published" for entry in inputs):
        for poor in (
            *_tables(document, "stresses", "poor_recruitment"),
            *_tables(document, "operating_models", "recruitment", "poor"),
        ):
            poor.setdefault("forced", True)


def _drop_line(document: Document, line: Document) -> None:
    for display in _tables(document, "display"):
        if isinstance(lines := display.get("lines"), list):
            display["lines"] = [each for each in lines if each is not line]


def _name_the_limit(document: Document) -> None:
    """Format 1 took the plotted line that was called a limit as the stock's limit.

    It becomes a reference point, which is plotted in its place.
    A package whose scientist did not choose that line has no limit.
    """
    if any("limit" not in each for each in _tables(document, "briefing")):
        return
    levels = {STATUS: {"basis": DYNAMIC_B0}, SPAWNING_BIOMASS: {"quantity": SPAWNING_BIOMASS}}
    for line in list(_tables(document, "display", "lines")):
        level, value = levels.get(str(line.get("quantity"))), line.get("value")
        is_limit = "limit" in str(line.get("label")).lower() and "reference" not in line
        if level and is_limit and isinstance(value, int | float) and value > 0:
            point = {"name": "Blim", "role": "limit", "value": value, **level}
            if document.setdefault("reference_points", [point]) == [point]:
                _drop_line(document, line)


def _mark_examples(document: Document) -> None:
    """Format 1 told an import's example objectives from agreed ones only by their description."""
    for objective in _tables(document, "objectives"):
        if str(objective.get("description")).startswith(_AN_EXAMPLE):
            objective.setdefault("standing", "example")


def migrate(document: Document, version: int) -> None:
    if version == 1:
        _force_poor_recruitment(document)
        _name_the_limit(document)
        _mark_examples(document)
