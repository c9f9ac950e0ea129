"""The choice of a statistic and a summary of it."""

from PySide6.QtCore import Signal, Slot
from PySide6.QtWidgets import QHBoxLayout, QWidget

from guiapp.widgets.choices import Choice
from simcore.performance.trials import Measure
from simcore.study.study import Study

SUMMARY_WORDS = {
    "p50": "median",
    "mean": "mean",
    **{f"p{each:g}": f"{each:g}th percentile" for each in (2.5, 5, 10, 25, 75, 90, 95, 97.5)},
}


def measure_text(study: Study, measure: Measure) -> str:
    return f"{study.statistic(measure.statistic).label}, {SUMMARY_WORDS[measure.summary]}"


class MeasureChoice(QWidget):
    changed = Signal()

    def __init__(self, study: Study) -> None:
        super().__init__()
        self.statistic = Choice(self.tr("Statistic"), characters=10)
        self.summary = Choice(self.tr("Summary over the futures"))
        self.summary.offer([(words, name) for name, words in SUMMARY_WORDS.items()])
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.statistic, 1)
        layout.addWidget(self.summary)
        self.offer(study)
        self.statistic.activated.connect(self._on_statistic)
        self.summary.activated.connect(self.changed)

    def offer(self, study: Study) -> None:
        self._study = study
        self.statistic.offer([(each.label, each.name) for each in study.statistics])

    @property
    def value(self) -> Measure:
        return Measure(str(self.statistic.value), str(self.summary.value))

    def choose(self, statistic: str, summary: str | None = None) -> None:
        self.statistic.choose(statistic)
        self.summary.choose(summary or self._study.statistic(statistic).headline)

    @Slot()
    def _on_statistic(self) -> None:
        self.choose(str(self.statistic.value))
        self.changed.emit()
