"""An outcome for one step of a drag, which summarises only what is looked at."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace

from simcore.projection.result import Projection
from simcore.statistics.assessment_record import AssessmentRecord
from simcore.statistics.envelopes import Envelope, Scale, envelopes
from simcore.statistics.key_figures import key_figures
from simcore.statistics.measuring import measure, scores_of
from simcore.statistics.outcome import Outcome, assess, scales_of, tallies
from simcore.statistics.point_lines import point_lines
from simcore.study.study import Study

DRAFT_BYTES = 16 * 1024**2
"""Up to this size of projection, a part takes little enough time for the window's own thread."""


def size_of(projection: Projection) -> int:
    series = (*projection.past.values(), *projection.projected.values())
    return sum(each.nbytes for each in series)


class _Envelopes(Mapping[Scale, Envelope]):
    def __init__(self, study: Study, projection: Projection) -> None:
        self._projection, self._worms = projection, study.display.worms
        self._drawn: dict[Scale, Envelope | None] = dict.fromkeys(scales_of(study, True))

    def __getitem__(self, scale: Scale) -> Envelope:
        drawn = self._drawn[scale] or envelopes(self._projection, [scale], self._worms)[scale]
        self._drawn[scale] = drawn
        return drawn

    def __iter__(self) -> Iterator[Scale]:
        return iter(self._drawn)

    def __len__(self) -> int:
        return len(self._drawn)


class Draft(Outcome):
    """It keeps its projection, and works out each part on first use, just as `assess` would."""

    _study: Study
    _projection: Projection

    def __init__(
        self, study: Study, projection: Projection, assessment: AssessmentRecord | None
    ) -> None:
        vars(self).update(
            tallies(study, projection),
            scores=scores_of(study, projection),
            envelopes=_Envelopes(study, projection),
            assessment=assessment,
            _study=study,
            _projection=projection,
        )

    def __getattr__(self, name: str) -> object:
        """Python comes here only for a part that is not there yet."""
        parts = vars(self)
        if name == "point_lines":
            parts[name] = point_lines(self._study, self._projection, list(self.envelopes))
        elif name == "key_figures":
            parts[name] = key_figures(self._study, self._projection, self.scores, self.envelopes)
        elif name in ("statistics", "statistics_by_model", "errors"):
            found = measure(self._study, self._projection, lambda: None, in_full=True)
            by_model = dict(zip(self._projection.models, found.by_model, strict=True))
            parts.update(statistics=found.pooled, statistics_by_model=by_model, errors=found.errors)
        else:
            raise AttributeError(name)
        return parts[name]

    def finished(self, checkpoint: Callable[[], None] = lambda: None) -> Outcome:
        whole = assess(self._study, self._projection, checkpoint)
        return replace(whole, assessment=self.assessment)

    @property
    def nbytes(self) -> int:
        return size_of(self._projection)
