"""A figure: charts with their key and their data, and the view that shows one."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np
import pyqtgraph as pg
from numpy.typing import ArrayLike
from PySide6.QtCore import QEvent, Qt

from guiapp.plots.chart import Chart
from guiapp.plots.legend import LegendEntry
from guiapp.plots.pointer import Pointer, Spot
from guiapp.plots.sketch import Range, Sketch
from guiapp.widgets import theme

Row = Sequence[str | float | None]


@dataclass
class Plot:
    title: str
    sketch: Sketch
    x_range: Range
    y_range: Range
    x_label: str = ""
    y_label: str = ""
    x_is_years: bool = False
    rows: Sequence[str] | None = None
    """Names for y = 0, -1, -2 and so on, in place of a scale."""
    bare: bool = False
    """Without axis lines or an x scale."""
    round: bool = False
    """Whether x is widened until a circle looks like one."""
    wide: bool = False
    shares: tuple[bool, bool] = (False, False)
    """Whether x, and y, are fractions to be marked as percentages."""
    smallest: tuple[int, int] = (230, 150)
    spots: Sequence[Spot] = ()


@dataclass
class Figure:
    title: str
    plots: Sequence[Plot]
    data: Sequence[Row]
    """What is drawn, with a header row first."""
    caption: str = ""
    legend: Sequence[LegendEntry] = field(default_factory=list)
    columns: int = 3


def fitted(values: ArrayLike) -> Range:
    """Return a range that holds the known values, with a margin."""
    known = np.ravel(np.asarray(values, dtype=np.float64))
    known = known[np.isfinite(known)]
    low, high = (float(known.min()), float(known.max())) if known.size else (0.0, 1.0)
    if low == high == 0:
        high = 1.0
    margin = 0.07 * (high - low) if high - low > 1e-9 * abs(high) else 0.1 * abs(high)
    return low - margin, high + margin


class FigureView(pg.GraphicsLayoutWidget):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)  # it answers to no key
        self.charts: list[Chart] = []
        self.plots: Sequence[Plot] = ()
        self._shape: object = None
        self.ci.layout.setContentsMargins(2, 2, 2, 4)
        self.ci.layout.setSpacing(2)
        self.pointer = Pointer(self, self.spots)
        self.setBackground(theme.background())

    def spots(self) -> Iterator[tuple[Chart, Spot]]:
        for chart, plot in zip(self.charts, self.plots, strict=True):
            yield from ((chart, spot) for spot in plot.spots)

    def show_figure(self, figure: Figure | None, hold: bool = False) -> None:
        """Draw the figure. With `hold`, no axis moves."""
        self.setBackground(theme.background())
        self.plots = figure.plots if figure else ()
        rebuilt = self._arrange(min(figure.columns, len(self.plots)) if figure else 1)
        for chart, plot in zip(self.charts, self.plots, strict=True):
            chart.title.set_text(plot.title)
            chart.subtitle.set_text(plot.y_label and f"↑ {plot.y_label}")
            chart.x_label.set_text(plot.x_label)
            chart.set_axes(plot.rows, bare=plot.bare, round=plot.round, shares=plot.shares)
            if rebuilt or not hold:
                chart.set_ranges(plot.x_range, plot.y_range)
            chart.draw(plot.sketch)

    def _arrange(self, columns: int) -> bool:
        shape = columns, [(plot.x_is_years, plot.wide, plot.smallest) for plot in self.plots]
        if shape == self._shape:
            return False
        self._shape = shape
        for chart in self.charts:
            self.ci.layout.removeItem(chart)
            self.scene().removeItem(chart)
            chart.deleteLater()
        self.charts = [Chart(plot.x_is_years, self.font()) for plot in self.plots]
        place, widths, heights = 0, dict[int, int](), dict[int, int]()
        for chart, plot in zip(self.charts, self.plots, strict=True):
            (row, column), span = divmod(place, columns), columns if plot.wide else 1
            chart.setPreferredSize(*plot.smallest)
            self.ci.layout.addItem(chart, row, column, 1, span)
            widths[row] = widths.get(row, 0) + plot.smallest[0]
            heights[row] = max(heights.get(row, 0), plot.smallest[1])
            place += span
        self.setMinimumSize(max(widths.values(), default=0), sum(heights.values()))
        return True

    def wheelEvent(self, event: QEvent) -> None:
        event.ignore()  # the charts do not zoom, so let the wheel scroll them
