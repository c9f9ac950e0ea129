"""The Projections tab: envelopes, and the choice of what they show."""

import math
from enum import Enum, auto

from PySide6.QtCore import Slot
from PySide6.QtGui import QAction, QPen
from PySide6.QtWidgets import (
    QCheckBox,
    QFrame,
    QMenu,
    QPushButton,
    QVBoxLayout,
)

from guiapp.dialogs.why import WhyDialog, Worm
from guiapp.figures.figure import Row
from guiapp.figures.parts import procedure_key
from guiapp.panels.themed import LazyPanel
from guiapp.plots.envelope_grid import EnvelopeGrid
from guiapp.plots.envelope_sketch import BAND_OPACITY, BANDS, Panel, ghost_pen
from guiapp.plots.legend import Legend, LegendEntry
from guiapp.plots.picture import Picture
from guiapp.plots.thresholds import spread_note
from guiapp.state.document import Document
from guiapp.state.results import LiveResults
from guiapp.state.task import Task
from guiapp.widgets import theme
from guiapp.widgets.choices import Choice
from guiapp.widgets.labels import Note
from guiapp.widgets.scrolling import ScrollArea
from guiapp.widgets.text import menu_text, tooltip
from guiapp.widgets.wrapping_row import WrappingRow
from simcore.formats.notes import evaluation_notes
from simcore.language import tr
from simcore.statistics.evaluation import Evaluation
from simcore.statistics.outcome import Outcome
from simcore.statistics.summaries import SUMMARIES
from simcore.study.management import shown_name
from simcore.study.performance import reference_text

RECENT_YEARS = 15


class Arrangement(Enum):
    OVERLAY = auto()
    """Every median, and the bands of the procedure in the editor."""
    OVERLAY_ALL_BANDS = auto()
    SIDE_BY_SIDE = auto()


class ProjectionsView(LazyPanel):
    def __init__(self, document: Document, results: LiveResults) -> None:
        super().__init__()
        self._document, self._results = document, results
        self.quantity_actions: dict[str, QAction] = {}
        self._explaining = Task(self)
        self._plots_menu = QMenu(self)
        plots_button = QPushButton(tr("&Plots"))
        plots_button.setMenu(self._plots_menu)
        self.arrangement = Choice(tr("How to show several procedures"))
        self.arrangement.offer(
            [
                (tr("Overlay"), Arrangement.OVERLAY),
                (tr("All bands"), Arrangement.OVERLAY_ALL_BANDS),
                (tr("Side by side"), Arrangement.SIDE_BY_SIDE),
            ]
        )
        self.scale = Choice(tr("The scale of the biomass plots"), characters=13)
        self.worms = QCheckBox(tr("&Worms"))
        self.worms.setToolTip(
            tooltip(
                tr(
                    "Show a few single futures. Any one future is far less smooth than the median. "
                    "Click one in any year to see why its TAC was what it was."
                )
            )
        )
        self.reference_lines = QCheckBox(tr("Thresholds"))
        self.reference_lines.setChecked(True)
        self.whole_history = QCheckBox(tr("All years"))
        self.whole_history.setToolTip(
            tooltip(tr("Show the whole history, not only its last years."))
        )

        self.pin = QCheckBox(tr("Pin"))
        self.pin.setToolTip(tooltip(tr("Keep this result on show as a ghost while you edit.")))
        self._pinned: tuple[str, Outcome] | None = None
        self._is_behind = False

        self.legend, self.grid = Legend(), EnvelopeGrid()
        self.point_note = Note()
        self.point_note.setContentsMargins(6, 2, 6, 2)
        scroll = ScrollArea()
        scroll.setFrameShape(QFrame.Shape.NoFrame)
        scroll.setWidget(self.grid)
        switches = (self.worms, self.reference_lines, self.whole_history, self.pin)
        self.pin.toggled.connect(self._on_pinned)
        self.grid.pointer.pressed.connect(self._explain)
        controls = WrappingRow((plots_button, self.arrangement, self.scale, *switches))
        controls.setContentsMargins(6, 5, 6, 5)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addLayout(controls)
        layout.addWidget(self.legend)
        layout.addWidget(scroll, 1)
        layout.addWidget(self.point_note)

        for signal in (
            self._plots_menu.triggered,
            self.arrangement.activated,
            self.scale.activated,
            *(switch.toggled for switch in switches),
            results.changed,
            document.procedure_selected,
            document.drag_ended,
        ):
            signal.connect(self._redraw)
        document.opened.connect(self._offer_choices)
        self._offer_choices()

    @Slot()
    def _offer_choices(self) -> None:
        study = self._document.study
        self.pin.setChecked(False)
        self._plots_menu.clear()
        self.quantity_actions = {}
        for quantity in study.quantities:
            if not quantity.is_flag:
                action = self._plots_menu.addAction(menu_text(quantity.label))
                action.setCheckable(True)
                action.setChecked(quantity.name in study.display.plots)
                self.quantity_actions[quantity.name] = action
        relative = [
            (tr("Biomass / {}").format(reference_text(span)), span)
            for span in study.display.references
        ]
        self.scale.offer([*relative, (tr("Biomass in {}").format(study.units.biomass), None)])
        self.scale.setCurrentIndex(0 if study.display.relative else len(relative))

    @Slot(bool)
    def _on_pinned(self, pinned: bool) -> None:
        evaluation, self._pinned = self._results.evaluation, None
        if pinned and evaluation:
            in_editor = self._document.procedure.name
            name = in_editor if in_editor in evaluation.outcomes else self._banded(evaluation)[0]
            text = tr("Pinned: {} under {}").format(shown_name(name), evaluation.pool_name)
            self._pinned = text, evaluation.outcomes[name]

    @Slot(object)
    def _explain(self, worm: Worm) -> None:
        if evaluation := self._results.evaluation:
            WhyDialog(evaluation.study, worm, self._explaining, self).open()

    def restyle(self) -> None:
        self.grid.restyle()
        self._redraw()

    def _banded(self, evaluation: Evaluation) -> list[str]:
        names = list(evaluation.outcomes)
        if self.arrangement.value is not Arrangement.OVERLAY:
            return names
        in_editor = self._document.procedure.name
        if in_editor in names:
            return [in_editor]
        return [next(name for name in evaluation.study.run.procedures if name in names)]

    def _rows(self, evaluation: Evaluation) -> list[list[Panel]]:
        study, banded = evaluation.study, self._banded(evaluation)
        shown = [name for name, action in self.quantity_actions.items() if action.isChecked()]
        usual = study.display.plots
        shown.sort(key=lambda name: usual.index(name) if name in usual else len(usual))
        reference = next(
            (span for span in study.display.references if span == self.scale.value), None
        )
        past = (
            study.past_years
            if self.whole_history.isChecked()
            else study.past_years[-max(RECENT_YEARS, len(study.projected_years) // 2) :]
        )

        def panel(name: str, procedures: list[str]) -> Panel:
            quantity = study.quantity(name)
            return Panel(
                evaluation,
                quantity,
                reference if quantity.is_biomass else None,
                procedures,
                [procedure for procedure in procedures if procedure in banded],
                past[0],
                self.worms.isChecked(),
                self.reference_lines.isChecked(),
                self._pinned[1] if self._pinned else None,
            )

        if self.arrangement.value is Arrangement.SIDE_BY_SIDE:
            return [[panel(name, [each]) for each in evaluation.outcomes] for name in shown]
        on_top = self._document.procedure.name
        order = sorted(evaluation.outcomes, key=lambda name: (name in banded, name == on_top))
        panels = [panel(name, order) for name in shown]
        columns = max(min(math.ceil(math.sqrt(len(panels))), 3), 1)
        return [panels[start : start + columns] for start in range(0, len(panels), columns)]

    def _legend(self, evaluation: Evaluation) -> list[LegendEntry]:
        entries = [LegendEntry(tr("History"), QPen(theme.ink(0.85), 1.6), theme.ink(0.14))]
        entries *= evaluation.study.has_history
        entries += procedure_key(evaluation.study, evaluation.outcomes)
        if self._pinned:
            entries.append(LegendEntry(self._pinned[0], ghost_pen(2.2)))
        first, *others = self._banded(evaluation)
        colour = (
            theme.ink(0.7)
            if others
            else theme.procedure_colour(evaluation.study.procedure(first).colour)
        )
        heading = tr("Bands:") if others else tr("Bands of {}:").format(shown_name(first))
        entries.append(LegendEntry(heading))
        for layers, band in reversed(list(enumerate(BANDS, start=1))):
            fill = theme.tint(colour, 1 - (1 - BAND_OPACITY) ** layers)
            entries.append(LegendEntry(f"{band}%", fill=fill))
        return entries

    @Slot()
    def _redraw(self) -> None:
        """Out of sight it sits out a drag. It keeps up otherwise, since exports draw on it."""
        self._is_behind = True
        if self.isVisible() or not self._document.dragging:
            self.draw()

    def draw(self) -> None:
        if not self._is_behind:
            return
        self._is_behind = False
        evaluation = self._results.evaluation
        rows = [] if evaluation is None else self._rows(evaluation)
        side_by_side = self.arrangement.value is Arrangement.SIDE_BY_SIDE
        self.grid.show_panels(rows, side_by_side, hold=self._document.dragging)
        lines = (line for row in rows for panel in row for line in panel.point_lines)
        self.point_note.say(" ".join(filter(None, dict.fromkeys(map(spread_note, lines)))))
        if evaluation is None:
            self.legend.show_entries([])
        elif not rows:
            self.legend.show_entries([LegendEntry(tr("Choose what to show under Plots."))])
        else:
            self.legend.show_entries(self._legend(evaluation))

    def picture(self, evaluation: Evaluation) -> Picture:
        self.draw()
        title = tr("{study}: projections under {pool}")
        return Picture(
            title.format(study=tr(evaluation.study.title), pool=evaluation.pool_name),
            self.grid,
            self.legend,
            " ".join(
                filter(
                    None,
                    [
                        tr("Lines are medians."),
                        self.point_note.text(),
                        *evaluation_notes(evaluation),
                    ],
                )
            ),
        )

    def data(self, evaluation: Evaluation) -> list[Row]:
        self.draw()
        rows: list[Row] = [["quantity", "cmp", "year", *SUMMARIES]]
        for panel in self.grid.panels:
            for name in panel.procedures:
                yearly = zip(evaluation.study.years, panel.envelope(name).summaries, strict=True)
                rows += [[panel.title, name, year, *row] for year, row in yearly]
        return [*rows, [], *([note] for note in evaluation_notes(evaluation))]
