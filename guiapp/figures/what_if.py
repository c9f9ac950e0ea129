"""TACs from supposed surveys, and from a supposed assessment."""

from collections.abc import Mapping

import numpy as np
from PySide6.QtGui import QPen

from guiapp.figures.parts import procedure_key
from guiapp.plots.chart import padded
from guiapp.plots.envelope_sketch import quantity_title
from guiapp.plots.figure import Figure, Plot, Row
from guiapp.plots.pointer import Spot
from guiapp.plots.sketch import Sketch
from guiapp.widgets import theme
from guiapp.widgets.text import rounded
from simcore.advice.supposed_stock import SIZES, Responses
from simcore.arrays import Floats
from simcore.formats.described import level_unit
from simcore.language import tr
from simcore.study.management import shown_name
from simcore.study.quantities import SPAWNING_BIOMASS
from simcore.study.study import Study
from simcore.study.table import Table


def what_if_figure(study: Study, supposed: Table, tacs: Mapping[str, Floats]) -> Figure:
    """Each index spot's key is its name and year."""
    plots, years = [], np.array(supposed.years, dtype=np.float64)
    past = np.arange(years[0] - 8, years[0])
    span = (past[0], years[-1] + 1.4)
    data: list[Row] = [["series", "year", "value"]]
    for name, values in zip(supposed.columns, supposed.values.T, strict=True):
        real, sketch = study.observations.series(name, past.astype(int)), Sketch()
        sketch.series(np.r_[past, years], np.r_[real, values], QPen(theme.ink(0.7), 1.5))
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
    title = tr("TAC") + f" ({study.units.biomass})"
    plots.append(Plot(title, sketch, span, padded(0, top), x_is_years=True, wide=True, spots=spots))
    caption = tr("Drag a dot, or type above. Catches are taken to equal the TACs.")
    if empty := [
        name for name in supposed.columns if np.isnan(supposed.series(name, supposed.years)).all()
    ]:
        labels = ", ".join(study.quantity(name).label for name in empty)
        caption += " " + tr("Taken as missing until you type values: {}.").format(labels)
    if left_out := [name for name in study.run.procedures if name not in tacs]:
        caption += " " + tr(
            "Not shown, since they read an assessment and not an index: {}."
        ).format(", ".join(map(shown_name, left_out)))
    legend = procedure_key(study, tacs)
    return Figure(
        tr("TACs from supposed data"), plots, data, caption, legend, len(supposed.columns)
    )


def responses_figure(study: Study, responses: Responses) -> Figure | str:
    refusals = [
        tr("{}: {}").format(shown_name(name), why) + "." for name, why in responses.refusals.items()
    ]
    if not responses.found:
        return " ".join(refusals)
    model, first, unit = study.base_model.name, study.projection[0], study.units.biomass
    data: list[Row] = [["cmp", "year", "stock_percent", "TAC"]]
    plots, percents = [], 100 * SIZES
    top = max(np.nan_to_num(each.tacs).max() for each in responses.found.values())
    for year in sorted({each.year for each in responses.found.values()}):
        sketch, spots = Sketch(marks=[(100, tr("As in the model"))]), []
        for name, response in responses.found.items():
            if response.year == year:
                sketch.line(
                    percents, response.tacs, theme.procedure_pen(study.procedure(name).colour)
                )
                for percent, tac in zip(
                    percents.round().tolist(), response.tacs.tolist(), strict=True
                ):
                    spots.append(
                        Spot(percent, tac, f"{shown_name(name)}, {percent:g}%: {rounded(tac, 4)}")
                    )
                    data.append([name, year, percent, tac])
        title = tr("TAC in {}").format(year) + f" ({unit})"
        axis = tr("Assessed numbers in {}, as % of the model's").format(first)
        plots.append(Plot(title, sketch, (0, percents[-1]), padded(0, top), axis, spots=spots))
    notes = [
        tr(
            "These are suppositions, not advice. Every age of the model {model} is scaled alike, "
            "and the TAC before is taken to be {tac} {unit}."
        ).format(model=model, tac=rounded(study.recent_tac), unit=unit)
    ]
    if responses.unfished:
        level = f"{rounded(responses.unfished)} {level_unit(study, SPAWNING_BIOMASS)}"
        text = tr("Unfished spawning biomass is held at the model's {} of {}.")
        notes.append(text.format(level, first - 1))
    legend = procedure_key(study, responses.found)
    caption = " ".join([*notes, *refusals])
    return Figure(tr("TACs from a supposed assessment"), plots, data, caption, legend, columns=2)
