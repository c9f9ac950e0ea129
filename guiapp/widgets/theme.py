"""Colours, for the light and the dark theme."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QGuiApplication, QIcon, QPainter, QPalette, QPen, QPixmap
from PySide6.QtWidgets import QApplication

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


_on_paper = False


@contextmanager
def on_paper() -> Iterator[None]:
    """Draw black on white meanwhile, whatever the theme."""
    global _on_paper
    _on_paper = True
    try:
        yield
    finally:
        _on_paper = False


def set_theme(name: str) -> None:
    """Take `light`, `dark` or `system`. Where the desktop ignores the request, set the colours."""
    schemes = {"light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}
    QGuiApplication.styleHints().setColorScheme(schemes.get(name, Qt.ColorScheme.Unknown))
    QApplication.setPalette(QPalette())
    if name in schemes and (background().lightnessF() < 0.5) != (name == "dark"):
        # A tick box's outline is a darker Window, so that must stay well above Base.
        palette = QPalette(QColor("#4a4a4a" if name == "dark" else "#efefef"))
        palette.setColor(QPalette.ColorRole.Base, QColor("#161616" if name == "dark" else "white"))
        palette.setColor(QPalette.ColorRole.AlternateBase, palette.color(QPalette.ColorRole.Window))
        palette.setColor(QPalette.ColorRole.Highlight, QColor("#2f7fc1"))
        palette.setColor(QPalette.ColorRole.PlaceholderText, QColor("#909090"))
        palette.setColor(
            QPalette.ColorRole.Link, QColor("#6cb6ff" if name == "dark" else "#0b57d0")
        )
        for role in (
            QPalette.ColorRole.Text,
            QPalette.ColorRole.ButtonText,
            QPalette.ColorRole.WindowText,
        ):
            palette.setColor(QPalette.ColorGroup.Disabled, role, QColor("#858585"))
        QApplication.setPalette(palette)


def background() -> QColor:
    return (
        QColor("white") if _on_paper else QGuiApplication.palette().color(QPalette.ColorRole.Base)
    )


def ink(strength: float = 1.0) -> QColor:
    """The text colour, faded toward the background."""
    text = (
        QColor("black") if _on_paper else QGuiApplication.palette().color(QPalette.ColorRole.Text)
    )
    return tint(text, strength)


def tint(colour: QColor, strength: float) -> QColor:
    """An opaque blend of `colour` into the background."""
    return QColor(_blend(colour.rgb(), background().rgb(), strength))


@lru_cache(maxsize=1024)
def _blend(top: int, under: int, strength: float) -> int:
    upper, lower = top.to_bytes(4), under.to_bytes(4)
    channels = (round(strength * a + (1 - strength) * b) for a, b in zip(upper, lower, strict=True))
    return int.from_bytes(bytes(channels))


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
