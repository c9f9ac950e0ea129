"""Keeping a tuning with its procedure, and telling when a later edit has outdated it."""

import hashlib

from simcore.performance.trials import Measure
from simcore.performance.tuning import Tuning
from simcore.study.management import Procedure, TuningRecord
from simcore.study.performance import Objective
from simcore.study.study import Study

_NO_BEARING = frozenset(
    (
        *("name", "title", "description", "notice", "cautions", "edits", "sources"),
        *("briefing", "display", "run", "reference_set", "sets", "imported", "updates"),
        *("procedures", "grids", "statistic_groups", "objectives"),
        # Of these, only the ones that the tuning used count.
        *("operating_models", "stresses", "statistics"),
    )
)
_WORDS = frozenset(("label", "description", "provenance", "decimals"))


def _basis(study: Study, procedure: Procedure, record: TuningRecord) -> str:
    """Hash what the tuned value rests on."""
    pool = record.selection
    used = [
        *(each for each in study.operating_models if each.name in pool.pooled),
        study.base_model,  # agreed reference points are derived from it
        *(each for each in study.stresses if each.name == pool.stress),
        *(each for each in study.statistics if each.name == record.statistic),
    ]
    rule = (
        (procedure.rule, procedure.formula, procedure.harvests),
        (procedure.indicator, procedure.indices, procedure.age_sample),
        sorted(procedure.choices.items()),
        sorted((name, float(value)) for name, value in procedure.parameters.items()),
    )
    parts = study.fingerprint(_NO_BEARING), [each.fingerprint(_WORDS) for each in used], rule
    return hashlib.sha256(repr(parts).encode()).hexdigest()


def tuned_procedure(study: Study, tuning: Tuning, aim: Objective | Measure) -> Procedure:
    """Return the procedure with the value that was found on the study's `run` settings."""
    procedure = study.procedure(tuning.procedure).with_values({tuning.parameter: tuning.value})
    record = TuningRecord.build(
        parameter=tuning.parameter,
        value=tuning.value,
        statistic=aim.statistic,
        summary=aim.summary,
        comparison=aim.comparison if isinstance(aim, Objective) else None,
        target=tuning.target,
        selection=study.run.selection,
        replicates=study.run.replicates,
        seed=study.run.seed,
        basis="",
    )
    return procedure.replace(tuned=record.replace(basis=_basis(study, procedure, record)))


def is_outdated(study: Study, procedure: Procedure) -> bool:
    record = procedure.tuned
    return record is not None and record.basis != _basis(study, procedure, record)
