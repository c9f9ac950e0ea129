"""A whole evaluation: the models, the procedures, and how they are judged."""

from collections.abc import Set as AbstractSet
from typing import Any

from simcore.procedures.parameters import Parameter
from simcore.study.base import BESIDE_THE_STOCK
from simcore.study.consistency import check_study
from simcore.study.management import Procedure
from simcore.study.quantities import Quantity
from simcore.study.recorded import recorded_quantities, recorded_quantity
from simcore.study.settable import all_parameters
from simcore.study.study_parts import StudyParts


class Study(StudyParts):
    """A study whose parts have been checked against each other."""

    def fingerprint(self, exclude: AbstractSet[str] = frozenset()) -> str:
        """The notebook is left out, since no result depends on it."""
        return super().fingerprint({*exclude, "notebook"})

    def model_post_init(self, context: dict[str, Any] | None) -> None:
        """`replace` says what it changed, and in what, which spares a slider most of the checks."""
        edit = context or {}
        same_stock = "edited" in edit and edit["changed"] <= BESIDE_THE_STOCK
        check_study(self, edit["edited"] if same_stock else None)

    @property
    def quantities(self) -> tuple[Quantity, ...]:
        return recorded_quantities(self)

    def quantity(self, name: str) -> Quantity:
        return recorded_quantity(self, name)

    def parameters_of(self, procedure: Procedure) -> tuple[Parameter, ...]:
        return all_parameters(self, procedure)
