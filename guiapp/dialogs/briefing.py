"""Choosing what a briefing shows."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QCheckBox,
    QFormLayout,
    QFrame,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QPlainTextEdit,
    QWidget,
)

from guiapp.dialogs.form import FormDialog
from guiapp.state.document import Document
from guiapp.widgets.choices import Choice
from guiapp.widgets.scrolling import ScrollArea
from guiapp.widgets.text import plain_label, tooltip
from simcore.editing.briefings import with_labels
from simcore.language import as_stored, tr
from simcore.study.briefed import (
    HEADINGS,
    briefing_of,
    pool_names,
    possible_risks,
    possible_tests,
    suits,
)
from simcore.study.briefing import Role
from simcore.study.management import shown_name
from simcore.study.study import Study

_ON, _OFF = Qt.CheckState.Checked, Qt.CheckState.Unchecked


def _figure_choice(study: Study, role: Role) -> Choice:
    choice = Choice(tr(HEADINGS[role]), 30)
    entries = [(tr(each.label), each.name) for each in study.statistics if suits(study, role, each)]
    usual = tr("Automatic")
    if role == "risk":
        entries = [(tr(each.label), each.name) for each in possible_risks(study)]
        usual = usual if entries else tr("None: no agreed objective is about a limit")
    choice.offer([(usual, None), *entries])
    chosen = briefing_of(study).figures.get(role)
    choice.choose(chosen if any(name == chosen for _, name in entries) else None)
    return choice


class BriefingDialog(FormDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(tr("Edit briefing"), parent)
        self._document, study = document, document.study
        briefing, line = briefing_of(study), self.fontMetrics().lineSpacing()
        self.notes = QPlainTextEdit(tr(briefing.notes), tabChangesFocus=True)
        self.notes.setFixedHeight(4 * line)
        self.author = QLineEdit(briefing.author)
        self.labels = {
            name: QLineEdit(tr(briefing.labels.get(name, "")), placeholderText=shown_name(name))
            for name in (each.name for each in study.procedures)
            if name in study.run.procedures
        }
        self.figures = {role: _figure_choice(study, role) for role in HEADINGS}
        self.all_tests = QCheckBox(tr("Every other model, and every stress"))
        self.tests = QListWidget()
        self.tests.setMaximumHeight(6 * line)
        for name, test in possible_tests(study).items():
            item = QListWidgetItem(
                tr((briefing.tests or {}).get(name, "")) or test.label, self.tests
            )
            item.setFlags(item.flags() | Qt.ItemFlag.ItemIsEditable)
            item.setToolTip(tooltip(name, tr("Double-click to give it a plain name.")))
            item.setCheckState(_ON if name in (briefing.tests or ()) else _OFF)
        self.all_tests.toggled.connect(self.tests.setDisabled)
        self.all_tests.setChecked(briefing.tests is None)
        self.old_limit = QCheckBox(tr("Draw the limit that this package was made with"))
        self.old_limit.setChecked(True)
        self.form.addRow(tr("Your notes"), self.notes)
        self.form.addRow(tr("Author of reports"), self.author)
        self.form.addRow(tr("Plain names"), self._names())
        for role, choice in self.figures.items():
            self.form.addRow(tr(HEADINGS[role]), choice)
        if left_out := [tr(each.label) for each in study.objectives if each.standing == "example"]:
            text = tr("Left out, until you edit them and change their standing: {}.")
            self.form.addRow(
                tr("Objectives"), plain_label(text.format("; ".join(left_out)), wrap=True)
            )
        self.form.addRow(tr("Tests"), self.all_tests)
        self.form.addRow("", self.tests)
        self.form.addRow(self.old_limit)
        self.form.setRowVisible(self.old_limit, briefing.limit is not None)

    def _names(self) -> ScrollArea:
        scroll, inner = ScrollArea(), QWidget()
        form = QFormLayout(inner)
        form.setContentsMargins(0, 0, 0, 0)
        for name, box in self.labels.items():
            box.setAccessibleName(name)
            form.addRow(plain_label(shown_name(name)), box)
        scroll.setFrameShape(QFrame.Shape.NoFrame)
        scroll.setWidget(inner)
        scroll.setFixedHeight(min(inner.sizeHint().height(), 9 * self.fontMetrics().lineSpacing()))
        return scroll

    def _tests(self) -> dict[str, str] | None:
        if self.all_tests.isChecked():
            return None
        study = self._document.study
        # One that happens to be the pool just now is not listed, and is kept.
        old = briefing_of(study).tests or {}
        tests = {name: label for name, label in old.items() if name in pool_names(study)}
        for place, (name, test) in enumerate(possible_tests(study).items()):
            item = self.tests.item(place)
            if item.checkState() == _OFF:
                tests.pop(name, None)
            else:
                is_own = item.text() == test.label
                tests[name] = "" if is_own else as_stored(item.text(), old.get(name, ""))
        return tests

    def apply(self) -> None:
        study = self._document.study
        old = briefing_of(study)
        labels = {
            each.name: as_stored(box.text(), label)
            if (box := self.labels.get(each.name))
            else label
            for each in study.procedures
            for label in [old.labels.get(each.name, "")]
        }
        labels = {name: labels[name] for name in (*old.labels, *labels) if labels.get(name)}
        new = with_labels(study, labels).replace(
            notes=as_stored(self.notes.toPlainText(), old.notes),
            author=self.author.text().strip(),
            figures={role: each.value for role, each in self.figures.items() if each.value},
            tests=self._tests(),
            limit=old.limit if self.old_limit.isChecked() else None,
        )
        if new != old:
            self._document.edit(tr("the briefing"), study.replace(briefing=new))
