"""Adding labels to exported data that names its statistics, quantities or objectives."""

from collections.abc import Sequence
from typing import TypeVar

from simcore.language import tr
from simcore.study.study import Study

_Cell = TypeVar("_Cell")


def with_labels(study: Study, rows: Sequence[Sequence[_Cell]]) -> list[Sequence[_Cell | str]]:
    """Put a column of labels after the others, so that a program finds those where they were."""
    titles: dict[object, str] = {each.name: each.title for each in study.quantities}
    known: dict[object, dict[object, str]] = {
        "statistic": {each.name: tr(each.label) for each in study.statistics},
        "objective": {each.name: tr(each.label) for each in study.objectives},
        "quantity": titles,
        "index": titles,
    }
    for place, heading in enumerate(rows[0] if rows else ()):
        labels = known.get(heading, {})
        found = [labels.get(row[place], "") if len(row) == len(rows[0]) else "" for row in rows[1:]]
        if any(found):
            labelled = zip(rows, ["label", *found], strict=True)
            return [[*row, label] if label else row for row, label in labelled]
    return list(rows)
