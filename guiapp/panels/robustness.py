"""The menu that adds tests of robustness, and the sliders of the highlighted one."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Signal, Slot
from PySide6.QtWidgets import QMenu, QVBoxLayout, QWidget

from guiapp.state import edits
from guiapp.state.document import Document
from guiapp.study_widgets.parameter_field import ParameterField
from guiapp.widgets.text import menu_text, tooltip
from simcore.editing import robustness, variations
from simcore.errors import InputError
from simcore.language import tr
from simcore.procedures.parameters import Parameter, Unit
from simcore.study.operating_model import OperatingModel
from simcore.study.selection import Selection
from simcore.study.study import Study
from simcore.variants.named_tests import TESTS


class RobustnessMenu(QMenu):
    added = Signal(str)
    """The name of a new variant."""
    usual_added = Signal()
    refused = Signal(str)

    def __init__(
        self, document: Document, highlighted: Callable[[], OperatingModel], parent: QWidget
    ) -> None:
        super().__init__(tr("Add a robustness &test"), parent)
        self._document, self._highlighted = document, highlighted
        self.setToolTipsVisible(True)
        self._heading = self.addAction("")
        self._heading.setEnabled(False)
        self.addAction(tr("Add the usual tests"), self._add_usual)
        self.addSeparator()
        self.tests = {
            name: self.addAction(tr(test.label), partial(self._add, name))
            for name, test in TESTS.items()
        }
        self.aboutToShow.connect(self._offer)

    @property
    def _base(self) -> str:
        """A new test stands beside a highlighted one, and is not laid on top of it."""
        model = self._highlighted()
        return model.base if model.base and model.tests else model.name

    @Slot()
    def _offer(self) -> None:
        study = self._document.study
        self._heading.setText(menu_text(tr("Tests of {}").format(self._base)))
        for name, action in self.tests.items():
            reason = robustness.obstacle(study, study.operating_model(self._base), name)
            idle = reason and tr("No effect, because {}.").format(reason)
            action.setEnabled(not reason)
            action.setToolTip(tooltip(tr(TESTS[name].description), idle))

    def _add(self, test: str) -> None:
        study = self._document.study
        try:
            variant = robustness.new_variant(study, self._base, {test: TESTS[test].usual[0]})
            study = variations.with_new_model(study, variant)
        except InputError as error:
            self.refused.emit(str(error))
        else:
            self._document.edit(tr("model {}").format(variant.name), study)
            self.added.emit(variant.name)

    @Slot()
    def _add_usual(self) -> None:
        try:
            study = robustness.with_usual_tests(self._document.study, self._base)
        except InputError as error:
            self.refused.emit(str(error))
        else:
            self._document.edit(tr("the usual tests"), study)
            self.usual_added.emit()


def _with_amount(study: Study, name: str, test: str, amount: float) -> Study:
    """A model that is not being run is ticked alone, or no result would follow its slider."""
    tests = {**study.operating_model(name).tests, test: amount}
    study, selection = robustness.with_amounts(study, name, tests), study.run.selection
    if name in selection.pooled:
        return study
    return edits.with_run(study, selection=Selection(weights={name: 1}, stress=selection.stress))


class AmountSliders(QWidget):
    refused = Signal(str)
    """Why an amount was not taken; empty once one is."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._name = document, ""
        self.fields: dict[str, ParameterField] = {}
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)

    def show_model(self, model: OperatingModel) -> None:
        if (model.name, list(model.tests)) != (self._name, list(self.fields)):
            for field in self.fields.values():
                if field.slider.isSliderDown():  # an undo in mid-drag may take the model away
                    self._document.end_drag()
                field.blockSignals(True)
                field.hide()
                field.deleteLater()
            self._name, self.fields = model.name, {name: self._field(name) for name in model.tests}
        for name, amount in model.tests.items():
            self.fields[name].show_value(amount, amount)
        self.setVisible(bool(self.fields))

    def _field(self, name: str) -> ParameterField:
        test = TESTS[name]
        parameter = Parameter(
            name,
            "",
            test.label,
            test.description,
            Unit.NONE,
            test.slider,
            *test.slider,
            whole=test.whole,
        )
        field = ParameterField(parameter, "", test.slider)
        field.edited.connect(self._on_edited)
        field.slider.sliderPressed.connect(self._document.begin_drag)
        field.slider.sliderReleased.connect(self._document.end_drag)
        self._layout.addWidget(field)
        return field

    @Slot(str, object)
    def _on_edited(self, test: str, amount: float) -> None:
        try:
            study = _with_amount(self._document.study, self._name, test, amount)
        except InputError as error:
            self.fields[test].forget_typing()
            self.show_model(self._document.study.operating_model(self._name))
            self.refused.emit(str(error))
        else:
            self._document.edit(tr("model {}").format(self._name), study)
            self.refused.emit("")
