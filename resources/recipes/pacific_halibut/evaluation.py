"""The procedures, statistics and objectives of the paper."""

from collections.abc import Iterator, Sequence

import numpy as np

from simcore.study.base import Span, span_text
from simcore.study.briefing import Briefing
from simcore.study.grids import Factor, Level, ProcedureGrid, expand
from simcore.study.management import Procedure
from simcore.study.operating_model import OperatingModel
from simcore.study.performance import (
    Display,
    Objective,
    ReferenceLine,
    Statistic,
    StatisticGroup,
    StockMeasure,
)
from simcore.study.reference_points import DYNAMIC_B0, ReferencePoint
from simcore.study.selection import ModelSet, RunSettings, Selection
from simcore.study.study import Study
from simcore.study.study_parts import Units

from ..common import rounded_table
from . import inputs

_FIRST, _LAST = inputs.PROJECTION
_TERMS = {"long": (_LAST - 9, _LAST), "short": (_FIRST + 2, _FIRST + 7)}
_CHANCE: dict[str, object] = {"headline": "mean", "decimals": 3}
_STATUS, _CATCH = "relative_SSB", "catch"
_FALL: dict[str, object] = {"change": "percent fall", **_CHANCE}

# Name, label, quantity and settings. TM is total mortality, and dRSB the dynamic relative biomass.
_IN_THE_TABLES: tuple[tuple[str, str, str, dict[str, object]], ...] = (
    ("SPR", "Realised SPR", "SPR", {"decimals": 3}),
    ("dRSB", "Biomass / dynamic unfished", _STATUS, {"decimals": 3}),
    (
        "share_dRSB_below_20",
        "Share of years below 20%",
        _STATUS,
        {"reducer": "share_below", "level": 0.2, **_CHANCE},
    ),
    (
        "any_dRSB_below_20",
        "Chance of ever being below 20%",
        _STATUS,
        {"reducer": "lowest", "below": 0.2, "best": "lowest", **_CHANCE},
    ),
    (
        "share_dRSB_below_30",
        "Share of years below 30%",
        _STATUS,
        {"reducer": "share_below", "level": 0.3, **_CHANCE},
    ),
    (
        "any_dRSB_below_30",
        "Chance of ever being below 30%",
        _STATUS,
        {"reducer": "lowest", "below": 0.3, **_CHANCE},
    ),
    (
        "AAV_above_15",
        "Chance that AAV is above 15%",
        _CATCH,
        {"reducer": "total_variation", "above": 15, "best": "lowest", **_CHANCE},
    ),
    (
        "share_TM_below_34",
        "Share of years with mortality below 34 Mlb",
        _CATCH,
        {"reducer": "share_below", "level": 34, **_CHANCE},
    ),
    (
        "any_TM_below_34",
        "Chance of mortality ever below 34 Mlb",
        _CATCH,
        {"reducer": "lowest", "below": 34, **_CHANCE},
    ),
    ("TM", "Mean total mortality (Mlb)", _CATCH, {"best": "highest", "decimals": 1}),
    (
        "share_TM_drop_above_15",
        "Share of years with a drop above 15%",
        _CATCH,
        {"reducer": "share_above", "level": 15, **_FALL},
    ),
    (
        "any_TM_drop_above_15",
        "Chance of ever a drop above 15%",
        _CATCH,
        {"reducer": "highest", "above": 15, **_FALL},
    ),
    (
        "AAV",
        "Variation of mortality (AAV, %)",
        _CATCH,
        {"reducer": "total_variation", "decimals": 1},
    ),
)
_ALSO_IN_TABLE_3: tuple[tuple[str, str, str, dict[str, object]], ...] = (
    (
        "share_dRSB_above_20",
        "Share of years above 20%",
        _STATUS,
        {"reducer": "share_above", "level": 0.2, **_CHANCE},
    ),
    ("SB", "Spawning biomass (Mlb)", "SSB", {"decimals": 0}),
    ("females", "Females (millions)", "females", {"decimals": 1}),
    ("share_on_ramp", "Share of years estimated below the trigger", "cutting_back", _CHANCE),
    (
        "AAV_on_ramp",
        "Yearly change in those years (%)",
        _CATCH,
        {"change": "percent size", "only_when": "cutting_back", "decimals": 1},
    ),
    ("TMq", "Mean mortality quota (Mlb)", "TAC", {"decimals": 1}),
    (
        "share_TMq_below_34",
        "Share of years with a quota below 34 Mlb",
        "TAC",
        {"reducer": "share_below", "level": 34, **_CHANCE},
    ),
    (
        "share_TMq_below_54",
        "Share of years with a quota below 54 Mlb",
        "TAC",
        {"reducer": "share_below", "level": 54, **_CHANCE},
    ),
)


def _statistics(
    term: str, years: Span, rows: Sequence[tuple[str, str, str, dict[str, object]]]
) -> list[Statistic]:
    return [
        Statistic.model_validate(
            {
                "name": f"{term}_{name}",
                "label": f"{term.capitalize()}: {label[0].lower()}{label[1:]}",
                "description": f"{label}, in the {term} term ({span_text(years)}).",
                "quantity": quantity,
                "years": years,
                **settings,
            }
        )
        for name, label, quantity, settings in rows
    ]


def _objectives() -> Iterator[Objective]:
    for term in _TERMS:
        for name, label, statistic, threshold, meaning in (
            (
                "limit",
                "ever below 20%",
                "any_dRSB_below_20",
                0.1,
                "the stock stays above 20% of its unfished size in nine futures out of ten",
            ),
            (
                "stability",
                "AAV above 15%",
                "AAV_above_15",
                0.25,
                "total mortality varies by at most 15% a year in three futures out of four",
            ),
        ):
            yield Objective(
                name=f"{term}_{name}",
                label=f"{term.capitalize()} term: {label}",
                description=f"In the {term} term, {meaning}.",
                statistic=f"{term}_{statistic}",
                summary="mean",
                comparison="<=",
                threshold=threshold,
                standing="required" if (term, name) == ("long", "limit") else "wanted",
            )


def _grid() -> ProcedureGrid:
    targets = (
        Level(name=str(spr), label=f"{spr}%", parameters={"spr": spr})
        for spr in (*range(30, 50, 2), 56)
    )
    controls = (
        Level(
            name=f"{trigger}-20",
            label=f"{trigger}% and 20%",
            description=f"Fishing eases below {trigger}% of unfished biomass, and stops at 20%.",
            parameters={"trigger": trigger, "limit": 20},
        )
        for trigger in (30, 40)
    )
    return ProcedureGrid(
        name="SPR rules",
        pattern="SPR{spr}_{control}",
        rule="spr",
        first_colour=44,  # which gives SPR 46%, the reference level, the first colour and no dashes
        parameters={"error_cv": 0.15, "error_correlation": 0.5, "error_autocorrelation": 0.4},
        factors=(
            Factor(name="spr", label="Target SPR", levels=tuple(targets)),
            Factor(name="control", label="Trigger and limit", levels=tuple(controls)),
        ),
    )


def _sets(models: Sequence[OperatingModel]) -> Iterator[ModelSet]:
    for model in models:
        if model.name.startswith("long"):
            suffix = model.name.removeprefix("long")
            label = model.label if suffix else "Long and short models"
            yield ModelSet(
                name=f"coastwide{suffix}", label=label, weights={model.name: 1, f"short{suffix}": 1}
            )


_BRIEFING = Briefing(
    notes="How hard should the coast be fished? Each option eases off below 30% of the unfished "
    "stock. The Commission puts long-term conservation before catch. These models give "
    "less risk than its own did.",
    labels={
        "SPR46_30-20": "Interim policy (SPR 46%)",
        "SPR40_30-20": "Fish harder (SPR 40%)",
        "SPR30_30-20": "Fish hardest (SPR 30%)",
    },
    figures={
        "catch_soon": "short_TM",
        "catch_later": "long_TM",
        "stock": "long_dRSB",
        "stability": "long_AAV",
    },
    tests={"coastwide-bycatch": "", "coastwide-lowW-lowR": "Fish stay small, and young fish few"},
)


def study(models: Sequence[OperatingModel]) -> Study:
    grids = (_grid(),)
    closed = Procedure(
        name="no-directed-fishing",
        description="Only bycatch and subsistence fishing go on.",
        rule="zero",
        colour=7,
        parameters={},
    )
    groups = {
        "Long term": _statistics("long", _TERMS["long"], _IN_THE_TABLES),
        "Short term": _statistics("short", _TERMS["short"], _IN_THE_TABLES),
        "Long term, further statistics": _statistics("long", _TERMS["long"], _ALSO_IN_TABLE_3),
    }
    columns = ["catch", *(f"catch_{name}" for name in inputs.FLEETS)]
    observed = np.column_stack([inputs.CATCHES.sum(axis=1), inputs.CATCHES])
    return Study(
        name="pacific-halibut",
        title="Pacific halibut",
        description="IPHC's 2018 evaluation of coastwide fishing intensity. Catch here is total "
        "mortality from all five sectors, in millions of net pounds.",
        notice="The operating models are reconstructions from 2013–2015 data, not IPHC's 2017 "
        "models. All results are simulated.",
        sources=(
            "Hicks and Stewart, IPHC-2018-MSAB012-07 (the framework and its results)",
            "IPHC-2017-IM093-08 and -10, and the 2014 to 2016 assessments",
            "IPHC data to 2013, as assembled by S. Martell",
        ),
        units=Units(biomass="Mlb", numbers="millions"),
        projection=inputs.PROJECTION,
        observations=rounded_table("observations.csv", inputs.YEARS[:-1], columns, observed[:-1]),
        reference_set="coastwide",
        measures=(
            StockMeasure(name="biomass", label="Total biomass"),
            StockMeasure(name="females", label="Females", weight="none", females_only=True),
        ),
        tracks_status=True,
        reference_points=(ReferencePoint(name="Blim", role="limit", value=0.2, basis=DYNAMIC_B0),),
        run=RunSettings(
            selection=Selection(weights={"long": 1, "short": 1}),
            procedures=tuple(_BRIEFING.labels),
            replicates=100,
        ),
        briefing=_BRIEFING,
        display=Display(
            plots=("catch", _STATUS, "SSB", "SPR"),
            references=((2018, 2018),),
            relative=False,
            lines=(ReferenceLine(label="Lowest since 1906", quantity="catch", value=34),),
            interval=90,
        ),
        sets=tuple(_sets(models)),
        grids=grids,
        procedures=expand(grids, (closed,), None),
        objectives=tuple(_objectives()),
        statistic_groups=tuple(
            StatisticGroup(name=name, statistics=tuple(each.name for each in group))
            for name, group in groups.items()
        ),
        statistics=tuple(each for group in groups.values() for each in group),
        operating_models=tuple(models),
    )
