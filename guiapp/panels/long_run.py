"""Running the search for stochastic FMSY, and adopting what it finds."""

from collections.abc import Callable
from dataclasses import dataclass

from PySide6.QtCore import Signal, Slot
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QPushButton, QWidget

from guiapp.dialogs.form import FormDialog
from guiapp.dialogs.setting_fields import simple_field
from guiapp.figures.long_run import long_run_figure
from guiapp.models.document import Document
from guiapp.models.task import Task
from guiapp.plots.figure import Figure
from guiapp.widgets.task_bar import TaskBar
from guiapp.widgets.text import rounded, tooltip
from simcore.diagnostics.stochastic_msy import StochasticMsy, StochasticSettings, stochastic_msy
from simcore.editing.adopting import adoptable, adopted
from simcore.errors import InputError
from simcore.language import tr
from simcore.study.operating_model import OperatingModel
from simcore.study.quantities import SPAWNING_BIOMASS


@dataclass(frozen=True)
class _Answer:
    question: object
    model: str
    found: StochasticMsy


class _SettingsDialog(FormDialog):
    def __init__(
        self,
        settings: StochasticSettings,
        keep: Callable[[StochasticSettings], None],
        parent: QWidget,
    ) -> None:
        super().__init__(tr("Settings of stochastic FMSY"), parent)
        self._settings, self._keep = settings, keep
        labels = {
            "f_cv": tr("Error in F (Fcv)"),
            "f_phi": tr("Its autocorrelation (Fphi)"),
            "ssb_cv": tr("Error in spawning biomass (SSBcv)"),
            "replicates": tr("Replicates"),
            "years": tr("Years"),
        }
        self._readers = {}
        for name, label in labels.items():
            line, self._readers[name] = simple_field(float, getattr(settings, name), label, False)
            line.setAccessibleName(label)
            line.setProperty("frame", True)
            self.form.addRow(label, line)
        names = {
            "segmented": tr("Segmented regression"),
            "ricker": "Ricker",
            "beverton-holt": "Beverton-Holt",
        }
        self._forms, row = {form: QCheckBox(text) for form, text in names.items()}, QHBoxLayout()
        for form, box in self._forms.items():
            box.setChecked(form in settings.forms)
            box.setToolTip(tooltip(tr("With none ticked, the model's own curve is used.")))
            row.addWidget(box)
        self.form.addRow(tr("Curves to bootstrap"), row)

    def apply(self) -> None:
        forms = [form for form, box in self._forms.items() if box.isChecked()]
        values = {name: read() for name, read in self._readers.items()}
        self._keep(self._settings.replace(forms=forms, **values))


class LongRunBar(QWidget):
    """It has a task of its own, which goes on while another view is looked at."""

    changed = Signal()

    def __init__(self, document: Document, model: Callable[[], OperatingModel]) -> None:
        super().__init__()
        self._document, self._model = document, model
        self.settings = StochasticSettings()
        self._answer: _Answer | None = None
        self.task = Task(self)
        self.task_bar = TaskBar(self.task)
        self.run_button, self.adopt_button = QPushButton(tr("Work it out")), QPushButton()
        self.settings_button = QPushButton(tr("Settings…"))
        self.adopt_button.setToolTip(
            tooltip(
                tr(
                    "Make these agreed reference points of the study, with the range of FMSY, in "
                    "place of any of the same names. As in ICES, none is left above Fp05."
                )
            )
        )
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for button in (self.run_button, self.settings_button, self.adopt_button):
            layout.addWidget(button)
        layout.addWidget(self.task_bar, 100)
        layout.addStretch(1)
        self.run_button.clicked.connect(self._run)
        self.settings_button.clicked.connect(
            lambda: _SettingsDialog(self.settings, self._keep_settings, self).open()
        )
        self.adopt_button.clicked.connect(self._adopt)
        self.task.succeeded.connect(self._keep)
        self.task.ended.connect(self.changed)
        document.replaced.connect(self.task.stop)

    def _question(self) -> object:
        """Return all that the answer depends on. Points on F are no part of it."""
        study = self._document.study
        levels = [
            (each.name, each.role, study.root_of(each.name))
            for each in study.reference_points
            if each.role in ("limit", "trigger")
            and study.root_of(each.name).quantity == SPAWNING_BIOMASS
        ]
        of_study = study.observations, study.projection, study.fbar_ages, study.recent_tac
        return self._model(), self.settings, levels, study.base_model, of_study, study.run.seed

    def figure(self) -> Figure | str:
        """Return the answer, or else say how to get one."""
        answer = (
            self._answer if self._answer and self._answer.question == self._question() else None
        )
        values = adoptable(answer.found) if answer else {}
        named = [f"{name} = {rounded(values[name])}" for name in ("FMSY", "Fp05") if name in values]
        self.adopt_button.setText(tr("Adopt {}").format(", ".join(named)))
        self.adopt_button.setVisible(bool(named))
        self.run_button.setEnabled(answer is None and not self.task.busy)
        if answer:
            if named:
                study = self._document.study
                agreed = {
                    each.name: each.value for each in study.reference_points if not each.basis
                }
                self.adopt_button.setEnabled(not values.items() <= agreed.items())
            return long_run_figure(self._document.study, answer.model, answer.found)
        if self.task.busy:
            return tr("Working…")
        return tr(
            "Press Work it out to fish the model for {} years at many values of F, with error. "
            "FMSY is the F with the highest median yield. Fp05 is the F that leaves the stock "
            "below its limit in 5% of years, and needs a reference point whose role is limit."
        ).format(self.settings.years)

    def _keep_settings(self, settings: StochasticSettings) -> None:
        if settings != self.settings:
            self.settings = settings
            self.task.stop()
            self.changed.emit()

    @Slot()
    def _run(self) -> None:
        study, model, settings = self._document.study, self._model(), self.settings
        question = self._question()
        self.task.start(
            lambda progress: _Answer(
                question, model.name, stochastic_msy(study, model, settings, progress)
            )
        )
        self.changed.emit()

    @Slot(object)
    def _keep(self, answer: object) -> None:
        assert isinstance(answer, _Answer)
        self._answer = answer
        self.changed.emit()

    @Slot()
    def _adopt(self) -> None:
        assert self._answer
        try:
            study = adopted(self._document.study, self._answer.model, self._answer.found)
        except InputError as error:
            self.task_bar.say(str(error))
        else:
            self._document.edit(tr("adoption of stochastic FMSY"), study)
