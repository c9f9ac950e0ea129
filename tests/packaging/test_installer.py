"""What can be checked of the Windows installer on any system. The smoke test runs it."""

import pytest


@pytest.fixture
def built(tmp_path):
    folder = tmp_path / "built, été"
    (folder / "_internal" / "pêche").mkdir(parents=True)
    for name in ("mse.exe", "_internal/pêche/a $0.dll"):
        (folder / name).write_text("x")
    return folder


def test_the_uninstaller_names_each_file_and_prunes_the_deepest_folder_first(script, built):
    removal = script("installer").file_macros(built).split("!macro RemoveFiles\n")[1]
    assert [line for line in removal.splitlines() if not line.startswith("!")] == [
        r'Delete "$INSTDIR\mse.exe"',
        r'Delete "$INSTDIR\_internal\pêche\a $$0.dll"',
        r'RMDir "$INSTDIR\_internal\pêche"',
        r'RMDir "$INSTDIR\_internal"',
    ]


def test_the_script_compiles_to_a_program_that_asks_for_no_administrator(script, built, tmp_path):
    installer = script("installer")
    if not installer.find_nsis():
        pytest.skip(installer.NO_NSIS)
    installer.write_installer(built, tmp_path / "set up.exe", "1.2.0rc1")
    assert b'requestedExecutionLevel level="asInvoker"' in (tmp_path / "set up.exe").read_bytes()
