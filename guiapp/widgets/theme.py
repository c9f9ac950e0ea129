"""Colours, for the light and the dark theme."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QGuiApplication, QIcon, QPainter, QPalette, QPen, QPixmap

# The first seven are Okabe and Ito's colour-blind-safe set, with Paul Tol's indigo for its yellow;
# the rest are from Tol's muted set. Each has a lighter form for a dark background.
_PROCEDURE_COLOURS = (
    ("#0072B2", "#4DA6E0"),
    ("#D55E00", "#F0803C"),
    ("#009E73", "#2DBF94"),
    ("#CC79A7", "#E096BF"),
    ("#E69F00", "#F0B840"),
    ("#56B4E9", "#9AD4F5"),
    ("#332288", "#9486E6"),
    ("#707070", "#B0B0B0"),
    ("#882255", "#D1608F"),
    ("#999933", "#C2C255"),
    ("#117733", "#66BB6A"),
    ("#AA4499", "#D279C4"),
    ("#44AA99", "#72CFC0"),  # thirteen, a prime, so that no row of a grid repeats a colour
)
_DASHES = ((), (4, 1.5), (1.2, 1.2), (4, 1.2, 1.2, 1.2))
_SOLID_LINES = 6
_SIGNALS = {
    "good": ("#1B6E3C", "#7BD69B"),
    "bad": ("#B3261E", "#FF9B93"),
    "caution": ("#8A5A00", "#F2C661"),
}


def background() -> QColor:
    return QGuiApplication.palette().color(QPalette.ColorRole.Base)


def ink(strength: float = 1.0) -> QColor:
    """The text colour, faded toward the background."""
    return tint(QGuiApplication.palette().color(QPalette.ColorRole.Text), strength)


def tint(colour: QColor, strength: float) -> QColor:
    """An opaque blend of `colour` into the background."""
    base = background()
    pairs = (
        (colour.redF(), base.redF()),
        (colour.greenF(), base.greenF()),
        (colour.blueF(), base.blueF()),
    )
    return QColor.fromRgbF(*(strength * top + (1 - strength) * under for top, under in pairs))


def translucent(colour: QColor, opacity: float) -> QColor:
    faded = QColor(colour)
    faded.setAlphaF(opacity)
    return faded


def _for_theme(pair: tuple[str, str]) -> QColor:
    return QColor(pair[background().lightnessF() < 0.5])


def signal_colour(meaning: str) -> QColor:
    """The colour of `good`, `bad` or `caution`."""
    return _for_theme(_SIGNALS[meaning])


def procedure_colour(place: int) -> QColor:
    return _for_theme(_PROCEDURE_COLOURS[place % len(_PROCEDURE_COLOURS)])


def procedure_pen(place: int, width: float = 2.0) -> QPen:
    """Few colours can be told apart, so later procedures are dashed as well."""
    pen = QPen(procedure_colour(place), width)
    pen.setCapStyle(Qt.PenCapStyle.FlatCap)
    pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    if dashes := _DASHES[place // _SOLID_LINES % len(_DASHES)]:
        pen.setDashPattern(list(dashes))
    return pen


def procedure_icon(place: int) -> QIcon:
    pixmap = QPixmap(48, 48)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(background(), 4))
        painter.setBrush(procedure_colour(place))
        painter.drawEllipse(QRectF(7, 7, 34, 34))
    icon = QIcon(pixmap)
    icon.addPixmap(pixmap, QIcon.Mode.Selected)  # or selection would tint it
    return icon
