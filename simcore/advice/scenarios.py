"""The table of catch scenarios: for each target, the catch, the F and what is left to spawn."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from simcore.advice.annual import informed_manager
from simcore.advice.assumptions import assumptions
from simcore.advice.new_data import needs_unfished
from simcore.advice.report import Statement, amount, ices_rounded
from simcore.advice.short_term import Fished, ShortTerm, Unreachable
from simcore.advice.targets import Target
from simcore.advice.working import CONSTRAINT_WORDING, by_effort
from simcore.errors import InputError
from simcore.language import tr
from simcore.procedures.implementation.limits import Constraint
from simcore.procedures.indicators import Fallback
from simcore.progress import Progress, unwatched
from simcore.statistics.outcome import FALLBACK_WORDING
from simcore.study.base import within
from simcore.study.management import Procedure, shown_name
from simcore.study.reference_points import DYNAMIC_B0
from simcore.study.study import Study

MOST_SCENARIOS = 200


@dataclass(frozen=True)
class Scenario:
    name: str
    fished: Fished | None
    """None if there is no answer, and then the note says why."""
    note: str = ""


@dataclass(frozen=True)
class Column:
    key: str
    heading: str
    values: list[float]
    """One for each scenario; NaN where there is none."""

    @property
    def texts(self) -> list[str]:
        if self.key == "Fbar" or self.key.endswith("_change"):
            return [ices_rounded(each, signed=self.key != "Fbar") for each in self.values]
        return [amount(each) for each in self.values]


@dataclass(frozen=True)
class ScenarioTable:
    year: int
    scenarios: list[Scenario]
    columns: list[Column]
    assumptions: list[Statement]


def usual_scenarios(study: Study, procedure: Procedure | None) -> list[str]:
    """The procedure's advice, each reference point, no fishing, and no change in F or TAC."""
    points = [
        f"{word}={each.name}"
        for word, level in (("F", "Fbar"), ("catch", "catch"), ("SSB", "SSB"))
        for each in study.reference_points
        if (root := study.root_of(each.name)).quantity == level and root.basis != DYNAMIC_B0
    ]
    own = [procedure.name] if procedure and not procedure.harvests else []
    return list(dict.fromkeys([*own, *points, "F=0", *["F=Fsq"] * study.has_history, "catch=TAC"]))


def _advised(forecast: ShortTerm, procedure: Procedure) -> Scenario:
    """Apply the procedure, by the manager that was simulated, to the forecast stock."""
    study, step, name = forecast.study, forecast.step, procedure.title
    if needs_unfished(study, procedure):
        return Scenario(name, None, tr("needs the unfished SSB; see Annual advice"))
    if forecast.year > study.projection[1]:
        study = study.replace(projection=(study.projection[0], forecast.year))
    manager = informed_manager(study, procedure)
    if step:
        manager.monitoring.tell_catch(0, np.array([forecast.last_catch]))
    manager.recall_tacs(np.full(step, np.nan), forecast.last_tac)
    tac = manager.decide(step, forecast.estimate() if manager.wants_estimate(step) else None)
    fallback, limit = Fallback(manager.fallback[step, 0]), Constraint(manager.constraint[step, 0])
    if fallback in (Fallback.SOME_MISSING, Fallback.ALL_MISSING):
        return Scenario(name, None, tr("needs data that the study lacks; see Annual advice"))
    notes = [tr("this decision {}").format(tr(FALLBACK_WORDING[fallback]))] if fallback else []
    if limit and not by_effort(study, procedure, forecast.year):
        notes.append(tr("limit that applied: {}").format(tr(CONSTRAINT_WORDING[limit])))
    return Scenario(name, forecast.meet(Target("catch", float(tac[0]))), "; ".join(notes))


def _scenario(forecast: ShortTerm, text: str) -> Scenario:
    study = forecast.study
    points = {each.name for each in study.reference_points}
    named = {shown_name(each.name): each for each in study.procedures}
    named |= {each.name: each for each in study.procedures}
    if text not in points and text in named:
        return _advised(forecast, named[text])
    first, *later = (
        forecast.targets.read(part, forecast.last_tac)
        for part in re.split(" then ", text, maxsplit=1)
    )
    if later and later[0].level != "Fbar":
        raise InputError(tr("only an F can follow 'then'"))
    notes = [each.caution for each in (first, *later) if each.caution]
    if forecast.tac is None and re.search(r"\bTAC\b", text):
        notes.append(tr("the catch of {} stands in for its TAC").format(forecast.year - 1))
    if later and not forecast.spawns_late:
        notes.append(tr("the later F changes nothing, since spawning comes before it"))
    return Scenario(text, forecast.meet(first, later[0].value if later else None), "; ".join(notes))


def _change(new: float, old: float) -> float:
    return 100 * (new / old - 1) if old > 0 else math.nan


def _columns(forecast: ShortTerm, scenarios: list[Scenario]) -> list[Column]:
    year, units = forecast.year, forecast.study.units
    spawning = tr(units.spawning) or units.biomass
    rows = [each.fished or Fished(*[math.nan] * 5) for each in scenarios]
    catch = tr("Catch {} ({})").format(year, units.biomass)
    columns = [Column("catch", catch, [each.catch for each in rows])]
    if forecast.has_discards:
        columns += [
            Column("landings", tr("Landings"), [each.landings for each in rows]),
            Column("discards", tr("Discards"), [each.discards for each in rows]),
        ]
    columns.append(Column("Fbar", f"F {year}", [each.fbar for each in rows]))
    heading = tr("SSB {} ({})")
    if forecast.spawns_late:
        columns.append(Column("SSB", heading.format(year, spawning), [f.spawners for f in rows]))
    columns += [
        Column("SSB_next", heading.format(year + 1, spawning), [f.spawners_next for f in rows]),
        Column(
            "SSB_change",
            tr("SSB change (%)"),
            [_change(each.spawners_next, each.spawners) for each in rows],
        ),
        Column(
            "catch_change",
            tr("Catch change (%)"),
            [_change(each.catch, forecast.last_catch) for each in rows],
        ),
    ]
    if forecast.tac is not None:
        changes = [_change(each.catch, forecast.tac) for each in rows]
        columns.append(Column("TAC_change", tr("TAC change (%)"), changes))
    return columns


def catch_scenarios(
    forecast: ShortTerm, targets: Sequence[str], progress: Progress = unwatched
) -> ScenarioTable:
    """Each of `targets` is a target or the name of a procedure."""
    if len(targets) > MOST_SCENARIOS:
        raise InputError(tr("a table can have at most {} scenarios").format(MOST_SCENARIOS))
    scenarios = []
    for text in map(str.strip, targets):
        progress(None)
        with within(tr("scenario '{}'").format(text[:40])):
            try:
                scenarios.append(_scenario(forecast, text))
            except Unreachable as reason:
                scenarios.append(Scenario(text, None, str(reason)))
    changes = tr("SSB from {} to {}; the catch against {} in {}").format(
        forecast.year,
        forecast.year + 1,
        f"{amount(forecast.last_catch)} {forecast.study.units.biomass}",
        forecast.year - 1,
    )
    stated = [*assumptions(forecast), (tr("Changes"), changes)]
    fixed = forecast.study.management.fixed_tacs[forecast.step :]
    if fixed:
        text = tr("fixed at {} in the study, which only a procedure's row heeds")
        stated.append((tr("TAC in {}").format(forecast.year), text.format(amount(fixed[0]))))
    return ScenarioTable(forecast.year, scenarios, _columns(forecast, scenarios), stated)
