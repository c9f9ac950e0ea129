"""The shortcut: in place of an assessment, the true stock of the data year, with error."""

import math
from collections.abc import Mapping

from simcore.language import QT_TR_NOOP
from simcore.procedures.parameters import Parameter, Unit

ESTIMATION_ERROR = (
    Parameter(
        "error_cv",
        "CV",
        QT_TR_NOOP("Size of error"),
        QT_TR_NOOP(
            "How far the estimates of spawning biomass and of the catch at the target stray. Off "
            "means that both are known exactly."
        ),
        Unit.NONE,
        (0, 0.5),
        maximum=2,
        optional=True,
    ),
    Parameter(
        "error_correlation",
        "",
        QT_TR_NOOP("Correlation"),
        QT_TR_NOOP(
            "How much the errors of the two estimates go together. At 1, the whole stock is "
            "simply thought larger or smaller than it is. Off means 0."
        ),
        Unit.NONE,
        (0, 1),
        minimum=-1,
        maximum=1,
        optional=True,
    ),
    Parameter(
        "error_autocorrelation",
        "ρ",
        QT_TR_NOOP("Persistence"),
        QT_TR_NOOP("How much of one year's error carries over to the next."),
        Unit.NONE,
        (0, 0.95),
        maximum=0.99,
        optional=True,
    ),
    Parameter(
        "error_bias",
        "",
        QT_TR_NOOP("Bias"),
        QT_TR_NOOP("How much too large the stock is thought to be, on average."),
        Unit.PERCENT,
        (-50, 50),
        minimum=-95,
        maximum=1000,
        optional=True,
    ),
)


def log_sigma(cv: float) -> float:
    return math.sqrt(math.log1p(cv**2))


def error_settings(values: Mapping[str, float]) -> tuple[float, float, float, float]:
    """Return the mean factor, the log standard deviation, the correlation and the persistence."""
    return (
        1 + values.get("error_bias", 0) / 100,
        log_sigma(values.get("error_cv", 0)),
        values.get("error_correlation", 0),
        values.get("error_autocorrelation", 0),
    )
