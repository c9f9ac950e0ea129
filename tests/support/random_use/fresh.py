"""Sets what is on show against a new panel, on the study as it is read back from a file.

The two share no evaluator, no draft and no remembered answer.
"""

from contextlib import contextmanager

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QApplication, QCheckBox, QComboBox, QToolButton, QVBoxLayout, QWidget

import simcore
from guiapp.panels.banner import Banner
from guiapp.panels.scorecard import Scorecard
from guiapp.state.document import Document
from guiapp.state.results import LiveResults
from guiapp.state.task import Task
from tests.support.outcomes import parts_of
from tests.support.random_use.reading import difference, plain, read


class StaleResult(AssertionError):
    pass


def _choices(holder, twin):
    """Pair the lists, switches and ticked entries of two panels, by the names that hold them."""
    for name, ours in list((holder if isinstance(holder, dict) else vars(holder)).items()):
        theirs = (twin if isinstance(twin, dict) else vars(twin)).get(name)
        if theirs is None or str(name).startswith("_"):
            continue
        if isinstance(ours, QComboBox | QCheckBox | QAction):
            yield ours, theirs
        elif isinstance(ours, dict) or (
            isinstance(ours, QObject)
            and type(ours).__module__.startswith(("guiapp.panels", "guiapp.study_widgets"))
        ):
            yield from _choices(ours, theirs)


def _copy_a_choice(panel, twin):
    """Make the first choice that differs, since it may alter what the others offer."""
    for ours, theirs in _choices(panel, twin):
        if not ours.isVisible():
            continue
        if isinstance(ours, QComboBox):
            row = theirs.findText(ours.currentText())
            if row not in (-1, theirs.currentIndex()):
                theirs.setCurrentIndex(row)
                theirs.activated.emit(row)
                return True
        elif ours.isChecked() != theirs.isChecked():
            theirs.setChecked(ours.isChecked())
            return True
    return False


def _copy_requests(window, panel, twin):
    """Repeat what was asked for by other means than a choice that stays in sight."""
    if panel is window.projections:
        twin._pinned = panel._pinned  # a ghost is meant to be out of date
    elif panel is window.compare:
        twin._sort_by = panel._sort_by
        if panel.figure and panel.assessment.estimator.isVisible():
            twin.assessment.ask()
    elif panel is window.what_if:
        twin.values.show_entries(panel.values.entries())
    elif panel is window.stock:
        twin.long_run.settings = panel.long_run.settings
        if panel.long_run.isVisible() and not panel.long_run.run_button.isEnabled():
            twin.long_run.run_button.click()
    elif panel is window.advice and panel.headline.isVisible() and panel.keep_button.isVisible():
        twin.annual.advise_button.click()
    twin.restyle()


def _of_the_past(window, panel, own):
    """List what rightly depends on how the user got here. `own` is the panel or its twin."""
    if panel is window.projections:
        return [own.grid.readout]  # it follows the pointer
    if panel is window.tables:
        return own.findChildren(QToolButton)  # the menus put them there
    parts = []
    if hasattr(own, "task_bar") and own.figure:
        parts.append(own.task_bar)  # it answers the last thing that was tried
    if panel is window.stock:
        parts += [own.findings.undo_button, own.long_run.task_bar, own.points.problem]
    if panel is window.advice:
        parts.append(own.annual.values)  # a file may have brought rows and years that are empty
    if panel is window.trade_offs and "are hidden" in own.finding.text():
        parts.append(own.finding)  # it says whether they were made in this sitting
    return parts


@contextmanager
def _afresh(window, panel, folder):
    simcore.save_study(window.document.whole, path := folder / "afresh.mse")
    study = simcore.load_study(path)
    assert study == window.document.whole
    holder = QWidget()
    holder.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
    document = Document(study, None, holder)
    document.select_procedure(window.document.procedure.name)
    results, layout = LiveResults(document, holder), QVBoxLayout(holder)
    parts = type(panel)(document, results), Scorecard(results), Banner(document, results)
    for part in parts:
        layout.addWidget(part)
    try:
        yield holder, results, *parts
    finally:
        for task in holder.findChildren(Task):
            task.shut_down()
        holder.hide()
        holder.deleteLater()
        QApplication.sendPostedEvents(holder, QEvent.Type.DeferredDelete)


def compare(window, panel, folder, wait, with_results=True):
    """`wait` lets the tasks of a widget end, and says whether they did so in time."""
    with_axes = not window.document.dragging
    with _afresh(window, panel, folder) as (holder, results, twin, scorecard, banner):
        if with_results:
            results.run()
        if not wait(holder):
            return False
        holder.show()
        for _ in range(2):
            for _ in range(200):
                if not _copy_a_choice(panel, twin):
                    break
                twin.restyle()
            if not wait(holder):  # an answer may bring more to choose from
                return False
        _copy_requests(window, panel, twin)
        if not wait(holder):
            return False
        pairs = {
            "the study": (window.document.study, twin._document.study),
            type(panel).__name__: [
                read(each, _of_the_past(window, panel, each), with_axes) for each in (panel, twin)
            ],
        }
        if with_results:
            pairs["the results"] = [
                plain({name: parts_of(one) for name, one in each.evaluation.outcomes.items()})
                for each in (window.results, results)
            ]
            pairs["the banner"] = window.banner.text(), banner.text()
            if window.scorecard.isVisible():
                pairs["the scorecard"] = read(window.scorecard), read(scorecard)
        for place, pair in pairs.items():
            if found := difference(*pair, place):
                raise StaleResult(found)
    return True
