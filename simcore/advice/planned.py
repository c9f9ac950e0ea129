"""Frebuild and the catch at a P*, within a procedure whose other harvests are given."""

from collections.abc import Sequence

import numpy as np

from simcore.advice.constant_f import in_year
from simcore.advice.rebuilding import highest_f, quantile
from simcore.arrays import Floats, ratio_or_zero
from simcore.progress import Progress
from simcore.projection.result import Projection
from simcore.projection.runner import Runner
from simcore.study.harvests import Harvest
from simcore.study.management import Procedure
from simcore.study.quantities import CATCH, LANDINGS
from simcore.study.study import Study

_ROUNDS = 3


class Plan:
    """A procedure with a harvest for each year. Here an F is the sum of the fleets' own."""

    def __init__(self, study: Study, procedure: Procedure, progress: Progress) -> None:
        self._study, self._procedure, self._progress = study, procedure, progress
        self._runner = Runner()

    def _run(self, harvests: Sequence[Harvest]) -> Projection:
        run, procedure = self._study.run, self._procedure.replace(harvests=harvests)
        return self._runner.project(
            self._study,
            run.selection,
            procedure,
            run.replicates,
            run.seed,
            lambda _: self._progress(None),
        )

    def at_f(self, total: float, until: int) -> list[Harvest]:
        """Put one F in the place of each that is given from the second year. Quotas stay."""
        first, *later = self._procedure.harvests
        return [
            first,
            *(e.with_total(total) if e.kind == "F" and e.year <= until else e for e in later),
        ]

    def rebuilding_f(
        self, quantity: str, level: float, year: int, share: float
    ) -> tuple[float, str]:
        """Return the highest F at which `share` of the futures reach `level`, as `highest_f`."""

        def reached(total: float) -> Floats:
            return in_year(self._run(self.at_f(total, year)), quantity, year)

        return highest_f(reached, level, share)

    def with_harvest(self, harvest: Harvest) -> list[Harvest]:
        return [harvest if each.year == harvest.year else each for each in self._procedure.harvests]

    def catches_at(self, limit: float, quota: Harvest, chances: Sequence[float]) -> list[float]:
        """Return the totals of a year's `quota` that give an F above `limit` with those chances.

        Several fleets divide that F so that their mean catches have the quota's shares.
        """
        fishing, names = quota.replace(kind="F").with_total(limit), self._study.fleet_catches
        wanted = np.array(fishing.by_fleet)
        run = self._run(self.with_harvest(fishing))
        for _ in range(_ROUNDS * (len(names) > 1)):
            caught = np.array([in_year(run, name, quota.year).mean() for name in names])
            efforts = ratio_or_zero(wanted * fishing.by_fleet, caught)
            fishing = fishing.replace(
                by_fleet=ratio_or_zero(efforts, efforts.sum(keepdims=True)).tolist()
            )
            run = self._run(self.with_harvest(fishing := fishing.with_total(limit)))
        totals = in_year(run, LANDINGS if quota.kind == "landings" else CATCH, quota.year)
        return [quantile(totals, chance) for chance in chances]
