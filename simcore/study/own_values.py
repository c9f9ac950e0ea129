"""What a model has in place of the study's: its own record of the past, and typed points."""

from typing import TypeVar

import numpy as np

from simcore.errors import InputError, unknown_name
from simcore.language import tr
from simcore.study import quantities
from simcore.study.base import within
from simcore.study.operating_model import OperatingModel
from simcore.study.study_parts import StudyParts
from simcore.study.table import Table

_Study = TypeVar("_Study", bound=StudyParts)


def check_own_values(study: StudyParts) -> None:
    columns = (*study.observations.columns, quantities.TAC)
    for model in study.operating_models:
        with within(tr("operating model '{}'").format(model.name)):
            for name in model.reference_points:
                if study.reference_point(name).basis is not None:
                    raise InputError(
                        tr("{} is derived, so a model cannot have a typed value of it").format(name)
                    )
            if (own := model.observations) is None:
                continue
            own.require_within(gaps=True)
            for name in own.columns:
                if name not in columns:
                    raise unknown_name(tr("column of {} called").format(own.name), name, columns)
                fixed = range(study.projection[0], study.first_decision_year)
                known = fixed if name == quantities.TAC else study.observations.years
                given = np.array(own.years)[~np.isnan(own.series(name, own.years))]
                if unknown := set(given.tolist()) - set(known):
                    raise InputError(
                        tr("{}: the study has no {} of {} to replace").format(
                            own.name, name, min(unknown)
                        )
                    )


def as_recorded_in(study: _Study, model: OperatingModel) -> _Study:
    """Return the study with the observations and fixed TACs that managers have in one model."""
    if (own := model.observations) is None:
        return study

    def overlaid(name: str, years: tuple[int, ...] | range, values: object) -> np.ndarray:
        given = own.series(name, years) if name in own.columns else np.full(len(years), np.nan)
        return np.where(np.isnan(given), np.asarray(values), given)

    table, management = study.observations, study.management
    columns = [
        overlaid(name, table.years, table.series(name, table.years)) for name in table.columns
    ]
    fixed = range(study.projection[0], study.first_decision_year)
    tacs = overlaid(quantities.TAC, fixed, management.fixed_tacs).tolist()
    observations = Table(table.name, table.years, table.columns, np.transpose(columns))
    # This is done for every batch, and what replaces the study's values has been checked.
    return study.model_copy(
        update={"observations": observations, "management": management.replace(fixed_tacs=tacs)}
    )


def without_own_values(model: OperatingModel) -> OperatingModel:
    """Return the model for use in a study that has other points and observations."""
    return model.replace(observations=None, reference_points={})


def typed_by_model(study: StudyParts, name: str) -> str | None:
    """Name the typed point that `name` is a multiple of, if models are judged by their own."""
    point = study.reference_point(name)
    if study.root_of(name).basis is not None:
        return None
    while point.basis is not None:
        if not point.own:
            return None
        point = study.reference_point(point.basis)
    differs = any(point.name in model.reference_points for model in study.operating_models)
    return point.name if differs else None


def typed_value(study: StudyParts, model: OperatingModel, name: str) -> float:
    """Return a model's own value of a point that is typed, or a multiple of one that is."""
    agreed, typed = study.root_of(name).multiple, typed_by_model(study, name)
    if typed is None or typed not in model.reference_points:
        return agreed
    return agreed / study.reference_point(typed).value * model.reference_points[typed]
