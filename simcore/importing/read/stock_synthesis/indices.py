"""The indices of abundance in a Stock Synthesis report."""

import math
import re
from collections import Counter, defaultdict
from dataclasses import dataclass

import numpy as np

from simcore.arrays import Floats, ratio_or_zero
from simcore.importing.read.stock_synthesis.annual import TOLERANCE, AnnualStock
from simcore.importing.read.stock_synthesis.fishery import Totals
from simcore.importing.read.stock_synthesis.population import ReportedStock
from simcore.importing.read.stock_synthesis.report import Report, ReportLine, fleet_label, to_number
from simcore.importing.read.stock_synthesis.selectivity import seen_by_fleet
from simcore.language import QT_TR_NOOP, tr
from simcore.study.base import within
from simcore.study.index_data import ALL_AGES, IndexData
from simcore.study.table import Table

_NUMBERS, _BIOMASS, _SPAWNING, _RECRUITS = "0", "1", "30", "33"
_NOT_ABUNDANCE = {
    "2": QT_TR_NOOP("effort or fishing mortality"),
    "31": QT_TR_NOOP("recruitment deviations"),
    "32": QT_TR_NOOP("spawning biomass times recruitment deviations"),
    "34": "depletion",
    "35": QT_TR_NOOP("a parameter's deviations, such as an environmental series"),
    "36": QT_TR_NOOP("recruitment deviations"),
}
_UNLABELLED_FLEET = re.compile(r"\n *+(?:\S++ ++){5}(\d++) ++\S++ ++# Fleet:_(\d{1,4})_")
"""Early 3.30 lists the fleets without a header; the sixth column is the survey's units."""


def _fleet(row: ReportLine) -> int:
    """Early releases join the number to the name, as in `2_SURVEY`."""
    number = to_number(row.text("fleet").partition("_")[0])
    if not number >= 1:
        raise row.fault(tr("the fleet has no number"))
    return int(number)


def _stated_units(report: Report) -> dict[int, str]:
    if listed := report.setting(r"Survey_units\S*+"):
        return dict(enumerate(listed, 1))
    if report.fleets and "survey_units" in report.fleets[0].section.labels:
        return {_fleet(row): row.text("survey_units") for row in report.fleets}
    if unlabelled := _UNLABELLED_FLEET.findall(report.opening("DEFINITIONS")):
        return {int(fleet): units for units, fleet in unlabelled}
    summary = report.find("INDEX_1", "num=0/bio=1")
    return {_fleet(row): row.text("num=0/bio=1") for row in summary.rows} if summary else {}


def _column(rows: list[ReportLine], label: str) -> Floats:
    return np.array([to_number(row.text(label, "")) for row in rows])


@dataclass(frozen=True)
class IndexReader:
    population: ReportedStock
    totals: Totals
    stock: AnnualStock
    file_name: str
    notes: list[str]

    def read(self) -> list[IndexData]:
        report = self.population.report
        section = report.find("INDEX_2", "obs")
        if section is None or not section.rows:
            self.notes.append(tr("The report has no indices."))
            return []
        series: dict[tuple[int, int], list[ReportLine]] = defaultdict(list)
        for row in section.in_years(self.population.years):
            series[_fleet(row), row.whole("seas", 1)].append(row)
        if sum(map(len, series.values())) < len(section.rows):
            self.notes.append(tr("Index values outside the years of the assessment are left out."))
        units, seasons = _stated_units(report), Counter(fleet for fleet, _ in series)
        indices: dict[str, IndexData] = {}
        for (fleet, season), rows in series.items():
            if season not in self.population.seasons:
                raise rows[0].fault(tr("the model has no season {}").format(season))
            label = rows[0].text("fleet_name", rows[0].text("fleet").partition("_")[2])
            name = fleet_label(label, fleet)
            if seasons[fleet] > 1:
                name += tr(" season {}").format(season)
            if name in indices:
                name += tr(" (fleet {})").format(fleet)
            if index := self._index(name, self._kind(units.get(fleet, ""), rows), rows):
                indices[name] = index
        return list(indices.values())

    def _kind(self, units: str, rows: list[ReportLine]) -> str:
        """In 3.24 a special index has ordinary units, and shows only in what it is fitted to."""
        if units not in (_NUMBERS, _BIOMASS):
            return units
        fitted = _column(rows, "vuln_bio")
        years = [row.whole("yr") - self.population.years[0] for row in rows]
        if np.allclose(fitted, self.totals.spawning_biomass[years], rtol=1e-5, atol=0):
            return _SPAWNING
        if np.allclose(fitted, self.totals.recruits[years], rtol=1e-5, atol=0):
            return _RECRUITS
        return units

    def _index(self, name: str, kind: str, rows: list[ReportLine]) -> IndexData | None:
        if kind not in (_NUMBERS, _BIOMASS, _SPAWNING, _RECRUITS):
            what = _NOT_ABUNDANCE.get(kind, tr("an unknown kind"))
            self.notes.append(
                tr("{} is left out, because it is an index of {}.").format(name, what)
            )
            return None
        used = [
            row
            for row in rows
            if to_number(row.text("use", "1")) > 0 and to_number(row.text("obs")) > 0
        ]
        if not used:
            self.notes.append(
                tr("{} is left out, because it has no fitted values above zero.").format(name)
            )
            return None
        if len(used) < len(rows):
            self.notes.append(
                tr("Values of {} that are not fitted, or not above 0, are left out.").format(name)
            )
        selectivity, timing = self._view(kind, used)
        if selectivity is None:
            self.notes.append(tr("The report gives no selectivity at age for {}.").format(name))
        elif not selectivity[-1].any():
            self.notes.append(tr("{} is left out, because it selects no fish.").format(name))
            return None
        elif kind in (_NUMBERS, _BIOMASS) and not self._is_of_stock(kind, selectivity, used):
            self.notes.append(
                tr("{} is left out, because it is not fitted to abundance.").format(name)
            )
            return None
        catchability = _column(used, "eff_q")
        if catchability.max() > catchability.min() * (1 + TOLERANCE):
            self.notes.append(
                tr(
                    "The catchability of {} changes with time or abundance in the assessment, "
                    "but is taken to be constant."
                ).format(name)
            )
        table, by_year = self._table(name, used), None
        if selectivity is not None:
            selectivity = selectivity.reshape(len(selectivity), -1).round(6)
            if np.ptp(selectivity, axis=0).max() > TOLERANCE:
                source = tr("selectivity of {}").format(name)
                by_year = Table(source, self.population.years, self.stock.columns, selectivity)
        with within(f"INDEX_2, {name}"):
            return IndexData.build(
                name=name,
                table=table,
                timing=timing,
                counts="numbers" if kind in (_NUMBERS, _RECRUITS) else "biomass",
                selectivity=None if selectivity is None else tuple(selectivity[-1].tolist()),
                past_selectivity=by_year,
            )

    def _is_of_stock(self, kind: str, selectivity: Floats, rows: list[ReportLine]) -> bool:
        """3.24 does not mark indices of deviations or depletion, but fits them to values near 1."""
        if not self.population.report.setting(r"Survey_units\S*+"):
            return True
        selected = self.stock.numbers * selectivity
        if kind == _BIOMASS:
            selected *= self.stock.catch_weight
        return not _column(rows, "vuln_bio").max() < 0.01 * selected.sum(axis=(1, 2)).min()

    def _table(self, name: str, rows: list[ReportLine]) -> Table:
        by_year = defaultdict(list)
        for row in rows:
            by_year[row.whole("yr")].append(row.amount("obs"))
        if len(by_year) < len(rows):
            self.notes.append(tr("Values of {} in the same year are averaged.").format(name))
        years = self.population.years
        values = [[np.mean(by_year.get(year, math.nan))] for year in years]
        return Table(f"{self.file_name}, INDEX_2, {name}", years, [ALL_AGES], values)

    def _view(self, kind: str, rows: list[ReportLine]) -> tuple[Floats | None, float]:
        """Return the `(year, sex, age)` selectivity, and the time of year.

        A model weighs every index by the catch weights, so the selectivity of an index of
        biomass carries the ratio of its own weights to those.
        """
        population, stock = self.population, self.stock
        if kind == _SPAWNING:
            output = ratio_or_zero(stock.maturity * stock.fecundity, stock.catch_weight)
            return output / (output.max() or 1), stock.m_before_spawning
        if kind == _RECRUITS:
            youngest = np.zeros_like(stock.numbers)
            youngest[..., 0] = 1
            return youngest, 0.0
        fleet, season = _fleet(rows[0]), rows[0].whole("seas", 1)
        timing = float(np.mean(_column(rows, "time") - _column(rows, "yr")))
        if not 0 <= timing <= 1:
            timing = float(
                population.durations[:season].sum() - population.durations[season - 1] / 2
            )
        seen = seen_by_fleet(population, fleet)
        if seen is None:
            return None, timing
        weight = seen.weight if kind == _BIOMASS else None
        by_group = (seen.share if weight is None else seen.share * weight)[:, season - 1]
        # A survey of one area sees only that area's share of each age.
        areas = population.report.setting("fleet_area")
        area = rows[0].text("area", areas[fleet - 1] if fleet <= len(areas) else "")
        if area:
            by_group[:, [str(group.area) != area for group in population.groups]] = 0
        selectivity = stock.merger.mean(by_group, population.numbers[:, season - 1])
        if weight is not None:
            selectivity = ratio_or_zero(selectivity, stock.catch_weight)
        return selectivity, timing
