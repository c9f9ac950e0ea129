"""Figures drawn for paper, whatever the window's theme."""

from PySide6.QtCore import QEvent, Qt
from PySide6.QtWidgets import QApplication

from guiapp.plots.figure import Figure, FigureView
from guiapp.plots.legend import Legend
from guiapp.plots.picture import Picture
from guiapp.report.blocks import Illustration
from guiapp.report.pages import paper_font

_WIDTH = 760


def illustration(figure: Figure, height: int) -> Illustration:
    view, legend = FigureView(), Legend()
    font = paper_font(9 * 96 / view.logicalDpiY())  # the same on paper, whatever the screen
    view.setFont(font)
    legend.setFont(font)
    view.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
    view.show_figure(figure)
    legend.show_entries(figure.legend)
    view.setFixedSize(_WIDTH, height)
    view.show()
    # An axis asks for its room only after it has its ticks, so the layout settles in rounds.
    for _ in range(3):
        QApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)
    drawn = (" – ".join(filter(None, [p.title, p.y_label, p.x_label])) for p in figure.plots)
    try:
        description = f"{figure.title}. {'; '.join(drawn)}"
        return Illustration(Picture("", view, legend, "").png(), description)
    finally:
        view.close()
        view.deleteLater()
