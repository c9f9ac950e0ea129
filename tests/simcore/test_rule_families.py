"""TACs worked by hand from each paper's equations."""

from math import e, exp, log
from types import SimpleNamespace

import numpy as np
import pytest

from simcore.procedures.estimators.fox_model import FoxFit
from simcore.procedures.evidence import Evidence, Record
from simcore.procedures.implementation import schedule
from simcore.procedures.implementation.limits import Constraint, limit_tac
from simcore.procedures.rules import FAMILIES, fox_proportional, fox_smoothed
from tests.support import toy

FIRST_YEAR = 1990
NAN = float("nan")


def record(value_in, last):
    values = np.array([value_in(year) for year in range(FIRST_YEAR, 2030)], dtype=float)[..., None]
    return Record(FIRST_YEAR, values[:0], values).until(last)


def evidence(year, index=lambda _: 1, ages=lambda _: {4: 0.2}, lag=3, decisions_made=9):
    """The last TAC is 10,000. `ages` gives a year's shares; the rest are age 20, or too young."""

    def proportions(year):
        shares = ages(year) | {3: 0.5, 20: 1 - sum(ages(year).values())}
        return [shares.get(age, 0) / 1.5 for age in range(31)]

    return Evidence(
        year,
        np.array([10_000.0]),
        decisions_made,
        indices={"I": record(index, year - lag)},
        proportions=record(proportions, year - lag),
    )


def trend(slope):
    return lambda year: exp(slope * (year - 2005))


def fox(r, relative_biomass):
    """K = e^13, so that MSYR = r / 13 and BMSY = e^12."""
    return FoxFit(np.array([r]), np.array([e**13]), np.array([relative_biomass * e**12]))


@pytest.mark.parametrize(
    ("indices", "tac"),
    [
        ([trend(0.1), trend(0.2), trend(0)], 11_000),
        ([trend(-0.3), trend(0.1), trend(-0.1)], 8750),
        (
            [
                lambda year: NAN if year == 2008 else exp(0.1 * year - 200),
                trend(0.3),
                lambda _: NAN,
            ],
            12_000,
        ),
        ([lambda year: {2006: 1, 2007: e, 2008: 1, 2009: 1, 2010: e}.get(year, 99)], 11_000),
    ],
)
def test_slope_rule(greenland, indices, tac):
    records = {str(place): record(index, 2010) for place, index in enumerate(indices)}
    given = Evidence(2012, np.array([10_000.0]), indices=records)
    assert FAMILIES["slope"].advise(
        greenland.procedure("modFree").parameters, given
    ).raw_tac == pytest.approx(tac)


@pytest.mark.parametrize(
    ("year", "earlier", "recent", "cut"),
    [
        (2011, 0.2, 0.2, 0),
        (2011, 0.2, 0.1, 1250),
        (2011, 0.075, 0.2, 2500),
        (2011, 0.075, 0.1, 2500),
        (2009, 0.075, 0.2, 0),
    ],
)
def test_cmp_1(bluefin, year, earlier, recent, cut):
    given = evidence(year, ages=lambda each: {4: recent if each > year - 6 else earlier})
    advice = fox_proportional.advice_from_fit(
        bluefin.procedure("CMP_1_2b").parameters, given, fox(1.3, 0.5)
    )
    msy = 0.1 * e**12
    assert advice.raw_tac == pytest.approx(1.643 * msy * 0.5 - cut)


@pytest.mark.parametrize(
    ("r", "ratio", "decision", "young", "g", "h", "f"),
    [
        (1.3, 1.0, 2, 0.5, 1, 1, 1),
        (0.7, 0.9, 2, 0.5, 0.5, 1, 1),
        (0.3, 1.0, 2, 0.5, 0, 1, 1),
        (1.3, 0.6, 2, 0.5, 1, 0.25, 1),
        (1.3, 0.4, 2, 0.5, 1, 0, 1),
        (1.3, 1.0, 0, 0.10, 1, 1, 1),
        (1.3, 1.0, 0, 0.165, 1, 1, 1.1),
        (1.3, 1.0, 0, 0.25, 1, 1, 1.2),
        (1.3, 1.0, 1, 0.15, 1, 1, 1),
        (1.3, 1.0, 1, 0.23, 1, 1, 1.1),
        (1.3, 1.0, 1, 0.4, 1, 1, 1.2),
    ],
)
def test_cmp_2(bluefin, r, ratio, decision, young, g, h, f):
    year = (2008, 2011, 2014)[decision]
    # The young fish are at the oldest age that each year's check counts, with decoys next to them.
    oldest = {2004: 5, 2005: 5, 2006: 6, 2007: 7, 2008: 8}
    given = evidence(
        year,
        index=lambda each: 2 if 1998 <= each <= 2002 else 2 * ratio if each >= year - 5 else 77,
        ages=lambda each: {oldest.get(each, 4): young, oldest.get(each, 4) + 1: 0.3},
        decisions_made=decision,
    )
    advice = fox_smoothed.advice_from_fit(
        bluefin.procedure("CMP_2_2b").parameters, given, fox(r, 0.5)
    )
    assert advice.raw_tac == pytest.approx(
        (6500 + 1.402 * 0.35 * r / 13 * e**12 * 0.5**0.6 * g * h) * f
    )


@pytest.mark.parametrize(
    ("name", "slope", "recruit_index", "tac"),
    [
        ("CMP_3_2b", 0.1, 0.08, 11_000),
        ("CMP_3_2b", 0.1, 0.045, 9250),
        ("CMP_3_2b", 0.1, 0.01, 7500),
        ("CMP_3_3b", 0.1, 0.01, 6650),
        ("CMP_3_2b", -0.08, 0.08, 8000),
    ],
)
def test_cmp_3(bluefin, name, slope, recruit_index, tac):
    index = trend(slope)
    given = evidence(
        2008,
        lambda year: index(year) if year > 1995 else 99,
        lambda year: {4: recruit_index / index(year) if year > 2002 else 0.9},
    )
    procedure = bluefin.procedure(name)
    assert procedure.family.advise(procedure.parameters, given).raw_tac == pytest.approx(tac)


@pytest.mark.parametrize(
    ("year", "years", "factor"),
    [
        (2008, 5, 0.7 + 0.3 * (1 - 0.4 + 0.9 * 0.3 * 0.4)),
        (2011, 10, 1 - 0.4 + 0.5 * 0.4),
        (2021, 10, 0.8),
        (2023, 10, 0.6),
    ],
)
def test_cmp_4(bluefin, year, years, factor):
    given = evidence(year, lambda each: trend(-0.04)(each) if each > year - 3 - years else 99)
    procedure = bluefin.procedure("CMP_4_2b")
    assert procedure.family.advise(procedure.parameters, given).raw_tac == pytest.approx(
        10_538 * factor
    )


@pytest.mark.parametrize(
    ("status", "target"), [(0.5, 0.46), (0.4, 0.46), (0.25, 0.865), (0.2, 1), (0.1, 1)]
)
def test_spr_rule(pacific, status, target):
    estimate = SimpleNamespace(
        unfished=np.ones(1),
        catch_at_spr=lambda spr: (100 * -np.log(spr), spr < 0),
    )
    procedure = pacific.procedure("SPR46_40-20")
    advice = procedure.family.advise(
        procedure.parameters,
        Evidence(2020, np.ones(1), estimate=estimate, spawners=np.array([status])),
    )
    assert advice.raw_tac == pytest.approx(100 * -log(target))


@pytest.mark.parametrize(
    ("name", "year", "raw", "tac", "constraint"),
    [
        ("CMP_3_2b", 2008, 19_000, 15_000, Constraint.MAX_INCREASE),
        ("CMP_3_2b", 2008, 1000, 5000, Constraint.MAX_DECREASE),
        ("CMP_3_2b", 2008, 10_099, 10_000, Constraint.SMALL_CHANGE),
        ("CMP_3_2b", 2008, 9900, 9900, Constraint.NONE),
        ("CMP_1_2b", 2014, 14_000, 12_500, Constraint.NO_INCREASE),
        ("CMP_1_2b", 2017, 14_000, 14_000, Constraint.NONE),
        ("CMP_2_2b", 2011, 11_000, 10_000, Constraint.NO_INCREASE),
        ("CMP_4_2b", 2011, 11_000, 10_000, Constraint.NO_INCREASE),
        ("CMP_4_2b", 2014, 11_000, 11_000, Constraint.NONE),
    ],
)
def test_bluefin_limits(bluefin, name, year, raw, tac, constraint):
    bound = np.full(1, Constraint.NONE, np.int8)
    found = limit_tac(
        np.array([float(raw)]),
        bluefin.procedure(name).parameters,
        evidence(year),
        np.array([12_500.0]),
        bound,
    )
    assert (found[0], bound[0]) == (tac, constraint)


def test_schedules(bluefin):
    def years(name, **changes):
        return schedule.decision_years(
            {**bluefin.procedure(name).parameters, **changes}, bluefin.open_years
        )[:5]

    assert years("CMP_1_2b") == [2008, 2011, 2014, 2017, 2020]
    assert years("CMP_1_2e") == [2009, 2011, 2014, 2017, 2020]
    assert years("CMP_1_2e", first_year=2007) == [2007, 2009, 2011, 2014, 2017]


@pytest.mark.parametrize(
    ("name", "from_2005"),
    [
        ("ZERO_b2500", [15, 12.5, 12.5, 0, 0, 0, 0]),
        ("MAXDEC_b2500", [15, 12.5, 12.5, 7.5, 7.5, 7.5, 2.5, 2.5, 2.5, 0]),
        ("MAXDEC_e5000", [15, 15, 10, 10, 5, 5, 0]),
        ("CONST_e5000", [15] * 7),
    ],
)
def test_reference_procedures(bluefin, name, from_2005):
    tacs = toy.project(bluefin, procedure=name).projected["TAC"][1 : 1 + len(from_2005), 0, 0]
    assert (tacs / 1000).tolist() == from_2005


def test_a_rule_is_shown_nothing_newer_than_its_lag(bluefin, monkeypatch):
    seen = {}

    def spy(catches, index):
        seen[len(index)] = catches[:, 0].copy()
        return FoxFit(*np.full((3, index.shape[1]), np.nan))

    monkeypatch.setattr("simcore.procedures.estimators.fox_model.fit_fox", spy)
    projection = toy.project(bluefin, procedure="CMP_1_2b2500")
    # The TAC of 2008 has CPUE for 1952-2005, and the TAC of 2006 in place of that year's catch.
    assert list(seen)[:2] == [54, 57]
    assert seen[54][-3:].tolist() == [*projection.projected["catch"][:2, 0, 0], 12_500]
    assert (projection.projected["TAC"][2:] == 12_500).all()
    assert (projection.decisions.constraint[4] == Constraint.NO_DATA).all()
