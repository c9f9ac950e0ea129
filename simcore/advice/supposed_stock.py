"""The next TAC, were an assessment to find the stock larger or smaller than the model has it."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from simcore.advice.annual import advise
from simcore.advice.new_data import needs_unfished, numbers_columns
from simcore.arrays import Floats
from simcore.errors import InputError
from simcore.progress import Progress, unwatched
from simcore.study.management import Procedure
from simcore.study.quantities import UNFISHED_BIOMASS
from simcore.study.study import Study
from simcore.study.table import Table

SIZES = np.arange(1, 21) / 10
"""Multiples of the base model's numbers at age in the first projected year."""


@dataclass(frozen=True)
class Response:
    year: int
    tacs: Floats
    """One for each of `SIZES`. Under a rule on effort, it is the catch expected."""


@dataclass(frozen=True)
class Responses:
    found: Mapping[str, Response]
    refusals: Mapping[str, str]
    """Why a procedure has none."""
    unfished: float | None


def _response(
    study: Study, procedure: Procedure, unfished: float | None, progress: Progress
) -> Response:
    first, names = study.projection[0], numbers_columns(study)
    year, tacs = first + procedure.intermediate_years, []
    years = range(first, year + 1)
    for size in SIZES:
        progress(None)
        values = np.full((len(years), len(names) + 1), np.nan)
        values[0, :-1] = size * study.base_model.numbers.values[-1]
        if study.base_model.recruitment.first_year_from_curve:  # the model has none for that year
            values[0, :-1][study.base_model.structure.youngest] = np.nan
        if unfished and needs_unfished(study, procedure):
            values[-1, -1] = unfished
        table = Table(study.base_model.name, years, [*names, UNFISHED_BIOMASS], values)
        tacs.append(advise(study, procedure, table, study.recent_tac, year).tac)
    return Response(year, np.array(tacs))


def responses(study: Study, unfished: float | None, progress: Progress = unwatched) -> Responses:
    """Ask each ticked procedure that reads an assessment, as annual advice would."""
    found, refusals = {}, {}
    for procedure in study.procedures:
        if procedure.name in study.run.procedures and procedure.estimates_by:
            try:
                found[procedure.name] = _response(study, procedure, unfished, progress)
            except InputError as error:
                refusals[procedure.name] = str(error)
    return Responses(found, refusals, unfished)
