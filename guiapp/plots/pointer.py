"""Points of a chart that can be read, clicked or dragged."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from PySide6.QtCore import QEvent, QObject, QPointF, Qt, Signal
from PySide6.QtGui import QHelpEvent, QMouseEvent
from PySide6.QtWidgets import QGraphicsView, QToolTip

from guiapp.plots.chart import Chart
from guiapp.widgets.text import tooltip

_REACH_PIXELS = 22


@dataclass(frozen=True)
class Spot:
    x: float
    y: float
    text: str = ""
    key: object = None
    """What a click or a drag reports; None if the spot is only to be read."""


class Pointer(QObject):
    pressed = Signal(object)
    dragged = Signal(object, float, float)
    released = Signal()

    def __init__(
        self, view: QGraphicsView, spots: Callable[[], Iterable[tuple[Chart, Spot]]]
    ) -> None:
        super().__init__(view)
        self._view, self.spots = view, spots
        self._held: tuple[Chart, Spot] | None = None
        self._grip = QPointF()
        view.viewport().installEventFilter(self)

    def _nearest(self, point: QPointF) -> tuple[Chart, Spot] | None:
        nearest, found = float(_REACH_PIXELS), None
        for chart, spot in self.spots():
            distance = (
                chart.view.mapViewToScene(QPointF(spot.x, spot.y)) - point
            ).manhattanLength()
            if distance <= nearest:
                nearest, found = distance, (chart, spot)
        return found

    def _press(self, point: QPointF) -> None:
        found = self._nearest(point)
        if found and found[1].key is not None:
            self._held = chart, spot = found
            self._grip = chart.view.mapViewToScene(QPointF(spot.x, spot.y)) - point
            self.pressed.emit(spot.key)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        kind = event.type()
        if isinstance(event, QHelpEvent):
            found = self._nearest(self._view.mapToScene(event.pos()))
            if found and found[1].text:
                QToolTip.showText(event.globalPos(), tooltip(*found[1].text.splitlines()))
                return True
        elif isinstance(event, QMouseEvent):
            point = self._view.mapToScene(event.position().toPoint())
            left = Qt.MouseButton.LeftButton
            if kind == QEvent.Type.MouseButtonPress and event.button() == left:
                self._press(point)
            elif self._held and kind == QEvent.Type.MouseMove and event.buttons() & left:
                place = self._held[0].view.mapSceneToView(point + self._grip)
                self.dragged.emit(self._held[1].key, place.x(), place.y())
            elif self._held:
                self._held = None
                self.released.emit()
        return False
