"""Editing one statistic."""

from collections.abc import Mapping
from typing import cast

from PySide6.QtCore import Slot
from PySide6.QtWidgets import QLineEdit, QWidget

from guiapp.dialogs.form import FormDialog
from guiapp.state import edits
from guiapp.state.document import Document
from guiapp.study_widgets.conditions import ConditionsEditor
from guiapp.study_widgets.values import level_text, typed_level, typed_span
from guiapp.widgets.choices import Choice
from guiapp.widgets.labels import Note
from guiapp.widgets.text import exact
from simcore.errors import InputError
from simcore.language import QT_TR_NOOP, as_stored, tr
from simcore.study.base import span_text
from simcore.study.performance import Statistic, percent_text
from simcore.study.risks import STEPS, usual_risks
from simcore.study.wording import formula_of

_CHANGES = {
    QT_TR_NOOP("its level"): None,
    QT_TR_NOOP("the size of its yearly change, in percent"): "percent size",
    QT_TR_NOOP("its yearly fall, in percent"): "percent fall",
    QT_TR_NOOP("its yearly fall"): "fall",
}
_OF_A_QUANTITY = {
    QT_TR_NOOP("each future's mean"): ("years first", "mean"),
    QT_TR_NOOP("each future's lowest"): ("years first", "lowest"),
    QT_TR_NOOP("each future's highest"): ("years first", "highest"),
    QT_TR_NOOP("the share of years below a level"): ("years first", "share_below"),
    QT_TR_NOOP("the share of years above a level"): ("years first", "share_above"),
    QT_TR_NOOP("the summed changes, as a percent of the sum"): ("years first", "total_variation"),
    QT_TR_NOOP("percentiles of all years and futures together"): ("pooled", "mean"),
    QT_TR_NOOP("the lowest yearly mean"): ("replicates first", "lowest"),
    QT_TR_NOOP("the highest yearly mean"): ("replicates first", "highest"),
    QT_TR_NOOP("the first year whose mean reaches a level"): ("replicates first", "first_year"),
}
_OF_CONDITIONS = {
    QT_TR_NOOP("the chance in an average year (as risk 1)"): STEPS["average year"],
    QT_TR_NOOP("the chance in at least one year (as risk 2)"): STEPS["ever"],
    QT_TR_NOOP("the highest yearly chance (as risk 3)"): STEPS["highest year"],
    QT_TR_NOOP("the lowest yearly chance"): STEPS["lowest year"],
    QT_TR_NOOP("the chance that they hold throughout"): STEPS["always"],
    QT_TR_NOOP("the first year whose chance reaches a level"): ("replicates first", "first_year"),
}
_EVENTS = {
    QT_TR_NOOP("that value"): None,
    QT_TR_NOOP("the chance that it is below"): "below",
    QT_TR_NOOP("the chance that it is above"): "above",
}
_BEST = {
    QT_TR_NOOP("as the quantity suggests"): None,
    QT_TR_NOOP("higher"): "highest",
    QT_TR_NOOP("lower"): "lowest",
}


def _needs_mean(statistic: Statistic) -> bool:
    return statistic.is_chance or statistic.is_one_figure or bool(statistic.conditions)


class StatisticDialog(FormDialog):
    def __init__(self, document: Document, statistic: Statistic | None, parent: QWidget) -> None:
        super().__init__(tr("Statistic"), parent)
        self.setMinimumWidth(680)
        self._document, self._old, study = document, statistic, document.study
        self._blank = Statistic(
            name="new", label="", quantity=study.quantities[0].name, years=study.projection
        )
        usual = {} if statistic else {each.label: each for each in usual_risks(study)}
        self.start = self._choice(tr("Start from"), {tr("nothing"): None, **usual})
        self.form.setRowVisible(self.start, bool(usual))
        self.label = self._line(tr("Name"))
        series = {one.label: one.name for one in study.quantities}
        self.quantity = self._choice(tr("Take"), series | {tr("whether conditions hold"): ""})
        self.conditions = ConditionsEditor(study)
        self.form.addRow(tr("namely that"), self.conditions)
        self.reference = self._line(tr("relative to"))
        self.reference.setPlaceholderText(tr("nothing; or some years, MSY or a reference point"))
        self.change = self._choice(tr("and look at"), _CHANGES)
        self.years = self._line(tr("in the years"))
        self.reducer = self._choice(tr("Find"), _OF_A_QUANTITY)
        self.level = self._line(tr("that level"))
        self.outcome = self._choice(tr("Report"), _EVENTS)
        self.threshold = self._line(tr("this value"))
        self.best = self._choice(tr("Better is"), _BEST)
        self.sentence = Note()
        self.form.addRow(self.sentence)
        self.conditions.changed.connect(self._describe)
        self.start.activated.connect(self._fill)
        self._fill()

    @property
    def _source(self) -> Statistic | None:
        """The statistic that is being edited, or that a new one starts from."""
        return self.start.value if isinstance(self.start.value, Statistic) else self._old

    @Slot()
    def _fill(self) -> None:
        shown = self._source or self._blank
        self.label.setText(tr(shown.label))
        self.quantity.choose(shown.quantity)
        self.conditions.show_conditions(shown.conditions)
        reference = shown.point or shown.reference or ""
        self.reference.setText(reference if isinstance(reference, str) else span_text(reference))
        self.change.choose(shown.change)
        self.years.setText(span_text(shown.years))
        self._offer_reducers()
        self.reducer.choose((shown.order, shown.reducer))
        level_of = percent_text if shown.conditions else exact
        self.level.setText("" if shown.level is None else level_of(shown.level))
        event = next(
            (side for side in ("below", "above") if getattr(shown, side) is not None), None
        )
        self.outcome.choose(event)
        self.threshold.setText(
            level_text(getattr(shown, event), shown.counts_years) if event else ""
        )
        self.best.choose(shown.best)
        self._describe()

    def _offer_reducers(self) -> None:
        entries = _OF_A_QUANTITY if self.quantity.value else _OF_CONDITIONS
        self.reducer.offer([(tr(text), steps) for text, steps in entries.items()])

    @property
    def _steps(self) -> tuple[str, str]:
        return cast("tuple[str, str]", self.reducer.value)

    def _line(self, label: str) -> QLineEdit:
        line = QLineEdit()
        line.textEdited.connect(self._describe)
        self.form.addRow(label, line)
        return line

    def _choice(self, label: str, entries: Mapping[str, object]) -> Choice:
        choice = Choice(label)
        choice.offer([(tr(text), value) for text, value in entries.items()])
        choice.activated.connect(self._describe)
        self.form.addRow(label, choice)
        return choice

    def _series(self) -> dict[str, object]:
        fields = dict[str, object](conditions=(), point=None, reference=None, change=None)
        if not self.quantity.value:
            return fields | {"quantity": "", "conditions": self.conditions.value}
        typed, old = self.reference.text().strip(), self._source
        if typed.upper() in ("MSY", tr("MSY")) and not (old and old.point == typed):
            fields["reference"] = "MSY"
        elif typed.isidentifier():
            fields["point"] = self._document.study.reference_point(typed).name
        elif typed:
            fields["reference"] = typed_span(typed, tr("The reference"))
        return fields | {"quantity": self.quantity.value, "change": self.change.value}

    def _statistic(self) -> Statistic:
        source, (order, reducer) = self._source, self._steps
        fields = self._series() | {"order": order, "reducer": reducer, "level": None}
        fields["years"] = typed_span(self.years.text(), tr("The years"))
        if reducer.startswith(("share_", "first_")):
            is_chance = not self.quantity.value
            fields["level"] = typed_level(self.level.text(), tr("The level"), is_chance)
        is_share = Statistic.build(name="new", label="", headline="mean", **fields).counts_years
        fields |= {"below": None, "above": None}
        if order == "years first" and (event := self.outcome.value):
            fields[str(event)] = typed_level(self.threshold.text(), tr("The value"), is_share)
        label = as_stored(self.label.text(), source.label if source else "")
        new = Statistic.build(name="new", label=label, headline="mean", **fields)
        changed = {key for key in fields if source and getattr(source, key) != getattr(new, key)}
        if source is not self._old:
            changed -= {"years"}  # the usual risks' names do not quote their years
        if source and changed:
            fields["description"], label = "", edits.label_after_edit(source.label, label)
        if source is None or _needs_mean(source) != _needs_mean(new) or new.is_one_figure:
            fields["headline"] = "mean" if _needs_mean(new) else "p50"
        if source and source.is_year != new.is_year:
            fields["decimals"] = new.decimals
        fields |= {"label": label, "best": self.best.value}
        return (source or self._blank).replace(**fields)

    @Slot()
    def _describe(self) -> None:
        self._offer_reducers()
        (order, reducer), of_quantity = self._steps, bool(self.quantity.value)
        for field, is_used in (
            (self.conditions, not of_quantity),
            (self.reference, of_quantity),
            (self.change, of_quantity),
            (self.level, reducer.startswith(("share_", "first_"))),
            (self.outcome, order == "years first"),
            (self.threshold, order == "years first" and self.outcome.value is not None),
        ):
            self.form.setRowVisible(field, is_used)
        try:
            self.sentence.say(
                tr("This gives: {}.").format(formula_of(self._document.study, self._statistic()))
            )
        except InputError as error:
            self.sentence.say(str(error))

    def apply(self) -> None:
        study, old, source, new = self._document.study, self._old, self._source, self._statistic()
        if old is None:
            is_as_offered = source and formula_of(study, source) == formula_of(
                study, new.replace(years=source.years)
            )
            name = new.name if is_as_offered else new.label
            new = new.replace(name=edits.unused(name, {each.name for each in study.statistics}))
        if new.label in {each.label for each in study.statistics} - {old and old.label}:
            raise InputError(tr("Another statistic is called '{}'.").format(tr(new.label)))
        if new.doubt:
            raise InputError(new.doubt)
        self._document.edit(
            tr("statistic {}").format(tr(new.label)), edits.with_statistic(study, old, new)
        )
