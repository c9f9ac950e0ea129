"""Opening and saving studies."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal, Slot
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QMessageBox, QWidget

from guiapp.state.document import Document
from guiapp.state.preferences import Preferences
from guiapp.widgets.asking import ask_file_to_open, ask_file_to_write, show_problem
from guiapp.widgets.number_box import commit_typing
from guiapp.widgets.text import menu_text, plain_message
from guiapp.window.autosave import abandoned
from guiapp.wizard.updating import UpdateWizard
from guiapp.wizard.wizard import Wizard
from simcore import InputError, Study, load_study, save_study
from simcore.formats.containers import MANIFEST
from simcore.formats.study_file import ARCHIVE_SUFFIX, bundled_studies, bundled_title
from simcore.language import tr


def read_study(source: str | Path) -> tuple[Study, Path | None]:
    """Return the study and where Save would write it. A bundled study is never written over."""
    study = load_study(source)
    bundled = bundled_studies()
    if isinstance(source, str) and source in bundled:
        return study, None
    path = Path(source).resolve()
    path = path.parent if path.name == MANIFEST else path
    return study, None if path in (folder.resolve() for folder in bundled.values()) else path


class StudyFiles(QObject):
    saved = Signal()
    recovered = Signal(object)

    def __init__(self, window: QWidget, document: Document, preferences: Preferences) -> None:
        super().__init__(window)
        self._window, self._document, self._preferences = window, document, preferences
        self.recent_menu = QMenu(tr("Open &recent"), window)
        self.recent_menu.aboutToShow.connect(self._list_recent)
        self.bundled_menu = QMenu(tr("Open &bundled study"), window)
        self.bundled_menu.aboutToShow.connect(self._list_bundled)

    def _fill(self, menu: QMenu, sources: dict[str, str | Path]) -> None:
        menu.clear()
        for text, source in sources.items():
            action = menu.addAction(menu_text(text), partial(self.open, source))
            action.setMenuRole(QAction.MenuRole.NoRole)
        if not sources:
            menu.addAction(tr("None yet")).setEnabled(False)

    @Slot()
    def _list_recent(self) -> None:
        self._fill(self.recent_menu, {str(path): path for path in self._preferences.recent_files})

    @Slot()
    def _list_bundled(self) -> None:
        self._fill(self.bundled_menu, {tr(bundled_title(name)): name for name in bundled_studies()})

    def may_discard(self) -> bool:
        """Offer to save any changes; False if the user would rather carry on."""
        commit_typing()
        if self._document.undo_stack.isClean():
            return True
        question = tr("Save your changes to {}?").format(tr(self._document.study.title))
        box = plain_message(
            self._window, QMessageBox.Icon.Question, tr("Unsaved changes"), question
        )
        buttons = QMessageBox.StandardButton
        box.setStandardButtons(buttons.Save | buttons.Discard | buttons.Cancel)
        box.setDefaultButton(buttons.Save)
        answer = box.exec()
        return self.save() if answer == buttons.Save else answer == buttons.Discard

    def _open_unsaved(self, study: Study, path: Path | None) -> None:
        self._document.open(study, path)
        self._document.undo_stack.resetClean()

    @Slot()
    def make_new(self) -> None:
        if self.may_discard():
            wizard = Wizard(self._preferences, self._window)
            wizard.accepted.connect(lambda: self._open_unsaved(wizard.study, None))
            wizard.open()

    @Slot()
    def update(self) -> None:
        commit_typing()
        wizard = UpdateWizard(self._preferences, self._window, self._document)
        wizard.accepted.connect(lambda: self._document.edit(tr("update"), wizard.study))
        wizard.open()

    @Slot()
    def offer_recovery(self) -> None:
        """Offer what a window left unsaved when it crashed. An unanswered copy is kept."""
        buttons = QMessageBox.StandardButton
        for copy in abandoned(self._preferences.recovery_folder):
            try:
                study, path, on_disk = copy.read()
            except InputError as error:
                show_problem(self._window, tr("Unsaved work could not be recovered"), str(error))
                copy.set_aside()
                continue
            question = tr("{} had unsaved changes when MSE Workbench last stopped. Open them?")
            box = plain_message(
                self._window,
                QMessageBox.Icon.Question,
                tr("Recover unsaved work"),
                question.format(tr(study.title)),
            )
            box.setStandardButtons(buttons.Open | buttons.Discard | buttons.Cancel)
            box.setDefaultButton(buttons.Open)
            answer = box.exec()
            if answer == buttons.Open:
                self._open_unsaved(study, path)
                self._document.on_disk = on_disk
                self.recovered.emit(copy)
                return
            if answer == buttons.Discard:
                copy.remove()

    @Slot()
    def choose_and_open(self) -> None:
        kinds = tr("Studies") + " (*" + ARCHIVE_SUFFIX + " " + MANIFEST + ")"
        if path := ask_file_to_open(self._window, self._preferences, tr("Open study"), kinds):
            self.open(path)

    def open(self, source: str | Path) -> None:
        # Ask first: saving may write the very file that is about to be read.
        if not self.may_discard():
            return
        try:
            study, path = read_study(source)
        except InputError as error:
            show_problem(self._window, tr("The study could not be opened"), str(error))
            return
        self._preferences.remember_study(path or str(source))
        self._document.open(study, path)

    @Slot()
    def save(self) -> bool:
        commit_typing()
        path = self._document.path
        return self.save_as() if path is None else self._may_replace(path) and self._write(path)

    def _may_replace(self, path: Path) -> bool:
        """Ask before saving over changes that were made outside the window."""
        try:
            if not path.exists() or load_study(path) == self._document.on_disk:
                return True
        except InputError:
            pass  # it opened before, so it has been changed
        question = tr(
            "{} has been changed outside this window. Saving will replace those changes with what "
            "is here; Save As would keep both."
        ).format(path.name)
        box = plain_message(self._window, QMessageBox.Icon.Warning, tr("Changed on disk"), question)
        box.setStandardButtons(QMessageBox.StandardButton.Save | QMessageBox.StandardButton.Cancel)
        box.setDefaultButton(QMessageBox.StandardButton.Cancel)
        return box.exec() == QMessageBox.StandardButton.Save

    @Slot()
    def save_as(self) -> bool:
        commit_typing()
        name = self._document.path.stem if self._document.path else self._document.study.name
        kinds = {ARCHIVE_SUFFIX: tr("Study")}
        path = ask_file_to_write(self._window, self._preferences, tr("Save study as"), name, kinds)
        return path is not None and self._write(path)

    def _write(self, path: Path) -> bool:
        try:
            save_study(self._document.whole, path)
        except InputError as error:
            show_problem(self._window, tr("The study was not saved"), str(error))
            return False
        self._document.path, self._document.on_disk = path, self._document.whole
        self._document.undo_stack.setClean()
        self._preferences.remember_study(path)
        self.saved.emit()
        return True
