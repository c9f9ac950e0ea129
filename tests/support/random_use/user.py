"""Works the window at random, and checks after each action that it tells the truth."""

import faulthandler
import random
import sys
from collections import Counter

import numpy as np
from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication, QFileDialog, QLineEdit, QListView, QMessageBox

import simcore
from guiapp.figures.briefing_table import figure_lines
from guiapp.panels.banner import Banner
from guiapp.panels.tables import cell_text
from guiapp.state import edits
from guiapp.state.results import Status
from guiapp.study_widgets.values import shown as shown_value
from guiapp.widgets.text import parse_number
from simcore.statistics.brief import Brief
from simcore.statistics.evaluation import Evaluator
from tests.support.outcomes import parts_of
from tests.support.user import User

REPLICATES = (3, 8, 12, 20, 30)
_WAITS_MILLISECONDS = (0, 0, 0, 2, 5, 10, 25, 60)
_HANG_SECONDS = 120
_ANSWERS = ("Save", "Discard", "Discard", "Discard", "Cancel")
_MOST_TICKED = 3


class StaleResult(AssertionError):
    pass


def _cells(table):
    return [
        [table.item(row, column).text() for column in range(table.columnCount())]
        for row in range(table.rowCount())
    ]


class RandomUser(User):
    """The seed fixes the choices. Where they land in a run depends on the machine too."""

    def __init__(self, qtbot, window, seed, studies, folder):
        super().__init__(qtbot, window)
        self.random, self.folder = random.Random(seed), folder
        self.studies = [edits.with_run(each, replicates=REPLICATES[1]) for each in studies]
        self.log, self.counts = [], Counter()
        self._fresh, self._saved, self._messages = None, [], []
        self._file, self._answer = None, "Cancel"
        self._stopped = False
        window.document.changed.connect(self._forget_stop)

    def _forget_stop(self):
        self._stopped &= not self.window.results.live

    def act(self, count):
        timer = QTimer(interval=5)
        timer.timeout.connect(self._answer_dialog)
        timer.start()
        try:
            for _ in range(count):
                # A frozen GUI thread could run no check of its own.
                faulthandler.dump_traceback_later(_HANG_SECONDS, exit=True, file=sys.__stderr__)
                self._one_action()
            self.settle()
        except Exception as error:
            error.add_note(f"Action {len(self.log)}, after: {', '.join(self.log[-15:])}")
            raise
        finally:
            faulthandler.cancel_dump_traceback_later()
            timer.stop()

    def _one_action(self):
        anywhere = {
            self.type_value: 10,
            self.drag_slider: 10,
            self.choose_procedure: 4,
            self.run: 4,
            self.stop: 5,
            self.undo: 8,
            self.redo: 5,
            self.switch_tab: 7,
            self.switch_view: 3,
            self.switch_study: 2,
            self.save: 2,
            self.open: 2,
        }
        in_full_view = {
            self.tick_procedure: 6,
            self.tick_model: 5,
            self.choose_pool: 3,
            self.set_replicates: 5,
            self.toggle_live: 3,
            self.switch_parameter: 3,
            self.choose_in_form: 5,
            self.edit_point: 4,
            self.delete_point: 2,
            self.add_test: 4,
            self.move_amount: 5,
            self.edit_model: 3,
            self.probe_robustness: 3,
        }
        weights = anywhere if self.window.briefing.isVisible() else anywhere | in_full_view
        (action,) = self.random.choices(list(weights), list(weights.values()))
        self._answer = self.random.choice(_ANSWERS)
        self._file = self.folder / f"study {len(self.log)}.mse"
        self.log.append(action.__name__)
        self.counts["actions"] += 1
        self.counts["in mid-run"] += self.window.results.busy
        study, view = self.study, self._view()
        action()
        self.counts["changed the study"] += self.study != study
        self.counts["changed the view"] += self._view() != view
        self.counts["in the briefing"] += self.window.briefing.isVisible()
        self.check()
        if self.random.random() < 0.2:
            self.settle()
        else:
            self._pause()

    def _view(self):
        return self.window.views.currentIndex(), self.window.tabs.currentIndex()

    def _pause(self):
        self.qtbot.wait(self.random.choice(_WAITS_MILLISECONDS))
        self.check()

    def _answer_dialog(self):
        dialog = QApplication.activeModalWidget()
        if isinstance(dialog, QFileDialog):
            dialog.findChild(QListView, "listView").clearSelection()  # it would outrank the name
            dialog.findChild(QLineEdit, "fileNameEdit").setText(str(self._file))
            QTimer.singleShot(0, dialog, dialog.accept)  # this timer must be free for a question
        elif isinstance(dialog, QMessageBox):
            if dialog.text().startswith("Save your changes"):
                # An unnamed study would need a second file dialog, and so a second name.
                answer = self._answer if self.window.document.path else "Discard"
                dialog.button(getattr(QMessageBox.StandardButton, answer)).click()
            else:
                self._messages.append(dialog.text())
                dialog.reject()

    def _refocus(self):
        self.window.activateWindow()
        QApplication.processEvents()

    # The actions

    def _field(self):
        view = self.window.briefing if self.window.briefing.isVisible() else self.window.editor
        fields = [each for each in view.fields.values() if each.isVisible()]
        return self.random.choice([each for each in fields if each.box.isEnabled()] or [None])

    def type_value(self):
        if field := self._field():
            value = (parse_number(field.box.text()) or 1) * self.random.uniform(0.6, 1.4)
            good = str(round(value)) if field.parameter.whole else f"{value:.3g}"
            self.type(self.random.choice([*[good] * 8, "-5", "many"]), field.box)
            if field.box.fault:
                self.press("Esc")

    def drag_slider(self):
        if field := self._field():
            with self.dragging(field.slider) as move:
                for _ in range(self.random.randint(1, 4)):
                    move(self.random.randint(-25, 25))
                    self._pause()

    def switch_parameter(self):
        switches = [each.switch for each in self.window.editor.fields.values() if each.switch]
        if usable := [each for each in switches if each.isEnabled()]:
            self.random.choice(usable).click()

    def _choose_any(self, combo):
        self.choose(combo, combo.itemText(self.random.randrange(combo.count())))

    def choose_in_form(self):
        form = self.window.editor.form
        ties = [each.choice for each in form.ties.values() if not each.isHidden()]
        self._choose_any(self.random.choice([form.estimator, *ties]))

    def _point_list(self):
        stock = self.window.stock
        self.window.tabs.setCurrentWidget(stock)
        self.choose(stock.kind, "Reference points")
        if names := [each.name for each in self.study.reference_points]:
            self.click_row(stock.points.list, self.random.choice(names))
        return stock.points

    def edit_point(self):
        panel = self._point_list()
        is_new = not self.study.reference_points or self.random.random() < 0.5
        (panel.add_button if is_new else panel.edit_button).click()
        dialog = self.dialog
        dialog.name.setText(self.random.choice(["Blim", "FMSY", "LRP", "Btrigger", "SSB", "a b"]))
        self._choose_any(dialog.role)
        self._choose_any(dialog.kind)
        dialog.value.setText(self.random.choice(["0.4", "1", "1", "2000", "-1"]))
        dialog.ok_button.click()
        if dialog.isVisible():
            assert dialog.problem.text()
            dialog.reject()
        self._refocus()

    def delete_point(self):
        panel = self._point_list()
        if self.study.reference_points:
            panel.delete_button.click()

    def add_test(self):
        menu = self.window.operating_models.tests
        menu.aboutToShow.emit()
        self.random.choice(
            [each for each in menu.actions()[1:] if each.text() and each.isEnabled()]
        ).trigger()

    def move_amount(self):
        panel = self.window.operating_models
        if not (tests := [each.name for each in self.study.operating_models if each.tests]):
            self.add_test()
            return
        self.click_row(panel.list, self.random.choice(tests))
        field = self.random.choice(list(panel.amounts.fields.values()))
        with self.dragging(field.slider) as move:
            move(self.random.randint(-25, 25))
            self._pause()

    def edit_model(self):
        self.window.tabs.setCurrentWidget(self.window.stock)
        self.menu(self.random.choice(["Edit this model", "Copy it as"]))
        dialog = self.dialog
        # The first form is of M, whose question about a refit has tests of its own.
        dialog.forms.topics.setCurrentRow(self.random.randrange(1, dialog.forms.topics.count()))
        if fields := [each for each in dialog.forms.fields.values() if each.box.isEnabled()]:
            box = self.random.choice(fields).box
            self.type(self.random.choice([*[f"{0.9 * box.value or 0.2:.3g}"] * 4, "many"]), box)
        for _ in range(self.random.randrange(3)):
            dialog.all_button.click()
        dialog.ok_button.click()
        if dialog.isVisible():
            assert dialog.problem.text()
            dialog.reject()
        self._refocus()

    def probe_robustness(self):
        compare = self.window.compare
        self.window.tabs.setCurrentWidget(compare)
        self.choose(compare.kind, self.random.choice(["What matters most", "Break-even"]))
        for combo in (compare.base, compare.test, compare.objective):
            if combo.isVisible():
                self._choose_any(combo)
        if self.random.random() < 0.5:
            compare.task_bar.stop_button.click()

    def choose_procedure(self):
        if not self.window.briefing.isVisible():
            name = self.random.choice(self.study.procedures).name
            self.click_row(self.window.procedures.list, name)
        elif self.window.briefing.table.isVisible():
            self.click(self.random.choice(self.window.briefing.table.buttons))

    def _tick_one(self, tree, everything, ticked):
        """Keep the runs short, by unticking once there are a few."""
        names = list(ticked) if len(ticked) > _MOST_TICKED else [each.name for each in everything]
        self.tick(tree, self.random.choice([*names, *ticked]))

    def tick_procedure(self):
        study = self.study
        self._tick_one(self.window.procedures.list, study.procedures, study.run.procedures)

    def tick_model(self):
        study, tree = self.study, self.window.operating_models.list
        self._tick_one(tree, study.operating_models, study.run.selection.weights)

    def choose_pool(self):
        panel = self.window.operating_models
        combo = self.random.choice([panel.sets, panel.stresses])
        if combo.isEnabled() and combo.isVisible():
            self._choose_any(combo)

    def set_replicates(self):
        self.type(str(self.random.choice(REPLICATES)), self.window.run_bar.replicates)

    def run(self):
        self.window.run_bar.run_action.trigger()
        self._stopped = False

    def stop(self):
        self._stopped |= self.window.run_bar.stop_action.isEnabled()
        self.window.run_bar.stop_action.trigger()

    def toggle_live(self):
        self.click(self.window.run_bar.live)

    def undo(self):
        self.menu("Undo")

    def redo(self):
        self.menu("Redo")

    def switch_tab(self):
        self.press(f"Ctrl+{self.random.randint(1, self.window.tabs.count())}")

    def switch_view(self):
        self.press("Ctrl+B")

    def switch_study(self):
        simcore.save_study(self.random.choice(self.studies), self._file)
        self.window.files.open(self._file)
        self._refocus()

    def save(self):
        self.menu(self.random.choice(["Save", "Save as"]))
        self._refocus()
        path = self.window.document.path
        self._saved.append(path)
        assert simcore.load_study(path) == self.study
        assert not self.window.isWindowModified()

    def open(self):
        if self._saved:
            self._file = self.random.choice(self._saved)
            self.menu("Open…")
            self._refocus()
            if self._answer != "Cancel":
                assert self.study == simcore.load_study(self._file)

    # The checks

    def settle(self):
        self.wait_for_results()
        self.check()
        results = self.window.results
        assert results.status is not Status.RUNNING
        if results.live and not self._stopped:
            assert results.status in (Status.CURRENT, Status.NOTHING_TICKED, Status.FAILED)

    def _says_current(self):
        """Go by what the user can read, not by the model behind it."""
        briefing = self.window.briefing
        if not briefing.isVisible():
            return self.window.run_bar.status.text().startswith("Up to date")
        said = briefing.findChild(Banner).text()
        warnings = ("out of date", "Stopped early", "Tick at least", "run failed", "Press Run")
        return not briefing.updating.isVisible() and not any(each in said for each in warnings)

    def check(self):
        window = self.window
        assert self._messages == []
        assert "Error" not in window.results.failure
        self.counts["refused runs"] += bool(window.results.failure)
        assert window.isWindowModified() != window.document.undo_stack.isClean()
        self._check_the_controls()
        if self._says_current():
            self.counts["checked as current"] += 1
            if self._fresh is None or self._fresh.study != self.study:
                self._fresh = Evaluator().evaluate(self.study)
                self.counts["fresh evaluations"] += 1
            try:
                self._check_the_results(self._fresh)
            except AssertionError as error:
                raise StaleResult(f"the window calls these results current: {error}") from error

    def _check_the_controls(self):
        window, run = self.window, self.study.run
        assert parse_number(window.run_bar.replicates.text()) == run.replicates
        for tree, ticked in (
            (window.procedures.list, run.procedures),
            (window.operating_models.list, run.selection.weights),
        ):
            rows = map(tree.topLevelItem, range(tree.topLevelItemCount()))
            shown = {row.text(0) for row in rows if row.checkState(0) == Qt.CheckState.Checked}
            assert shown == set(ticked)
        for name, value in window.document.procedure.parameters.items():
            assert parse_number(window.editor.fields[name].box.text()) == value, name
        panel = window.operating_models
        highlighted = self.study.operating_model(panel.list.currentItem().text(0))
        amounts = {name: each.box.value for name, each in panel.amounts.fields.items()}
        assert amounts == dict(highlighted.tests)
        form, procedure = window.editor.form, window.document.procedure
        assert form.estimator.value == procedure.estimates_by
        for name, tie in form.ties.items():
            assert tie.choice.value == procedure.references.get(name), name
        if window.stock.points.isVisible():
            tree = window.stock.points.list
            shown = [tree.topLevelItem(row).text(0) for row in range(tree.topLevelItemCount())]
            assert shown == [each.name for each in self.study.reference_points]

    def _check_the_results(self, fresh):
        window, study, outcomes = self.window, fresh.study, fresh.outcomes
        assert self.evaluation is not None
        assert list(self.evaluation.outcomes) == list(outcomes)
        for name, outcome in outcomes.items():
            np.testing.assert_equal(parts_of(self.evaluation.outcomes[name]), parts_of(outcome))
        assert [[text[2:] for text in row] for row in _cells(window.scorecard.table)] == [
            [
                shown_value(score.value, study.statistic(score.objective.statistic))
                for score in outcome.scores
            ]
            for outcome in outcomes.values()
        ]
        if window.projections.isVisible():
            assert all(each.evaluation.study == study for each in window.projections.grid.panels)
        if window.tables.isVisible():
            assert _cells(window.tables.table) == [
                [cell_text(cell, row, False) for cell in row.cells]
                for row in window.tables.result_table(fresh).rows
            ]
        if window.briefing.isVisible():
            for cells, line in zip(
                window.briefing.table.rows, figure_lines(Brief(fresh)), strict=False
            ):
                texts = [each.text.text() for each in cells[1 : 1 + len(outcomes)]]
                assert texts == [each.text for each in line.entries]
