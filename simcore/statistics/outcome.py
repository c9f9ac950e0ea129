"""All that is kept of one procedure's projection. It is small, however many replicates ran."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from itertools import compress
from typing import Any

import numpy as np

from simcore.arrays import Floats
from simcore.language import QT_TR_NOOP, tr
from simcore.procedures.indicators import Fallback
from simcore.projection.fishery import Trouble
from simcore.projection.result import MSY_AT_BOUND, Projection, bound_key
from simcore.statistics.assessment_record import AssessmentRecord
from simcore.statistics.envelopes import Envelope, Scale, envelopes, worm_replicates
from simcore.statistics.intervals import Interval
from simcore.statistics.key_figures import KeyFigures, key_figures
from simcore.statistics.measuring import measure
from simcore.statistics.objectives import Score
from simcore.statistics.point_lines import PointLine, point_lines
from simcore.study.study import Study

FALLBACK_WORDING = {
    Fallback.SOME_MISSING: QT_TR_NOOP("had some data missing, and used the rest"),
    Fallback.ZERO_INDEX: QT_TR_NOOP("met an index of zero, which made the indicator zero"),
    Fallback.ALL_MISSING: QT_TR_NOOP("had no data to use or gave no number, and kept the last TAC"),
    Fallback.FIT_FAILED: QT_TR_NOOP("had a model fit that failed, and kept the last TAC"),
    Fallback.TARGET_MISSED: QT_TR_NOOP(
        "could not reach the target, and took the catch at the highest harvest allowed"
    ),
}
_TROUBLE_WORDING = {
    Trouble.CATCH_SHORT: QT_TR_NOOP(
        "in {:,} of {:,} futures, the stock could not supply the whole catch in some year"
    ),
    Trouble.UNSETTLED: QT_TR_NOOP(
        "in {:,} of {:,} futures, some year's catch and its recruits of age 0 do not quite agree"
    ),
}


@dataclass(frozen=True)
class Outcome:
    statistics: Floats
    """`(statistic, summary)` for the pool."""
    statistics_by_model: Mapping[str, Floats]
    scores: tuple[Score, ...]
    errors: Mapping[str, Interval]
    """By statistic, the Monte Carlo interval of each risk and pooled statistic, for the pool."""
    key_figures: KeyFigures | None
    """Only with the relative scales."""
    worms: tuple[tuple[str, int], ...]
    """The model and replicate of each worm."""
    envelopes: Mapping[Scale, Envelope]
    point_lines: Mapping[Scale, tuple[PointLine, ...]]
    decisions: int
    fallbacks: Mapping[Fallback, int]
    """How many of the decisions took each fallback that occurred."""
    futures: int
    troubles: Mapping[Trouble, int]
    """How many of the futures met each trouble that occurred."""
    points_at_bound: tuple[str, ...]
    """The reference points that, in some model, lie at the highest harvest allowed."""
    msy_at_bound: tuple[str, ...]
    """The models in which some replicate's yield was still rising at the highest harvest."""
    assessment: AssessmentRecord | None = None
    """For the window, if the estimator fits a model."""

    def finished(self, checkpoint: Callable[[], None] = lambda: None) -> "Outcome":
        """Return it with every part worked out, which only a `Draft` has not."""
        return self

    @property
    def nbytes(self) -> int:
        plotted = sum(item.summaries.nbytes + item.worms.nbytes for item in self.envelopes.values())
        return plotted + self.statistics.nbytes * (1 + len(self.statistics_by_model))

    def trouble_text(self, kind: Trouble) -> str:
        return tr(_TROUBLE_WORDING[kind]).format(self.troubles[kind], self.futures)

    @property
    def warnings(self) -> list[str]:
        bound = tr("MSY is at the highest harvest allowed in {}").format(
            ", ".join(self.msy_at_bound)
        )
        fallbacks = [
            tr("{:,} of {:,} decisions {}").format(
                count, self.decisions, tr(FALLBACK_WORDING[kind])
            )
            for kind, count in self.fallbacks.items()
        ]
        troubles = list(map(self.trouble_text, self.troubles))
        points = [
            tr("{} would lie beyond the highest harvest allowed, and is given at that").format(name)
            for name in self.points_at_bound
        ]
        return [bound] * bool(self.msy_at_bound) + fallbacks + points + troubles


def scales_of(study: Study, relative: bool) -> list[Scale]:
    references = study.display.references if relative else ()
    return [
        (quantity.name, reference)
        for quantity in study.quantities
        for reference in (None, *(references if quantity.is_biomass else ()))
    ]


def tallies(study: Study, projection: Projection) -> dict[str, Any]:
    """Return the fields of an `Outcome` that are only counted or looked up."""
    decided = projection.fallbacks
    at_bound = projection.msy.get(MSY_AT_BOUND, np.zeros((len(projection.models), 1))).any(axis=1)
    counts = {fallback: int(np.count_nonzero(decided == fallback)) for fallback in FALLBACK_WORDING}
    return {
        "worms": tuple(
            (projection.models[model], int(replicate))
            for model, replicate in zip(
                *worm_replicates(projection, study.display.worms), strict=True
            )
        ),
        "decisions": projection.decision_years * decided[0].size,
        "futures": decided[0].size,
        "troubles": {
            trouble: count
            for trouble in _TROUBLE_WORDING
            if (count := int(np.any(projection.troubles == trouble, axis=0).sum()))
        },
        "points_at_bound": tuple(
            name
            for name, root in projection.points.items()
            if name in projection.points_at_bound
            or (root.basis and np.any(projection.msy.get(bound_key(root.basis), 0)))
        ),
        "msy_at_bound": tuple(compress(projection.models, np.ravel(at_bound))),
        "fallbacks": {fallback: count for fallback, count in counts.items() if count},
    }


def assess(
    study: Study,
    projection: Projection,
    checkpoint: Callable[[], None] = lambda: None,
    *,
    relative: bool = True,
) -> Outcome:
    """Summarise a projection; with `relative`, also as the plots and the briefing show it.

    `checkpoint` is called between steps, and may raise to stop.
    """
    scales = scales_of(study, relative)
    pooled, scores, by_model, errors = measure(study, projection, checkpoint, in_full=True)
    drawn = envelopes(projection, scales, study.display.worms, checkpoint)
    return Outcome(
        statistics=pooled,
        statistics_by_model=dict(zip(projection.models, by_model, strict=True)),
        scores=scores,
        errors=errors,
        key_figures=key_figures(study, projection, scores, drawn) if relative else None,
        envelopes=drawn,
        point_lines=point_lines(study, projection, scales),
        **tallies(study, projection),
    )
