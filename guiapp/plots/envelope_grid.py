"""A grid of envelope charts, with a read-out that follows the pointer."""

from collections.abc import Iterator, Sequence

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPoint, QPointF, Qt, Slot
from PySide6.QtWidgets import QFrame

from guiapp.plots.chart import Chart
from guiapp.plots.envelope_sketch import BANDS, Panel
from guiapp.plots.pointer import Pointer, Spot
from guiapp.plots.sketch import Range
from guiapp.widgets import theme
from guiapp.widgets.text import plain_label, rounded
from simcore.language import tr
from simcore.statistics.summaries import MEDIAN, interval_columns
from simcore.study.management import shown_name

_SMALLEST_CHART = (240, 125)


class EnvelopeGrid(pg.GraphicsLayoutWidget):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)  # it answers to no key
        self.charts: list[Chart] = []
        self.panels: list[Panel] = []
        self._shape: list[int] = []
        self.ci.layout.setContentsMargins(2, 2, 2, 4)
        self.ci.layout.setSpacing(2)
        self.readout = plain_label()
        self.readout.setParent(self)
        self.readout.setFrameShape(QFrame.Shape.Box)
        self.readout.setAutoFillBackground(True)
        self.readout.setMargin(5)
        self.readout.hide()
        self.pointer = Pointer(self, self.spots)
        self.scene().sigMouseMoved.connect(self._hover)
        self.restyle()

    def spots(self) -> Iterator[tuple[Chart, Spot]]:
        for chart, panel in zip(self.charts, self.panels, strict=True):
            yield from ((chart, spot) for spot in panel.worm_spots())

    def restyle(self) -> None:
        self.setBackground(theme.background())
        for chart in self.charts:
            chart.restyle()

    def show_panels(self, rows: Sequence[Sequence[Panel]], side_by_side: bool, hold: bool) -> None:
        """Draw the panels. Side by side, a row shares its scale; with `hold`, no axis moves."""
        rebuilt = self._arrange([len(row) for row in rows])
        self.panels = [panel for row in rows for panel in row]
        if rebuilt or not hold:
            self._scale(rows, side_by_side)
        for chart, panel in zip(self.charts, self.panels, strict=True):
            chart.title.set_text(shown_name(panel.procedures[0]) if side_by_side else panel.title)
            chart.subtitle.set_text(panel.title if side_by_side else "")
            chart.draw(panel.sketch(), hold)
        self._hide_readout()

    def _scale(self, rows: Sequence[Sequence[Panel]], side_by_side: bool) -> None:
        scales: list[Range] = []
        for row in rows:
            ranges = [panel.y_range() for panel in row]
            shared = min(low for low, _ in ranges), max(high for _, high in ranges)
            scales += [shared] * len(row) if side_by_side else ranges
        for chart, panel, scale in zip(self.charts, self.panels, scales, strict=True):
            chart.set_ranges(panel.x_range, scale)

    def _arrange(self, shape: list[int]) -> bool:
        """Lay out rows of these lengths, keeping the charts there are; say if that was needed."""
        if shape == self._shape:
            return False
        self._shape = shape
        for chart in self.charts:
            self.ci.layout.removeItem(chart)
        while len(self.charts) > sum(shape):
            chart = self.charts.pop()
            self.scene().removeItem(chart)
            chart.deleteLater()
        self.charts += [Chart(x_is_years=True) for _ in range(sum(shape) - len(self.charts))]
        places = [(row, column) for row, length in enumerate(shape) for column in range(length)]
        for chart, place in zip(self.charts, places, strict=True):
            chart.setPreferredSize(*_SMALLEST_CHART)
            self.ci.layout.addItem(chart, *place)
        self.setMinimumSize(
            _SMALLEST_CHART[0] * max(shape, default=0), _SMALLEST_CHART[1] * len(shape)
        )
        return True

    def _readout_text(self, panel: Panel, year: int) -> str:
        study = panel.evaluation.study
        row, in_past = study.years.index(year), year in study.past_years
        lines = [f"{panel.title}, {year}"]
        for name in panel.procedures[-1:] if in_past else reversed(panel.procedures):
            summary = panel.envelope(name).summaries[row]
            if np.isnan(summary[MEDIAN]):
                return lines[0] + "\n" + tr("Not known")
            line = (
                (tr("History") if in_past else shown_name(name)) + ": " + rounded(summary[MEDIAN])
            )
            for band in (BANDS[-1], BANDS[0]):
                low, high = summary[list(interval_columns(band))]
                if low < high and not (in_past and band != BANDS[0]):
                    label = tr("across models") if in_past else f"{band}%"
                    line += tr(";  {label} {low} to {high}").format(
                        label=label, low=rounded(low), high=rounded(high)
                    )
            lines.append(line)
        return "\n".join(lines)

    @Slot(object)
    def _hover(self, position: QPointF) -> None:
        for chart, panel in zip(self.charts, self.panels, strict=True):
            if chart.view.sceneBoundingRect().contains(position):
                x = chart.view.mapSceneToView(position).x()
                year = round(min(max(x, panel.x_range[0]), panel.x_range[1]))
                for each in self.charts:
                    each.show_cursor(year)
                self._show_readout(self._readout_text(panel, year), self.mapFromScene(position))
                return
        self._hide_readout()

    def _show_readout(self, text: str, pointer: QPoint) -> None:
        self.readout.setText(text)
        self.readout.adjustSize()
        visible, size = self.visibleRegion().boundingRect(), self.readout.size()
        visible = visible.united(self.viewport().visibleRegion().boundingRect())
        x = max(min(pointer.x() + 14, visible.right() - size.width()), visible.left())
        below = pointer.y() + 18 + size.height() < visible.bottom()
        y = pointer.y() + 18 if below else max(pointer.y() - 10 - size.height(), visible.top())
        self.readout.move(x, y)
        self.readout.show()
        self.readout.raise_()

    def _hide_readout(self) -> None:
        self.readout.hide()
        for chart in self.charts:
            chart.show_cursor(None)

    def leaveEvent(self, event: QEvent) -> None:
        super().leaveEvent(event)
        self._hide_readout()

    def wheelEvent(self, event: QEvent) -> None:
        event.ignore()  # the charts do not zoom, so let the wheel scroll them
