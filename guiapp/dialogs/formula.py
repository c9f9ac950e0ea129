"""Writing a rule as a formula."""

from PySide6.QtCore import Slot
from PySide6.QtGui import QTextCursor
from PySide6.QtWidgets import (
    QHeaderView,
    QLineEdit,
    QPlainTextEdit,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from guiapp.dialogs.form import FormDialog
from guiapp.state import edits
from guiapp.state.document import Document
from guiapp.widgets.labels import Note
from guiapp.widgets.text import exact, typed_number
from simcore.language import tr
from simcore.procedures.estimators import SHORTCUT
from simcore.procedures.implementation.limits import LOW_INDEX_LIMITS
from simcore.procedures.rules.formula import (
    FORMULA,
    GIVEN_NAMES,
    LATER_NAMES,
    FormulaError,
    parse_formula,
)
from simcore.study.doubts import misleading_name
from simcore.study.idle_parameters import idle_estimator
from simcore.study.management import Procedure
from simcore.study.settable import (
    fixed_index_parameters,
)


class FormulaDialog(FormDialog):
    """Edits the highlighted procedure if it is a formula; otherwise starts one with its limits."""

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(tr("Rule from a formula"), parent)
        self._document, study, source = document, document.study, document.procedure
        self._source, self._is_new = source, source.formula is None
        later = [*LATER_NAMES, *(each.name for each in study.reference_points)]
        # A formula may be older than these names, and have a slider called by one of them.
        self._old_sliders = [name for name in later if name in source.sliders]
        self._given = [*GIVEN_NAMES, *(each.name for each in study.indicators)]
        self._given += [name for name in later if name not in self._old_sliders]
        self._names: list[str] = []
        self._typed = {
            name: [exact(each) for each in (source.parameters[name], *span)]
            for name, span in source.sliders.items()
        }
        self.name = QLineEdit(
            edits.unused_name(study, tr("Formula")) if self._is_new else source.name
        )
        self.formula, guide = QPlainTextEdit(source.formula or ""), Note()
        self.formula.setTabChangesFocus(True)
        self.formula.setMaximumHeight(70)
        index = next((each.name for each in study.indices), "index")
        self.formula.setPlaceholderText(f"last_tac * (1 + gain * slope({index}, 5))")
        text = tr(
            "The formula gives the TAC, or a mean F if it starts with F =. Use + - * / ^, < and >, "
            "min, max, abs, sqrt, exp, log, qnorm, ifelse(test, yes, no), and catch_at(F) for the "
            "forecast catch. SSB is the estimated spawning biomass. "
            "Known names: {}. For the latest years of an index ({}), write mean(index, years), "
            "geomean or slope. Any other name becomes a parameter."
        )
        guide.say(
            text.format(", ".join(self._given), ", ".join(each.name for each in study.indices))
        )
        if self._is_new:
            guide.say(
                f"{guide.text()} "
                + tr("The limits and the schedule are copied from {}.").format(source.name)
            )
        self.parameters = QTableWidget(0, 3)
        self.parameters.setHorizontalHeaderLabels([tr("Value"), tr("Slider from"), tr("Slider to")])
        self.parameters.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.form.addRow(tr("Name"), self.name)
        self.form.addRow(tr("Formula"), self.formula)
        self.form.addRow(guide)
        self.form.addRow(self.parameters)
        self.formula.textChanged.connect(self._list_parameters)
        self._list_parameters()
        self.formula.setFocus()

    def _names_in(self, text: str) -> list[str]:
        formula = parse_formula(text)
        formula.refuse_bare(index.name for index in self._document.study.indices)
        for name, position in formula.names.items():
            doubt = misleading_name(self._document.study, name)
            if doubt and name not in (*self._given, *self._old_sliders):
                raise FormulaError(position, doubt)
        return list(formula.names)

    def _note_typing(self) -> None:
        for row, name in enumerate(self._names):
            items = [self.parameters.item(row, column) for column in range(3)]
            self._typed[name] = [item.text() if item else "" for item in items]

    @Slot()
    def _list_parameters(self) -> None:
        text = self.formula.toPlainText()
        try:
            names = self._names_in(text)
        except FormulaError as error:
            self.problem.say(str(error) if text else "")
            return
        self.problem.say("")
        self._note_typing()
        self._names = [name for name in names if name not in self._given]
        self.parameters.setRowCount(len(self._names))
        self.parameters.setVerticalHeaderLabels(self._names)
        for row, name in enumerate(self._names):
            for column, cell in enumerate(self._typed.get(name, ("", "", ""))):
                self.parameters.setItem(row, column, QTableWidgetItem(cell))

    def _procedure(self) -> Procedure:
        study, source, text = self._document.study, self._source, self.formula.toPlainText()
        used = self._names_in(text)
        self._note_typing()
        values, sliders = {}, {}
        for name in self._names:
            value, *ends = self._typed[name]
            values[name] = typed_number(value, tr("The value of {}").format(name))
            usual = sorted((0.0, 2 * values[name] or 1.0))
            low, high = (
                typed_number(end, tr("The slider of {}").format(name)) if end.strip() else default
                for end, default in zip(ends, usual, strict=True)
            )
            sliders[name] = (low, high)
        indicators = [each.name for each in study.indicators if each.name in used]
        own = {each.name for each in source.family.parameters}
        on_indicator = (*LOW_INDEX_LIMITS, *fixed_index_parameters(study, source).values())
        if any(each.name in source.parameters.keys() - own for each in on_indicator):
            indicators = [str(source.indicator)]  # those limits go on reading it
        if text == source.formula:
            same_rule = source.replace(name=self.name.text().strip(), sliders=sliders)
            return same_rule.with_values(values)
        procedure = Procedure.build(
            name=self.name.text().strip(),
            rule=FORMULA,
            formula=text,
            sliders=sliders,
            indicator=next(iter(indicators), None),
            colour=study.unused_colour if self._is_new else source.colour,
            parameters=values,
        )
        return self._with_the_rest(procedure)

    def _with_the_rest(self, procedure: Procedure) -> Procedure:
        """Give a new formula all that the source has besides its rule, as far as that applies."""
        study, source = self._document.study, self._source

        def kept(bare: Procedure) -> Procedure:
            declared = {each.name for each in study.parameters_of(bare)} - bare.sliders.keys()
            values = {name: one for name, one in source.general_values.items() if name in declared}
            return bare.replace(
                parameters=values | dict(bare.parameters),
                references={name: one for name, one in source.references.items() if name in values},
            )

        estimated = kept(procedure.replace(estimator=source.estimates_by or SHORTCUT))
        needed = "p_star" in estimated.general_values or not idle_estimator(study, estimated)
        return estimated if needed else kept(procedure)

    def apply(self) -> None:
        study = self._document.study
        try:
            procedure = self._procedure()
        except FormulaError as error:
            cursor = self.formula.textCursor()
            cursor.setPosition(min(error.position, len(self.formula.toPlainText())))
            cursor.movePosition(QTextCursor.MoveOperation.Right, QTextCursor.MoveMode.KeepAnchor)
            self.formula.setTextCursor(cursor)
            self.formula.setFocus()
            raise
        if self._is_new:
            study = edits.with_added(study, procedure)
        else:
            study = edits.with_procedure(study, self._source.name, procedure)
        self._document.edit(
            tr("formula of {}").format(procedure.name), study, select=procedure.name
        )
