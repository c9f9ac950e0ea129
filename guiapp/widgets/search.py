"""Finding an entry of a long list by typing a few words."""

import re
import unicodedata

from PySide6.QtCore import QPoint, Qt, Slot
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QFrame, QLineEdit, QListWidget, QVBoxLayout

from guiapp.widgets.choices import Choice
from simcore.language import tr

_SHORT_LIST = 10


def _plain(text: str) -> str:
    letters = unicodedata.normalize("NFKD", re.sub("[-–'’]", " ", text).casefold())
    return "".join(each for each in letters if not unicodedata.combining(each))


def has_words(text: str, typed: str) -> bool:
    """Whether `text` holds every typed word, whatever the case, accents and dashes."""
    plain = _plain(text)
    return all(word in plain for word in _plain(typed).split())


class SearchBox(QLineEdit):
    """Hides the rows of a list that lack any of the typed words. The arrow keys move in it."""

    def __init__(self, rows: QListWidget) -> None:
        super().__init__()
        self._rows = rows
        self.setPlaceholderText(tr("Search"))
        self.setAccessibleName(tr("Search"))
        self.setClearButtonEnabled(True)
        self.textChanged.connect(self.narrow)

    @Slot()
    def narrow(self) -> None:
        rows, kept = self._rows, []
        for row in range(rows.count()):
            item = rows.item(row)
            item.setHidden(not has_words(item.text(), self.text()))
            kept += [] if item.isHidden() else [row]
        if rows.currentRow() not in kept:
            rows.setCurrentRow(kept[0] if kept else -1)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            self._rows.keyPressEvent(event)
        else:
            super().keyPressEvent(event)


class SearchableChoice(Choice):
    """A drop-down list that opens with a search box once it is long."""

    def showPopup(self) -> None:
        if self.count() <= _SHORT_LIST:
            super().showPopup()
            return
        popup, rows = QFrame(self, Qt.WindowType.Popup), QListWidget()
        popup.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        popup.setFrameShape(QFrame.Shape.StyledPanel)
        rows.setAccessibleName(self.accessibleName())
        rows.addItems([self.itemText(row) for row in range(self.count())])
        rows.setCurrentRow(self.currentIndex())
        box, layout = SearchBox(rows), QVBoxLayout(popup)
        layout.setContentsMargins(3, 3, 3, 3)
        layout.addWidget(box)
        layout.addWidget(rows)

        def take() -> None:
            if (row := rows.currentRow()) >= 0:
                popup.close()
                self.setCurrentIndex(row)
                self.activated.emit(row)

        for signal in (box.returnPressed, rows.itemClicked):
            signal.connect(take)
        rows.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        popup.resize(max(self.width(), min(rows.sizeHintForColumn(0) + 40, 600)), 320)
        place, screen = (
            self.mapToGlobal(QPoint(0, self.height())),
            self.screen().availableGeometry(),
        )
        popup.move(
            min(place.x(), screen.right() - popup.width()),
            min(place.y(), screen.bottom() - popup.height()),
        )
        popup.show()
        box.setFocus()
