"""Build the wheel, the frozen application, its archive and on Windows its installer, in dist/."""

import shutil
import subprocess
import sys
import tarfile
import zipfile
from pathlib import Path

import branding
import installer
import layout
from layout import ARCHIVE, FOLDER, INSTALLER, WORK
from wheels import build_wheel

LARGEST_FOLDER_MB, LARGEST_ARCHIVE_MB = 300, 120


def _prepare() -> None:
    """Freeze the wheel's files, so that pyproject.toml alone says what ships."""
    for folder in (WORK, FOLDER):
        if folder.exists():
            shutil.rmtree(folder)
    for file in (ARCHIVE, INSTALLER):
        file.unlink(missing_ok=True)
    build_wheel()
    shutil.unpack_archive(layout.WHEEL, layout.UNPACKED_WHEEL, "zip")
    branding.write_icon(layout.ICON)
    for program, path in layout.VERSION_FILES.items():
        path.write_text(branding.windows_version(program), "utf-8")


def _run_pyinstaller() -> None:
    recipe = Path(__file__).with_name("workbench.spec")
    command = [sys.executable, "-m", "PyInstaller", str(recipe), "--log-level", "WARN"]
    places = ["--workpath", str(WORK), "--distpath", str(WORK / "made")]
    if subprocess.call([*command, *places], cwd=WORK):
        sys.exit("PyInstaller failed; its messages above say why.")


def _strip_interpreter() -> None:
    """Drop debugging symbols. The wheels' libraries are left, since stripping can break them."""
    internal = FOLDER / "_internal"
    binaries = [*internal.glob("libpython*"), *internal.glob("**/lib-dynload/*.so")]
    if binaries:
        subprocess.run(["strip", "--strip-debug", *binaries], check=True)


def _assemble() -> None:
    if sys.platform == "darwin":
        FOLDER.mkdir()
        shutil.move(WORK / "made" / layout.BUNDLE_NAME, FOLDER)
        inside = Path(layout.BUNDLE_NAME, "Contents", "MacOS", layout.COMMAND)
        (FOLDER / layout.COMMAND).symlink_to(inside)
    else:
        shutil.move(WORK / "made" / FOLDER.name, FOLDER)
    if sys.platform == "linux":
        _strip_interpreter()
        shutil.copy(layout.ICON, FOLDER / f"{layout.WINDOW}.png")  # an ELF file holds no icon
    shutil.move(layout.NOTICES, FOLDER / "licences")
    (FOLDER / "VERSION.txt").write_text(f"{layout.TITLE} {layout.VERSION}\n", "utf-8")


def _without_owner(member: tarfile.TarInfo) -> tarfile.TarInfo:
    member.uid = member.gid = 0
    member.uname = member.gname = ""
    return member


def write_archive(folder: Path, archive: Path) -> None:
    if archive.suffix == ".zip":
        with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as zipped:
            for path in sorted(folder.rglob("*")):
                zipped.write(path, path.relative_to(folder.parent))
    else:
        # tar keeps links and permissions. Level 9 is several times slower, to save very little.
        with tarfile.open(archive, "w:gz", compresslevel=6) as tar:
            tar.add(folder, folder.name, filter=_without_owner)


def megabytes(path: Path) -> float:
    files = path.rglob("*") if path.is_dir() else [path]
    return sum(file.lstat().st_size for file in files) / 1e6


def main() -> int:
    _prepare()
    _run_pyinstaller()
    _assemble()
    write_archive(FOLDER, ARCHIVE)
    status, limits = 0, {FOLDER: LARGEST_FOLDER_MB, ARCHIVE: LARGEST_ARCHIVE_MB}
    if sys.platform == "win32":
        if installer.find_nsis():
            installer.write_installer(FOLDER, INSTALLER)
            limits[INSTALLER] = LARGEST_ARCHIVE_MB
        else:
            print(f"No installer was made: {installer.NO_NSIS}.")
    for path, limit in limits.items():
        size = megabytes(path)
        print(f"{path}: {size:.0f} MB" + (f", over the limit of {limit}" if size >= limit else ""))
        status |= size >= limit
    return status


if __name__ == "__main__":
    sys.exit(main())
