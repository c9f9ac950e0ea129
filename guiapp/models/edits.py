"""The edits that the window can make, each from one valid study to another."""

from collections.abc import Mapping
from itertools import chain, count
from typing import TypeVar

from simcore.editing.briefings import following_procedure
from simcore.errors import InputError
from simcore.language import in_english, tr
from simcore.procedures.parameters import Parameter, Unit
from simcore.study.base import MAX_NAME_LENGTH
from simcore.study.idle_parameters import idle_parameters
from simcore.study.management import ESTIMATOR, Procedure
from simcore.study.performance import Statistic
from simcore.study.selection import Selection
from simcore.study.study import Study
from simcore.study.wording import formula_of

_Item = TypeVar("_Item")


def with_run(study: Study, **settings: object) -> Study:
    return study.replace(run=study.run.replace(**settings))


def with_weight(study: Study, model: str, weight: float | None) -> Study:
    """Give a model a weight in the pool; None takes it out."""
    weights = {**study.run.selection.weights, model: weight}
    names = [item.name for item in study.operating_models]
    ordered = {name: weights[name] for name in names if weights.get(name) is not None}
    return with_run(study, selection=study.run.selection.replace(weights=ordered))


def with_stress(study: Study, stress: str | None) -> Study:
    return with_run(study, selection=Selection(weights=study.run.selection.weights, stress=stress))


def with_ticks(study: Study, ticks: Mapping[str, bool]) -> Study:
    kept = [name for name in study.run.procedures if ticks.get(name, True)]
    added = [name for name, ticked in ticks.items() if ticked and name not in kept]
    return with_run(study, procedures=(*kept, *added))


def with_procedure(study: Study, name: str, procedure: Procedure) -> Study:
    """Put `procedure` in the place of the one called `name`, ticked or not as that one was."""
    procedures = tuple(procedure if item.name == name else item for item in study.procedures)
    ticked = tuple(procedure.name if item == name else item for item in study.run.procedures)
    briefing = following_procedure(study, name, procedure)
    return study.replace(
        procedures=procedures, run=study.run.replace(procedures=ticked), briefing=briefing
    )


def with_value(study: Study, name: str, parameter: str, value: float | None) -> Study:
    return with_edited(study, study.procedure(name).with_values({parameter: value}))


def with_edited(study: Study, procedure: Procedure) -> Study:
    """Keep an edit, and tick the procedure: an edit that shows no effect would only puzzle."""
    name, edited = procedure.name, with_procedure(study, procedure.name, procedure)
    return edited if name in study.run.procedures else with_ticks(edited, {name: True})


def with_estimator(study: Study, name: str, estimator: str | None) -> Study:
    """Without an estimator, the parameters that go with one are switched off."""
    procedure = study.procedure(name).with_choices({ESTIMATOR: estimator})
    gone = {*procedure.parameters, *procedure.references} - {
        each.name for each in study.parameters_of(procedure)
    }
    cleared = dict.fromkeys(gone)
    return with_edited(study, procedure.with_values(cleared).with_choices(cleared))


def acting_parameters(study: Study, procedure: Procedure) -> list[Parameter]:
    """Return those that could change something, and so are worth varying."""
    idle = {name for name, why in idle_parameters(study, procedure).items() if why.at_any_value}
    return [
        each
        for each in study.parameters_of(procedure)
        if each.name not in idle and each.unit is not Unit.SWITCH
    ]


def unused(name: str, taken: set[str]) -> str:
    candidates = (f"{name[: MAX_NAME_LENGTH - 8]} ({number})" for number in count(2))
    return next(candidate for candidate in chain([name], candidates) if candidate not in taken)


def unused_name(study: Study, name: str) -> str:
    return unused(name, {procedure.name for procedure in study.procedures})


def unused_model_name(study: Study, name: str) -> str:
    return unused(
        name, {each.name for each in study.operating_models} | {each.name for each in study.sets}
    )


def copy_of(study: Study, source: Procedure, name: str) -> Procedure:
    """A copy keeps the record of any edits."""
    origin = source.copied_from or source.name
    return source.replace(name=name, colour=study.unused_colour, copied_from=origin, description="")


def with_added(study: Study, procedure: Procedure, after: str | None = None) -> Study:
    """Add a ticked procedure, after the one named or at the end."""
    place = study.procedures.index(study.procedure(after)) + 1 if after else len(study.procedures)
    procedures = (*study.procedures[:place], procedure, *study.procedures[place:])
    return with_ticks(study.replace(procedures=procedures), {procedure.name: True})


def with_copy(study: Study, name: str, copy_name: str) -> Study:
    return with_added(study, copy_of(study, study.procedure(name), copy_name), after=name)


def without_procedure(study: Study, name: str) -> Study:
    remaining = tuple(procedure for procedure in study.procedures if procedure.name != name)
    briefing = following_procedure(study, name, None)
    return with_ticks(study, {name: False}).replace(procedures=remaining, briefing=briefing)


def swapped(items: tuple[_Item, ...], old: _Item | None, new: _Item) -> tuple[_Item, ...]:
    """Put `new` in the place of `old`, or at the end."""
    return (*items, new) if old is None else tuple(new if each == old else each for each in items)


@in_english()
def label_after_edit(old: str, new: str) -> str:
    """Mark a criterion's label that quotes figures and was not rewritten with the criterion."""
    mark = tr("{} (edited)")
    outdated = new == old and any(map(str.isdigit, new)) and mark.format("") not in new
    return mark.format(new) if outdated else new


def with_statistic(study: Study, old: Statistic | None, new: Statistic) -> Study:
    """What the objectives said of a statistic may not hold once it measures something else."""
    objectives = [
        each.replace(description="", label=label_after_edit(each.label, each.label))
        if old and each.statistic == old.name and formula_of(study, old) != formula_of(study, new)
        else each
        for each in study.objectives
    ]
    return study.replace(statistics=swapped(study.statistics, old, new), objectives=objectives)


def without_statistic(study: Study, statistic: Statistic) -> Study:
    if len(study.statistics) == 1:
        raise InputError(tr("A study needs at least one statistic."))
    for objective in study.objectives:
        if objective.statistic == statistic.name:
            raise InputError(
                tr("The objective '{}' uses this statistic.").format(tr(objective.label))
            )
    groups = [
        group.replace(statistics=kept)
        for group in study.statistic_groups
        if (kept := [name for name in group.statistics if name != statistic.name])
    ]
    remaining = [each for each in study.statistics if each != statistic]
    return study.replace(statistics=remaining, statistic_groups=groups)
