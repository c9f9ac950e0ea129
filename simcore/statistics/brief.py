"""What can be said of a briefing's options: which leads, what each gives up, and where it fails."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from simcore.procedures.rules.constant import CONSTANT_CATCH, ZERO_CATCH
from simcore.progress import Progress
from simcore.statistics.evaluation import Evaluation, Evaluator
from simcore.statistics.key_figures import KeyFigure, KeyFigures
from simcore.statistics.objectives import Score, Verdict
from simcore.statistics.outcome import Outcome
from simcore.statistics.tables import percent_decimals
from simcore.study.base import MAX_NAME_LENGTH
from simcore.study.briefed import agreed_objectives, figures_of, risk_of, tests_of
from simcore.study.briefing import Role
from simcore.study.management import Procedure
from simcore.study.performance import Objective, Statistic
from simcore.study.study import Study

_NEGLIGIBLE = 0.025
"""A difference of less than this share is not worth a manager's attention, however sure it is."""


def takes_nothing(procedure: Procedure) -> bool:
    bare: dict[str, dict[str, float]] = {ZERO_CATCH.name: {}, CONSTANT_CATCH.name: {"catch": 0}}
    return procedure.parameters == bare.get(procedure.rule)


def without_fishing(study: Study, evaluator: Evaluator, progress: Progress) -> Outcome | None:
    """Return the yardstick for the risk, unless there is no risk or an option already is that."""
    if not risk_of(study) or any(takes_nothing(study.procedure(n)) for n in study.run.procedures):
        return None
    name = "0" * MAX_NAME_LENGTH
    alone = study.replace(
        procedures=[Procedure(name=name, rule=ZERO_CATCH.name, parameters={})],
        grids=(),
        run=study.run.replace(procedures=[name]),
    )
    return evaluator.evaluate(alone, on_batch=lambda _: progress(None)).outcomes[name]


def deciding_objectives(study: Study) -> list[Objective]:
    """Return those by which an option fails: the ones that must be met, or else all agreed."""
    agreed = agreed_objectives(study)
    return [each for each in agreed if each.standing == "required"] or agreed


def worst(scores: Sequence[Score]) -> Verdict:
    verdicts = {each.verdict for each in scores}
    order = (Verdict.NOT_MET, Verdict.TOO_CLOSE)
    return next((each for each in order if each in verdicts), Verdict.MET)


class Tested(NamedTuple):
    label: str
    evaluation: Evaluation


def under_tests(study: Study, evaluator: Evaluator, progress: Progress) -> list[Tested]:
    tests, found = tests_of(study), list[Tested]()
    for test in tests:
        progress(len(found) / len(tests))
        tried = study.replace(run=study.run.replace(selection=test.selection))
        found.append(Tested(test.label, evaluator.evaluate(tried, None, lambda _: progress(None))))
    return found


def _shows_as_higher(statistic: Statistic, high: KeyFigure, low: KeyFigure) -> bool:
    decimals, scale = statistic.decimals, 1
    if statistic.is_share:
        decimals, scale = percent_decimals(decimals), 100
    upper, lower = (round(scale * each.figure.value, decimals) for each in (high, low))
    return upper - lower > _NEGLIGIBLE * abs(upper) and high.surely_exceeds(low)


class Contrast(NamedTuple):
    """One option against another."""

    gains: list[Role]
    losses: list[Role]
    level: list[Role]
    poor_future: int
    """1 or -1 if the stock of a poor future is a further gain or loss."""


@dataclass(frozen=True)
class Brief:
    evaluation: Evaluation
    no_fishing: Outcome | None = None
    tests: Sequence[Tested] | None = None
    """None until they have been run."""

    @property
    def study(self) -> Study:
        return self.evaluation.study

    @property
    def options(self) -> list[str]:
        return list(self.evaluation.outcomes)

    @cached_property
    def figures(self) -> Mapping[Role, Statistic]:
        return figures_of(self.study)

    def key_figures(self, option: str) -> KeyFigures:
        figures = self.evaluation.outcomes[option].key_figures
        assert figures is not None
        return figures

    def reading(self, option: str, role: Role) -> KeyFigure:
        return self.key_figures(option).readings[role]

    def beats(self, one: str, other: str, role: Role) -> bool:
        """Only by more than the Monte Carlo error, and by enough to matter."""
        high, low = (self.reading(each, role) for each in (one, other))
        if role in ("risk", "stability"):
            high, low = low, high
        return _shows_as_higher(self.figures[role], high, low)

    def _far_safer(self, one: str, other: str) -> bool:
        high, low = (self.key_figures(each).poor_stock for each in (one, other))
        return low.figure.value < high.figure.value / 2 and high.surely_exceeds(low)

    def fragile(self) -> list[str]:
        """Return the options whose poor future has under half the stock of another that fishes."""
        fishing = list(filter(self.fishes, self.options))
        return [each for each in fishing if any(self._far_safer(o, each) for o in fishing)]

    def under_tests(self, option: str) -> list[Verdict]:
        deciding = deciding_objectives(self.study)
        scores = (test.evaluation.outcomes[option].scores for test in self.tests or ())
        return [worst([one for one in each if one.objective in deciding]) for each in scores]

    def _in_a_poor_future(self, option: str, against: str) -> int:
        """Return 1 or -1 for a larger or smaller stock, if the typical futures do not tell that."""
        for sign, (one, other) in ((1, (option, against)), (-1, (against, option))):
            high, low = (self.key_figures(each).poor_stock for each in (one, other))
            is_news = self._far_safer(one, other) or not self.beats(one, other, "stock")
            if is_news and _shows_as_higher(self.figures["stock"], high, low):
                return sign
        return 0

    def fishes(self, option: str) -> bool:
        return not takes_nothing(self.study.procedure(option))

    def has(self, option: str, role: Role) -> bool:
        """A closed fishery has no catch to be steady."""
        return role != "stability" or self.fishes(option)

    def leaders(self, role: Role, among: Sequence[str] | None = None) -> list[str]:
        """Return the options that no other beats."""
        options = [each for each in among or self.options if self.has(each, role)]
        return [each for each in options if not any(self.beats(o, each, role) for o in options)]

    def verdict(self, option: str) -> Verdict:
        """On the objectives that must be met."""
        scores = self.evaluation.outcomes[option].scores
        return worst([each for each in scores if each.objective.standing == "required"])

    def contrast(self, option: str, against: str) -> Contrast:
        roles = [role for role in self.figures if self.has(option, role) & self.has(against, role)]
        gains = [role for role in roles if self.beats(option, against, role)]
        losses = [role for role in roles if self.beats(against, option, role)]
        level = [each for each in roles if each not in gains + losses]
        return Contrast(gains, losses, level, self._in_a_poor_future(option, against))


def briefed(evaluation: Evaluation, evaluator: Evaluator, progress: Progress) -> Brief:
    """Add no fishing and the tests to the results of the options, with as many replicates."""
    study = evaluation.study
    study = study.replace(run=study.run.replace(replicates=evaluation.replicates))
    yardstick = without_fishing(study, evaluator, progress)
    return Brief(evaluation, yardstick, under_tests(study, evaluator, progress))
