"""A grid of variants, made by crossing the levels of some factors."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import product

from simcore.editing.refitting import needs_refit, refit_history
from simcore.editing.robustness import new_variant, tests_in_words
from simcore.editing.variations import with_edits_noted
from simcore.errors import InputError
from simcore.language import QT_TR_NOOP, in_english, number, tr
from simcore.progress import Progress
from simcore.study.base import within
from simcore.study.curves import SteepnessCurve
from simcore.study.idle import refuse_idle_edits
from simcore.study.idle_settings import idle_in_model
from simcore.study.operating_model import OperatingModel
from simcore.study.recruitment import Recruitment
from simcore.study.selection import ModelSet, Selection
from simcore.study.study import Study
from simcore.variants.named_tests import TESTS

MAX_GRID_MODELS = 100


def _steepness(recruitment: Recruitment, value: float) -> Recruitment:
    if not isinstance(recruitment.curve, SteepnessCurve):
        raise InputError(tr("its stock-recruit curve is not given by steepness"))
    return recruitment.replace(curve=recruitment.curve.replace(steepness=value))


_SETTINGS: dict[str, Callable[[Recruitment, float], Recruitment]] = {
    "h": _steepness,
    "σR": lambda recruitment, value: recruitment.replace(sigma=value),
}
"""The factors whose levels are the values of a plain setting, and not the amounts of a test."""


@dataclass(frozen=True)
class CrossedFactor:
    label: str
    example: tuple[float, ...]


FACTORS = {
    **{
        name: CrossedFactor(test.label, tuple(sorted((test.neutral, *test.usual))))
        for name, test in TESTS.items()
    },
    "h": CrossedFactor(QT_TR_NOOP("Steepness"), (0.6, 0.8)),
    "σR": CrossedFactor(QT_TR_NOOP("Recruitment σ"), (0.4, 0.8)),
}

Levels = Mapping[str, Sequence[tuple[float, float]]]
"""By factor, each level's value and weight."""


def _member(
    study: Study, base: str, name: str, values: Mapping[str, float], progress: Progress
) -> OperatingModel:
    tests = {factor: value for factor, value in values.items() if factor not in _SETTINGS}
    settings = {factor: value for factor, value in values.items() if factor in _SETTINGS}
    words = [
        tests_in_words(tests),
        *(f"{key} = {number(value)}" for key, value in settings.items()),
    ]
    label = ", ".join(filter(None, words))
    with within(tr("{} with {}").format(base, label)):
        model = tested = new_variant(study, base, tests, name)
        for factor, value in settings.items():
            model = model.replace(recruitment=_SETTINGS[factor](model.recruitment, value))
        refuse_idle_edits(tested, model, idle_in_model(study, model))
        model = model.replace(provenance=with_edits_noted(tested, model).provenance)
        if needs_refit(tested, model):
            model = refit_history(study, tested, model, progress)
    return model.replace(label=label)


@in_english()
def with_grid(study: Study, base: str, name: str, levels: Levels, progress: Progress) -> Study:
    """Add a variant for each combination of levels, and a set of them, which is ticked."""
    size = math.prod(map(len, levels.values()))
    if not levels or not 1 <= size <= MAX_GRID_MODELS:
        raise InputError(
            tr("a grid needs from 1 to {} models, and would have {}").format(
                MAX_GRID_MODELS, size if levels else 0
            )
        )
    models, weights = list[OperatingModel](), {}
    for place, chosen in enumerate(product(*levels.values())):
        progress(place / size)
        values = {factor: value for factor, (value, _) in zip(levels, chosen, strict=True)}
        member = f"{name}-{place + 1}"
        models.append(_member(study, base, member, values, lambda _: progress(len(models) / size)))
        weights[member] = math.prod(weight for _, weight in chosen)
    return study.replace(
        operating_models=(*study.operating_models, *models),
        sets=(
            *study.sets,
            ModelSet.build(name=name, label=tr("A grid on {}").format(base), weights=weights),
        ),
        run=study.run.replace(selection=Selection(weights=weights)),
    )
