"""Words for the names that files and formulas use."""

import re

from simcore.language import tr
from simcore.procedures.evidence import MEAN_LENGTH
from simcore.study.reference_points import DYNAMIC_B0
from simcore.study.study import Study


def step_label(study: Study, step: str) -> str:
    """Put a label for the series' name that begins a step of a TAC's working."""
    name, _, rest = step.partition(" ")
    of_a_year = re.search(r"\d", rest)
    if of_a_year and name in (*(each.name for each in study.indices), MEAN_LENGTH):
        return f"{study.quantity(name).label} {rest}"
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
