"""Following slow work, and stopping it."""

from collections.abc import Callable

Progress = Callable[[float | None], None]
"""Told the share done, or None just to be given the chance to raise and stop the work."""


def unwatched(_: float | None) -> None:
    """The `Progress` of work that nobody follows."""
