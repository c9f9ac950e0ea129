"""One procedure: its control rule, above the form for its settings."""

from functools import partial

from PySide6.QtCore import Slot
from PySide6.QtWidgets import (
    QHBoxLayout,
    QLabel,
    QToolButton,
    QVBoxLayout,
)

from guiapp.panels.procedure_form import ProcedureForm
from guiapp.panels.themed import ThemedPanel
from guiapp.plots.rule_plot import RulePlot
from guiapp.state import edits
from guiapp.state.document import Document
from guiapp.study_widgets.parameter_field import ParameterField
from guiapp.widgets import theme
from guiapp.widgets.labels import ElidedLabel, Note
from guiapp.widgets.text import plain_label
from simcore.errors import InputError
from simcore.language import tr
from simcore.procedures.family import Handle
from simcore.projection.points import agreed_value
from simcore.study.doubts import backward_ramp
from simcore.study.management import shown_name
from simcore.tuning.control_rule import move_handle


class ProcedureEditor(ThemedPanel):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document

        self._swatch = QLabel()
        self.name = ElidedLabel(bold=True)
        self.state = plain_label()
        self._description, self._equation = Note(), Note()
        self.doubt = Note("caution")
        self.form = ProcedureForm(document)
        self.rule_plot = RulePlot()

        heading = QHBoxLayout()
        heading.addWidget(self._swatch)
        heading.addWidget(self.name, 1)
        heading.addWidget(self.state)
        self.tune_button = QToolButton()
        self.tune_button.setText(tr("Tune…"))
        heading.addWidget(self.tune_button)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(2, 6, 8, 2)
        layout.setSpacing(5)
        layout.addLayout(heading)
        layout.addWidget(self._description)
        layout.addWidget(self.rule_plot, 2)
        layout.addWidget(self._equation)
        layout.addWidget(self.doubt)
        layout.addWidget(self.form, 3)

        self.rule_plot.pointer.pressed.connect(document.begin_drag)
        self.rule_plot.pointer.dragged.connect(self._on_dragged)
        self.rule_plot.pointer.released.connect(document.end_drag)
        for signal in (document.changed, document.procedure_selected, document.drag_ended):
            signal.connect(self.restyle)
        self.restyle()

    @property
    def fields(self) -> dict[str, ParameterField]:
        return self.form.fields

    @Slot()
    def restyle(self) -> None:
        study, procedure = self._document.study, self._document.procedure
        self.form.show_procedure()
        if not self._document.dragging:
            self._swatch.setPixmap(theme.procedure_icon(procedure.colour).pixmap(16))
        self.name.say(shown_name(procedure.name))
        self.state.setText(tr("edited") if procedure.edited else "")
        self._description.say(procedure.about)
        held = procedure.family.plot.held
        assumed = held and tr("The plot supposes that {}.").format(tr(held))
        self._equation.say(f"{tr(procedure.family.equation)}. {assumed}".strip())
        try:
            self.rule_plot.show_rule(study, procedure, hold=self._document.dragging)
        except InputError as error:  # a change of model has left a reference point with no value
            self.rule_plot.hide()
            self.doubt.say("")
            self._equation.say(str(error))
        else:
            self.rule_plot.show()
            if not self._document.dragging:  # it would move the plot under the pointer
                doubt = backward_ramp(study, procedure, partial(agreed_value, study))
                self.doubt.say(f"{doubt}." if doubt else "")

    @Slot(object, float, float)
    def _on_dragged(self, handle: Handle, x: float, y: float) -> None:
        study, procedure = self._document.study, self._document.procedure
        for parameter, value in move_handle(study, procedure, handle, x, y).items():
            study = edits.with_value(study, procedure.name, parameter, value)
        self._document.edit(tr("drag of {}").format(procedure.name), study)
