"""A light pyqtgraph chart: a title, two axes and a drawing.

`PlotItem` builds menus and controls that are not wanted here, and dozens may be on show at once.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import (
    QFont,
    QFontMetricsF,
    QGuiApplication,
    QPainter,
    QPen,
)
from PySide6.QtWidgets import QGraphicsGridLayout

from guiapp.plots.drawing import Drawing, Label
from guiapp.plots.sketch import Range, Sketch
from guiapp.study_widgets.parameter_field import round_step
from guiapp.study_widgets.values import level_text
from guiapp.widgets import theme
from guiapp.widgets.text import short


class _Caption(pg.GraphicsWidget):  # type: ignore[misc]
    """One line of plain text; pyqtgraph's own label would read a user's name as HTML."""

    def __init__(self, font: QFont, *, bold: bool, centred: bool) -> None:
        super().__init__()
        self.text = ""
        self._font, self._centred = QFont(font), centred
        self._font.setBold(bold)
        self.setFixedHeight(0)

    def set_text(self, text: str) -> None:
        if text != self.text:
            self.text = text
            self.setFixedHeight(QFontMetricsF(self._font).height() + 4 if text else 0)
            self.update()

    def paint(self, painter: QPainter, *_: object) -> None:
        # A long title gives up a little size before it gives up words.
        font = QFont(self._font)
        fit = (self.rect().width() - 8) / max(QFontMetricsF(font).horizontalAdvance(self.text), 1)
        if fit < 1:
            font.setPointSizeF(font.pointSizeF() * max(fit * 0.97, 0.78))
        painter.setFont(font)
        painter.setPen(theme.ink(1 if self._font.bold() else 0.75))
        metrics = QFontMetricsF(font)
        text = metrics.elidedText(self.text, Qt.TextElideMode.ElideRight, self.rect().width())
        spare = self.rect().width() - metrics.horizontalAdvance(text)
        painter.drawText(QPointF(spare / 2 if self._centred else 0, metrics.ascent()), text)


def _ticks(span: Range, at_least: int) -> list[float]:
    step = round_step(span[1] - span[0], at_least)
    places = np.arange(np.ceil(span[0] / step), np.floor(span[1] / step) + 1)
    # Adding zero turns -0.0 into 0.0.
    return [float(f"{place * step:.12g}") + 0.0 for place in places]


def _possible(span: Range, is_share: bool) -> Range:
    """Keep a scale of shares from 0 to 1, but for the room that a dot at either end needs."""
    low, high = max(span[0], 0), min(span[1], 1)
    if not is_share or low >= high:
        return span
    margin = 0.04 * (high - low)
    return max(span[0], -margin), min(span[1], 1 + margin)


class Chart(pg.GraphicsWidget):  # type: ignore[misc]
    def __init__(self, x_is_years: bool, font: QFont | None = None) -> None:
        super().__init__()
        font = self._font = font or QGuiApplication.font()
        self._x_is_years = x_is_years
        self._rows: Sequence[str] | None = None
        self._bare = self._round = False
        self._shares = (False, False)
        self._style: object = None
        self.x_range: Range = (0, 1)
        self.y_range: Range = (0, 1)
        self.view = pg.ViewBox(enableMouse=False, enableMenu=False, defaultPadding=0)
        self._drawing = Drawing(font)
        self.view.addItem(self._drawing, ignoreBounds=True)
        self.title = _Caption(font, bold=True, centred=False)
        self.subtitle = _Caption(font, bold=False, centred=False)
        self.x_label = _Caption(font, bold=False, centred=True)
        self._axes: dict[str, Any] = {
            side: pg.AxisItem(side, linkView=self.view, maxTickLength=4)
            for side in ("left", "bottom")
        }
        layout = QGraphicsGridLayout(self)
        layout.setContentsMargins(4, 4, 12, 0)
        layout.setSpacing(0)
        layout.addItem(self.title, 0, 0, 1, 2)
        layout.addItem(self.subtitle, 1, 0, 1, 2)
        layout.addItem(self._axes["left"], 2, 0)
        layout.addItem(self.view, 2, 1)
        layout.addItem(self._axes["bottom"], 3, 1)
        layout.addItem(self.x_label, 4, 1)
        layout.setRowSpacing(1, 4)
        layout.setRowStretchFactor(2, 100)
        layout.setColumnStretchFactor(1, 100)
        self.view.sigResized.connect(self._place_ticks)
        self.restyle()

    @property
    def sketch(self) -> Sketch:
        return self._drawing.sketch

    @property
    def labels(self) -> list[Label]:
        return self._drawing.labels

    def restyle(self) -> None:
        for axis in self._axes.values():
            axis.setPen(QPen(theme.ink(0 if self._bare else 0.45), 1))
            axis.setTextPen(theme.ink(0.8))
            axis.setStyle(tickFont=self._font, tickTextOffset=6, hideOverlappingLabels=False)

    def set_axes(
        self, rows: Sequence[str] | None, *, bare: bool, round: bool, shares: tuple[bool, bool]
    ) -> None:
        """The options are those of `figure.Plot`."""
        style = rows, bare, round, shares, theme.ink(0.45), theme.ink(0.8)
        if style == self._style:
            return  # or the axes would lay out all their text again
        self._style = style
        self._rows, self._bare, self._round, self._shares = rows, bare, round, shares
        self._drawing.y_is_share = shares[1]
        self._axes["bottom"].setHeight(2 if bare else QFontMetricsF(self._font).height() + 10)
        self.restyle()
        self._place_ticks()

    def draw(self, sketch: Sketch, hold_labels: bool = False) -> None:
        self._drawing.sketch, self._drawing.holds_labels = sketch, hold_labels
        self._drawing.update()

    def show_cursor(self, x: float | None) -> None:
        if x != self._drawing.cursor_at:
            self._drawing.cursor_at = x
            self._drawing.update()

    def set_ranges(self, x: Range, y: Range) -> None:
        x, y = _possible(x, self._shares[0]), _possible(y, self._shares[1])
        if (x, y) != (self.x_range, self.y_range):
            self.x_range, self.y_range = x, y
            self.view.setRange(xRange=x, yRange=y, padding=0)
            self._drawing.set_bounds(x, y)
            self._place_ticks()

    def _place_ticks(self) -> None:
        """Years get no decimals or separators, and no value gets an exponent."""
        if self._round:
            half = self.y_range[1] * self.view.width() / max(self.view.height(), 1)
            self.view.setRange(xRange=(-half, half), padding=0)
            self._drawing.set_bounds((-half, half), self.y_range)
        metrics = QFontMetricsF(self._font)
        x = [] if self._bare else _ticks(self.x_range, max(int(self.view.width() / 95), 2))
        y = self._drawing.grid = _ticks(
            self.y_range, max(int(self.view.height() / (4 * metrics.height())), 2)
        )
        labelled: Sequence[tuple[float, str]]
        if self._x_is_years:
            labelled = [(year, str(int(year))) for year in x if year == int(year)]
        else:
            labelled = [(value, level_text(value, self._shares[0])) for value in x]
        room = (
            self.view.width()
            * (x[1] - x[0] if x[1:] else 0)
            / (self.x_range[1] - self.x_range[0] or 1)
        )
        if any(metrics.horizontalAdvance(text) + 8 > room for _, text in labelled[2:]):
            labelled = labelled[::2]
        self._axes["bottom"].setTicks([labelled])
        labelled = [(value, level_text(value, self._shares[1])) for value in y]
        if self._rows is not None:
            self._drawing.grid = []
            room = 300 if self._bare else max(110, 0.45 * self.size().width())
            labelled = [
                (-row, metrics.elidedText(name, Qt.TextElideMode.ElideMiddle, room))
                for row, name in enumerate(self._rows)
            ]
        self._axes["left"].setTicks([labelled])
        widest = max(
            map(metrics.horizontalAdvance, [short(10_000), *(text for _, text in labelled)])
        )
        self._axes["left"].setWidth(widest + 14)


def padded(lowest: float, highest: float) -> Range:
    """Return a range that includes zero, with room for a line that lies along either end."""
    lowest, highest = min(lowest, 0), max(highest, 0)
    span = highest - lowest if highest - lowest > 1e-9 else 1.0
    return lowest - (0.04 if lowest < 0 else 0.01) * span, lowest + 1.06 * span
