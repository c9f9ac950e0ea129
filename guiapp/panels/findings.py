"""The strip on the Stock tab that gives a model's findings, and applies their remedies."""

from PySide6.QtCore import Signal, Slot
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from guiapp.state.document import Document
from guiapp.state.task import Task
from guiapp.widgets.choices import Choice
from guiapp.widgets.labels import Note
from simcore.diagnostics.checking import Check, check_model
from simcore.diagnostics.findings import Finding, with_no_findings
from simcore.editing import remedying
from simcore.language import tr, tr_generated
from simcore.study.operating_model import OperatingModel


class FindingsBar(QWidget):
    changed = Signal()
    wanted = Signal()
    """The user asks to see the findings in full."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self.task = document, Task(self)
        self._asked: tuple[object, ...] | None = None
        self.check: Check | None = None
        """Of the model on show, as it now is."""
        self.failure = ""
        self.choice, self.text, self.remedy_text = Choice(tr("Finding")), Note("caution"), Note()
        self.show_button, self.remedy_button = QPushButton(tr("Show")), QPushButton()
        self.undo_button = QPushButton(tr("Undo the remedy"))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        for widgets in (
            (self.choice, self.text, self.show_button),
            (self.remedy_button, self.remedy_text, self.undo_button),
        ):
            row = QHBoxLayout()
            for widget in widgets:
                row.addWidget(widget, int(isinstance(widget, Note)))
            layout.addLayout(row)
        for button, slot in (
            (self.show_button, self.wanted),
            (self.remedy_button, self._apply),
            (self.undo_button, document.undo_stack.undo),
        ):
            button.setAutoDefault(False)
            button.clicked.connect(slot)
        self.choice.activated.connect(self.changed)
        self.task.succeeded.connect(self._keep)
        self.task.ended.connect(self._on_ended)
        self.hide()

    @property
    def chosen(self) -> Finding | None:
        return self.choice.value if isinstance(self.choice.value, Finding) else None

    def follow(self, model: OperatingModel, *, in_full: bool) -> None:
        """Check `model` if it has changed, and show the findings in full or as one line."""
        if self._document.dragging and not in_full:  # or the chart would shift under the pointer
            return
        study = self._document.study
        question = (model, study.observations, study.projection, study.management, study.quantities)
        if question != self._asked:
            self._asked, self.check, self.failure = question, None, ""
            self.task.start(lambda progress: check_model(study, model, progress))
        found = list(self.check.remedies) if self.check else []
        self.choice.offer(
            [
                (tr("{} of {}: {}").format(place, len(found), tr_generated(each.title)), each)
                for place, each in enumerate(found, 1)
            ]
        )
        self.choice.setVisible(in_full and len(found) > 1)
        self.show_button.setVisible(not in_full)
        self.remedy_button.setVisible(in_full and bool(found))
        just_applied = self._document.undo_stack.undoText() == tr("remedy")
        self.undo_button.setVisible(in_full and just_applied)
        # It keeps its room while it looks again, so that the chart does not jump at each edit.
        self.setVisible(in_full or bool(found) or (self.task.busy and self.isVisible()))
        if in_full:
            self._describe(model)
        else:
            titles = ", ".join(tr_generated(each.title) for each in found)
            summary = tr("Findings in the first projection: {}.").format(titles)
            self.text.say(summary if found else tr("Working…"))
            self.remedy_text.say("")

    def _describe(self, model: OperatingModel) -> None:
        finding = self.chosen
        self.text.say(tr_generated(finding.text) if finding else "")
        if self.check is None or finding is None:
            self.remedy_text.say(with_no_findings(self.check.look) if self.check else "")
            return
        remedy = self.check.remedies[finding]
        done = remedy.model is None and remedying.is_noted(self._document.study, model, finding)
        self.remedy_button.setText(tr_generated(remedy.label))
        self.remedy_button.setEnabled(not done)
        self.remedy_text.say(
            tr("Every result now carries this warning.") if done else tr_generated(remedy.text)
        )

    @Slot()
    def _apply(self) -> None:
        if self.check and (finding := self.chosen):
            model, remedy = self.check.look.model, self.check.remedies[finding]
            self._document.edit(
                tr("remedy"), remedying.with_remedy(self._document.study, model, finding, remedy)
            )

    @Slot(object)
    def _keep(self, check: Check) -> None:
        self.check = check
        self.changed.emit()

    @Slot(str)
    def _on_ended(self, failure: str) -> None:
        if failure:
            self.failure = failure
            self.changed.emit()
