"""Make every picture of the manual again, by working the window as its pages say to.

Run it with .venv's Python. It needs no display, and Poppler's `pdftoppm` for the report's pages.
The pictures go to docs/, or to a folder that is given as the argument.
"""

import os
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TypeVar
from unittest.mock import patch

import numpy as np
from PySide6.QtCore import QDate, QEventLoop, QLocale, QSettings, Qt, QTimer
from PySide6.QtGui import QAction, QImage, QPainter
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QComboBox, QDialog, QTreeWidget, QWidget

from guiapp.app import prepare
from guiapp.dialogs.gallery import GalleryDialog
from guiapp.dialogs.objective import ObjectiveDialog
from guiapp.dialogs.package import PackageDialog
from guiapp.dialogs.settings import ModelDialog
from guiapp.dialogs.tune import TuneDialog
from guiapp.report.document import report
from guiapp.report.material import gather
from guiapp.state.language import set_language
from guiapp.state.preferences import Preferences
from guiapp.state.task import Task
from guiapp.widgets.theme import set_theme
from guiapp.window.main_window import MainWindow
from guiapp.window.session import WINDOW_SIZE
from guiapp.wizard.files import example_folder
from guiapp.wizard.wizard import Wizard
from simcore import Study, load_study
from simcore.importing.read.detection import read_stock_data
from simcore.importing.settings import ImportSettings
from simcore.importing.start.new_study import build_study

MANUAL = Path(__file__).resolve().parents[1] / "docs"
_AGREED = {"Blim": 20000, "Btrigger": 28000, "FMSY": 0.38}
_SCREEN = '{"screens": [{"name": "desk", "width": 1920, "height": 1080, "logicalDpi": 96}]}'
_COLOURS, _COMMONEST = 96, 32

Pictures = Iterator[tuple[str, QImage]]
Kind = TypeVar("Kind", bound=QDialog)


def with_palette(image: QImage) -> QImage:
    """Keep the commonest colours exactly, and then add whichever is worst served so far."""
    image = image.convertToFormat(QImage.Format.Format_RGB32)
    pixels = np.frombuffer(image.constBits(), np.uint32)
    packed, counts = np.unique(pixels, return_counts=True)
    colours = np.stack([packed >> shift & 0xFF for shift in (16, 8, 0)], axis=1).astype(float)
    errors, palette = np.full(len(packed), np.inf), list[int]()
    commonest = np.argsort(-counts, kind="stable")[:_COMMONEST]
    while len(palette) < _COLOURS and errors.any():
        worst = np.argmax(errors * np.sqrt(counts))
        place = commonest[len(palette)] if len(palette) < len(commonest) else worst
        errors = np.minimum(errors, ((colours - colours[place]) ** 2).sum(axis=1))
        palette.append(int(packed[place]))
    return image.convertToFormat(QImage.Format.Format_Indexed8, palette)


class Desk:
    """A window, and the few things that are done to it."""

    def __init__(self, study: Study, scratch: Path) -> None:
        settings = QSettings(str(scratch / "settings.ini"), QSettings.Format.IniFormat)
        self.window = MainWindow(study, None, Preferences(settings, scratch))
        self.window.resize(WINDOW_SIZE)
        self.window.show()
        self.wait()

    def wait(self) -> None:
        """One answer may prompt another question, so the work must stay finished for a while."""
        quiet, loop = 0, QEventLoop()
        while quiet < 8:
            QTimer.singleShot(30, loop.quit)
            loop.exec()
            busy = any(task.busy for task in self.window.findChildren(Task))
            quiet = 0 if busy else quiet + 1

    def menu(self, text: str) -> None:
        actions = self.window.findChildren(QAction)
        next(each for each in actions if each.text().replace("&", "") == text).trigger()
        self.wait()

    def dialog(self, text: str, kind: type[Kind]) -> Kind:
        self.menu(text)
        return next(each for each in self.window.findChildren(kind) if each.isVisible())

    def choose(self, choice: QComboBox, text: str) -> None:
        place = choice.findText(text, Qt.MatchFlag.MatchStartsWith)
        if place < 0:
            raise LookupError(f"the window no longer offers '{text}'")
        choice.setCurrentIndex(place)
        choice.activated.emit(place)
        self.wait()

    def go_on(self, wizard: Wizard) -> None:
        wizard.next_button.click()
        self.wait()

    def picture(self, widget: QWidget) -> QImage:
        if focused := QApplication.focusWidget():
            focused.clearFocus()  # a blinking cursor would differ from run to run
        self.wait()
        return widget.grab().toImage()


@contextmanager
def opened(study: Study, scratch: Path) -> Iterator[Desk]:
    desk = Desk(study, scratch)
    try:
        yield desk
    finally:
        desk.window.document.undo_stack.setClean()
        desk.window.close()


def _importing(desk: Desk) -> Pictures:
    wizard = desk.dialog("New study…", Wizard)
    wizard.files.buttons["example"].click()
    desk.go_on(wizard)
    (tables,) = wizard.review.findChildren(QTreeWidget)
    tables.setCurrentItem(tables.findItems("fishing", Qt.MatchFlag.MatchStartsWith)[0])
    yield "import-tables.png", desk.picture(wizard)
    desk.go_on(wizard)
    asked = wizard.settle.management
    desk.choose(asked.framework, "ICES, with")
    for name, value in _AGREED.items():
        asked.points[name].setText(str(value))
    asked.ages.setText("3-6")
    yield "import-management.png", desk.picture(asked)
    desk.go_on(wizard)
    yield "import-model.png", desk.picture(wizard)
    desk.go_on(wizard)


def _setting_up(desk: Desk) -> Pictures:
    window = desk.window
    gallery = desk.dialog("New procedure…", GalleryDialog)
    anywhere = Qt.MatchFlag.MatchStartsWith | Qt.MatchFlag.MatchRecursive
    gallery.list.setCurrentItem(gallery.list.findItems("DFO", anywhere)[0])
    yield "gallery.png", desk.picture(gallery)
    gallery.reject()
    objective = ObjectiveDialog(window.document, window.document.study.objectives[0], window)
    objective.open()
    yield "objective.png", desk.picture(objective)
    objective.reject()
    desk.menu("Stock")
    desk.choose(window.stock.kind, "Reference points")
    yield "reference-points.png", desk.picture(window.tabs)
    editor = desk.dialog("Edit this model…", ModelDialog)
    (field,) = editor.forms.fields.values()
    field.box.selectAll()
    QTest.keyClicks(field.box, "1.25\r")
    yield "edit-model.png", desk.picture(editor)
    editor.reject()


def _deciding(desk: Desk) -> Pictures:
    window = desk.window
    desk.menu("Projections")
    tuning = desk.dialog("Tune…", TuneDialog)
    tuning.tune_button.click()
    yield "tune.png", desk.picture(tuning)
    tuning.ok_button.click()
    yield "tutorial.png", desk.picture(window)
    desk.menu("Advice")
    yield "catch-scenarios.png", desk.picture(window.tabs)
    window.editor.form.check_button.click()
    yield "assessment.png", desk.picture(window.tabs)
    desk.menu("Add the usual tests")
    yield "robustness.png", desk.picture(window.tabs)


def _updating(desk: Desk, scratch: Path) -> Pictures:
    """The example stock's files without their last year stand for last year's assessment."""
    (folder := scratch / example_folder().name).mkdir()
    for path in example_folder().iterdir():
        header, *rows = path.read_text("utf-8").splitlines(keepends=True)
        kept = rows[:-1] if header.startswith("year") else rows
        (folder / path.name).write_text("".join([header, *kept]), "utf-8")
    settings = ImportSettings(framework="ices", references=_AGREED, fbar=(3, 6))
    desk.window.document.open(build_study(read_stock_data([folder]), settings), None)
    wizard = desk.dialog("Update with a new year…", Wizard)
    wizard.files.add(example_folder())
    desk.go_on(wizard)
    desk.go_on(wizard)
    yield "update.png", desk.picture(wizard)
    wizard.done(0)


def _first_pages(window: MainWindow, scratch: Path) -> QImage:
    study, evaluation = window.document.study, window.results.evaluation
    assert evaluation is not None
    with patch("guiapp.report.front.QDate") as calendar:  # or the picture would change daily
        calendar.currentDate.return_value = QDate(2026, 12, 1)
        pdf = report(gather(study, {study.reference_set: evaluation}), ".pdf")
    command = ["pdftoppm", "-png", "-r", "80", "-l", "2", "-", str(scratch / "page")]
    subprocess.run(command, input=pdf, check=True)
    left, right = (QImage(str(path)) for path in sorted(scratch.glob("page-*")))
    spread = QImage(2 * left.width() + 6, left.height() + 4, QImage.Format.Format_RGB32)
    spread.fill(Qt.GlobalColor.gray)
    with QPainter(spread) as painter:
        painter.drawImage(2, 2, left)
        painter.drawImage(left.width() + 4, 2, right)
    return spread


def _pollock(desk: Desk, scratch: Path) -> Pictures:
    window = desk.window
    yield "window.png", desk.picture(window)
    desk.menu("Compare")
    yield "compare.png", desk.picture(window.tabs)
    desk.menu("Advice")
    annual = window.advice.annual
    for year, result in ((2011, 20), (2012, 30)):
        annual.values.put("survey", year, result)
    annual.last_tac.setText("5000")
    annual.advise_button.click()
    yield "annual-advice.png", desk.picture(window.tabs)
    package = desk.dialog("Package for managers…", PackageDialog)
    yield "package.png", desk.picture(package)
    package.reject()
    desk.menu("Briefing view")
    yield "briefing.png", desk.picture(window)
    yield "report.png", _first_pages(window, scratch)


def pictures(scratch: Path) -> Pictures:
    with opened(load_study("pollock"), scratch) as desk:
        yield from _pollock(desk, scratch)
    with opened(load_study("pollock"), scratch) as desk:
        yield from _importing(desk)
        yield from _setting_up(desk)
        yield from _deciding(desk)
        yield from _updating(desk, scratch)
    set_language("fr")
    with opened(load_study("pollock"), scratch) as desk:
        desk.window.briefing_action.setChecked(True)
        yield "breffage.png", desk.picture(desk.window)


def main(destination: Path) -> None:
    with TemporaryDirectory() as folder:
        scratch = Path(folder)
        # The offscreen platform's own screen is so small that the dialogs would shrink to fit it.
        (scratch / "screen.json").write_text(_SCREEN, "utf-8")
        os.environ["QT_QPA_PLATFORM"] = f"offscreen:configfile={scratch / 'screen.json'}"
        application = QApplication(sys.argv[:1])
        prepare(application)
        set_theme("light")
        set_language("en")
        QLocale.setDefault(QLocale("en_CA"))
        for name, image in pictures(scratch):
            if not with_palette(image).save(str(destination / name), None, 0):
                raise OSError(f"{destination / name} cannot be written")
            print(name, f"{(destination / name).stat().st_size // 1000} kB", flush=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]) if sys.argv[1:] else MANUAL)
