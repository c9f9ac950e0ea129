"""The Advice tab: next year's TAC from real data, catch scenarios, and rebuilding."""

from PySide6.QtCore import Qt, Signal, Slot

from guiapp.figures.advice import advice_figure, advice_headline, record_so_far, what_to_enter
from guiapp.figures.figure import Figure
from guiapp.panels.advice_record import KeepButton, age_of, record_figure, scenario_lines
from guiapp.panels.annual_form import AnnualForm
from guiapp.panels.figure_panel import FigurePanel
from guiapp.panels.forecast_form import (
    P_STAR,
    REBUILDING,
    SCENARIOS,
    ForecastForm,
    ForecastQuestion,
    answer_figure,
)
from guiapp.state.document import Document
from guiapp.state.results import LiveResults
from guiapp.study_widgets.values import step_text
from guiapp.widgets.choices import Choice
from guiapp.widgets.labels import Note
from guiapp.widgets.text import plain_label, typed_number
from simcore.advice.annual import advise
from simcore.advice.exceptional import DataCheck, check_circumstances
from simcore.advice.rebuilding import Answer
from simcore.advice.scenarios import ScenarioTable
from simcore.advice.working import Working
from simcore.errors import InputError
from simcore.formats.notes import settings_note
from simcore.language import tr
from simcore.procedures.family import Needs
from simcore.statistics.evaluation import Evaluation
from simcore.study.labels import step_label
from simcore.study.management import Procedure
from simcore.study.notebook import AdviceEntries, GivenAdvice, basis_of
from simcore.study.study import Study
from simcore.study.table import Table
from simcore.version import VERSION

ANNUAL, GIVEN = "annual", "given"
_Answer = tuple[Study, str, Working, list[DataCheck]]


class AdviceView(FigurePanel):
    file_wanted = Signal()

    def __init__(self, document: Document, results: LiveResults) -> None:
        super().__init__(document, results)
        self._answer: _Answer | None = None
        self._asked: ForecastQuestion | None = None
        self._forecast: ScenarioTable | Answer | None = None
        self.kind, self.form = Choice(tr("What to work out")), ForecastForm()
        self.keep_button, self.age = KeepButton(document), Note("caution")
        annual = self.annual = AnnualForm(document, self)
        self.hint = Note()
        self.interval = self._interval_choice(95)
        self.headline, self.alarm = plain_label(bold=True, wrap=True), Note("bad")
        self.headline.setProperty("stretches", 1)
        self._lay_out(
            [self.kind, *annual.row],
            [self.age],
            [self.form],
            [annual.values],
            [self.headline, self.interval, self.keep_button],
            [self.hint],
            [self.alarm],
        )
        # Until the tab is drawn, these would widen the whole window's middle.
        for widget in (self.form, annual.numbers_button, self.keep_button):
            widget.hide()
        for moved_on in (self.kind.activated, document.changed, document.procedure_selected):
            moved_on.connect(self.keep_button.forget_click)
        self.kind.activated.connect(self._change_kind)
        self.form.edited.connect(self._note_forecast)
        self.form.edited.connect(self.restyle)
        self.keep_button.kept.connect(self._offer_kinds)
        annual.values.refused.connect(self.task_bar.say)
        annual.open_button.clicked.connect(self.file_wanted)
        annual.advise_button.clicked.connect(self._advise)
        annual.last_tac.returnPressed.connect(self._advise)
        annual.last_tac.textEdited.connect(self._on_last_tac)
        self.form.boxes["tac"].textEdited.connect(self._on_scenario_tac)
        annual.entered.connect(self._forget)
        self.task.succeeded.connect(self._keep)
        # Queued, since a task says that it has ended before it hands over its answer.
        self.task.ended.connect(self._offer_to_keep, Qt.ConnectionType.QueuedConnection)
        for box in self.form.boxes.values():
            box.textEdited.connect(self._note_forecast)
        document.procedure_selected.connect(self.restyle)
        document.changed.connect(self.restyle)
        document.opened.connect(self._start_afresh)
        self._start_afresh()

    def _offer_kinds(self) -> None:
        self.kind.offer(
            [
                (tr("Annual advice"), ANNUAL),
                (tr("Catch scenarios"), SCENARIOS),
                (tr("Rebuilding"), REBUILDING),
                (tr("Catch at a P*"), P_STAR),
                *[(tr("Advice as given"), GIVEN)] * bool(self._document.notebook.advice),
            ]
        )

    @Slot()
    def _start_afresh(self) -> None:
        study, notebook = self._document.study, self._document.notebook
        self.annual.show_saved()
        self.form.show_entries(study, notebook.forecast.boxes if notebook.forecast else {})
        self._offer_kinds()
        # A rule on numbers at age needs no new data, so its table can be shown at once.
        procedure = self._document.procedure
        ready = procedure.estimates_by and Needs.STATUS not in procedure.family.needs
        self.kind.choose(SCENARIOS if ready or procedure.harvests else ANNUAL)
        self._forget()

    def _entries(self, **typed: object) -> AdviceEntries:
        return AdviceEntries.build(first_year=self._document.study.projection[0], **typed)

    @Slot()
    def _note_forecast(self) -> None:
        """Merely leaving a box must not pass old entries off as new."""
        typed, earlier = self.form.typed(self._document.study), self._document.notebook.forecast
        if typed != (earlier.boxes if earlier else {}):
            self._document.note(forecast=self._entries(boxes=typed) if typed else None)

    def _as_advice(self) -> GivenAdvice | None:
        """Return the answer on show, if it is a year's advice."""
        study, procedure = self._document.study, self._document.procedure
        if (
            self.kind.value == ANNUAL
            and self._answer
            and self._answer[:2] == (study, procedure.name)
        ):
            working, entries = self._answer[2], self.annual.entries(in_effect=True)
            year, headline = working.year, advice_headline(study, procedure, working)
            lines = [(step_label(study, step), step_text(value)) for step, value in working.steps]
        elif (
            self.kind.value == SCENARIOS
            and self._asked
            and isinstance(self._forecast, ScenarioTable)
        ):
            year, lines = self._forecast.year, scenario_lines(self._forecast)
            headline = tr("Catch scenarios for {}").format(year)
            tac = {} if self._asked.tac is None else {"tac": self._asked.tac}
            entries = self._entries(boxes=self.form.typed(study) | tac)
        else:
            return None
        return GivenAdvice(
            year=year,
            headline=headline,
            lines=tuple(lines),
            procedure=procedure,
            entries=entries,
            basis=basis_of(study, procedure),
        )

    @Slot()
    def _change_kind(self) -> None:
        self.task.stop()
        self.task_bar.say("")
        self._asked = None
        self.restyle()

    @Slot()
    def _forget(self) -> None:
        self.task.stop()
        self.task_bar.say("")
        self._answer = self._asked = None
        self.restyle()

    def take(self, table: Table) -> None:
        self.task_bar.say(self.annual.take(table))

    @Slot()
    def _advise(self) -> None:
        study, procedure = self._document.study, self._document.procedure
        try:
            table = self.annual.values.table()
            last_tac = typed_number(self.annual.tac_text(), tr("The last TAC"))
        except InputError as error:
            self.task_bar.say(str(error))
            return
        self.task.start(
            lambda progress: (
                study,
                procedure.name,
                advise(study, procedure, table, last_tac),
                check_circumstances(study, procedure, table, progress),
            )
        )

    @Slot(object)
    def _keep(self, answer: _Answer | ScenarioTable | Answer) -> None:
        if isinstance(answer, tuple):
            self._answer = answer
        else:
            self._forecast = answer
        self.restyle()

    def current(self) -> Figure | str:
        study, procedure = self._document.study, self._document.procedure
        annual = self.kind.value == ANNUAL
        self.annual.set_shown(annual)
        self._share_the_tac()
        self.headline.setVisible(annual)
        self.form.setVisible(self.kind.value not in (ANNUAL, GIVEN))
        self.interval.hide()
        self.alarm.say("")
        self.hint.say("")
        notebook = self._document.notebook
        entries = notebook.annual if annual else notebook.forecast
        self.age.say(age_of(study, entries) if entries and self.kind.value != GIVEN else "")
        figure: Figure | str
        if self.kind.value == GIVEN:
            figure = record_figure(study, notebook.advice)
        else:
            figure = (self._annual_figure if annual else self._forecast_figure)(study, procedure)
        self._offer_to_keep()
        return figure

    @Slot()
    def _offer_to_keep(self) -> None:
        if self.kind.value == SCENARIOS and self._asked and not self._forecast and self.task.busy:
            self.keep_button.await_answer()
        else:
            self.keep_button.offer(self._as_advice())

    def _is_one_tac(self) -> bool:
        """Whether the annual advice and the scenarios ask for the TAC of the same year."""
        return self.annual.year() == self.form.year(self._document.study)

    def _share_the_tac(self) -> None:
        """That TAC is entered once, in either form, and the other shows it as its default."""
        shared = self._is_one_tac()
        self.form.other_tac = self.annual.last_tac.text().strip() * shared
        self.annual.last_tac.setPlaceholderText(self.form.boxes["tac"].text().strip() * shared)

    @Slot()
    def _on_last_tac(self) -> None:
        if self._is_one_tac():
            self.form.clear_tac()
            self._note_forecast()

    @Slot()
    def _on_scenario_tac(self) -> None:
        if self._is_one_tac():
            self.annual.clear_tac()
            self._answer = None

    def _forecast_figure(self, study: Study, procedure: Procedure) -> Figure | str:
        try:
            question = self.form.ask(str(self.kind.value), study, procedure)
        except InputError as error:
            self.task.stop()
            self.task_bar.say(str(error))
            self._asked = None
            return ""
        if question != self._asked:
            self._asked, self._forecast = question, None
            self.keep_button.forget_click()
            self.task.start(question.answer)
        return answer_figure(self._forecast) if self._forecast else ""

    def _annual_figure(self, study: Study, procedure: Procedure) -> Figure | str:
        if self._answer is None or self._answer[:2] != (study, procedure.name):
            self.headline.setText(tr("Advice from {}").format(procedure.title))
            self.hint.say(what_to_enter(study, procedure))
            return record_so_far(study, procedure, self.annual.table_so_far())
        _, name, working, checks = self._answer
        interval = self.interval.percent
        flags = [flag for check in checks for flag in check.flags(interval)]
        text = advice_headline(study, procedure, working)
        self.interval.setVisible(bool(flags))
        alarms = [tr("Caution: {}.").format(each) for each in working.cautions]
        if outside := sum(flag.outside for flag in flags):
            alarm = tr(
                "Possible exceptional circumstances: {} of {} checks are outside the projected "
                "{}% intervals."
            )
            alarms.append(alarm.format(outside, len(flags), interval))
        elif flags:
            text += " " + tr("All {} checks are within the projected intervals.").format(len(flags))
        self.alarm.say(" ".join(alarms))
        self.headline.setText(text)
        return advice_figure(study, name, working, checks, interval)

    def notes(self, evaluation: Evaluation) -> list[str]:
        if self.kind.value != ANNUAL:
            # The ticked models and procedures play no part, so their notes would mislead.
            assert self.figure
            ours = [self.figure.caption, f"MSE Workbench {VERSION}.", tr(evaluation.study.notice)]
            if self.kind.value == SCENARIOS and isinstance(self._forecast, ScenarioTable):
                named = {each.name for each in self._forecast.scenarios}
                ours += [
                    settings_note(each)
                    for each in evaluation.study.procedures
                    if each.title in named
                ]
            return list(filter(None, ours))
        if self._as_advice() is None and self.figure:
            return [self.figure.caption, tr(evaluation.study.notice)]
        found = [self.headline.text(), self.alarm.text(), settings_note(self._document.procedure)]
        return [*filter(None, found), *super().notes(evaluation)]
