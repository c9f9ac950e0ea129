"""A TAC's working, the checks for exceptional circumstances, and TACs from supposed data."""

import math
from collections.abc import Mapping, Sequence

import numpy as np
from PySide6.QtGui import QPen

from guiapp.figures.parts import procedure_key
from guiapp.figures.scenarios import statements_plot
from guiapp.plots.chart import padded
from guiapp.plots.envelope_sketch import quantity_title
from guiapp.plots.figure import Figure, Plot, Row
from guiapp.plots.legend import LegendEntry
from guiapp.plots.pointer import Spot
from guiapp.plots.sketch import Sketch
from guiapp.widgets import theme
from guiapp.widgets.text import rounded, step_text
from simcore.advice.assessed import intermediate_years
from simcore.advice.exceptional import Check
from simcore.advice.working import Working
from simcore.arrays import Floats
from simcore.language import tr
from simcore.performance.summaries import MEDIAN, interval_columns
from simcore.procedures.family import Needs
from simcore.study.management import Procedure, shown_name
from simcore.study.study import Study
from simcore.study.table import Table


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
            study.projection[0] + intermediate_years(procedure),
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


def _working_plot(working: Working) -> Plot:
    steps = [(step, step_text(value)) for step, value in working.steps]
    return statements_plot(tr("Working"), steps, divide=0.52)


def _check_plot(check: Check, title: str, interval: int) -> Plot:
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
    study: Study, procedure: str, working: Working, checks: Sequence[Check], interval: int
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
            _working_plot(working),
            *(_check_plot(check, titles[check.quantity], interval) for check in checks),
        ],
        data,
        " ".join(notes) * bool(checks),
        legend * bool(checks),
    )


def what_if_figure(study: Study, supposed: Table, tacs: Mapping[str, Floats]) -> Figure:
    """Each index spot's key is its name and year."""
    plots, years = [], np.array(supposed.years, dtype=np.float64)
    past = np.arange(years[0] - 8, years[0])
    span = (past[0], years[-1] + 1.4)
    data: list[Row] = [["series", "year", "value"]]
    for name, values in zip(supposed.columns, supposed.values.T, strict=True):
        real, sketch = study.observations.series(name, past.astype(int)), Sketch()
        known = ~np.isnan(np.r_[real, values])
        sketch.line(
            np.r_[past, years][known], np.r_[real, values][known], QPen(theme.ink(0.7), 1.5)
        )
        spots = []
        for year, value in zip(supposed.years, values, strict=True):
            sketch.dot(year, value, theme.ink(), 4.5)
            if not np.isnan(value):
                spots.append(Spot(year, value, rounded(value), (name, year)))
            data.append([name, year, value])
        top = 1.3 * np.nanmax([study.latest_value(name), *real, *values])
        plots.append(
            Plot(
                quantity_title(study.quantity(name), None),
                sketch,
                span,
                padded(0, top),
                x_is_years=True,
                smallest=(230, 120),
                spots=spots,
            )
        )
    sketch, spots = Sketch(), []
    for name, values in tacs.items():
        set_for = study.projection[0] + np.arange(len(values), dtype=np.float64)
        sketch.line(set_for, values, theme.procedure_pen(study.procedure(name).colour))
        for when, tac in zip(set_for, values, strict=True):
            spots.append(Spot(when, tac, f"{shown_name(name)}, {when:.0f}: {rounded(tac, 4)}"))
            data.append([tr("TAC of {}").format(shown_name(name)), int(when), tac])
    top = max([study.recent_tac, *(each.max() for each in tacs.values())])
    title = f"TAC ({study.units.biomass})"
    plots.append(Plot(title, sketch, span, padded(0, top), x_is_years=True, wide=True, spots=spots))
    caption = tr("Drag a dot, or type above. Catches are taken to equal the TACs.")
    if left_out := [name for name in study.run.procedures if name not in tacs]:
        caption += tr(
            " Not shown, since they read an assessment and not an index: {}. Try them on Advice."
        ).format(", ".join(left_out))
    legend = procedure_key(study, tacs)
    return Figure(
        tr("TACs from supposed data"), plots, data, caption, legend, len(supposed.columns)
    )
