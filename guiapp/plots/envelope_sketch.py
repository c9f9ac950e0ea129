"""What an envelope chart shows: which quantity, on what scale, drawn how."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QPen

from guiapp.plots.chart import padded
from guiapp.plots.pointer import Spot
from guiapp.plots.sketch import Range, Sketch
from guiapp.plots.thresholds import draw_points
from guiapp.widgets import theme
from simcore.arrays import Floats
from simcore.language import tr
from simcore.performance.envelopes import Envelope
from simcore.performance.evaluation import Evaluation
from simcore.performance.outcome import Outcome
from simcore.performance.point_lines import PointLine
from simcore.performance.summaries import MEDIAN, interval_columns
from simcore.study.performance import Reference, reference_text
from simcore.study.quantities import Quantity

BANDS = (95, 75, 50)
BAND_OPACITY = 0.16
"""Of each band; they add up toward the middle."""


def quantity_title(quantity: Quantity, reference: Reference | None) -> str:
    if reference is not None:
        return f"{quantity.label} / {reference_text(reference)}"
    return quantity.title


def ghost_pen(width: float) -> QPen:
    return QPen(theme.ink(0.55), width, Qt.PenStyle.DashLine)


@dataclass(frozen=True)
class Panel:
    """One chart's contents."""

    evaluation: Evaluation
    quantity: Quantity
    reference: Reference | None
    procedures: Sequence[str]
    """In drawing order, so that the last is on top."""
    banded: Sequence[str]
    first_year: int
    worms: bool
    reference_lines: bool
    pinned: Outcome | None = None

    @property
    def title(self) -> str:
        return quantity_title(self.quantity, self.reference)

    @property
    def x_range(self) -> Range:
        return self.first_year, self.evaluation.study.years[-1]

    def envelope(self, procedure: str) -> Envelope:
        return self.evaluation.outcomes[procedure].envelopes[self.quantity.name, self.reference]

    @property
    def levels(self) -> list[tuple[float, str]]:
        return [
            (line.value, tr(line.label))
            for line in self.evaluation.study.display.lines
            if self.reference_lines
            and (line.quantity, line.reference) == (self.quantity.name, self.reference)
        ]

    @property
    def point_lines(self) -> tuple[PointLine, ...]:
        lines = self.evaluation.outcomes[self.procedures[-1]].point_lines
        return lines.get((self.quantity.name, self.reference), ()) if self.reference_lines else ()

    @property
    def ghost(self) -> Floats:
        """The pinned result's median and outer band, as `(year, line)`."""
        key = (self.quantity.name, self.reference)
        if self.pinned is None or key not in self.pinned.envelopes:
            return np.empty((len(self.evaluation.study.years), 0))
        return self.pinned.envelopes[key].summaries[:, [MEDIAN, *interval_columns(BANDS[0])]]

    def worm_spots(self) -> Iterator[Spot]:
        """Each key is a procedure, a model, a replicate and a year."""
        years = self.evaluation.study.projected_years
        for name in self.banded if self.worms else ():
            worms = self.envelope(name).worms[-len(years) :].T
            for origin, worm in zip(self.evaluation.outcomes[name].worms, worms, strict=True):
                for year, value in zip(years, worm.tolist(), strict=True):
                    yield Spot(year, value, key=(name, *origin, year))

    def y_range(self) -> Range:
        """Fit everything that is drawn."""
        start = self.evaluation.study.years.index(self.first_year)
        shown = [np.array([0.0, *(level for level, _ in self.levels)]), self.ghost[start:].ravel()]
        shown += [np.array(each.level[start:] or each.level) for each in self.point_lines]
        for name in self.procedures:
            columns = list(interval_columns(BANDS[0])) if name in self.banded else [MEDIAN]
            shown.append(self.envelope(name).summaries[start:, columns].ravel())
            if self.worms and name in self.banded:
                shown.append(self.envelope(name).worms[start:].ravel())
        values = np.concatenate(shown)
        return padded(np.nanmin(values), np.nanmax(values))

    def sketch(self) -> Sketch:
        study = self.evaluation.study
        years = np.array(study.years, dtype=np.float64)
        # The projection is drawn from the last past year, so that it joins the history.
        join = len(study.past_years) - 1
        past, ahead = slice(study.years.index(self.first_year), join + 1), slice(join, None)
        sketch = Sketch(levels=self.levels, marks=[(years[join], "")] * study.has_history)
        draw_points(sketch, self.quantity.name, self.point_lines, years)

        history = self.envelope(self.procedures[-1]).summaries[past]
        lower, upper = interval_columns(BANDS[0])
        spread = theme.translucent(theme.ink(), 0.14)
        sketch.band(years[past], history[:, lower], history[:, upper], spread)
        sketch.series(years[past], history[:, MEDIAN], QPen(theme.ink(0.85), 1.6))
        for line, width in zip(self.ghost[ahead].T, (2.2, 1, 1), strict=False):
            sketch.line(years[ahead], line, ghost_pen(width))

        for name in self.procedures:
            place, envelope = study.procedure(name).colour, self.envelope(name)
            colour, summaries = theme.procedure_colour(place), envelope.summaries[ahead]
            if name in self.banded:
                fill = theme.translucent(colour, BAND_OPACITY / len(self.banded) ** 0.5)
                for lower, upper in map(interval_columns, BANDS):
                    sketch.band(years[ahead], summaries[:, lower], summaries[:, upper], fill)
                for worm in envelope.worms[ahead].T if self.worms else ():
                    sketch.line(years[ahead], worm, QPen(theme.translucent(colour, 0.65), 1))
            width = 2.6 if name == self.procedures[-1] else 1.8
            sketch.series(years[ahead], summaries[:, MEDIAN], theme.procedure_pen(place, width))
        return sketch
