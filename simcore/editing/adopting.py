"""Making stochastic FMSY, its range and Fp05 agreed reference points of a study."""

import math

from simcore.diagnostics.stochastic_msy import StochasticMsy
from simcore.editing.points import with_point
from simcore.language import in_english, tr
from simcore.study.base import span_text
from simcore.study.quantities import FBAR
from simcore.study.reference_points import ReferencePoint
from simcore.study.study import Study

_ROLES = {"FMSY": "target", "Fp05": "limit"}


def _found(found: StochasticMsy) -> dict[str, float]:
    """Three digits are more than the simulation can tell apart."""
    return {
        name.removesuffix("_stochastic"): float(f"{value:.3g}")
        for name, value in found.points.items()
        if value
    }


def adoptable(found: StochasticMsy) -> dict[str, float]:
    """Return the values to agree on, by name. As in ICES, none is above Fp05."""
    values = _found(found)
    return {name: min(value, values.get("Fp05", math.inf)) for name, value in values.items()}


@in_english()
def adopted(study: Study, model: str, found: StochasticMsy) -> Study:
    """A point that has one of the names is replaced, and keeps its role."""
    source = tr("Long-run simulation of {}, with F over ages {}").format(
        model, span_text(study.fbar_ages)
    )
    roles = {each.name: each.role for each in study.reference_points}
    for name, value in adoptable(found).items():
        uncapped = _found(found)[name]
        capped = tr("; capped at Fp05, from {:g}").format(uncapped) if value < uncapped else ""
        point = ReferencePoint.build(
            name=name,
            role=roles.get(name, _ROLES.get(name, "other")),
            quantity=FBAR,
            value=value,
            source=source + capped,
        )
        study = with_point(study, name if name in roles else None, point)
    return study
