"""Calibrating one history, and the models that share it, to their own published results."""

from collections.abc import Mapping, Sequence
from functools import cache

import numpy as np

from simcore.arrays import Floats
from simcore.conditioning.calibration import Prior, calibrate
from simcore.study.operating_model import OperatingModel
from simcore.validation import PublishedFigure, compare

from . import evaluation, histories, inputs
from .histories import History
from .inputs import Assessment, Variant
from .models import RecruitmentShift, operating_model

REPLICATES = 2000

# The published figures come from 100 replicates and are strongly correlated, so each is given a
# log standard deviation of about twice its own sampling error.
_FIGURE_SD = {"p50": 0.12, "p25": 0.2, "p75": 0.2, "p2.5": 1.0, "p97.5": 0.4}
_HISTORY_PRIORS = {"young": 0.5, "middle": 0.25, "old": 0.7, "selection_age": 0.4}
_RECRUITMENT_PRIORS = {"log_level": 0.25, "log_break_point": 0.5, "atanh_autocorrelation": 0.3}


def _misfit(model: OperatingModel, figures: Sequence[PublishedFigure]) -> Floats:
    misfits = []
    for item in compare(evaluation.study([model]), figures, REPLICATES, inputs.SEED):
        figure = item.published
        # The offset keeps figures at or near zero from dominating on the log scale.
        offset = 1000 if figure.statistic.startswith("C_") else 0.15
        ratio = (item.ours + offset) / (figure.value + offset)
        misfits.append(np.log(ratio) / _FIGURE_SD[figure.summary])
    return np.array(misfits)


def calibrated_models(
    assessment: Assessment, published: Sequence[PublishedFigure]
) -> list[OperatingModel]:
    """Return every model that is built on the history of `assessment`."""
    first = histories.first_fit(assessment)
    variants = [item for item in inputs.VARIANTS if item.assessment == assessment.name]
    fitted = [item for item in variants if item.calibrated_as is None]

    @cache
    def history(moves: tuple[float, ...]) -> History:
        numbers = first.last_numbers * np.exp(moves[:-1])
        return histories.refit(first, numbers, first.selection_age + moves[-1])

    @cache
    def misfit(variant: Variant, moves: tuple[float, ...], shift: RecruitmentShift) -> Floats:
        figures = [f for f in published if f.om == variant.name and f.role == "calibration"]
        return _misfit(operating_model(variant, history(moves), shift), figures)

    def moves_in(values: Mapping[str, float]) -> tuple[float, ...]:
        return tuple(values[name] for name in _HISTORY_PRIORS)

    def shift_in(values: Mapping[str, float], variant: Variant) -> RecruitmentShift:
        owner = variant.calibrated_as or variant.name
        return RecruitmentShift(**{name: values[f"{owner} {name}"] for name in _RECRUITMENT_PRIORS})

    def residuals(values: Mapping[str, float]) -> Floats:
        moves = moves_in(values)
        misfits = [misfit(item, moves, shift_in(values, item)) for item in fitted]
        return np.concatenate(misfits + history(moves).status_misfit)

    priors = {name: Prior(0, sd) for name, sd in _HISTORY_PRIORS.items()}
    if assessment.status_2010 is None:  # the survey alone says little about these
        priors["young"] = priors["middle"] = priors["old"]
    for variant in fitted:
        priors |= {
            f"{variant.name} {name}": Prior(0, sd) for name, sd in _RECRUITMENT_PRIORS.items()
        }
    best = calibrate(priors, residuals)
    print(assessment.name, ", ".join(f"{name} {value:+.2f}" for name, value in best.items()))
    final = history(moves_in(best))
    return [operating_model(item, final, shift_in(best, item)) for item in variants]
