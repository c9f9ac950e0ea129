"""The manual, which is installed with the program and needs no network."""

from importlib import resources
from pathlib import Path

from PySide6.QtCore import Qt, QUrl, Slot
from PySide6.QtGui import QKeySequence, QShortcut, QTextCursor
from PySide6.QtWidgets import (
    QHBoxLayout,
    QLineEdit,
    QListWidget,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)

from guiapp.widgets.on_screen import Dialog
from simcore.language import QT_TR_NOOP, tr

_FIRST = (QT_TR_NOOP("briefing.md"), QT_TR_NOOP("glossary.md"))
"""These pages exist in French too, under the translated names."""
_THEN = (
    "tutorial.md",
    "window.md",
    "own-stock.md",
    "editing-models.md",
    "agency-rule.md",
    "reference-points.md",
    "statistics.md",
    "deciding.md",
    "robustness.md",
    "advice.md",
    "updating.md",
    "handing-over.md",
    "import-formats.md",
    "import-methods.md",
    "procedures.md",
    "model.md",
    "checks.md",
)
_NOT_LISTED = (*_FIRST, "breffage.md", "glossaire.md")


def _title(page: Path) -> str:
    return page.read_text("utf-8").partition("\n")[0].lstrip("# ").partition(":")[0]


class ManualDialog(Dialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Manual and glossary"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(1060, 660)
        self._folder = Path(str(resources.files("mse_manual")))
        others = sorted({page.name for page in self._folder.glob("*.md")} - {*_THEN, *_NOT_LISTED})
        self.pages = [self._folder / name for name in (*map(tr, _FIRST), *_THEN, *others)]
        self.contents, self.text = QListWidget(), QTextBrowser(openLinks=False)
        self.contents.addItems([_title(page) for page in self.pages])
        self.contents.setFixedWidth(230)
        self.text.document().setDocumentMargin(14)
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
        self.contents.setCurrentRow(0)

    @Slot(int)
    def _on_row(self, row: int) -> None:
        if row >= 0:
            self._open(self.pages[row])

    def _open(self, page: Path) -> None:
        self.text.setSource(QUrl.fromLocalFile(page))

    @Slot(QUrl)
    def _follow(self, link: QUrl) -> None:
        page = (
            self._folder / link.fileName()
            if link.path()
            else Path(self.text.source().toLocalFile())
        )
        if not link.isRelative() or not page.is_file():
            return
        self.contents.setCurrentRow(self.pages.index(page) if page in self.pages else -1)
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
        wanted, start = self.search.text().strip(), self.contents.currentRow()
        if not wanted or self.text.find(wanted):
            return
        for row in (
            each % len(self.pages) for each in range(start + 1, start + 1 + len(self.pages))
        ):
            if wanted.lower() in self.pages[row].read_text("utf-8").lower():
                self.contents.setCurrentRow(row)
                self.text.moveCursor(QTextCursor.MoveOperation.Start)
                self.text.find(wanted)
                return
