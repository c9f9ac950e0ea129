"""The choice of how wide an interval is."""

from guiapp.widgets.choices import Choice
from simcore.language import tr
from simcore.statistics.summaries import INTERVALS


class IntervalChoice(Choice):
    def __init__(self, percent: int) -> None:
        name = tr("The share of futures that an interval spans")
        super().__init__(name)
        self.offer([(tr("{}% interval").format(each), each) for each in INTERVALS])
        self.choose(percent)

    @property
    def percent(self) -> int:
        return INTERVALS[self.currentIndex()]
