"""Words for the names that files and formulas use."""

import re
from dataclasses import replace

from simcore.language import tr
from simcore.procedures.evidence import MEAN_LENGTH
from simcore.study import quantities
from simcore.study.management import Index
from simcore.study.quantities import Quantity
from simcore.study.reference_points import DYNAMIC_B0
from simcore.study.study import Study


def index_label(index: Index) -> str:
    """An imported index is called whatever its file or column was, which may not say what it is."""
    label = tr(index.label) or index.name
    return tr("Index “{}”").format(label) if label[0].islower() or "_" in label else label


def labelled(study: Study, quantity: Quantity | str) -> Quantity:
    """Return a quantity, with a label that can stand alone if it is of an index."""
    if isinstance(quantity, str):
        quantity = study.quantity(quantity)
    for index in study.indices:
        wordings = {
            index.name: "{}",
            quantities.surveyed(index.name): tr("{}: the stock that it sees"),
            quantities.mean_age(index.name): tr("{}: mean age"),
        }
        if quantity.name in wordings:
            return replace(quantity, label=wordings[quantity.name].format(index_label(index)))
    return quantity


def step_label(study: Study, step: str) -> str:
    """Put a label for the series' name that begins a step of a TAC's working."""
    name, _, rest = step.partition(" ")
    of_a_year = re.search(r"\d", rest)
    if of_a_year and name in (*(each.name for each in study.indices), MEAN_LENGTH):
        return f"{labelled(study, name).label} {rest}"
    return step


def basis_label(text: str) -> str:
    """Write the bases of reference points in a text as they are printed."""
    usual = {"F01": tr("F0.1"), DYNAMIC_B0: tr("dynamic B0")}
    return re.sub(r"\w+", lambda word: usual.get(word[0], word[0]), text)


def weight_unit(study: Study) -> str:
    """Return the unit of the weight of one fish."""
    units = study.units
    if (units.biomass, units.numbers) == ("t", "thousands"):
        return "kg"
    return f"{units.biomass} / {tr(units.numbers)}"
