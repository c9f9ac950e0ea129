"""Studies that are small enough to be run thousands of times."""

from functools import cache

import simcore
from guiapp.state import edits
from simcore.editing import robustness, variations
from simcore.editing.briefings import packaged
from simcore.study import risks
from tests.support import assessed, ramps, toy
from tests.support.example import example_study

REPLICATES, MOST_REPLICATES, MOST_TICKED = 6, 20, 3


def small(study):
    """Return the study itself if it is small enough."""
    run = study.run
    if run.replicates > MOST_REPLICATES:
        study = edits.with_run(study, replicates=REPLICATES)
    if len(run.procedures) > MOST_TICKED:
        study = edits.with_run(study, procedures=run.procedures[-MOST_TICKED:])
    return study


def _judged(study):
    risk = risks.ices_risk(3, "Blim", study.projection)
    catch = study.statistics[0].replace(
        name="catch", label="Catch", quantity="catch", years=study.projection
    )
    return study.replace(
        statistics=[*study.statistics, risk, catch],
        objectives=[risks.objective_on(risk, "<=", 0.05)],
    )


@cache
def tied():
    """The constant catch is more than the stock can give, so there are shortfalls."""
    study = _judged(ramps.study([ramps.ramp(), ramps.formula(), toy.constant(2500), toy.target()]))
    test = robustness.with_usual_tests(study, "A").operating_models[1]
    return small(edits.with_run(variations.with_new_model(study, test), replicates=REPLICATES))


@cache
def fitted(estimator):
    limit = {"name": "Blim", "role": "limit", "quantity": "SSB", "value": 7000}
    study = assessed.aged_study(assessed.ramp(estimator, fit_years=10), years=3)
    return edits.with_run(_judged(study.replace(reference_points=[limit])), replicates=3)


STUDIES = {
    "production": lambda: fitted("production"),
    "pollock": lambda: small(simcore.load_study("pollock")),
    "tied": tied,
    "shortcut": lambda: fitted("shortcut"),
    "imported": lambda: small(example_study()),
    "package": lambda: packaged(tied(), {"formula": {}, "target": {"J0": (0.5, 1.0)}}),
    "age-structured": lambda: fitted("age-structured"),
}
