"""Calibrating one history, and the models that share it, to their own published results."""

from collections.abc import Mapping, Sequence
from functools import cache, partial

import numpy as np

from simcore.arrays import Floats
from simcore.conditioning.calibration import Prior, calibrate, expected_quantile
from simcore.projection.runner import Runner
from simcore.statistics.values import values_of
from simcore.study.operating_model import OperatingModel
from simcore.validation import PublishedFigure

from . import evaluation, histories, inputs
from .histories import History
from .inputs import Assessment, Variant
from .models import RecruitmentShift, operating_model

REPLICATES = 3000
PUBLISHED_REPLICATES = 100

# Log standard deviations. Table 7, of the final paper, is given about its own sampling error.
# Tables D are a draft with many near-duplicate rows, and get twice that, or more in the tails.
_FIGURE_SD = {
    "7": {"p50": 0.06, "p25": 0.07, "p75": 0.07},
    "D": {"p50": 0.12, "p2.5": 1.0, "p97.5": 0.4},
}
_HISTORY_PRIORS = {"young": 0.5, "status": 0.12, "old": 0.7, "selection_age": 0.4}
_RECRUITMENT_PRIORS = {"log_level": 0.25, "log_break_point": 0.5, "atanh_autocorrelation": 0.3}


def _misfit(model: OperatingModel, figures: Sequence[PublishedFigure]) -> Floats:
    study, runner = evaluation.study([model]), Runner(workers=1)
    names = [statistic.name for statistic in study.statistics]
    simulated = {}
    for name in {figure.cmp for figure in figures}:
        projection = runner.project(
            study, study.run.selection, study.procedure(name), REPLICATES, inputs.SEED
        )
        values = values_of(study.statistics, projection, study.management.change_from_zero)
        simulated[name] = dict(zip(names, values[:, 0], strict=True))

    misfits = []
    for figure in figures:
        values, probability = (
            simulated[figure.cmp][figure.statistic],
            float(figure.summary[1:]) / 100,
        )
        ours = expected_quantile(values, probability, PUBLISHED_REPLICATES)
        # The offset keeps figures at or near zero from dominating on the log scale.
        offset = 1000 if figure.statistic.startswith("C_") else 0.15
        misfits.append(
            np.log((ours + offset) / (figure.value + offset))
            / _FIGURE_SD[figure.table[0]][figure.summary]
        )
    return np.array(misfits)


def _moves(values: Mapping[str, float], assessment: Assessment) -> tuple[float, ...]:
    return tuple(values[f"{assessment.name} {name}"] for name in _HISTORY_PRIORS)


def _moved(first: History, moves: tuple[float, ...]) -> History:
    ending = first.ending * np.exp(moves[:-1])
    return histories.refit(first, ending, first.selection_age + moves[-1])


def _shift(values: Mapping[str, float], variant: Variant) -> RecruitmentShift:
    owner = variant.calibrated_as or variant.name
    return RecruitmentShift(**{name: values[f"{owner} {name}"] for name in _RECRUITMENT_PRIORS})


def calibrated_inputs(
    assessment: Assessment, published: Sequence[PublishedFigure]
) -> dict[str, float]:
    """Search for the inputs of the history of `assessment`, and of the models built on it."""
    history = cache(partial(_moved, histories.first_fit(assessment)))
    variants = [item for item in inputs.VARIANTS if item.assessment == assessment.name]
    fitted = [item for item in variants if item.calibrated_as is None]

    @cache
    def misfit(variant: Variant, moves: tuple[float, ...], shift: RecruitmentShift) -> Floats:
        figures = [f for f in published if f.om == variant.name and f.role == "calibration"]
        return _misfit(operating_model(variant, history(moves), shift), figures)

    def residuals(values: Mapping[str, float]) -> Floats:
        moves = _moves(values, assessment)
        return np.concatenate([misfit(item, moves, _shift(values, item)) for item in fitted])

    sds = dict(_HISTORY_PRIORS)
    if assessment.status_2010 is None:  # the survey alone says little about these
        sds["young"] = sds["status"] = sds["old"]
    priors = {f"{assessment.name} {name}": Prior(0, sd) for name, sd in sds.items()}
    for variant in fitted:
        priors |= {
            f"{variant.name} {name}": Prior(0, sd) for name, sd in _RECRUITMENT_PRIORS.items()
        }
    return calibrate(priors, residuals)


def operating_models(calibrated: Mapping[str, float]) -> list[OperatingModel]:
    final = {
        each.name: _moved(histories.first_fit(each), _moves(calibrated, each))
        for each in inputs.ASSESSMENTS
    }
    return [
        operating_model(variant, final[variant.assessment], _shift(calibrated, variant)).replace(
            base=variant.base
        )
        for variant in inputs.VARIANTS
    ]
