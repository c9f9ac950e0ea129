"""Reads all that a panel holds, in a form that can be compared exactly."""

from dataclasses import fields, is_dataclass

import numpy as np
from PySide6.QtCore import QByteArray, QDataStream, QIODevice, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainterPath, QPen
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSpinBox,
    QComboBox,
    QHeaderView,
    QLabel,
    QLineEdit,
)

from guiapp.plots.legend import Legend
from tests.support.random_use.controls import on_show


class _Numbers:
    def __init__(self, array):
        self._array = array

    def __eq__(self, other):
        return isinstance(other, _Numbers) and np.array_equal(
            self._array, other._array, equal_nan=self._array.dtype.kind == "f"
        )

    def __repr__(self):
        return repr(self._array.tolist())


def plain(value):
    if isinstance(value, str):
        return value
    if is_dataclass(value):
        return {each.name: plain(getattr(value, each.name)) for each in fields(value)}
    if isinstance(value, dict):
        return {key: plain(each) for key, each in value.items()}
    if isinstance(value, np.ndarray):
        return _Numbers(value)
    if isinstance(value, list | tuple):
        return [plain(each) for each in value]
    if isinstance(value, QPainterPath):
        QDataStream(data := QByteArray(), QIODevice.OpenModeFlag.WriteOnly) << value
        return hash(data.data())
    if isinstance(value, QPen):
        return value.color().rgba(), value.widthF(), value.style()
    if isinstance(value, QColor):
        return value.rgba()
    if isinstance(value, QPointF | QRectF):
        return repr(value.toTuple() if isinstance(value, QPointF) else value.getRect())
    return repr(float(value)) if isinstance(value, float) else value  # so that NaN equals NaN


def _chart(chart, with_axes):
    words = [each.text for each in (chart.title, chart.subtitle, chart.x_label)]
    return {"words": words, "axes": with_axes and (chart.x_range, chart.y_range)} | vars(
        chart.sketch
    )


def _held(widget, with_axes):
    if isinstance(widget, QLabel):
        return widget.text(), widget.toolTip()
    if isinstance(widget, QAbstractButton):
        return widget.text(), widget.isChecked(), widget.isEnabled()
    if isinstance(widget, QComboBox):
        return widget.currentText(), [widget.itemText(at) for at in range(widget.count())]
    if isinstance(widget, QAbstractSpinBox):
        return widget.text()
    if isinstance(widget, QLineEdit):
        return widget.placeholderText()
    if isinstance(widget, QHeaderView):
        model = widget.model()
        return [model.headerData(at, widget.orientation()) for at in range(widget.count())]
    if isinstance(widget, QAbstractItemView):
        model, roles = widget.model(), (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.ToolTipRole)
        return [
            [model.index(row, column).data(role) or "" for role in roles]
            for row, column in np.ndindex(model.rowCount(), model.columnCount())
        ]
    if isinstance(widget, Legend):
        return widget.entries
    if hasattr(widget, "charts"):
        return {
            "charts": [_chart(each, with_axes) for each in widget.charts],
            "rows": [each.rows for each in getattr(widget, "plots", ())],
            "tips": [spot.text for _, spot in widget.spots()],
        }
    return None


def read(panel, apart_from=(), with_axes=True):
    """Return the words, cells and drawings in sight, and the data that a figure would export."""
    widgets = [
        each
        for each in (panel, *on_show(panel))
        if not any(each is other or other.isAncestorOf(each) for other in apart_from)
    ]
    held = [(type(each).__name__, _held(each, with_axes)) for each in widgets]
    figure = getattr(panel, "figure", None)
    return plain(
        {
            "data": figure and list(figure.data),
            "widgets": [each for each in held if each[1] is not None],
        }
    )


def difference(shown, fresh, place=""):
    """Say where two readings first differ, or return nothing."""
    if shown == fresh:
        return ""
    if isinstance(shown, dict) and isinstance(fresh, dict) and list(shown) == list(fresh):
        parts = [(key, shown[key], fresh[key]) for key in shown]
    elif isinstance(shown, list) and isinstance(fresh, list):
        parts = zip(range(len(shown) + 1), [*shown, "no more"], [*fresh, "no more"], strict=False)
    else:
        return f"{place} shows {shown!r:.600}, but afresh it is {fresh!r:.600}"
    key, ours, theirs = next(part for part in parts if part[1] != part[2])
    return difference(ours, theirs, f"{place}/{key}")
