"""The form for one procedure's parameters, its estimator and its ties to reference points."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from functools import partial

from PySide6.QtCore import Qt, QTimer, Signal, Slot
from PySide6.QtWidgets import QFrame, QPushButton, QVBoxLayout, QWidget

from guiapp.state import edits
from guiapp.state.document import Document
from guiapp.study_widgets.parameter_field import ParameterField
from guiapp.study_widgets.tie_choice import TieChoice
from guiapp.widgets.choices import FormChoice
from guiapp.widgets.labels import Note
from guiapp.widgets.scrolling import ScrollArea
from guiapp.widgets.section import Section
from guiapp.widgets.text import tooltip
from simcore.editing.points import retied
from simcore.errors import InputError
from simcore.formats.described import point_level, unit_text
from simcore.language import tr
from simcore.procedures.estimators import ESTIMATORS
from simcore.procedures.family import Needs
from simcore.procedures.implementation.schedule import decision_years
from simcore.procedures.parameters import LEVELS, Parameter
from simcore.study.idle_parameters import (
    idle_estimator,
    idle_parameters,
    idle_value,
    of_other_estimators,
)
from simcore.study.management import Procedure
from simcore.study.settable import (
    parameter_groups,
)
from simcore.study.study import Study

_ESTIMATION = "estimation"
_OPEN_WHEN_USED = (_ESTIMATION, "to catch", "banking")


def _titles() -> dict[str, str]:
    return {
        _ESTIMATION: tr("Assessment"),
        "to catch": tr("From the rule to a catch"),
        "limits": tr("Limits on the TAC"),
        "banking": tr("Banking and borrowing"),
        "schedule": tr("Schedule"),
        "fixed index": tr("Fixed index values"),
    }


def _tieable(study: Study, procedure: Procedure) -> dict[str, list[str]]:
    """Return the reference points that each level could be a multiple of."""
    if not study.reference_points:
        return {}
    levels = {each.name: study.root_of(each.name).quantity for each in study.reference_points}
    return {
        each.name: [name for name, level in levels.items() if level == LEVELS.get(each.unit)]
        for each in study.parameters_of(procedure.replace(references={}))
    }


class ProcedureForm(ScrollArea):
    check_wanted = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.fields: dict[str, ParameterField] = {}
        self.ties: dict[str, TieChoice] = {}
        self.sections: dict[str, Section] = {}
        self._built_for: object = None
        self._editing: str | None = None
        self._opened = {"limits": True}
        """The sections that the user has opened or closed."""
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        document.opened.connect(self._forget)

    @Slot()
    def _forget(self) -> None:
        self._built_for = None

    def show_procedure(self) -> None:
        study, procedure = self._document.study, self._document.procedure
        groups, tieable = parameter_groups(study, procedure), _tieable(study, procedure)
        is_another = procedure.name != self._editing
        shape = groups, tieable, study.units, Needs.ESTIMATE in procedure.family.needs
        if is_new := (shape, study.fbar_ages) != self._built_for:
            self._built_for = shape, study.fbar_ages
            self._build(groups, tieable, keep_place=not is_another)
        if is_new or is_another:
            self._open_sections(groups)
        idle, before = idle_parameters(study, procedure), procedure.reset()
        hidden = of_other_estimators(procedure)
        for name, field in self.fields.items():
            if is_another:
                field.forget_typing()
            field.show_value(
                procedure.parameters.get(name), before.parameters.get(name), idle.get(name)
            )
            field.setVisible(name not in hidden)
        self._show_choices(before)
        self._editing = procedure.name

    def _show_choices(self, before: Procedure) -> None:
        study, procedure = self._document.study, self._document.procedure
        for name, tie in self.ties.items():
            point, value, level = procedure.references.get(name), procedure.parameters.get(name), ""
            if point and value is not None:
                with suppress(InputError):  # the plot above says why it has no value
                    level = point_level(study, point, times=value)
            tie.setVisible(value is not None)
            tie.show_tie(point, level, point != before.references.get(name))
        chosen = procedure.estimates_by
        self.estimator.show_choice(chosen, chosen != before.estimates_by)
        reason = chosen and idle_estimator(study, procedure)
        self.check_button.setVisible(bool(chosen) and not reason)
        self.estimator_note.say(tr("No effect, because {}.").format(reason) if reason else "")

    def _open_sections(self, groups: Mapping[str, Sequence[Parameter]]) -> None:
        procedure = self._document.procedure
        for kind, section in self.sections.items():
            used = any(each.name in procedure.parameters for each in groups[kind])
            used |= kind == _ESTIMATION and procedure.estimates_by is not None
            section.header.setChecked(self._opened.get(kind, used and kind in _OPEN_WHEN_USED))

    def _build(
        self,
        groups: Mapping[str, Sequence[Parameter]],
        tieable: Mapping[str, list[str]],
        keep_place: bool,
    ) -> None:
        study, titles = self._document.study, _titles()
        for field in self.fields.values():
            field.blockSignals(True)  # losing focus as it goes must not edit the next procedure
        focused = next((name for name, tie in self.ties.items() if tie.choice.hasFocus()), None)
        self.fields, self.ties, self.sections = {}, {}, {}
        form = QWidget()
        layout = QVBoxLayout(form)
        layout.setContentsMargins(0, 0, 4, 0)
        layout.setSpacing(5)
        self.problem = Note("bad")
        layout.addWidget(self.problem)
        self._add_fields(layout, groups["rule"], tieable)
        in_use = {name for each in study.procedures for name in each.parameters}
        kinds = [kind for kind in groups if kind != "rule"]
        if Needs.ESTIMATE not in self._document.procedure.family.needs:
            kinds.sort(key=lambda kind: kind in _OPEN_WHEN_USED)  # which such a rule rarely has
        for kind in (each for each in kinds if groups[each] or each == _ESTIMATION):
            section = self.sections[kind] = Section(titles[kind], False)
            section.header.clicked.connect(partial(self._on_folded, kind))
            if kind == _ESTIMATION:
                self._add_estimator(section.fields)
            parameters = sorted(groups[kind], key=lambda each: each.name not in in_use)
            self._add_fields(section.fields, parameters, tieable)
            layout.addWidget(section)
        layout.addStretch()
        bar = self.verticalScrollBar()
        place = bar.value() * keep_place
        if old := self.takeWidget():
            old.deleteLater()
        self.setWidget(form)
        if keep_place:
            QTimer.singleShot(0, self, lambda: bar.setValue(place))  # once it has its height
            if focused in self.ties:
                self.ties[focused].choice.setFocus()

    def _add_estimator(self, layout: QVBoxLayout) -> None:
        self.estimator, self.estimator_note = FormChoice(tr("Estimator"), 12), Note("caution")
        choices: list[tuple[str, str | None]] = [
            (tr(each.label), name) for name, each in ESTIMATORS.items()
        ]
        if Needs.ESTIMATE not in self._document.procedure.family.needs:
            choices.insert(0, (tr("No estimate of the stock"), None))
        self.estimator.offer(choices)
        self.estimator.setToolTip(tooltip(tr("Estimator"), *(text for text, _ in choices)))
        self.estimator.activated.connect(self._on_estimator)
        layout.addWidget(self.estimator)
        layout.addWidget(self.estimator_note)
        self.check_button = QPushButton(tr("Check under a real assessment"))
        self.check_button.clicked.connect(self.check_wanted)
        layout.addWidget(self.check_button)

    def _add_fields(
        self, layout: QVBoxLayout, parameters: Sequence[Parameter], tieable: Mapping[str, list[str]]
    ) -> None:
        study = self._document.study
        for parameter in parameters:
            field = self.fields[parameter.name] = ParameterField(
                parameter,
                unit_text(study, parameter),
                study.slider_range(parameter),
                idle_value=partial(self._idle_value, parameter.name),
            )
            field.edited.connect(self._on_edited)
            field.slider.sliderPressed.connect(self._document.begin_drag)
            field.slider.sliderReleased.connect(self._document.end_drag)
            layout.addWidget(field)
            if points := tieable.get(parameter.name):
                tie = self.ties[parameter.name] = TieChoice(parameter, points)
                tie.chosen.connect(self._on_tied)
                layout.addWidget(tie)

    def _idle_value(self, name: str, value: float) -> str | None:
        return idle_value(self._document.study, self._document.procedure, name, value)

    def _on_folded(self, kind: str, *_: object) -> None:
        self._opened[kind] = self.sections[kind].header.isChecked()

    def _change(self, label: str, change: Callable[[Study, Procedure], Study]) -> None:
        study, procedure = self._document.study, self._document.procedure
        self.problem.say("")
        try:
            edited = change(study, procedure)
        except InputError as error:
            self.show_procedure()
            self.problem.say(str(error))
            self.ensureWidgetVisible(self.problem)
        else:
            text = tr("{label} of {name}").format(label=label, name=procedure.name)
            self._document.edit(text, edited)

    @Slot()
    def _on_estimator(self) -> None:
        chosen = str(self.estimator.value or "") or None
        if chosen != self._document.procedure.estimates_by:
            self._change(
                tr("Estimator"), lambda study, each: edits.with_estimator(study, each.name, chosen)
            )

    @Slot(str, object)
    def _on_tied(self, parameter: str, point: str | None) -> None:
        if point != self._document.procedure.references.get(parameter):
            self._change(
                tr(self.fields[parameter].parameter.label),
                lambda study, each: edits.with_edited(study, retied(study, each, parameter, point)),
            )

    @Slot(str, object)
    def _on_edited(self, parameter: str, value: float | None) -> None:
        name = self._document.procedure.name
        label = tr(self.fields[parameter].parameter.label)
        study = edits.with_value(self._document.study, name, parameter, value)
        if parameter == "early_interval" and "early_until" not in study.procedure(name).parameters:
            # Neither does anything alone, so they are switched on together.
            years = decision_years(study.procedure(name).parameters, study.open_years)
            until = [*years, study.projection[1]][0] + value if value else None
            study = edits.with_value(study, name, "early_until", until)
        self._document.edit(tr("{label} of {name}").format(label=label, name=name), study)
