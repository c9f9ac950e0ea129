"""Several procedures on one pool of operating models, with a cache for repeated questions."""

from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass
from functools import cached_property

from simcore.cache import BoundedCache
from simcore.performance.outcome import Outcome, assess
from simcore.projection.runner import Runner
from simcore.study.doubts import input_warnings
from simcore.study.management import Procedure, shown_name
from simcore.study.study import Study

OUTCOME_CACHE_BYTES = 64 * 1024**2


@dataclass(frozen=True)
class Evaluation:
    """Results with the very study that gave them, so that they can always be traced."""

    study: Study
    replicates: int
    """For each model. Fewer than the study asks for while a run is still firming up."""
    outcomes: Mapping[str, Outcome]
    """By procedure, for the study's `run` settings."""

    @property
    def complete(self) -> bool:
        return self.replicates == self.study.run.replicates

    @property
    def pool_name(self) -> str:
        selection = self.study.run.selection
        if model_set := self.study.set_matching(selection):
            return model_set.name
        return " + ".join([*selection.pooled, *filter(None, [selection.stress])])

    @cached_property
    def doubts(self) -> list[str]:
        """The warnings that are about the inputs."""
        return input_warnings(self.study, self.outcomes)

    @property
    def warnings(self) -> list[str]:
        return [
            f"{shown_name(name)}: {warning}"
            for name, outcome in self.outcomes.items()
            for warning in outcome.warnings
        ] + self.doubts


class Evaluator:
    """Evaluates a study's `run` settings, projecting only what it has not seen."""

    def __init__(self, workers: int | None = None) -> None:
        self._runner = Runner(workers)
        self._outcomes: BoundedCache[Outcome] = BoundedCache(OUTCOME_CACHE_BYTES)

    def _keys(self, study: Study, replicates: int) -> list[tuple[Procedure, Hashable]]:
        run = study.run
        pool = (*run.selection.pooled.items(), run.selection.stress)
        shared = (
            study.fingerprint(exclude={"procedures", "grids", "run"}),
            pool,
            replicates,
            run.seed,
        )
        return [
            (
                item,
                (
                    shared,
                    item.fingerprint(
                        exclude={
                            "name",
                            "description",
                            "colour",
                            "original",
                            "original_choices",
                            "copied_from",
                        }
                    ),
                ),
            )
            for item in study.procedures
            if item.name in run.procedures
        ]

    def work_left(self, study: Study, replicates: int) -> int:
        """Return how many replicates `evaluate` would have to project."""
        unseen = sum(self._outcomes.get(key) is None for _, key in self._keys(study, replicates))
        return unseen * len(study.run.selection.pooled) * replicates

    def evaluate(
        self,
        study: Study,
        replicates: int | None = None,
        on_batch: Callable[[int], None] = lambda _: None,
    ) -> Evaluation:
        """Evaluate the ticked procedures. `on_batch` is as for `Runner.project`."""
        run = study.run
        replicates = replicates or run.replicates
        outcomes = {}
        for procedure, key in self._keys(study, replicates):
            outcome = self._outcomes.get(key)
            if outcome is None:
                projection = self._runner.project(
                    study, run.selection, procedure, replicates, run.seed, on_batch
                )
                outcome = assess(study, projection, lambda: on_batch(0))
                del projection  # or two would be in memory during the next procedure
                self._outcomes.put(key, outcome, outcome.nbytes)
            outcomes[procedure.name] = outcome
        return Evaluation(study, replicates, outcomes)
