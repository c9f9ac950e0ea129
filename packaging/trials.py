"""What the smoke test asks of one copy of the programs, however it was installed."""

import math
import os
import stat
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from tempfile import mkdtemp

import xlsxwriter
from layout import FOLDER, ROOT, VERSION, Programs, programs_in
from pictures import shows_envelopes, study_shown

# A package for managers that is not bundled, so that no program opens it by default.
PACKAGE, PACKAGE_TITLE = ROOT / "tests" / "fixtures" / "format-1" / "imported.mse", "Morue simulée"

_ALWAYS_SET = ("SYSTEMROOT", "SYSTEMDRIVE", "WINDIR")
_DISPLAY = ("DISPLAY", "XAUTHORITY")
PATIENCE_SECONDS = 180


class Failure(Exception):
    pass


class NotRun(Exception):
    """This machine lacks what a check needs."""


def require(condition: bool, complaint: str) -> None:
    if not condition:
        raise Failure(complaint)


def run(*command: str | Path, cwd: Path, env: dict[str, str] | None = None) -> str:
    """Return what a command prints. Qt reports an error in a slot without changing the status."""
    done = subprocess.run(
        command, cwd=cwd, env=env, capture_output=True, timeout=PATIENCE_SECONDS, check=False
    )
    printed, errors = (each.decode("utf-8", "replace") for each in (done.stdout, done.stderr))
    require(
        done.returncode == 0 and "Traceback" not in errors,
        f"{' '.join(map(str, command))} gave status {done.returncode}:\n{printed}{errors}",
    )
    return printed


def require_the_program(folder: Path, *beside: str) -> None:
    """Require every file of the build, whole, and nothing else but those named."""
    built, found = (
        {
            path.relative_to(top).as_posix(): None if path.is_dir() else path.lstat().st_size
            for path in top.rglob("*")
        }
        for top in (FOLDER, folder)
    )
    wanted = built | {name: found.get(name, -1) for name in beside}
    wrong = sorted({name for name, _ in wanted.items() ^ found.items()})
    require(not wrong, f"in {folder}, these are missing, extra or changed: {wrong[:10]}")


def _write_catch_and_index(path: Path) -> None:
    """Fish a logistic stock down and let it recover."""
    with xlsxwriter.Workbook(path) as book:
        sheet, biomass = book.add_worksheet(), 10_000.0
        sheet.write_row(0, 0, ["Year", "Total catch", "Survey index"])
        for row in range(1, 21):
            catch = biomass * (0.03 + 0.2 * math.sin(row / 7))
            sheet.write_row(row, 0, [2000 + row, round(catch), round(biomass / 100, 1)])
            biomass += 0.3 * biomass * (1 - biomass / 10_000) - catch


@dataclass(frozen=True)
class User:
    """Someone with the programs, an empty home folder, and nothing on the path."""

    programs: Programs
    home: Path

    def start(self, *command: str | Path, display: bool = False) -> str:
        kept = (*_ALWAYS_SET, *_DISPLAY) if display else _ALWAYS_SET
        environment = {name: os.environ[name] for name in kept if name in os.environ}
        places = ("HOME", "USERPROFILE", "APPDATA", "LOCALAPPDATA", "TEMP", "PATH")
        environment |= dict.fromkeys(places, str(self.home))
        if display and sys.platform == "linux":
            environment["QT_QPA_PLATFORM"] = "xcb"  # or it could fall back to drawing offscreen
        return run(*command, cwd=self.home, env=environment)

    def mse(self, *arguments: str | Path) -> str:
        return self.start(self.programs.command, *arguments)

    def _new_path(self, name: str) -> Path:
        return Path(mkdtemp(dir=self.home), name)

    def statistics(self, study: str | Path, *options: str) -> bytes:
        results = self._new_path("résultats")
        self.mse("run", study, *options, "--out", results)
        table = (results / "statistics.csv").read_bytes()
        require(table.count(b"\n") > 1, f"{study} gave no statistics")
        return table

    def gets(self, expected: bytes, study: str, *options: str) -> None:
        require(self.statistics(study, *options) == expected, "the source gives other statistics")

    def sees_version_and_help(self) -> None:
        require(VERSION in self.mse("--version"), f"the version is not {VERSION}")
        require("replicates" in self.mse("run", "--help"), "the help does not list the options")

    def _photographs(self, keep_as: Path, *command: str | Path) -> None:
        picture = self._new_path("fenêtre.png")
        self.start(*command, "--screenshot", picture, display=True)
        keep_as.write_bytes(picture.read_bytes())

    def sees_envelopes(self, keep_as: Path) -> None:
        self._photographs(keep_as, self.programs.window, "pollock")
        require(shows_envelopes(keep_as), f"{keep_as} shows no envelopes")

    def sees_the_package(self, keep_as: Path, *command: str | Path) -> None:
        self._photographs(keep_as, *command)
        require(study_shown(keep_as) == PACKAGE_TITLE, f"{keep_as} shows another study")

    def hands_over_a_ready_folder(self, keep_as: Path) -> None:
        folder = self._new_path("Pour les gestionnaires, été")
        self.start(self.programs.window, PACKAGE, "--ready-folder", folder)
        require_the_program(folder, "briefing.mse")
        writable = all(path.lstat().st_mode & stat.S_IWUSR for path in folder.rglob("*"))
        require(writable, f"parts of {folder} are read-only")
        self.sees_the_package(keep_as, programs_in(folder).window)

    def imports_a_workbook(self) -> None:
        """With catches and an index alone, this needs both calamine and SciPy's optimiser."""
        workbook, study = self._new_path("données.xlsx"), self._new_path("étude.mse")
        _write_catch_and_index(workbook)
        self.mse("import", workbook, "--out", study)
        self.statistics(study, "--replicates", "10")

    def writes_a_french_report(self) -> None:
        report = self._new_path("rapport préliminaire.pdf")
        self.mse("report", "pollock", "--replicates", "20", "--language", "fr", "--out", report)
        written = report.read_bytes()
        require(written.startswith(b"%PDF") and b"/FontFile" in written, "no PDF with text in it")
        self.mse("report", "pollock", "--replicates", "5", "--out", report.with_suffix(".docx"))
        require(b"word/footer1.xml" in report.with_suffix(".docx").read_bytes(), "no Word file")
