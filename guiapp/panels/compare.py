"""The Compare tab."""

from collections.abc import Callable
from enum import Enum
from typing import Any

from PySide6.QtCore import Slot
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QPushButton

from guiapp.figures import intervals, kobe, overlays, sensitivity, shaded
from guiapp.figures.parts import objective_title
from guiapp.models.document import Document
from guiapp.models.results import Results
from guiapp.panels.figure_panel import FigurePanel
from guiapp.plots.figure import Figure
from guiapp.widgets.choices import Choice
from guiapp.widgets.text import menu_text
from simcore.editing.robustness import obstacle, with_usual_tests
from simcore.language import QT_TR_NOOP, tr
from simcore.performance import comparison
from simcore.performance.evaluation import Evaluation, Evaluator
from simcore.performance.sensitivity import Ranking, rankings
from simcore.performance.trials import Progress
from simcore.study.management import Procedure, shown_name
from simcore.study.performance import Statistic
from simcore.study.study import Study
from simcore.variants.breaking import breaking_point, far_ends
from simcore.variants.named_tests import TESTS, NamedTest

_SHOWN_AT_FIRST = 6
_RANKS = object()
_NO_SPREAD = QT_TR_NOOP(
    "A statistic that is one figure for all of the futures, such as risk 3, has no histogram."
)

_FURTHER_RUN = QT_TR_NOOP("This view needs a further run. If you stop it, choose the view again.")


class View(Enum):
    BY_PROCEDURE = QT_TR_NOOP("Intervals by procedure")
    BY_MODEL = QT_TR_NOOP("Intervals by operating model")
    OVERLAYS = QT_TR_NOOP("Trajectories by procedure")
    MODEL_OVERLAYS = QT_TR_NOOP("Trajectories by operating model")
    ROBUSTNESS = QT_TR_NOOP("Robustness grid")
    RANKED = QT_TR_NOOP("What matters most")
    BREAK_EVEN = QT_TR_NOOP("Break-even")
    TABLE = QT_TR_NOOP("Shaded table")
    KOBE = QT_TR_NOOP("Kobe plot")
    KOBE_CHANCES = QT_TR_NOOP("Kobe probabilities")
    SPIDER = QT_TR_NOOP("Spider plot")
    DISTRIBUTIONS = QT_TR_NOOP("Distributions")


_WITH_INTERVAL = (View.BY_PROCEDURE, View.BY_MODEL, View.OVERLAYS, View.MODEL_OVERLAYS)
_WITH_STATISTICS = (View.BY_PROCEDURE, View.BY_MODEL, View.TABLE, View.SPIDER, View.DISTRIBUTIONS)
_OF_A_BASE = (View.RANKED, View.BREAK_EVEN)
_WITH_OBJECTIVE = (View.ROBUSTNESS, *_OF_A_BASE)
_Work = Callable[..., object]
"""Takes the study, any further arguments, and then a `Progress`."""
_Question = tuple[_Work, Study, tuple[object, ...]]


def _direction(test: NamedTest, end: float) -> str:
    arrow = "↑ " if end > test.neutral else "↓ "
    return arrow * (len(far_ends(test)) > 1) + tr(test.label)


def _varied(study: Study) -> list[str]:
    """Name a few statistics of different kinds, those with objectives first."""
    kinds: dict[object, str] = {}
    for each in (*(study.statistic(one.statistic) for one in study.objectives), *study.statistics):
        one_year = each.years[0] == each.years[1]
        kind = (each.quantity, each.conditions, each.change, each.order, each.reducer, one_year)
        kinds.setdefault(kind, each.name)
    return list(kinds.values())[:_SHOWN_AT_FIRST]


def _rankings(
    study: Study, base: str, models: list[str], procedure: Procedure, progress: Progress
) -> tuple[Study, list[Ranking]]:
    """With no `models`, rank the usual tests, in a copy of the study."""
    if not models:
        study = with_usual_tests(study, base)
        models = [each.name for each in study.operating_models if each.name != base]
    return study, rankings(study, base, models, procedure, progress)


class CompareView(FigurePanel):
    def __init__(self, document: Document, results: Results) -> None:
        super().__init__(document, results)
        self._evaluator = Evaluator()
        self._extras: dict[_Work, tuple[_Question, Any]] = {}
        self._asked: _Question | None = None
        self._sort_by: str | None = None
        self.statistic_actions: dict[str, QAction] = {}
        self._offered: tuple[Statistic, ...] = ()

        self.kind = Choice(tr("What to show"))
        self.kind.offer([(tr(view.value), view) for view in View])
        self._menu, self._statistics_button = QMenu(self), QPushButton(tr("Statistics"))
        self._statistics_button.setMenu(self._menu)
        self.interval = self._interval_choice(90)
        self.objective = Choice(tr("Which objective"), characters=12)
        self.base = Choice(tr("The model to start from"), characters=5)
        self.test = Choice(tr("Which test, and which way"), characters=16)
        self._tests_for: tuple[object, ...] = ()
        self.cells = Choice(tr("What the cells give"), characters=18)
        self._lay_out(
            [
                self.kind,
                self._statistics_button,
                self.interval,
                self.base,
                self.test,
                self.objective,
                self.cells,
            ]
        )

        for choice in (self.base, self.test, self.objective, self.cells):
            choice.hide()
            choice.activated.connect(self._on_kind)
        self._menu.triggered.connect(self.restyle)
        self.kind.activated.connect(self._on_kind)
        self.view.pointer.pressed.connect(self._sort)
        document.procedure_selected.connect(self.restyle)
        self.task.succeeded.connect(self._keep)

    def show_view(self, view: View) -> None:
        self.kind.choose(view)
        self._on_kind()

    def _offer_bases(self, study: Study) -> None:
        first = study.base_model.name
        names = dict.fromkeys(
            [first, *(each.name for each in study.operating_models if not each.tests)]
        )
        self.base.offer([(name, name) for name in names])
        base = study.operating_model(str(self.base.value))
        if self.kind.value is View.BREAK_EVEN and self._tests_for != (base, study.procedures):
            self._tests_for = (base, study.procedures)
            self.test.offer(
                [
                    (_direction(test, end), (name, end))
                    for name, test in TESTS.items()
                    if not obstacle(study, base, name)
                    for end in far_ends(test)
                ]
            )

    def _offer(self, evaluation: Evaluation) -> None:
        study, view = evaluation.study, self.kind.value
        if study.statistics != self._offered:
            self._offered, known = study.statistics, [each.name for each in study.statistics]
            ticked = [name for name, each in self.statistic_actions.items() if each.isChecked()]
            if not ticked or not set(ticked) <= set(known):
                ticked = _varied(study)
            self._menu.clear()
            self.statistic_actions = {}
            for statistic in study.statistics:
                action = self._menu.addAction(menu_text(tr(statistic.label)))
                action.setCheckable(True)
                action.setChecked(statistic.name in ticked)
                self.statistic_actions[statistic.name] = action
        self.objective.offer(
            [
                (tr("All objectives"), None),
                *((objective_title(study, one), one.name) for one in study.objectives),
            ]
        )
        differences = [
            (tr("% from {}").format(shown_name(name)), name) for name in evaluation.outcomes
        ]
        self.cells.offer([(tr("Values"), None), (tr("Ranks"), _RANKS), *differences])
        self._statistics_button.setVisible(view in _WITH_STATISTICS)
        self.interval.setVisible(view in _WITH_INTERVAL)
        self._offer_bases(study)
        self.base.setVisible(view in _OF_A_BASE and self.base.count() > 1)
        self.test.setVisible(view is View.BREAK_EVEN)
        self.objective.setVisible(view in _WITH_OBJECTIVE)
        self.cells.setVisible(view is View.TABLE)

    @property
    def _statistics(self) -> list[Statistic]:
        return [each for each in self._offered if self.statistic_actions[each.name].isChecked()]

    def _by_model(self, study: Study, progress: Progress) -> object:
        return comparison.by_model(study, self._evaluator, progress)

    def _extra(self, work: _Work, evaluation: Evaluation, *arguments: object) -> Any:
        """Return what a further run gave for this study, or start that run and return None."""
        study = evaluation.study
        question = (work, study, arguments)
        if work in self._extras and self._extras[work][0] == question:
            return self._extras[work][1]
        if evaluation.complete and self._asked != question:
            self._asked = question
            self.task.start(lambda progress: (question, work(study, *arguments, progress)))
        return None

    @Slot(object)
    def _keep(self, outcome: tuple[_Question, object]) -> None:
        self._extras[outcome[0][0]], self._asked = outcome, None
        self.restyle()

    @Slot()
    def _on_kind(self) -> None:
        if not self.task.busy:
            self._asked = None
        self.restyle()

    @Slot(object)
    def _sort(self, column: int) -> None:
        if self.kind.value is View.TABLE:
            name = self._statistics[column].name
            self._sort_by = None if name == self._sort_by else name
            self.restyle()

    def build(self, evaluation: Evaluation) -> Figure | str:
        self._offer(evaluation)
        view, statistics = self.kind.value, self._statistics
        interval = self.interval.percent
        if view in _WITH_STATISTICS and len(statistics) < (
            fewest := 3 if view is View.SPIDER else 1
        ):
            return tr("Tick at least {} under Statistics.").format(fewest)
        match view:
            case View.BY_PROCEDURE:
                return intervals.by_procedure(evaluation, statistics, interval)
            case View.OVERLAYS:
                return overlays.trajectories_by_procedure(evaluation, interval)
            case View.SPIDER:
                return overlays.spider(evaluation, statistics)
            case View.TABLE:
                cells = self.cells.value
                baseline = cells if isinstance(cells, str) else None
                return shaded.statistics_table(
                    evaluation, statistics, baseline, cells is _RANKS, self._sort_by
                )
        return self._build_from_further_run(evaluation, interval)

    def _procedure(self, evaluation: Evaluation) -> str:
        """Name the procedure in the editor, or the first that was run if that one was not."""
        name = self._document.procedure.name
        return name if name in evaluation.outcomes else next(iter(evaluation.outcomes))

    def _ranked(self, evaluation: Evaluation) -> Figure | str:
        study, base, name = evaluation.study, str(self.base.value), self._procedure(evaluation)
        others = [each for each in study.operating_models if each.name != base]
        models = [each.name for each in others if each.base == base] or [
            each.name for each in others
        ]
        found = self._extra(_rankings, evaluation, base, models, study.procedure(name))
        if found is None:
            return tr(_FURTHER_RUN)
        tested, ranks = found
        chosen = [
            each for each in ranks if self.objective.value in (None, each.base.objective.name)
        ]
        figure = sensitivity.ranked(tested, base, name, chosen)
        if not models:
            figure.caption += " " + tr(
                "The study has one model, so the usual tests were tried for this view alone. "
                "To keep them, use Add a test."
            )
        return figure

    def _break_even(self, evaluation: Evaluation) -> Figure | str:
        study, base, name = evaluation.study, str(self.base.value), self._procedure(evaluation)
        assert isinstance(self.test.value, tuple)
        test, end = self.test.value
        asked = (base, study.procedure(name), test, end, self.objective.value)
        found = self._extra(breaking_point, evaluation, *asked)
        if found is None:
            return tr(_FURTHER_RUN)
        return sensitivity.break_even(study, base, name, TESTS[test], found)

    def _build_from_further_run(self, evaluation: Evaluation, interval: int) -> Figure | str:
        view, study = self.kind.value, evaluation.study
        if view in _WITH_OBJECTIVE and not study.objectives:
            return tr("This study has no objectives. Add some under Edit.")
        if view in _OF_A_BASE:
            return self._ranked(evaluation) if view is View.RANKED else self._break_even(evaluation)
        by_model = view in (View.BY_MODEL, View.MODEL_OVERLAYS, View.ROBUSTNESS)
        extra = self._extra(self._by_model if by_model else comparison.spreads, evaluation)
        if extra is None:
            return tr(_FURTHER_RUN)
        match view:
            case View.BY_MODEL:
                return intervals.by_operating_model(evaluation, extra, self._statistics, interval)
            case View.MODEL_OVERLAYS:
                name = self._procedure(evaluation)
                return overlays.trajectories_by_model(study, extra, name, interval)
            case View.ROBUSTNESS:
                chosen = self.objective.value
                return shaded.robustness(evaluation, extra, None if chosen is None else str(chosen))
            case View.KOBE:
                return kobe.kobe_plot(study, extra)
            case View.KOBE_CHANCES:
                return kobe.kobe_chances(study, extra)
        if spread := [each for each in self._statistics if not each.is_one_figure]:
            figure = overlays.distributions(evaluation, extra, spread)
            if len(spread) < len(self._statistics):
                figure.caption += " " + tr(_NO_SPREAD)
            return figure
        return tr(_NO_SPREAD)
