"""What a run should say of its inputs: those that do nothing, or not what they seem to."""

from collections.abc import Iterable, Iterator

from simcore.language import tr
from simcore.study.briefed import passed_over
from simcore.study.idle import idle_warnings, no_effect
from simcore.study.idle_parameters import idle_estimator, idle_parameters
from simcore.study.idle_settings import idle_in_model, idle_in_study
from simcore.study.management import ESTIMATOR, Procedure, shown_name
from simcore.study.study import Study

_OF_THE_STOCK = ("biomass", "status", "depletion", "fbar", "recruits", "index", "tac")


def misleading_name(study: Study, name: str) -> str | None:
    """Say why a formula's parameter cannot have this name: it reads as if it were data."""
    known = {*_OF_THE_STOCK, "last_tac", "year", *(each.name.lower() for each in study.quantities)}
    if name not in ("B", "F") and (len(name) == 1 or name.lower() not in known):
        return None
    return tr(
        "{} would be only a fixed number here; use an index, an indicator, SSB, last_tac, "
        "last_catch or a reference point, or give the parameter another name"
    ).format(name)


def _of_procedure(study: Study, procedure: Procedure) -> Iterator[str]:
    for name, why in idle_parameters(study, procedure).items():
        if name in procedure.parameters and not why.quiet:
            yield no_effect(name, why.reason)
    # The P* buffer is offered only with an estimator, though it reads none.
    buffered = "p_star" in procedure.general_values
    if procedure.estimator and not buffered and (reason := idle_estimator(study, procedure)):
        yield no_effect(ESTIMATOR, reason)
    yield from filter(None, (misleading_name(study, name) for name in procedure.sliders))


def input_warnings(study: Study, procedures: Iterable[str]) -> list[str]:
    """Warn about the study's own settings, its ticked models, and these procedures."""
    found = idle_warnings(study, idle_in_study(study))
    for objective in study.objectives:
        if doubt := objective.doubt(study.statistic(objective.statistic)):
            found.append(f"{tr(objective.label)}: {doubt}")
    if lost := ", ".join(passed_over(study)):
        found.append(tr("The briefing cannot use {}; choose again in Edit briefing").format(lost))
    for model in study.models_in(study.run.selection):
        texts = idle_warnings(model, idle_in_model(study, model))
        found += [f"{model.name}: {text}" for text in texts]
    for name in procedures:
        found += [
            f"{shown_name(name)}: {text}" for text in _of_procedure(study, study.procedure(name))
        ]
    return found
