"""Given one simulated future's data, annual advice gives that future's TACs."""

from unittest import mock

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.stats import gmean

from simcore.advice.annual import advise
from simcore.procedures.parameters import Unit
from simcore.procedures.rules import FAMILIES
from simcore.projection.estimating.shortcut import Shortcut
from simcore.projection.monitoring import Monitoring
from simcore.projection.streams import Streams
from simcore.study.management import Management, Procedure, SampledAges
from simcore.study.observation import AgeSample
from simcore.study.table import Table
from tests.support import toy

YEARS = 8
BUILT_IN = [name for name, family in FAMILIES.items() if family.plot.curve is not None]
FORMULAS = (
    "last_tac * J * k + slope(I, 3) * 100 + mean(I, 2)",
    "F = k * Ftarget * min(1, SSB / Btrigger)",
    "k * last_catch / 2 + catch_at(Ftarget) / 2",
    "k * last_tac * mean(mean_length, 2) / 36",
)
RULES = (*sorted(BUILT_IN), *["harvest-ramp"] * 3, *FORMULAS)
STUDY = toy.study(
    [toy.model(sigma=0.4, age_samples={"ages": AgeSample(fleet="fishery", sample_size=50)})],
    years=YEARS,
    age_samples=[SampledAges(name="ages")],
    tracks_status=True,
    lengths={"linf": 50, "k": 0.4, "first_capture": 25},
    reference_points=[{"name": "Ftarget", "basis": "F60"}, {"name": "Btrigger", "basis": "B0"}],
)


def values_of(parameter):
    if parameter.unit is Unit.YEAR:
        return st.integers(1998, 2000 + YEARS).map(float)
    low, high = (25, 45) if parameter.name == "Lref" else STUDY.slider_range(parameter)
    high = min(high, 4) if parameter.whole else high
    return st.integers(0, 20).map(
        lambda step: parameter.nearest_allowed(low + (high - low) * step / 20, 3)
    )


@st.composite
def studies(draw, rules=RULES):
    rule = draw(st.sampled_from(rules))
    kind = (
        {"rule": "formula", "formula": rule, "sliders": {"k": (0.5, 1.5)}}
        if rule in FORMULAS
        else {"rule": rule}
    )
    estimator = draw(st.sampled_from([None, None, "perfect", "shortcut"]))
    blank = Procedure(
        name="p", indicator="J", age_sample="ages", estimator=estimator, parameters={}, **kind
    )
    values = {
        each.name: draw(values_of(each))
        for each in STUDY.parameters_of(blank)
        if not each.optional
        or (not each.name.startswith(("I_", "by_effort")) and draw(st.integers(0, 2)) == 0)
    }
    if blank.estimates_by:
        # A real assessment gives one set of numbers, so its two errors are one.
        values["error_correlation"] = 1
    late = {
        "after_fishing": toy.by_age(*[0.5] * 4),
        "after_natural_mortality": toy.by_age(0, 0, 0, 0),
    }
    model = STUDY.operating_models[0].replace(
        surveys={
            "I": toy.survey(0.4, missing_years=draw(st.lists(st.integers(2000, 2006), max_size=2)))
        },
        catch_equation=draw(st.sampled_from(["pope", "baranov"])),
        spawning=late if draw(st.booleans()) else None,
    )
    return STUDY.replace(
        operating_models=[model],
        management=Management(fixed_tacs=draw(st.lists(st.sampled_from([150, 260]), max_size=2))),
        procedures=[blank.replace(parameters=values)],
        run=STUDY.run.replace(procedures=["p"]),
    )


def one_future(study):
    """Return the columns of data that its managers had, and each year's true numbers at age."""
    numbers, see = [], Shortcut.see

    def seeing(self, step, fishery, stock):
        numbers.append(stock.numbers[:, 0])
        see(self, step, fishery, stock)

    with (
        mock.patch.object(
            Monitoring, "__init__", autospec=True, side_effect=Monitoring.__init__
        ) as made,
        mock.patch.object(Shortcut, "see", seeing),
    ):
        run = toy.project(study, replicates=1)
    names = ("I", "catch", "TAC", "unfished_SSB", "recruitment", "mean_length")
    columns = {name: run.projected[name][:, 0, 0].copy() for name in names}
    missing = study.operating_models[0].surveys["I"].missing_years
    columns["I"][np.isin(study.projected_years, missing)] = np.nan
    for age, shares in enumerate(made.call_args.args[0].proportions["ages"].projected[:, :, 0].T):
        columns[f"ages_{age}"] = shares
    return columns, [*study.base_model.numbers.values[:-1], *numbers]


def estimation_errors(study):
    values = study.procedures[0].parameters
    if study.procedures[0].estimates_by != "shortcut":
        return np.ones(YEARS)
    sigma, rho = (
        np.log1p(values.get("error_cv", 0) ** 2) ** 0.5,
        values.get("error_autocorrelation", 0),
    )
    errors = Streams(1, "A", range(1)).normal("estimate of status", YEARS)[:, 0]
    for step in range(1, YEARS):
        errors[step] = rho * errors[step - 1] + (1 - rho**2) ** 0.5 * errors[step]
    return (1 + values.get("error_bias", 0) / 100) * np.exp(sigma * errors - sigma**2 / 2)


def known_at(step, study, columns, numbers):
    """Return, by column and year, what managers know when they set that step's TAC."""
    (procedure,), year = study.procedures, 2000 + step
    lag = int(procedure.parameters.get("data_lag", 1))
    known = {
        name: dict(enumerate(values[: step if name == "TAC" else max(step + 1 - lag, 0)], 2000))
        for name, values in columns.items()
        if name not in ("unfished_SSB", "recruitment")
    }
    if procedure.estimates_by:
        assessed = year - (lag - 1) * (procedure.estimates_by == "shortcut")
        error, recruits = estimation_errors(study)[step], [1000] * 5 + list(columns["recruitment"])
        known |= {
            f"N_{age}": {assessed: error * each}
            for age, each in enumerate(numbers[assessed - 1995], 1)
        }
        settled = recruits[: assessed - 1995]
        known["recruits"] = {assessed: error * gmean((settled[:-2] or settled)[-10:])}
        known["unfished_SSB"] = {year: columns["unfished_SSB"][step]}
    years = range(1995, year + 1)
    return Table(
        "new", years, known, [[each.get(at, np.nan) for each in known.values()] for at in years]
    )


def check_every_year(study):
    columns, numbers = one_future(study)
    tacs = columns["TAC"]
    for step in range(1, YEARS):
        table = known_at(step, study, columns, numbers)
        working = advise(study, study.procedures[0], table, tacs[step - 1], 2000 + step)
        assert working.tac == pytest.approx(tacs[step], rel=1e-6, abs=1e-5), 2000 + step


@settings(max_examples=100)
@given(studies())
def test_for_any_rule_estimator_schedule_and_limits(study):
    check_every_year(study)


@pytest.mark.parametrize("rule", ["ices-chr", "ices-rb", "ices-rfb", FORMULAS[-1]])
@settings(max_examples=6)
@given(data=st.data())
def test_for_each_data_limited_rule(rule, data):
    check_every_year(data.draw(studies([rule])))


def test_a_ceiling_is_the_tac_after_the_initial_cut(pollock):
    procedure = pollock.procedure("CMPint+").with_values(
        {"initial_cut": 500, "ceiling_until": 2018}
    )
    surveys = Table("new", [2011, 2012, 2013], ["survey"], [[60]] * 3)
    assert advise(pollock, procedure, surveys, 5500).tac == 5500
