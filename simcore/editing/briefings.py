"""A study for managers: only the chosen procedures, and what they may move."""

from collections.abc import Mapping

from simcore.errors import InputError
from simcore.language import tr
from simcore.study.briefed import briefing_of
from simcore.study.briefing import Briefing, Option
from simcore.study.management import Procedure, shown_name
from simcore.study.study import Study

Sliders = Mapping[str, tuple[float, float]]


def packaged(study: Study, chosen: Mapping[str, Sliders]) -> Study:
    if not chosen or not study.run.selection.pooled:
        raise InputError(
            tr("Tick at least one procedure, and one operating model with some weight.")
        )
    procedures = [each for each in study.procedures if each.name in chosen]
    options = [
        Option.build(procedure=each.name, agreed=each.parameters, sliders=chosen[each.name])
        for each in procedures
    ]
    briefing = briefing_of(study)
    labels = {name: label for name, label in briefing.labels.items() if name in chosen}
    return study.replace(
        procedures=procedures,
        grids=(),
        run=study.run.replace(procedures=[each.name for each in procedures]),
        briefing=briefing.replace(options=options, labels=labels),
    )


def option_of(study: Study, procedure: str) -> Option | None:
    return next((each for each in briefing_of(study).options if each.procedure == procedure), None)


def plain_name(study: Study, name: str) -> str:
    """Name an option, with a mark if it is no longer what that name was given to."""
    procedure, option = study.procedure(name), option_of(study, name)
    label = tr(briefing_of(study).labels.get(name, "")) or shown_name(name)
    changed = procedure.parameters != option.agreed if option else procedure.edited
    return tr("{} (changed)").format(label) if changed else label


def following_procedure(study: Study, name: str, new: Procedure | None) -> Briefing | None:
    """Return the briefing once `new` has taken the place of a procedure; None deletes it."""
    briefing = study.briefing
    if briefing is None or not (name in briefing.labels or option_of(study, name)):
        return briefing
    # A name or an agreement for one rule says nothing of another that takes its place.
    old = study.procedure(name)
    same_rule = new and (old.rule, old.formula) == (new.rule, new.formula)
    if new and same_rule and (old.name, old.choices) == (new.name, new.choices):
        return briefing
    labels = {key: text for key, text in briefing.labels.items() if key != name}
    if new and same_rule and name in briefing.labels:
        labels[new.name] = briefing.labels[name]
    kept = new if new and same_rule and old.choices == new.choices else None
    options = [
        each.replace(procedure=kept.name) if kept and each.procedure == name else each
        for each in briefing.options
        if (kept or each.procedure != name) and not (new and name != new.name == each.procedure)
    ]
    return briefing.replace(labels=labels, options=options)


def following_tests(study: Study, renamed: Mapping[str, str | None]) -> Briefing | None:
    """Return the briefing once these models or sets are renamed; None deletes one."""
    briefing = study.briefing
    if briefing is None or not briefing.tests:
        return briefing
    tests = {
        new: label for name, label in briefing.tests.items() if (new := renamed.get(name, name))
    }
    return briefing if tests == briefing.tests else briefing.replace(tests=tests)


def as_agreed(study: Study) -> Study:
    """Put every option back to its agreed values, and tick the options alone."""
    procedures, ticked = [], []
    for each in study.procedures:
        if option := option_of(study, each.name):
            each = each.with_values(dict.fromkeys(each.parameters) | dict(option.agreed))
            ticked.append(each.name)
        procedures.append(each)
    return (
        study.replace(procedures=procedures, run=study.run.replace(procedures=ticked))
        if ticked
        else study
    )
