"""The third step: settling what the files do not say."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any, cast

from PySide6.QtCore import Slot
from PySide6.QtWidgets import (
    QCheckBox,
    QFormLayout,
    QFrame,
    QGridLayout,
    QGroupBox,
    QHBoxLayout,
    QLineEdit,
    QVBoxLayout,
    QWidget,
)

from guiapp.dialogs.setting_fields import typed_value
from guiapp.study_widgets.values import curve_names
from guiapp.widgets.choices import Choice
from guiapp.widgets.labels import Note
from guiapp.widgets.scrolling import ScrollArea
from guiapp.widgets.text import exact, menu_text, plain_label
from guiapp.wizard.management import ManagementGroup
from simcore.importing.condition import routes
from simcore.importing.condition.idle_imports import idle_in_import
from simcore.importing.settings import ImportSettings, Route
from simcore.importing.stock_data import ROLE_LABELS, StockData
from simcore.language import tr
from simcore.study.base import within
from simcore.study.idle import Idle, refuse_idle_edits
from simcore.study.idle_settings import idle_in_index
from simcore.study.index_data import IndexData

_Control = QLineEdit | Choice | QCheckBox
_FIXED_BY_A_STUDY = (
    "title",
    "biomass_unit",
    "years",
    "projected_years",
    "plus_group",
    "catch_equation",
)


def _choice(*entries: tuple[str, object]) -> Choice:
    choice = Choice("", 18)
    choice.offer(entries)
    return choice


def _ticked() -> QCheckBox:
    box = QCheckBox()
    box.setChecked(True)
    return box


def _line(default: str | float) -> QLineEdit:
    return QLineEdit(placeholderText=default if isinstance(default, str) else exact(default))


class _IndexRows(QGroupBox):
    def __init__(self, indices: list[IndexData]) -> None:
        super().__init__(tr("Indices"))
        self.rows: list[tuple[QCheckBox, QLineEdit, QLineEdit, QCheckBox]] = []
        grid = QGridLayout(self)
        headings = (
            tr("In the fit"),
            tr("Timing in the year"),
            tr("Years left out"),
            tr("Fit a power"),
        )
        for column, text in enumerate(headings):
            grid.addWidget(plain_label(text), 0, column)
        for index in indices:
            row = (
                QCheckBox(menu_text(index.name)),
                QLineEdit(exact(index.timing)),
                _line(tr("none")),
                QCheckBox(),
            )
            row[0].setChecked(index.in_fit)
            self.rows.append(row)
            for column, control in enumerate(row):
                control.setAccessibleName(f"{index.name}: {headings[column]}")
                grid.addWidget(control, len(self.rows), column)

    def enable_for(self, route: object, *, monitored: bool) -> None:
        """`monitored` indices go on into the projection, even if a VPA leaves them out."""
        for used, timing, left_out, power in self.rows:
            used.setEnabled(route != "assessment")
            power.setEnabled(route == "vpa" and used.isChecked())
            for line in (timing, left_out):
                line.setEnabled(used.isChecked() or (monitored and route != "catch-and-index"))

    def settled(self, place: int, index: IndexData) -> IndexData:
        used, timing, left_out, power = self.rows[place]
        with within(index.name):
            settled = index.replace(
                in_fit=used.isChecked(),
                timing=typed_value(timing.text(), float, tr("The timing")),
                left_out=typed_value(left_out.text(), tuple[int, ...], tr("Years left out")),
                has_power=power.isChecked(),
            )
            refuse_idle_edits(index, settled, idle_in_index(settled))
        return settled


class SettlePage(ScrollArea):
    """An empty box means the default that it shows."""

    def __init__(self, *, for_a_model: bool) -> None:
        super().__init__()
        self.setFrameShape(QFrame.Shape.NoFrame)
        self._for_a_model, self._data = for_a_model, StockData("", ())
        self.controls: dict[str, _Control] = {}
        self._forms: dict[str, QFormLayout] = {}
        self.route, self.missing, self.indices = (
            Choice(tr("Method"), 25),
            Note("caution"),
            _IndexRows([]),
        )
        usual, files, by_m = ImportSettings(), tr("as in the files"), tr("from M")
        life, vpa, totals = usual.life_history, usual.vpa, usual.catch_and_index
        study = self._group(
            tr("Study"),
            ("title", tr("Title"), _line("")),
            ("route", tr("History from"), self.route),
            ("years", tr("First and last year"), _line(tr("all"))),
            ("projected_years", tr("Years to project"), _line(usual.projected_years)),
            ("recent_years", tr("Recent years for the future"), _line(usual.recent_years)),
            ("biomass_unit", tr("Unit of biomass"), _line("")),
            ("match_units", tr("Correct the units"), _ticked()),
            (
                "curve",
                tr("Stock-recruit curve"),
                _choice(
                    (tr("The assessment's, or bounded Beverton-Holt"), None),
                    *((text, form) for form, text in curve_names().items()),
                ),
            ),
        )
        biology = self._group(
            tr("Biology"),
            ("life_history.natural_mortality", tr("Natural mortality (M)"), _line(files)),
            ("life_history.age_at_maturity", tr("Age at 50% maturity"), _line(by_m)),
            ("life_history.growth_rate", tr("Growth rate (K)"), _line(by_m)),
            ("spawning_time", tr("Spawning time in the year"), _line(files)),
            (
                "plus_group",
                tr("The oldest age is"),
                _choice((tr("A plus group"), True), (tr("A true age"), False)),
            ),
            ("oldest_age", tr("Oldest age"), _line(tr("automatic"))),
            (
                "catch_equation",
                tr("Catch equation"),
                _choice(("Baranov", "baranov"), ("Pope", "pope")),
            ),
        )
        self._vpa = self._group(
            tr("VPA"),
            ("vpa.oldest_from", tr("Ages averaged for the oldest F"), _line(vpa.oldest_from)),
            ("vpa.oldest_ratio", tr("Oldest F over that mean"), _line(vpa.oldest_ratio)),
            ("vpa.bootstraps", tr("Bootstrap draws"), _line(vpa.bootstraps)),
            ("vpa.correct_bias", tr("Correct the bias"), _ticked()),
        )
        self._totals = self._group(
            tr("Fit to catch and index"),
            (
                "life_history.age_at_selection",
                tr("Age at 50% selection"),
                _line(tr("as for maturity")),
            ),
            ("life_history.steepness", tr("Steepness"), _line(life.steepness)),
            ("life_history.recruitment_sigma", tr("Recruitment σ"), _line(life.recruitment_sigma)),
            (
                "catch_and_index.first_depletion",
                tr("First year, as a share of unfished"),
                _line(totals.first_depletion),
            ),
            ("catch_and_index.index_sigma", tr("σ of the indices"), _line(totals.index_sigma)),
            ("catch_and_index.bootstraps", tr("Bootstrap draws"), _line(totals.bootstraps)),
        )
        self.setWidget(body := QWidget())
        self.management = ManagementGroup()
        left, self._right, columns = QVBoxLayout(), QVBoxLayout(), QHBoxLayout()
        for column, groups in (
            (left, (self.management, biology, self._vpa, self._totals)),
            (self._right, (study, self.indices)),
        ):
            for group in groups:
                column.addWidget(group)
            column.addStretch()
            columns.addLayout(column, 1)
        layout = QVBoxLayout(body)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.missing)
        layout.addLayout(columns, 1)
        self.management.setVisible(not for_a_model)
        self.route.activated.connect(self._show_what_applies)

    def _group(self, title: str, *rows: tuple[str, str, _Control]) -> QGroupBox:
        group = QGroupBox(title)
        form = QFormLayout(group)
        for name, label, control in rows:
            control.setAccessibleName(label)
            form.addRow(label, control)
            self.controls[name], self._forms[name] = control, form
        return group

    def _line_of(self, name: str) -> QLineEdit:
        line = self.controls[name]
        assert isinstance(line, QLineEdit)
        return line

    def show_data(self, data: StockData) -> None:
        """Raise an `InputError` that names what is missing, if no method can be used."""
        usual = routes.choose_route(data, None)
        if data == self._data:
            return
        self._data = data
        self.route.offer(
            [
                (tr(text), route)
                for route, text in routes.ROUTE_LABELS.items()
                if not routes.lacking(data, route)
            ]
        )
        self.route.choose(usual)
        self._line_of("title").setPlaceholderText(data.title)
        self._line_of("biomass_unit").setPlaceholderText(data.biomass_unit)
        plus_group = self.controls["plus_group"]
        assert isinstance(plus_group, Choice)
        plus_group.choose(data.plus_group is not False)
        self.indices.hide()
        self.indices.deleteLater()
        self.indices = _IndexRows(data.indices)
        for used, *_ in self.indices.rows:
            used.toggled.connect(self._show_what_applies)
        self._right.insertWidget(1, self.indices)
        self.management.show_data(data)
        self._show_what_applies()

    def _idle(self, settings: ImportSettings) -> Iterator[Idle]:
        return idle_in_import(self._data, cast(Route, self.route.value), settings)

    @Slot()
    def _show_what_applies(self) -> None:
        data, route = self._data, self.route.value
        hidden = {".".join(map(str, each.place)) for each in self._idle(ImportSettings())}
        hidden.update(_FIXED_BY_A_STUDY * self._for_a_model)
        for name, form in self._forms.items():
            form.setRowVisible(self.controls[name], name not in hidden)
        self._vpa.setVisible(route == "vpa")
        self._totals.setVisible(route == "catch-and-index")
        # Under the assessment's own history, a model of an open study keeps its own surveys.
        self.indices.setVisible(
            bool(data.indices) and not (self._for_a_model and route == "assessment")
        )
        self.indices.enable_for(route, monitored=not self._for_a_model)
        absent = [tr(ROLE_LABELS[role]) for role in routes.BIOLOGY if data.table(role) is None]
        absent += [tr("Index")] * (not data.indices)
        text = tr(
            "Not in the files: {}. What you do not enter here is assumed, and the study will say "
            "so."
        )
        self.missing.say(text.format(", ".join(absent)) if absent else "")
        if data.table("natural_mortality") is None:
            self._line_of("life_history.natural_mortality").setPlaceholderText(tr("automatic"))

    def _entered(self, name: str, control: _Control) -> object:
        if isinstance(control, Choice):
            return control.value
        if isinstance(control, QCheckBox):
            return control.isChecked()
        kind = {"title": str, "biomass_unit": str, "years": tuple[int, int]}.get(name, float)
        text = control.text().strip()
        return typed_value(text, kind, control.accessibleName()) if text else None

    def settled(self) -> tuple[StockData, ImportSettings]:
        values: dict[str, Any] = {} if self._for_a_model else self.management.settled()
        for name, control in self.controls.items():
            group, _, key = name.rpartition(".")
            if control.isVisibleTo(self) and (value := self._entered(name, control)) is not None:
                (values.setdefault(group, {}) if group else values)[key] = value
        indices = iter([self.indices.settled(*each) for each in enumerate(self._data.indices)])
        tables = [
            replace(each, index=next(indices)) if each.role == "index" and each.index else each
            for each in self._data.tables
        ]
        settings = ImportSettings.build(**values)
        refuse_idle_edits(ImportSettings(), settings, self._idle(settings))
        return replace(self._data, tables=tuple(tables)), settings
