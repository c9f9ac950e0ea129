"""The smoke test must be able to fail."""

import shutil
import subprocess
import sys

import pytest

SCREENSHOT = """
import sys
from guiapp import app
from guiapp.plots.sketch import Sketch
if sys.argv[2] == "False":
    Sketch.band = lambda *_, **__: None
sys.exit(app.main(["pollock", "--screenshot", sys.argv[1]]))
"""


@pytest.mark.parametrize("bands", [True, False])
def test_a_window_without_bands_is_told_from_one_with_them(script, tmp_path, bands):
    picture = tmp_path / "window.png"
    subprocess.run([sys.executable, "-c", SCREENSHOT, picture, str(bands)], check=True, timeout=120)
    assert script("pictures").shows_envelopes(picture) is bands
    assert script("pictures").study_shown(picture) == "Western Component pollock"


@pytest.mark.parametrize("code", ["exit(3)", "import sys; sys.stderr.write('Traceback')"])
def test_a_status_or_a_traceback_is_a_failure(script, tmp_path, code):
    trials = script("trials")
    with pytest.raises(trials.Failure):
        trials.run(sys.executable, "-c", code, cwd=tmp_path)


def test_an_install_cannot_pass_on_the_strength_of_the_checkout(script, tmp_path, monkeypatch):
    installs, trials = script("installs"), script("trials")

    def skip_pip(*command, cwd):
        return "" if "pip" in command else trials.run(*command, cwd=cwd)

    monkeypatch.setattr(installs, "run", skip_pip)
    with pytest.raises(trials.Failure, match="No module named 'guiapp'"):
        installs.pip_install("nothing", tmp_path / "environment")


def test_without_git_its_check_is_said_not_to_have_run(script, tmp_path, monkeypatch, capsys):
    smoke = script("smoke")
    monkeypatch.setenv("PATH", str(tmp_path))
    check = smoke._installed_checks(tmp_path, b"")["git URL: pollock and window"]
    assert smoke._passes("git URL", check)
    assert capsys.readouterr().out == "NOT RUN git URL: git is not installed\n"


@pytest.mark.parametrize(
    ("name", "text"), [("uninstall.exe", "extra"), ("mse", "cut"), ("briefing.mse", None)]
)
def test_a_copy_with_a_file_extra_cut_or_missing_fails(script, tmp_path, monkeypatch, name, text):
    trials, built, copy = script("trials"), tmp_path / "built", tmp_path / "copy"
    built.mkdir()
    (built / "mse").write_text("whole")
    monkeypatch.setattr(trials, "FOLDER", built)
    shutil.copytree(built, copy)
    (copy / "briefing.mse").write_text("study")
    trials.require_the_program(copy, "briefing.mse")
    if text:
        (copy / name).write_text(text)
    else:
        (copy / name).unlink()
    with pytest.raises(trials.Failure, match=rf"\['{name}'\]"):
        trials.require_the_program(copy, "briefing.mse")
