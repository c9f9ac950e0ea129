"""Where the inputs of a study came from."""

from typing import Literal

from simcore.language import QT_TR_NOOP
from simcore.study.base import Spec

STATUS_WORDS = (
    QT_TR_NOOP("published"),
    QT_TR_NOOP("imported"),
    QT_TR_NOOP("edited"),
    QT_TR_NOOP("assumed"),
    QT_TR_NOOP("calibrated"),
    QT_TR_NOOP("derived"),
)
"""For translators: each status is shown through `tr`."""


class Provenance(Spec):
    """Where one input of a model came from."""

    input: str
    status: Literal["published", "imported", "edited", "assumed", "calibrated", "derived"]
    detail: str = ""
