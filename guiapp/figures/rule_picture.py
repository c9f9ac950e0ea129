"""A control rule as a picture to choose by."""

from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, QSize
from PySide6.QtGui import QPainter, QPen, QPixmap, QPolygonF

from guiapp.figures.figure import Figure, Plot
from guiapp.plots.chart import padded
from guiapp.plots.rule_axes import answer_title, is_against_latest_index, signal_title
from guiapp.plots.sketch import Sketch
from guiapp.widgets import theme
from simcore.arrays import Floats
from simcore.language import tr
from simcore.presets.scale import Scale, rounded
from simcore.procedures.family import SPAWNERS_AXIS
from simcore.projection.points import agreed_value
from simcore.study.management import Procedure
from simcore.study.point_checks import points_used
from simcore.study.quantities import SPAWNING_BIOMASS
from simcore.study.study import Study
from simcore.tuning.control_rule import control_rule, signal_range

_POINTS, _MARGIN = 161, 4


class RulePicture(NamedTuple):
    title: str
    x_label: str
    x: Floats
    y: Floats
    marks: list[tuple[float, str]]
    levels: list[tuple[float, str]]
    colour: int

    @classmethod
    def of(cls, study: Study, procedure: Procedure) -> "RulePicture":
        plot, x = procedure.family.plot, np.linspace(*signal_range(study, procedure), _POINTS)
        if is_against_latest_index(study, procedure):
            # A rule is scaled to the recent years, which may lie far above the latest.
            index = Scale(study).index_values
            x = x * max(index[-10:].mean() / index[-1], 1)
        marks = [
            (agreed_value(study, name), name)
            for name in sorted(points_used(study, procedure))
            if plot.x_label == SPAWNERS_AXIS and study.root_of(name).quantity == SPAWNING_BIOMASS
        ]
        levels = [] if plot.y_label else [(rounded(study.recent_tac), tr("Last TAC"))]
        y = control_rule(study, procedure, x)
        titles = answer_title(study, procedure), signal_title(study, procedure)
        return cls(*titles, x, y, marks, levels, procedure.colour)

    @property
    def _highest(self) -> float:
        return max([float(np.nan_to_num(self.y).max()), *(level for level, _ in self.levels)])

    def figure(self) -> Figure:
        sketch = Sketch(marks=self.marks, levels=self.levels)
        sketch.line(self.x, self.y, QPen(theme.procedure_colour(self.colour), 2.6))
        across = float(self.x[0]), float(self.x[-1])
        return Figure(
            "", [Plot(self.title, sketch, across, padded(0, self._highest), self.x_label)], []
        )

    def thumbnail(self, size: QSize, sharpness: float) -> QPixmap:
        picture = QPixmap(size * sharpness)
        picture.setDevicePixelRatio(sharpness)
        picture.fill(theme.background())
        right, bottom = size.width() - _MARGIN, size.height() - _MARGIN
        across = np.linspace(_MARGIN, right, len(self.x))
        down = bottom - (bottom - _MARGIN) * self.y / (self._highest or 1)
        corner = QPointF(_MARGIN, bottom)
        with QPainter(picture) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(theme.ink(0.3), 1))
            painter.drawPolyline([QPointF(_MARGIN, _MARGIN), corner, QPointF(right, bottom)])
            painter.setPen(QPen(theme.procedure_colour(self.colour), 2))
            known = [QPointF(x, y) for x, y in zip(across, down, strict=True) if np.isfinite(y)]
            painter.drawPolyline(QPolygonF(known))
        return picture
