"""That the random user can reach every control, and can tell a stale result from a fresh one."""

import importlib
import pkgutil

import pytest
from PySide6 import QtWidgets
from PySide6.QtGui import QAction

import guiapp
from guiapp.dialogs.short_form_view import ShortFormView
from guiapp.plots.pointer import Pointer
from guiapp.state import briefs, edits
from guiapp.state.results import LiveResults
from guiapp.wizard.files import FilesPage
from simcore.study.base import Spec
from tests.support.random_use import controls
from tests.support.random_use.fresh import StaleResult
from tests.support.random_use.hands import Hands
from tests.support.random_use.studies import tied
from tests.support.random_use.user import RandomUser

# These hold, show or scroll other things. A class must match exactly: a dial is a QWidget too.
PASSIVE = {
    *("QWidget", "QFrame", "QLabel", "QProgressBar", "QGroupBox", "QScrollArea", "QSplitter"),
    *("QStackedWidget", "QTabWidget", "QToolBar", "QMainWindow", "QDialog", "QDialogButtonBox"),
    *("QHeaderView", "QTextBrowser", "QGraphicsView", "QAbstractItemView"),
}
ANSWERED = {"QMenu", "QMessageBox", "QFileDialog"}
HANDLERS = {"mousePressEvent", "mouseReleaseEvent", "mouseDoubleClickEvent", "keyPressEvent"}
HANDLERS |= {"contextMenuEvent", "dropEvent"}


def out_of_reach(classes):
    def is_known(widget_class):
        base = next(each for each in widget_class.__mro__ if each.__module__.startswith("PySide6"))
        ours = (each for each in widget_class.__mro__ if not each.__module__.startswith("PySide6"))
        listens = any(HANDLERS & set(vars(each)) for each in ours)
        return controls.kind_of(widget_class) or (
            base.__name__ in PASSIVE | ANSWERED and not listens
        )

    return {each for each in classes if not is_known(each)}


def test_every_kind_of_widget_that_the_program_uses_can_be_worked():
    found = pkgutil.walk_packages(guiapp.__path__, "guiapp.")
    modules = [importlib.import_module(each.name) for each in found if "__" not in each.name]
    named = [each for module in modules for each in vars(module).values()]
    used = {
        each for each in named if isinstance(each, type) and issubclass(each, QtWidgets.QWidget)
    }
    # One takes drops, and has buttons that do the same. The other only swallows Enter.
    assert out_of_reach(used) == {FilesPage, ShortFormView}
    assert all(hasattr(Hands, f"_work_{kind}") for kind in controls.KINDS)

    class Pad(QtWidgets.QLabel):
        def mousePressEvent(self, event): ...

    assert out_of_reach({QtWidgets.QDial, Pad}) == {QtWidgets.QDial, Pad}


def entries_out_of_reach(window):
    reached, found = set(), list(controls.entries(window.menuBar()))
    for tab in range(window.tabs.count()):
        window.tabs.setCurrentIndex(tab)
        found += controls.controls(window)
    while found:
        reached.add((control := found.pop()).target)
        if control.kind == "menu":
            reached.add(control.target.menuAction())
            found += controls.entries(control.target)
    holders = [window, *window.findChildren(QtWidgets.QWidget)]
    offered = {action for each in holders for action in each.actions() if action.isVisible()}
    return {each.text() for each in offered - reached if each.text()}


@pytest.fixture
def monkey(user, tmp_path):
    user.window.document.open(tied(), None)
    user.wait_for_results()
    monkey = RandomUser(user.qtbot, user.window, 1, tmp_path)
    monkey.patience = 60
    return monkey


def test_every_menu_entry_and_chart_can_be_reached(monkey):
    window = monkey.window
    assert entries_out_of_reach(window) == {*controls.LEFT_ALONE, "English", "Français"}
    assert {controls.kind_of(type(each.parent())) for each in window.findChildren(Pointer)} == {
        "chart"
    }
    window.tables.table.addAction(QAction("Only on a right click", window))
    assert "Only on a right click" in entries_out_of_reach(window)


def edit_rule_and_points(window):
    study = edits.with_value(window.document.study, "ramp", "target", 0.5)
    points = [each.replace(value=0.9 * each.value) for each in study.reference_points]
    window.document.edit("edit", study.replace(reference_points=points))


def test_each_tab_is_caught_if_it_sits_out_an_edit(monkey):
    window = monkey.window
    for tab in map(window.tabs.widget, range(window.tabs.count())):
        monkey.show(tab)
        if tab is window.what_if:
            monkey.choose(tab.kind, "What if the assessment")
        monkey.wait(window)
        tab.draw = lambda: None
        edit_rule_and_points(window)
        with pytest.raises(StaleResult, match=type(tab).__name__):
            monkey.settle()
        del tab.draw
        window.document.undo_stack.undo()


def test_a_briefing_is_caught_if_it_keeps_an_old_column_for_no_fishing(monkey, monkeypatch):
    window = monkey.window
    window.briefing_action.setChecked(True)
    monkey.settle()
    assert monkey.compared == {"BriefingView": 1}
    old = window.briefing.briefs.latest().no_fishing
    monkeypatch.setattr(
        window.briefing.briefs, "_with_yardstick", lambda new, _: briefs.Brief(new, old)
    )
    window.document.edit("seed", edits.with_run(monkey.study, seed=2))
    with pytest.raises(StaleResult, match="BriefingView"):
        monkey.settle()


def test_results_that_ignore_an_edit_are_caught(monkey, monkeypatch):
    monkeypatch.setattr(LiveResults, "matches_inputs", property(lambda _: True))
    monkey.click(monkey.window.run_bar.live)
    edit_rule_and_points(monkey.window)
    with pytest.raises(StaleResult):
        monkey.settle()


def test_an_answer_that_is_wrongly_remembered_across_an_edit_is_caught(monkey, monkeypatch):
    replace = Spec.replace

    def forgetting_nothing(spec, **changes):
        copy = replace(spec, **changes)
        copy._known.update(spec._known)
        return copy

    with monkeypatch.context() as patch:
        patch.setattr(Spec, "replace", forgetting_nothing)
        edit_rule_and_points(monkey.window)
    with pytest.raises(StaleResult):
        monkey.settle()
