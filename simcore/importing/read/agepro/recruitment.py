"""AGEPRO's recruitment models, as parts of a mixture."""

import math

import numpy as np

from simcore.conditioning.stock_recruit import rescaled
from simcore.importing.read.agepro.blocks import KeywordBlock
from simcore.language import QT_TR_NOOP, tr
from simcore.study.base import within
from simcore.study.curves import MAX_SAMPLE, Mixture
from simcore.study.recruitment import Recruitment

MODELS = {
    1: QT_TR_NOOP("Markov matrix"),
    2: QT_TR_NOOP("empirical recruits per spawner"),
    3: QT_TR_NOOP("resampled recruits"),
    4: QT_TR_NOOP("two-stage empirical recruits per spawner"),
    5: QT_TR_NOOP("Beverton-Holt"),
    6: QT_TR_NOOP("Ricker"),
    7: QT_TR_NOOP("Shepherd"),
    8: QT_TR_NOOP("lognormal"),
    9: QT_TR_NOOP("time-varying empirical recruits"),
    10: QT_TR_NOOP("Beverton-Holt with autocorrelation"),
    11: QT_TR_NOOP("Ricker with autocorrelation"),
    12: QT_TR_NOOP("Shepherd with autocorrelation"),
    13: QT_TR_NOOP("lognormal with autocorrelation"),
    14: QT_TR_NOOP("empirical distribution of recruits"),
    15: QT_TR_NOOP("two-stage empirical distribution of recruits"),
    16: QT_TR_NOOP("linear predictor of recruits per spawner"),
    17: QT_TR_NOOP("loglinear predictor of recruits per spawner"),
    18: QT_TR_NOOP("linear predictor of recruits"),
    19: QT_TR_NOOP("loglinear predictor of recruits"),
    20: QT_TR_NOOP("fixed recruits"),
    21: QT_TR_NOOP("empirical distribution with a decline to zero"),
}
_LACKING = (1, 9, 16, 18)
_AUTOCORRELATED = (10, 11, 12, 13)
_CURVES = {
    5: ("beverton-holt", "alpha", "beta"),
    6: ("ricker-alpha-beta", "alpha", "beta"),
    7: ("shepherd", "slope", "power", "threshold"),
}
_Part = dict[str, object]


def _sample(values: list[float], **settings: object) -> _Part:
    return {"curve": {"form": "sample", "values": values, **settings}}


def _empirical(block: KeywordBlock, model: int) -> list[_Part]:
    stages, per_spawner, samples = 2 if model in (4, 15) else 1, model in (2, 4), []
    for count in [block.whole(each, tr("a count"), 1, MAX_SAMPLE) for each in block.row(stages)]:
        values = block.row(count)
        if per_spawner:
            values = np.divide(values, block.row(count, 1e-12)).tolist()
        samples.append(values)
    level = block.row(1)[0] or None if stages == 2 or model == 21 else None
    hinge = level if model == 21 else None
    parts = [
        _sample(values, smooth=model != 3, per_spawner=per_spawner, break_point=hinge)
        for values in samples
    ]
    if stages == 1 or level is None:
        return parts[-1:]
    return [parts[0] | {"up_to": level}, parts[1] | {"above": level}]


def _parametric(block: KeywordBlock, model: int) -> _Part:
    """None is corrected for bias, and each but model 8 gives the variance of the logarithm."""
    part: _Part
    if model in (8, 13):
        mean, spread = block.row(2, -40, 40)
        part = _sample([math.exp(mean)])
    else:
        form, *names = _CURVES[model - 5 * (model in _AUTOCORRELATED)]
        *values, spread = block.row(len(names) + 1)
        part = {"curve": {"form": form, **dict(zip(names, values, strict=True))}}
    if spread < 0:
        raise block.fault(tr("{:g} is negative").format(spread))
    if model in _AUTOCORRELATED:
        part["autocorrelation"], part["last_departure"] = block.signed(2)
    return part | {"sigma": spread if model == 8 else math.sqrt(spread), "curve_is_median": True}


def _predicted(block: KeywordBlock, model: int, years: int) -> _Part:
    """Some editors write the first three values on a line each."""
    alone = bool(block.lines) and len(block.lines[0][1].split()) == 1
    count, variance, intercept = (
        [block.signed(1)[0] for _ in range(3)] if alone else block.signed(3)
    )
    if variance < 0:
        raise block.fault(tr("{:g} is negative").format(variance))
    logs = np.full(years, intercept)
    if predictors := block.whole(count, tr("a count"), 0, 100):
        for coefficient in block.signed(predictors):
            logs += coefficient * np.array(block.signed(years))
    if np.abs(logs).max() > 25:
        raise block.fault(tr("the predicted recruits are out of range"))
    part = _sample([1.0], per_spawner=model == 17)
    return part | {"sigma": math.sqrt(variance), "multipliers": np.exp(logs).tolist()}


def _parts(block: KeywordBlock, model: int, years: int, first_age: int) -> list[_Part]:
    if model in (17, 19):
        return [_predicted(block, model, years)]
    if model == 20:
        count = block.whole(block.row(1)[0], tr("a count"), max(years - first_age, 1), MAX_SAMPLE)
        return [_sample([1.0]) | {"multipliers": block.row(count)[:years]}]
    if model in (*_CURVES, 8, *_AUTOCORRELATED):
        return [_parametric(block, model)]
    return _empirical(block, model)


def read_recruitment(
    block: KeywordBlock, count: int, years: range, first_age: int, notes: list[str]
) -> tuple[Recruitment, list[str]]:
    """Return it in thousands of fish and tonnes, and the names of its models."""
    fish, tonnes, _ = block.row(3)
    if min(fish, tonnes) < 1e-9:
        raise block.fault(tr("a multiplier must be above 0"))
    models = [block.whole(each, tr("a model"), 1, max(MODELS)) for each in block.row(count)]
    names = [f"{model} ({tr(MODELS[model])})" for model in models]
    for model, name in zip(models, names, strict=True):
        if model in _LACKING:
            raise block.fault(tr("recruitment model {} is not supported").format(name))
    given = np.array([block.row(count) for _ in years])
    # AGEPRO goes through the models in turn, and takes the first if the draw passes them all.
    chances = np.diff(np.minimum(given.cumsum(axis=1), 1), axis=1, prepend=0)
    chances[:, 0] += 1 - chances.sum(axis=1)
    if count > 1 and not np.allclose(chances, given, atol=1e-3):
        notes.append(
            tr(
                "The chances of the recruitment models do not add up to 1 in every year. As in "
                "AGEPRO, the first model has any shortfall, and the last lose any excess."
            )
        )
    if count > 1 and set(models) & set(_AUTOCORRELATED):
        notes.append(
            tr(
                "An autocorrelated model's errors run on through the years in which another model "
                "is drawn. In AGEPRO they do not, so the results can differ."
            )
        )
    parts = []
    for model, column in zip(models, chances.T.round(12).clip(0).tolist(), strict=True):
        own = column if len(set(column)) > 1 else column[:1]
        parts += [each | {"chances": own} for each in _parts(block, model, len(years), first_age)]
    with within(block.name):
        mixture = Mixture.build(parts=parts, first_year=years[0] + first_age)
        curve = rescaled(mixture, fish / 1000, tonnes)
    assert isinstance(curve, Mixture)
    only, *others = curve.parts
    if others or only.autocorrelation or only.multipliers != (1,):
        return Recruitment(curve=curve, sigma=0), names
    plain = Recruitment(curve=only.curve, curve_is_median=only.curve_is_median, sigma=only.sigma)
    return plain, names
