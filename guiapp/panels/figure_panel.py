"""The base of tabs that show one figure under some controls."""

from collections.abc import Sequence
from typing import Generic, TypeVar

from PySide6.QtCore import Signal, Slot
from PySide6.QtWidgets import QFrame, QHBoxLayout, QToolButton, QVBoxLayout, QWidget

from guiapp.figures.figure import Figure, FigureView, Row
from guiapp.panels.themed import LazyPanel
from guiapp.plots.legend import Legend
from guiapp.plots.picture import Picture
from guiapp.state.document import Document
from guiapp.state.results import LiveResults
from guiapp.state.task import Task
from guiapp.study_widgets.interval_choice import IntervalChoice
from guiapp.widgets.labels import Note
from guiapp.widgets.scrolling import ScrollArea
from guiapp.widgets.task_bar import TaskBar
from guiapp.widgets.wrapping_row import WrappingRow
from simcore.formats.labelled import with_labels
from simcore.formats.notes import evaluation_notes
from simcore.language import tr
from simcore.statistics.evaluation import Evaluation

_Answer = TypeVar("_Answer")


class FigurePanel(LazyPanel):
    export_wanted = Signal()

    def __init__(self, document: Document, results: LiveResults | None) -> None:
        super().__init__()
        self._document, self._source = document, results
        self.figure: Figure | None = None
        self.task = Task(self)
        self.task_bar = TaskBar(self.task)
        self.legend, self.view, self._caption = Legend(), FigureView(), Note()
        self._holding_axes = False
        self.export_button = QToolButton()
        self.export_button.setText(tr("Export…"))
        self.export_button.setToolTip(tr("Save the picture, or its data as CSV"))
        self.export_button.clicked.connect(self.export_wanted)
        if results:
            results.changed.connect(self.restyle)

    def _interval_choice(self, percent: int) -> IntervalChoice:
        choice = IntervalChoice(percent)
        choice.activated.connect(self.restyle)
        return choice

    def _lay_out(self, *rows: Sequence[QWidget]) -> None:
        """Put rows of controls above the figure. The first ends with the Export button."""
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 5, 6, 4)
        layout.setSpacing(4)
        if rows:
            layout.addLayout(WrappingRow(rows[0], at_right=self.export_button))
        for controls in rows[1:]:
            row = QHBoxLayout()
            for control in controls:
                row.addWidget(control, int(control.property("stretches") or 0))
            layout.addLayout(row)
        scroll = ScrollArea()
        scroll.setFrameShape(QFrame.Shape.NoFrame)
        scroll.setWidget(self.view)
        drawing = QVBoxLayout()
        drawing.setSpacing(0)
        drawing.addWidget(self.legend)
        drawing.addWidget(scroll, 1)
        layout.addWidget(self.task_bar)
        layout.addLayout(drawing, 1)
        layout.addWidget(self._caption)

    def build(self, evaluation: Evaluation) -> Figure | str:
        """Return the figure, or say why there is none."""
        raise NotImplementedError

    def current(self) -> Figure | str:
        """As `build`; a tab that does not draw on the main run overrides this one instead."""
        evaluation = self._source.evaluation if self._source else None
        return "" if evaluation is None else self.build(evaluation)

    def draw(self) -> None:
        built = self.current()
        self.figure = figure = built if isinstance(built, Figure) else None
        self.view.show_figure(figure, self._holding_axes)
        self.legend.show_entries(figure.legend if figure else [])
        self.legend.setVisible(bool(self.legend.entries))
        self._caption.say(figure.caption if figure else str(built))
        self.export_button.setEnabled(figure is not None)

    def notes(self, evaluation: Evaluation) -> list[str]:
        assert self.figure
        return [self.figure.caption, *evaluation_notes(evaluation)]

    def picture(self, evaluation: Evaluation) -> Picture:
        assert self.figure
        title = f"{tr(evaluation.study.title)}: {self.figure.title}"
        return Picture(title, self.view, self.legend, " ".join(self.notes(evaluation)))

    def data(self, evaluation: Evaluation) -> list[Row]:
        assert self.figure
        rows = with_labels(evaluation.study, self.figure.data)
        return [*rows, [], *([note] for note in self.notes(evaluation))]


class DraggablePanel(FigurePanel, Generic[_Answer]):
    """A figure of its task's latest answer, which is asked for again at each step of a drag."""

    def __init__(self, document: Document, results: LiveResults | None) -> None:
        super().__init__(document, results)
        self._answer: _Answer | None = None
        # Most answers come too fast for a progress bar, which would shift the chart under a drag.
        self.task_bar.show_only_if_slow()
        self.task.ended.connect(self._on_ended)
        self.task.succeeded.connect(self._keep)
        self.task_bar.stop_button.clicked.connect(self._on_stopped)

    @Slot()
    def _on_stopped(self) -> None:
        """The last answer is to an earlier question."""
        self._answer = None
        self.restyle()
        self.task_bar.say(tr("Stopped early"))

    @Slot(str)
    def _on_ended(self, failure: str) -> None:
        if failure:
            self._answer = None
            self.restyle()

    @Slot(object)
    def _keep(self, answer: _Answer) -> None:
        self._answer = answer
        self.restyle()
