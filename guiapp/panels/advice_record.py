"""Advice as it was given: making the record, and showing it."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from PySide6.QtCore import Signal, Slot
from PySide6.QtWidgets import QPushButton

from guiapp.figures.figure import Figure, Row
from guiapp.figures.scenarios import statements_plot
from guiapp.state.document import Document
from guiapp.study_widgets.parameter_names import titles_of
from guiapp.study_widgets.year_table import entry_text
from guiapp.widgets.text import exact
from simcore.advice.new_data import column_label, column_labels
from simcore.advice.report import Statement
from simcore.advice.scenarios import ScenarioTable
from simcore.errors import InputError
from simcore.language import tr
from simcore.study.notebook import AdviceEntries, GivenAdvice, basis_of
from simcore.study.study import Study


def scenario_lines(table: ScenarioTable) -> list[Statement]:
    def figures(row: int) -> str:
        return "; ".join(
            tr("{}: {}").format(each.heading, each.texts[row]) for each in table.columns
        )

    rows = [
        (each.name, ". ".join(filter(None, [figures(row) if each.fished else "", each.note])))
        for row, each in enumerate(table.scenarios)
    ]
    return [*rows, *table.assumptions]


def standing(study: Study, given: GivenAdvice) -> str:
    """Say whether the same entries would give the same advice now."""
    present = [each for each in study.procedures if each.name == given.procedure.name]
    if present and basis_of(study, present[0]) == given.basis:
        return tr("The study and the procedure are as they were.")
    if study.projection[0] != given.entries.first_year:
        return tr("Given before the study was updated, so it may not come out the same now.")
    return tr("The study or the procedure has changed since, so it may not come out the same now.")


def _box_label(name: str) -> str:
    labels = {
        "TAC": tr("The last TAC"),
        "tac": tr("The last TAC"),
        "model": tr("Operating model"),
        "intermediate": tr("Intermediate year"),
        "recruits": tr("Recruits"),
        "scenarios": tr("Scenarios"),
        "level": tr("Rebuild to"),
        "by_year": tr("by the year"),
        "chance": tr("with a chance (%) of"),
        "limit": tr("F limit"),
        "in_year": tr("in the year"),
        "p_star": "P* (%)",
        "before": tr("F until then"),
    }
    return labels.get(name, name)


def _inputs(study: Study, given: GivenAdvice) -> Iterator[Statement]:
    procedure = given.procedure
    labels, columns = {}, column_labels(study)
    with suppress(InputError):  # the study may have lost what the procedure read
        labels = titles_of(study, procedure)
    values = [
        f"{labels.get(name, name)} = {exact(value)}" for name, value in procedure.parameters.items()
    ]
    values += [f"{name}: {word}" for name, word in procedure.choices.items()]
    yield procedure.title, "; ".join([procedure.formula or procedure.rule, *values])
    for name, years in given.entries.data.items():
        yield (
            column_label(study, name, columns),
            "; ".join(f"{year}: {entry_text(entry)}" for year, entry in years.items()),
        )
    yield from (
        (_box_label(name), entry_text(entry)) for name, entry in given.entries.boxes.items()
    )


def record_figure(study: Study, advice: Sequence[GivenAdvice]) -> Figure:
    plots, data = [], list[Row]([["year", "subject", "text"]])
    for given in sorted(advice, key=lambda each: -each.year):
        lines = [(tr("Today"), standing(study, given)), *given.lines, *_inputs(study, given)]
        plots.append(statements_plot(given.headline, lines, divide=0.4))
        data += [[given.year, *line] for line in (("", given.headline), *lines)]
    return Figure(tr("advice as it was given"), plots, data, columns=1)


def age_of(study: Study, entries: AdviceEntries) -> str:
    """Say if an update of the study has overtaken what was typed."""
    if entries.first_year != study.projection[0]:
        return tr(
            "These entries were made when the projection began in {}. It now begins in {}, so "
            "check them."
        ).format(entries.first_year, study.projection[0])
    past = [int(year) for each in entries.data.values() for year in each]
    if study.updates and min(past, default=entries.first_year) < entries.first_year:
        text = tr("Entries for years before {} take the place of the study's own data.")
        return text.format(entries.first_year)
    return ""


class KeepButton(QPushButton):
    kept = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._given: GivenAdvice | None = None
        self._is_waiting = False
        self.clicked.connect(self._keep)

    def await_answer(self) -> None:
        """Stay on show, since a click that ends some typing itself starts a new forecast."""
        self._given = None

    @Slot()
    def forget_click(self) -> None:
        """A click was for the forecast then in hand, and must not keep a later one."""
        self._is_waiting = False

    def offer(self, given: GivenAdvice | None) -> None:
        self._given, advice = given, self._document.notebook.advice
        was_waiting, self._is_waiting = self._is_waiting, False
        if given and was_waiting:
            self._keep()
            return
        self.setVisible(given is not None)
        if given:
            text = tr("Keep as the advice for {}")
            if given in advice:
                text = tr("Kept as the advice for {}")
            elif any(each.year == given.year for each in advice):
                text = tr("Replace the advice kept for {}")
            self.setText(text.format(given.year))
            self.setEnabled(given not in advice)

    @Slot()
    def _keep(self) -> None:
        self._is_waiting = self._given is None
        if given := self._given:
            others = [each for each in self._document.notebook.advice if each.year != given.year]
            self._document.note(advice=(*others, given))
            self.offer(given)
            self.kept.emit()
