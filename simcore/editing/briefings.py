"""A study for managers: only the chosen procedures, and what they may move."""

from collections.abc import Collection, Mapping

from simcore.errors import InputError
from simcore.language import in_english, tr
from simcore.study.briefed import briefing_of
from simcore.study.briefing import Briefing, Option
from simcore.study.management import Procedure, shown_name
from simcore.study.study import Study

Sliders = Mapping[str, tuple[float, float]]


@in_english()
def _lasting_labels(study: Study, names: Collection[str]) -> dict[str, str]:
    """A package takes the present values as agreed, but a name must still own to having changed."""
    labels = dict(briefing_of(study).labels)
    for name in names:
        label = labels.get(name) or shown_name(name)
        if plain_name(study, name) != label:
            labels[name] = tr("{} (adjusted)").format(label)
    return {name: label for name, label in labels.items() if name in names}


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
    briefing, labels = briefing_of(study), _lasting_labels(study, chosen)
    return study.replace(
        procedures=procedures,
        grids=(),
        run=study.run.replace(procedures=[each.name for each in procedures]),
        briefing=briefing.replace(options=options, labels=labels, named_at={}),
    )


def option_of(study: Study, procedure: str) -> Option | None:
    return next((each for each in briefing_of(study).options if each.procedure == procedure), None)


def plain_name(study: Study, name: str) -> str:
    """Name an option, with a mark if it is no longer what that name was given to."""
    procedure, option, briefing = study.procedure(name), option_of(study, name), briefing_of(study)
    label = tr(briefing.labels.get(name, "")) or shown_name(name)
    named_at = option.agreed if option else briefing.named_at.get(name)
    if procedure.parameters == named_at or (named_at is None and not procedure.edited):
        return label
    tuned = procedure.tuned if named_at is None else None
    if tuned and procedure.parameters.get(tuned.parameter) == tuned.value:
        return tr("{} (changed by tuning)").format(label)
    return tr("{} (changed)").format(label)


def with_labels(study: Study, labels: Mapping[str, str]) -> Briefing:
    """A new name is for the procedure as it now stands, however it came to be so."""
    old = briefing_of(study)
    named_at = {name: values for name, values in old.named_at.items() if name in labels}
    for procedure in study.procedures:
        name = procedure.name
        if labels.get(name) not in (None, old.labels.get(name)):
            named_at.pop(name, None)
            named_at |= {name: procedure.parameters} if procedure.edited else {}
    return old.replace(labels=labels, named_at=named_at)


def _named_edited(study: Study, procedure: Procedure) -> bool:
    """Whether its plain name is for something other than what a reset would give."""
    if option := option_of(study, procedure.name):
        first = procedure.reset()
        return (option.agreed, procedure.choices) != (first.parameters, first.choices)
    return procedure.name in briefing_of(study).named_at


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
    named_at = {key: values for key, values in briefing.named_at.items() if key != name}
    if kept and name in briefing.named_at:
        named_at[kept.name] = briefing.named_at[name]
    elif new and not kept and new.name in labels and new.parameters and _named_edited(study, old):
        named_at[new.name] = {}  # which no values match, not even those that a reset brings back
    return briefing.replace(labels=labels, named_at=named_at, options=options)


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
