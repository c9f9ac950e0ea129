"""Random futures at chosen Fs, which carry on from a short-term forecast's intermediate year."""

import numpy as np

from simcore.advice.short_term import ShortTerm
from simcore.arrays import Floats
from simcore.progress import Progress
from simcore.projection.result import Projection
from simcore.projection.runner import Runner
from simcore.study import quantities
from simcore.study.fleets import Implementation
from simcore.study.management import Management, Procedure
from simcore.study.own_values import as_recorded_in, without_own_values
from simcore.study.performance import Statistic
from simcore.study.selection import RunSettings, Selection
from simcore.study.study import Study
from simcore.study.table import Table

_FORMULA = "F = ifelse(year < opens, first, ifelse(year < ends, between, last))"


def _real_past(study: Study) -> Table:
    """Leave out any real catch of a projected year, which would prevail over the chosen fishing."""
    table = study.observations
    hidden = np.outer(
        np.array(table.years) >= study.projection[0], np.isin(table.columns, study.catches)
    )
    return Table(table.name, table.years, table.columns, np.where(hidden, np.nan, table.values))


class ConstantF:
    """Every run meets the same futures. The fleets fish at exactly the F that they are given."""

    def __init__(self, forecast: ShortTerm, last_year: int, progress: Progress) -> None:
        study, target, self._progress = forecast.study, forecast.intermediate_target, progress
        study = as_recorded_in(study, forecast.model)
        model = without_own_values(forecast.model).replace(implementation=Implementation())
        years = {"opens": forecast.year, "ends": last_year}
        first = forecast.intermediate.fbar if forecast.intermediate else 0
        values = years | {"first": first, "between": 0, "last": 0}
        self._procedure = Procedure(
            name="F",
            rule="formula",
            formula=_FORMULA,
            estimator="perfect",
            sliders=dict.fromkeys(values, (0, 1)),
            parameters=values | {"by_effort": 1},
        )
        # A study of its own, so that only these years are run, and no statistic needs any others.
        self._study = Study(
            name=study.name,
            title=study.title,
            projection=(study.projection[0], last_year),
            observations=_real_past(study),
            indices=study.indices,
            age_samples=study.age_samples,
            fbar=study.fbar_ages,
            management=Management(
                fixed_tacs=(target.value,) if target and target.level == "catch" else (),
                last_tac=study.management.last_tac,
            ),
            reference_set=model.name,
            run=RunSettings(
                selection=Selection(weights={model.name: 1}),
                procedures=("F",),
                replicates=study.run.replicates,
                seed=study.run.seed,
            ),
            procedures=(self._procedure,),
            statistics=(
                Statistic(
                    name="last", label="", quantity=quantities.CATCH, years=(last_year, last_year)
                ),
            ),
            operating_models=(model,),
        )

    def run(self, fbar: float, last: float | None = None) -> Projection:
        """Fish at `fbar` from the year of the advice, and at any `last` in the last year."""
        procedure = self._procedure.with_values(
            {"between": fbar, "last": fbar if last is None else last}
        )
        run = self._study.run
        return Runner().project(
            self._study,
            run.selection,
            procedure,
            run.replicates,
            run.seed,
            lambda _: self._progress(None),
        )


def in_year(projection: Projection, quantity: str, year: int) -> Floats:
    """Return the value of each replicate."""
    values: Floats = projection.during(quantity, (year, year))[0, 0]
    return values
