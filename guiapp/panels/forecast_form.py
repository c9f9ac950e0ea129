"""What the Advice tab asks for its catch scenarios, and for rebuilding."""

from collections.abc import Mapping
from dataclasses import dataclass

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QLabel, QLineEdit, QVBoxLayout, QWidget

from guiapp.figures.figure import Figure
from guiapp.figures.parts import model_entries
from guiapp.figures.scenarios import chance_figure, scenario_figure
from guiapp.study_widgets.year_table import as_entry, entry_text
from guiapp.widgets.choices import Choice
from guiapp.widgets.text import exact, plain_label, tooltip, typed_number
from simcore.advice.rebuilding import Answer, at_a_chance, usual_level
from simcore.advice.scenarios import ScenarioTable, catch_scenarios, usual_scenarios
from simcore.advice.short_term import NO_INTERMEDIATE, ShortTerm, usual_intermediate
from simcore.errors import InputError
from simcore.language import tr
from simcore.progress import Progress
from simcore.study.management import Procedure, shown_name
from simcore.study.study import Study

SCENARIOS, REBUILDING, P_STAR = "scenarios", "rebuilding", "p_star"
_FIELDS = {
    SCENARIOS: ("tac", "recruits", "scenarios"),
    REBUILDING: ("level", "by_year", "chance"),
    P_STAR: ("limit", "in_year", "p_star", "before"),
}
_REBUILDING_YEARS = 10


@dataclass(frozen=True)
class ForecastQuestion:
    """All that an answer depends on, so that equal questions need only one."""

    study: Study
    model: str
    intermediate: str
    recruits: float | None = None
    tac: float | None = None
    scenarios: tuple[str, ...] = ()
    chance: tuple[str, int, float, str] | None = None
    """A level, a year, a percentage, and the F until that year."""

    def answer(self, progress: Progress) -> ScenarioTable | Answer:
        start = ShortTerm(self.study, self.model, self.intermediate, self.recruits, self.tac)
        if self.chance:
            return at_a_chance(start, *self.chance, progress)
        return catch_scenarios(start, self.scenarios, progress)


class ForecastForm(QWidget):
    """An empty box takes the default that it shows."""

    edited = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.model = Choice(tr("Operating model"), 8)
        self.model.activated.connect(self.edited)
        self.boxes: dict[str, QLineEdit] = {}
        self._labels: dict[str, QLabel] = {}
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        first, second = QHBoxLayout(), QHBoxLayout()
        layout.addLayout(first)
        layout.addLayout(second)
        first.addWidget(self.model, 1)
        year = tr(
            "The fishing of the intermediate year, such as F=0.3, Fsq or catch=5000. Write none to "
            "advise on that year itself."
        )
        targets = tr(
            "Targets, separated by semicolons: F=0.3; catch=5000; SSB=8000 (of the year after); a "
            "reference point; 0.75*FMSY; TAC+15%; or a procedure's name. Start with + to add to "
            "the usual rows."
        )
        for row, name, label, tip, stretch in (
            (first, "intermediate", "", year, 2),
            (first, "tac", tr("Its TAC"), tr("The TAC of the year before the advice"), 1),
            (first, "recruits", tr("Recruits"), tr("In each year for which the model has none"), 1),
            (second, "scenarios", tr("Scenarios"), targets, 1),
            (second, "level", tr("Rebuild to"), tr("Such as Blim, 0.8*BMSY or SSB=8000"), 2),
            (second, "by_year", tr("by the year"), "", 1),
            (second, "chance", tr("with a chance (%) of"), "", 1),
            (second, "limit", tr("F limit"), tr("Such as FMSY, F40 or F=0.35"), 2),
            (second, "in_year", tr("in the year"), "", 1),
            (second, "p_star", "P* (%)", tr("Accepted chance of overfishing"), 1),
            (second, "before", tr("F until then"), tr("Otherwise the intermediate year's"), 2),
        ):
            box, caption = QLineEdit(), plain_label(label)
            box.setAccessibleName(label or tr("Intermediate year"))
            box.setToolTip(tooltip(tip))
            box.setMinimumWidth(40)
            box.editingFinished.connect(self.edited)
            caption.setBuddy(box)
            row.addWidget(caption)
            row.addWidget(box, stretch)
            self.boxes[name], self._labels[name] = box, caption
        self._taken: dict[str, str] = {}
        self.other_tac = ""
        """What was typed under annual advice as the TAC of the same year."""
        self.edited.connect(self._take)

    def _take(self) -> None:
        """What is still being typed is no part of a question."""
        self._taken = {name: box.text().strip() for name, box in self.boxes.items()}

    def entries(self) -> dict[str, float | str]:
        typed = {name: as_entry(box.text()) for name, box in self.boxes.items()}
        return typed | {"model": str(self.model.value or "")}

    def typed(self, study: Study) -> dict[str, float | str]:
        """Return the entries that are not defaults."""
        usual = {"model": study.base_model.name}
        return {key: each for key, each in self.entries().items() if each != usual.get(key, "")}

    def show_entries(self, study: Study, entries: Mapping[str, float | str]) -> None:
        self.model.offer(model_entries(study))
        names, wanted = [each.name for each in study.operating_models], entries.get("model")
        self.model.choose(wanted if wanted in names else study.base_model.name)
        for name, box in self.boxes.items():
            box.setText(entry_text(entries.get(name, "")))
        self._take()

    def clear_tac(self) -> None:
        self.boxes["tac"].clear()
        self._taken["tac"] = ""

    def year(self, study: Study) -> int:
        """Return the year of the advice."""
        none = self._taken.get("intermediate", "").lower() == NO_INTERMEDIATE
        return study.projection[0] + (not none)

    def _defaults(self, study: Study, procedure: Procedure) -> dict[str, str]:
        year, tacs = self.year(study), study.management.fixed_tacs
        fixed = exact(tacs[0]) if tacs and year > study.projection[0] else tr("not known")
        return {
            "intermediate": usual_intermediate(study),
            "tac": self.other_tac or fixed,
            "recruits": tr("past mean"),
            "scenarios": "; ".join(map(shown_name, usual_scenarios(study, procedure))),
            "level": usual_level(study, "SSB"),
            "by_year": str(year + _REBUILDING_YEARS),
            "chance": "50",
            "limit": usual_level(study, "Fbar"),
            "in_year": str(year),
            "p_star": "40",
        }

    def _number(self, name: str, text: str) -> float:
        return typed_number(text, self._labels[name].text())

    def ask(self, kind: str, study: Study, procedure: Procedure) -> ForecastQuestion:
        """Show the boxes for this kind of question, and read them."""
        self.model.offer(model_entries(study))
        self.model.setVisible(len(study.operating_models) > 1)
        self._labels["intermediate"].setText(tr("Fishing in {}").format(study.projection[0]))
        defaults, typed = self._defaults(study, procedure), self._taken
        for name, box in self.boxes.items():
            box.setPlaceholderText(defaults.get(name, ""))
            for widget in (box, self._labels[name]):
                widget.setVisible(name in ("intermediate", *_FIELDS[kind]))
        start = (study, str(self.model.value), typed["intermediate"])
        if kind == SCENARIOS:
            text = typed["scenarios"]
            own = list(filter(None, map(str.strip, text.removeprefix("+").split(";"))))
            usual = usual_scenarios(study, procedure) if text.startswith("+") or not own else []
            typed = typed | {"tac": typed["tac"] or self.other_tac}
            recruits, tac = (
                self._number(n, typed[n]) if typed[n] else None for n in ("recruits", "tac")
            )
            return ForecastQuestion(*start, recruits, tac, (*usual, *own))
        level, year, chance = (typed[name] or defaults[name] for name in _FIELDS[kind][:3])
        if not (year.isdecimal() and len(year) < 6):
            raise InputError(tr("'{}' is not a year").format(year))
        if isinstance(as_entry(level), float):
            level = f"{'SSB' if kind == REBUILDING else 'F'}={as_entry(level):.12g}"
        before = typed["before"] if kind == P_STAR else ""
        if isinstance(as_entry(before), float):
            before = f"F={as_entry(before):.12g}"
        percent = self._number(_FIELDS[kind][2], chance.removesuffix("%"))
        return ForecastQuestion(*start, chance=(level, int(year), percent, before))


def answer_figure(answer: ScenarioTable | Answer) -> Figure:
    return scenario_figure(answer) if isinstance(answer, ScenarioTable) else chance_figure(answer)
