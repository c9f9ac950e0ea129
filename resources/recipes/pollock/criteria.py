"""The statistics and objectives of the two papers."""

from collections.abc import Iterator

from simcore.study.base import Span, span_text
from simcore.study.performance import (
    Objective,
    Statistic,
)

from ..common import span_key
from . import inputs

_MEASURES = {"B48": "Biomass 4–8", "SSB": "Spawning biomass", "survey_biomass": "Survey biomass"}
Y2000, Y2010, Y2021, TARGET, HISTORY = (
    (2000, 2000),
    (2010, 2010),
    (2021, 2021),
    (1984, 1994),
    (1982, 2010),
)


def ratio(measure: str, years: Span, reference: Span) -> Statistic:
    def when(span: Span) -> str:
        return f"in {span[0]}" if span[0] == span[1] else f"on average over {span_text(span)}"

    return Statistic(
        name=f"{measure}_{span_key(years)}/{measure}_{span_key(reference)}",
        label=f"{_MEASURES[measure]}, {span_text(years)} / {span_text(reference)}",
        description=f"The stock {when(years)}, as a multiple of its size {when(reference)}.",
        quantity=measure,
        years=years,
        reference=reference,
    )


def _lowest(measure: str) -> Statistic:
    return Statistic(
        name=f"{measure}_lowest/{measure}_2010",
        label=f"{_MEASURES[measure]}, lowest / 2010",
        description="The smallest that the stock gets in 2010–2031, as a share of its 2010 size.",
        quantity=measure,
        years=inputs.PROJECTION,
        reducer="lowest",
        reference=Y2010,
    )


def _share_below(measure: str, level: float) -> Statistic:
    return Statistic(
        name=f"share_of_years_{measure}_below_{level:g}x2000",
        label=f"{_MEASURES[measure]}, share of years below {level:g} × 2000",
        description=f"How much of 2011–2031 the stock spends below {level:g} times its 2000 size.",
        quantity=measure,
        years=(2011, 2031),
        reducer="share_below",
        reference=Y2000,
        level=level,
    )


def _catch(first: int, last: int | None = None) -> Statistic:
    years = (first, last or first)
    return Statistic(
        name=f"C_{span_key(years)}",
        label=f"{'Mean catch' if last else 'Catch'}, {span_text(years)} (t)",
        description=f"Tonnes caught {'a year, on average, ' if last else ''}in {span_text(years)}.",
        quantity="catch",
        years=years,
        decimals=0,
    )


def _variation(first: int, last: int) -> Statistic:
    return Statistic(
        name=f"AAV_{first}-{last}",
        label=f"Catch variation (AAV), {first}–{last} (%)",
        description="How much the catch moves from one year to the next, up or down, on average.",
        quantity="catch",
        years=(first, last),
        change="percent size",
        decimals=1,
    )


def statistic_groups() -> dict[str, list[Statistic]]:
    both = ("B48", "SSB")
    yearly_catches = [_catch(year) for year in range(2011, 2017)]
    return {
        "Biomass in 2021 and early catches": [
            *(ratio(measure, Y2021, Y2000) for measure in both),
            ratio("B48", Y2021, Y2010),
            ratio("B48", Y2021, HISTORY),
            *yearly_catches,
            _catch(2011, 2020),
            _variation(2011, 2020),
        ],
        "Biomass and catch to 2031": [
            ratio("B48", (2016, 2031), Y2000),
            *(ratio(measure, Y2021, TARGET) for measure in both),
            *(ratio(each, (year, year), Y2000) for year in (2016, 2021, 2031) for each in both),
            *(_share_below(measure, level) for level in (1, 1.5, 2) for measure in both),
            *yearly_catches,
            _catch(2021),
            *(_catch(*years) for years in ((2011, 2015), (2016, 2020), (2011, 2020), (2021, 2030))),
            *(_variation(*years) for years in ((2011, 2020), (2012, 2020), (2021, 2030))),
        ],
        "Change since 2010 and lowest biomass": [
            *(ratio(each, (year, year), Y2010) for year in (2031, 2016) for each in _MEASURES),
            *(_lowest(measure) for measure in _MEASURES),
            *(ratio(measure, (2031, 2031), TARGET) for measure in _MEASURES),
            *yearly_catches[:2],
            *(_catch(*years) for years in ((2011, 2015), (2016, 2020), (2011, 2020), (2011, 2030))),
            _variation(2011, 2015),
            _variation(2011, 2030),
        ],
    }


BREACHES = Statistic(
    name="share_of_years_outside_limits",
    label="Share of years outside the agreed TAC limits",
    description="How often the TAC of 2012–2031 breaks the agreed limits on its change and size.",
    quantity="limit_breach",
    years=(2012, 2031),
    decimals=3,
)


def objectives() -> Iterator[Objective]:
    yield Objective(
        name="sustainability_median",
        label="Biomass 2021/2000",
        description="Sustainability: in a typical future, biomass at ages 4–8 in 2021 is at least "
        "1.5 times that of 2000.",
        statistic="B48_2021/B48_2000",
        summary="p50",
        comparison=">=",
        threshold=1.5,
        standing="required",
    )
    yield Objective(
        name="sustainability_lower_quartile",
        label="Biomass 2021/2000",
        description="Sustainability: in three futures out of four, biomass at ages 4–8 in 2021 is "
        "at least that of 2000.",
        statistic="B48_2021/B48_2000",
        summary="p25",
        comparison=">=",
        threshold=1,
        standing="required",
    )
    for year in range(2012, 2017):
        yield Objective(
            name=f"catch_{year}",
            label=f"Catch {year} (t)",
            description=f"Catch: in a typical future, more than 4,000 t is caught in {year}.",
            statistic=f"C_{year}",
            summary="p50",
            comparison=">",
            threshold=4000,
            standing="required",
        )
    yield Objective(
        name="tac_limits",
        label="TAC limits broken",
        description="Stability: the TAC never rises by more than 20% or 500 t, whichever is "
        "greater, never falls by more than 20% while J is 0.2 or more, and never exceeds 20,000 t.",
        statistic=BREACHES.name,
        summary="mean",
        comparison="<=",
        threshold=0,
        standing="required",
    )
