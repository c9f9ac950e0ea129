"""Reference points and a procedure's settings in words, for forms, reports and exports."""

from simcore.language import number, tr
from simcore.procedures.estimators import ESTIMATORS
from simcore.procedures.parameters import Parameter, Unit
from simcore.projection.points import agreed_value
from simcore.study import quantities
from simcore.study.base import span_text
from simcore.study.labels import basis_label
from simcore.study.management import ESTIMATOR, Procedure
from simcore.study.own_values import typed_by_model
from simcore.study.reference_points import DYNAMIC_B0, ReferencePoint
from simcore.study.study import Study


def role_names() -> dict[str, str]:
    return {
        "limit": tr("Limit"),
        "trigger": tr("Trigger"),
        "target": tr("Target"),
        "other": tr("Other"),
    }


def level_unit(study: Study, quantity: str) -> str:
    """Return the unit of something that a reference point can be a level of."""
    if quantity == quantities.FBAR:
        return tr("ages {}").format(span_text(study.fbar_ages))
    spawning = tr(study.units.spawning) if quantity == quantities.SPAWNING_BIOMASS else ""
    return spawning or study.units.biomass


def unit_text(study: Study, parameter: Parameter) -> str:
    if parameter.times:
        return f"× {parameter.times}"
    measured = {
        Unit.CATCH: quantities.CATCH,
        Unit.BIOMASS: quantities.SPAWNING_BIOMASS,
        Unit.FISHING: quantities.FBAR,
    }
    if parameter.unit in measured:
        return level_unit(study, measured[parameter.unit])
    return "%" if parameter.unit is Unit.PERCENT else ""


def level_figure(level: float) -> str:
    """Write every whole digit, and otherwise four significant ones."""
    return number(level, ",.0f" if abs(level) >= 1000 else ".4g")


def point_level(study: Study, name: str, level: float | None = None, times: float = 1.0) -> str:
    """Write a multiple of a point's agreed value, or of another `level` of it, with its unit."""
    root = study.root_of(name)
    if root.basis == DYNAMIC_B0:
        return tr("{:.3g}% of dynamic B0").format(100 * times * root.multiple)
    figure = level_figure(times * (agreed_value(study, name) if level is None else level))
    if root.quantity == quantities.FBAR:
        return f"F = {figure}"
    return f"{figure} {level_unit(study, root.quantity)}".rstrip()


def point_definition(study: Study, point: ReferencePoint) -> str:
    if point.quantity is not None:
        differs = typed_by_model(study, point.name)
        return tr("typed, for each model") if differs else tr("typed")
    if point.own or study.root_of(point.name).basis in (None, DYNAMIC_B0):
        return basis_label(point.definition)
    return tr("{}, of the base model").format(basis_label(point.definition))


def point_rows(study: Study) -> list[list[str]]:
    """Return a table of the reference points, with its header first."""
    rows = [
        [
            each.name,
            role_names()[each.role],
            point_definition(study, each),
            point_level(study, each.name),
            tr(each.source),
        ]
        for each in study.reference_points
    ]
    return [[tr("Name"), tr("Role"), tr("Defined as"), tr("Study's value"), tr("Source")], *rows]


def points_note(study: Study) -> str:
    """List the reference points in one sentence, or return nothing if there are none."""
    listed = [
        f"{each.name} ({role_names()[each.role].lower()}) "
        + (f"{point_definition(study, each)}, " if each.basis else "")
        + point_level(study, each.name)
        for each in study.reference_points
    ]
    if not listed:
        return ""
    return tr("Reference points, with F over ages {}: {}.").format(
        span_text(study.fbar_ages), "; ".join(listed)
    )


def setting_value(procedure: Procedure, name: str) -> float | str:
    """Return a parameter or the estimator as it is set; a tied one names its reference point."""
    if name == ESTIMATOR and name not in procedure.parameters:
        return tr(ESTIMATORS[procedure.estimates_by]) if procedure.estimates_by else tr("off")
    value = procedure.parameters.get(name)
    if value is None:
        return tr("off")
    point = procedure.references.get(name)
    return f"{number(value, '.12g')} × {point}" if point else value
