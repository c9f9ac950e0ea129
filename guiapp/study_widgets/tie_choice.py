"""Whether a level is typed or a multiple of a reference point, and what it comes to."""

from collections.abc import Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QWidget

from guiapp.widgets.choices import FormChoice
from guiapp.widgets.labels import ElidedLabel
from simcore.language import tr
from simcore.procedures.parameters import Parameter


class TieChoice(QWidget):
    chosen = Signal(str, object)
    """The parameter's name, and its reference point or None."""

    def __init__(self, parameter: Parameter, points: Sequence[str]) -> None:
        super().__init__()
        self.choice = FormChoice(
            tr("Type this level, or make it a multiple of a reference point"), 9
        )
        self.choice.offer([(tr("As typed"), None), *((f"× {name}", name) for name in points)])
        self.level = ElidedLabel()
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 2)
        layout.addWidget(self.choice)
        layout.addWidget(self.level, 1)
        self.choice.activated.connect(lambda: self.chosen.emit(parameter.name, self.choice.value))

    def show_tie(self, point: str | None, level: str, edited: bool) -> None:
        self.choice.show_choice(point, edited)
        self.level.say(level)
