"""Where the files that ship with the application are."""

from importlib import resources
from pathlib import Path


def resource_folder() -> Path:
    return Path(str(resources.files("mse_resources")))
