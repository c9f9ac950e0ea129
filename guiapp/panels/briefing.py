"""The briefing view: the options in plain words and pictures, and the sliders that may move."""

from dataclasses import replace

from PySide6.QtCore import Qt, Signal, Slot
from PySide6.QtGui import QGuiApplication, QResizeEvent
from PySide6.QtWidgets import (
    QFrame,
    QHBoxLayout,
    QPushButton,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from guiapp.figures import briefing_words as words
from guiapp.figures.briefing import briefing_figure
from guiapp.figures.briefing_table import all_lines, column_names
from guiapp.figures.figure import FigureView
from guiapp.panels.banner import Banner
from guiapp.panels.option_table import OptionTable
from guiapp.panels.themed import LazyPanel
from guiapp.plots.legend import Legend
from guiapp.state import edits
from guiapp.state.briefs import Briefs
from guiapp.state.document import Document
from guiapp.state.results import LiveResults, Status
from guiapp.study_widgets.parameter_field import ParameterField
from guiapp.widgets.labels import ElidedLabel, Note
from guiapp.widgets.scrolling import ScrollArea
from guiapp.widgets.text import plain_label
from simcore.editing.briefings import as_agreed, option_of, plain_name
from simcore.formats.described import unit_text
from simcore.language import tr
from simcore.statistics.brief import Brief
from simcore.study.base import find
from simcore.study.briefed import briefing_of, is_package

_LINES_ACROSS, _LINES_DOWN = 88, 44
"""The room that a usual briefing needs, in lines of text. With more, its type grows."""


def _column(*widgets: QWidget) -> tuple[ScrollArea, QVBoxLayout]:
    scroll, inner = ScrollArea(), QWidget()
    scroll.setFrameShape(QFrame.Shape.NoFrame)
    scroll.setWidget(inner)
    layout = QVBoxLayout(inner)
    layout.setContentsMargins(0, 0, 4, 0)
    layout.setSpacing(4)
    for widget in widgets:
        layout.addWidget(widget, int(isinstance(widget, FigureView)))
    return scroll, layout


class BriefingView(LazyPanel):
    edit_wanted = Signal()

    def __init__(self, document: Document, results: LiveResults) -> None:
        super().__init__()
        self._document, self._results = document, results
        self.briefs = Briefs(document, results, self)
        self.fields: dict[str, ParameterField] = {}
        self._sliders_of: object = None
        self._options: list[str] = []
        self.title, self.notes, self.footnotes = ElidedLabel(bold=True), Note(), Note()
        self.leaders, self.verdicts = (plain_label(wrap=True, bold=True) for _ in range(2))
        self.contrasts = plain_label(wrap=True)
        self.contrasts.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.table, self.problem, self.cautions = OptionTable(), Note("bad"), Note("caution")
        self.view, self.legend = FigureView(), Legend()
        self._slider_title = plain_label(bold=True, wrap=True)
        self.updating = Note("caution")
        self.updating.setWordWrap(False)
        self.updating.setText(tr("Updating…"))
        # It keeps its room, or it would shift the layout at each step of a drag.
        policy = QSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        policy.setRetainSizeWhenHidden(True)
        self.updating.setSizePolicy(policy)
        self._drawn: tuple[Brief | None, object] | None = None
        self.agreed_button = QPushButton(tr("Back to the &agreed values"))
        self.edit_button = QPushButton(tr("Edit briefing…"))
        self.full_button = QPushButton(tr("F&ull view"))
        self._lay_out()
        self.agreed_button.clicked.connect(self._go_back)
        self.edit_button.clicked.connect(self.edit_wanted)
        self.table.chosen.connect(self._on_chosen)
        for signal in (
            self.briefs.changed,
            document.changed,
            document.procedure_selected,
            document.drag_ended,
        ):
            signal.connect(self._on_changed)
        results.status_changed.connect(self._show_status)
        self._show_status()

    def _lay_out(self) -> None:
        self.words, left = _column(self.notes, self.contrasts, self.table, self.problem)
        left.insertLayout(1, headlines := QHBoxLayout())
        left.insertWidget(0, self.cautions)
        headlines.setSpacing(16)
        for label in (self.leaders, self.verdicts):
            label.setAlignment(Qt.AlignmentFlag.AlignTop)
            headlines.addWidget(label, 1, Qt.AlignmentFlag.AlignTop)
        left.addStretch(1)
        self.view.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        pictures, self._side = _column(self.view, self.legend, self.footnotes, self._slider_title)
        top, middle, layout = QHBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        buttons = self.agreed_button, self.edit_button, self.full_button
        for widget in (self.title, self.updating, *buttons):
            top.addWidget(widget, int(widget is self.title))
        middle.addWidget(self.words, 13)
        middle.addWidget(pictures, 7)
        layout.setContentsMargins(10, 4, 6, 2)
        layout.setSpacing(3)
        layout.addLayout(top)
        layout.addWidget(Banner(self._document, self._results, status_only=True))
        layout.addLayout(middle, 1)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._hold_table_still(False)
        font = QGuiApplication.font()
        line = self.window().fontMetrics().height()
        room = min(self.width() / _LINES_ACROSS, self.height() / _LINES_DOWN) / line
        font.setPointSizeF(max(int(font.pointSizeF() * room), font.pointSizeF()))
        if font.pointSizeF() != self.font().pointSizeF():
            self.setFont(font)

    def _hold_table_still(self, holds: bool) -> None:
        """Let the sentences keep the room they have had, or the table would bob under a slider."""
        for label in (self.leaders, self.verdicts, self.contrasts):
            needed = min(label.height(), label.heightForWidth(label.width()))
            label.setMinimumHeight(max(label.minimumHeight(), needed) if holds else 0)

    @Slot()
    def _show_status(self) -> None:
        self.updating.setVisible(self._results.status is Status.RUNNING)

    def _show_sliders(self, chosen: str) -> None:
        study = self._document.study
        procedure, option = study.procedure(chosen), option_of(study, chosen)
        if option != self._sliders_of:
            self._sliders_of = option
            for field in self.fields.values():
                field.blockSignals(True)
                field.hide()
                field.deleteLater()
            self.fields = {}
            for name, span in option.sliders.items() if option else ():
                declared = find(tr("parameter"), name, study.parameters_of(procedure))
                permitted = replace(
                    declared,
                    symbol="",
                    optional=False,
                    minimum=span[0],
                    maximum=span[1],
                    exclusive_minimum=False,
                )
                field = self.fields[name] = ParameterField(
                    permitted, unit_text(study, declared), span, wraps=True
                )
                field.edited.connect(self._on_edited)
                field.slider.sliderPressed.connect(self._document.begin_drag)
                field.slider.sliderReleased.connect(self._document.end_drag)
                self._side.addWidget(field)
        for name, field in self.fields.items():
            field.show_value(
                procedure.parameters.get(name), option.agreed[name] if option else None
            )
        self._slider_title.setText(plain_name(study, chosen))
        self._slider_title.setVisible(bool(self.fields))

    @property
    def _chosen(self) -> str:
        ticked, in_editor = self._document.study.run.procedures, self._document.procedure.name
        return in_editor if in_editor in ticked or not ticked else ticked[0]

    def _show_brief(self, brief: Brief) -> None:
        self._hold_table_still(bool(self.fields) and self._options == brief.options)
        self._options = brief.options
        self.cautions.say(words.cautions(brief.study))
        chosen = self._chosen if self._chosen in brief.options else brief.options[0]
        procedures = [brief.study.procedure(each) for each in brief.options]
        judged = words.verdicts(brief) + words.wants_missed(brief) + words.failing_tests(brief)
        self.leaders.setText("\n".join(words.leaders(brief)))
        self.verdicts.setText("\n".join(judged))
        self.contrasts.setText("\n".join(words.contrasts(brief, chosen)))
        self.table.show_lines(
            column_names(brief),
            [": ".join(filter(None, [each.name, each.about])) for each in procedures],
            [each.colour for each in procedures],
            all_lines(brief),
        )
        self.table.choose(brief.options.index(chosen))
        figure = briefing_figure(brief, chosen)
        self.view.show_figure(figure, self._document.dragging)
        self.legend.show_entries(figure.legend)
        self.footnotes.say(" ".join([figure.caption, *words.footnotes(brief)]))

    def draw(self) -> None:
        self._drawn = None
        self._update()

    @Slot()
    def _on_changed(self) -> None:
        if self.isVisible():
            self._update()

    def _update(self) -> None:
        study, brief = self._document.study, self.briefs.latest()
        self.title.say(tr(study.title))
        self.notes.say(tr(briefing_of(study).notes))
        self.problem.say(self.briefs.failure)
        self.edit_button.setVisible(not is_package(study))
        self.agreed_button.setVisible(is_package(study))
        self.agreed_button.setEnabled(
            any(
                each.parameters != option.agreed or each.name not in study.run.procedures
                for each in study.procedures
                if (option := option_of(study, each.name))
            )
        )
        self._show_sliders(self._chosen)
        for widget in (
            self.leaders,
            self.verdicts,
            self.contrasts,
            self.table,
            self.view,
            self.legend,
        ):
            widget.setVisible(brief is not None)
        # One move of a slider signals three times, and only one of those brings results.
        manner, drawn = (self._chosen, self._document.dragging), self._drawn
        if brief is None:
            self.footnotes.say("")
            self.cautions.say("")
        elif not (drawn and drawn[0] is brief and drawn[1] == manner):
            self._show_brief(brief)
        self._drawn = brief, manner

    @Slot(int)
    def _on_chosen(self, place: int) -> None:
        if any(each.name == self._options[place] for each in self._document.study.procedures):
            self._document.select_procedure(self._options[place])

    @Slot(str, object)
    def _on_edited(self, parameter: str, value: float) -> None:
        name, label = self._chosen, tr(self.fields[parameter].parameter.label)
        study = edits.with_value(self._document.study, name, parameter, value)
        self._document.edit(tr("{label} of {name}").format(label=label, name=name), study)

    @Slot()
    def _go_back(self) -> None:
        self._document.edit(tr("return to the agreed values"), as_agreed(self._document.study))
