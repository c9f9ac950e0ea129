"""Several procedures on one pool of operating models, with a cache for repeated questions."""

from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from simcore.cache import BoundedCache
from simcore.language import tr
from simcore.projection.fishery import Trouble
from simcore.projection.runner import Runner
from simcore.statistics.assessment_record import assessment_record
from simcore.statistics.draft import DRAFT_BYTES, Draft, size_of
from simcore.statistics.outcome import Outcome, assess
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
    def has_draft(self) -> bool:
        return any(isinstance(each, Draft) for each in self.outcomes.values())

    @property
    def pool_name(self) -> str:
        selection = self.study.run.selection
        if model_set := self.study.set_matching(selection):
            return model_set.name
        return " + ".join([*selection.pooled, *filter(None, [selection.stress])])

    @property
    def pool_title(self) -> str:
        """The name, after the words that it stands for."""
        model_set = self.study.set_matching(self.study.run.selection)
        words = tr(model_set.label) if model_set else ""
        return (
            f"{words} ({self.pool_name})" if words not in ("", self.pool_name) else self.pool_name
        )

    @cached_property
    def doubts(self) -> list[str]:
        """The warnings that are about the inputs."""
        return input_warnings(self.study, self.outcomes)

    @property
    def shortfalls(self) -> list[str]:
        """The warnings that tell how a procedure fared, and point to no fault in the study."""
        return [
            f"{shown_name(name)}: {outcome.trouble_text(Trouble.CATCH_SHORT)}"
            for name, outcome in self.outcomes.items()
            if Trouble.CATCH_SHORT in outcome.troubles
        ]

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
        self._drafts: BoundedCache[Outcome] = BoundedCache(2 * DRAFT_BYTES)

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

    def _seen(self, key: Hashable) -> Outcome | None:
        return self._outcomes.get(key) or self._drafts.get(key)

    def work_left(self, study: Study, replicates: int) -> int:
        """Return how many replicates `evaluate` would have to project."""
        unseen = sum(self._seen(key) is None for _, key in self._keys(study, replicates))
        return unseen * len(study.run.selection.pooled) * replicates

    def evaluate(
        self,
        study: Study,
        replicates: int | None = None,
        on_batch: Callable[[int], None] = lambda _: None,
        *,
        draft: bool = False,
    ) -> Evaluation:
        """Evaluate the ticked procedures. `on_batch` is as for `Runner.project`.

        With `draft`, if all but one are known and its projection is small, that one is a `Draft`.
        """
        replicates = replicates or study.run.replicates
        keys, outcomes = self._keys(study, replicates), {}
        may_draft = draft and sum(self._outcomes.get(key) is None for _, key in keys) == 1
        for procedure, key in keys:
            outcome = self._seen(key) or self._project(
                study, procedure, replicates, on_batch, may_draft
            )
            if not may_draft:
                outcome = outcome.finished(lambda: on_batch(0))
            cache = self._drafts if isinstance(outcome, Draft) else self._outcomes
            cache.put(key, outcome, outcome.nbytes)
            outcomes[procedure.name] = outcome
        if not draft:
            self._drafts.clear()
        return Evaluation(study, replicates, outcomes)

    def _project(
        self,
        study: Study,
        procedure: Procedure,
        replicates: int,
        on_batch: Callable[[int], None],
        may_draft: bool,
    ) -> Outcome:
        run = study.run
        projection = self._runner.project(
            study, run.selection, procedure, replicates, run.seed, on_batch
        )
        record = assessment_record(study, procedure, projection)
        if may_draft and size_of(projection) <= DRAFT_BYTES:
            return Draft(study, projection, record)
        return replace(assess(study, projection, lambda: on_batch(0)), assessment=record)
