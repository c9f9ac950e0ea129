"""What the Advice tab asks for a year's TAC: the new data, and the TAC before it."""

from contextlib import suppress

from PySide6.QtCore import QObject, QSignalBlocker, Signal, Slot
from PySide6.QtWidgets import QLineEdit, QPushButton, QWidget

from guiapp.dialogs.numbers_at_age import NumbersDialog
from guiapp.panels.new_data_table import NewDataTable
from guiapp.state.document import Document
from guiapp.study_widgets.values import step_text
from guiapp.study_widgets.year_table import as_entry, entry_text
from guiapp.widgets.text import plain_label
from simcore.advice.annual import year_of_advice
from simcore.advice.new_data import NewData, numbers_columns, useful_columns
from simcore.errors import InputError
from simcore.language import tr
from simcore.procedures.evidence import MEAN_LENGTH
from simcore.study.notebook import AdviceEntries
from simcore.study.table import Table

_YEARS = 20
_LAST_TAC = "TAC"


class AnnualForm(QObject):
    """The tab lays out its controls, since they share a row with the tab's own."""

    entered = Signal()

    def __init__(self, document: Document, tab: QWidget) -> None:
        super().__init__(tab)
        self._document, self._tab = document, tab
        self.values = NewDataTable(tr("New data"), document)
        self.open_button = QPushButton(tr("Open CSV…"))
        self.numbers_button = QPushButton(tr("Numbers at age…"))
        self.last_tac, label = QLineEdit(), plain_label(tr("Last &TAC"))
        self.last_tac.setMaximumWidth(90)
        label.setBuddy(self.last_tac)
        self.advise_button = QPushButton(tr("Work out the TAC"))
        self.row = (self.open_button, self.numbers_button, label, self.last_tac, self.advise_button)
        self.numbers_button.clicked.connect(self._ask_for_numbers)
        for signal in (self.values.edited, self.last_tac.textEdited):
            signal.connect(self._on_entered)

    def set_shown(self, shown: bool) -> None:
        """Show the controls and the rows that the highlighted procedure can use, or hide all."""
        study = self._document.study
        columns = useful_columns(study, self._document.procedure)
        for widget in (*self.row, self.values):
            of_use = widget is not self.numbers_button or numbers_columns(study)[0] in columns
            widget.setVisible(shown and of_use)
        if shown:
            self.values.offer(columns)

    def show_saved(self) -> None:
        first = self._document.study.projection[0]
        saved = self._document.notebook.annual or AdviceEntries(first_year=first)
        self.values.show_by_name(saved.data, range(first, first + _YEARS))
        self.last_tac.setText(entry_text(saved.boxes.get(_LAST_TAC, "")))

    def table_so_far(self) -> Table | None:
        """Return nothing while a cell is faulty, which working out the TAC will explain."""
        with suppress(InputError):
            return self.values.table()
        return None

    def year(self) -> int | None:
        """Return the year that the entries would give the TAC of, if they tell."""
        study = self._document.study
        with suppress(InputError):
            data = NewData.checked(study, self.values.table())
            return year_of_advice(study, self._document.procedure, data)
        return None

    def tac_text(self) -> str:
        return self.last_tac.text().strip() or self.last_tac.placeholderText()

    def clear_tac(self) -> None:
        if self.last_tac.text():
            self.last_tac.clear()
            self._on_entered()

    def entries(self, in_effect: bool = False) -> AdviceEntries:
        """With `in_effect`, a last TAC that was typed under the scenarios counts too."""
        tac = self.tac_text() if in_effect else self.last_tac.text().strip()
        return AdviceEntries.build(
            first_year=self._document.study.projection[0],
            data=self.values.by_name(),
            boxes={_LAST_TAC: as_entry(tac)} if tac else {},
        )

    @Slot()
    def _on_entered(self) -> None:
        entries = self.entries()
        self._document.note(annual=entries if entries.data or entries.boxes else None)
        self.entered.emit()

    @Slot()
    def _ask_for_numbers(self) -> None:
        dialog = NumbersDialog(self._document.study, self.values.years, self._tab)
        dialog.entered.connect(self._put_numbers)
        dialog.open()

    @Slot(int, object)
    def _put_numbers(self, year: int, numbers: dict[str, float]) -> None:
        self.values.add_rows(list(numbers))
        with QSignalBlocker(self.values):
            for name, value in numbers.items():
                self.values.put(name, year, value)
        self._on_entered()

    def take(self, table: Table) -> str:
        """Show a file's data in place of what was typed, and say what was found in it.

        Lengths alone are added to what was typed.
        """
        study = self._document.study
        data = NewData.checked(study, table)
        table = data.table
        if table.columns == (MEAN_LENGTH,) and self.values.entries().cells:
            table = data.laid_over(self.values.table())
        first = min(table.years[0], study.projection[0])
        self.values.lay_out(
            range(first, max(table.years[-1] + 5, first + _YEARS)), table.columns, table
        )
        self._on_entered()
        found = [f"{step}: {step_text(value)}." for step, value in data.steps]
        return " ".join([*found, *(tr("Caution: {}.").format(each) for each in data.cautions)])
