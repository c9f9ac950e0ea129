"""The manual, which is installed with the program and needs no network."""

import re
from collections.abc import Iterator
from importlib import resources
from pathlib import Path

from PySide6.QtCore import Qt, QUrl, Slot
from PySide6.QtGui import (
    QFont,
    QImage,
    QKeySequence,
    QResizeEvent,
    QShortcut,
    QTextCursor,
    QTextDocument,
)
from PySide6.QtWidgets import (
    QHBoxLayout,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)

from guiapp.widgets.on_screen import Dialog
from simcore.language import QT_TR_NOOP, tr

_CONTENTS = "README.md"
_BRIEFING = QT_TR_NOOP("briefing.md")
_IN_FRENCH_TOO = (_BRIEFING, QT_TR_NOOP("glossary.md"))
"""These pages exist under the translated names too."""
_PART_OR_PAGE = re.compile(r"^(?:## (.+)|(?:\d+\.|-) \[(.+?)\]\((.+?)\))", re.MULTILINE)
_PAGE = Qt.ItemDataRole.UserRole
_MARGIN = 14


def _title(page: Path) -> str:
    return page.read_text("utf-8").partition("\n")[0].lstrip("# ")


def _contents(folder: Path) -> Iterator[tuple[str, Path | None]]:
    """Yield the titles that the contents page lists. That of a part has no page."""
    yield _title(folder / _CONTENTS), folder / _CONTENTS
    for part, title, name in _PART_OR_PAGE.findall((folder / _CONTENTS).read_text("utf-8")):
        if part:
            yield part, None
        elif name in _IN_FRENCH_TOO:
            yield _title(folder / tr(name)), folder / tr(name)
        else:
            yield title, folder / name


class PageView(QTextBrowser):
    """Qt would show a picture at its own size, however narrow the page is."""

    def __init__(self) -> None:
        super().__init__(openLinks=False)
        self.document().setDocumentMargin(_MARGIN)
        # A bar that came and went would change the width, and so the pictures, and so itself.
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.sourceChanged.connect(self._fit_pictures)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_pictures()

    @Slot()
    def _fit_pictures(self) -> None:
        document, folder = self.document(), Path(self.source().toLocalFile()).parent
        place = QTextCursor(document)
        while not (place := document.find("\N{OBJECT REPLACEMENT CHARACTER}", place)).isNull():
            form, within = place.charFormat().toImageFormat(), place.currentList()
            picture = QImage(str(folder / form.name()))
            if picture.isNull():
                continue
            levels = place.blockFormat().indent() + (within.format().indent() if within else 0)
            room = self.viewport().width() - 2 * _MARGIN - levels * document.indentWidth()
            width = max(min(picture.width(), room - 2), 1)
            form.setWidth(width)
            form.setHeight(picture.height() * width / picture.width())
            smooth = picture.scaledToWidth(
                round(width * self.devicePixelRatioF()), Qt.TransformationMode.SmoothTransformation
            )
            address = document.baseUrl().resolved(QUrl(form.name()))
            document.addResource(QTextDocument.ResourceType.ImageResource, address, smooth)
            place.setCharFormat(form)


class ManualDialog(Dialog):
    def __init__(self, parent: QWidget, *, at_briefing: bool = False) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Manual and glossary"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(1060, 660)
        self._folder = Path(str(resources.files("mse_manual")))
        self.contents, self.text = QListWidget(), PageView()
        self._items: dict[Path, QListWidgetItem] = {}
        bold = QFont(self.font())
        bold.setBold(True)
        for title, page in _contents(self._folder):
            item = QListWidgetItem(title, self.contents)
            if page:
                item.setData(_PAGE, page.name)
                self._items[page] = item
            else:
                item.setFlags(Qt.ItemFlag.NoItemFlags)
                item.setFont(bold)
                item.setForeground(self.palette().text())
        self.pages = list(self._items)
        self.contents.setFixedWidth(230)
        self.search = QLineEdit(placeholderText=tr("Find (Enter for the next)"))
        side, layout = QVBoxLayout(), QHBoxLayout(self)
        side.addWidget(self.search)
        side.addWidget(self.contents)
        layout.addLayout(side)
        layout.addWidget(self.text, 1)
        self.search.setFixedWidth(230)
        self.contents.currentRowChanged.connect(self._on_row)
        self.text.anchorClicked.connect(self._follow)
        self.search.returnPressed.connect(self._find_next)
        QShortcut(QKeySequence.StandardKey.Find, self, self.search.setFocus)
        first = tr(_BRIEFING) if at_briefing else _CONTENTS
        self.contents.setCurrentItem(self._items[self._folder / first])

    @Slot(int)
    def _on_row(self, row: int) -> None:
        if row >= 0 and (name := self.contents.item(row).data(_PAGE)):
            self._open(self._folder / name)

    def _open(self, page: Path) -> None:
        self.text.setSource(QUrl.fromLocalFile(page))

    @Slot(QUrl)
    def _follow(self, link: QUrl) -> None:
        page = self._folder / (link.fileName() or self.text.source().fileName())
        if not link.isRelative() or not page.is_file():
            return
        self.contents.setCurrentRow(
            self.contents.row(self._items[page]) if page in self._items else -1
        )
        self._open(page)
        # Qt gives the headings of Markdown no anchors.
        block = self.text.document().begin()
        while block.isValid():
            if (
                block.blockFormat().headingLevel()
                and block.text().lower().replace(" ", "-") == link.fragment()
            ):
                self.text.moveCursor(QTextCursor.MoveOperation.End)
                self.text.setTextCursor(QTextCursor(block))
                return
            block = block.next()

    @Slot()
    def _find_next(self) -> None:
        wanted, shown = self.search.text().strip(), self._folder / self.text.source().fileName()
        if not wanted or self.text.find(wanted):
            return
        after = self.pages.index(shown) + 1 if shown in self._items else 0
        for page in (*self.pages[after:], *self.pages[:after]):
            if wanted.lower() in page.read_text("utf-8").lower():
                self.contents.setCurrentItem(self._items[page])
                self.text.moveCursor(QTextCursor.MoveOperation.Start)
                self.text.find(wanted)
                return
