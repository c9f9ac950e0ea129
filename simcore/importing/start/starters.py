"""Statistics and example objectives to start a new study with, scaled to its stock."""

from typing import NamedTuple

import numpy as np

from simcore.arrays import Floats
from simcore.formats.cells import words
from simcore.language import tr
from simcore.presets.scale import RECENT_CATCHES, Scale, rounded
from simcore.study import quantities
from simcore.study.base import MAX_NAME_LENGTH, Span, span_text
from simcore.study.performance import Objective, Statistic, percent_text

_RISK = "risk"
_LIMIT_OF_UNFISHED = 0.2


class RecentCatch(NamedTuple):
    """What the starters are scaled to."""

    size: float
    name: str
    phrase: str
    """The name, within a sentence."""
    cautions: tuple[str, ...] = ()


def study_name(title: str) -> str:
    return words(title).replace(" ", "-")[: MAX_NAME_LENGTH // 2].strip("-") or "study"


def recent_catch(past: range, catch: Floats) -> RecentCatch:
    """Return the mean of the last years with a catch, named by them after a closure."""
    fished = np.flatnonzero(catch > 0)[-RECENT_CATCHES:]
    if not len(fished):
        caution = tr("The history has no catch, so the starter procedures are scaled to one of 1.")
        return RecentCatch(1, tr("Example catch"), tr("an example catch"), (caution,))
    size, years = float(catch[fished].mean()), span_text((past[fished[0]], past[fished[-1]]))
    if catch[-1] > 0:
        return RecentCatch(size, tr("Recent catch"), tr("the recent catch"))
    caution = tr(
        "There has been no catch since {}. The starter procedures are scaled to that of {}, but "
        "one that multiplies the last TAC stays at zero until you settle a first TAC."
    ).format(past[fished[-1]], years)
    return RecentCatch(
        size, tr("Catch of {}").format(years), tr("the catch of {}").format(years), (caution,)
    )


def starter_statistics(past: range, ahead: range, unit: str, decimals: int) -> list[Statistic]:
    whole, end, now = (ahead[0], ahead[-1]), (ahead[-1], ahead[-1]), (past[-1], past[-1])
    late, early = (ahead[len(ahead) // 2], ahead[-1]), (ahead[0], ahead[2])

    def biomass(name: str, label: str, years: Span, **steps: object) -> Statistic:
        return Statistic.build(
            name=name, label=label, quantity=quantities.SPAWNING_BIOMASS, years=years, **steps
        )

    def catch(name: str, years: Span) -> Statistic:
        label = tr("Mean catch {} ({})").format(span_text(years), unit)
        return Statistic(
            name=name, label=label, quantity=quantities.CATCH, years=years, decimals=decimals
        )

    return [
        biomass("SSB_final", tr("SSB {} / {}").format(ahead[-1], past[-1]), end, reference=now),
        biomass("SSB_MSY", tr("SSB {} / MSY level").format(span_text(late)), late, reference="MSY"),
        biomass(
            "SSB_lowest",
            tr("Lowest SSB / {}").format(past[-1]),
            whole,
            reference=now,
            reducer="lowest",
        ),
        biomass("SSB_late", tr("Mean SSB {}").format(span_text(late)), late, decimals=decimals),
        catch("catch_early", early),
        catch("catch_late", late),
        catch("catch", whole),
        Statistic(
            name="AAV",
            label=tr("Mean yearly change in catch (%)"),
            quantity=quantities.CATCH,
            years=whole,
            change="percent size",
            decimals=1,
        ),
    ]


def _example(*row: object) -> Objective:
    keys = ("name", "label", "statistic", "summary", "comparison", "threshold")
    example = tr("An example: replace it with what has been agreed.")
    return Objective.build(
        description=example, standing="example", **dict(zip(keys, row, strict=True))
    )


def example_risk(scale: Scale) -> tuple[Statistic, Objective]:
    """For a study with no limit of its own.

    A stock that has never been low dips under its lowest level by chance, even with no catch.
    """
    lowest, limit = scale.spawners.min(), _LIMIT_OF_UNFISHED * scale.level("B0")
    share = float(f"{limit / lowest:.2g}") if 0 < limit < lowest else 1.0
    text = tr("the lowest past SSB")
    if share != 1:
        text = tr("{} of the lowest past SSB").format(percent_text(share))
    past = scale.study.past_years
    statistic = Statistic(
        name=_RISK,
        label=tr("Share of years below {}").format(text),
        description=tr(
            "An example limit: the lowest past spawning biomass, or a fifth of the unfished "
            "level when the study was made, if that was less."
        ),
        quantity=quantities.SPAWNING_BIOMASS,
        years=scale.study.projection,
        reference=(past[0], past[-1]),
        reference_reducer="lowest",
        reducer="share_below",
        level=share,
        headline="mean",
    )
    label = tr("Rarely below an example limit, {}").format(text)
    return statistic, _example(tr("Safety"), label, _RISK, "mean", "<=", 0.05)


def example_yield(scale: Scale, recent: RecentCatch) -> Objective:
    """To ask for a catch that the stock cannot bear would fail every safe procedure."""
    catch, phrase = scale.bearable_catch(), recent.phrase
    if catch < scale.recent_catch:
        phrase = tr("what a cautious F would catch now")
    label = tr("At least 80% of {} ({})").format(phrase, scale.study.units.biomass)
    return _example(tr("Yield"), label, "catch", "p50", ">=", rounded(0.8 * catch))


def example_objectives(scale: Scale, recent: RecentCatch) -> list[Objective]:
    """Return all but the one on risk."""
    status = tr("Status"), tr("SSB at the MSY level or above"), "SSB_MSY", "p50", ">=", 1.0
    steady = tr("Stability"), tr("Catch changes by 15% a year or less"), "AAV", "p50", "<=", 15.0
    return [
        *[_example(*status)] * scale.trusts_msy,
        example_yield(scale, recent),
        _example(*steady),
    ]
