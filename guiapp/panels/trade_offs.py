"""The Trade-offs tab: two measures against each other, sweeps, and the search for the best."""

from dataclasses import replace

from PySide6.QtCore import QSignalBlocker, Slot
from PySide6.QtWidgets import QCheckBox, QPushButton

from guiapp.dialogs.search import SearchDialog
from guiapp.figures import trade_offs
from guiapp.figures.figure import Figure
from guiapp.panels.figure_panel import FigurePanel
from guiapp.state import edits
from guiapp.state.document import Document
from guiapp.state.results import LiveResults
from guiapp.study_widgets.measure_choice import MeasureChoice
from guiapp.widgets.labels import Note
from guiapp.widgets.text import plain_label
from simcore.formats.notes import settings_note
from simcore.language import tr
from simcore.statistics.evaluation import Evaluation
from simcore.study import quantities
from simcore.study.management import Procedure
from simcore.tuning.kept_search import kept, recalled
from simcore.tuning.search import Exploration
from simcore.tuning.trials import Trial

_WORDS = ("title", "description", "notice")


class TradeOffsView(FigurePanel):
    def __init__(self, document: Document, results: LiveResults) -> None:
        super().__init__(document, results)
        self._results = results
        self.exploration: Exploration | None = None
        self._loaded: list[Procedure] = []
        self.across, self.up = MeasureChoice(document.study), MeasureChoice(document.study)
        self.interval = self._interval_choice(50)
        self.search_button = QPushButton(tr("Sweep or search…"))
        self.as_sweep = QCheckBox(tr("Plot by parameter"))
        self.load_button = QPushButton(tr("Load the best"))
        self.finding = Note()
        for choice in (self.across, self.up):
            choice.setProperty("stretches", 1)
            choice.changed.connect(self.restyle)
        self._lay_out(
            [self.search_button, self.interval, self.as_sweep, self.load_button],
            [plain_label(tr("Across")), self.across, plain_label(tr("Up")), self.up],
            [self.finding],
        )
        self.as_sweep.hide()
        self.load_button.hide()
        self.search_button.clicked.connect(self.ask)
        self.load_button.clicked.connect(self._load_best)
        self.as_sweep.toggled.connect(self.restyle)
        self.task.succeeded.connect(self._keep)
        self.view.pointer.pressed.connect(self._on_clicked)
        document.changed.connect(self._on_edited)
        document.opened.connect(self._start_afresh)
        self._start_afresh()

    @Slot()
    def _start_afresh(self) -> None:
        self.task.stop()
        self._loaded = []
        self.exploration, study = None, self._document.study
        judged = [study.statistic(each.statistic) for each in study.objectives]
        plain = [each for each in (*judged, *study.statistics) if each.higher_is_better]
        stock = [
            each
            for each in plain
            if each.quantity
            and (study.quantity(each.quantity).is_biomass or each.quantity == quantities.STATUS)
        ]
        stock = [*(each for each in judged if each.conditions), *stock]
        catch = [each for each in plain if each.quantity in (quantities.CATCH, quantities.TAC)]
        catch.sort(key=lambda each: each.years[0] - each.years[1])
        for choice, fitting in ((self.across, catch), (self.up, stock)):
            choice.offer(study)
            choice.choose((*fitting, *study.statistics)[0].name)

    @Slot()
    def _on_edited(self) -> None:
        if explored := self.exploration:
            # The study's words have no bearing on the trials.
            words = {name: getattr(self._document.study, name) for name in _WORDS}
            if any(getattr(explored.study, name) != text for name, text in words.items()):
                self.exploration = replace(explored, study=explored.study.replace(**words))
        if not self._results.live:
            self.restyle()

    def current(self) -> Figure | str:
        self.finding.say("")
        self.load_button.hide()
        if self.exploration is None and (search := self._document.notebook.search):
            self.exploration = recalled(search, self._document.study)
            with QSignalBlocker(self.as_sweep):
                self.as_sweep.setChecked(search.is_sweep)
        return super().current()

    @Slot()
    def ask(self) -> None:
        self.across.offer(self._document.study)
        SearchDialog(self._document, self.task, self.across.value, self).open()

    @Slot(object)
    def _keep(self, exploration: Exploration) -> None:
        self.exploration = exploration
        self._document.note(search=kept(exploration))
        self.as_sweep.setChecked(exploration.is_sweep)
        self.restyle()

    def _finding(self, explored: Exploration | None) -> str:
        if self.exploration is None:
            if search := self._document.notebook.search:
                labels = {each.name: tr(each.label) for each in search.procedure.family.parameters}
                varied = (labels.get(name, name.replace("_", " ")) for name in search.ranges)
                return tr(
                    "The saved trials of {} are hidden, because the study has changed since. "
                    "They varied {}."
                ).format(search.procedure.name, ", ".join(varied))
            return ""
        if not self.exploration.holds_for(self._document.study):
            return tr("The trials are hidden, because their settings have been changed.")
        if explored is None:
            return tr("The trials will show once the results are up to date (F5).")
        meeting = sum(trial.meets_all for trial in explored.trials)
        text = tr("{} of {} trials meet every objective.").format(meeting, len(explored.trials))
        if explored.best:
            best = tr("The best that also does on fresh draws has {}.")
            return f"{text} {best.format(trade_offs.settings_text(explored, explored.best))}"
        return f"{text} {explored.obstacle}".rstrip()

    def build(self, evaluation: Evaluation) -> Figure | str:
        explored = self.exploration
        if explored and not all(map(explored.holds_for, (evaluation.study, self._document.study))):
            explored = None
        for choice in (self.across, self.up):
            choice.offer(evaluation.study)
        self.finding.say(self._finding(explored))
        self.load_button.setVisible(bool(explored and explored.best))
        self.as_sweep.setVisible(bool(explored and explored.is_sweep))
        by_parameter = self.as_sweep.isVisible() and self.as_sweep.isChecked()
        self.across.setEnabled(not by_parameter)
        if explored and by_parameter:
            return trade_offs.sweep_figure(explored, self.up.value)
        interval = self.interval.percent
        return trade_offs.trade_off(
            evaluation, self.across.value, self.up.value, interval, explored
        )

    def notes(self, evaluation: Evaluation) -> list[str]:
        found, explored = [self.finding.text()], self.exploration
        if explored and explored.holds_for(evaluation.study):
            found.append(settings_note(explored.study.procedure(explored.procedure)))
        return [*filter(None, found), *super().notes(evaluation)]

    @Slot()
    def _load_best(self) -> None:
        if self.exploration:
            self._on_clicked(self.exploration.best)

    @Slot(object)
    def _on_clicked(self, key: object) -> None:
        if isinstance(key, Trial):
            self._load(key.procedure)
        elif any(each.name == key for each in self._document.study.procedures):
            self._document.select_procedure(str(key))

    def _load(self, source: Procedure) -> None:
        """One copy serves for every click, until the user makes it their own by changing it."""
        # The trial's values are not those of any earlier tuning.
        study, source = self._document.study, source.replace(tuned=None)
        if earlier := next((each for each in self._loaded if each in study.procedures), None):
            copy = edits.copy_of(study, source, earlier.name).replace(colour=earlier.colour)
            study = edits.with_ticks(
                edits.with_procedure(study, copy.name, copy), {copy.name: True}
            )
        else:
            copy = edits.copy_of(study, source, edits.unused_name(study, source.name))
            study = edits.with_added(study, copy)
        self._loaded.append(copy)
        self._document.edit(tr("load a trial of {}").format(source.name), study, copy.name)
