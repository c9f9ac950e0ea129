"""What an operating model assumes, and where each of its inputs came from."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialogButtonBox,
    QHeaderView,
    QPlainTextEdit,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from guiapp.study_widgets.values import provenance_words
from guiapp.widgets.labels import Note
from guiapp.widgets.on_screen import Dialog
from guiapp.widgets.text import plain_label, tooltip
from simcore.editing.robustness import how_it_differs
from simcore.language import tr
from simcore.study.operating_model import OperatingModel
from simcore.study.study import Study


class ModelInputsDialog(Dialog):
    def __init__(self, study: Study, model: OperatingModel, parent: QWidget) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Inputs of {}").format(model.name))
        self.resize(900, 540)
        statuses = provenance_words()
        self.table = QTableWidget(len(model.provenance), 3)
        self.table.setHorizontalHeaderLabels([tr("Input"), tr("Status"), tr("Detail")])
        self.table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.table.setAlternatingRowColors(True)
        self.table.setTabKeyNavigation(False)
        self.table.verticalHeader().hide()
        for header in (self.table.horizontalHeader(), self.table.verticalHeader()):
            header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.table.horizontalHeader().setSectionResizeMode(2, QHeaderView.ResizeMode.Stretch)
        for row, item in enumerate(model.provenance):
            status, meaning = statuses[item.status]
            for column, text in enumerate((tr(item.input), status, tr(item.detail))):
                cell = QTableWidgetItem(text)
                cell.setToolTip(tooltip(meaning))
                self.table.setItem(row, column, cell)

        notice, sources = Note("caution"), Note()
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(plain_label(f"{model.name}: {tr(model.label)}".strip(": "), bold=True))
        layout.addWidget(plain_label(tr(model.description), wrap=True))
        if model.base:
            self.differences = QPlainTextEdit("\n".join(how_it_differs(study, model)) or tr("none"))
            self.differences.setReadOnly(True)
            self.differences.setMaximumHeight(6 * self.fontMetrics().lineSpacing())
            layout.addWidget(plain_label(tr("Differences from {}").format(model.base), bold=True))
            layout.addWidget(self.differences)
        layout.addWidget(notice)
        layout.addWidget(self.table, 1)
        layout.addWidget(sources)
        layout.addWidget(buttons)
        notice.say(tr(study.notice))
        sources.say("\n".join(map(tr, study.sources)))
