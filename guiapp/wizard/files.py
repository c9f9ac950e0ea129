"""The first step: choosing the files."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import Slot
from PySide6.QtGui import QDragEnterEvent, QDropEvent, QGuiApplication
from PySide6.QtWidgets import QHBoxLayout, QListWidget, QPushButton, QSpinBox, QVBoxLayout, QWidget

from guiapp.dialogs.form import FormDialog
from guiapp.state.preferences import Preferences
from guiapp.widgets.asking import ask_file_to_write, ask_files_to_open, ask_folder
from guiapp.widgets.labels import Note
from guiapp.widgets.text import plain_label
from simcore.errors import InputError
from simcore.formats.atomic import write_atomically
from simcore.importing.read.detection import read_stock_data
from simcore.importing.read.template import template_workbook
from simcore.importing.stock_data import StockData
from simcore.language import tr
from simcore.shipped import resource_folder


def example_folder() -> Path:
    """Return where the tutorial's made-up stock is."""
    return resource_folder() / "examples" / "Example stock"


class TemplateDialog(FormDialog):
    def __init__(self, preferences: Preferences, parent: QWidget) -> None:
        super().__init__(tr("Save a template workbook"), parent)
        self._preferences, self.boxes = preferences, list[QSpinBox]()
        for label, highest, value in (
            (tr("First year"), 2500, 1990),
            (tr("Last year"), 2500, 2025),
            (tr("Youngest age"), 199, 1),
            (tr("Oldest age"), 199, 10),
        ):
            self.boxes.append(QSpinBox(minimum=0, maximum=highest, value=value))
            self.form.addRow(label, self.boxes[-1])

    def apply(self) -> None:
        first, last, youngest, oldest = (box.value() for box in self.boxes)
        contents = template_workbook(range(first, last + 1), range(youngest, oldest + 1))
        kinds = {".xlsx": tr("Excel workbook")}
        if path := ask_file_to_write(
            self, self._preferences, self.windowTitle(), tr("stock data"), kinds
        ):
            write_atomically({path: contents})


class FilesPage(QWidget):
    def __init__(self, preferences: Preferences) -> None:
        super().__init__()
        self._preferences = preferences
        self._sources: list[Path | tuple[str, str]] = []
        """A file or a folder, or a pasted table's name and text."""
        self._pastes = 0
        self.list, formats = QListWidget(), Note()
        self.list.setAccessibleName(tr("Files to read"))
        self.setAcceptDrops(True)
        buttons = QVBoxLayout()
        self.buttons: dict[str, QPushButton] = {}
        for name, text, slot in (
            ("files", tr("Add &files…"), self._add_files),
            ("folder", tr("Add a f&older…"), self._add_folder),
            ("paste", tr("&Paste a table"), self._paste),
            ("remove", tr("&Remove"), self._remove),
            ("example", tr("Add the &example"), lambda: self.add(example_folder())),
            ("template", tr("Save a &template…"), lambda: TemplateDialog(preferences, self).open()),
        ):
            self.buttons[name] = QPushButton(text, autoDefault=False)
            self.buttons[name].clicked.connect(slot)
            buttons.addWidget(self.buttons[name])
        buttons.insertStretch(4)
        row = QHBoxLayout()
        row.addWidget(self.list, 1)
        row.addLayout(buttons)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        self.heading = plain_label(
            tr("Add an assessment's results, or the data for a fit."), wrap=True
        )
        layout.addWidget(self.heading)
        layout.addLayout(row, 1)
        layout.addWidget(formats)
        formats.say(
            tr(
                "• Lowestoft (VPA suite) files: any one file brings in the rest of its set\n"
                "• An ASAP or NOAA VPA .rdat, or a Stock Synthesis Report.sso\n"
                "• A SAM or WHAM fit or an FLStock saved from R, or an FLStock as CSV\n"
                "• An ICES TAF folder\n"
                "• An AGEPRO .INP, with its .BSN beside it\n"
                "• Tables by year and age, wide or long, from CSV, Excel or the clipboard\n"
                "• Total catch and an index alone"
            )
        )

    def add(self, source: Path | tuple[str, str]) -> None:
        if source not in self._sources:
            self._sources.append(source)
            self.list.addItem(str(source) if isinstance(source, Path) else source[0])
            self.list.setCurrentRow(self.list.count() - 1)

    @Slot()
    def _add_files(self) -> None:
        for path in ask_files_to_open(self, self._preferences, tr("Choose the files")):
            self.add(path)

    @Slot()
    def _add_folder(self) -> None:
        if path := ask_folder(self, self._preferences, tr("Choose the folder")):
            self.add(path)

    @Slot()
    def _paste(self) -> None:
        self._pastes += 1
        self.add((tr("Pasted table {}").format(self._pastes), QGuiApplication.clipboard().text()))

    @Slot()
    def _remove(self) -> None:
        if (row := self.list.currentRow()) >= 0:
            del self._sources[row]
            self.list.takeItem(row)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(any(url.isLocalFile() for url in event.mimeData().urls()))

    def dropEvent(self, event: QDropEvent) -> None:
        for url in event.mimeData().urls():
            if url.isLocalFile():
                self.add(Path(url.toLocalFile()))

    def reading(self) -> Callable[[str | None], StockData]:
        """Return the work of reading what is listed now, given any choice of stock."""
        if not self._sources:
            raise InputError(tr("Add a file, a folder or a pasted table first."))
        paths = [each for each in self._sources if isinstance(each, Path)]
        pasted = [(each[0], each[1].encode()) for each in self._sources if isinstance(each, tuple)]
        return lambda stock: read_stock_data(paths, pasted, stock)
