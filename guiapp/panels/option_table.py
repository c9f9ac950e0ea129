"""A briefing's table, with a column for each option. Clicking a column chooses its option."""

from collections.abc import Sequence

from PySide6.QtCore import QRect, Qt, Signal
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent, QPalette, QPen
from PySide6.QtWidgets import (
    QButtonGroup,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QRadioButton,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from guiapp.figures.briefing_table import BriefingRow, Entry
from guiapp.widgets import theme
from guiapp.widgets.text import plain_label, tooltip

_Align = Qt.AlignmentFlag
_GAP = 6


def _say(label: QLabel, text: str, meaning: str = "", bold: bool = False) -> None:
    """`meaning` is a verdict's, or `quiet`."""
    label.setText(text)
    label.setVisible(bool(text))
    strength = 0.72 if meaning else 1.0
    colour = theme.ink(strength) if meaning in ("", "quiet") else theme.signal_colour(meaning)
    if (palette := label.palette()).color(QPalette.ColorRole.WindowText) != colour:
        palette.setColor(QPalette.ColorRole.WindowText, colour)
        label.setPalette(palette)
    if (font := label.font()).bold() != bold:
        font.setBold(bold)
        label.setFont(font)


class _Cell(QWidget):
    """A text, with a quieter one below it or, in a heading, beside it."""

    def __init__(self, side: _Align, beside: bool = False) -> None:
        super().__init__()
        self.text, self.note = plain_label(wrap=not beside), plain_label(wrap=True)
        layout = QHBoxLayout(self) if beside else QVBoxLayout(self)
        layout.setContentsMargins(0, 7 if beside else 2, 0, 2)
        layout.setSpacing(12 if beside else 0)
        for label in (self.text, self.note):
            label.setAlignment(side | _Align.AlignVCenter)
            layout.addWidget(label, int(beside and label is self.note))
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)


class OptionTable(QWidget):
    chosen = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self._sheet, self._buttons, self._outer = (
            QWidget(self),
            QButtonGroup(self),
            QVBoxLayout(self),
        )
        self._outer.setContentsMargins(0, 0, 0, 0)
        self._shape: object = None
        self._colours: Sequence[int] = ()
        self.headings: list[QLabel] = []
        self._tops: list[QWidget] = []
        self.rows: list[list[_Cell]] = []
        self._buttons.idClicked.connect(self.chosen)

    @property
    def buttons(self) -> list[QRadioButton]:
        return [each for each in self._buttons.buttons() if isinstance(each, QRadioButton)]

    def _build(self, options: int, columns: int, lines: Sequence[BriefingRow]) -> None:
        for button in self.buttons:
            self._buttons.removeButton(button)
        self._sheet.hide()
        self._sheet.deleteLater()
        self._sheet = QWidget()
        grid = QGridLayout(self._sheet)
        grid.setContentsMargins(0, 5, 2, 2)
        grid.setHorizontalSpacing(_GAP)
        grid.setVerticalSpacing(0)
        for column in range(columns + 1):
            grid.setColumnStretch(column, 2 if column else min(2 + columns, 5))
        self.headings = [plain_label(wrap=True, bold=True) for _ in range(columns)]
        self._tops = [QWidget() for _ in range(columns)]
        for place, (label, heading) in enumerate(zip(self.headings, self._tops, strict=True)):
            layout = QHBoxLayout(heading)
            layout.setContentsMargins(4, 3, 2, 3)
            layout.setSpacing(3)
            layout.addStretch()
            if place < options:
                self._buttons.addButton(button := QRadioButton(), place)
                layout.addWidget(button)
            label.setAlignment(_Align.AlignCenter)
            layout.addWidget(label)
            layout.addStretch()
            heading.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
            grid.addWidget(heading, 0, place + 1)
        self.rows = []
        for row, line in enumerate(lines, start=1):
            cells = [_Cell(_Align.AlignLeft, beside=not line.entries)]
            cells += [_Cell(_Align.AlignHCenter) for _ in line.entries]
            for column, cell in enumerate(cells):
                grid.addWidget(cell, row, column, 1, 1 if line.entries else columns + 1)
            self.rows.append(cells)
        self._outer.addWidget(self._sheet)

    def show_lines(
        self,
        names: Sequence[str],
        tips: Sequence[str],
        colours: Sequence[int],
        lines: Sequence[BriefingRow],
    ) -> None:
        """Any column past the `colours` is not an option."""
        shape = len(colours), len(names), [bool(line.entries) for line in lines]
        if shape != self._shape:
            self._shape = shape
            self._build(len(colours), len(names), lines)
        self._colours = colours
        line_height = self.fontMetrics().height()
        self.setMinimumWidth((2 + len(names)) * 5 * line_height)
        for label, top, name in zip(self.headings, self._tops, names, strict=True):
            label.setText(name)
            # A word cannot wrap, so its column widens for it.
            top.setMinimumWidth(min(top.minimumSizeHint().width(), 15 * line_height))
        for button, label, tip in zip(self.buttons, self.headings, tips, strict=False):
            button.setAccessibleName(label.text())
            label.setToolTip(tooltip(tip))
        for cells, line in zip(self.rows, lines, strict=True):
            first = Entry(line.title, line.note, leads=True)
            for cell, entry in zip(cells, (first, *line.entries), strict=True):
                _say(cell.text, entry.text, entry.meaning, entry.leads)
                _say(cell.note, entry.note, "quiet" if entry.text else "")

    def choose(self, place: int) -> None:
        self.buttons[place].setChecked(True)
        self.update()

    def _column(self, place: int) -> QRect:
        cell = self._tops[place].geometry()
        return QRect(cell.left() - 1, 0, cell.width() + 2, self.height() - 1)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        for place, button in enumerate(self.buttons):
            if self._column(place).contains(event.position().toPoint()):
                button.click()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            for place, button in enumerate(self.buttons):
                area, colour = self._column(place), theme.procedure_colour(self._colours[place])
                if button.isChecked():
                    painter.fillRect(area, theme.translucent(colour, 0.1))
                painter.fillRect(area.left(), 0, area.width(), 5, colour)
            painter.setPen(QPen(theme.ink(0.18), 1))
            for cells in (each for each in self.rows if each[1:]):
                top = cells[0].geometry().top()
                painter.drawLine(0, top, self.width(), top)
