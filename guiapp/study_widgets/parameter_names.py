"""Naming a procedure's parameters away from its form."""

from simcore.formats.described import unit_text
from simcore.language import tr
from simcore.procedures.parameters import Parameter
from simcore.study.management import Procedure
from simcore.study.study import Study


def parameter_label(parameter: Parameter) -> str:
    label, symbol = tr(parameter.label), parameter.symbol
    return f"{label}, {symbol}" if symbol and symbol not in label.split() else label


def parameter_title(study: Study, parameter: Parameter) -> str:
    """The unit tells apart two parameters of one label, such as a cut in % and in tonnes."""
    unit = unit_text(study, parameter)
    return parameter_label(parameter) + f" ({unit})" * bool(unit)


def titles_of(study: Study, procedure: Procedure) -> dict[str, str]:
    return {each.name: parameter_title(study, each) for each in study.parameters_of(procedure)}


def labels_of(study: Study, procedure: Procedure) -> dict[str, str]:
    """For a value that is written with its reference point, and so needs no `× point`."""
    return titles_of(study, procedure) | {
        each.name: parameter_label(each) for each in study.parameters_of(procedure) if each.times
    }
