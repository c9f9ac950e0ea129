"""What an update changed: the stock, the reference points and the verdicts."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from simcore.advice.exceptional import DataCheck
from simcore.advice.report import Statement, amount
from simcore.arrays import Floats
from simcore.language import number, tr
from simcore.progress import Progress, unwatched
from simcore.projection.history import run_history
from simcore.projection.points import agreed_value
from simcore.projection.runner import Runner
from simcore.statistics.evaluation import Evaluator
from simcore.statistics.objectives import Verdict
from simcore.statistics.summaries import summarise
from simcore.study import quantities
from simcore.study.labels import basis_label
from simcore.study.management import shown_name
from simcore.study.study import Study
from simcore.study.table import Table
from simcore.updating.matching import ASSUMED_INDEX, compared, typical_ratio

INTERVAL = 95
_OF_THE_STOCK = (quantities.SPAWNING_BIOMASS, quantities.FBAR, quantities.RECRUITMENT)
_Verdicts = Mapping[tuple[str, str], Verdict]


def _series(study: Study) -> dict[str, Floats]:
    """The base model's past, and the indices, in all of the study's years."""
    past = run_history(study, study.base_model, {}).series
    ahead = np.full(len(study.projected_years), np.nan)
    return {name: np.r_[past[name][:, 0], ahead] for name in _OF_THE_STOCK} | {
        each.name: study.observations.series(each.name, study.years)
        for each in study.indices
        if each.name != ASSUMED_INDEX
    }


def _table(study: Study) -> Table:
    series = _series(study)
    return Table("series", study.years, series, np.column_stack(list(series.values())))


def _given_the_catches(old: Study, new: Study) -> Study:
    """With the real catches, the old projection of the new years rests on no procedure."""
    table, since = old.observations, range(old.projection[0], new.projection[0])
    years = sorted({*table.years, *since})
    columns = {name: table.series(name, years) for name in table.columns}
    real = new.observations.series(quantities.CATCH, years)
    given = np.isin(years, since) & np.isnan(columns[quantities.CATCH])
    columns[quantities.CATCH][given] = real[given]
    values = np.column_stack(list(columns.values()))
    return old.replace(observations=Table(table.name, years, columns, values))


def _checks(
    old: Study, new: Study, before: Table, after: Table, progress: Progress
) -> list[DataCheck]:
    run, years = old.run, old.projected_years
    procedure = old.procedure((*run.procedures, old.procedures[0].name)[0])
    projection = Runner().project(
        _given_the_catches(old, new),
        old.selection(old.reference_set),
        procedure,
        run.replicates,
        run.seed,
        lambda _: progress(None),
    )
    checks = []
    for name in before.columns:
        summaries = summarise(projection.during(name, old.projection), projection.shares)
        observed = np.where(np.isnan(before.series(name, years)), after.series(name, years), np.nan)
        checks.append(DataCheck(name, 1, years, summaries, observed))
    return checks


def _verdicts(study: Study, progress: Progress) -> _Verdicts:
    """Judge the ticked procedures on the reference set."""
    if not study.objectives:
        return {}
    run = study.run.replace(selection=study.selection(study.reference_set))
    found = Evaluator().evaluate(study.replace(run=run), on_batch=lambda _: progress(None))
    return {
        (name, score.objective.name): score.verdict
        for name, outcome in found.outcomes.items()
        for score in outcome.scores
    }


def _moved(old: float, new: float) -> str:
    if amount(old) == amount(new):
        return tr("{}, as before").format(amount(new))
    text = tr("from {} to {}").format(amount(old), amount(new))
    return f"{text} ({tr('{}%').format(number(100 * (new / old - 1), '+.1f'))})" if old else text


@dataclass(frozen=True)
class Changes:
    old: Study
    new: Study
    before: Table
    after: Table
    """The base model's SSB, F and recruits, and the indices. Both are on the old indices' scale."""
    checks: list[DataCheck]
    """The new years against the old reference set's projection."""
    verdicts: tuple[_Verdicts, _Verdicts]

    def _stock(self) -> Iterator[Statement]:
        then, now = self.old.past_years[-1], self.new.past_years[-1]
        for name in _OF_THE_STOCK:
            was, (revised, latest) = (
                self.before.series(name, [then])[0],
                self.after.series(name, [then, now]),
            )
            text = tr("{}: {}").format(then, _moved(was, revised))
            text += ". " + tr("{}: {}").format(now, amount(latest)) if now > then else ""
            yield self.new.quantity(name).title, text

    def _points(self) -> Iterator[Statement]:
        for point in self.new.reference_points:
            text = _moved(*(agreed_value(each, point.name) for each in (self.old, self.new)))
            derived = self.new.root_of(point.name).basis
            yield (
                point.name,
                tr("{}; derived as {}").format(text, basis_label(point.definition))
                if derived
                else text,
            )

    def _verdicts(self) -> Iterator[Statement]:
        before, after = self.verdicts
        labels = {each.name: tr(each.label) or each.name for each in self.new.objectives}
        changed = [key for key in after if before[key] is not after[key]]
        for key in changed:
            text = tr("was {}, and is now {}").format(tr(before[key].value), tr(after[key].value))
            yield f"{shown_name(key[0])}, {labels[key[1]]}", text
        if after:
            yield tr("Unchanged"), tr("{} of {}").format(len(after) - len(changed), len(after))

    def _observations(self) -> Iterator[Statement]:
        for flag in (flag for check in self.checks for flag in check.flags(INTERVAL)):
            text = tr("{} is OUTSIDE {} to {}") if flag.outside else tr("{} is within {} to {}")
            yield (
                tr("{} in {}").format(self.old.quantity(flag.quantity).label, flag.year),
                text.format(*map(amount, (flag.observed, flag.lower, flag.upper))),
            )

    @property
    def sections(self) -> dict[str, list[Statement]]:
        found = {
            tr("The stock"): self._stock(),
            tr("Against the old {}% intervals").format(INTERVAL): self._observations(),
            tr("Reference points"): self._points(),
            tr("Verdicts on the reference set"): self._verdicts(),
        }
        return {title: lines for title, each in found.items() if (lines := list(each))}


def changes_between(old: Study, new: Study, progress: Progress = unwatched) -> Changes:
    before, after = _table(old), _table(new)
    scales = [
        1 if name in _OF_THE_STOCK else typical_ratio(compared(before, after, name))
        for name in after.columns
    ]
    after = Table(after.name, after.years, after.columns, after.values / scales)
    checks = _checks(old, new, before, after, progress)
    return Changes(
        old, new, before, after, checks, (_verdicts(old, progress), _verdicts(new, progress))
    )
