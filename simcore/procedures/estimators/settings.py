"""What can be set on the estimators that fit a model to the data."""

from simcore.language import QT_TR_NOOP
from simcore.procedures.parameters import Parameter, Unit, years_parameter

USUAL = {
    "assumed_m": 1.0,
    "age_cv": 0.2,
    "fit_years": 60,
    "process_cv": 0.15,
    "prior_cv": 0.5,
}
"""The value of each that is switched off. Like any default, these are part of the file format."""

AGE_STRUCTURED_SETTINGS = (
    Parameter(
        "assumed_m",
        "",
        QT_TR_NOOP("Assumed natural mortality"),
        QT_TR_NOOP(
            "As a multiple of the base model's. The assessment keeps to it under every variant "
            "of that model. Off means 1."
        ),
        Unit.NONE,
        (0.5, 2),
        minimum=0.1,
        maximum=10,
        optional=True,
    ),
    Parameter(
        "age_cv",
        "CV",
        QT_TR_NOOP("Error at each age"),
        QT_TR_NOOP("Of the sampled numbers at age, in the catch and each survey. Off means 0.2."),
        Unit.NONE,
        (0, 0.6),
        maximum=2,
        optional=True,
    ),
    years_parameter(
        "fit_years",
        QT_TR_NOOP("Years of data"),
        QT_TR_NOOP("The assessment fits at most this many of the latest years. Off means 60."),
        fewest=10,
        most=100,
        optional=True,
    ),
)

PRODUCTION_SETTINGS = (
    Parameter(
        "production_shape",
        "n",
        QT_TR_NOOP("Shape"),
        QT_TR_NOOP(
            "2 is Schaefer's model, 1 is Fox's, and any other is Pella and Tomlinson's. Off "
            "means the shape that has the base model's BMSY / B0."
        ),
        Unit.NONE,
        (0.5, 3),
        minimum=0.2,
        maximum=10,
        optional=True,
    ),
    Parameter(
        "process_cv",
        "",
        QT_TR_NOOP("Process error"),
        QT_TR_NOOP("How far the stock may stray from the model in a year. Off means 0.15."),
        Unit.NONE,
        (0.01, 0.5),
        minimum=0.001,
        maximum=2,
        optional=True,
    ),
    Parameter(
        "prior_rate",
        "",
        QT_TR_NOOP("Prior for the harvest rate at MSY"),
        QT_TR_NOOP("Its median. Off means the share that the base model's FMSY takes."),
        Unit.NONE,
        (0.02, 0.8),
        minimum=0.001,
        maximum=2,
        optional=True,
    ),
    Parameter(
        "prior_depletion",
        "",
        QT_TR_NOOP("Prior for the first year's stock"),
        QT_TR_NOOP("Its median, as a share of the unfished stock. Off means the base model's."),
        Unit.NONE,
        (0.1, 1),
        minimum=0.01,
        maximum=2,
        optional=True,
    ),
    Parameter(
        "prior_cv",
        "CV",
        QT_TR_NOOP("Doubt in those priors"),
        QT_TR_NOOP("The larger this is, the more the data decide. Off means 0.5."),
        Unit.NONE,
        (0.1, 2),
        minimum=0.01,
        maximum=100,
        optional=True,
    ),
)
