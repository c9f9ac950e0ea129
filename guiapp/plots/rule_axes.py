"""What the axes of a control rule's picture are called, wherever it is drawn."""

from simcore.formats.described import level_unit
from simcore.language import tr
from simcore.procedures.family import F_AXIS, SPAWNERS_AXIS
from simcore.procedures.rules.formula import parse_formula
from simcore.study.management import Procedure
from simcore.study.quantities import FBAR, SPAWNING_BIOMASS
from simcore.study.study import Study


def _with_unit(study: Study, label: str) -> str:
    quantity = {SPAWNERS_AXIS: SPAWNING_BIOMASS, F_AXIS: FBAR}.get(label)
    return f"{tr(label)} ({level_unit(study, quantity)})" if quantity else tr(label)


def _indicator_read(study: Study, procedure: Procedure) -> str | None:
    """A formula may have an indicator only for its limits, which are not drawn."""
    if not procedure.formula:
        return procedure.indicator
    names = parse_formula(procedure.formula).names
    return next((each.name for each in study.indicators if each.name in names), None)


def is_against_latest_index(study: Study, procedure: Procedure) -> bool:
    if procedure.family.plot.x_label or not procedure.formula:
        return False
    return bool(parse_formula(procedure.formula).indices) and not _indicator_read(study, procedure)


def signal_title(study: Study, procedure: Procedure) -> str:
    if label := procedure.family.plot.x_label:
        return _with_unit(study, label)
    if is_against_latest_index(study, procedure):
        return tr("Index over its latest value")
    name = _indicator_read(study, procedure)
    return tr(study.indicator(name).label) if name else tr("Any index")


def answer_title(study: Study, procedure: Procedure) -> str:
    if label := procedure.family.plot.y_label:
        return _with_unit(study, label)
    if any(name.startswith(("max_increase", "max_decrease")) for name in procedure.parameters):
        return tr("TAC ({}) before limits on change").format(study.units.biomass)
    return f"{tr('TAC')} ({study.units.biomass})"
