"""The results on show, with what a briefing adds to them in the background."""

from PySide6.QtCore import QObject, Signal, Slot

from guiapp.state.document import Document
from guiapp.state.results import LiveResults, Status
from guiapp.state.task import Task
from simcore.language import tr
from simcore.progress import Progress
from simcore.statistics.brief import Brief, under_tests, without_fishing
from simcore.statistics.evaluation import Evaluation, Evaluator
from simcore.study.briefed import tests_of


def _beside_the_options(evaluation: Evaluation) -> object:
    study = evaluation.study
    return study.fingerprint({"procedures", "grids", "run"}), study.run


class Briefs(QObject):
    changed = Signal()

    def __init__(self, document: Document, results: LiveResults, parent: QObject) -> None:
        super().__init__(parent)
        self._document, self._results = document, results
        self._evaluator = Evaluator()
        self._known: Brief | None = None
        """The last that the task gave. Its tests are None while they are to come."""
        self._meanwhile: Brief | None = None
        self._asked: Evaluation | None = None
        self.failure = ""
        self.task = Task(self)
        self.task.succeeded.connect(self._on_succeeded)
        self.task.ended.connect(self._on_ended)
        results.changed.connect(self.changed)
        results.status_changed.connect(self._on_status)
        document.changed.connect(self._on_edited)

    def latest(self) -> Brief | None:
        """Return all that is known of the results on show, and set about finding the rest.

        It is the same object until there is something new to say.
        """
        evaluation, known = self._results.evaluation, self._known
        if evaluation is None:
            return None
        is_settled = self._results.status is Status.CURRENT and not self._document.dragging
        if is_settled and evaluation is not self._asked:
            self._asked, self.failure = evaluation, ""
            self.task.start(lambda progress: self._with_yardstick(evaluation, progress))
        if known and known.evaluation is evaluation:
            self._meanwhile = None
            return known
        # No slider changes what happens with no fishing, so its column holds still in a drag.
        holds = known and _beside_the_options(known.evaluation) == _beside_the_options(evaluation)
        yardstick, last = known.no_fishing if known and holds else None, self._meanwhile
        if not (last and last.evaluation is evaluation and last.no_fishing is yardstick):
            last = self._meanwhile = Brief(evaluation, yardstick)
        return last

    def _with_yardstick(self, evaluation: Evaluation, progress: Progress) -> Brief:
        yardstick = without_fishing(evaluation.study, self._evaluator, progress)
        return Brief(evaluation, yardstick, None if tests_of(evaluation.study) else ())

    @Slot(object)
    def _on_succeeded(self, brief: Brief) -> None:
        def tested(progress: Progress) -> Brief:
            tests = under_tests(brief.study, self._evaluator, progress)
            return Brief(brief.evaluation, brief.no_fishing, tests)

        self._known = brief
        if brief.tests is None:
            self.task.start(tested)
        self.changed.emit()

    @Slot(str)
    def _on_ended(self, failure: str) -> None:
        if failure:
            self.failure = tr("The tests could not be run: {}.").format(failure)
            self.changed.emit()

    @Slot()
    def _on_status(self) -> None:
        if self._results.status is Status.CURRENT:
            self.changed.emit()

    @Slot()
    def _on_edited(self) -> None:
        self._asked = None
        self.task.stop()
