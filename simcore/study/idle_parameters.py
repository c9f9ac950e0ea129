"""Which parameters of a procedure have no effect."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from simcore.language import tr
from simcore.procedures.estimators import ALL_SETTINGS, ESTIMATORS, PERFECT
from simcore.procedures.estimators.settings import USUAL
from simcore.procedures.family import Needs, Values
from simcore.procedures.implementation import schedule
from simcore.procedures.rules.category_3 import CATEGORY_3, CHR_RULE
from simcore.procedures.rules.constant import CONSTANT_CATCH, LARGEST_DECREASE, ZERO_CATCH
from simcore.procedures.rules.damped_trend import DAMPED_TREND
from simcore.procedures.rules.formula import parse_formula
from simcore.procedures.rules.harvest_ramp import HARVEST_RAMP
from simcore.procedures.rules.spr import SPR_RULE
from simcore.procedures.rules.target import TARGET_RULE
from simcore.study.base import BESIDE_THE_STOCK, remembered
from simcore.study.management import Procedure
from simcore.study.point_checks import points_used
from simcore.study.reference_points import DYNAMIC_B0
from simcore.study.settable import (
    fixed_index_parameters,
    parameter_groups,
)
from simcore.study.study import Study

_ON_RISES = "max_increase increase_allowance max_increase_amount no_increase_until ceiling_until"
_ON_CHANGE = {*_ON_RISES.split(), "max_decrease", "max_decrease_amount", "min_change"}
_LIFTED = _ON_CHANGE - {"no_increase_until", "ceiling_until", "increase_allowance"}
_FROM_SCRATCH = (HARVEST_RAMP, CHR_RULE, CONSTANT_CATCH, ZERO_CATCH, TARGET_RULE, SPR_RULE)
"""The rules that do not start from the last TAC."""


class Why(NamedTuple):
    reason: str
    """A clause that can follow "because"."""
    at_any_value: bool = True
    """False if the parameter's own value is at fault, or one that is set together with it."""
    quiet: bool = False
    """Nobody could expect more of it, so a run does not warn. Grids of procedures leave such."""


_Found = Iterator[tuple[str, Why]]


def _all(names: str, reason: str) -> _Found:
    return ((name, Why(reason)) for name in names.split())


def idle_limits(values: Values, first_decision: int) -> _Found:
    if "max_increase" not in values:
        yield "increase_allowance", Why(tr("there is no largest rise in percent"))
    if "max_decrease" not in values:
        reason = tr("there is no largest cut in percent")
        yield from _all("low_index low_index_range low_index_decrease", reason)
    if not values.get("low_index"):
        yield from _all("low_index_range low_index_decrease", tr("there is no low index"))
    if not values.get("low_index_range"):
        yield "low_index_decrease", Why(tr("there is no range of deeper cuts"))
    too_early = Why(tr("the rule first sets the TAC of {}").format(first_decision), False)
    for name in ("no_increase_until", "ceiling_until"):
        if values.get(name, first_decision) < first_decision:
            yield name, too_early
    if "ceiling_until" in values and values["ceiling_until"] <= values.get("no_increase_until", -1):
        yield "ceiling_until", Why(tr("no rise is allowed until then anyway"), False)


def _in_schedule(study: Study, values: Values, decisions: list[int]) -> _Found:
    years = study.open_years
    outside = Why(tr("the TACs left to set are those of {}–{}").format(years[0], years[-1]), False)
    if not values.get("initial_cut"):
        yield "initial_cut_year", Why(tr("there is no initial cut"), quiet="initial_cut" in values)
    for name in ("initial_cut_year", "first_year"):
        if values.get(name, years[0]) not in years:
            yield name, outside
    if "early_interval" not in values:
        yield "early_until", Why(tr("there is no interval for early TACs"))
    elif "early_until" not in values:
        yield "early_interval", Why(tr("no year ends the early TACs"), False)
    elif values["early_until"] <= decisions[0]:
        yield (
            "early_until",
            Why(tr("the rule first sets the TAC of {}").format(decisions[0]), False),
        )
    elif values["early_interval"] == values.get("interval", 1):
        yield "early_until", Why(tr("early TACs have the same interval as the rest"))
    elif values["early_until"] > decisions[-1]:
        yield "interval", Why(tr("every TAC is an early one"))


def _in_data(study: Study, procedure: Procedure, decisions: list[int]) -> _Found:
    values, needs = procedure.parameters, procedure.family.needs
    limited = bool(values.get("low_index")) and "max_decrease" in values
    reads_indicator = Needs.INDICATOR in needs or procedure.family.plot.curve is None
    reads_data = reads_indicator or needs != Needs.NOTHING
    if procedure.formula is not None:
        formula = parse_formula(procedure.formula)
        reads_indicator = procedure.indicator in formula.names
        reads_data = bool(formula.indices) or any(
            each.name in formula.names for each in study.indicators
        )
        for name in procedure.sliders.keys() - formula.names.keys():
            yield name, Why(tr("the formula does not use it"))
    estimated = is_assessed(study, procedure)
    if not (reads_data or limited or estimated or Needs.LAST_CATCH in needs):
        yield "data_lag", Why(tr("the rule reads no data"))
    for year, parameter in fixed_index_parameters(study, procedure).items():
        window = range(year, year + study.indicator(str(procedure.indicator)).years)
        read = any(each - schedule.data_lag(values) in window for each in decisions)
        if not (read and (reads_indicator or limited)):
            yield parameter.name, Why(tr("no decision reads that year's index"))


def idle_estimator(study: Study, procedure: Procedure) -> str | None:
    """Say why it does not matter which estimator a procedure has, or return None."""
    yearly = any(study.root_of(name).basis == DYNAMIC_B0 for name in points_used(study, procedure))
    readers = procedure.general_values.keys() & {"lift_below", "banking_above"}
    if yearly or readers or Needs.ESTIMATE in procedure.family.needs:
        return None
    return tr("nothing reads the estimate")


def is_assessed(study: Study, procedure: Procedure) -> bool:
    """Whether it reads an estimate that can be late or wrong."""
    return procedure.has_assessment and not idle_estimator(study, procedure)


def estimates_catch(procedure: Procedure) -> bool:
    family = procedure.family
    if procedure.formula is not None and parse_formula(procedure.formula).uses_forecast:
        return True
    if family.gives_f:
        return not procedure.general_values.get("by_effort")
    return procedure.formula is None and Needs.ESTIMATE in family.needs


def of_other_estimators(procedure: Procedure) -> list[str]:
    """Name the settings that only an estimator other than the procedure's would read."""
    taken = {each.name for each in procedure.family.parameters}
    if procedure.estimates_by:
        taken |= {each.name for each in ESTIMATORS[procedure.estimates_by].parameters}
    return [each.name for each in ALL_SETTINGS if each.name not in taken]


def _in_estimate(study: Study, procedure: Procedure) -> _Found:
    values, family = procedure.general_values, procedure.family
    unread = procedure.estimates_by and idle_estimator(study, procedure)
    if unread:
        yield from _all(
            " ".join(each.name for each in ALL_SETTINGS if each not in family.parameters),
            unread,
        )
    if procedure.estimates_by == PERFECT:
        exact = Why(tr("the estimator is perfect"), quiet=True)
        names = of_other_estimators(procedure)
        lagless = family.ignores_indices and "low_index" not in values
        if procedure.formula is not None:
            lagless = (
                family.needs == Needs.ESTIMATE and not parse_formula(procedure.formula).indices
            )
        yield from ((name, exact) for name in [*names, *["data_lag"] * lagless])
    # These stay set, for when their own estimator is chosen again.
    elsewhere = Why(tr("it belongs to another estimator"), quiet=True)
    yield from ((name, elsewhere) for name in of_other_estimators(procedure))
    if values.get("fit_years", USUAL["fit_years"]) >= len(study.years) <= USUAL["fit_years"]:
        yield "fit_years", Why(tr("there are never more years of data than that"), False)
    if not values.get("error_cv"):
        reason = tr("the assessment has no error")
        yield from _all("error_correlation error_autocorrelation", reason)
    if "error_correlation" not in procedure.sliders and not estimates_catch(procedure):
        yield "error_correlation", Why(tr("only spawning biomass is estimated, and no catch"))
    if values.get("by_effort"):
        limits = [each.name for each in parameter_groups(study, procedure)["limits"]]
        others = "p_star p_star_sigma banking banking_above"
        yield from _all(" ".join([*limits, others]), tr("the fishery is managed by effort"))
    if "p_star" not in values:
        yield "p_star_sigma", Why(tr("there is no P*"))
    if not values.get("banking"):
        yield "banking_above", Why(tr("nothing is banked or borrowed"))
    if not values.keys() & _LIFTED:
        yield "lift_below", Why(tr("there is no limit on change"))


def _in_rule(study: Study, procedure: Procedure, decisions: list[int]) -> _Found:
    values, rule = procedure.parameters, procedure.rule
    if rule in (ZERO_CATCH.name, LARGEST_DECREASE.name):
        yield from _all(_ON_RISES, tr("the rule never raises the TAC"))
    # A user's rule may have the name of a newer built-in one, so those are known by their family.
    if procedure.family in _FROM_SCRATCH and not values.keys() & _ON_CHANGE:
        if rule == ZERO_CATCH.name:
            yield "cap", Why(tr("the rule never raises the TAC"))
        cut_year = max(values.get("initial_cut_year", 0), study.open_years.start)
        if cut_year in decisions:
            reason = tr("the rule sets that year's TAC without regard to the one before")
            yield "initial_cut", Why(reason, len(decisions) == len(study.open_years))
        if rule in (ZERO_CATCH.name, CONSTANT_CATCH.name) and not values.get("initial_cut"):
            same = Why(tr("the rule always gives the same TAC"), quiet=True)
            yield from ((name, same) for name in ("interval", "early_interval", "early_until"))
    if procedure.family is HARVEST_RAMP and not values["upper"]:
        flat = "bend on_catch" + " floor" * (not values["lower"])
        yield from _all(flat, tr("there is no ramp below a trigger of zero"))
    if procedure.family in CATEGORY_3 and not values["w"]:
        unread = "Iloss" + " index_years" * (procedure.family is not CHR_RULE)
        # These stay set, for when there is a trigger again.
        yield from ((name, Why(tr("there is no trigger"), quiet=True)) for name in unread.split())
    if rule == DAMPED_TREND.name:
        decided = [year - 1 for year in decisions]
        reason = tr("no decision falls in that period")
        if decided[0] >= values["middle_from"]:
            yield from _all("w k2_early early_years", reason)
        if not any(values["middle_from"] <= year <= values["middle_until"] for year in decided):
            yield "k2_middle", Why(reason)
        if decided[-1] < values["middle_from"]:
            yield from _all("later_years middle_until", reason)


@remembered(BESIDE_THE_STOCK)
def idle_parameters(study: Study, procedure: Procedure) -> Mapping[str, Why]:
    """Say why, for each parameter that has no effect or would have none if it were set."""
    values = procedure.parameters
    decisions = schedule.decision_years(values, study.open_years) or [study.open_years.start]
    declared, found = {each.name for each in study.parameters_of(procedure)}, dict[str, Why]()
    for name, why in (
        *_in_rule(study, procedure, decisions),
        *_in_estimate(study, procedure),
        *_in_data(study, procedure, decisions),
        *_in_schedule(study, values, decisions),
        *idle_limits(values, decisions[0]),
    ):
        if name in declared:
            found.setdefault(name, why)
    return found


def idle_value(study: Study, procedure: Procedure, name: str, value: float) -> str | None:
    """Say why this value of a parameter would have no effect, or return None."""
    why = idle_parameters(study, procedure.with_values({name: value})).get(name)
    return why.reason if why else None
