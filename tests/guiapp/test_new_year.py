import simcore
from guiapp.state.results import Status
from simcore.tuning.search import sweep
from tests.support.new_year import files_until


def go_on(user, wizard, steps):
    for _ in range(steps):
        user.click(wizard.next_button)
        user.wait_for_results()


def test_a_study_lives_from_one_year_to_the_next(user, tmp_path):
    window, document = user.window, user.window.document
    user.menu("New study")
    wizard = user.dialog
    wizard.files.add(files_until(tmp_path / "2019", 2019))
    go_on(user, wizard, 4)
    document.edit("fewer", user.study.replace(run=user.study.run.replace(replicates=20)))
    user.menu("Add the usual tests")
    document.select_procedure("Target")
    user.wait_for_results()
    old, evaluation = user.study, user.evaluation
    assert len(old.operating_models) > 8

    advice, trade_offs = window.advice, window.trade_offs
    user.show(advice)
    with user.qtbot.waitActive(window):
        window.activateWindow()
    advice.annual.values.put("I_cpue", 2020, 50)
    user.type("2500", advice.annual.last_tac)
    user.click(advice.annual.advise_button)
    user.wait_for_results()
    headline = advice.headline.text()
    user.click(advice.keep_button)
    user.choose(advice.kind, "Catch scenarios")
    user.type("F=0.2", advice.form.boxes["intermediate"])
    user.show(trade_offs)
    name, value = next(iter(document.procedure.parameters.items()))
    trade_offs.task.start(lambda _: sweep(old, old.procedure("Target"), {name: (value, 2 * value)}))
    user.wait_for_results()
    finding, notebook = trade_offs.finding.text(), document.notebook
    assert user.evaluation is evaluation
    assert window.results.status is Status.CURRENT

    with user.answering(tmp_path / "cod.mse"):
        user.menu("Save as")
    window.files.open(tmp_path / "cod.mse")
    user.wait_for_results()
    assert "of 21 trials" in finding
    assert trade_offs.finding.text() == finding
    assert not window.isWindowModified()

    user.menu("Update with a new year")
    wizard = user.dialog
    wizard.files.add(files_until(tmp_path / "2020", 2020))
    go_on(user, wizard, 2)
    assert "Index “cpue” in 2020" in wizard.account.toPlainText()
    assert len(wizard.pictures.figure.plots) == 4
    go_on(user, wizard, 1)
    new = user.study
    user.menu("Undo")
    user.wait_for_results()
    assert (user.study, trade_offs.finding.text()) == (old, finding)
    user.menu("Redo")
    assert window.files.save()
    window.files.open(tmp_path / "cod.mse")
    user.wait_for_results()

    assert user.study == new
    assert document.notebook == simcore.load_study(tmp_path / "cod.mse").notebook == notebook
    assert [(each.last_year_before, each.last_year) for each in new.updates] == [(2019, 2020)]
    for part in ("procedures", "sets", "indices", "indicators", "reference_points", "run"):
        assert getattr(new, part) == getattr(old, part)
    for part in ("statistics", "objectives"):
        assert [each.name for each in getattr(new, part)] == [e.name for e in getattr(old, part)]
    assert [(each.name, each.tests, each.past_years[-1]) for each in new.operating_models] == [
        (each.name, each.tests, 2020) for each in old.operating_models
    ]
    assert "saved trials of Target are hidden" in trade_offs.finding.text()
    user.show(advice)
    assert (advice.annual.last_tac.text(), advice.annual.values.by_name()) == (
        "2500",
        {"I_cpue": {"2020": 50}},
    )
    assert "began in 2020" in advice.age.text()
    user.choose(advice.kind, "Catch scenarios")
    user.wait_for_results()
    assert advice.form.boxes["intermediate"].text() == "F=0.2"
    assert "began in 2020" in advice.age.text()
    user.click(advice.keep_button)
    user.choose(advice.kind, "Advice as given")
    texts = [str(row[2]) for row in advice.figure.data]
    assert [each.year for each in document.notebook.advice] == [2021, 2022]
    assert any(text.startswith("Target gives") and text in headline for text in texts)
    assert any("before the study was updated" in text for text in texts)
