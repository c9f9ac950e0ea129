"""A font for Qt's offscreen platform, which on Windows sees only those in QT_QPA_FONTDIR."""

import atexit
import os
import shutil
import sys
from pathlib import Path
from tempfile import mkdtemp

_INSTALLED = r"Software\Microsoft\Windows NT\CurrentVersion\Fonts"
_FAMILIES = ("Segoe UI", "DejaVu Sans")  # what Windows draws windows in; Wine lacks it


def _files_of(family):
    import winreg

    with winreg.OpenKey(winreg.HKEY_LOCAL_MACHINE, _INSTALLED) as key:
        fonts = dict(winreg.EnumValue(key, at)[:2] for at in range(winreg.QueryInfoKey(key)[1]))
    names = (f"{family}{style} (TrueType)" for style in ("", " Bold", " Italic"))
    return [Path(os.environ["WINDIR"], "Fonts", fonts[name]) for name in names if name in fonts]


def lend_a_font():
    """Give Qt one family alone, since it asks for "Sans Serif" and settles for any."""
    if sys.platform != "win32" or "QT_QPA_FONTDIR" in os.environ:
        return
    files = next(filter(None, map(_files_of, _FAMILIES)), None)
    assert files, f"None of {_FAMILIES} is installed; set QT_QPA_FONTDIR to a folder of fonts."
    folder = os.environ["QT_QPA_FONTDIR"] = mkdtemp(prefix="mse-fonts-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    for file in files:
        shutil.copy(file, folder)
