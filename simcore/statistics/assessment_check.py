"""Running one procedure under a fitted estimator, beside its own on the same futures."""

from typing import NamedTuple

from simcore.procedures.estimators import SHORTCUT, EstimatorName
from simcore.procedures.estimators.shortcut import ESTIMATION_ERROR
from simcore.progress import Progress
from simcore.statistics.evaluation import Evaluator
from simcore.statistics.outcome import Outcome
from simcore.study.management import ESTIMATOR, Procedure
from simcore.study.study import Study


class Checked(NamedTuple):
    replicates: int
    outcomes: dict[EstimatorName, Outcome]
    """By estimator. The last is the fitted one."""

    @property
    def estimator(self) -> EstimatorName:
        return next(reversed(self.outcomes))

    @property
    def fitted(self) -> Outcome:
        return self.outcomes[self.estimator]


def _shortcut_settings(procedure: Procedure) -> list[str]:
    own = {each.name for each in procedure.family.parameters}
    return [each.name for each in ESTIMATION_ERROR if each.name not in own]


def _alone(study: Study, procedure: Procedure) -> Study:
    run = study.run.replace(procedures=[procedure.name])
    return study.replace(procedures=[procedure], grids=(), run=run)


def under_estimator(study: Study, name: str, estimator: EstimatorName) -> Study:
    """Return a study of that procedure alone, which no setting of the shortcut changes."""
    procedure = study.procedure(name)
    unused = _shortcut_settings(procedure)
    values = {key: value for key, value in procedure.parameters.items() if key not in unused}
    unedited = {"original": None, "original_choices": None}
    return _alone(study, procedure.replace(estimator=estimator, parameters=values, **unedited))


def check_assessment(
    study: Study,
    name: str,
    estimator: EstimatorName,
    replicates: int,
    evaluator: Evaluator,
    progress: Progress,
) -> Checked:
    own, done = study.procedure(name), 0
    assert own.estimates_by is not None

    def on_batch(finished: int) -> None:
        nonlocal done
        done += finished
        progress(done / (replicates * len(study.run.selection.pooled)) if finished else None)

    quick = evaluator.evaluate(_alone(study, own), replicates, lambda _: progress(None))
    full = evaluator.evaluate(under_estimator(study, name, estimator), replicates, on_batch)
    return Checked(
        replicates, {own.estimates_by: quick.outcomes[name], estimator: full.outcomes[name]}
    )


def with_measured_errors(procedure: Procedure, errors: dict[str, float]) -> Procedure:
    """Return it under the shortcut, with these errors and no others."""
    settings = {name: errors.get(name) or None for name in _shortcut_settings(procedure)}
    if not settings.get("error_cv"):
        settings |= dict.fromkeys({"error_autocorrelation", "error_correlation"} & settings.keys())
    return procedure.with_choices({ESTIMATOR: SHORTCUT}).with_values(settings)
