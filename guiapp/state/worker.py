"""Evaluates studies off the GUI thread."""

import logging
import time
from dataclasses import dataclass, field
from threading import Event

from PySide6.QtCore import QObject, Signal, Slot

from simcore.errors import InputError
from simcore.projection.runner import check_size
from simcore.statistics.evaluation import Evaluator
from simcore.study.study import Study

QUICK_WORK = 3_200_000
"""Replicates × years × ages × fleets that take too little time to need a preview."""
_PREVIEW_RATIO = 5
_SMALLEST_PREVIEW = 50
_LONGEST_DRAWING_SECONDS = 0.12
_COST_OF_FITTING = 1000
_PATIENCE_SECONDS = 1.0


@dataclass(frozen=True, eq=False)
class Request:
    study: Study
    stop: Event = field(default_factory=Event)
    superseded: Event = field(default_factory=Event)
    drawn: Event = field(default_factory=Event)
    """Set by the window when it has drawn the latest preview."""


class _Abandoned(Exception):
    pass


class Worker(QObject):
    progressed = Signal(float)
    evaluated = Signal(object, object)
    """The request and an `Evaluation`, once for each preview and once for the full run."""
    finished = Signal(object, str)
    """The request, and why it failed if it did."""

    def __init__(self) -> None:
        super().__init__()
        self._evaluator = Evaluator()

    @Slot(object)
    def work(self, request: Request) -> None:
        failure = ""
        try:
            self._evaluate(request)
        except _Abandoned:
            pass
        except InputError as error:
            failure = str(error)
        except Exception as error:
            logging.getLogger(__name__).exception("A projection failed")
            failure = f"{type(error).__name__}: {error}"
        self.finished.emit(request, failure)

    def _stages(self, study: Study) -> dict[int, int]:
        """Return the work for each number of replicates to show, from first preview to full run."""
        stages, replicates, model = {}, study.run.replicates, study.operating_models[0]
        effort = len(study.projected_years) * model.structure.rows * len(model.fleets)
        if any(study.procedure(name).fits_at_once for name in study.run.procedures):
            effort *= _COST_OF_FITTING
        while True:
            stages[replicates] = self._evaluator.work_left(study, replicates)
            if (
                effort * stages[replicates] <= QUICK_WORK
                or replicates < _SMALLEST_PREVIEW * _PREVIEW_RATIO
            ):
                return dict(reversed(stages.items()))
            replicates //= _PREVIEW_RATIO

    def _evaluate(self, request: Request) -> None:
        study = request.study
        check_size(study, study.run.selection, study.run.replicates)
        stages = self._stages(study)
        total, done, shown = sum(stages.values()), 0, False
        started = time.monotonic()

        def on_batch(replicates: int) -> None:
            nonlocal done
            # A superseded request still ends a quick first stage, or a drag would show nothing.
            is_late = shown or time.monotonic() > started + _PATIENCE_SECONDS
            if request.stop.is_set() or (is_late and request.superseded.is_set()):
                raise _Abandoned
            if replicates:
                done += replicates
                if done < total:  # the bar is about to be cleared, and painting it takes time
                    self.progressed.emit(done / total)

        for replicates in stages:
            if shown and not request.superseded.is_set():
                # Sharing the interpreter's lock would make the drawing several times slower.
                request.drawn.wait(_LONGEST_DRAWING_SECONDS)
                request.drawn.clear()
            on_batch(0)
            self.evaluated.emit(request, self._evaluator.evaluate(study, replicates, on_batch))
            shown = True
