"""The main window: it joins the panels, the menus and the files."""

from pathlib import Path

from PySide6.QtCore import Slot
from PySide6.QtGui import QCloseEvent

from guiapp.panels.compare import View
from guiapp.state import edits
from guiapp.state.preferences import Preferences
from guiapp.state.task import Task
from guiapp.study_widgets.year_table import Entries
from guiapp.widgets.asking import ask_file_to_open, show_problem
from guiapp.widgets.number_box import commit_typing
from guiapp.widgets.on_screen import keep_on_screen
from guiapp.window.autosave import Autosave
from guiapp.window.menus import Menus
from guiapp.window.workspace import Workspace
from guiapp.wizard.wizard import Wizard
from simcore import InputError, Study
from simcore.formats.length_file import read_new_data
from simcore.language import tr
from simcore.study.briefed import is_package

_MESSAGE_MILLISECONDS = 5000


class MainWindow(Workspace):
    def __init__(self, study: Study, path: Path | None, preferences: Preferences) -> None:
        super().__init__(study, path, preferences)
        document = self.document
        self.autosave = Autosave(document, preferences.recovery_folder, self)
        Menus(self, preferences)

        for signal in (document.changed, document.undo_stack.cleanChanged, self.files.saved):
            signal.connect(self._show_study)
        self.advice.file_wanted.connect(self._open_new_data)
        self.editor.form.check_wanted.connect(self._check_assessment)
        self.stock.data_wanted.connect(self._import_history)
        self.autosave.failed.connect(self._on_autosave_failed)
        self.files.recovered.connect(self.autosave.take_over)
        self.exports.done.connect(self._show_message)
        self.briefing.briefs.task.succeeded.connect(self.exports.keep_brief)
        self.briefing_action.toggled.connect(self._show_briefing)
        self.briefing.full_button.clicked.connect(self.briefing_action.toggle)
        self.exports.tabs_wanted.connect(lambda: self.briefing_action.setChecked(False))
        document.replaced.connect(self._choose_view)
        self.tabs.currentChanged.connect(self._share_height)
        self._choose_view()
        self._show_study()
        self.procedures.list.setFocus()

    @Slot(bool)
    def _show_briefing(self, shown: bool) -> None:
        commit_typing()
        self.views.setCurrentIndex(shown)
        self.run_bar.setVisible(not shown)
        if shown:
            self.run_bar.live.setChecked(True)

    @Slot()
    def _choose_view(self) -> None:
        self.briefing_action.setChecked(is_package(self.document.study))

    def typed(self) -> Entries:
        """Return what the user has entered that is not saved with the study."""
        return self.what_if.values.entries()

    def take_over_from(self, old: "MainWindow", typed: Entries) -> None:
        """Stand in for a window of the same study, without its undo history."""
        self.restoreGeometry(old.saveGeometry())
        keep_on_screen(self)
        self.document.select_procedure(old.document.procedure.name)
        self.tabs.setCurrentIndex(old.tabs.currentIndex())
        self.briefing_action.setChecked(old.briefing_action.isChecked())
        self.run_bar.live.setChecked(old.run_bar.live.isChecked())
        self.what_if.values.show_entries(typed)
        self.advice.kind.choose(old.advice.kind.value)
        self.document.on_disk = old.document.on_disk
        if not old.document.undo_stack.isClean():
            self.document.undo_stack.resetClean()
            self.autosave.save_now().result()  # the old window's copy goes with it
        self.show()
        old.document.undo_stack.setClean()
        old.close()
        old.deleteLater()

    @Slot()
    def _check_assessment(self) -> None:
        name, study = self.document.procedure.name, self.document.study
        if name not in study.run.procedures:
            ticked = edits.with_ticks(study, {name: True})
            self.document.edit(tr("tick of {}").format(name), ticked)
        self.compare.show_view(View.ASSESSMENT)
        self.tabs.setCurrentWidget(self.compare)
        self.compare.assessment.ask()

    @Slot()
    def _open_new_data(self) -> None:
        kinds = tr("Tables (*.csv *.tsv *.txt *.xlsx);;All files (*)")
        if path := ask_file_to_open(self, self._preferences, tr("Open new data"), kinds):
            try:
                self.advice.take(read_new_data([path]))
            except InputError as error:
                show_problem(self, tr("The data were not opened"), str(error))

    @Slot()
    def _show_study(self) -> None:
        study, path = self.document.study, self.document.path
        name = f"{tr(study.title)} ({path.name})" if path else tr(study.title)
        self.setWindowTitle(f"{name.replace('[*]', '[*][*]')}[*] – MSE Workbench")
        if self.isWindowModified() == self.document.undo_stack.isClean():
            self.setWindowModified(not self.isWindowModified())  # which sends the title again
        self.notice.say(f"{tr(study.title)}. {tr(study.notice)}")

    @Slot(str)
    def _show_message(self, text: str) -> None:
        self.statusBar().showMessage(text, _MESSAGE_MILLISECONDS)

    @Slot(str)
    def _on_autosave_failed(self, cause: str) -> None:
        self._show_message(tr("No recovery copy could be kept. {}").format(cause))

    @Slot(str)
    def _import_history(self, model: str) -> None:
        wizard = Wizard(self._preferences, self, (self.document.study, model))
        wizard.accepted.connect(lambda: self.document.edit(tr("history from files"), wizard.study))
        wizard.open()

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.files.may_discard():
            event.ignore()
            return
        self._preferences.geometry = self.saveGeometry()
        self.autosave.shut_down()
        for task in self.findChildren(Task):
            task.shut_down()
        # The stack signals as it is destroyed, by when there is nothing left to tell.
        self.document.undo_stack.blockSignals(True)
        event.accept()
