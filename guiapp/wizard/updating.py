"""The wizard as it moves a study on: the files, what was read, and what would change."""

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from guiapp.figures.update import update_figure
from guiapp.models.document import Document
from guiapp.models.preferences import Preferences
from guiapp.panels.figure_panel import FigurePanel
from guiapp.plots.figure import Figure
from guiapp.wizard.review import bulleted
from guiapp.wizard.wizard import Wizard
from simcore.importing.choices import with_choices
from simcore.importing.settings import ImportSettings
from simcore.importing.stock_data import StockData
from simcore.language import tr
from simcore.performance.trials import Progress
from simcore.study.names import introduce
from simcore.study.study import Study
from simcore.updating.changes import Changes, changes_between
from simcore.updating.new_year import updated


class ChangesView(FigurePanel):
    def __init__(self, document: Document) -> None:
        super().__init__(document, None)
        self.changes: Changes | None = None
        self._lay_out()

    def current(self) -> Figure | str:
        return update_figure(self.changes) if self.changes else ""


class UpdateWizard(Wizard):
    """The import's choices are made again, so there is nothing to settle."""

    def __init__(self, preferences: Preferences, parent: QWidget, document: Document) -> None:
        self._old = document.study
        super().__init__(preferences, parent)
        self.setWindowTitle(tr("Update {}").format(tr(self._old.title)))
        self.files.heading.setText(
            tr("Add the new assessment or data, with all its years. The study ends in {}.").format(
                self._old.past_years[-1]
            )
        )
        self.files.buttons["example"].hide()
        self.pictures = ChangesView(document)
        self._outcome.addWidget(self.pictures)
        self._outcome.setSizes([420, 660])

    @property
    def study(self) -> Study:
        assert self.pictures.changes
        return self.pictures.changes.new

    def _steps(self) -> dict[QWidget, str]:
        steps = super()._steps()
        steps.pop(self.settle, None)
        return steps | {self._outcome: tr("See what changes")}

    def _reading(self) -> Callable[[str | None], StockData]:
        read = super()._reading()
        return lambda stock: with_choices(read(stock), self._old.imported)

    def _leave_review(self) -> None:
        self._start_making(self.review.data, ImportSettings())

    def _make(self, data: StockData, settings: ImportSettings, progress: Progress) -> Changes:
        new = updated(self._old, data, progress, accept_disagreement=settings.accept_disagreement)
        return changes_between(self._old, new, progress)

    def _show_outcome(self, outcome: Changes) -> None:
        introduce(outcome.new)
        self.pictures.changes = outcome
        self.pictures.restyle()
        sections = {
            title: [tr("{}: {}").format(*line) for line in lines]
            for title, lines in outcome.sections.items()
        }
        sections[tr("What the update does")] = [*map(tr, outcome.new.updates[-1].notes)]
        sections = {tr("Cautions"): [*map(tr, outcome.new.cautions)]} | sections
        if not any(each in outcome.new.cautions for each in outcome.new.updates[-1].notes):
            sections[tr("Cautions")] = sections.pop(tr("Cautions"))  # no model is lost, so last
        self.account.setPlainText(
            "\n\n".join(f"{title}\n{bulleted(lines)}" for title, lines in sections.items() if lines)
        )
