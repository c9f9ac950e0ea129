"""How soon a stock can rebuild and at what F, and the catch at an accepted risk of overfishing."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from simcore.advice.assumptions import intermediate_year, spawners_text
from simcore.advice.constant_f import ConstantF, in_year
from simcore.advice.report import Statement, amount, ices_rounded
from simcore.advice.short_term import ShortTerm
from simcore.advice.targets import Target
from simcore.arrays import Floats, sum_rows
from simcore.dynamics.ageing import per_recruit
from simcore.dynamics.solvers import falling_root
from simcore.errors import InputError
from simcore.language import number, tr
from simcore.progress import Progress, unwatched
from simcore.projection.conditions import Conditions
from simcore.projection.fishery import Trouble
from simcore.projection.result import Projection
from simcore.projection.schedules import TypicalReading
from simcore.statistics.summaries import quantiles
from simcore.study.base import span_text, within
from simcore.study.quantities import CATCH, FBAR, SPAWNING_BIOMASS
from simcore.study.reference_points import DYNAMIC_B0, Level
from simcore.study.study import Study

LONGEST_WAIT = 100
"""Years."""
_HIGHEST_F = 5.0


@dataclass(frozen=True)
class Answer:
    title: str
    figures: dict[str, float]
    """By their names in JSON. NaN where a search found nothing, and then `results` says why."""
    results: list[Statement]
    assumptions: list[Statement]


def usual_level(study: Study, level: Level) -> str:
    """Name the study's own limit for SSB or for F, or else another point of that kind."""
    points = [
        each
        for each in sorted(study.reference_points, key=lambda each: each.role != "limit")
        if (root := study.root_of(each.name)).quantity == level and root.basis != DYNAMIC_B0
    ]
    return points[0].name if points else "BMSY" if level == "SSB" else "FMSY"


def generation_time(forecast: ShortTerm) -> float:
    """Return the mean age of the spawners with no fishing, weighted by their output."""
    model, structure = forecast.model, forecast.model.structure
    reading = TypicalReading(model, forecast.study.projected_years)
    year = Conditions.of(model, reading, {}).year(0)
    survival = year.survival[structure.spawners]
    output = per_recruit(survival, structure) * year.spawning_weight
    ages = np.array(model.ages, dtype=np.float64)[:, None]
    if structure.plus_group:
        ages[-1] += survival[-1] / np.maximum(1 - survival[-1], 1e-9)
    return float((sum_rows(output * ages) / np.maximum(sum_rows(output), 1e-300))[0])


def quantile(values: Floats, share: float) -> float:
    return float(quantiles(values[None, None], np.ones(1), [share])[0, 0])


def _margin(share: float, replicates: int) -> float:
    """Return the half-width of a 95% interval on a share of the futures."""
    return 1.96 * math.sqrt(share * (1 - share) / replicates)


def _check(forecast: ShortTerm, year: int, percent: float) -> None:
    last, replicates = forecast.year + LONGEST_WAIT, forecast.study.run.replicates
    if not forecast.year <= year <= last:
        raise InputError(tr("the year must be from {} to {}").format(forecast.year, last))
    if not 1 <= percent <= 99:
        raise InputError(tr("the chance is a percentage, from 1 to 99"))
    if min(percent, 100 - percent) * replicates < 100:
        raise InputError(
            tr("a chance of {:g}% needs at least {} replicates").format(
                percent, math.ceil(100 / min(percent, 100 - percent))
            )
        )


def _assumptions(forecast: ShortTerm, run: Projection, share: float) -> list[Statement]:
    study, model = forecast.study, forecast.model
    futures = tr("{:,} of the model {}, with its own recruitment and errors; seed {}")
    found = [
        (tr("Futures"), futures.format(run.replicates, model.name, study.run.seed)),
        (
            tr("Monte Carlo error"),
            tr("the chance is known to ±{:.2g} points (95%)").format(
                100 * _margin(share, run.replicates)
            ),
        ),
        *((subject, forecast.intermediate_text) for subject, _ in intermediate_year(forecast)),
        (
            "F",
            tr("the mean over ages {}, of all fleets, with no error").format(
                span_text(study.fbar_ages)
            ),
        ),
    ]
    if short := int((run.troubles[0] == Trouble.CATCH_SHORT).sum()):
        text = tr("in {:,} futures, the stock could not supply the catch of {}")
        found.append((tr("Caution"), text.format(short, study.projection[0])))
    return found


def _chance_above(run: Projection, level: float, year: int) -> float:
    return float(np.mean(in_year(run, SPAWNING_BIOMASS, year) >= level))


def _earliest_year(
    forecast: ShortTerm, level: float, share: float, soon: Projection, progress: Progress
) -> int | None:
    """`soon` has no fishing. A longer run is made only if the stock does not rebuild in it."""

    def first(run: Projection) -> int | None:
        years = run.projected_years[forecast.step :]
        return next((y for y in years if _chance_above(run, level, y) >= share - 1e-12), None)

    return first(soon) or first(ConstantF(forecast, forecast.year + LONGEST_WAIT, progress).run(0))


def highest_f(reached: Callable[[float], Floats], level: float, share: float) -> tuple[float, str]:
    """Return Frebuild, or NaN and why there is none. `reached` gives each future's stock at an F.

    The chance moves in steps, so the search is on the percentile that it stands for.
    """

    def excess(fbar: Floats) -> Floats:
        spawners = reached(float(fbar[0]))
        # Aim a hair above the level, so that the search's tolerance cannot leave a future short.
        return np.array([math.log(max(quantile(spawners, 1 - share) / level, 1e-12)) - 1e-8])

    fbar, found = falling_root(excess, np.zeros(1), np.full(1, _HIGHEST_F))
    if fbar[0] == 0 and excess(fbar)[0] < -1e-7:
        return math.nan, tr("none: even with no fishing, the chance is not met")
    if found[0]:
        return float(fbar[0]), ""
    if fbar[0] >= _HIGHEST_F:
        return math.nan, tr("none is needed: the chance is met at any F up to {:g}").format(
            _HIGHEST_F
        )
    return math.nan, tr("not found: the search did not converge")


def _rebuilding(
    forecast: ShortTerm, name: str, level: float, year: int, share: float, progress: Progress
) -> Answer:
    runs, start = ConstantF(forecast, max(year, forecast.year + 1), progress), forecast.year
    run = runs.run(0)
    earliest, unfished = _earliest_year(forecast, level, share, run, progress), run
    fbar = catch = spawners = math.nan
    chance = _chance_above(unfished, level, year)
    why = tr("none: even with no fishing, the chance in {} is {:.3g}%").format(year, 100 * chance)
    if chance >= share - 1e-12:
        fbar, why = highest_f(lambda f: in_year(runs.run(f), SPAWNING_BIOMASS, year), level, share)
    generation = generation_time(forecast)
    results = [
        (
            tr("Tmin (years)"),
            tr("not reached in {} years with no fishing").format(LONGEST_WAIT)
            if earliest is None
            else tr("{}: with no fishing from {}, the chance is first met in {}").format(
                earliest - start, start, earliest
            ),
        ),
        (tr("Generation time (years)"), number(generation, ".1f")),
    ]
    if why:
        results.append(("Frebuild", why))
    else:
        run = runs.run(fbar)
        catch = quantile(in_year(run, CATCH, start), 0.5)
        spawners = quantile(in_year(run, SPAWNING_BIOMASS, start + 1), 0.5)
        text = tr("{} from {}, which gives a chance of {:.3g}%").format(
            amount(fbar), start, 100 * _chance_above(run, level, year)
        )
        results += [
            ("Frebuild", text),
            (
                tr("Median catch in {}").format(start),
                f"{amount(catch)} {forecast.study.units.biomass}",
            ),
        ]
    figures = {
        "catch": catch,
        "Fbar": fbar,
        "SSB_next": spawners,
        "Frebuild": fbar,
        "Tmin": math.nan if earliest is None else earliest - start,
        "Tmin_year": earliest or math.nan,
        "generation_time": generation,
    }
    title = tr("Rebuilding to {} by {}, with a chance of {:g}%").format(name, year, 100 * share)
    stated = [(tr("Level"), tr("an SSB of {} or more").format(spawners_text(forecast, level)))]
    return Answer(title, figures, results, stated + _assumptions(forecast, run, share))


def _p_star(
    forecast: ShortTerm,
    name: str,
    limit: float,
    year: int,
    share: float,
    before: float,
    progress: Progress,
) -> Answer:
    """No search is needed: a future is overfished by any catch above its own at the limit."""
    run = ConstantF(forecast, year, progress).run(before, limit)
    catches, unit = in_year(run, CATCH, year), forecast.study.units.biomass
    margin = _margin(share, run.replicates)
    catch, median, low, high = (
        quantile(catches, min(max(each, 0), 1))
        for each in (share, 0.5, share - margin, share + margin)
    )
    if (in_year(run, FBAR, year) < limit * (1 - 1e-6)).any():
        catch = math.nan
        results = [
            (tr("Catch in {}").format(year), tr("none: the model's cap keeps F below the limit"))
        ]
    else:
        text = tr("{} {} (Monte Carlo interval {} to {})")
        results = [
            (
                tr("Catch in {}").format(year),
                text.format(amount(catch), unit, amount(low), amount(high)),
            ),
            (tr("Median catch at the limit"), f"{amount(median)} {unit}"),
        ]
    stated = [(tr("Level"), tr("an F above {} is overfishing").format(amount(limit)))]
    if year > forecast.year:
        between = span_text((forecast.year, year - 1))
        stated.append((tr("Fishing in {}").format(between), f"F = {ices_rounded(before)}"))
    title = tr("The catch with a {:g}% chance of F above {} in {}").format(
        100 * share, name.removeprefix("F="), year
    )
    figures = {"catch": catch, "Fbar": math.nan, "SSB_next": math.nan, "P_star": 100 * share}
    return Answer(title, figures, results, stated + _assumptions(forecast, run, share))


def _f_before(forecast: ShortTerm, text: str) -> float:
    if not text and forecast.intermediate:
        return forecast.intermediate.fbar
    target = forecast.targets.read(text or "Fsq", None)
    if target.level != "Fbar":
        raise InputError(tr("the fishing of the years between must be an F"))
    return target.value


def at_a_chance(
    forecast: ShortTerm,
    level: str,
    year: int,
    percent: float,
    before: str = "",
    progress: Progress = unwatched,
) -> Answer:
    """For an SSB, say how to rebuild to it by `year`. For an F, give that year's catch at a P*.

    `before` is the F of the years before that one; otherwise the intermediate year's.
    """
    _check(forecast, year, percent)
    with within(tr("level '{}'").format(level[:40])):
        target: Target = forecast.targets.read(level, None)
        if target.level == "catch" or target.of_this_year or target.value <= 0:
            raise InputError(tr("give an SSB to rebuild to, or an F that is overfishing, above 0"))
    if before and (target.level == "SSB" or year == forecast.year):
        raise InputError(
            tr("an F for the years between goes only with a later year's catch at a P*")
        )
    if target.level == "SSB":
        answer = _rebuilding(forecast, level, target.value, year, percent / 100, progress)
    else:
        fbar = _f_before(forecast, before)
        answer = _p_star(forecast, level, target.value, year, percent / 100, fbar, progress)
    if target.caution:
        answer.assumptions.append((tr("Caution"), target.caution))
    return answer
