"""The stock-recruit fit, and a VPA's residuals and retrospective."""

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QPen

from guiapp.figures.figure import Figure, Plot, Row
from guiapp.figures.stock import yearly_plot
from guiapp.plots.chart import padded
from guiapp.plots.envelope_sketch import quantity_title
from guiapp.plots.legend import LegendEntry
from guiapp.plots.pointer import Spot
from guiapp.plots.sketch import Sketch
from guiapp.widgets import theme
from guiapp.widgets.text import fixed, rounded
from simcore.diagnostics.stock_views import RecruitmentView, VpaView
from simcore.language import tr
from simcore.study import quantities
from simcore.study.index_data import ALL_AGES
from simcore.study.operating_model import OperatingModel
from simcore.study.study import Study

FIRST_YEAR, LAST_YEAR = "first", "last"


def recruitment_figure(study: Study, model: OperatingModel, view: RecruitmentView) -> Figure | str:
    """A dot's key is its year; those of the two handles are `FIRST_YEAR` and `LAST_YEAR`."""
    if not view.years:
        return tr("No recruits of the history have known parents.")
    recruitment, colour = model.recruitment, theme.procedure_colour(0)
    chosen, top = recruitment.fitted_years, 1.18 * max(view.recruits.max(), view.curve[:, 2].max())
    scatter, series, on_scatter, on_series = Sketch(), Sketch(), list[Spot](), list[Spot]()
    median, mean = QPen(colour, 2), QPen(colour, 1.2, Qt.PenStyle.DashLine)
    scatter.line(view.curve[:, 0], view.curve[:, 1], median)
    scatter.line(view.curve[:, 0], view.curve[:, 2], mean)
    series.line(np.array(view.years, dtype=np.float64), view.expected, median)
    for year, parents, recruits in zip(view.years, view.parents, view.recruits, strict=True):
        text, used = f"{year}: {rounded(recruits)}", year in chosen or not chosen
        for sketch, spots, x in ((scatter, on_scatter, parents), (series, on_series, year)):
            sketch.dot(x, recruits, theme.ink(0.85 if used else 0.5), 3.4)
            if not used:
                sketch.dot(x, recruits, theme.background(), 2.2)
            spots.append(Spot(x, recruits, text, year))
    for key, year in ((FIRST_YEAR, min(chosen)), (LAST_YEAR, max(chosen))) if chosen else ():
        series.marks.append((year, ""))
        series.dot(year, top, colour, 6.5)
        on_series.append(Spot(year, top, str(year), key))
    recruits_title, parents_title = (
        quantity_title(study.quantity(name), None)
        for name in (quantities.RECRUITMENT, quantities.SPAWNING_BIOMASS)
    )
    plots = [
        Plot(
            recruits_title,
            scatter,
            (0, view.curve[-1, 0]),
            padded(0, top),
            parents_title,
            spots=on_scatter,
        ),
        yearly_plot(recruits_title, series, view.years, np.array([top]), on_series),
    ]
    plots[1].x_label = tr("Year")
    sigma, autocorrelation = recruitment.typical_noise
    caption = tr("σ = {sigma}; autocorrelation = {rho}.").format(
        sigma=fixed(sigma, 2), rho=fixed(autocorrelation, 2)
    )
    hint = tr(
        "Drag the large dots to choose the years, or click a year to leave it out or put it back."
    )
    caption += " " + (
        hint if chosen else tr("This curve was given. Choose a form above to fit one here.")
    )
    legend = [
        LegendEntry(tr("Median"), median),
        LegendEntry(tr("Mean"), mean),
        LegendEntry(tr("● in the fit    ○ left out")),
    ]
    data: list[Row] = [["year", "parents", "recruits", "predicted", "in_fit"]]
    for year, *values in zip(view.years, view.parents, view.recruits, view.expected, strict=True):
        data.append([year, *map(float, values), int(year in chosen)])
    title = tr("stock and recruitment of {}").format(model.name)
    return Figure(title, plots, data, caption, legend[: 3 if chosen else 2], columns=2)


def _no_vpa() -> str:
    return tr("This model's history was not fitted by a VPA here.")


def residuals_figure(_: Study, model: OperatingModel, view: VpaView | None) -> Figure | str:
    if view is None:
        return _no_vpa()
    plots, colours = [], (theme.procedure_colour(0), theme.procedure_colour(1))
    data: list[Row] = [["index", "year", "age", "log_residual"]]
    for name, residuals in view.residuals.items():
        ages, sketch, spots = list(dict.fromkeys(age for _, age, _ in residuals)), Sketch(), []
        for year, age, value in residuals:
            radius = min(1.5 + 5 * np.sqrt(abs(value)), 10)
            sketch.dot(year, -ages.index(age), theme.translucent(colours[value < 0], 0.75), radius)
            if value < 0:
                sketch.dot(year, -ages.index(age), theme.background(), max(radius - 1.8, 0.5))
            spots.append(Spot(year, -ages.index(age), f"{year}: {fixed(value, 2)}"))
            data.append([name, year, age, value])
        rows = [tr("Total") if age == ALL_AGES else tr("Age {}").format(age) for age in ages]
        span, size = (model.past_years[0] - 1, model.past_years[-1] + 2), (460, 70 + 17 * len(ages))
        plots.append(
            Plot(
                name,
                sketch,
                span,
                (0.3 - len(ages), 0.7),
                x_is_years=True,
                rows=rows,
                smallest=size,
                spots=spots,
            )
        )
    legend = [
        LegendEntry(tr("● Above the prediction"), fill=colours[0]),
        LegendEntry(tr("○ Below it"), fill=colours[1]),
    ]
    caption = tr(
        "A larger circle is a larger log residual. The fit is shown before any bias correction."
    )
    return Figure(
        tr("VPA residuals of {}").format(model.name), plots, data, caption, legend, columns=1
    )


def retrospective_figure(study: Study, model: OperatingModel, view: VpaView | None) -> Figure | str:
    if view is None:
        return _no_vpa()
    plots, first = [], model.past_years[0]
    pens = [
        QPen(theme.ink(), 2.2),
        *(theme.procedure_pen(place, 1.4) for place in range(len(view.peels) - 1)),
    ]
    shown = model.past_years[-20:]
    data: list[Row] = [["quantity", "last_year", "year", "value"]]
    for name in view.peels[0]:
        sketch, drawn = Sketch(), []
        for peel, pen in zip(view.peels, pens, strict=True):
            values = peel[name]
            years, start = np.arange(first, first + len(values), dtype=np.float64), shown[0] - first
            sketch.line(years[start:], values[start:], pen)
            sketch.dot(years[-1], values[-1], pen.color(), 3)
            drawn += values[start:].tolist()
            data += [
                [name, int(years[-1]), int(year), float(value)]
                for year, value in zip(years, values, strict=True)
            ]
        plots.append(
            yearly_plot(quantity_title(study.quantity(name), None), sketch, shown, np.array(drawn))
        )
        plots[-1].x_label = tr("Mohn's ρ = {}").format(rounded(view.mohns_rho(name), 2))
    legend = [
        LegendEntry(tr("To {}").format(shown[-1] - peel), pen) for peel, pen in enumerate(pens)
    ]
    caption = tr("The VPA fitted again with the last years taken off, one at a time.")
    return Figure(
        tr("VPA retrospective of {}").format(model.name), plots, data, caption, legend, columns=2
    )
