"""Ticking the members of the study's grids by their factors."""

from PySide6.QtCore import Qt, Slot
from PySide6.QtWidgets import (
    QCheckBox,
    QDialogButtonBox,
    QHBoxLayout,
    QVBoxLayout,
    QWidget,
)

from guiapp.state import edits
from guiapp.state.document import Document
from guiapp.widgets.on_screen import Dialog
from guiapp.widgets.scrolling import ScrollArea
from guiapp.widgets.text import menu_text, plain_label, tooltip
from simcore.language import tr
from simcore.study.grids import ProcedureGrid


class GridChooser(Dialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self._document = document
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Choose procedures by factor"))
        self.boxes: dict[tuple[str, str, str], QCheckBox] = {}
        """By grid, factor and level."""
        self.count = plain_label()

        grids = QWidget()
        column = QVBoxLayout(grids)
        for grid in document.study.grids:
            column.addWidget(plain_label(tr(grid.name), bold=True))
            column.addLayout(self._factors(grid))
        scroll = ScrollArea()
        scroll.setWidget(grids)
        buttons = QDialogButtonBox(
            QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel
        )
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(plain_label(tr("Every combination of the ticked levels will be run.")))
        layout.addWidget(scroll)
        layout.addWidget(self.count)
        layout.addWidget(buttons)
        self.resize(
            min(grids.sizeHint().width() + 60, 1000), min(grids.sizeHint().height() + 120, 640)
        )
        self.accepted.connect(self._apply)
        self._show_count()

    def _factors(self, grid: ProcedureGrid) -> QHBoxLayout:
        ticked = [
            levels
            for name, levels in grid.combinations()
            if name in self._document.study.run.procedures
        ]
        row = QHBoxLayout()
        row.setSpacing(28)
        for place, factor in enumerate(grid.factors):
            column = QVBoxLayout()
            column.setSpacing(2)
            column.addWidget(plain_label(tr(factor.label) or factor.name))
            for level in factor.levels:
                box = QCheckBox(menu_text(tr(level.label) or level.name))
                box.setToolTip(tooltip(tr(level.description)))
                # With none of a grid ticked, one click on its first factor is enough to start.
                box.setChecked(
                    any(levels[place] is level for levels in ticked)
                    if ticked
                    else place > 0 and level is factor.levels[0]
                )
                box.toggled.connect(self._show_count)
                self.boxes[grid.name, factor.name, level.name] = box
                column.addWidget(box)
            column.addStretch()
            row.addLayout(column)
        row.addStretch()
        return row

    def _ticks(self) -> dict[str, bool]:
        study = self._document.study
        present = {procedure.name for procedure in study.procedures}
        return {
            name: all(
                self.boxes[grid.name, factor.name, level.name].isChecked()
                for factor, level in zip(grid.factors, levels, strict=True)
            )
            for grid in study.grids
            for name, levels in grid.combinations()
            if name in present
        }

    @Slot()
    def _show_count(self) -> None:
        self.count.setText(tr("Procedures chosen: {}").format(sum(self._ticks().values())))

    @Slot()
    def _apply(self) -> None:
        study, current = (
            edits.with_ticks(self._document.study, self._ticks()),
            self._document.procedure.name,
        )
        select = (
            current if current in study.run.procedures else next(iter(study.run.procedures), None)
        )
        self._document.edit(tr("choose by factor"), study, select)
