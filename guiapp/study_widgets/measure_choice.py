"""The choice of a statistic and a summary of it."""

from PySide6.QtCore import Signal, Slot
from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QWidget

from guiapp.widgets.choices import Choice
from guiapp.widgets.search import SearchableChoice
from simcore.language import tr
from simcore.study.sentences import summary_text
from simcore.study.study import Study
from simcore.tuning.trials import Measure

_SUMMARIES = ("p50", "mean", "p2.5", "p5", "p10", "p25", "p75", "p90", "p95", "p97.5")


def measure_text(study: Study, measure: Measure) -> str:
    statistic = study.statistic(measure.statistic)
    if statistic.is_one_figure:
        return tr(statistic.label)
    return f"{tr(statistic.label)}, {summary_text(measure.summary)}"


class MeasureChoice(QWidget):
    changed = Signal()

    def __init__(self, study: Study) -> None:
        super().__init__()
        self.statistic = SearchableChoice(tr("Statistic"), characters=10)
        self.summary = Choice(tr("Summary over the futures"))
        self.summary.offer([(summary_text(name), name) for name in _SUMMARIES])
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.statistic, 1)
        layout.addWidget(self.summary)
        self.offer(study)
        self.choose(study.statistics[0].name)
        self.statistic.activated.connect(self._on_statistic)
        self.summary.activated.connect(self.changed)

    def offer(self, study: Study) -> None:
        self._study = study
        self.statistic.offer([(tr(each.label), each.name) for each in study.statistics])
        self._fit_summary()

    def _fit_summary(self) -> None:
        """A statistic that is one figure for all of the futures has no summary to choose."""
        chosen = (each for each in self._study.statistics if each.name == self.statistic.value)
        is_one_figure = any(each.is_one_figure for each in chosen)
        self.summary.setHidden(is_one_figure)
        if is_one_figure:
            self.summary.choose("mean")

    @property
    def value(self) -> Measure:
        return Measure(str(self.statistic.value), str(self.summary.value))

    @property
    def is_share(self) -> bool:
        return self._study.statistic(self.value.statistic).is_share

    def hint_at_unit(self, line: QLineEdit) -> None:
        """Make a box for a value of this measure say when it wants a percentage."""

        def hint() -> None:
            line.setPlaceholderText(tr("a percentage, such as 5%") if self.is_share else "")

        self.changed.connect(hint)
        hint()

    def choose(self, statistic: str, summary: str | None = None) -> None:
        self.statistic.choose(statistic)
        self.summary.choose(summary or self._study.statistic(statistic).headline)
        self._fit_summary()

    @Slot()
    def _on_statistic(self) -> None:
        self.choose(str(self.statistic.value))
        self.changed.emit()
