"""The running application: its one window, which is made anew for another language."""

from pathlib import Path

from PySide6.QtCore import QObject, QSize, Qt, Slot
from PySide6.QtWidgets import QSlider

from guiapp.models.language import set_language
from guiapp.models.preferences import Preferences
from guiapp.widgets.on_screen import keep_on_screen
from guiapp.window.main_window import MainWindow
from guiapp.window.mishaps import Mishaps
from simcore import Study

WINDOW_SIZE = QSize(1366, 768)


class Session(QObject):
    def __init__(self, study: Study, path: Path | None, preferences: Preferences) -> None:
        super().__init__()
        self._preferences = preferences
        self.window = self._new_window(study, path)
        self.window.resize(WINDOW_SIZE)
        keep_on_screen(self.window)  # the size to come back to, if it opens maximised
        self.window.restoreGeometry(preferences.geometry)
        keep_on_screen(self.window)
        self.window.show()
        self.mishaps = Mishaps(preferences.log_file, self)
        self.mishaps.happened.connect(self._keep_the_work)

    def _new_window(self, study: Study, path: Path | None) -> MainWindow:
        window = MainWindow(study, path, self._preferences)
        window.language_wanted.connect(self._switch_to, Qt.ConnectionType.QueuedConnection)
        return window

    @Slot()
    def _keep_the_work(self) -> None:
        # The message will take the mouse's release, and no copy is written during a drag.
        for slider in self.window.findChildren(QSlider):
            slider.setSliderDown(False)
        if self.window.document.dragging:
            self.window.document.end_drag()
        self.window.autosave.save_now()

    @Slot(str)
    def _switch_to(self, language: str) -> None:
        old = self.window
        typed = old.typed()  # while its numbers still read as they were meant
        self._preferences.language = language
        set_language(language)
        self.window = self._new_window(old.document.whole, old.document.path)
        self.window.take_over_from(old, typed)

    def end(self) -> None:
        self.window.results.shut_down()
        self.mishaps.stand_down()
