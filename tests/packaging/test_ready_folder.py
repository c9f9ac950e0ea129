"""Copying the program, with a made-up folder. The smoke test does it with the real one."""

import stat
import sys

import pytest

import simcore
from guiapp import app


@pytest.fixture
def installed(tmp_path, monkeypatch):
    folder = tmp_path / "installed"
    (folder / "_internal").mkdir(parents=True)
    for name in ("mse-workbench.exe", "uninstall.exe", "_internal/library"):
        (folder / name).write_text(name)
    monkeypatch.setattr(sys, "frozen", True, raising=False)
    monkeypatch.setattr(sys, "executable", str(folder / "mse-workbench.exe"))
    return folder


def test_a_read_only_install_gives_a_writable_copy_with_no_uninstaller(
    script, installed, tmp_path, pollock
):
    ready = tmp_path / "prêt"
    script("installs").set_writable(installed, False)
    try:
        assert app.main(["pollock", "--ready-folder", str(ready)]) == 0
    finally:
        script("installs").set_writable(installed, True)
    copied = {path.name: bool(path.stat().st_mode & stat.S_IWUSR) for path in ready.rglob("*")}
    assert copied == dict.fromkeys(
        ["mse-workbench.exe", "_internal", "library", "briefing.mse"], True
    )
    assert simcore.load_study(ready / "briefing.mse") == pollock


def test_python_has_no_program_to_copy(tmp_path, capsys):
    assert app.main(["pollock", "--ready-folder", str(tmp_path / "ready")]) == 2
    assert "Only the stand-alone program" in capsys.readouterr().err
    assert not any(tmp_path.iterdir())


@pytest.mark.parametrize("others", [[], ["pollock", "--screenshot", "a.png"]])
def test_a_ready_folder_needs_a_study_and_takes_no_picture(others, capsys):
    with pytest.raises(SystemExit, match="2"):
        app.main([*others, "--ready-folder", "ready"])
    assert "--ready-folder takes a study" in capsys.readouterr().err
