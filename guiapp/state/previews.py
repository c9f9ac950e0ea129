"""Evaluating a study in stages, so that a long run soon shows something."""

from guiapp.state.task import Request
from simcore.projection.runner import check_size
from simcore.statistics.evaluation import Evaluation, Evaluator
from simcore.study.study import Study

QUICK_WORK = 3_200_000
"""Replicates × years × ages × fleets that take too little time to need a preview."""
_PREVIEW_RATIO = 5
_SMALLEST_PREVIEW = 50
_COST_OF_FITTING = 1000


def _stages(study: Study, evaluator: Evaluator) -> dict[int, int]:
    """Return the work for each number of replicates to show, from first preview to full run."""
    stages, replicates, model = {}, study.run.replicates, study.operating_models[0]
    effort = len(study.projected_years) * model.structure.rows * len(model.fleets)
    if any(study.procedure(name).fits_at_once for name in study.run.procedures):
        effort *= _COST_OF_FITTING
    while True:
        stages[replicates] = evaluator.work_left(study, replicates)
        is_quick = effort * stages[replicates] <= QUICK_WORK
        if is_quick or replicates < _SMALLEST_PREVIEW * _PREVIEW_RATIO:
            return dict(reversed(stages.items()))
        replicates //= _PREVIEW_RATIO


def evaluate_with_previews(
    study: Study, evaluator: Evaluator, draft: bool, request: Request
) -> Evaluation:
    check_size(study, study.run.selection, study.run.replicates)
    stages = _stages(study, evaluator)
    total, done = sum(stages.values()), 0

    def on_batch(replicates: int) -> None:
        nonlocal done
        done += replicates
        # At the end the bar is about to be cleared, and painting it takes time.
        request(done / total if replicates and done < total else None)

    *previews, whole = stages
    for replicates in previews:
        request.preview(evaluator.evaluate(study, replicates, on_batch, draft=draft))
    return evaluator.evaluate(study, whole, on_batch, draft=draft)
