"""One parameter of a form: a label, a number box and a slider."""

import math
from collections.abc import Callable

from PySide6.QtCore import Qt, Signal, Slot
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QCheckBox, QGridLayout, QSlider, QWidget

from guiapp.study_widgets.parameter_names import parameter_label
from guiapp.widgets.labels import Note
from guiapp.widgets.number_box import NumberBox
from guiapp.widgets.text import exact, menu_text, plain_label, tooltip
from simcore.language import tr
from simcore.procedures.parameters import Parameter, Unit
from simcore.study.idle_parameters import Why

_SHORT_TITLE = 23
_MOST_TRIED = 50


def round_step(span: float, steps: int) -> float:
    """Return the largest of 1, 2 or 5 times a power of ten that gives at least `steps` steps."""
    rough = span / steps if span > 0 else 1.0
    power = 10.0 ** math.floor(math.log10(rough))
    return max(factor * power for factor in (1, 2, 5) if factor * power <= rough * 1.000001)


class _Slider(QSlider):
    def wheelEvent(self, event: QWheelEvent) -> None:
        # Scrolling the form past a slider must not move it.
        if self.hasFocus():
            super().wheelEvent(event)
        else:
            event.ignore()


class ParameterField(QWidget):
    edited = Signal(str, object)
    """The parameter's name and its new value, which is None when it is switched off."""

    def __init__(
        self,
        parameter: Parameter,
        unit: str,
        slider_range: tuple[float, float],
        *,
        wraps: bool = False,
        idle_value: Callable[[float], str | None] = lambda _: None,
    ) -> None:
        """`idle_value` says why a value would have no effect. Such a value is refused."""
        super().__init__()
        self.parameter, self._idle_value = parameter, idle_value
        self._why: Why | None = None
        self._range = slider_range
        self._step = 1.0 if parameter.whole else round_step(self._range[1] - self._range[0], 100)
        self._last_value = self._position_value(round(sum(self._range) / 2 / self._step))
        self._is_tick = parameter.unit is Unit.SWITCH
        if self._is_tick or parameter.times:
            self._last_value = 1.0
        self._shown: tuple[float | None, float | None] | None = None

        title = parameter_label(parameter) + f" ({unit})" * bool(unit)
        self.switch = QCheckBox(menu_text(title)) if parameter.optional else None
        self._title = self.switch or plain_label(title, wrap=wraps)
        if not wraps:  # in a narrow window the title gives way, and not the box
            self._title.setMinimumWidth(1)
        self.box = NumberBox(self._fault, self._step)
        self.slider = _Slider(Qt.Orientation.Horizontal)
        self.slider.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.message, self.idle_note = Note("bad"), Note("caution")
        for control in (self.box, self.slider):
            control.setAccessibleName(title)

        layout = QGridLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setVerticalSpacing(0)
        # A long title, as most are in French, takes the whole of its line.
        long = not wraps and (len(title) > _SHORT_TITLE or self._is_tick)
        layout.addWidget(self._title, 0, 0, 1, 1 + long)
        layout.addWidget(self.slider, 1, 0)
        layout.addWidget(self.box, int(long), 1, 2 - long, 1)
        layout.addWidget(self.message, 2, 0, 1, 2)
        layout.addWidget(self.idle_note, 3, 0, 1, 2)
        layout.setColumnStretch(0, 1)
        if self._is_tick:
            self.box.hide()
            self.slider.hide()

        self.box.entered.connect(self._emit)
        self.box.fault_changed.connect(self._show_fault)
        self.slider.valueChanged.connect(self._on_slide)
        self.slider.sliderReleased.connect(self._on_released)
        if self.switch:
            self.switch.clicked.connect(self._on_switch)

    def _fault(self, value: float) -> str | None:
        if fault := self.parameter.fault(value):
            return fault
        reason = self._idle_value(value)
        return reason and tr("would have no effect, because {}").format(reason)

    def show_value(
        self, value: float | None, original: float | None, why: Why | None = None
    ) -> None:
        """Show the value in force, in bold if it differs from `original`, and `why` it is idle."""
        if (value, original) == self._shown and why == self._why:
            return
        self._shown, self._why = (value, original), why
        if self._is_tick:  # a switch that is set to 0 is off
            value, original = value or None, original or None
        usable = why is None or not why.at_any_value
        idle = tr("No effect, because {}.").format(why.reason) if why else ""
        self.idle_note.say("" if value is None else idle)
        self.box.show_value(value)
        for control in (self.box, self.slider):
            control.setEnabled(usable and value is not None and not self._is_tick)
        if self.switch:
            self.switch.setChecked(value is not None)
            self.switch.setEnabled(usable or value is not None)
        if value is not None:
            self._last_value = value
        if not self.slider.isSliderDown():
            self._place_slider(self._last_value)

        marked = self._title if self._is_tick else self.box
        font = marked.font()
        font.setBold(value != original)
        marked.setFont(font)
        before = tr("off") if original is None else tr("on") if self._is_tick else exact(original)
        note = tr("Before editing: {}").format(before) if value != original else ""
        self.setToolTip(tooltip(tr(self.parameter.help), note, idle))

    def forget_typing(self) -> None:
        """Make the next `show_value` replace the box's text, even with the same value."""
        self._shown = None

    def _position_value(self, position: int) -> float:
        return round(position * self._step, 12)

    def _place_slider(self, value: float) -> None:
        first, last = (round(end / self._step) for end in self._range)
        first += bool(self.parameter.fault(self._position_value(first)))
        position = round(min(max(value / self._step, -1e6), 1e6))
        self.slider.blockSignals(True)
        self.slider.setRange(min(first, position), max(last, position))
        self.slider.setValue(position)
        self.slider.blockSignals(False)

    @Slot(float)
    def _emit(self, value: float | None) -> None:
        self.edited.emit(self.parameter.name, value)

    @Slot(int)
    def _on_slide(self, position: int) -> None:
        value = self._position_value(position)
        fault = self._fault(value)
        self._show_fault(fault or "")
        if not fault:
            self._emit(value)

    @Slot()
    def _on_released(self) -> None:
        """An undo in mid-drag changes the value while the handle is held elsewhere."""
        self._place_slider(self._last_value)
        self._show_fault(self.box.fault)

    @property
    def starting_value(self) -> float:
        """The value to switch it on at: the last one, or else the nearest that has an effect."""
        positions = range(self.slider.minimum(), self.slider.maximum() + 1)
        nearest = sorted(positions, key=lambda each: abs(each - self.slider.value()))
        values = (self._last_value, *map(self._position_value, nearest[:_MOST_TRIED]))
        return next((value for value in values if not self._fault(value)), self._last_value)

    @Slot(bool)
    def _on_switch(self, on: bool) -> None:
        self._emit(self.starting_value if on else None)

    @Slot(str)
    def _show_fault(self, fault: str) -> None:
        text = tr("{label} {fault}. It is still {value}.")
        value = exact(self._last_value)
        self.message.say(
            fault and text.format(label=tr(self.parameter.label), fault=fault, value=value)
        )
