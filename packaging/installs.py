"""Put each kind of copy where a user might: the built folder, the wheel, and a git URL."""

import os
import shutil
import stat
import sys
import sysconfig
import venv
from pathlib import Path

from layout import FOLDER, Programs, programs_in
from trials import NotRun, require, run
from wheels import copy_sources

_WHERE_FROM = """
import guiapp, mse_manual, mse_resources, simcore, sys
from pathlib import Path
packages = guiapp, mse_manual, mse_resources, simcore
print(all(Path(each.__file__).is_relative_to(sys.prefix) for each in packages))
"""


def set_writable(folder: Path, writable: bool) -> None:
    for path in (folder, *folder.rglob("*")):
        if not path.is_symlink():
            mode = path.stat().st_mode
            path.chmod(mode | stat.S_IWUSR if writable else mode & ~0o222)


def copy_read_only(target: Path) -> Programs:
    shutil.copytree(FOLDER, target, symlinks=True)
    set_writable(target, False)
    return programs_in(target)


def listing(folder: Path) -> dict[Path, int]:
    """Note when everything last changed, since permissions do not stop an administrator."""
    return {path: path.lstat().st_mtime_ns for path in folder.rglob("*")}


def git_url(repository: Path) -> str:
    """Commit the sources to a new repository, so that a file that git ignores is missed."""
    if not shutil.which("git"):
        raise NotRun("git is not installed")
    copy_sources(repository)
    author = ("-c", "user.name=Smoke test", "-c", "user.email=smoke@example.invalid")
    for command in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "Snapshot"]):
        run("git", *author, *command, cwd=repository)
    return f"git+{repository.as_uri()}"


def pip_install(requirement: str, environment: Path) -> Programs:
    """Install into a new environment, which borrows pip and the dependencies from this one."""
    venv.create(environment, symlinks=os.name != "nt")
    paths = sysconfig.get_paths("venv", {"base": str(environment), "platbase": str(environment)})
    # A folder added this way has its own .pth files ignored, and the editable install with them.
    borrowed = Path(paths["purelib"], "borrowed.pth")
    borrowed.write_text(f"import sys; sys.path.append({sysconfig.get_path('purelib')!a})\n")
    python = Path(paths["scripts"], "python.exe" if sys.platform == "win32" else "python")
    options = ("--quiet", "--no-deps", "--ignore-installed")
    run(python, "-I", "-m", "pip", "install", *options, requirement, cwd=environment)
    is_own = run(python, "-I", "-c", _WHERE_FROM, cwd=environment).strip() == "True"
    require(is_own, f"{environment} imports a copy other than its own")
    return programs_in(python.parent)
