"""A TAC's working, the checks for exceptional circumstances, and the data before either."""

import math
from collections.abc import Sequence

import numpy as np
from PySide6.QtGui import QPen

from guiapp.figures.figure import Figure, Plot, Row
from guiapp.figures.parts import columns_for
from guiapp.figures.scenarios import statements_plot
from guiapp.figures.stock import value_spots, yearly_plot
from guiapp.plots.chart import padded
from guiapp.plots.envelope_sketch import quantity_title
from guiapp.plots.legend import LegendEntry
from guiapp.plots.pointer import Spot
from guiapp.plots.sketch import Sketch
from guiapp.study_widgets.values import step_text
from guiapp.widgets import theme
from guiapp.widgets.text import rounded
from simcore.advice.exceptional import DataCheck
from simcore.advice.working import Working
from simcore.language import tr
from simcore.procedures.family import Needs
from simcore.statistics.summaries import MEDIAN, interval_columns
from simcore.study.labels import step_label
from simcore.study.management import Procedure, shown_name
from simcore.study.quantities import CATCH
from simcore.study.study import Study
from simcore.study.table import Table

_YEARS_OF_RECORD = 15


def what_to_enter(study: Study, procedure: Procedure) -> str:
    if Needs.STATUS in procedure.family.needs:
        return tr(
            "Under the year of the TAC, enter the assessment's status and its catch at one or more "
            "SPRs. Then give the TAC now in force."
        )
    if procedure.estimates_by:
        return tr(
            "Give the TAC now in force, and the latest assessment's numbers at age. Without those, "
            "the numbers of the model {} in {} give the advice for {}."
        ).format(
            study.base_model.name,
            study.projection[0],
            study.projection[0] + procedure.intermediate_years,
        )
    return tr(
        "Enter the results that have come in, and the TAC now in force. The advice is for "
        "the first year that the newest of them can inform."
    )


def advice_headline(study: Study, procedure: Procedure, working: Working) -> str:
    catch = rounded(working.tac, 4), study.units.biomass
    if working.fbar is None:
        return tr("{} gives a TAC of {} {} for {}.").format(procedure.title, *catch, working.year)
    if math.isnan(working.fbar):
        return tr("{} sets no new F for {}.").format(procedure.title, working.year)
    return tr("{} gives an F of {} for {}, which is expected to catch {} {}.").format(
        procedure.title, rounded(working.fbar), working.year, *catch
    )


def _working_plot(study: Study, working: Working) -> Plot:
    steps = [(step_label(study, step), step_text(value)) for step, value in working.steps]
    return statements_plot(tr("Working"), steps, divide=0.52)


def _check_plot(check: DataCheck, title: str, interval: int) -> Plot:
    flags, sketch = check.flags(interval), Sketch()
    shown = slice(check.years.index(flags[-1].year) + 4)
    years, summaries = np.array(check.years[shown], dtype=np.float64), check.summaries[shown]
    lower, upper = (summaries[:, column] for column in interval_columns(interval))
    sketch.band(years, lower, upper, theme.ink(0.14))
    sketch.line(years, summaries[:, MEDIAN], QPen(theme.ink(0.7), 1.5))
    for flag in flags:
        colour = theme.signal_colour("bad" if flag.outside else "good")
        sketch.dot(flag.year, flag.observed, colour, 5.5 if flag.outside else 3.5)
    mark = "✘ " * any(flag.outside for flag in flags)
    return Plot(
        f"{mark}{title}",
        sketch,
        (years[0] - 0.5, years[-1] + 0.5),
        padded(0, 1.08 * np.nanmax([*upper, *(flag.observed for flag in flags)])),
        x_is_years=True,
        y_label=tr("{}-year mean").format(check.years_averaged)
        if check.years_averaged > 1
        else tr("Single years"),
        smallest=(230, 145),
        spots=[Spot(flag.year, flag.observed, rounded(flag.observed)) for flag in flags],
    )


def advice_figure(
    study: Study, procedure: str, working: Working, checks: Sequence[DataCheck], interval: int
) -> Figure:
    checks = [check for check in checks if check.flags(interval)]
    data: list[Row] = [
        ["step", "value", "lower", "upper", "exceptional"],
        *map(list, working.steps),
    ]
    for flag in (flag for check in checks for flag in check.flags(interval)):
        name = tr("{}, {}-year mean to {}").format(flag.quantity, flag.years_averaged, flag.year)
        data.append([name, flag.observed, flag.lower, flag.upper, "yes" if flag.outside else "no"])
    titles = {
        each.name: quantity_title(each, None)
        for each in study.replace(tracks_mean_age=True).quantities
    }
    legend = [
        LegendEntry(tr("Projected {}% interval").format(interval), fill=theme.ink(0.14)),
        LegendEntry(tr("Observed within it"), fill=theme.signal_colour("good")),
        LegendEntry(tr("✘ Outside it"), fill=theme.signal_colour("bad")),
    ]
    notes = [tr("Means over years are geometric.")]
    if any(check.quantity in study.mean_ages for check in checks):
        text = tr("Projected mean ages have the error of a sample of {:g} fish.")
        notes.append(text.format(study.ages_sampled))
    return Figure(
        tr("advice of {} for {}").format(shown_name(procedure), working.year),
        [
            _working_plot(study, working),
            *(_check_plot(check, titles[check.quantity], interval) for check in checks),
        ],
        data,
        " ".join(notes) * bool(checks),
        legend * bool(checks),
    )


def _entered(table: Table | None, name: str) -> dict[int, float]:
    if table is None or name not in table.columns:
        return {}
    values = table.series(name, table.years).tolist()
    return {year: value for year, value in zip(table.years, values, strict=True) if value >= 0}


def record_so_far(study: Study, procedure: Procedure, entered: Table | None) -> Figure | str:
    """Draw the real catches and indices, which new results will continue."""
    first, colour = study.projection[0] - _YEARS_OF_RECORD, theme.signal_colour("caution")
    last = max([study.projection[0], *study.observations.years])
    plots, data = [], list[Row]([["series", "year", "real", "entered"]])
    for name in (*study.indices_of(procedure), CATCH):
        new = _entered(entered, name)
        years = range(min([first, *new]), max([last, *new]) + 1)
        real, sketch = study.observations.series(name, years), Sketch()
        if np.isnan(real).all() and not new:
            continue
        sketch.series(np.array(years, dtype=np.float64), real, QPen(theme.ink(0.85), 1.8))
        for year, value in new.items():
            sketch.dot(year, value, colour, 4.5)
        spots = value_spots(years, real) + value_spots(list(new), np.array(list(new.values())))
        values = np.r_[real, list(new.values())]
        plots.append(yearly_plot(study.quantity(name).title, sketch, years, values, spots))
        data += [
            [name, year, value, new.get(year)] for year, value in zip(years, real, strict=True)
        ]
    if not plots:
        return tr("This study has no past catch or index.")
    legend = [
        LegendEntry(tr("The study's record"), QPen(theme.ink(0.85), 1.8)),
        LegendEntry(tr("Entered above"), fill=colour),
    ]
    caption = tr("These are the data so far. No TAC has been worked out.")
    return Figure(tr("the data so far"), plots, data, caption, legend, columns_for(len(plots)))
