"""The notes that go with every exported table and picture."""

from collections import Counter
from collections.abc import Iterable

from simcore.formats.described import points_note
from simcore.language import number, tr
from simcore.statistics.evaluation import Evaluation
from simcore.study.management import ESTIMATOR, Procedure, shown_name
from simcore.study.operating_model import OperatingModel
from simcore.study.provenance import Provenance
from simcore.study.study import Study
from simcore.variants.named_tests import tests_in_words
from simcore.version import VERSION

_MOST_EDITS = 4


def _settings(procedure: Procedure) -> dict[str, float | str]:
    """Return the estimator and the parameters; one tied to a reference point says so."""
    settings: dict[str, float | str] = dict(procedure.parameters)
    for name, point in procedure.references.items():
        if name in settings:
            settings[name] = f"{number(procedure.parameters[name], '.12g')} × {point}"
    return settings | ({ESTIMATOR: procedure.estimates_by} if procedure.estimates_by else {})


def _labels(study: Study, procedure: Procedure) -> dict[str, str]:
    """A setting goes by its label, and by its name too where two have the same label."""
    both = (*study.parameters_of(procedure.reset()), *study.parameters_of(procedure))
    labels = {each.name: tr(each.label) for each in both} | {ESTIMATOR: tr("Estimator")}
    uses = Counter(labels.values())
    return {
        name: label if uses[label] == 1 else f"{label} ({name})" for name, label in labels.items()
    }


def _edits(study: Study, procedure: Procedure) -> str:
    def shown(value: float | str | None) -> str:
        return (
            tr("off")
            if value is None
            else value
            if isinstance(value, str)
            else number(value, ".12g")
        )

    copied = (
        tr("{} is a copy of {}. ").format(
            shown_name(procedure.name), shown_name(procedure.copied_from)
        )
        if procedure.copied_from
        else ""
    )
    if not procedure.edited:
        return copied.strip()
    before, after = _settings(procedure.reset()), _settings(procedure)
    labels = _labels(study, procedure)
    changes = [
        tr("{} from {} to {}").format(
            labels.get(name, name), shown(before.get(name)), shown(after.get(name))
        )
        for name in {**before, **after}
        if before.get(name) != after.get(name)
    ]
    return tr("{}{} was edited: {}.").format(copied, shown_name(procedure.name), "; ".join(changes))


def _choices(study: Study, procedure: Procedure) -> str:
    chosen = {name: value for name, value in _settings(procedure).items() if isinstance(value, str)}
    labels = _labels(study, procedure) if chosen else {}
    listed = "; ".join(f"{labels.get(name, name)} = {value}" for name, value in chosen.items())
    return listed and f"{shown_name(procedure.name)}: {listed}."


def _input_edits(name: str, entries: Iterable[Provenance]) -> str:
    edits = [f"{tr(each.input)} {tr(each.detail)}" for each in entries if each.status == "edited"]
    listed = "; ".join(edits[:_MOST_EDITS]) + tr("; and more") * (len(edits) > _MOST_EDITS)
    return tr("{} was edited: {}.").format(name, listed) if edits else ""


def _tests(model: OperatingModel) -> str:
    words = tests_in_words(model.tests)
    return words and tr("{} is {} with {}.").format(model.name, model.base, words)


def settings_note(procedure: Procedure) -> str:
    """Spell out a procedure that an export uses, whether or not it is among the ticked ones."""
    values = "; ".join(
        f"{name} = {value if isinstance(value, str) else number(value, '.12g')}"
        for name, value in _settings(procedure).items()
    )
    return f"{procedure.title}: {tr(procedure.family.equation)}. {values}."


def evaluation_notes(evaluation: Evaluation) -> list[str]:
    """Return what a reader must know to trust the results and to repeat them."""
    study = evaluation.study
    selection = study.run.selection
    equal = len(set(selection.pooled.values())) == 1
    models = ", ".join(
        name if equal else tr("{} (weight {:g})").format(name, selection.weights[name])
        for name in selection.pooled
    )
    stress = tr("; stress {}").format(selection.stress) if selection.stress else ""
    notes = [
        tr("Operating models: {}{}.").format(models, stress),
        tr("{} replicates each, seed {}, MSE Workbench {}.").format(
            evaluation.replicates, study.run.seed, VERSION
        ),
        points_note(study),
        _input_edits(tr("The study"), study.edits),
        *map(_tests, study.models_in(selection)),
        *(_input_edits(each.name, each.provenance) for each in study.models_in(selection)),
        *(_edits(study, study.procedure(name)) for name in evaluation.outcomes),
        *(
            f"{each.name}: {each.family.equation}."
            for each in map(study.procedure, evaluation.outcomes)
            if each.formula
        ),
        *(_choices(study, study.procedure(name)) for name in evaluation.outcomes),
        *(f"{warning}." for warning in evaluation.warnings),
        tr(study.notice),
    ]
    return [note for note in notes if note]
