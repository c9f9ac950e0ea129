import pytest

from guiapp.panels.compare import View
from simcore.study.performance import Objective, Statistic
from tests.support import toy

CATCH = Statistic(name="catch", label="Catch", quantity="catch", years=(2000, 2002))
AT_MOST = Objective(
    name="low",
    label="Low catch",
    statistic="catch",
    summary="mean",
    comparison="<=",
    threshold=133.4,
)


def opened(user, threshold=AT_MOST.threshold):
    """A constant TAC of 100, so that the catch under overcatch is known."""
    objectives = [AT_MOST.replace(threshold=threshold)]
    study = toy.study(
        [toy.model(sigma=0.2)], [toy.constant(100)], statistics=[CATCH], objectives=objectives
    )
    user.window.document.open(study, None)
    user.wait_for_results()
    return user.window.operating_models


def catch(user):
    user.wait_for_results()
    return user.evaluation.outcomes["constant"].scores[0].value


def test_one_click_adds_a_test_and_the_results_follow_its_slider(user):
    panel = opened(user)
    panel.tests.aboutToShow.emit()
    assert not panel.tests.tests["assessment_bias"].isEnabled()
    assert "no procedure reads an assessment" in panel.tests.tests["assessment_bias"].toolTip()
    user.menu("Overcatch")
    assert catch(user) == pytest.approx(120)
    assert panel.description.text() == "A-overcatch: A, with catch 20% higher."
    field = panel.amounts.fields["overcatch"]
    with user.dragging(field.slider) as move:
        for _ in range(2):
            move(20)
            assert catch(user) == pytest.approx(100 + field.box.value)
    assert field.box.value > 30
    user.menu("Undo")
    assert (field.box.value, catch(user)) == pytest.approx((20, 120))

    user.tick(panel.list, "A")
    user.tick(panel.list, "A-overcatch")
    user.type("101", panel.amounts.fields["overcatch"].box)
    assert "must be at most 100" in panel.amounts.fields["overcatch"].message.text()
    user.type("50")
    assert catch(user) == pytest.approx(150)
    user.click_row(panel.list, "A")
    assert not panel.amounts.isVisible()


def test_a_copy_says_how_it_differs_and_follows_a_correction_to_its_base(user):
    panel, stock = opened(user), user.show(user.window.stock)
    for action, label, text in (
        ("Copy it as", "Error (σ)", "0.2"),
        ("Edit this", "Catch over TAC", "1.1"),
    ):
        user.choose(stock.models, "A")
        user.menu(action)
        dialog = user.dialog
        dialog.forms.topics.setCurrentRow(5)
        user.type(text, dialog.forms.fields[label].box)
        user.click(dialog.ok_button)
    copy = user.study.operating_models[1]
    assert (copy.implementation.bias, copy.implementation.sigma) == (1.1, 0.2)
    user.click_row(panel.list, copy.name)
    assert panel.description.text() == "A (2): A, with implementation > sigma: from 0 to 0.2."
    user.click(panel.inputs_button)
    assert user.dialog.differences.toPlainText() == "implementation > sigma: from 0 to 0.2"
    user.dialog.reject()


def test_the_usual_tests_fill_the_grid_and_are_ranked(user):
    opened(user)
    compare = user.window.compare
    user.menu("Add the usual tests")
    user.wait_for_results()
    assert compare.isVisible()
    assert {"● A", "A: M × 1.25", "A: catch 20% higher"} < set(compare.figure.plots[0].rows)
    user.choose(compare.kind, View.RANKED.value)
    user.wait_for_results()
    (plot,) = compare.figure.plots
    ((bar, _, _),) = plot.sketch.boxes  # nothing else can move a constant catch
    assert (plot.rows[0], plot.sketch.marks) == ("catch 20% higher", [(133.4, "≤ 133.4")])
    assert (bar.left(), bar.right()) == pytest.approx((100, 120))
    assert len(plot.sketch.dots) == len(user.study.operating_models) - 2


def test_the_break_even_search_finds_the_edge_or_says_why_not(user):
    compare = user.show(user.window.compare)
    for threshold, finding in (
        (133.4, "It holds with catch 33% higher, and fails with catch 34% higher: Low catch."),
        (99, "It fails already, without the test: Low catch."),
        (250, "Nothing fails as far as catch 100% higher, where the test ends."),
    ):
        opened(user, threshold)
        user.choose(compare.kind, View.BREAK_EVEN.value)
        user.choose(compare.test, "Overcatch")
        user.wait_for_results()
        assert compare.figure.caption == f"constant under A. {finding}"


def test_the_search_can_be_stopped_and_started_again(user, gate):
    gate.hold_after(1000)
    opened(user)
    compare = user.show(user.window.compare)
    gate.hold_after(1)
    user.choose(compare.kind, View.BREAK_EVEN.value)
    user.qtbot.waitUntil(gate.reached.is_set)
    user.click(compare.task_bar.stop_button)
    gate.opened.set()
    assert (compare.figure, compare.task.busy) == (None, False)
    user.choose(compare.kind, View.BREAK_EVEN.value)
    user.wait_for_results()
    assert compare.figure.title == "break-even"
