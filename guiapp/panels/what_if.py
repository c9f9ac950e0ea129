"""The What if tab: each procedure's TACs from supposed surveys, or a supposed assessment."""

from functools import partial

import numpy as np
from PySide6.QtCore import Slot
from PySide6.QtWidgets import QPushButton

from guiapp.figures.figure import Figure
from guiapp.figures.what_if import responses_figure, what_if_figure
from guiapp.panels.figure_panel import DraggablePanel
from guiapp.state.document import Document
from guiapp.state.results import LiveResults
from guiapp.study_widgets.year_table import YearTable
from guiapp.widgets.choices import Choice
from simcore.advice.annual import what_if
from simcore.advice.new_data import needs_unfished
from simcore.advice.supposed_stock import Responses, responses
from simcore.arrays import Floats
from simcore.diagnostics.stock_views import past_series
from simcore.errors import InputError
from simcore.language import tr
from simcore.progress import Progress
from simcore.projection.planned_gaps import survey_cycles
from simcore.statistics.evaluation import Evaluation
from simcore.study.quantities import UNFISHED_BIOMASS
from simcore.study.study import Study
from simcore.study.table import Table

_YEARS = 10
SURVEYS, ASSESSMENT = "surveys", "assessment"
_Answer = tuple[Study, Table, dict[str, Floats]] | tuple[Study, Responses]


def _responses(study: Study, progress: Progress) -> _Answer:
    unfished, model = None, study.base_model
    ticked = map(study.procedure, study.run.procedures)
    if model.has_history and any(needs_unfished(study, each) for each in ticked):
        unfished = float(past_series(study, model)[UNFISHED_BIOMASS][-1, 1])
    return study, responses(study, unfished, progress)


class WhatIfView(DraggablePanel[_Answer]):
    def __init__(self, document: Document, results: LiveResults) -> None:
        super().__init__(document, results)
        self._asked: tuple[Study, Table | None] | None = None
        self.values = YearTable(tr("Supposed values"), document)
        reset = QPushButton(tr("Reset"))
        reset.setToolTip(tr("Hold every index at its latest real value"))
        self._reset_button, self.kind = reset, Choice(tr("What to suppose"))
        self._lay_out([self.kind, reset], [self.values])
        self.kind.activated.connect(self.restyle)
        self.values.edited.connect(self.restyle)
        self.view.pointer.dragged.connect(self._on_dragged)
        self.view.pointer.released.connect(self._on_released)
        reset.clicked.connect(self._reset)
        document.opened.connect(self._reset)
        self._reset()

    @Slot()
    def _reset(self) -> None:
        study = self._document.study
        names, ahead = [index.name for index in study.indices], study.projected_years
        real = [study.observations.series(name, ahead) >= 0 for name in names]
        years = ahead[min(int(np.all(real, axis=0).sum()), len(ahead) - 1) :][:_YEARS]
        self.task.stop()
        self._asked = self._answer = None
        latest = np.array(
            [[float(f"{study.latest_value(name):.4g}") for name in names]] * len(years)
        )
        for name, cycle in survey_cycles(study).items():
            latest[[not cycle.has(year) for year in years], names.index(name)] = np.nan
        for column, name in enumerate(names):
            if not (study.observations.series(name, study.observations.years) > 0).any():
                latest[:, column] = np.nan  # there is no real value to hold it at
        self.kind.offer([])
        table = Table("latest", years, names, latest) if names else None
        self.values.lay_out(years, names, table)
        self.restyle()

    @Slot(object, float, float)
    def _on_dragged(self, key: tuple[str, int], _: float, value: float) -> None:
        self._holding_axes = True
        self.values.put(*key, max(float(f"{value:.3g}"), 0))

    @Slot()
    def _on_released(self) -> None:
        self._holding_axes = False
        self.restyle()

    def _offer_kinds(self, study: Study) -> None:
        """Offer what the ticked procedures respond to, the surveys first."""
        ticked = list(map(study.procedure, study.run.procedures))
        assessed = any(each.estimates_by for each in ticked)
        surveyed = any(not (each.estimates_by or each.family.ignores_indices) for each in ticked)
        kinds = [(tr("What if the surveys say…"), SURVEYS)] * bool(
            study.indices and (surveyed or not assessed)
        )
        kinds += [(tr("What if the assessment says…"), ASSESSMENT)] * assessed
        self.kind.offer(kinds)
        self.kind.setVisible(bool(kinds))

    def build(self, evaluation: Evaluation) -> Figure | str:
        study = evaluation.study
        self._offer_kinds(study)
        for widget in (self.values, self._reset_button):
            widget.setVisible(self.kind.value == SURVEYS)
        if self.kind.value is None:
            return tr(
                "No ticked procedure reads a survey or an assessment, so there is nothing to "
                "suppose. The Advice tab's catch scenarios show what other catches would do."
            )
        return self._by_surveys(study) if self.kind.value == SURVEYS else self._by_assessment(study)

    def _by_assessment(self, study: Study) -> Figure | str:
        if self._asked != (study, None) and not self.task.busy:
            self._asked = (study, None)
            self.task_bar.say("")
            self.task.start(partial(_responses, study))
        if self._answer and len(self._answer) == 2:
            return responses_figure(*self._answer)
        return tr("Working…") * self.task.busy

    def _by_surveys(self, study: Study) -> Figure | str:
        try:
            table = self.values.table()
            table.require_within(gaps=True)
        except InputError as error:
            self.task.stop()
            self.task_bar.say(str(error))
            self._asked = None
            return ""
        if self._asked != (study, table) and not self.task.busy:
            self._asked = (study, table)
            self.task.start(lambda progress: (study, table, what_if(study, table, progress)))
        return what_if_figure(*self._answer) if self._answer and len(self._answer) == 3 else ""
