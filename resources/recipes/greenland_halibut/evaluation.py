"""The procedures and statistics of the paper."""

from collections.abc import Sequence

import numpy as np

from simcore.study.base import Span, span_text
from simcore.study.briefing import Briefing
from simcore.study.management import Index, Management, Procedure
from simcore.study.operating_model import OperatingModel
from simcore.study.performance import (
    Display,
    Objective,
    ReferenceLine,
    Statistic,
    StatisticGroup,
    StockMeasure,
)
from simcore.study.selection import ModelSet, RunSettings, Selection
from simcore.study.study import Study
from simcore.study.table import Table

from ..common import span_key
from . import inputs

_MEASURES = (
    StockMeasure(name="B59", label="Exploitable biomass 5–9", ages=(5, 9)),
    StockMeasure(name="N59", label="Exploitable numbers 5–9", ages=(5, 9), weight="none"),
    StockMeasure(name="B", label="Total biomass"),
    StockMeasure(name="N", label="Total numbers", weight="none"),
)
_FIVE_PLUS = StockMeasure(name="B5plus", label="Biomass 5 and over", ages=(5, 20))
_POPULATIONS = {
    **{measure.name: measure.label for measure in _MEASURES},
    "SSB": "Spawning biomass",
    **{
        f"{each.name}_biomass": f"{each.name.capitalize()} survey biomass"
        for each in inputs.SURVEYS
    },
}
_TARGET, _RECOVERY_TARGET = (1975, 1999), 140_000


def _population_statistics(quantity: str, label: str) -> list[Statistic]:
    start, end, period = (2011, 2011), (2031, 2031), (2011, 2031)
    rows: tuple[tuple[str, str, str, dict[str, object]], ...] = (
        (
            "2031",
            "2011",
            "in 2031, as a multiple of its size in 2011",
            {"years": end, "reference": start},
        ),
        (
            "2016",
            "2011",
            "in 2016, as a multiple of its size in 2011",
            {"years": (2016, 2016), "reference": start},
        ),
        (
            "lowest",
            "2011",
            "at its lowest in 2011–2031, as a share of its size in 2011",
            {"years": period, "reducer": "lowest", "reference": start},
        ),
        (
            "lowest",
            "min",
            "at its lowest in 2011–2031, as a multiple of its lowest in 1975–2010",
            {
                "years": period,
                "reducer": "lowest",
                "reference": (1975, 2010),
                "reference_reducer": "lowest",
            },
        ),
        (
            "2031",
            "target",
            "in 2031, as a multiple of its mean in 1975–1999",
            {"years": end, "reference": _TARGET},
        ),
        (
            "2031",
            "MSY",
            "in 2031, as a multiple of its size at maximum sustainable yield",
            {"years": end, "reference": "MSY"},
        ),
    )
    return [
        Statistic.model_validate(
            {
                "name": f"{quantity}_{when}/{quantity}_{over}",
                "label": f"{label}, {when} / {over}",
                "description": f"The stock {meaning}.",
                "quantity": quantity,
                **settings,
            }
        )
        for when, over, meaning, settings in rows
    ]


def _catch_statistics() -> list[Statistic]:
    def catch(years: Span) -> Statistic:
        label = f"{'Catch' if years[0] == years[1] else 'Mean catch'}, {span_text(years)} (t)"
        text = f"Tonnes caught a year in {span_text(years)}."
        return Statistic(
            name=f"C_{span_key(years)}",
            label=label,
            description=text,
            quantity="catch",
            years=years,
            decimals=0,
        )

    def variation(years: Span) -> Statistic:
        return Statistic(
            name=f"AAV_{span_key(years)}",
            label=f"Catch variation (AAV), {span_text(years)} (%)",
            description="How much the catch moves from one year to the next, on average.",
            quantity="catch",
            years=years,
            change="percent size",
            decimals=1,
        )

    large_changes = Statistic(
        name="share_of_years_change_above_15",
        label="Share of years with a change above 15%",
        description="How often, in 2011–2030, the catch moves by more than 15% in a year.",
        quantity="catch",
        years=(2011, 2030),
        change="percent size",
        reducer="share_above",
        level=15.000001,  # a change held at a limit of 15% must not count by rounding
    )
    spans = ((2011, 2011), (2012, 2012), (2011, 2015), (2016, 2020), (2021, 2030), (2011, 2030))
    return [*map(catch, spans), variation((2011, 2015)), variation((2011, 2030)), large_changes]


def _procedures() -> tuple[Procedure, ...]:
    slope = {"lambda_up": 1, "lambda_down": 1.25, "years": 5, "data_lag": 2}
    return (
        Procedure(
            name="modFree",
            description="The TAC follows the mean five-year trend of the three surveys.",
            rule="slope",
            colour=0,
            parameters=slope,
        ),
        Procedure(
            name="modFree-15",
            description="As modFree, but the TAC moves by at most 15% a year.",
            rule="slope",
            colour=2,
            parameters=slope | {"max_increase": 15, "max_decrease": 15},
        ),
        Procedure(
            name="CONST16000",
            description="The TAC stays at 16,000 t.",
            rule="constant",
            colour=1,
            parameters={"catch": inputs.TAC},
        ),
    )


_BRIEFING = Briefing(
    notes="Should the TAC follow the trend of three surveys, or stay at 16,000 t? The target is "
    "that of the rebuilding plan, which the paper gives no year for; 2031 is assumed.",
    labels={"modFree": "Follow the surveys", "CONST16000": "Keep 16,000 t"},
    figures={"catch_soon": "C_2011-2015", "catch_later": "C_2021-2030"},
    tests={
        "SCAA-low-steepness": "A small stock breeds less well (SCAA model)",
        "SCAA-autocorrelated": "Good and poor years come in runs (SCAA model)",
        "XSA-autocorrelated": "Good and poor years come in runs (XSA model)",
        "SCAA-overrun": "Catches exceed the TAC (SCAA model)",
        "XSA-overrun": "Catches exceed the TAC (XSA model)",
    },
)


def study(models: Sequence[OperatingModel]) -> Study:
    populations = {
        label: _population_statistics(name, label) for name, label in _POPULATIONS.items()
    }
    recovery = Statistic(
        name="B5plus_2031",
        label="Biomass 5 and over, 2031 (t)",
        description="The measure that the rebuilding plan set its target on.",
        quantity="B5plus",
        years=(2031, 2031),
        decimals=0,
    )
    main = [*populations[_MEASURES[0].label], recovery, *_catch_statistics()]
    groups = {"Exploitable biomass and catch": main, **dict(list(populations.items())[1:])}
    both = {"SCAA": 1.0, "XSA": 1.0}
    observed = np.column_stack([inputs.CATCHES, *(survey.observed for survey in inputs.SURVEYS)])
    return Study(
        name="greenland-halibut",
        title="Greenland halibut",
        description="The 2010 method for testing management procedures for Greenland halibut in "
        "NAFO Subarea 2 and Divisions 3KLMNO. The paper reports no results.",
        notice="The operating models are reconstructions from summary data, not NAFO's "
        "assessments, and there are no published results to check them against.",
        sources=(
            "Butterworth and Rademeyer, April 2010 (the method)",
            "Healey and Mahé, NAFO SCR Doc. 07/53, by way of the RAM Legacy database (the 2007 "
            "XSA)",
            "DFO trawl surveys, as tabulated in P. Regular's multispic",
        ),
        projection=inputs.PROJECTION,
        observations=Table(
            "observations.csv",
            inputs.YEARS[:-1],
            ["catch", *(each.name for each in inputs.SURVEYS)],
            observed[:-1],
        ),
        reference_set="RS",
        indices=tuple(
            Index(name=each.name, label=each.label, unit="kt") for each in inputs.SURVEYS
        ),
        measures=(*_MEASURES, _FIVE_PLUS),
        management=Management(fixed_tacs=(inputs.TAC, inputs.TAC)),
        run=RunSettings(
            selection=Selection(weights=both), procedures=("modFree", "CONST16000"), replicates=500
        ),
        briefing=_BRIEFING,
        display=Display(
            plots=("catch", "B59", "B5plus", "fall"),
            references=((2011, 2011), _TARGET, "MSY"),
            relative=False,
            lines=(
                ReferenceLine(label="Rebuilding target", quantity="B5plus", value=_RECOVERY_TARGET),
            ),
            interval=90,
            worms=5,
        ),
        sets=(
            ModelSet(name="RS", label="Both base models", weights=both),
            ModelSet(
                name="Robustness",
                label="All the variants",
                weights={each.name: 1 for each in models if each.name not in both},
            ),
        ),
        procedures=_procedures(),
        objectives=(
            Objective(
                name="rebuilding",
                label="Biomass 5+ in 2031 (t)",
                description="The rebuilding plan's target. The paper sets no year for it; 2031 is "
                "assumed.",
                statistic=recovery.name,
                summary="p50",
                comparison=">=",
                threshold=_RECOVERY_TARGET,
            ),
            Objective(
                name="no_steep_decline",
                label="Lowest biomass 5–9 / 2011",
                description="The paper wants a low risk of steep decline, and gives no figure. "
                "Assumed: a fall by a quarter in at most one future in ten.",
                statistic="B59_lowest/B59_2011",
                summary="p10",
                comparison=">=",
                threshold=0.75,
                standing="example",
            ),
            Objective(
                name="steady_catch",
                label="Catch variation (%)",
                description="The paper wants a low risk of variation above 15%, and gives no "
                "figure. Assumed: at most one future in ten.",
                statistic="AAV_2011-2030",
                summary="p90",
                comparison="<=",
                threshold=15,
                standing="example",
            ),
        ),
        statistic_groups=tuple(
            StatisticGroup(name=name, statistics=tuple(each.name for each in group))
            for name, group in groups.items()
        ),
        statistics=tuple(each for group in groups.values() for each in group),
        operating_models=tuple(models),
    )
