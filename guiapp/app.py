"""The `mse-workbench` command."""

import argparse
import gc
import io
import os
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from PySide6.QtCore import QEventLoop, QSettings, QStandardPaths, QTimer
from PySide6.QtGui import QIcon, QImageWriter
from PySide6.QtWidgets import QApplication

from guiapp.state.language import set_language
from guiapp.state.preferences import Preferences
from guiapp.state.program import own_study, program_folder, write_ready_folder
from guiapp.state.results import Status
from guiapp.widgets.asking import show_problem
from guiapp.widgets.theme import set_theme
from guiapp.window.main_window import MainWindow
from guiapp.window.session import WINDOW_SIZE, Session
from guiapp.window.study_files import read_study
from simcore import InputError, Study, __version__
from simcore.formats.study_file import default_study
from simcore.language import tr
from simcore.progress import unwatched
from simcore.shipped import resource_folder

_SETTLING_MILLISECONDS = 200
_SWITCH_SECONDS = 0.001


def prepare(application: QApplication) -> None:
    """Set what must hold for every window."""
    from pyqtgraph.util.garbage_collector import GarbageCollector

    application.setApplicationName("MSE Workbench")
    application.setStyle("Fusion")  # the one style that follows a dark theme on every system
    application.setWindowIcon(QIcon(str(resource_folder() / "icons" / "workbench.svg")))
    # Python may collect garbage on any thread, and Qt objects must die on their own.
    application.setProperty("garbage_collector", GarbageCollector(interval=0.5))
    gc.freeze()  # or each full collection would stall the window to look through every module
    # With Python's 5 ms, a worker on small arrays can keep the lock from the window for 200 ms.
    sys.setswitchinterval(_SWITCH_SECONDS)


def _arguments(argv: list[str] | None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="mse-workbench", description="Open the MSE Workbench.")
    parser.add_argument(
        "study",
        nargs="?",
        metavar="STUDY",
        help="an .mse file, a study folder or a bundled study's name (default: the last one)",
    )
    parser.add_argument(
        "--screenshot",
        type=Path,
        metavar="FILE",
        help="save a picture of the first results, and exit",
    )
    parser.add_argument("--version", action="version", version=f"MSE Workbench {__version__}")
    # Not public: it lets the build's smoke test do what the packaging dialog does.
    parser.add_argument("--ready-folder", type=Path, help=argparse.SUPPRESS)
    arguments = parser.parse_args(argv)
    if arguments.ready_folder and (arguments.screenshot or not arguments.study):
        parser.error("--ready-folder takes a study, and no --screenshot")
    return arguments


def first_study(wanted: str | None, preferences: Preferences) -> tuple[Study, Path | None]:
    """Open the study asked for, or one that came with the program, or the last, or the default."""
    if not wanted and (shipped := own_study()):
        return read_study(shipped)[0], None  # with no path, so that Save keeps the original
    source = wanted or preferences.last_study or default_study()
    try:
        study, path = read_study(source)
    except InputError:
        if wanted:
            raise
        return read_study(default_study())
    preferences.remember_study(path or source)
    return study, path


def _screenshot(source: str | None, picture: Path) -> None:
    """Take the picture with fresh preferences, so that it neither reads nor changes the user's."""
    with TemporaryDirectory() as folder:
        settings = QSettings(f"{folder}/settings.ini", QSettings.Format.IniFormat)
        preferences = Preferences(settings, Path(folder))
        window = MainWindow(*first_study(source, preferences), preferences)
        try:
            window.resize(WINDOW_SIZE)
            window.show()
            loop = QEventLoop()
            while window.results.status is Status.RUNNING:
                loop.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)
            QTimer.singleShot(_SETTLING_MILLISECONDS, loop.quit)
            loop.exec()
            if window.results.failure:
                raise InputError(window.results.failure)
            image = window.grab().toImage()
            image.setText("Title", window.document.study.title)
            if not QImageWriter(str(picture), b"" if picture.suffix else b"png").write(image):
                raise InputError(
                    tr("{}: cannot be written; give a .png in a folder that exists").format(picture)
                )
        finally:
            window.close()
            settings.sync()


def _interact(application: QApplication, source: str | None) -> int:
    data_folder = QStandardPaths.writableLocation(
        QStandardPaths.StandardLocation.AppLocalDataLocation
    )
    preferences = Preferences(QSettings("MSE Workbench", "MSE Workbench"), Path(data_folder))
    set_language(preferences.language)
    if preferences.theme != "system":
        set_theme(preferences.theme)
    session = Session(*first_study(source, preferences), preferences)
    QTimer.singleShot(0, session.window, session.window.files.offer_recovery)
    try:
        return application.exec()
    finally:
        session.end()


def _write_folder(source: str, destination: Path) -> int:
    try:
        write_ready_folder(read_study(source)[0], destination, unwatched)
    except InputError as error:
        print(f"mse-workbench: {error}", file=sys.stderr)
        return 2
    return 0


def main(argv: list[str] | None = None) -> int:
    # Started from a desktop, there is no terminal, and on Windows not even a stream.
    has_terminal = sys.stderr is not None and (sys.stderr.isatty() or not program_folder())
    sys.stdout, sys.stderr = sys.stdout or io.StringIO(), sys.stderr or io.StringIO()
    arguments = _arguments(argv)
    if arguments.ready_folder:
        return _write_folder(arguments.study, arguments.ready_folder)
    displays = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    if sys.platform == "linux" and not any(map(os.environ.get, displays)):
        if not arguments.screenshot:
            print("mse-workbench: there is no display; `mse` works without one", file=sys.stderr)
            return 2
        os.environ["QT_QPA_PLATFORM"] = "offscreen"

    application = QApplication(sys.argv[:1])
    prepare(application)
    try:
        if not arguments.screenshot:
            return _interact(application, arguments.study)
        _screenshot(arguments.study, arguments.screenshot)
    except InputError as error:
        print(f"mse-workbench: {error}", file=sys.stderr)
        if not has_terminal and not arguments.screenshot:
            show_problem(None, tr("The study could not be opened"), str(error))
        return 2
    return 0
