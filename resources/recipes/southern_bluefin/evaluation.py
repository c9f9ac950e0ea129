"""The procedures and statistics of the paper."""

from collections.abc import Sequence

import numpy as np

from simcore.study.briefing import Briefing
from simcore.study.grids import Adjustment, Factor, Level, ProcedureGrid, expand
from simcore.study.management import Index, Management, SampledAges
from simcore.study.operating_model import OperatingModel
from simcore.study.performance import Display, Objective, ReferenceLine, Statistic
from simcore.study.selection import RunSettings, Selection
from simcore.study.study import Study
from simcore.study.table import Table

from ..common import rounded_table
from . import inputs

_MAX_CHANGE, _Y2004 = 5000, (2004, 2004)


def _schedules() -> Factor:
    timings = {
        "b": ({"initial_cut_year": 2006, "first_year": 2008}, "2008 and every third year"),
        "e": (
            {
                "initial_cut_year": 2007,
                "first_year": 2009,
                "early_interval": 2,
                "early_until": 2011,
            },
            "2009, 2011 and every third year",
        ),
    }
    levels = [
        Level(
            name=f"{letter}{cut or ''}",
            label=f"{letter}: "
            + (f"cut {cut:,} t in {timing['initial_cut_year']}" if cut else "no cut"),
            description=f"It sets the TACs of {when}.",
            parameters={"interval": 3, "initial_cut": cut, **timing},
        )
        for letter, (timing, when) in timings.items()
        for cut in (0, 2500, 5000)
    ]
    return Factor(name="schedule", label="Schedule", levels=tuple(levels))


def _rules() -> Factor:
    first = {
        "recruit_threshold": 0.125,
        "recruit_response": 10 * _MAX_CHANGE,
        "look_back_from": 2011,
    }
    second = {
        "w": 0.65,
        "gamma": 0.6,
        "r1": 0.4,
        "r2": 1.0,
        "ratio_low": 0.5,
        "ratio_high": 0.9,
        "reference_year": 1998,
        "theta1": 1.2,
        "theta2": 1.2,
        "cohort_year": 2004,
    }
    third = {
        "k": 2.5,
        "l_min": 0.025,
        "l_max": 0.065,
        "m_max": 1.1,
        "trend_years": 10,
        "recruit_years": 3,
    }
    fourth = {
        "k1": 10,
        "w": 0.7,
        "k2_early": 0.9,
        "k2_middle": 0.5,
        "middle_from": 2010,
        "middle_until": 2020,
        "early_years": 5,
        "later_years": 10,
    }
    rows = (
        (
            "fox-proportional",
            "Fox model",
            "Basson and others' rule.",
            {**first, "recruit_age": 4, "ceiling_until": 2015},
        ),
        (
            "fox-smoothed",
            "Fox model, smoothed",
            "Butterworth and Mori's rule.",
            {**second, "recruit_age": 4, "no_increase_until": 2011},
        ),
        ("trend-and-recruits", "Trend and recruits", "Kurota's rule.", {**third, "recruit_age": 4}),
        ("damped-trend", "Damped trend", "Sun's rule.", {**fourth, "no_increase_until": 2011}),
    )
    levels = (
        Level(
            name=str(number),
            label=f"CMP_{number}: {label}",
            description=text,
            rule=rule,
            parameters=values,
        )
        for number, (rule, label, text, values) in enumerate(rows, start=1)
    )
    return Factor(name="rule", label="Rule", levels=tuple(levels))


def _grids() -> tuple[ProcedureGrid, ...]:
    tuned = {
        "1": ("delta", 1.643, 1.3912),
        "2": ("alpha", 1.402, 0.878),
        "3": ("m_min", 0.75, 0.665),
        "4": ("alpha", 1.0538, 0.97105),
    }
    tunings = Factor(
        name="tuning",
        label="Tuning",
        levels=(
            Level(name="2", label="2: rebuild to 1.1"),
            Level(name="3", label="3: rebuild to 1.3"),
        ),
    )
    candidates = ProcedureGrid(
        name="Candidates",
        pattern="CMP_{rule}_{tuning}{schedule}",
        age_sample="longline",
        parameters={
            "data_lag": 3,
            "max_increase_amount": _MAX_CHANGE,
            "max_decrease_amount": _MAX_CHANGE,
            "min_change": 100,
        },
        factors=(_rules(), tunings, _schedules()),
        adjustments=tuple(
            Adjustment(when={"rule": rule, "tuning": tuning}, parameters={name: value})
            for rule, (name, *values) in tuned.items()
            for tuning, value in zip("23", values, strict=True)
        ),
    )
    references = (
        Level(name="ZERO", label="Zero catch", description="The fishery closes.", rule="zero"),
        Level(
            name="MAXDEC",
            label="Largest decrease",
            description="The TAC falls by 5,000 t at each decision.",
            rule="largest-decrease",
            parameters={"decrease": _MAX_CHANGE},
        ),
        Level(
            name="CONST",
            label="Constant catch",
            description="The present catch goes on, with no cut.",
            rule="constant",
            parameters={"catch": inputs.CURRENT_CATCH},
        ),
    )
    return candidates, ProcedureGrid(
        name="References",
        pattern="{rule}_{schedule}",
        first_colour=5,
        factors=(Factor(name="rule", label="Rule", levels=references), _schedules()),
        adjustments=(Adjustment(when={"rule": "CONST"}, parameters={"initial_cut": 0}),),
    )


def _statistics() -> tuple[Statistic, ...]:
    ratios = (
        Statistic(
            name=f"{symbol}_{year}/{symbol}_2004",
            label=f"{label}, {year} / 2004",
            description=f"{label} in {year}, as a multiple of that in 2004.",
            quantity=quantity,
            years=(year, year),
            reference=_Y2004,
        )
        for symbol, quantity, label, year in (
            ("B", "SSB", "Spawning biomass", 2014),
            ("B", "SSB", "Spawning biomass", 2022),
            ("CPUE", "CPUE", "CPUE", 2009),
        )
    )
    catches = (
        Statistic(
            name=f"C_{first}-{last}",
            label=f"Mean catch, {first}–{last} (t)",
            description=f"Tonnes caught a year over those {last - first + 1} years.",
            quantity="catch",
            years=(first, last),
            decimals=0,
        )
        for first, last in ((2006, 2008), (2006, 2015), (2016, 2025), (2006, 2025))
    )
    variation = Statistic(
        name="AAV_2006-2025",
        label="Catch variation (AAV), 2006–2025 (%)",
        description="How much the catch moves from one year to the next, on average over all "
        "years.",
        quantity="catch",
        years=(2006, 2025),
        change="percent size",
        decimals=1,
    )
    decrease = Statistic(
        name="largest_TAC_decrease",
        label="Largest TAC decrease (t)",
        description="The deepest single cut in 2006–2025, an initial cut included.",
        quantity="TAC",
        years=(2006, 2025),
        change="fall",
        reducer="highest",
        decimals=0,
    )
    return (*ratios, *catches, variation, decrease)


_BRIEFING = Briefing(
    notes="Weak year classes in 2000 and 2001 raised the question of cutting the 15,000 t catch in "
    "2006, before any rule acts. Here one of the four candidate rules follows each size of cut. "
    "CCSBT had tuned it, on earlier models, to rebuild by a tenth with no cut.",
    labels={
        "CMP_2_2b": "No cut in 2006",
        "CMP_2_2b2500": "Cut 2,500 t",
        "CMP_2_2b5000": "Cut 5,000 t",
    },
    figures={"catch_soon": "C_2006-2008", "catch_later": "C_2016-2025"},
    tests={
        "lowR2": "Two more years of few young fish",
        "lowR4": "Four more years of few young fish",
        "tripleR": "The year classes of 2000–01 were three times as large",
        "expl": "Young fish were fished less hard than it seems",
    },
)


def study(models: Sequence[OperatingModel]) -> Study:
    grids, sampled = _grids(), range(2001, 2004)
    columns = ["catch", *(f"catch_{name}" for name in inputs.FLEETS), "CPUE"]
    observed = np.column_stack([inputs.CATCHES.sum(axis=1), inputs.CATCHES, inputs.CPUE])
    past_ages = Table(
        "longline_ages.csv",
        sampled,
        inputs.AGES,
        np.round([inputs.longline_ages(year) for year in sampled], 5),
    )
    return Study(
        name="southern-bluefin",
        title="Southern bluefin tuna",
        description="CCSBT's 2005 comparison of four candidate management procedures, at two "
        "tunings and on six schedules.",
        notice="The operating models are reconstructions from later data, not CCSBT's 2005 model. "
        "All results are simulated.",
        sources=(
            "Branch and Parma, CCSBT, August 2005 (the procedures and their results)",
            "CCSBT's inputs to its 2026 assessment, and its 2025 model documentation",
        ),
        projection=inputs.PROJECTION,
        observations=rounded_table("observations.csv", inputs.YEARS[:-1], columns, observed[:-1]),
        reference_set=models[0].name,
        indices=(Index(name="CPUE", label="Longline CPUE, ages 4 and over"),),
        age_samples=(SampledAges(name="longline", past=past_ages),),
        management=Management(fixed_tacs=(inputs.CURRENT_CATCH,) * 2),
        run=RunSettings(
            selection=Selection(weights={models[0].name: 1}),
            procedures=tuple(_BRIEFING.labels),
            replicates=500,
        ),
        briefing=_BRIEFING,
        display=Display(
            plots=("catch", "SSB", "CPUE", "recruitment"),
            references=(_Y2004, (1980, 1980), "MSY"),
            lines=(
                ReferenceLine(
                    label="Tuning level, 2022", quantity="SSB", value=1.1, reference=_Y2004
                ),
            ),
            interval=80,
        ),
        grids=grids,
        procedures=expand(grids, (), None),
        objectives=tuple(
            Objective(
                name=f"rebuild_to_{level}",
                label="Spawning biomass 2022/2004",
                description="A tuning level: in a typical future, spawning biomass in 2022 is "
                f"{level} times that of 2004.",
                statistic="B_2022/B_2004",
                summary="p50",
                comparison=">=",
                threshold=level,
            )
            for level in (1.1, 1.3)
        ),
        statistics=_statistics(),
        operating_models=tuple(models),
    )
