"""The slow part of a report, which needs no Qt: the tests of robustness and the models' checks."""

from collections.abc import Mapping
from dataclasses import dataclass

from simcore.arrays import Floats
from simcore.diagnostics import point_views, stock_views
from simcore.diagnostics.findings import Finding, findings_in
from simcore.diagnostics.first_projection import first_projection
from simcore.errors import InputError
from simcore.performance.brief import Brief, briefed, without_fishing
from simcore.performance.evaluation import Evaluation, Evaluator
from simcore.performance.trials import Progress, unwatched
from simcore.study.operating_model import OperatingModel
from simcore.study.study import Study


@dataclass(frozen=True)
class Fit:
    model: OperatingModel
    history: point_views.HistoryView
    recruitment: stock_views.RecruitmentView
    surveys: Mapping[str, tuple[Floats, Floats]]
    vpa: stock_views.VpaView | None


@dataclass(frozen=True)
class Material:
    study: Study
    """As it is saved, for its hash."""
    briefs: Mapping[str, Brief]
    """By the name that `mse run --om` has for each pool. Only the first has tests."""
    fit: Fit | None
    """Of the first pool's weightiest model that has a history."""
    findings: Mapping[str, list[Finding]]
    """By model, for all that are pooled and have a history."""

    @property
    def lead(self) -> Brief:
        return next(iter(self.briefs.values()))

    @property
    def evaluations(self) -> dict[str, Evaluation]:
        return {name: brief.evaluation for name, brief in self.briefs.items()}


def _between(progress: Progress, start: float, end: float) -> Progress:
    return lambda share: progress(None if share is None else start + share * (end - start))


def _vpa(model: OperatingModel, progress: Progress) -> stock_views.VpaView | None:
    try:
        return stock_views.vpa_view(model, progress)
    except InputError:  # edits have left a VPA that cannot be fitted, which the appendix says
        return None


def gather(
    study: Study,
    evaluations: Mapping[str, Evaluation],
    progress: Progress = unwatched,
    known: Brief | None = None,
) -> Material:
    """`known` saves running the tests again, if it has them for the first of these results."""
    evaluator, briefs = Evaluator(), dict[str, Brief]()
    for name, each in evaluations.items():
        if briefs:
            briefs[name] = Brief(each, without_fishing(each.study, evaluator, progress))
        elif known and known.evaluation is each and known.tests is not None:
            briefs[name] = known
        else:
            briefs[name] = briefed(each, evaluator, _between(progress, 0, 0.7))
    pools = [each.study.run.selection.pooled for each in evaluations.values()]
    names = dict.fromkeys(
        n for pool in pools for n in sorted(pool, key=pool.__getitem__, reverse=True)
    )
    models = [each for each in map(study.operating_model, names) if each.has_history]
    seeded, fit, findings = next(iter(evaluations.values())).study, None, {}
    for place, model in enumerate(models):
        progress(0.7 + 0.3 * place / len(models))
        vpa = _vpa(model, lambda _: progress(None))
        look = first_projection(seeded, model, vpa, lambda _: progress(None))
        findings[model.name] = list(findings_in(look))
        fit = fit or Fit(
            model,
            point_views.history_view(seeded, model),
            stock_views.recruitment_view(seeded, model),
            stock_views.survey_fits(seeded, model),
            vpa,
        )
    return Material(study, briefs, fit, findings)
