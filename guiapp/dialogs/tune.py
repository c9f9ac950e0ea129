"""Tuning procedures to an objective, or to one target."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt, Slot
from PySide6.QtWidgets import (
    QDialogButtonBox,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QPlainTextEdit,
    QWidget,
)

from guiapp.dialogs.form import FormDialog
from guiapp.state import edits
from guiapp.state.document import Document
from guiapp.state.task import Task
from guiapp.study_widgets.measure_choice import MeasureChoice
from guiapp.study_widgets.parameter_names import labels_of, parameter_title
from guiapp.study_widgets.values import shown, typed_level
from guiapp.widgets.choices import Choice
from guiapp.widgets.labels import Note
from guiapp.widgets.task_bar import TaskBar
from guiapp.widgets.text import rounded, short
from simcore.errors import InputError
from simcore.formats.described import point_level
from simcore.language import tr
from simcore.progress import Progress
from simcore.study.management import shown_name
from simcore.study.performance import Objective
from simcore.study.sentences import objective_sentence, threshold_text
from simcore.tuning.record import tuned_procedure
from simcore.tuning.to_objective import ObjectiveTuning, tune_to_objective
from simcore.tuning.to_target import Tuning, tune
from simcore.tuning.trials import Measure


def _part(progress: Progress, place: int, count: int, share: float | None) -> None:
    progress(None if share is None else (place + share) / count)


class TuneDialog(FormDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(tr("Tune"), parent)
        self._document, study, current = document, document.study, document.procedure
        self.tunings: list[Tuning] = []
        self.task = Task(self)
        self.procedures = QListWidget()
        self.procedures.setMaximumHeight(110)
        for name in dict.fromkeys((current.name, *study.run.procedures)):
            item = QListWidgetItem(shown_name(name), self.procedures)
            item.setData(Qt.ItemDataRole.UserRole, name)
            item.setCheckState(
                Qt.CheckState.Checked if name == current.name else Qt.CheckState.Unchecked
            )
        self.parameter, self.measure = Choice(tr("Parameter"), 20), MeasureChoice(study)
        self.aim, meeting = Choice(tr("Aim"), 30), tr("the highest catch that clearly meets “{}”")
        self.aim.offer(
            [
                *((meeting.format(tr(each.label)), each) for each in study.objectives),
                (tr("a target for a statistic"), None),
            ]
        )
        self.requirement, self._offered = Note(), ""
        if study.objectives:
            self.measure.choose(study.objectives[0].statistic, study.objectives[0].summary)
        self.target, self.report, pool = QLineEdit(), QPlainTextEdit(), Note()
        self.measure.hint_at_unit(self.target)
        self.report.setReadOnly(True)
        self.report.setMaximumHeight(130)
        self.task_bar = TaskBar(self.task)
        settings = tr("On {}, with {} replicates each and seed {}.")
        pool.say(
            settings.format(
                ", ".join(study.run.selection.pooled), study.run.replicates, study.run.seed
            )
        )
        self.form.addRow(tr("For"), self.procedures)
        self.form.addRow(tr("Change"), self.parameter)
        self.form.addRow(tr("To find"), self.aim)
        self.form.addRow("", self.requirement)
        self.form.addRow(tr("Until"), self.measure)
        self.form.addRow(tr("Equals"), self.target)
        for widget in (pool, self.task_bar, self.report):
            self.form.addRow(widget)
        self.tune_button = self.buttons.addButton(
            tr("Tune"), QDialogButtonBox.ButtonRole.ActionRole
        )
        self.tune_button.setDefault(True)
        self.ok_button.setText(tr("Use these values"))

        self.tune_button.clicked.connect(self._tune)
        self.task.succeeded.connect(self._show)
        self.finished.connect(self.task.shut_down)
        for signal in (
            self.procedures.itemChanged,
            self.parameter.activated,
            self.aim.activated,
            self.measure.changed,
            self.target.textEdited,
        ):
            signal.connect(self._forget)
        self.measure.changed.connect(self._offer_threshold)
        self._offer_threshold()
        self._forget()

    @Slot()
    def _offer_threshold(self) -> None:
        """Make an objective's own threshold the target, unless the user has typed another."""
        study, measure = self._document.study, self.measure.value
        thresholds = (
            threshold_text(study.statistic(each.statistic), each.threshold)
            for each in study.objectives
            if Measure(each.statistic, each.summary) == measure
        )
        if self.target.text() in ("", self._offered):
            self._offered = next(thresholds, "")
            self.target.setText(self._offered)

    @property
    def _objective(self) -> Objective | None:
        return self.aim.value if isinstance(self.aim.value, Objective) else None

    def _ticked(self) -> list[str]:
        items = map(self.procedures.item, range(self.procedures.count()))
        ticked = (item for item in items if item.checkState() == Qt.CheckState.Checked)
        return [item.data(Qt.ItemDataRole.UserRole) for item in ticked]

    @Slot()
    def _forget(self) -> None:
        self.task.stop()
        self._show([])
        study, objective = self._document.study, self._objective
        self.requirement.setText(objective_sentence(study, objective) if objective else "")
        for field in (self.requirement, self.measure, self.target):
            self.form.setRowVisible(field, bool(objective) == (field is self.requirement))
        declared = [
            edits.acting_parameters(study, study.procedure(name)) for name in self._ticked()
        ]
        shared = [
            each
            for each in (declared[0] if declared else ())
            if all(each.name in [other.name for other in own] for own in declared)
        ]
        self.parameter.offer([(parameter_title(study, each), each.name) for each in shared])

    def _tuner(self) -> Callable[..., Tuning]:
        if self._objective:
            return partial(tune_to_objective, objective=self._objective.name)
        target = typed_level(self.target.text(), tr("The target"), self.measure.is_share)
        return partial(tune, measure=self.measure.value, target=target)

    @Slot()
    def _tune(self) -> None:
        study, names, parameter = self._document.study, self._ticked(), str(self.parameter.value)
        try:
            tuner = self._tuner()
            if not names:
                raise InputError(tr("Tick a procedure."))
        except InputError as error:
            self.task_bar.say(str(error))
            return
        self.task.start(
            lambda progress: [
                tuner(
                    study,
                    study.procedure(name),
                    parameter,
                    progress=partial(_part, progress, place, len(names)),
                )
                for place, name in enumerate(names)
            ]
        )

    def _line(self, one: Tuning) -> str:
        study, objective = self._document.study, self._objective
        statistic = study.statistic((objective or self.measure.value).statistic)

        def figure(value: float) -> str:
            if statistic.is_year:
                return shown(value, statistic)
            return (
                tr("{}%").format(rounded(100 * value)) if statistic.is_share else rounded(value, 4)
            )

        value = short(one.value)
        if point := study.procedure(one.procedure).references.get(one.parameter):
            value += f" × {point} ({point_level(study, point, times=one.value)})"
        label = labels_of(study, study.procedure(one.procedure))[one.parameter]
        start = (shown_name(one.procedure), label, value, figure(one.achieved))
        target = threshold_text(statistic, one.target)
        verdict = replace(one, parameter=label).verdict
        if not isinstance(one, ObjectiveTuning):
            line = tr("{}: {} = {} gives {} for a target of {} ({}). On fresh draws, {}.")
            return line.format(*start, target, verdict, figure(one.fresh))
        year = " " + tr("The objective is decided by the year {}.").format(one.deciding_year)
        year *= one.deciding_year is not None
        if not one.reached:
            line = tr("{0}: {4}. The nearest is {1} = {2}, which gives {3}.")
            return line.format(*start, verdict) + year
        catch = f"{rounded(one.catch)} {study.units.biomass}"
        line = tr(
            "{}: {} = {} gives {}, which meets the objective even with its Monte Carlo error "
            "({} to {}). On fresh draws, it gives {}. The median of the mean yearly catch is {}."
        )
        figures = map(figure, (one.lower, one.upper, one.fresh))
        return line.format(*start, *figures, catch) + year

    @Slot(object)
    def _show(self, tunings: list[Tuning]) -> None:
        self.tunings = tunings
        self.report.setPlainText("\n".join(map(self._line, tunings)))
        self.ok_button.setEnabled(any(one.reached for one in tunings))
        mixed = len({one.reached for one in tunings}) == 2
        self.problem.say(tr("Those that miss the target will be left as they are.") * mixed)

    def apply(self) -> None:
        study, aim = self._document.study, self._objective or self.measure.value
        for one in self.tunings:
            if one.reached:
                study = edits.with_edited(study, tuned_procedure(study, one, aim))
        self._document.edit(tr("tuning"), study)
