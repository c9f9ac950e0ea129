"""Adding or changing one reference point."""

from PySide6.QtCore import Slot
from PySide6.QtWidgets import QCheckBox, QLineEdit, QWidget

from guiapp.dialogs.form import FormDialog
from guiapp.models.document import Document
from guiapp.widgets.choices import Choice
from guiapp.widgets.labels import Note
from guiapp.widgets.text import exact, plain_label, tooltip, typed_number
from simcore.editing.points import with_point
from simcore.errors import InputError
from simcore.formats.described import level_unit, point_level, role_names
from simcore.language import as_stored, in_english, tr
from simcore.study import quantities
from simcore.study.labels import basis_label
from simcore.study.reference_points import (
    AT_A_PERCENTAGE,
    DERIVED,
    DYNAMIC_B0,
    ReferencePoint,
    describe_basis,
    split_percentage,
)
from simcore.study.study import Study

_TYPED, _NAMED, _PERCENTAGE = "typed", "named", "percentage"
_USUAL_PERCENTAGE = 40.0


def _kinds(study: Study, own_name: str | None) -> list[tuple[str, tuple[str, str]]]:
    """List the ways to give a level. Another point hides anything derived that has its name."""
    others = [each.name for each in study.reference_points if each.name != own_name]
    typed = {
        quantities.SPAWNING_BIOMASS: tr("A typed spawning biomass ({})"),
        quantities.FBAR: tr("A typed mean F ({})"),
        quantities.CATCH: tr("A typed catch ({})"),
    }
    return [
        *((text.format(level_unit(study, name)), (_TYPED, name)) for name, text in typed.items()),
        *((tr("A multiple of the point {}").format(name), (_NAMED, name)) for name in others),
        *(
            (f"{basis_label(name)}: {describe_basis(name)[1]}", (_NAMED, name))
            for name in DERIVED
            if name not in others
        ),
        *(
            (f"{prefix}x: {tr(meaning).replace('{:g}', 'x')}", (_PERCENTAGE, prefix))
            for prefix, (_, meaning) in AT_A_PERCENTAGE.items()
        ),
    ]


class PointDialog(FormDialog):
    def __init__(self, document: Document, point: ReferencePoint | None, parent: QWidget) -> None:
        super().__init__(tr("Reference point"), parent)
        self._document, self._point = document, point
        self._old_name = point.name if point else None
        self.name, self.value, self.source = QLineEdit(), QLineEdit(), QLineEdit()
        self.name.setPlaceholderText(tr("One word, such as Blim"))
        self.source.setPlaceholderText(tr("Who agreed it, and when"))
        self.role, self.kind = Choice(tr("Role")), Choice(tr("Level"), 40)
        self.role.offer([(text, role) for role, text in role_names().items()])
        self.role.setToolTip(tooltip(tr("Plots draw limits, triggers and targets.")))
        self.kind.offer(_kinds(document.study, self._old_name))
        self.kind.setMaxVisibleItems(24)
        self.percentage = QLineEdit(exact(_USUAL_PERCENTAGE))
        self.own = QCheckBox(tr("Judge each model by its own value"))
        self.own.setToolTip(
            tooltip(tr("Rules always use the study's value, which is that of the base model."))
        )
        self.own.setChecked(True)
        self._value_label, self.outcome = plain_label(), Note()
        self.form.addRow(tr("Name"), self.name)
        self.form.addRow(tr("Role"), self.role)
        self.form.addRow(tr("Level"), self.kind)
        self.form.addRow("x (%)", self.percentage)
        self.form.addRow(self._value_label, self.value)
        self.form.addRow("", self.own)
        self.form.addRow(tr("Source"), self.source)
        self.form.addRow("", self.outcome)
        if point:
            self._show(point)
        self._was_typed = self._chosen[0] == _TYPED
        self.kind.activated.connect(self._on_kind)
        for line in (self.name, self.value, self.percentage):
            line.textChanged.connect(self._update)
        self._update()

    def _show(self, point: ReferencePoint) -> None:
        self.name.setText(point.name)
        self.role.choose(point.role)
        self.value.setText(exact(point.value))
        self.own.setChecked(point.own)
        self.source.setText(tr(point.source))
        self.kind.choose((_NAMED, point.basis) if point.basis else (_TYPED, point.quantity))
        if self.kind.value is None and (parts := split_percentage(str(point.basis))):
            self.kind.choose((_PERCENTAGE, parts[0]))
            self.percentage.setText(exact(parts[1]))

    @property
    def _chosen(self) -> tuple[str, str]:
        chosen = self.kind.value
        assert isinstance(chosen, tuple)
        return chosen

    @property
    def _differs_by_model(self) -> bool:
        kind, word = self._chosen
        if kind != _NAMED:
            return kind == _PERCENTAGE
        if word == self._old_name:  # then it means what is derived, and not the point
            return word != DYNAMIC_B0
        root = self._document.study.root_of(word)
        return root.own and root.basis != DYNAMIC_B0

    def _entered(self) -> ReferencePoint:
        kind, word = self._chosen
        if kind == _PERCENTAGE:
            percent = typed_number(self.percentage.text(), "x")
            if not 1 <= percent <= 100:
                raise InputError(tr("x must be from 1 to 100"))
            word += f"{percent:.12g}"
        value = typed_number(self.value.text(), self._value_label.text())
        if self._point and self.value.text() == exact(self._point.value):
            value = self._point.value  # with the digits that are not on show
        return ReferencePoint.build(
            name=self.name.text().strip(),
            role=self.role.value,
            value=value,
            own=self.own.isChecked() or not self._differs_by_model,
            source=as_stored(self.source.text(), self._point.source if self._point else ""),
            **{"quantity" if kind == _TYPED else "basis": word},
        )

    @Slot()
    def _on_kind(self) -> None:
        """A level would be absurd as a multiple, and a multiple as a level."""
        is_typed = self._chosen[0] == _TYPED
        if is_typed != self._was_typed:
            self._was_typed = is_typed
            self.value.setText("" if is_typed else "1")
        self._update()

    @Slot()
    def _update(self) -> None:
        kind = self._chosen[0]
        self._value_label.setText(tr("Value") if kind == _TYPED else tr("Multiplied by"))
        self.value.setAccessibleName(self._value_label.text())
        self.form.setRowVisible(self.percentage, kind == _PERCENTAGE)
        self.form.setRowVisible(self.own, self._differs_by_model)
        self.problem.say("")
        try:
            point = self._entered()
            study = with_point(self._document.study, self._old_name, point)
        except InputError:  # it is not finished, and OK will say what is wrong
            self.outcome.say("")
        else:
            self.outcome.say(tr("Study's value: {}").format(point_level(study, point.name)))

    @in_english()
    def _with_old_source_marked(self, point: ReferencePoint) -> ReferencePoint:
        """Those who agreed the old level did not agree the new one."""
        old, mark = self._point, tr("Before editing: {}")
        if not old or not old.source or old.source != point.source or mark.format("") in old.source:
            return point
        if (old.value, old.basis, old.quantity) == (point.value, point.basis, point.quantity):
            return point
        return point.replace(source=mark.format(old.source))

    def apply(self) -> None:
        point = self._with_old_source_marked(self._entered())
        self._document.edit(
            tr("reference point {}").format(point.name),
            with_point(self._document.study, self._old_name, point),
        )
