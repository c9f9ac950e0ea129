"""The procedures of the two papers, and the study that holds them."""

from collections.abc import Iterator, Sequence

import numpy as np

from simcore.study.briefing import Briefing
from simcore.study.management import AgreedLimits, Index, Indicator, Management, Procedure
from simcore.study.operating_model import OperatingModel
from simcore.study.performance import (
    Display,
    ReferenceLine,
    StatisticGroup,
    StockMeasure,
)
from simcore.study.recruitment import PoorRecruitment
from simcore.study.selection import ModelSet, RunSettings, Selection, Stress
from simcore.study.study import Study
from simcore.study.table import Table

from . import inputs
from .criteria import (
    BREACHES,
    HISTORY,
    TARGET,
    Y2000,
    Y2010,
    Y2021,
    objectives,
    ratio,
    statistic_groups,
)

_LIMITS = {"max_increase": 20, "increase_allowance": 500, "max_decrease": 20, "cap": 20_000}


def _procedures() -> Iterator[Procedure]:
    held = "A higher stand-in for the 2010 survey delays the first cuts."
    # name, b, c, J0, 2010 index, deeper cut, colour, description
    for name, b, c, target, index_2010, deeper, colour, description in (
        ("CMPD", 9000, 90_000, 0.48, 5.39, 40, 3, "Set from what past catches suggested is safe."),
        ("CMPH", 8000, 200_000, 0.42, 5.39, 40, 2, "The cautious end of the agreed range."),
        ("CMPH+", 8000, 200_000, 0.44, 15, 40, 4, f"Rebuilds about as CMPH does. {held}"),
        ("CMPint", 8000, 200_000, 0.36, 5.39, 40, 5, "Between CMPR and CMPH."),
        ("CMPint+", 8000, 200_000, 0.39, 11, 40, 0, f"Adopted in May 2011. {held}"),
        ("CMPR", 8000, 200_000, 0.30, 5.39, 40, 1, "The bold end of the agreed range."),
        ("CMPR+", 8000, 200_000, 0.30, 15, 40, 6, f"As CMPR. {held}"),
        ("CMPR-", 24_000, 70_000, 0.40, 5.39, 50, 8, "May paper: cuts earlier than CMPR."),
        ("CMPR_low", 8000, 200_000, 0.22, 5.39, 40, 9, "May paper: less cautious than CMPR."),
        ("CMPR_high", 8000, 200_000, 0.65, 5.39, 40, 10, "May paper: more cautious than CMPR."),
    ):
        yield Procedure(
            name=name,
            description=description,
            rule="target",
            indicator="J",
            colour=colour,
            parameters={
                "a": 6000,
                "b": b,
                "c": c,
                "J0": target,
                **_LIMITS,
                "low_index": 0.2,
                "low_index_range": 0.1,
                "low_index_decrease": deeper,
                "survey_2009": 15,
                "survey_2010": index_2010,
            },
        )


def _sets(available: Sequence[str]) -> Iterator[ModelSet]:
    final, may = (1, 2, 3, 8, 14, 17), (1, 2, 3, 8, 13, 14)
    for name, label, members, stress, description in (
        ("RS", "Reference set", final, None, "The six models that the objectives are judged on."),
        ("RS-May", "May reference set", may, None, "The May paper's set, with OM13 for OM17."),
        ("Rob3", "May set, poor recruitment", may, "poor-recruitment", "As the May paper ran it."),
        ("Rob3-RS", "Reference set, poor recruitment", final, "poor-recruitment", "Rob3 on RS."),
    ):
        weights = {f"OM{number}": 1.0 for number in members}
        if set(weights) <= set(available):
            yield ModelSet(
                name=name, label=label, description=description, weights=weights, stress=stress
            )


_BRIEFING = Briefing(
    notes="Each rule sets the TAC from the survey. The 2011 meeting adopted the one that "
    "met every objective in its own models; in these reconstructions one objective is marginal.",
    labels={"CMPint+": "Adopted in 2011", "CMPR": "Bolder rule", "CMPH": "Cautious rule"},
    figures={"catch_soon": "C_2013", "catch_later": "C_2021-2030", "stability": "AAV_2011-2020"},
    tests={
        "Rob3-RS": "Eight years of very few young fish",
        "OM13": "Few young fish from now on",
        "OM7": "More old fish die naturally",
        "OM18": "Many young fish from now on",
    },
)


def study(models: Sequence[OperatingModel]) -> Study:
    """Build the study around `models`, which are only a few while they are being calibrated."""
    sets = tuple(_sets([model.name for model in models]))
    weights = sets[0].weights if sets else {models[0].name: 1.0}
    groups = statistic_groups()
    statistics = [*(item for group in groups.values() for item in group)]
    statistics += [ratio("B48", Y2021, TARGET), BREACHES]
    no_catch = Procedure(
        name="C=0",
        description="No fishing from 2012: the most that the stock could rebuild.",
        rule="constant",
        colour=7,
        parameters={"catch": 0},
    )
    past_catches = np.append(inputs.CATCHES[:-1], np.nan)
    return Study(
        name="pollock",
        title="Western Component pollock",
        description="The 2011 evaluation of management procedures for pollock in NAFO areas "
        "4Xopqrs5, off south-west Nova Scotia.",
        notice="The operating models are reconstructions from published tables, not DFO's files. "
        "All results are simulated.",
        sources=(
            "Rademeyer and Butterworth 2011, DFO CSAS Research Document 2011/090 (the final paper)",
            "Rademeyer and Butterworth, May 2011, results for the May meeting (the May paper)",
            "Stone, Perley and Clark, DFO CSAS Research Document 2006/088, by way of the RAM "
            "Legacy database (the 2006 VPA)",
        ),
        projection=inputs.PROJECTION,
        observations=Table(
            "observations.csv",
            inputs.YEARS,
            ["catch", inputs.INDEX],
            np.column_stack([past_catches, inputs.SURVEY]),
        ),
        reference_set=sets[0].name if sets else models[0].name,
        indices=(Index(name=inputs.INDEX, label="Survey index", unit="kg per tow"),),
        indicators=(
            Indicator(
                name="J",
                label="Survey mean J (1984–94 = 1)",
                index=inputs.INDEX,
                years=3,
                reference=TARGET,
            ),
        ),
        measures=(StockMeasure(name="B48", label="Exploitable biomass 4–8", ages=(4, 8)),),
        management=Management(
            fixed_tacs=(4200, 6000),
            change_from_zero=25,
            agreed_limits=AgreedLimits(indicator="J", parameters={**_LIMITS, "low_index": 0.2}),
        ),
        run=RunSettings(
            selection=Selection(weights=weights),
            procedures=("CMPint+", "CMPR", "CMPH"),
            replicates=500,
        ),
        briefing=_BRIEFING,
        display=Display(
            plots=("catch", "B48", "J", "recruitment"),
            references=(Y2000, Y2010, TARGET, HISTORY),
            lines=(
                ReferenceLine(label="Objective, 2012–2016", quantity="catch", value=4000),
                ReferenceLine(label="Objective, 2021", quantity="B48", value=1.5, reference=Y2000),
                ReferenceLine(label="2000 level", quantity="SSB", value=1, reference=Y2000),
                ReferenceLine(label="Agreed rise", quantity="TAC_change", value=20),
                ReferenceLine(label="Agreed cut", quantity="TAC_change", value=-20),
                ReferenceLine(label="Mean of the last decade", quantity="J", value=0.6),
                ReferenceLine(label="Deeper cuts below", quantity="J", value=0.2),
            ),
        ),
        sets=sets,
        stresses=(
            Stress(
                name="poor-recruitment",
                label="Poor recruitment, 2011–2018",
                description="For eight years, recruitment is the lowest that the model had in "
                "1999–2008.",
                poor_recruitment=PoorRecruitment(
                    years=(2011, 2018), lowest_of=(1999, 2008), forced=True
                ),
            ),
        ),
        procedures=(no_catch, *_procedures()),
        objectives=tuple(objectives()),
        statistic_groups=tuple(
            StatisticGroup(name=name, statistics=tuple(item.name for item in group))
            for name, group in groups.items()
        ),
        statistics=tuple({item.name: item for item in statistics}.values()),
        operating_models=tuple(models),
    )
