"""The controls of the Compare view that puts a real assessment in the loop."""

from collections.abc import Callable
from math import ceil
from typing import Any

from PySide6.QtCore import QObject, Signal, Slot
from PySide6.QtWidgets import QPushButton, QWidget

from guiapp.figures.assessment import against_the_truth
from guiapp.figures.figure import Figure
from guiapp.state import edits
from guiapp.state.document import Document
from guiapp.widgets.choices import Choice
from simcore.errors import InputError
from simcore.language import tr
from simcore.procedures.estimators import AGE_STRUCTURED, ESTIMATORS
from simcore.statistics.assessment_check import (
    Checked,
    check_assessment,
    under_estimator,
    with_measured_errors,
)
from simcore.statistics.evaluation import Evaluation, Evaluator
from simcore.study.idle_parameters import idle_estimator
from simcore.study.management import shown_name

_USUAL_FUTURES = 200


class AssessmentCheck(QObject):
    """The run is slow, so it starts only when it is asked for, and not at every edit."""

    changed = Signal()

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document, self._evaluator = document, Evaluator()
        self._asked_for: object = None
        self._is_asking = False
        self._measured: tuple[str, dict[str, float]] | None = None
        self.estimator, self.futures = Choice(tr("Estimator")), Choice(tr("How many futures"))
        fitted = {name: each for name, each in ESTIMATORS.items() if each.fits_at_once}
        self.estimator.offer([(tr(each.name), name) for name, each in fitted.items()])
        self.estimator.choose(AGE_STRUCTURED)
        self.futures.offer(
            [(tr("About {} futures").format(_USUAL_FUTURES), False), (tr("All the futures"), True)]
        )
        self.run_button = QPushButton(tr("Check"))
        self.use_button = QPushButton(tr("Use these errors in the shortcut"))
        self.run_button.clicked.connect(self.ask)
        self.use_button.clicked.connect(self._use_errors)
        for choice in (self.estimator, self.futures):
            choice.activated.connect(self.changed)
        self.hide()

    @property
    def controls(self) -> list[QWidget]:
        return [self.estimator, self.futures, self.run_button, self.use_button]

    def hide(self) -> None:
        self._is_asking = False
        for control in self.controls:
            control.hide()

    @Slot()
    def ask(self) -> None:
        self._is_asking = True
        self.changed.emit()

    def _checked(
        self, evaluation: Evaluation, name: str, further_run: Callable[..., Any]
    ) -> Checked | str:
        study, own = evaluation.study, evaluation.study.procedure(name)
        if own.estimator and own.fits_at_once:
            return Checked(evaluation.replicates, {own.estimator: evaluation.outcomes[name]})
        estimator = next(each for each in ESTIMATORS if each == self.estimator.value)
        enough = ceil(_USUAL_FUTURES / len(study.run.selection.pooled))
        replicates = (
            study.run.replicates if self.futures.value else min(study.run.replicates, enough)
        )
        try:
            question = under_estimator(study, name, estimator).fingerprint(), replicates
        except InputError as error:
            return str(error)
        if self._is_asking and study == self._document.study:
            self._is_asking, self._asked_for = False, question
        given = name, estimator, replicates, self._evaluator
        if question == self._asked_for and (
            found := further_run(check_assessment, evaluation, *given)
        ):
            assert isinstance(found, Checked)
            return found
        return tr(
            "Check runs {} again, and fits this model to the simulated data whenever a TAC is due. "
            "That can take minutes."
        ).format(shown_name(name))

    def figure(
        self, evaluation: Evaluation, name: str, further_run: Callable[..., Any]
    ) -> Figure | str:
        """`further_run` gives the result of some work, or starts it and gives None."""
        study, own = evaluation.study, evaluation.study.procedure(name)
        if own.estimates_by is None or idle_estimator(study, own):
            asked = self._is_asking and study != self._document.study  # which may be about to run
            self.hide()
            self._is_asking = asked
            text = tr("{} reads no estimate of the stock. Highlight a procedure that does.")
            return text.format(shown_name(name))
        checked = self._checked(evaluation, name, further_run)
        record = None if isinstance(checked, str) else checked.fitted.assessment
        self._measured = (name, record.shortcut) if record and record.shortcut else None
        self.estimator.setVisible(not own.fits_at_once)
        futures = study.run.replicates * len(study.run.selection.pooled)
        self.futures.setVisible(not own.fits_at_once and futures > _USUAL_FUTURES)
        self.run_button.setVisible(isinstance(checked, str))
        self.use_button.setVisible(self._measured is not None)
        if isinstance(checked, str):
            return checked
        return against_the_truth(study, name, checked) if record else tr("The rule sets no TAC.")

    @Slot()
    def _use_errors(self) -> None:
        study = self._document.study
        if self._measured and any(each.name == self._measured[0] for each in study.procedures):
            name, errors = self._measured
            edited = edits.with_edited(study, with_measured_errors(study.procedure(name), errors))
            self._document.edit(tr("the shortcut's errors of {}").format(name), edited)
