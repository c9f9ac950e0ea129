"""The dialog that leads from files to a study, or to a new history for one model."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import Qt, Slot
from PySide6.QtWidgets import (
    QHBoxLayout,
    QMessageBox,
    QPlainTextEdit,
    QPushButton,
    QSplitter,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from guiapp.panels.stock import StockView
from guiapp.state import edits
from guiapp.state.document import Document
from guiapp.state.preferences import Preferences
from guiapp.state.task import Task
from guiapp.study_widgets.values import provenance_words
from guiapp.widgets.on_screen import Dialog
from guiapp.widgets.task_bar import TaskBar
from guiapp.widgets.text import plain_label, plain_message, rounded
from guiapp.wizard.files import FilesPage
from guiapp.wizard.question import Question, QuestionPage
from guiapp.wizard.review import ReviewPage, bulleted
from guiapp.wizard.settle import SettlePage
from simcore.editing import imported_history, variations
from simcore.errors import InputError
from simcore.importing.check.disagreement import Disagreement
from simcore.importing.settings import ImportSettings
from simcore.importing.start.new_study import build_study
from simcore.importing.stock_data import SeveralStocks, StockData
from simcore.language import tr, tr_generated
from simcore.progress import Progress
from simcore.projection.points import agreed_value
from simcore.study.study import Study


class Wizard(Dialog):
    def __init__(
        self, preferences: Preferences, parent: QWidget, into: tuple[Study, str] | None = None
    ) -> None:
        """With `into`, a study and one of its models, it adds a copy of that model to the study."""
        super().__init__(parent)
        self._into = into
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(
            tr("A history from files, for {}").format(into[1]) if into else tr("New study")
        )
        self.resize(1100, 660)
        self.task = Task(self)
        self.task_bar = TaskBar(self.task)
        self.files, self.review = FilesPage(preferences), ReviewPage()
        self.settle, self._outcome = SettlePage(for_a_model=into is not None), QSplitter()
        self.preview: StockView | None = None
        self._made: Document | None = None
        self._cautions: tuple[str, ...] = ()
        self.account = QPlainTextEdit(readOnly=True)
        self.account.setAccessibleName(tr("Cautions and inputs"))
        self._outcome.addWidget(self.account)
        self.question = QuestionPage()
        self._step, self._is_projection = 0, False
        self.pages, self._heading = QStackedWidget(), plain_label(bold=True)
        for page in (self.files, self.review, self.settle, self._outcome, self.question):
            self.pages.addWidget(page)
        self.back_button, self.next_button = QPushButton(tr("&Back")), QPushButton()
        cancel, buttons = QPushButton(tr("Cancel")), QHBoxLayout()
        buttons.addStretch()
        for button, slot in (
            (self.back_button, self._back),
            (self.next_button, self._next),
            (cancel, self.reject),
        ):
            button.clicked.connect(slot)
            button.setAutoDefault(False)
            buttons.addWidget(button)
        self.next_button.setDefault(True)
        layout = QVBoxLayout(self)
        layout.addWidget(self._heading)
        layout.addWidget(self.pages, 1)
        layout.addWidget(self.task_bar)
        layout.addLayout(buttons)
        self.task.succeeded.connect(self._take)
        self.finished.connect(self._shut_down)
        self._turn_to(self.files)

    @property
    def study(self) -> Study:
        assert self._made is not None
        return self._made.study

    def _steps(self) -> dict[QWidget, str]:
        if self._is_projection:  # it sets out everything, so there is nothing to check or settle
            return {self.files: tr("Choose the files"), self._outcome: tr("Look at the model")}
        return {
            self.files: tr("Choose the files"),
            self.review: tr("Check what was read"),
            self.settle: tr("Settle what is missing"),
            self._outcome: tr("Look at the model"),
        }

    def _turn_to(self, page: QWidget) -> None:
        self.pages.setCurrentWidget(page)
        asking, steps = page is self.question, self._steps()
        self._step = place = self._step if asking else list(steps).index(page)
        self._heading.setText(
            tr("Step {step} of {steps}: {title}").format(
                step=place + 1,
                steps=len(steps),
                title=self.question.title if asking else steps[page],
            )
        )
        self.back_button.setEnabled(place > 0 or asking)
        self.next_button.setText(tr("&Finish") if page is self._outcome else tr("&Next"))
        self.task_bar.say("")

    @Slot()
    def _back(self) -> None:
        self.task.stop()
        asking = self.pages.currentWidget() is self.question
        self._turn_to(list(self._steps())[self._step - (not asking)])

    def _make(self, data: StockData, settings: ImportSettings, progress: Progress) -> object:
        """Return what `_show_outcome` takes."""
        if self._into is None:
            study = build_study(data, settings, progress)
            return study, study.cautions
        study, name = self._into
        model, cautions = imported_history.history_from_data(
            study, study.operating_model(name), data, settings, progress
        )
        model = model.replace(name=edits.unused_model_name(study, name))
        noted = (*study.cautions, *(f"{model.name}: {each}" for each in cautions))
        return variations.with_new_model(study, model).replace(cautions=noted), cautions

    def _reading(self) -> Callable[[str | None], StockData]:
        return self.files.reading()

    def _start_reading(self, stock: str | None) -> None:
        read = self._reading()

        def work(_: Progress) -> StockData | Question:
            try:
                return read(stock)
            except SeveralStocks as error:
                answers = {name: partial(self._start_reading, name) for name in error.names}
                return Question(
                    tr("Choose the stock"), tr("The files hold several stocks."), answers
                )

        self.task.start(work)

    def _start_making(self, data: StockData, settings: ImportSettings) -> None:
        def work(progress: Progress) -> object:
            try:
                return self._make(data, settings, progress)
            except Disagreement as error:
                accepted, believe = settings.replace(accept_disagreement=True), tr("Believe {}")
                answers = {
                    believe.format(tr_generated(error.believed)): partial(
                        self._start_making, data, accepted
                    )
                }
                for source, change in error.others.items():
                    answers[believe.format(tr_generated(source))] = partial(
                        self._start_making, change(data), settings
                    )
                advice = tr("Go back to correct the files or their roles, or say which to believe.")
                text = f"{bulleted(map(tr_generated, error.texts))}\n\n{advice}"
                return Question(tr("The files disagree"), text, answers)

        self.task.start(work)

    def _leave_review(self) -> None:
        data = self.review.data
        if self._into:
            data = imported_history.with_biology_of(
                data, self._into[0].operating_model(self._into[1])
            )
        self.settle.show_data(data)
        self._turn_to(self.settle)

    @Slot()
    def _next(self) -> None:
        page = self.pages.currentWidget()
        try:
            if page is self.files:
                self._start_reading(None)
            elif page is self.question:
                self.question.act()
            elif page is self.review:
                self._leave_review()
            elif page is self.settle:
                data, settings = self.settle.settled()
                own = replace(data, tables=data.tables[: len(self.review.data.tables)])
                self._start_making(own, settings)
            else:
                self.accept()
        except InputError as error:
            self.task_bar.say(str(error))

    @Slot(object)
    def _take(self, outcome: object) -> None:
        if isinstance(outcome, Question):
            self.question.ask(outcome)
            self._turn_to(self.question)
            return
        if isinstance(outcome, StockData):
            self._is_projection = outcome.agepro is not None
            if self._is_projection:
                self._start_making(outcome, ImportSettings())
                return
            self.review.show_data(outcome)
            self._turn_to(self.review)
            return
        self._show_outcome(outcome)
        self._turn_to(self._outcome)

    def _show_outcome(self, outcome: Any) -> None:
        """Take a study whose last model is the new one, and the cautions about that model."""
        study, self._cautions = outcome
        if self._made is None or self.preview is None:
            self._made = Document(study, None, self)
            self.preview = StockView(self._made, None)
            self._outcome.addWidget(self.preview)
            self._outcome.setSizes([360, 720])
            self._made.changed.connect(self._give_account)
        self._made.open(study, None)

    @Slot()
    def _give_account(self) -> None:
        model, statuses = self.study.operating_models[-1], provenance_words()
        inputs = [
            f"{tr(each.input)} ({statuses[each.status][0].lower()}): {tr(each.detail)}"
            for each in model.provenance
        ]
        points = [
            f"{each.name} = {rounded(agreed_value(self.study, each.name))}. {tr(each.source)}"
            + (f" ({each.definition})." if each.basis not in (None, each.name) else ".")
            for each in (() if self._into else self.study.reference_points)
        ]
        sections = (
            (tr("Cautions"), [*map(tr_generated, self._cautions)]),
            (tr("Reference points"), points),
            (tr("Inputs"), inputs),
        )
        self.account.setPlainText(
            "\n\n".join(f"{title}\n{bulleted(lines)}" for title, lines in sections if lines)
        )

    def _may_discard(self) -> bool:
        if not self.files.list.count() and self.pages.currentWidget() is self.files:
            return True
        question = tr("Discard the files and settings that you have chosen here?")
        box = plain_message(self, QMessageBox.Icon.Question, self.windowTitle(), question)
        buttons = QMessageBox.StandardButton
        box.setStandardButtons(buttons.Discard | buttons.Cancel)
        box.setDefaultButton(buttons.Cancel)
        return box.exec() == buttons.Discard

    def reject(self) -> None:
        if self._may_discard():
            super().reject()

    @Slot()
    def _shut_down(self) -> None:
        for task in self.findChildren(Task):
            task.shut_down()
