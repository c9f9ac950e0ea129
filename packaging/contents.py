"""What goes into the frozen application, and what stays out."""

import pkgutil
import re
import subprocess
import sys
from collections.abc import Iterable, Mapping
from fnmatch import fnmatch
from pathlib import Path, PurePath

import pygments.lexers

Entry = tuple[str, str, str]
"""As PyInstaller lists a file: its name in the build, its source, and its kind."""

# pyqtgraph imports these by a computed name.
_HIDDEN_MODULES = ("PySide6.QtOpenGL", "PySide6.QtOpenGLWidgets")

UNUSED_MODULES = (
    # Only the scripting interface returns data frames.
    "pandas",
    # A cluster is for those who install the package. NumPy would pick up what Dask brings.
    *("dask", "distributed", "psutil", "yaml"),
    # The rest of SciPy is what interpolate, optimize and special import.
    *(f"scipy.{name}" for name in ("cluster", "datasets", "integrate", "io")),
    *(f"scipy.{name}" for name in ("ndimage", "odr", "signal", "stats")),
    *(f"PySide6.Qt{name}" for name in ("DBus", "Network", "Test", "UiTools")),
    # python-docx needs only lxml.etree, but PyInstaller's hook collects all of lxml.
    *(
        f"lxml.{name}"
        for name in ("builder", "html", "includes", "isoschematron", "objectify", "sax")
    ),
    # The command's help is drawn by rich, which could also colour source code in 500 languages.
    *(
        f"pygments.lexers.{module.name}"
        for module in pkgutil.iter_modules(pygments.lexers.__path__)
        if module.name != "_mapping"
    ),
    # Nothing uses the network, and hashlib has its own digests, so OpenSSL need not ship.
    *("ssl", "_ssl", "_hashlib"),
    *("curses", "readline", "sqlite3", "tkinter"),
    # Development tools, which libraries import if they happen to be installed.
    *("_distutils_hack", "hypothesis", "mypy", "pkg_resources", "pytest", "setuptools"),
    "pydantic.mypy",
)

_QT_PLUGINS = {
    "iconengines": ("qsvgicon",),
    "imageformats": ("qsvg", "qjpeg"),
    "platforminputcontexts": ("compose", "ibus"),  # dead keys, for accents
    "platforms": ("qcocoa", "qoffscreen", "qwayland", "qwindows", "qxcb"),
    "platformthemes": ("qxdgdesktopportal",),  # the desktop's file dialogs and dark theme
    "wayland-decoration-client": ("bradient",),
    "wayland-shell-integration": ("xdg-shell",),
}
_QT_TRANSLATIONS = ("qtbase_fr.qm",)
_UNUSED_FILES = (
    "*/opengl32sw.dll",
    "pyqtgraph/colors/maps/*",
    "pyqtgraph/icons/peegee/*",
    "docx/templates/default-docx-template/*",
)

# These belong with the kernel or the graphics driver, so PyInstaller leaves them to the system.
_ON_EVERY_DESKTOP = re.compile(
    r"ld-linux|lib(c|dl|m|pthread|resolv|rt|util|EGL|GL|GLX|OpenGL|xcb|wayland-\w+)\.so"
)


def own_modules(unpacked_wheel: Path) -> list[str]:
    """Name every module of ours, since some are imported only when they are needed."""
    paths = [path.relative_to(unpacked_wheel) for path in unpacked_wheel.rglob("*.py")]
    names = [".".join(path.with_suffix("").parts) for path in paths if path.stem != "__main__"]
    return sorted(name.removesuffix(".__init__") for name in names)


def hidden_modules(unpacked_wheel: Path) -> list[str]:
    return [*own_modules(unpacked_wheel), *_HIDDEN_MODULES]


def own_data(unpacked_wheel: Path) -> list[tuple[str, str]]:
    """Pair each data file of the wheel with its folder in the build."""
    return [
        (str(path), str(path.parent.relative_to(unpacked_wheel)))
        for package in unpacked_wheel.glob("*/__init__.py")
        for path in package.parent.rglob("*")
        if path.is_file() and path.suffix not in (".py", ".pyc")
    ]


def is_wanted(name: str) -> bool:
    path = PurePath(name)
    if path.parts[0] == "PySide6" and "plugins" in path.parts:
        kept = _QT_PLUGINS.get(path.parent.name, ())
        return path.name.removeprefix("lib").startswith(kept)
    if path.parts[0] == "PySide6" and "translations" in path.parts:
        return path.name in _QT_TRANSLATIONS
    return not any(fnmatch(path.as_posix(), pattern) for pattern in _UNUSED_FILES)


def reachable(roots: Iterable[str], needs: Mapping[str, set[str]]) -> set[str]:
    found, waiting = set(), set(roots)
    while waiting:
        found.add(name := waiting.pop())
        waiting |= needs.get(name, set()) - found
    return found


def _linked_libraries(binary: str) -> set[str]:
    headers = subprocess.check_output(["objdump", "-p", binary], text=True, errors="replace")
    return set(re.findall(r"^\s+NEEDED\s+(\S+)", headers, re.MULTILINE))


def _without_orphans(binaries: list[Entry]) -> list[Entry]:
    """Drop the libraries that only dropped plugins used, and see that no other is missing."""
    needs: dict[str, set[str]] = {}
    for name, source, _ in binaries:
        needs.setdefault(PurePath(name).name, set()).update(_linked_libraries(source))
    roots = [
        PurePath(name).name
        for name, _, kind in binaries
        if kind == "EXTENSION" or "/plugins/" in name or name.startswith("libpython")
    ]
    used = reachable(roots, needs)
    if missing := sorted(name for name in used - set(needs) if not _ON_EVERY_DESKTOP.match(name)):
        sys.exit(f"The application needs libraries that are not installed: {', '.join(missing)}")
    return [entry for entry in binaries if PurePath(entry[0]).name in used]


def trimmed(files: list[Entry]) -> list[Entry]:
    """Choose among the binaries, data and links that PyInstaller found."""
    kept = [entry for entry in files if is_wanted(entry[0])]
    if sys.platform == "linux":
        # Wheels find their own libraries without the links, and a memory stick cannot hold any.
        binaries = [entry for entry in kept if entry[2] in ("BINARY", "EXTENSION")]
        kept = _without_orphans(binaries) + [entry for entry in kept if entry[2] == "DATA"]
    return kept
