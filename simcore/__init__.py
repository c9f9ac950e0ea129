"""Management strategy evaluation, without the window.

The names in `__all__` are the public interface. Everything in the submodules may change.
"""

from simcore.errors import InputError
from simcore.formats.study_file import load_study, save_study
from simcore.scripting import Results, run
from simcore.study.study import Study
from simcore.version import VERSION as __version__

__all__ = ["InputError", "Results", "Study", "__version__", "load_study", "run", "save_study"]
