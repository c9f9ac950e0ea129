"""A rule on lengths, from the gallery to its advice."""

import pytest
from PySide6.QtWidgets import QFileDialog

from guiapp.dialogs.growth import GrowthDialog
from guiapp.window import main_window
from tests.support.example import example_study


def frequencies(path, year, longest):
    rows = ((20, 10), (30, 60), (40, 100), (longest, 40))
    path.write_text("year,length,numbers\n" + "".join(f"{year},{a},{b}\n" for a, b in rows))
    return path


def test_growth_is_asked_for_and_advice_takes_frequencies(user, tmp_path, monkeypatch):
    study = example_study()
    run = study.run.replace(replicates=10, procedures=study.run.procedures[:1])
    user.window.document.open(study.replace(run=run), None)
    user.click(user.window.procedures.new_button)
    gallery = user.dialog
    user.wait_for_results()
    gallery.search.setText("rfb")
    assert "asked for a growth curve" in gallery.uses.text()
    user.click(gallery.ok_button)
    growth, past = gallery.findChild(GrowthDialog), frequencies(tmp_path / "past.csv", 2023, 50)
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(past), ""))
    user.click(growth.file_button)
    assert growth.fields["first_capture"].text() == "30"
    growth.fields["k"].setText("0.25")
    growth.fields["linf"].setText("25")
    user.click(growth.ok_button)
    assert "must be less than Linf" in growth.problem.text()
    growth.fields["linf"].setText("70")
    user.click(growth.ok_button)
    user.wait_for_results()

    values = user.window.document.procedure.parameters
    assert (values["Lref"], values["m"]) == (40, 0.9)
    assert user.study.real_lengths(range(2023, 2024)).tolist() == [39]
    assert "ICES rfb" in user.evaluation.outcomes

    advice, new = user.window.advice, frequencies(tmp_path / "new.csv", 2025, 60)
    user.show(advice)
    advice.annual.values.put("I_survey", 2025, 50)
    advice.annual.values.put("discard_percent", 2025, 25)
    monkeypatch.setattr(main_window, "ask_file_to_open", lambda *_: new)
    user.click(advice.annual.open_button)
    assert "Lc in the lengths of 2025: 30" in advice.task_bar.problem.text()
    advice.annual.last_tac.setText("9000")
    user.click(advice.annual.advise_button)
    user.wait_for_results()
    steps = {row[0]: row[1] for row in advice.figure.data}
    assert (steps["I: latest index"], steps["f: mean length over Lref"]) == (50, 41 / 40)
    assert steps["Landings"] == pytest.approx(0.75 * steps["TAC in 2027"])
