"""A model's short forms, each beside a plot that follows the edit."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QListWidget, QVBoxLayout, QWidget

from guiapp.dialogs.knobs import Knob
from guiapp.dialogs.short_forms import ShortForm, ShortForms
from guiapp.figures.figure import FigureView
from guiapp.plots.legend import Legend
from guiapp.study_widgets.parameter_field import ParameterField
from guiapp.widgets.choices import Choice
from guiapp.widgets.labels import Note
from guiapp.widgets.scrolling import ScrollArea
from simcore.errors import InputError
from simcore.language import tr
from simcore.study.idle_parameters import Why
from simcore.study.idle_settings import idle_in_model
from simcore.study.operating_model import OperatingModel
from simcore.study.study import Study

_Key = tuple[int, int]
"""The place of a form, and of a knob in it."""


class ShortFormView(QWidget):
    def __init__(self, study: Study, model: OperatingModel) -> None:
        super().__init__()
        self._study, self._before = study, model
        self.topics, self.parts = QListWidget(), Choice(tr("Which fleet or index"), 10)
        self.topics.setAccessibleName(tr("What to change"))
        self.topics.setSpacing(2)
        self.fields: dict[str, ParameterField] = {}
        self.legend, self.view, self.problem, self._caption = (
            Legend(),
            FigureView(),
            Note("bad"),
            Note(),
        )
        self._scroll = ScrollArea()
        self._scroll.setFrameShape(QFrame.Shape.NoFrame)
        self._scroll.setFixedWidth(290)
        middle, right, layout = QVBoxLayout(), QVBoxLayout(), QHBoxLayout(self)
        middle.addWidget(self.parts)
        middle.addWidget(self._scroll)
        for widget in (self.problem, self.legend, self.view, self._caption):
            right.addWidget(widget, int(widget is self.view))
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.topics)
        layout.addLayout(middle)
        layout.addLayout(right, 1)
        self.topics.currentRowChanged.connect(self._on_topic)
        self.parts.activated.connect(self._show_form)
        self.start_from(model)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        # Enter in a number box is to see the plot move, and must not close the dialog.
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)

    def start_from(self, model: OperatingModel) -> None:
        """Set every knob to this model's value."""
        self._start = self.model = model
        self._forms, self._values = list(ShortForms(self._study, model)), dict[_Key, float]()
        if (model.ages, list(model.surveys)) != (
            self._before.ages,
            list(self._before.surveys),
        ) or len(model.fleets) != len(self._before.fleets):
            self._before = model  # the two could not share a plot
        row = max(self.topics.currentRow(), 0)
        self.topics.clear()
        self.topics.addItems(list(dict.fromkeys(form.topic for form in self._forms)))
        self.topics.setFixedWidth(self.topics.sizeHintForColumn(0) + 24)
        self.topics.setCurrentRow(min(row, self.topics.count() - 1))

    def edited(self) -> OperatingModel:
        """Return the model as edited, unless a box holds something that was refused."""
        for field in self.fields.values():
            field.box.commit()
            if field.box.fault:
                raise InputError(field.message.text())
        return self.model

    @property
    def _place(self) -> int:
        assert isinstance(self.parts.value, int)
        return self.parts.value

    @property
    def _form(self) -> ShortForm:
        return self._forms[self._place]

    def _on_topic(self, row: int) -> None:
        if row >= 0:
            topic = self.topics.item(row).text()
            self.parts.offer(
                [(form.part, at) for at, form in enumerate(self._forms) if form.topic == topic]
            )
            self.parts.setVisible(bool(self._form.part))
            self._show_form()

    def _show_form(self) -> None:
        page, self.fields = QWidget(), {}
        layout = QVBoxLayout(page)
        layout.setSpacing(10)
        for at, knob in enumerate(self._form.knobs):
            field = ParameterField(knob.parameter, "", knob.parameter.slider, wraps=True)
            field.edited.connect(partial(self._on_edited, (self._place, at)))
            self.fields[knob.parameter.name] = field
            layout.addWidget(field)
        layout.addStretch()
        self._scroll.setWidget(page)
        self._follow()

    def _knob(self, key: _Key) -> Knob:
        return self._forms[key[0]].knobs[key[1]]

    def _on_edited(self, key: _Key, _: str, value: float) -> None:
        values, model = self._values | {key: value}, self._start
        try:
            for each in sorted(values):
                if values[each] != self._knob(each).start:
                    model = self._knob(each).applied(model, values[each])
        except InputError as error:
            self.fields[self._knob(key).parameter.name].forget_typing()
            self._follow(str(error))
        else:
            self._values, self.model = values, model
            self._follow()

    def _follow(self, problem: str = "") -> None:
        idle = list(idle_in_model(self._study, self.model))
        for at, knob in enumerate(self._form.knobs):
            value, reason = self._values.get((self._place, at), knob.start), knob.why_idle(idle)
            # One that was moved before it fell idle stays usable, so that it can be put back.
            why = Why(reason, at_any_value=value == knob.start) if reason else None
            self.fields[knob.parameter.name].show_value(value, knob.start, why)
        try:
            figure = self._form.figure(self._study, self._before, self.model)
        except InputError as error:
            figure, problem = None, str(error)
        self.problem.say(problem)
        self.view.show_figure(figure)
        self.legend.show_entries(figure.legend if figure else [])
        self._caption.say(figure.caption if figure else "")
