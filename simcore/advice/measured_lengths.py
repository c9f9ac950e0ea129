"""Length frequencies, turned into the mean lengths that a rule reads."""

from typing import NamedTuple

import numpy as np

from simcore.errors import InputError
from simcore.language import tr
from simcore.procedures.evidence import MEAN_LENGTH
from simcore.study.base import span_text, within
from simcore.study.lengths import Frequencies, class_length
from simcore.study.study import Study
from simcore.study.table import Table


class MeasuredLengths(NamedTuple):
    table: Table
    steps: tuple[tuple[str, float | str], ...] = ()
    cautions: tuple[str, ...] = ()


def with_mean_lengths(study: Study, table: Table) -> MeasuredLengths:
    """Put `mean_length` in the place of any length classes.

    The mean is above the study's own Lc, since the rule was scaled and tested with that.
    """
    columns = {
        name: table.series(name, table.years)
        for name in table.columns
        if class_length(name) is None
    }
    if len(columns) == len(table.columns):
        return MeasuredLengths(table)
    with within(table.name):
        if study.lengths is None:
            raise InputError(tr("this study has no growth curve, so it has no use for lengths"))
        agreed, frequencies = study.lengths.first_capture, Frequencies.of(table)
        means = columns.setdefault(MEAN_LENGTH, np.full(len(table.years), np.nan))
        if frequencies:
            sampled = np.isin(table.years, frequencies.years)
            if (twice := sampled & (means >= 0)).any():
                text = tr("{} has both length frequencies and a mean length")
                raise InputError(text.format(table.years[twice.argmax()]))
            means[sampled] = frequencies.mean_lengths(agreed)
    table = Table(table.name, table.years, columns, np.column_stack(list(columns.values())))
    if frequencies is None:
        return MeasuredLengths(table)
    years = frequencies.recent_years
    span, found = span_text((years[0], years[-1])), frequencies.first_capture(years)
    steps = (
        (tr("Lc in the lengths of {}").format(span), found),
        (tr("Lc of the study, from which mean lengths are taken"), agreed),
    )
    # An agreed Lc may lie between two classes, and then selects the same fish as the higher.
    if np.array_equal(frequencies.lengths >= found, frequencies.lengths >= agreed):
        return MeasuredLengths(table, steps)
    caution = tr("the lengths of {} give an Lc of {:g}, but the study's {:g} was used")
    return MeasuredLengths(table, steps, (caution.format(span, found, agreed),))
