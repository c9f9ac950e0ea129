"""All that is kept of one procedure's projection. It is small, however many replicates ran."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np

from simcore.arrays import Floats
from simcore.performance.envelopes import Envelope, envelope
from simcore.performance.objectives import Score, score
from simcore.performance.statistics import statistic_values
from simcore.performance.summaries import summarise
from simcore.procedures.indicators import Fallback
from simcore.projection.result import Projection
from simcore.study.base import Span
from simcore.study.study import Study

FALLBACK_WORDING = {
    Fallback.SOME_MISSING: "had some index values missing, and averaged the rest",
    Fallback.ZERO_INDEX: "met an index of zero, which made the indicator zero",
    Fallback.ALL_MISSING: "had no index value to use, and kept the last TAC",
}


@dataclass(frozen=True)
class Outcome:
    statistics: Floats
    """`(statistic, summary)` for the pool."""
    statistics_by_model: Mapping[str, Floats]
    scores: tuple[Score, ...]
    envelopes: Mapping[tuple[str, Span | None], Envelope]
    """By quantity and reference period; None is the absolute scale."""
    decisions: int
    fallbacks: Mapping[Fallback, int]
    """How many of the decisions took each fallback that occurred."""

    @property
    def nbytes(self) -> int:
        plotted = sum(item.summaries.nbytes + item.worms.nbytes for item in self.envelopes.values())
        return plotted + self.statistics.nbytes * (1 + len(self.statistics_by_model))

    @property
    def warnings(self) -> list[str]:
        return [
            f"{count:,} of {self.decisions:,} decisions {FALLBACK_WORDING[fallback]}"
            for fallback, count in self.fallbacks.items()
        ]


def assess(
    study: Study, projection: Projection, checkpoint: Callable[[], None] = lambda: None
) -> Outcome:
    """Summarise a projection. `checkpoint` is called between steps, and may raise to stop."""
    envelopes = {}
    for quantity in study.quantities:
        for reference in (None, *(study.display.references if quantity.is_biomass else ())):
            checkpoint()
            envelopes[quantity.name, reference] = envelope(projection, quantity.name, reference)
    values = statistic_values(study, projection)
    rows = {statistic.name: row for row, statistic in enumerate(study.statistics)}
    decided = projection.decisions.fallback[len(study.management.fixed_tacs) :]
    counts = {fallback: int(np.count_nonzero(decided == fallback)) for fallback in FALLBACK_WORDING}
    return Outcome(
        statistics=summarise(values, projection.shares),
        statistics_by_model={
            name: summarise(values[:, position : position + 1], np.ones(1))
            for position, name in enumerate(projection.models)
        },
        scores=tuple(
            score(objective, values[rows[objective.statistic]], projection.shares)
            for objective in study.objectives
        ),
        envelopes=envelopes,
        decisions=decided.size,
        fallbacks={fallback: count for fallback, count in counts.items() if count},
    )
