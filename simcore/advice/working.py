"""The steps from the data to one TAC, in words."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from simcore.language import QT_TR_NOOP, number, tr
from simcore.procedures.evidence import MEAN_LENGTH
from simcore.procedures.family import Needs
from simcore.procedures.implementation.limits import Constraint
from simcore.procedures.implementation.schedule import data_lag, decision_years, initial_cut
from simcore.procedures.implementation.to_catch import ESTIMATED_SPAWNERS, TARGET_F
from simcore.procedures.indicators import Fallback
from simcore.procedures.parameters import Unit
from simcore.procedures.rules.category_3 import CATEGORY_3, CHR_RULE, RFB_RULE, TREND_YEARS
from simcore.procedures.rules.formula import parse_formula
from simcore.procedures.rules.harvest_ramp import CATCH_SHARE
from simcore.procedures.rules.spr import CUTTING_BACK
from simcore.projection.planned_gaps import survey_cycles
from simcore.projection.points import agreed_value
from simcore.projection.runner import Runner
from simcore.statistics.outcome import FALLBACK_WORDING
from simcore.study import quantities
from simcore.study.base import span_text
from simcore.study.management import Procedure
from simcore.study.point_checks import points_used
from simcore.study.reference_points import DYNAMIC_B0
from simcore.study.selection import Selection
from simcore.study.study import Study

CAUTION = QT_TR_NOOP("Caution")
_YEARS_SHOWN = 5
CONSTRAINT_WORDING = {
    Constraint.NONE: QT_TR_NOOP("none; the rule's TAC stands"),
    Constraint.MAX_INCREASE: QT_TR_NOOP("the largest rise"),
    Constraint.MAX_DECREASE: QT_TR_NOOP("the largest cut"),
    Constraint.CAP: QT_TR_NOOP("the highest TAC"),
    Constraint.ZERO: QT_TR_NOOP("a TAC cannot be below zero"),
    Constraint.FIXED: QT_TR_NOOP("this year's TAC was fixed in advance"),
    Constraint.NO_DATA: QT_TR_NOOP("the rule could not act, so the TAC stays"),
    Constraint.NO_INCREASE: QT_TR_NOOP("no rise is allowed yet"),
    Constraint.SMALL_CHANGE: QT_TR_NOOP("the change is too small to make"),
    Constraint.NOT_DUE: QT_TR_NOOP("no new TAC is due this year"),
    Constraint.INITIAL_CUT: QT_TR_NOOP("the initial cut"),
    Constraint.LIFTED: QT_TR_NOOP("none, as the stock is too low for the limits on change"),
}
_RULE_DID_NOT_ACT = (Constraint.FIXED, Constraint.NOT_DUE, Constraint.INITIAL_CUT)


@dataclass(frozen=True)
class Working:
    year: int
    tac: float
    steps: tuple[tuple[str, float | str], ...]
    """What each step is, and its value."""
    fbar: float | None = None
    """Under management by effort, the F to fish at; `tac` is then the catch that is expected.

    Both are NaN in a year when no new F is set.
    """

    @property
    def cautions(self) -> list[str]:
        return [str(value) for step, value in self.steps if step == tr(CAUTION)]


@dataclass(frozen=True)
class Decision:
    """One entry of a decision log."""

    year: int
    last_tac: float
    signals: Mapping[str, float]
    raw_tac: float
    constraint: Constraint
    fallback: Fallback
    tac: float


def series_read(study: Study, procedure: Procedure) -> tuple[str, ...]:
    """Name the indices that the rule may read, and the mean length if it reads that."""
    if Needs.LENGTHS not in procedure.family.needs:
        return study.indices_of(procedure)
    if procedure.formula:
        return tuple(parse_formula(procedure.formula).indices)
    return (*study.indices_of(procedure), MEAN_LENGTH)


def real_value(study: Study, name: str, year: int) -> float:
    known = name in study.observations.columns
    return float(study.observations.series(name, [year])[0]) if known else math.nan


def _index_steps(
    study: Study, procedure: Procedure, year: int, index_in: Callable[[str, int], float]
) -> list[tuple[str, float | str]]:
    last, names, years = (
        year - data_lag(procedure.parameters),
        series_read(study, procedure),
        _YEARS_SHOWN,
    )
    if Needs.INDICATOR in procedure.family.needs:
        indicator = study.indicator(str(procedure.indicator))
        names, years = (indicator.index,), indicator.years
    elif procedure.family.ignores_indices or (
        procedure.formula and not parse_formula(procedure.formula).indices
    ):
        return []
    if procedure.family in CATEGORY_3:
        trend = 0 if procedure.family is CHR_RULE else TREND_YEARS
        years = max(int(procedure.parameters["index_years"]), trend)
    steps: list[tuple[str, float | str]] = []
    cycles = survey_cycles(study)
    for name in names:
        shown = 1 if name == MEAN_LENGTH and procedure.family is RFB_RULE else years
        for each in range(last - shown + 1, last + 1):
            value, fixed = index_in(name, each), procedure.parameters.get(f"{name}_{each}")
            if (
                fixed is None
                and math.isnan(value)
                and name in cycles
                and not cycles[name].has(each)
            ):
                steps.append((tr("{} in {}").format(name, each), tr("no survey planned")))
            elif fixed is not None:
                steps.append(
                    (tr("{} in {}, fixed in place of {:.4g}").format(name, each, value), fixed)
                )
            else:
                steps.append(
                    (
                        tr("{} in {}").format(name, each),
                        tr("missing") if math.isnan(value) else value,
                    )
                )
    return steps


def by_effort(study: Study, procedure: Procedure, year: int) -> bool:
    """Whether the fleets fish at the rule's F in `year`. Until the rule first acts, a TAC holds."""
    acts = decision_years(procedure.parameters, study.open_years)
    return bool(procedure.general_values.get("by_effort")) and any(each <= year for each in acts)


def _level_steps(study: Study, procedure: Procedure) -> list[tuple[str, float | str]]:
    """List the reference points that the rule reads, and the levels that it is set to."""
    steps: list[tuple[str, float | str]] = []

    def level(point: str, times: float) -> float | str:
        root = study.root_of(point)
        if root.basis == DYNAMIC_B0:
            return tr("{:.4g} × unfished SSB").format(times * root.multiple)
        return times * agreed_value(study, point)

    for each in study.parameters_of(procedure.replace(references={})):
        if each.unit in (Unit.BIOMASS, Unit.FISHING) and each.name in procedure.parameters:
            value, point = procedure.parameters[each.name], procedure.references.get(each.name)
            label = tr("Setting: {}").format(tr(each.label))
            if point:
                label += f" ({point})" if value == 1 else f" ({number(value, '.4g')} × {point})"
            steps.append((label, level(point, value) if point else value))
    in_formula = sorted(points_used(study, procedure) - set(procedure.references.values()))
    return [*((name, level(name, 1)) for name in in_formula), *steps]


def _signal_step(study: Study, name: str, value: float, year: int) -> tuple[str, float | str]:
    if name == CUTTING_BACK:
        return tr("Below the trigger"), tr("yes") if value else tr("no")
    labels = {
        ESTIMATED_SPAWNERS: tr("Estimated spawning biomass in {}").format(year),
        TARGET_F: tr("F by the rule (ages {})").format(span_text(study.fbar_ages)),
        "status": tr("Spawning biomass as a share of unfished"),
    }
    return labels.get(name, tr(name)), value


def _effort_working(decision: Decision, steps: list[tuple[str, float | str]]) -> Working:
    """`steps` end with what the rule worked from."""
    fbar = decision.signals.get(TARGET_F, math.nan) * decision.signals.get(CATCH_SHARE, 1)
    label = tr("F to fish at in {}").format(decision.year)
    if math.isnan(fbar):
        return Working(decision.year, math.nan, (*steps, (label, tr("as last set"))), math.nan)
    expected = (tr("Catch expected at that F; there is no TAC"), decision.raw_tac)
    return Working(decision.year, decision.raw_tac, (*steps, (label, fbar), expected), fbar)


def explain(
    study: Study,
    procedure: Procedure,
    decision: Decision,
    index_in: Callable[[str, int], float],
    grounds: Sequence[tuple[str, float | str]] = (),
) -> Working:
    """`grounds` say what the estimate of the stock rests on."""
    effort = by_effort(study, procedure, decision.year)
    last_tac = [(tr("TAC in {}").format(decision.year - 1), decision.last_tac)]
    if cut := initial_cut(procedure.parameters, decision.year, study.open_years):
        last_tac.append((tr("TAC after the initial cut"), max(decision.last_tac - cut, 0.0)))
    steps: list[tuple[str, float | str]] = [*last_tac * (not effort), *grounds]
    if decision.constraint not in _RULE_DID_NOT_ACT:
        steps += _index_steps(study, procedure, decision.year, index_in)
        steps += _level_steps(study, procedure)
        steps += [
            _signal_step(study, name, value, decision.year)
            for name, value in decision.signals.items()
            if not math.isnan(value) and decision.fallback is not Fallback.ALL_MISSING
        ]
        if decision.fallback:
            steps.append(
                (
                    tr(CAUTION),
                    tr("this decision {}").format(tr(FALLBACK_WORDING[decision.fallback])),
                )
            )
        if not effort:
            steps.append((tr("TAC by the rule, before limits"), decision.raw_tac))
    if effort:
        return _effort_working(decision, steps)
    steps += [
        (tr("Limit that applied"), tr(CONSTRAINT_WORDING[decision.constraint])),
        (tr("TAC in {}").format(decision.year), decision.tac),
    ]
    return Working(decision.year, decision.tac, tuple(steps))


def explain_replicate(
    study: Study, procedure: Procedure, model: str, replicate: int, year: int
) -> Working:
    """Say why one simulated future had the TAC that it did in `year`."""
    alone = Selection(weights={model: 1}, stress=study.run.selection.stress)
    projection = Runner(1).project(
        study, alone, procedure, replicate + 1, study.run.seed, logged=True
    )
    assert projection.decisions is not None
    step, log, tacs = (
        study.projected_years.index(year),
        projection.decisions,
        projection.projected[quantities.TAC],
    )
    at = (step, 0, replicate)

    def index_in(name: str, each: int) -> float:
        told = each in study.past_years or real_value(study, name, each) >= 0
        survey = study.operating_model(model).surveys.get(name)
        if each not in study.years or not (told or survey is None or survey.reports_in(each)):
            return math.nan
        return float(projection.during(name, (each, each))[0, 0, -1])

    decision = Decision(
        year,
        float(tacs[step - 1, 0, replicate]) if step else study.last_catch,
        {name: float(values[at]) for name, values in log.signals.items()},
        float(log.raw_tac[at]),
        Constraint(int(log.constraint[at])),
        Fallback(int(projection.fallbacks[at])),
        float(tacs[at]),
    )
    return explain(study, procedure, decision, index_in)
