"""Trying a procedure at other parameter values, always on the same random futures."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from simcore.arrays import Floats
from simcore.errors import unknown_name
from simcore.language import tr
from simcore.performance.measuring import measure
from simcore.performance.objectives import Score, Verdict
from simcore.performance.statistics import values_of
from simcore.performance.summaries import SUMMARIES, quantiles
from simcore.projection.result import Projection
from simcore.projection.runner import Runner
from simcore.study import quantities
from simcore.study.management import Procedure
from simcore.study.performance import Statistic
from simcore.study.selection import MAX_SEED
from simcore.study.study import Study

Progress = Callable[[float | None], None]
"""Told the share done, or None just to be given the chance to raise and stop the work."""


def unwatched(_: float | None) -> None:
    """The `Progress` of work that nobody follows."""


@dataclass(frozen=True)
class Measure:
    """One summary of one statistic."""

    statistic: str
    summary: str

    def place(self, study: Study) -> tuple[int, int]:
        """Return its row and column in a `(statistic, summary)` array."""
        if self.summary not in SUMMARIES:
            raise unknown_name(tr("summary"), self.summary, SUMMARIES)
        statistic = study.statistic(self.statistic)
        statistic.check_summary(self.summary)
        return study.statistics.index(statistic), SUMMARIES.index(self.summary)


@dataclass(frozen=True)
class Trial:
    procedure: Procedure
    statistics: Floats
    """`(statistic, summary)`"""
    scores: tuple[Score, ...]
    catch: float
    """As `median_catch` gives it."""

    @property
    def meets_all(self) -> bool:
        return all(score.verdict is Verdict.MET for score in self.scores)

    @property
    def misses_none(self) -> bool:
        return all(score.verdict is not Verdict.NOT_MET for score in self.scores)


def median_catch(study: Study, projection: Projection) -> float:
    """Return the median of the mean yearly catch, over the years that a procedure can decide."""
    years = (study.open_years[0], study.open_years[-1])
    catch = Statistic(name="catch", label="", quantity=quantities.CATCH, years=years)
    return float(quantiles(values_of([catch], projection, 0), projection.shares, [0.5])[0, 0])


def fresh_seed(seed: int) -> int:
    """Return a seed whose draws took no part in a choice that was made with `seed`."""
    return (seed + 1) % (MAX_SEED + 1)


class Bench:
    """Runs trials on the study's ticked models."""

    def __init__(self, study: Study, progress: Progress = unwatched) -> None:
        self.study, self._progress, self._runner = study, progress, Runner()

    def trial(
        self,
        procedure: Procedure,
        values: Mapping[str, float],
        seed: int | None = None,
        replicates: int | None = None,
    ) -> Trial:
        study, run, changed = self.study, self.study.run, procedure.with_values(values)
        projection = self._runner.project(
            study,
            run.selection,
            changed,
            replicates or run.replicates,
            run.seed if seed is None else seed,
            lambda _: self._progress(None),
        )
        found = measure(study, projection, lambda: self._progress(None), in_full=False)
        return Trial(changed, found.pooled, found.scores, median_catch(study, projection))
