import io
from dataclasses import replace
from unittest.mock import Mock

import pandas as pd
import pytest
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QToolButton

import simcore
from guiapp.figures import fits
from guiapp.panels import stock as stock_panel
from guiapp.window.autosave import Copy, abandoned
from simcore.conditioning.histories import History
from simcore.editing import variations
from simcore.importing.read.detection import read_stock_data
from simcore.importing.settings import ImportSettings
from simcore.importing.start.new_study import build_study
from tests.support import simulated, toy


def go_on(user, wizard):
    user.click(wizard.next_button)
    user.wait_for_results()
    assert wizard.task_bar.problem.text() == ""


def test_from_new_study_to_an_exported_table(user, tmp_path):
    user.menu("New study")
    wizard = user.dialog
    user.click(wizard.next_button)
    assert "Add a file" in wizard.task_bar.problem.text()
    for path in simulated.write_tables(tmp_path, "survey", "biology"):
        with user.answering(path):
            user.click(wizard.files.buttons["files"])
    QGuiApplication.clipboard().setText(simulated.wide(simulated.stock().catches, separator="\t"))
    user.click(wizard.files.buttons["paste"])
    go_on(user, wizard)
    assert "Pasted table 1 was not used" in wizard.review.notes.toPlainText()
    user.click(wizard.next_button)
    assert "missing catch numbers at age" in wizard.task_bar.problem.text()
    user.choose(wizard.review.roles[-1], "Catch numbers")
    assert wizard.review.notes.toPlainText() == ""
    go_on(user, wizard)

    controls = wizard.settle.controls
    controls["spawning_time"].setText("1.5")
    user.click(wizard.next_button)
    assert "less than or equal to 1" in wizard.task_bar.problem.text()
    for name, text in (("title", "=Our cod"), ("spawning_time", "0,25"), ("vpa.bootstraps", "20")):
        controls[name].setText(text)
    wizard.settle.indices.rows[0][2].setText("1991-1993, 2005")
    go_on(user, wizard)
    assert "a VPA tuned to survey" in wizard.account.toPlainText()
    user.click(wizard.next_button)
    user.wait_for_results()

    model = user.study.operating_models[0]
    assert model.fit.indices[0].left_out == (1991, 1992, 1993, 2005)
    assert History.of(model).spawning_biomass[:, 0] == pytest.approx(
        simulated.stock().ssb, rel=0.15
    )
    assert user.window.isWindowModified()
    with user.answering(tmp_path / "table.csv"):
        user.menu("Export table as CSV")
    text = (tmp_path / "table.csv").read_text("utf-8-sig")
    assert "'=Our cod" in text
    exported = pd.read_csv(io.StringIO(text.split("\n\n")[0])).set_index("statistic")
    expected = simcore.run(user.study, cmps="Target").statistics.set_index("statistic")
    assert exported.loc["catch", "Target value"] == pytest.approx(expected.p50["catch"], rel=1e-5)


@pytest.fixture
def stock(user, tmp_path):
    index = simulated.write_lowestoft(tmp_path / "set", results=False)
    study = build_study(read_stock_data([index]), ImportSettings(vpa={"bootstraps": 5}))
    user.window.document.open(study.replace(run=study.run.replace(replicates=10)), None)
    return user.show(user.window.stock)


def test_every_view_of_every_kind_of_model_draws(user, stock, pollock, greenland, bluefin, pacific):
    bundled = [(study, 8) for study in (pollock, greenland, bluefin, pacific)]
    for study, views in ((user.study, 10), *bundled):
        user.window.document.open(study.replace(run=study.run.replace(procedures=())), None)
        assert stock.kind.count() == views - (not user.study.indices)
        for place in range(stock.kind.count()):
            user.choose(stock.kind, stock.kind.itemText(place))
            user.wait_for_results()
            assert stock.task_bar.problem.text() == ""
            # One view waits to be asked for, and the Pacific models have no surveys.
            empty = ("Stochastic FMSY", "Survey fits" if study is pacific else None)
            assert stock.figure or stock.kind.currentText() in empty
            assert not stock.grab().isNull()


def test_the_years_of_the_recruitment_fit_are_chosen_on_the_plot(user, stock):
    user.choose(stock.kind, "Stock and recruitment")
    user.wait_for_results()
    before = stock.model.recruitment
    year = round(user.drag_spot(stock.view, lambda spot: spot.key == fits.FIRST_YEAR, 80, 0)[0])
    user.wait_for_results()
    assert stock.model.recruitment.fitted_years == tuple(range(year, 2019))
    user.click_spot(stock.view, lambda spot: spot.key == 2015 == spot.x)
    assert 2015 not in stock.model.recruitment.fitted_years
    user.choose(stock.curve, "Ricker")
    assert stock.model.recruitment.curve.form == "ricker-alpha-beta"
    for _ in range(3):
        user.menu("Undo")
    assert stock.model.recruitment == before


def setting(tree, *labels):
    item = tree.invisibleRootItem()
    for label in labels:
        item.setExpanded(True)
        item = next(
            each for each in map(item.child, range(item.childCount())) if each.text(0) == label
        )
    return item, tree.itemWidget(item, 1)


def test_opening_every_setting_changes_nothing(user, stock, pollock, greenland, bluefin, pacific):
    def open_all(item):
        item.setExpanded(True)
        for place in range(min(item.childCount(), 40 if item.childCount() < 30 else 2)):
            open_all(item.child(place))

    for study in (user.study, pollock, greenland, bluefin, pacific):
        study = study.replace(run=study.run.replace(procedures=()))
        user.window.document.open(study, None)
        for action in ("Edit this model", "Study settings"):
            user.menu(action)
            dialog = user.dialog
            if action == "Edit this model":
                for row in range(dialog.forms.topics.count()):
                    dialog.forms.topics.setCurrentRow(row)
                    assert dialog.forms.view.plots
                user.click(dialog.all_button)
            open_all(dialog.tree.invisibleRootItem())
            user.click(dialog.ok_button)
            assert QGuiApplication.modalWindow() is None
            assert user.study == study


def test_a_robustness_test_with_a_pasted_m_is_refitted(user, stock):
    user.menu("Copy it as a robustness test")
    dialog = user.dialog
    dialog.name.setText("High M")
    user.click(dialog.all_button)
    sigma = setting(dialog.tree, "Implementation", "σ")[1]
    sigma.setText("-1")
    user.click(dialog.ok_button)
    assert dialog.problem.text().startswith("implementation > sigma: must be")
    sigma.setText("0.1")
    user.click(setting(dialog.tree, "Natural mortality (M)", "By year")[1].findChild(QToolButton))
    table = user.dialog
    for text, problem in (
        ("1\t" * 8 + "1", "do not fit"),
        ("0.3\tx", "must be a number"),
        ("Year\t1\t2\n2005\t0,5\t0,4\n", ""),
    ):
        QGuiApplication.clipboard().setText(text)
        table.editor.setFocus()
        user.press("Ctrl+V")
        assert problem in table.problem.text() if problem else not table.problem.text()
    user.click(table.ok_button)
    with user.answering("Yes") as messages:
        user.click(dialog.ok_button)
    user.wait_for_results()
    assert "Fit it again" in messages[0]
    base, copy = user.study.operating_models
    assert copy.natural_mortality.in_years([2004, 2020])[:3].tolist() == [
        [0.25, 0.5],
        [0.25, 0.4],
        [0.25, 0.25],
    ]
    assert copy.numbers.values[15:-1, 0].mean() > 1.3 * base.numbers.values[15:-1, 0].mean()
    assert stock.model is copy
    assert user.evaluation.pool_name == "High M"
    user.menu("Undo")
    assert user.window.operating_models.list.topLevelItemCount() == stock.models.count() == 1


def test_a_grid_and_a_weighted_reference_set(user, stock):
    user.menu("Cross factors")
    dialog = user.dialog
    for name in ("mortality", "recruitment"):
        user.click(dialog.factors[name][0])
    dialog.factors["mortality"][2].setText("1 2 1")
    user.click(dialog.ok_button)
    user.wait_for_results()
    assert list(user.evaluation.study.run.selection.weights.values()) == [1, 1, 2, 2, 1, 1]
    user.tick(user.window.operating_models.list, "Grid-1")
    user.menu("Keep the ticked models")
    dialog = user.dialog
    user.click(dialog.is_reference)
    user.click(dialog.ok_button)
    assert len(user.study.selection(user.study.reference_set).weights) == 5
    assert user.window.operating_models.sets.currentText() == "Set"


def test_a_model_gets_its_history_from_files(user, stock, tmp_path):
    user.menu("Give a copy its history")
    wizard = user.dialog
    for path in simulated.write_tables(tmp_path, "numbers", "fishing mortality"):
        wizard.files.add(path)
    for _ in range(3):
        go_on(user, wizard)
    user.click(wizard.next_button)
    assert stock.model.name == "Base (2)"
    assert stock.model.numbers.values[:-1] == pytest.approx(simulated.stock().numbers)


def test_a_longer_projection_reaches_every_tab(user, stock):
    user.click(user.window.projections.pin)
    user.menu("Study settings")
    setting(user.dialog.tree, "Projected years")[1].setText("2021-2050")
    user.click(user.dialog.ok_button)
    for place in range(user.window.tabs.count()):
        user.show(user.window.tabs.widget(place))
    assert user.window.projections.grid.charts[0].x_range[1] == 2050


def test_unsaved_work_comes_back_after_a_crash(user, preferences, tmp_path):
    window, folder = user.window, preferences.recovery_folder
    user.type("0.5", window.editor.fields["J0"].box)
    edited = user.study
    window.autosave.save_now().result()
    (own,) = folder.glob("*.mse")
    assert list(abandoned(folder)) == []  # its window is still running
    Copy(folder / "crashed").write(simcore.load_study(own), tmp_path / "mine.mse", None)
    user.menu("Undo")
    window.autosave.save_now().result()
    assert not own.exists()

    with user.answering("Cancel"):
        window.files.offer_recovery()
    with user.answering("Open"):
        window.files.offer_recovery()
    assert (user.study, window.document.path) == (edited, tmp_path / "mine.mse")
    assert window.isWindowModified()
    assert list(folder.glob("*.mse")) == [own]
    user.menu("Save")
    window.autosave.save_now().result()
    assert simcore.load_study(tmp_path / "mine.mse") == edited
    assert not own.exists()


def test_a_view_that_fails_leaves_no_old_figure_to_export(user, monkeypatch):
    work = Mock(wraps=stock_panel._HISTORY.work)
    monkeypatch.setattr(stock_panel, "_HISTORY", replace(stock_panel._HISTORY, work=work))
    panel = user.show(user.window.stock)
    assert panel.export_button.isEnabled()
    user.window.run_bar.live.setChecked(False)  # or the end of the run would redraw it
    work.side_effect = simcore.InputError("it cannot be drawn")
    edited = panel.model.replace(label="Edited")
    user.window.document.edit("", variations.with_model(user.study, edited.name, edited))
    user.wait_for_results()
    assert panel.task_bar.problem.text() == "it cannot be drawn"
    assert panel.figure is None
    assert not panel.export_button.isEnabled()


def test_the_whole_catch_follows_a_fleet_that_is_set_aside(user, tmp_path):
    catches = simulated.stock().catches
    for fleet, share in (("lines", 0.1), ("nets", 0.3), ("trawl", 0.6)):
        (tmp_path / f"catage_{fleet}.csv").write_text(simulated.wide(catches * share))
    user.menu("New study")
    wizard = user.dialog
    wizard.files.add(tmp_path)
    go_on(user, wizard)
    review = wizard.review
    for role, share in (("Not used", 0.9), ("Catch numbers", 1)):
        user.choose(review.roles[0], role)
        assert review.data.table("catch_numbers").values == pytest.approx(catches * share)
        assert ("catage_lines.csv was not used" in review.notes.toPlainText()) == (share < 1)
    with user.answering("Discard"):
        wizard.reject()


def test_the_wizard_stops_at_a_gross_disagreement(user, tmp_path):
    truth = simulated.stock()
    simulated.write_tables(tmp_path, "numbers", "fishing mortality", "biology")
    (tmp_path / "catage.csv").write_text(simulated.wide(truth.catches / 4))
    user.menu("New study")
    wizard = user.dialog
    wizard.files.add(tmp_path)
    for _ in range(3):
        go_on(user, wizard)
    assert "differs from catage.csv by over 20% in 1991–2020" in wizard.question.text.text()
    user.click(wizard.next_button)
    assert "Choose an answer" in wizard.task_bar.problem.text()
    for answer, label, share in ((0, "the numbers and F", 1), (1, "catage.csv", 0.25)):
        while wizard.pages.currentWidget() is not wizard.settle:
            user.click(wizard.back_button)
        go_on(user, wizard)
        button = wizard.question.answers.button(answer)
        assert button.text() == f"Believe {label}"
        button.click()
        go_on(user, wizard)
        catch = History.of(wizard.study.operating_models[0]).catch
        assert catch == pytest.approx(truth.landings * share, rel=1e-4)
    user.click(wizard.next_button)
    user.wait_for_results()


@pytest.mark.skipif(not toy.SHARED.exists(), reason="the shared material is absent")
def test_the_wizard_asks_which_of_several_stocks_to_read(user):
    user.menu("New study")
    wizard = user.dialog
    wizard.files.add(toy.SHARED / "external/r/icesStocks.rda")
    go_on(user, wizard)
    next(each for each in wizard.question.answers.buttons() if each.text() == "saiNS").click()
    go_on(user, wizard)
    assert "saiNS" in wizard.review.data.table("numbers").name
    with user.answering("Discard"):
        wizard.reject()
