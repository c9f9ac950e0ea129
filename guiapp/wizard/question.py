"""The page at which the wizard stops, when only the user can say how to go on."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from PySide6.QtWidgets import QButtonGroup, QFrame, QRadioButton, QVBoxLayout, QWidget

from guiapp.widgets.scrolling import ScrollArea
from guiapp.widgets.text import menu_text, plain_label
from simcore.errors import InputError
from simcore.language import tr


@dataclass(frozen=True)
class Question:
    title: str
    text: str
    answers: Mapping[str, Callable[[], None]]
    """What to do for each answer."""


class QuestionPage(ScrollArea):
    """No answer is chosen beforehand, so that pressing Next again cannot pass it."""

    def __init__(self) -> None:
        super().__init__()
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.ask(Question("", "", {}))

    def ask(self, question: Question) -> None:
        self.title, self._actions = question.title, list(question.answers.values())
        body, self.text = QWidget(), plain_label(question.text, wrap=True)
        self.answers, layout = QButtonGroup(body), QVBoxLayout(body)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.text)
        for place, answer in enumerate(question.answers):
            button = QRadioButton(menu_text(answer))
            self.answers.addButton(button, place)
            layout.addWidget(button)
        layout.addStretch()
        self.setWidget(body)

    def act(self) -> None:
        if self.answers.checkedId() < 0:
            raise InputError(tr("Choose an answer, or go back."))
        self._actions[self.answers.checkedId()]()
