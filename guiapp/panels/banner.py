"""The strip above the results that says when they should not be taken at face value."""

from PySide6.QtCore import Slot

from guiapp.state.document import Document
from guiapp.state.results import LiveResults, Status
from guiapp.widgets.labels import Note
from guiapp.widgets.text import fixed, tooltip
from simcore.language import tr
from simcore.study.management import shown_name

_MOST_IN_TOOLTIP = 12


class Banner(Note):
    def __init__(
        self, document: Document, results: LiveResults, *, status_only: bool = False
    ) -> None:
        super().__init__("caution")
        self._status_only = status_only
        self._document, self._results = document, results
        document.procedure_selected.connect(self._refresh)
        results.status_changed.connect(self._refresh)

    def _status_text(self) -> str:
        results, evaluation = self._results, self._results.evaluation
        out_of_date = tr("These results are out of date: they do not reflect the latest edits.")
        match results.status:
            case Status.NOTHING_TICKED:
                return tr("Tick at least one procedure, and one operating model with some weight.")
            case Status.FAILED:
                text = tr("The run failed: {}.").format(results.failure)
                return (
                    f"{text} {out_of_date}" if evaluation and not results.matches_inputs else text
                )
            case Status.OUT_OF_DATE:
                return ((out_of_date if evaluation else "") + " " + tr("Press Run (F5).")).strip()
            case Status.STOPPED if evaluation is not None:
                text = tr("Stopped early: these results use {} of the {} replicates asked for.")
                return text.format(
                    fixed(evaluation.replicates), fixed(evaluation.study.run.replicates)
                )
            case _:
                return ""

    @Slot()
    def _refresh(self) -> None:
        evaluation = None if self._status_only else self._results.evaluation
        doubts, every = (evaluation.doubts, evaluation.warnings) if evaluation else ([], [])
        in_scorecard = evaluation.shortfalls if evaluation else []
        every = [each for each in every if each not in in_scorecard]
        own = [
            each
            for each in every
            if each.startswith(f"{shown_name(self._document.procedure.name)}: ")
        ]
        # Only the first is on show: one that the user can put right, or else one about the
        # highlighted procedure, which would look sound beside a warning about another.
        warnings = [f"{warning}." for warning in dict.fromkeys([*doubts, *own, *every])]
        self.setToolTip(tooltip(*warnings[:_MOST_IN_TOOLTIP]))
        if len(warnings) > 1:
            warnings[1:] = [tr("Point here for {} more.").format(len(warnings) - 1)]
        self.say(" ".join([self._status_text(), *warnings]).strip())
