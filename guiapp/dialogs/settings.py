"""Editing an operating model, by short forms or setting by setting; and the study's settings."""

from PySide6.QtWidgets import QLineEdit, QMessageBox, QPushButton, QStackedWidget, QWidget

from guiapp.dialogs.form import FormDialog, WorkingDialog
from guiapp.dialogs.setting_tree import SettingTree
from guiapp.dialogs.short_form_view import ShortFormView
from guiapp.state import edits
from guiapp.state.document import Document
from guiapp.widgets.text import plain_message
from simcore.editing import refitting, robustness, variations
from simcore.errors import InputError
from simcore.language import tr
from simcore.study.operating_model import OperatingModel
from simcore.study.study import Study
from simcore.study.table import Table

_SIZE = (860, 620)
_MODEL_SIZE = (1040, 620)
_OF_A_MODEL = [
    name
    for name in OperatingModel.model_fields
    if name not in ("name", "base", "tests", "provenance")
]
OF_THE_STUDY = (
    "title",
    "description",
    "notice",
    "units",
    "projection",
    "observations",
    "management",
    "indicators",
    "stresses",
    "fbar",
    "tracks_status",
    "tracks_mean_age",
    "ages_sampled",
    "lengths",
)


def _blank(model: OperatingModel) -> Table:
    columns = model.numbers.columns
    return Table("table.csv", model.past_years[:1], columns, [[0.0] * len(columns)])


class ModelDialog(WorkingDialog):
    def __init__(
        self, document: Document, model: OperatingModel, as_copy: bool, parent: QWidget
    ) -> None:
        title = tr("Copy {} as a robustness test") if as_copy else tr("Edit {}")
        super().__init__(title.format(model.name), document, parent)
        self.resize(*_MODEL_SIZE)
        if as_copy:
            name = edits.unused_model_name(document.study, model.name)
            model = robustness.new_variant(document.study, model.name, {}, name)
        self._study, self._model, self._as_copy = document.study, model, as_copy
        self.name, self.forms = QLineEdit(model.name), ShortFormView(document.study, model)
        self.tree: SettingTree | None = None
        self._pages = QStackedWidget()
        self._pages.addWidget(self.forms)
        self.all_button = QPushButton(tr("All settings"))
        self.all_button.setCheckable(True)
        self.all_button.setAutoDefault(False)
        self.all_button.clicked.connect(self._switch)
        self.buttons.addButton(self.all_button, self.buttons.ButtonRole.ResetRole)
        self.form.addRow(tr("Name"), self.name)
        self.form.addRow(self._pages)

    def _placed(self, model: OperatingModel) -> Study:
        if self._as_copy:
            return variations.with_new_model(self._study, model)
        return variations.with_model(self._study, self._model.name, model)

    def _entered(self) -> dict[str, object]:
        if self.tree is not None:
            return self.tree.values()
        model = self.forms.edited()
        return {name: getattr(model, name) for name in _OF_A_MODEL}

    def _switch(self) -> None:
        """Go from the short forms to the tree or back, and take the edits along."""
        try:
            model = self._model.replace(**self._entered())
            self._placed(model)  # which checks it against the study
        except InputError as error:
            self.problem.say(str(error))
        else:
            self.problem.say("")
            if self.tree is None:
                self.tree = SettingTree(model, _OF_A_MODEL, _blank(model))
                self._pages.setCurrentIndex(self._pages.addWidget(self.tree))
            else:
                self._pages.removeWidget(self.tree)
                self.tree.deleteLater()
                self.tree = None
                self.forms.start_from(model)
        self.all_button.setChecked(self.tree is not None)

    def _wants_refit(self) -> bool | None:
        question = tr(
            "The history of this model was estimated with the old settings. Fit it again, so that "
            "it agrees with the new ones?\n\nWithout that, the past numbers stay as they are."
        )
        box = plain_message(self, QMessageBox.Icon.Question, tr("Refit the history"), question)
        buttons = QMessageBox.StandardButton
        box.setStandardButtons(buttons.Yes | buttons.No | buttons.Cancel)
        box.setDefaultButton(buttons.Yes)
        answer = box.exec()
        return None if answer == buttons.Cancel else answer == buttons.Yes

    def begin(self) -> None:
        study, before = self._study, self._model
        entered = self._entered() | {"name": self.name.text().strip()}
        after = variations.edited_model(study, before, entered)
        edited, text = self._placed(after), tr("model {}").format(after.name)
        # New settings for the fit mean nothing without it, so there is no question to ask.
        new_fit = after.fit is not None and after.fit != before.fit
        stale = refitting.needs_refit(before, after)
        if new_fit and not stale:
            raise InputError(tr("Change either the history or its fit, which would replace it."))
        refit = stale and (new_fit or self._wants_refit())
        if refit:
            self.start(
                text,
                lambda progress: self._placed(
                    refitting.refit_history(study, before, after, progress)
                ),
            )
        elif refit is not None:
            self.finish(text, edited)


class StudyDialog(FormDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(tr("Study settings"), parent)
        self.resize(*_SIZE)
        self._document, study = document, document.study
        self.tree = SettingTree(study, OF_THE_STUDY, _blank(study.operating_models[0]))
        self.form.addRow(self.tree)

    def apply(self) -> None:
        self._document.edit(
            tr("study settings"), variations.edited_study(self._document.study, self.tree.values())
        )
