"""The Stock tab: what one operating model says, and the ways to change or add models."""

from collections.abc import Callable, Collection
from dataclasses import dataclass, replace
from typing import Any

from PySide6.QtCore import Signal, Slot
from PySide6.QtWidgets import QMenu, QPushButton

from guiapp.dialogs.model_sets import GridDialog, SetDialog
from guiapp.dialogs.settings import ModelDialog
from guiapp.figures import findings, fits, points, stock
from guiapp.figures.figure import Figure
from guiapp.figures.parts import model_entries
from guiapp.panels.figure_panel import DraggablePanel
from guiapp.panels.findings import FindingsBar
from guiapp.panels.long_run import LongRunBar
from guiapp.panels.point_list import PointList
from guiapp.state.document import Document
from guiapp.state.results import LiveResults
from guiapp.study_widgets.values import curve_names
from guiapp.widgets.choices import Choice
from simcore.diagnostics import point_views, stock_views
from simcore.editing import refitting, variations
from simcore.errors import InputError
from simcore.language import tr
from simcore.progress import Progress
from simcore.statistics.evaluation import Evaluation
from simcore.study.curves import FEWEST_PAIRS
from simcore.study.history_fit import VpaFit
from simcore.study.operating_model import OperatingModel
from simcore.study.study import Study
from simcore.version import VERSION

_Work = Callable[[Study, OperatingModel, Progress], object]
_Answer = tuple[_Work, Study, OperatingModel, object]


@dataclass(frozen=True)
class _View:
    work: _Work
    figure: Callable[[Study, OperatingModel, Any], Figure | str]


def _quick(work: Callable[[Study, OperatingModel], object]) -> _Work:
    return lambda study, model, _: work(study, model)


def _vpa(_: Study, model: OperatingModel, progress: Progress) -> object:
    return stock_views.vpa_view(model, progress)


_NOTHING = _quick(lambda *_: None)
_HISTORY = _View(_quick(point_views.history_view), stock.history_figure)
_RECRUITMENT = _View(_quick(stock_views.recruitment_view), fits.recruitment_figure)
_SURVEYS = _View(_quick(stock_views.survey_fits), stock.surveys_figure)
_POINTS = _View(_quick(point_views.curves_view), points.curves_figure)
_EQUILIBRIUM = _View(_quick(stock_views.reference_points), points.msy_figure)

_FIRST_PROJECTION = object()
"""Stands for the view that is drawn from the findings bar's own answer."""
_LONG_RUN = object()
"""Stands for stochastic FMSY, which is worked out only on request."""


class StockView(DraggablePanel[_Answer]):
    data_wanted = Signal(str)
    """The name of a model whose history is to come from a user's files."""

    def __init__(self, document: Document, results: LiveResults | None) -> None:
        """Without `results` it is a preview, and edits only by remedies and the recruit fit."""
        super().__init__(document, results)
        self._asked: tuple[object, ...] | None = None
        self._names: list[str] = []
        self.models, self.kind = Choice(tr("Operating model"), 8), Choice(tr("What to show"))
        self.curve = Choice(tr("Fit a stock-recruit curve of this form"))
        self.curve.offer([(text, form) for form, text in curve_names().items()])
        self.curve.setPlaceholderText(tr("As given"))
        menu, button = QMenu(self), QPushButton(tr("Model"))
        button.setMenu(menu)
        menu.addAction(
            tr("Edit this model…"), lambda: ModelDialog(document, self.model, False, self).open()
        )
        menu.addAction(
            tr("Copy it as a robustness test…"),
            lambda: ModelDialog(document, self.model, True, self).open(),
        )
        menu.addAction(
            tr("Cross factors into a grid…"),
            lambda: GridDialog(document, self.model.name, self).open(),
        )
        menu.addAction(
            tr("Give a copy its history from files…"),
            lambda: self.data_wanted.emit(self.model.name),
        )
        menu.addAction(tr("Delete this model"), self._delete)
        menu.addSeparator()
        menu.addAction(
            tr("Keep the ticked models as a set…"), lambda: SetDialog(document, self).open()
        )
        self.findings = FindingsBar(document)
        self.points, self.long_run = PointList(document), LongRunBar(document, lambda: self.model)
        self._lay_out(
            [self.models, self.kind, self.curve, button],
            [self.findings],
            [self.points],
            [self.long_run],
        )
        self.points.hide()
        self.long_run.hide()
        for control in (self.models, button, self.export_button):
            control.setVisible(results is not None)
        self.curve.hide()

        self.curve.activated.connect(self._on_curve)
        self.view.pointer.pressed.connect(self._on_pressed)
        self.view.pointer.dragged.connect(self._on_dragged)
        self.view.pointer.released.connect(self._on_released)
        self.findings.wanted.connect(self._show_findings)
        for signal in (
            self.models.activated,
            self.kind.activated,
            self.findings.changed,
            self.long_run.changed,
        ):
            signal.connect(self.restyle)
        document.changed.connect(self.restyle)

    @property
    def model(self) -> OperatingModel:
        self._offer_models()
        return self._document.study.operating_model(str(self.models.value))

    def _offer_models(self) -> None:
        names = [model.name for model in self._document.study.operating_models]
        self.models.offer(model_entries(self._document.study))
        if names != self._names:
            added, self._names = [name for name in names if name not in self._names], names
            # Of a batch, such as the usual tests, none is the one that the user means to look at.
            if len(added) == 1 or (added and self._source is None):
                self.models.choose(added[-1])

    def _offer_views(self) -> None:
        views: list[tuple[str, object]] = [
            (tr("History"), _HISTORY),
            (tr("Stock and recruitment"), _RECRUITMENT),
            (tr("Survey fits"), _SURVEYS),
            (tr("Selectivity"), _View(_NOTHING, stock.selectivity_figure)),
            (tr("Weights and biology"), _View(_NOTHING, stock.biology_figure)),
            (tr("Reference points"), _POINTS),
        ]
        if not self.model.has_history:
            self.kind.offer(views[3:])
            return
        if not self._document.study.indices:
            views.remove((tr("Survey fits"), _SURVEYS))
        if self._source is not None:
            views.append((tr("Stochastic FMSY"), _LONG_RUN))
        if isinstance(self.model.fit, VpaFit):
            views.append((tr("VPA residuals"), _View(_vpa, fits.residuals_figure)))
            views.append((tr("VPA retrospective"), _View(_vpa, fits.retrospective_figure)))
        # A new model is first looked at for what may be wrong with it.
        place = 0 if self._source is None else 1
        views.insert(place, (tr("First projection"), _FIRST_PROJECTION))
        self.kind.offer(views)

    @Slot()
    def _show_findings(self) -> None:
        self.kind.choose(_FIRST_PROJECTION)
        self.restyle()

    def _list_points(self, model: OperatingModel) -> None:
        study, values = self._document.study, {}
        if self._answer and isinstance(view := self._answer[3], point_views.CurvesView):
            _, asked, of_model, _ = self._answer
            if (asked.reference_points, of_model) == (study.reference_points, model):
                values = dict(view.points)
        self.points.show_points(model.name, values)

    def current(self) -> Figure | str:
        self._offer_views()
        study, model, view = self._document.study, self.model, self.kind.value
        self.curve.setVisible(view is _RECRUITMENT)
        self.points.setVisible(view is _POINTS and self._source is not None)
        if view is _POINTS:
            self._list_points(model)
        if model.has_history:
            self.findings.follow(model, in_full=view is _FIRST_PROJECTION)
        else:
            self.findings.hide()
        self.long_run.setVisible(view is _LONG_RUN)
        if view is _LONG_RUN:
            return self._long_run_figure(study, model)
        if not isinstance(view, _View):
            if check := self.findings.check:
                return findings.first_projection_figure(check.look, self.findings.chosen)
            return tr("Working…") if self.findings.task.busy else self.findings.failure
        self.curve.choose(model.recruitment.curve.form if model.recruitment.fitted_years else None)
        return self._figure_of(view, study, model)

    def _long_run_figure(self, study: Study, model: OperatingModel) -> Figure | str:
        """Until the search has been run, show what it will be set against."""
        found = self.long_run.figure()
        if isinstance(found, Figure):
            return found
        steady = self._figure_of(_EQUILIBRIUM, study, model)
        if not isinstance(steady, Figure):
            return found
        caution = tr("These curves have no error, so their MSY is not the stochastic one.")
        return replace(steady, caption=f"{caution} {found}")

    def _figure_of(self, view: _View, study: Study, model: OperatingModel) -> Figure | str:
        question = (
            view.work,
            model,
            study.observations,
            study.projection,
            study.quantities,
            study.run.seed,
            study.reference_points,
            study.base_model,
            study.recent_tac,
        )
        if question != self._asked:
            self._asked = question
            self.task_bar.say("")
            self.task.start(
                lambda progress: (view.work, study, model, view.work(study, model, progress))
            )
        answer = self._answer
        # The last picture stays up for the moment that the next takes, so that a drag is smooth.
        if (
            answer
            and answer[0] is view.work
            and (answer[2] == model or (self.task.busy and answer[2].name == model.name))
        ):
            return view.figure(*answer[1:])
        return tr("Working…") if self.task.busy else ""

    def _edit(self, text: str, change: Callable[[OperatingModel], OperatingModel | None]) -> None:
        model = self.model
        try:
            self._document.edit(
                text, variations.with_model(self._document.study, model.name, change(model))
            )
        except InputError as error:
            self.task_bar.say(str(error))

    @Slot()
    def _delete(self) -> None:
        self._edit(tr("delete {}").format(self.model.name), lambda _: None)

    def _fit(self, years: Collection[int]) -> None:
        if form := next((each for each in curve_names() if each == self.curve.value), None):
            self._edit(
                tr("stock-recruit fit"),
                lambda model: variations.with_old_words_marked(
                    model, refitting.with_recruitment_fit(model, form, years)
                ),
            )

    @Slot()
    def _on_curve(self) -> None:
        self._fit(self.model.recruitment.fitted_years or self.model.past_years)

    @Slot(object)
    def _on_pressed(self, key: object) -> None:
        if isinstance(key, int):
            self._fit(set(self.model.recruitment.fitted_years) ^ {key})
        else:
            self._holding_axes = True
            self._document.begin_drag()

    @Slot(object, float, float)
    def _on_dragged(self, key: object, x: float, _: float) -> None:
        chosen, past = self.model.recruitment.fitted_years, self.model.past_years
        if key not in (fits.FIRST_YEAR, fits.LAST_YEAR) or not chosen:
            return
        first, last, year = min(chosen), max(chosen), min(max(round(x), past[0]), past[-1])
        gaps = set(range(first, last)) - set(chosen)
        span = range(year, last + 1) if key == fits.FIRST_YEAR else range(first, year + 1)
        if len(years := set(span) - gaps) >= FEWEST_PAIRS:
            self._fit(years)

    @Slot()
    def _on_released(self) -> None:
        if self._holding_axes:
            self._holding_axes = False
            self._document.end_drag()
            self.restyle()

    def notes(self, evaluation: Evaluation) -> list[str]:
        assert self.figure
        return list(
            filter(
                None,
                [self.figure.caption, f"MSE Workbench {VERSION}.", tr(evaluation.study.notice)],
            )
        )
