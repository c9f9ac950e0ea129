"""Management strategy evaluation, without the window.

The names in `__all__` are the public interface. Everything in the submodules may change.
"""

from simcore.errors import InputError
from simcore.formats.study_file import load_study, save_study
from simcore.procedures.registry import register_rule
from simcore.scripting import Results, add_procedure, run, tune
from simcore.study.study import Study
from simcore.version import VERSION as __version__

__all__ = [
    "InputError",
    "Results",
    "Study",
    "__version__",
    "add_procedure",
    "load_study",
    "register_rule",
    "run",
    "save_study",
    "tune",
]
