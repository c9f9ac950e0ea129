"""Filling in conditions, such as "SSB is below Blim"."""

from collections.abc import Sequence

from PySide6.QtCore import Signal, Slot
from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QToolButton, QVBoxLayout, QWidget

from guiapp.widgets.choices import Choice
from guiapp.widgets.text import exact, typed_number
from simcore.language import tr
from simcore.study import quantities
from simcore.study.conditions import MAX_CONDITIONS, SIDES, Condition
from simcore.study.performance_checks import comparable_with
from simcore.study.study import Study


class ConditionRow(QWidget):
    changed = Signal()

    def __init__(self, study: Study, condition: Condition | None, quantity: str) -> None:
        super().__init__()
        self._study, self._is_multiple = study, False
        self.quantity, self.side = Choice(tr("Quantity"), 14), Choice(tr("Comparison"))
        self.level, self.point = QLineEdit(), Choice(tr("Reference point"), 10)
        self.button = QToolButton()
        self.level.setAccessibleName(tr("The level"))
        self.level.setFixedWidth(self.fontMetrics().horizontalAdvance("0" * 9))
        self.quantity.offer([(each.label, each.name) for each in study.quantities])
        self.side.offer([(tr(words), sign) for sign, words in SIDES.items()])
        self.quantity.choose(condition.quantity if condition else quantity)
        self._offer_points()
        if condition:
            self.side.choose(condition.comparison)
            self.point.choose(condition.point)
            self._reset_level()
            self.level.setText(exact(condition.level))
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for widget in (self.quantity, self.side, self.level, self.point, self.button):
            layout.addWidget(widget, int(widget is self.quantity))
        self.quantity.activated.connect(self._offer_points)
        self.point.activated.connect(self._reset_level)
        for signal in (self.side.activated, self.level.textEdited):
            signal.connect(self.changed)

    @Slot()
    def _offer_points(self) -> None:
        """Offer the points of this quantity, a limit first, and then its own unit."""
        study, quantity = self._study, str(self.quantity.value)
        points = sorted(study.reference_points, key=lambda each: each.role != "limit")
        names = [each.name for each in points if quantity in comparable_with(study, each.name)]
        unit = "" if quantity == quantities.FBAR else study.quantity(quantity).unit
        self.point.offer([*((f"× {name}", name) for name in names), (unit, None)])
        self.point.setCurrentIndex(0)
        self._reset_level()

    @Slot()
    def _reset_level(self) -> None:
        """A multiple of a point would be misread as tonnes, and tonnes as a multiple."""
        if self._is_multiple != (self.point.value is not None):
            self._is_multiple = not self._is_multiple
            self.level.setText("1" if self._is_multiple else "")
        self.changed.emit()

    @property
    def value(self) -> Condition:
        return Condition.build(
            quantity=self.quantity.value,
            comparison=self.side.value,
            level=typed_number(self.level.text(), tr("The level")),
            point=self.point.value,
        )


class ConditionsEditor(QWidget):
    """One condition, or several that must hold together."""

    changed = Signal()

    def __init__(self, study: Study, conditions: Sequence[Condition] = ()) -> None:
        super().__init__()
        self._study, self._layout = study, QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self.rows: list[ConditionRow] = []
        self.show_conditions(conditions)

    @property
    def value(self) -> tuple[Condition, ...]:
        return tuple(row.value for row in self.rows)

    def show_conditions(self, conditions: Sequence[Condition]) -> None:
        for row in self.rows[::-1]:
            self._remove(row)
        for condition in conditions:
            self._add(condition)
        if not conditions:
            self._add(None)

    def _add(self, condition: Condition | None) -> None:
        is_first = not self.rows
        usual = quantities.SPAWNING_BIOMASS if is_first else quantities.FBAR
        row = ConditionRow(self._study, condition, usual)
        row.button.setText(tr("and…") if is_first else tr("Remove"))
        row.button.clicked.connect(self._on_button)
        row.changed.connect(self.changed)
        self.rows.append(row)
        self._layout.addWidget(row)
        self.rows[0].button.setEnabled(len(self.rows) < MAX_CONDITIONS)

    def _remove(self, row: ConditionRow) -> None:
        self.rows[0].button.setEnabled(True)
        self.rows.remove(row)
        row.hide()
        row.deleteLater()

    @Slot()
    def _on_button(self) -> None:
        row = next(each for each in self.rows if each.button is self.sender())
        if row is self.rows[0]:
            self._add(None)
        else:
            self._remove(row)
        self.changed.emit()
