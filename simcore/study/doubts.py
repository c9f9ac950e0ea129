"""What a run should say of its inputs: those that do nothing, or not what they seem to."""

from collections.abc import Callable, Iterable, Iterator

from simcore.language import tr
from simcore.procedures.rules.harvest_ramp import HARVEST_RAMP
from simcore.procedures.rules.spr import SPR_RULE
from simcore.study.base import BESIDE_THE_STOCK, remembered
from simcore.study.idle import idle_warnings, no_effect
from simcore.study.idle_parameters import idle_estimator, idle_parameters, is_assessed
from simcore.study.idle_settings import idle_in_model, idle_in_study
from simcore.study.management import ESTIMATOR, Procedure, shown_name
from simcore.study.operating_model import OperatingModel
from simcore.study.reference_points import DYNAMIC_B0
from simcore.study.study import Study

_OF_THE_STOCK = ("biomass", "status", "depletion", "fbar", "recruits", "index", "tac")
_RAMPS = {HARVEST_RAMP.name: ("lower", "upper"), SPR_RULE.name: ("limit", "trigger")}


def misleading_name(study: Study, name: str) -> str | None:
    """Say why a formula's parameter cannot have this name: it reads as if it were data."""
    known = {*_OF_THE_STOCK, "last_tac", "year", *(each.name.lower() for each in study.quantities)}
    if name not in ("B", "F") and (len(name) == 1 or name.lower() not in known):
        return None
    return tr(
        "{} would be only a fixed number here; use an index, an indicator, SSB, last_tac, "
        "last_catch or a reference point, or give the parameter another name"
    ).format(name)


def backward_ramp(
    study: Study, procedure: Procedure, value_of: Callable[[str], float] | None = None
) -> str | None:
    """Say so if a ramp's lower point is not below its upper one, which makes it a step.

    Points that are derived in different ways can be compared only by `value_of`.
    """
    names = _RAMPS.get(procedure.family.name)
    # A user's rule may have the name of a newer built-in one.
    if names is None or procedure.family not in (HARVEST_RAMP, SPR_RULE):
        return None
    levels: list[tuple[float, str | None]] = []
    for name in names:
        times, point = procedure.parameters[name], procedure.references.get(name)
        root = study.root_of(point) if point else None
        if point and root and root.basis not in (None, DYNAMIC_B0) and value_of:
            levels.append((times * value_of(point), None))
        else:
            levels.append((times * root.multiple, root.basis) if root else (times, None))
    (lower, basis), (upper, other_basis) = levels
    if lower == 0 or basis != other_basis or lower < upper:
        return None
    labels = {each.name: tr(each.label) for each in procedure.family.parameters}
    text = tr("“{lower}” is not below “{upper}”, so the rule is a step at “{lower}”, and no ramp")
    return text.format(lower=labels[names[0]], upper=labels[names[1]])


def _of_procedure(study: Study, procedure: Procedure) -> Iterator[str]:
    for name, why in idle_parameters(study, procedure).items():
        if name in procedure.parameters and not why.quiet:
            yield no_effect(name, why.reason)
    # The P* buffer is offered only with an estimator, though it reads none.
    buffered = "p_star" in procedure.general_values
    if procedure.estimator and not buffered and (reason := idle_estimator(study, procedure)):
        yield no_effect(ESTIMATOR, reason)
    if doubt := backward_ramp(study, procedure):
        yield doubt
    yield from filter(None, (misleading_name(study, name) for name in procedure.sliders))


@remembered(BESIDE_THE_STOCK)
def _procedure_warnings(study: Study, procedure: Procedure) -> tuple[str, ...]:
    return tuple(
        f"{shown_name(procedure.name)}: {text}" for text in _of_procedure(study, procedure)
    )


@remembered(BESIDE_THE_STOCK)
def _model_warnings(study: Study, model: OperatingModel, _assessed: bool) -> tuple[str, ...]:
    """All that these read of the procedures is whether any is `_assessed`."""
    texts = idle_warnings(model, idle_in_model(study, model))
    return tuple(f"{model.name}: {text}" for text in texts)


@remembered(BESIDE_THE_STOCK)
def _study_warnings(study: Study) -> tuple[str, ...]:
    found = idle_warnings(study, idle_in_study(study))
    for objective in study.objectives:
        if doubt := objective.doubt(study.statistic(objective.statistic)):
            found.append(f"{tr(objective.label)}: {doubt}")
    return tuple(found)


def input_warnings(study: Study, procedures: Iterable[str]) -> list[str]:
    """Warn about the study's own settings, its ticked models, and these procedures."""
    found = list(_study_warnings(study))
    assessed = any(is_assessed(study, each) for each in study.procedures)
    for model in study.models_in(study.run.selection):
        found += _model_warnings(study, model, assessed)
    for name in procedures:
        found += _procedure_warnings(study, study.procedure(name))
    return found
