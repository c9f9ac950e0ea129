"""What can be set on a procedure, given its rule and its study."""

from simcore.language import number, tr
from simcore.procedures.estimators import ALL_SETTINGS
from simcore.procedures.implementation.banking import BANKING, BANKING_ABOVE
from simcore.procedures.implementation.limits import (
    CHANGE_LIMITS,
    FURTHER_LIMITS,
    LIFT_BELOW,
    LOW_INDEX_LIMITS,
)
from simcore.procedures.implementation.schedule import SCHEDULE
from simcore.procedures.implementation.to_catch import BUFFER, FROM_F
from simcore.procedures.parameters import Parameter, Unit
from simcore.procedures.rules.category_3 import CATEGORY_3, from_the_past
from simcore.study import quantities
from simcore.study.base import BESIDE_THE_STOCK, find, remembered
from simcore.study.management import Procedure
from simcore.study.study_parts import StudyParts


def limit_parameters(indicator: str | None) -> tuple[Parameter, ...]:
    return CHANGE_LIMITS + (LOW_INDEX_LIMITS if indicator else ()) + FURTHER_LIMITS


def fixed_index_parameters(study: StudyParts, procedure: Procedure) -> dict[int, Parameter]:
    """Declare, by year, a stand-in for each real index value that the first decision uses."""
    return {} if procedure.indicator is None else dict(_stand_ins(study, procedure.indicator))


@remembered(BESIDE_THE_STOCK)
def _stand_ins(study: StudyParts, name: str) -> dict[int, Parameter]:
    indicator = study.indicator(name)
    index = find(tr("index"), indicator.index, study.indices)
    years = range(study.first_decision_year - indicator.years, study.first_decision_year)
    observed = study.observations.series(index.name, years)
    return {
        year: Parameter(
            f"{index.name}_{year}",
            "",
            tr("Index for {}").format(year),
            tr("The rule uses this value in place of the {} result, which was {}.").format(
                year, (number(value) + " " + tr(index.unit)).rstrip()
            ),
            Unit.NONE,
            slider=(0, float(observed[observed >= 0].max())),
            exclusive_minimum=True,
            optional=True,
        )
        for year, value in zip(years, observed, strict=True)
        if value >= 0
    }


def past_values(study: StudyParts, procedure: Procedure) -> dict[str, float]:
    """Return what the past gives for the parameters that a rule can work out for itself."""
    indices = study.indices_of(procedure)
    if procedure.family not in CATEGORY_3 or not indices:
        return {}
    index, catches = (
        study.observations.series(name, study.past_years)[:, None]
        for name in (indices[0], quantities.CATCH)
    )
    found = from_the_past(index, catches)
    return {name: float(value[0]) for name, value in found.items() if value[0] > 0}


def parameter_groups(study: StudyParts, procedure: Procedure) -> dict[str, tuple[Parameter, ...]]:
    """Declare everything that can be set on `procedure`, by kind."""
    family, estimated = procedure.family, procedure.estimates_by is not None
    own = {each.name for each in family.parameters}

    def unless_own(*parameters: Parameter) -> tuple[Parameter, ...]:
        """A user's rule may be older than these, and have taken their names."""
        return tuple(each for each in parameters if each.name not in own)

    start = {**past_values(study, procedure), **(procedure.original or procedure.parameters)}
    groups = {
        "rule": tuple(each.around(start.get(each.name, 1)) for each in family.parameters),
        "estimation": unless_own(*ALL_SETTINGS * estimated),
        "to catch": unless_own(*FROM_F * family.gives_f, *BUFFER * estimated),
        "limits": limit_parameters(procedure.indicator) + unless_own(*[LIFT_BELOW] * estimated),
        "banking": unless_own(BANKING, *[BANKING_ABOVE] * estimated),
        "schedule": SCHEDULE,
        "fixed index": tuple(fixed_index_parameters(study, procedure).values()),
    }
    if procedure.harvests:  # there is no decision to time or to limit
        groups = dict.fromkeys(groups, ()) | {"rule": family.parameters}
    return {
        kind: tuple(each.tied_to(procedure.references.get(each.name)) for each in parameters)
        for kind, parameters in groups.items()
    }


def all_parameters(study: StudyParts, procedure: Procedure) -> tuple[Parameter, ...]:
    return sum(parameter_groups(study, procedure).values(), ())
