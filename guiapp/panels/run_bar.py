"""The toolbar: Run and Stop, the size of a run, and how it is going."""

from collections.abc import Callable

from PySide6.QtCore import Qt, Slot
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QCheckBox, QProgressBar, QSizePolicy, QToolBar

from guiapp.state import edits
from guiapp.state.document import Document
from guiapp.state.results import LiveResults, Status
from guiapp.widgets.labels import ElidedLabel, Note
from guiapp.widgets.number_box import NumberBox, commit_typing
from guiapp.widgets.text import fixed, plain_label, tooltip
from simcore.language import tr
from simcore.study.selection import MAX_REPLICATES, MAX_SEED


class RunBar(QToolBar):
    def __init__(self, document: Document, results: LiveResults) -> None:
        super().__init__()
        self._document, self._results = document, results
        self.setWindowTitle(tr("Run"))
        self.setMovable(False)
        self.toggleViewAction().setVisible(False)
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextOnly)

        self.run_action = self._action(tr("&Run"), "▶", "F5", results.run)
        self.stop_action = self._action(tr("&Stop"), "■", "Shift+F5", results.stop)
        self.addSeparator()
        self.replicates = self._whole_number(
            tr("Replicates"),
            tr("How many futures to simulate for each operating model. More are steadier."),
            range(1, MAX_REPLICATES + 1),
            step=100,
        )
        self.seed = self._whole_number(
            tr("Seed"),
            tr("Picks the random futures. The same seed always gives the same results."),
            range(MAX_SEED + 1),
            step=1,
        )
        self.addSeparator()
        self.live = QCheckBox(tr("&Live"))
        self.live.setToolTip(tooltip(tr("Run again after every edit.")))
        self.live.setChecked(results.live)
        self.addWidget(self.live)
        self.message = Note("bad")
        self.message.setWordWrap(False)
        self._message_action = self.addWidget(self.message)
        self._message_action.setVisible(False)
        self.status = ElidedLabel()
        self.status.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.status.setContentsMargins(8, 0, 8, 0)
        self.status.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.addWidget(self.status)
        self.progress = QProgressBar()
        self.progress.setAccessibleName(tr("Progress"))
        self.progress.setTextVisible(False)
        self.progress.setFixedSize(130, 10)
        self.addWidget(self.progress)
        self.addWidget(plain_label(" "))

        self.live.toggled.connect(results.set_live)
        self.replicates.entered.connect(self._on_replicates)
        self.seed.entered.connect(self._on_seed)
        results.progressed.connect(self._show_progress)
        results.status_changed.connect(self._show_status)
        document.changed.connect(self._show_settings)
        self._show_settings()
        self._show_status()

    def _action(self, text: str, symbol: str, keys: str, slot: Callable[[], None]) -> QAction:
        action = self.addAction(text)
        action.setIconText(f"{symbol} {action.iconText()}")
        action.setShortcut(QKeySequence(keys))
        action.setToolTip(action.shortcut().toString(QKeySequence.SequenceFormat.NativeText))
        action.triggered.connect(commit_typing)
        action.triggered.connect(slot)
        return action

    def _whole_number(self, label: str, help_text: str, allowed: range, step: int) -> NumberBox:
        def find_fault(value: float) -> str | None:
            if value == int(value) and int(value) in allowed:
                return None
            text = tr("must be a whole number from {} to {}")
            return text.format(fixed(allowed[0]), fixed(allowed[-1]))

        box = NumberBox(find_fault, step)
        box.setAccessibleName(label)
        box.setToolTip(tooltip(help_text))
        box.fault_changed.connect(self._show_fault)
        caption = plain_label(label)
        caption.setContentsMargins(8, 0, 4, 0)
        self.addWidget(caption)
        self.addWidget(box)
        return box

    @Slot()
    def _show_fault(self) -> None:
        faults = [
            f"{box.accessibleName()} {box.fault}."
            for box in (self.replicates, self.seed)
            if box.fault
        ]
        self.message.setText(" ".join(faults))
        self._message_action.setVisible(bool(faults))

    @Slot(float)
    def _on_replicates(self, value: float) -> None:
        study = edits.with_run(self._document.study, replicates=int(value))
        self._document.edit(tr("replicates"), study)

    @Slot(float)
    def _on_seed(self, value: float) -> None:
        self._document.edit(tr("seed"), edits.with_run(self._document.study, seed=int(value)))

    @Slot()
    def _show_settings(self) -> None:
        run = self._document.study.run
        self.replicates.show_value(run.replicates)
        self.seed.show_value(run.seed)

    @Slot(float)
    def _show_progress(self, share: float) -> None:
        self.progress.setValue(round(100 * share))

    @Slot()
    def _show_status(self) -> None:
        status, evaluation = self._results.status, self._results.evaluation
        self.stop_action.setEnabled(status is Status.RUNNING)
        self.run_action.setEnabled(status is not Status.NOTHING_TICKED)
        if status is not Status.RUNNING:
            self.progress.setValue(0)
        shown = ""
        if evaluation is not None and self._results.matches_inputs:
            shown = tr("{models} × {replicates} replicates").format(
                replicates=fixed(evaluation.replicates),
                models=len(evaluation.study.run.selection.pooled),
            )
        words = {
            Status.CURRENT: tr("Up to date"),
            Status.RUNNING: tr("Running; so far") if shown else tr("Running…"),
            Status.STOPPED: tr("Stopped early"),
            Status.OUT_OF_DATE: tr("Out of date"),
            Status.NOTHING_TICKED: tr("Nothing to run"),
            Status.FAILED: tr("Not run"),
        }
        self.status.say(f"{words[status]}: {shown}" if shown else words[status])
