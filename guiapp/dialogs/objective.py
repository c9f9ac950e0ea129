"""Editing one objective, by filling in a sentence."""

from PySide6.QtCore import Slot
from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QWidget

from guiapp.dialogs.form import FormDialog
from guiapp.state import edits
from guiapp.state.document import Document
from guiapp.study_widgets.conditions import ConditionsEditor
from guiapp.study_widgets.measure_choice import MeasureChoice
from guiapp.study_widgets.values import typed_level, typed_span
from guiapp.study_widgets.verdicts import STANDINGS
from guiapp.widgets.choices import Choice
from guiapp.widgets.labels import Note
from simcore.editing.objectives import statistic_for, with_objective
from simcore.errors import InputError
from simcore.language import QT_TR_NOOP, as_stored, in_english, tr
from simcore.presets.not_agreed import with_examples_settled
from simcore.study import risks
from simcore.study.base import span_text
from simcore.study.performance import Objective, Statistic
from simcore.study.sentences import REQUIREMENTS, holds_every_year, sentence_of, threshold_text
from simcore.study.study import Study
from simcore.study.wording import capitalised, event_text

_WHEN = {
    "every year": QT_TR_NOOP("In every year of"),
    "average year": QT_TR_NOOP("On average over"),
    "some year": QT_TR_NOOP("In some year of"),
    "ever": QT_TR_NOOP("At least once in"),
    "always": QT_TR_NOOP("Throughout"),
}


def _when_of(statistic: Statistic, objective: Objective) -> str | None:
    """Return the sentence's opening, or None if the objective is not on such a chance."""
    if not statistic.is_chance_of_conditions or objective.summary != "mean":
        return None
    if statistic.is_one_figure:
        return "every year" if holds_every_year(statistic, objective.comparison) else "some year"
    steps = (statistic.order, statistic.reducer)
    return next((when for when, each in risks.STEPS.items() if each == steps), None)


@in_english()
def _usual_label(study: Study, statistic: Statistic) -> str:
    if statistic.is_chance_of_conditions:
        return capitalised(
            f"{event_text(study, statistic.conditions)}, {span_text(statistic.years)}"
        )
    return statistic.label


def _side_by_side(*widgets: QWidget) -> QHBoxLayout:
    layout = QHBoxLayout()
    for widget in widgets:
        layout.addWidget(widget)
    return layout


class ObjectiveDialog(FormDialog):
    def __init__(self, document: Document, objective: Objective | None, parent: QWidget) -> None:
        super().__init__(tr("Objective"), parent)
        self.setMinimumWidth(680)
        self._document, self._old, study = document, objective, document.study
        self.kind, self.when = Choice(tr("What the objective is about")), Choice(tr("Which years"))
        self.kind.offer([(tr("a chance"), True), (tr("one of the study's statistics"), False)])
        self.kind.choose(bool(study.reference_points))
        self.when.offer([(tr(words), when) for when, words in _WHEN.items()])
        self.years = QLineEdit(span_text((study.open_years[0], study.open_years[-1])))
        self.years.setAccessibleName(tr("The years"))
        self.conditions, self.measure = ConditionsEditor(study), MeasureChoice(study)
        self.comparison, self.threshold = Choice(tr("Comparison")), QLineEdit()
        self.comparison.offer([(tr(words), sign) for sign, words in REQUIREMENTS.items()])
        self.comparison.choose("<=" if self.kind.value else ">=")
        self.threshold.setAccessibleName(tr("The value"))
        self.standing = Choice(tr("Standing"))
        self.standing.offer([(tr(words), standing) for standing, words in STANDINGS.items()])
        self.standing.choose(objective.standing if objective else "wanted")
        self.label, self.sentence = QLineEdit(), Note()
        self._labels: dict[str, str] = {}
        """By statistic, a name that only describes it, and so must not outlast it."""
        if objective:
            self._show(objective, study.statistic(objective.statistic))
        self.form.addRow(tr("About"), self.kind)
        self.form.addRow(self.when, self.years)
        self.form.addRow(tr("the chance that"), self.conditions)
        self.form.addRow(tr("Over the futures, the"), self.measure)
        self.form.addRow(tr("must be"), _side_by_side(self.comparison, self.threshold))
        self.form.addRow(tr("Standing"), self.standing)
        self.form.addRow(tr("Name"), self.label)
        self.form.addRow(self.sentence)
        for signal in (
            *(each.activated for each in (self.kind, self.when, self.comparison)),
            *(each.textChanged for each in (self.years, self.threshold)),
            self.conditions.changed,
            self.measure.changed,
        ):
            signal.connect(self._describe)
        self._describe()

    def _show(self, objective: Objective, statistic: Statistic) -> None:
        when = _when_of(statistic, objective)
        self.kind.choose(when is not None)
        if when:
            self.when.choose(when)
            self.years.setText(span_text(statistic.years))
            self.conditions.show_conditions(statistic.conditions)
        if when and objective.label in (
            statistic.label,
            _usual_label(self._document.study, statistic),
        ):
            self._labels[statistic.name] = objective.label
        else:
            self.label.setText(tr(objective.label))
        self.measure.choose(objective.statistic, objective.summary)
        self.comparison.choose(objective.comparison)
        self.threshold.setText(threshold_text(statistic, objective.threshold))

    def _statistic(self) -> Statistic:
        if not self.kind.value:
            return self._document.study.statistic(self.measure.value.statistic)
        is_ceiling = str(self.comparison.value).startswith("<")
        extreme: risks.When = (
            "highest year" if is_ceiling == (self.when.value == "every year") else "lowest year"
        )
        when = next((each for each in risks.STEPS if each == self.when.value), extreme)
        years = typed_span(self.years.text(), tr("The years"))
        wanted = risks.chance("new", "", self.conditions.value, years, when)
        return statistic_for(self._document.study, wanted)

    @property
    def _typed_label(self) -> str:
        return as_stored(self.label.text(), self._old.label if self._old else "")

    def _default_label(self, statistic: Statistic) -> str:
        return self._labels.get(statistic.name) or _usual_label(self._document.study, statistic)

    def _objective(self, statistic: Statistic, name: str) -> Objective:
        return Objective.build(
            name=name,
            label=self._typed_label or self._default_label(statistic),
            statistic=statistic.name,
            summary="mean" if self.kind.value else self.measure.value.summary,
            comparison=self.comparison.value,
            threshold=typed_level(self.threshold.text(), tr("The value"), statistic.is_share),
            standing=self.standing.value,
        )

    @Slot()
    def _describe(self) -> None:
        is_chance = bool(self.kind.value)
        for field in (self.years, self.conditions, self.measure):
            self.form.setRowVisible(field, is_chance != (field is self.measure))
        is_share = is_chance or self.measure.is_share
        self.threshold.setPlaceholderText(tr("a percentage, such as 5%") * is_share)
        try:
            statistic = self._statistic()
            self.label.setPlaceholderText(tr(self._default_label(statistic)))
            self.sentence.say(
                sentence_of(self._document.study, statistic, self._objective(statistic, "new"))
            )
        except InputError as error:
            self.sentence.say(str(error) if self.threshold.text() else "")

    def apply(self) -> None:
        study, old, statistic = self._document.study, self._old, self._statistic()
        typed, taken = self._typed_label, {each.name for each in study.objectives}
        name = old.name if old else typed or edits.unused(statistic.name, taken)
        new = self._objective(statistic, name)
        if doubt := new.doubt(statistic):
            raise InputError(doubt)
        # The old description would misstate a changed requirement.
        wording = {"label", "description", "standing"}
        if old and new.fingerprint(wording) == old.fingerprint(wording):
            now_agreed = old.standing == "example" != new.standing
            new = new.replace(description="" if now_agreed else old.description)
        elif old and typed:
            new = new.replace(label=edits.label_after_edit(old.label, typed))
        edited = with_examples_settled(with_objective(study, old, new, statistic))
        self._document.edit(tr("objective {}").format(tr(new.label)), edited)
