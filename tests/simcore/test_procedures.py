import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from simcore.procedures.evidence import Evidence
from simcore.procedures.implementation.limits import Constraint, limit_tac
from simcore.procedures.indicators import Fallback, geometric_mean
from simcore.tuning.control_rule import control_rule


def decide(procedure, indicator, last):
    evidence = Evidence(2012, np.array([float(last)]), indicator=np.array([indicator]))
    raw = procedure.family.advise(procedure.parameters, evidence).raw_tac
    constraint = np.full(1, Constraint.NONE, np.int8)
    tac = limit_tac(raw, procedure.parameters, evidence, evidence.last_tac, constraint)
    return tac[0], constraint[0]


@pytest.mark.parametrize(
    ("name", "indicator", "last", "tac", "constraint"),
    [
        ("CMPint+", 0.49, 6000, 6800, Constraint.NONE),
        ("CMPint+", 0.34, 6000, 5100, Constraint.NONE),  # 6000 - 400 - 200000 × 0.05²
        ("CMPint+", 1.0, 6000, 7200, Constraint.MAX_INCREASE),
        ("CMPint+", 1.0, 1000, 1500, Constraint.MAX_INCREASE),
        ("CMPint+", 1.0, 0, 500, Constraint.MAX_INCREASE),
        ("CMPint+", 3.0, 19000, 20000, Constraint.CAP),
        ("CMPint+", 0.2, 6000, 4800, Constraint.MAX_DECREASE),
        ("CMPint+", 0.15, 6000, 4200, Constraint.MAX_DECREASE),
        ("CMPint+", 0.1, 6000, 3600, Constraint.MAX_DECREASE),
        ("CMPR-", 0.15, 6000, 3900, Constraint.MAX_DECREASE),
        ("CMPint+", 0.099, 6000, 0, Constraint.ZERO),
        ("C=0", 1.0, 6000, 0, Constraint.NONE),
    ],
)
def test_tacs_worked_by_hand(pollock, name, indicator, last, tac, constraint):
    assert decide(pollock.procedure(name), indicator, last) == (pytest.approx(tac), constraint)


@given(low=st.floats(0, 5), rise=st.floats(0, 5), last=st.floats(0, 20_000))
def test_a_better_survey_never_lowers_the_tac(pollock, low, rise, last):
    procedure = pollock.procedure("CMPint+")
    worse, better = decide(procedure, low, last)[0], decide(procedure, low + rise, last)[0]
    assert 0 <= worse <= better + 1e-9
    assert better <= min(max(1.2 * last, last + 500), 20_000) + 1e-9


def test_geometric_mean_and_its_fallbacks():
    nan = np.nan
    mean, fallback = geometric_mean(np.array([[1, 2, 5, nan], [10, nan, 0, nan], [100, 8, 5, nan]]))
    np.testing.assert_allclose(mean, [10, 4, 0, nan])
    assert fallback.tolist() == [
        Fallback.NONE,
        Fallback.SOME_MISSING,
        Fallback.ZERO_INDEX,
        Fallback.ALL_MISSING,
    ]


def test_control_rule_has_the_floor_and_the_cap_but_no_limit_on_change(pollock):
    curve = control_rule(pollock, pollock.procedure("CMPint+"), np.array([0, 0.39, 1.39, 9]))
    assert curve == pytest.approx([0, 6000, 14000, 20000])
