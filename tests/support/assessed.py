"""Stocks made by plain loops, for which a fitted estimator's assumptions are right."""

import math
import random

import numpy as np

from simcore.study.management import Procedure
from simcore.study.table import Table
from tests.support import toy

PAST, AGES = range(1960, 2000), range(1, 11)
M, CATCHABILITY = 0.2, 0.01
SELECTIVITY = [0, 0.2, 0.5, 0.8, 1, 1, 1, 1, 1, 1]
SURVEYED = [0.3, 0.6, 0.9, 1, 1, 1, 1, 1, 1, 1]
WEIGHT = [0.1, 0.3, 0.6, 1.0, 1.5, 2.0, 2.5, 3.0, 3.4, 4.0]
MATURITY = [0, 0.1, 0.5, 0.9, 1, 1, 1, 1, 1, 1]


def _study(model, catches, indices, rule, years, **changes):
    return toy.study(
        [model],
        [rule],
        years,
        observations=Table("o.csv", PAST, ["catch", "I"], np.column_stack([catches, indices])),
        **changes,
    )


def ramp(estimator, target=0.25, upper=6000, **values):
    parameters = {"target": target, "upper": upper, "lower": 0} | values
    return Procedure(name="ramp", rule="harvest-ramp", estimator=estimator, parameters=parameters)


def aged_study(rule, index_sigma=0.25, years=20, equation="baranov", steady=False):
    """Ten ages and forty years, with a survey at mid-year. A steady one has always had F = 0.3."""
    draw, pulse = random.Random(5), equation == "pope"
    alive = [5000 * math.exp(-0.35 * age) for age in range(10)]
    numbers, harvests, catches, indices = [], [], [], []
    for step in range(-100 * steady, len(PAST)):
        effort = 0.3 if steady else 0.3 + 0.18 * math.sin(step / 5)
        taken = [effort * each if pulse else 1 - math.exp(-effort * each) for each in SELECTIVITY]
        catch = index = 0
        for n, u, weight, seen in zip(alive, taken, WEIGHT, SURVEYED, strict=True):
            f, half = -math.log(1 - u), math.exp(-M / 2)
            catch += n * weight * (u * half if pulse else f / (f + M) * (1 - math.exp(-f - M)))
            index += n * weight * seen * half * (1 - u / 2 if pulse else math.exp(-f / 2))
        numbers.append(alive)
        harvests.append(taken)
        catches.append(catch)
        indices.append(CATCHABILITY * index * draw.lognormvariate(0, index_sigma))
        left = [n * (1 - u) * math.exp(-M) for n, u in zip(alive, taken, strict=True)]
        recruits = 5000 * draw.lognormvariate(0, 0.5 * (not steady))
        alive = [recruits, *left[:-2], left[-2] + left[-1]]
    survey = toy.survey(
        selectivity=toy.by_age(*SURVEYED),
        regimes=[{"catchability": CATCHABILITY, "sigma": index_sigma}],
    )
    curve = {"form": "hockey-stick", "level": 5000, "break_point": 2000}
    model = toy.model(
        numbers=Table("n.csv", [*PAST, 2000], AGES, [*numbers[-40:], alive]),
        harvest=Table("h.csv", PAST, AGES, harvests[-40:]),
        plus_group=True,
        catch_equation=equation,
        natural_mortality=toy.by_age(*[M] * 10),
        maturity=toy.by_age(*MATURITY),
        stock_weight=toy.by_age(*WEIGHT),
        catch_weight=None,
        fleets=[toy.fleet(selectivity=toy.by_age(*SELECTIVITY))],
        recruitment={"curve": curve, "sigma": 0.5 * (not steady)},
        surveys={"I": survey},
    )
    return _study(model, catches[-40:], indices[-40:], rule, years, fbar=(4, 8))


SURVIVAL, ALPHA, CAPACITY = 0.5, 0.75, 10_000
BETA = math.log(ALPHA / (1 - SURVIVAL)) / CAPACITY


def lumped_shape():
    """Return the Pella-Tomlinson shape whose peak lies where this stock's production does."""
    sizes = np.linspace(0.3, 0.7, 40_001)
    peak = sizes[np.argmax(sizes * (ALPHA * np.exp(-BETA * CAPACITY * sizes) - (1 - SURVIVAL)))]
    shapes = np.linspace(1.2, 3, 18_001)
    return float(shapes[np.argmin(abs(shapes ** (-1 / (shapes - 1)) - peak))])


def lumped_study(rule, index_sigma=0.0, recruit_sigma=0.0, years=20):
    """Every fish is alike, so the stock is one number, which has been fished down and let back."""
    draw, young, old = random.Random(2), CAPACITY * (1 - SURVIVAL), CAPACITY * SURVIVAL
    numbers, harvests, catches, indices = [], [], [], []
    for step in range(len(PAST)):
        stock, taken = young + old, 0.22 + 0.2 * math.sin(step / 4 - 1.5)
        numbers.append([young, old])
        harvests.append([taken] * 2)
        catches.append(stock * taken * SURVIVAL**0.5)
        indices.append(CATCHABILITY * stock * draw.lognormvariate(0, index_sigma))
        young, old = ALPHA * stock * math.exp(-BETA * stock), stock * (1 - taken) * SURVIVAL
    ones = toy.by_age(1, 1)
    regimes = [{"catchability": CATCHABILITY, "sigma": index_sigma}]
    curve = {"form": "ricker-alpha-beta", "alpha": ALPHA, "beta": BETA}
    model = toy.model(
        numbers=Table("n.csv", [*PAST, 2000], (1, 2), [*numbers, [young, old]]),
        harvest=Table("h.csv", PAST, (1, 2), harvests),
        plus_group=True,
        natural_mortality=toy.by_age(*[-math.log(SURVIVAL)] * 2),
        maturity=ones,
        stock_weight=ones,
        catch_weight=None,
        fleets=[toy.fleet(selectivity=ones)],
        recruitment={"curve": curve, "sigma": recruit_sigma},
        surveys={"I": toy.survey(timing=0, selectivity=ones, regimes=regimes)},
    )
    return _study(model, catches, indices, rule, years, fbar=(1, 2))
