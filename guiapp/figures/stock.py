"""One operating model's history, biology and surveys."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np
from PySide6.QtGui import QPen

from guiapp.figures.parts import columns_for
from guiapp.plots.chart import padded
from guiapp.plots.envelope_sketch import quantity_title
from guiapp.plots.figure import Figure, Plot, Row
from guiapp.plots.legend import LegendEntry
from guiapp.plots.pointer import Spot
from guiapp.plots.sketch import Sketch
from guiapp.plots.thresholds import draw_points
from guiapp.widgets import theme
from guiapp.widgets.text import rounded
from simcore.arrays import Floats
from simcore.diagnostics.point_views import HistoryView
from simcore.language import tr
from simcore.performance.point_lines import PointLine, differs
from simcore.study import quantities
from simcore.study.base import span_range
from simcore.study.labels import weight_unit
from simcore.study.operating_model import OperatingModel
from simcore.study.schedules import AgeSchedule
from simcore.study.study import Study

_HISTORY = (
    quantities.SPAWNING_BIOMASS,
    quantities.RECRUITMENT,
    quantities.FBAR,
    quantities.CATCH,
)


def yearly_plot(
    title: str, sketch: Sketch, years: Sequence[int], values: Floats, spots: Sequence[Spot] = ()
) -> Plot:
    known = values[np.isfinite(values)]
    span = padded(known.min(initial=0), known.max(initial=0))
    return Plot(
        title, sketch, (years[0] - 0.6, years[-1] + 0.6), span, x_is_years=True, spots=spots
    )


def value_spots(x: Sequence[float], y: Floats) -> list[Spot]:
    return [
        Spot(at, value, f"{at}: {rounded(value)}")
        for at, value in zip(x, y, strict=True)
        if np.isfinite(value)
    ]


def _point_lines(study: Study, view: HistoryView, quantity: str) -> Iterator[PointLine]:
    for point in study.reference_points:
        root, values = study.root_of(point.name), view.points[point.name]
        if root.quantity == quantity and point.role != "other":
            level, own = tuple(view.level(study, point.name).tolist()), values.own
            apart = own is not None and len(level) == 1 and differs(level[0], [own])
            spread = (own, own) if own is not None and apart else None
            yield PointLine(point.name, point.role, level, spread)


def history_figure(study: Study, model: OperatingModel, view: HistoryView) -> Figure:
    notes, across = [tr(model.description)], np.array(model.past_years, dtype=np.float64)
    across[0], across[-1] = across[0] - 0.6, across[-1] + 0.6
    years, plots, pen = np.array(model.past_years, dtype=np.float64), [], QPen(theme.ink(0.85), 1.8)
    data: list[Row] = [["quantity", "year", "p5", "p50", "p95"]]
    for name in _HISTORY:
        values, sketch = view.series[name], Sketch()
        lines = list(_point_lines(study, view, name))
        draw_points(sketch, name, lines, across)
        drawn = np.concatenate([values.ravel(), *(each.level for each in lines)])
        notes += [
            tr("{} is drawn at the study's value; this model's own is {}.").format(
                each.point, rounded(each.spread[0])
            )
            for each in lines
            if each.spread
        ]
        sketch.band(years, values[:, 0], values[:, 2], theme.ink(0.16))
        sketch.line(years, values[:, 1], pen)
        title = quantity_title(study.quantity(name), None)
        plots.append(
            yearly_plot(
                title, sketch, model.past_years, drawn, value_spots(model.past_years, values[:, 1])
            )
        )
        data += [
            [name, year, *row] for year, row in zip(model.past_years, values.tolist(), strict=True)
        ]
    legend = [
        LegendEntry(tr("Median"), pen),
        LegendEntry(tr("90% of the histories"), fill=theme.ink(0.16)),
    ]
    title = tr("history of {}").format(model.name)
    return Figure(
        title, plots, data, " ".join(notes).strip(), legend * model.has_many_histories, columns=2
    )


def surveys_figure(
    study: Study, model: OperatingModel, fits: Mapping[str, tuple[Floats, Floats]]
) -> Figure | str:
    plots, colour = [], theme.procedure_colour(0)
    data: list[Row] = [["index", "year", "observed", "predicted"]]
    for name, (all_observed, all_predicted) in fits.items():
        seen = np.flatnonzero((all_observed > 0) & (all_predicted > 0))
        if len(seen) == 0:
            continue
        years, observed, predicted = (
            model.past_years[seen[0] :],
            all_observed[seen[0] :],
            all_predicted[seen[0] :],
        )
        fit, bars = Sketch(), Sketch()
        fit.series(np.array(years, dtype=np.float64), predicted, QPen(colour, 2))
        with np.errstate(divide="ignore", invalid="ignore"):
            residuals = np.where(
                (observed > 0) & (predicted > 0), np.log(observed / predicted), np.nan
            )
        for year, value, residual in zip(years, observed, residuals, strict=True):
            fit.dot(year, value, theme.ink(0.85), 2.8)
            bars.line(
                np.array([year, year], dtype=np.float64),
                np.array([0, residual]),
                QPen(theme.ink(0.5), 1.5),
            )
            bars.dot(year, residual, theme.ink(0.85), 2.5)
        title = quantity_title(study.quantity(name), None)
        spread = tr("Log residuals; root mean square {}").format(
            rounded(np.sqrt(np.nanmean(residuals**2)), 2)
        )
        plots += [
            yearly_plot(
                title, fit, years, np.r_[observed, predicted], value_spots(years, observed)
            ),
            yearly_plot(spread, bars, years, residuals, value_spots(years, residuals)),
        ]
        data += [
            [name, *row] for row in zip(years, observed.tolist(), predicted.tolist(), strict=True)
        ]
    if not plots:
        return tr("This model has no index with past values.")
    legend = [
        LegendEntry(tr("Observed"), fill=theme.ink(0.85)),
        LegendEntry(tr("Predicted"), QPen(colour, 2)),
    ]
    return Figure(tr("survey fits of {}").format(model.name), plots, data, "", legend, columns=2)


def _schedule_plot(
    study: Study, model: OperatingModel, title: str, schedule: AgeSchedule, scaled: bool
) -> tuple[Plot, Floats]:
    """Draw the past years faintly, and in colour what the future takes."""
    future = span_range(schedule.resample) if schedule.resample else study.projected_years
    ages, sketch, drawn = np.array(model.ages, dtype=np.float64), Sketch(), []
    for years, in_future in ((model.past_years, False), (future, True))[not model.has_history :]:
        values = np.unique(model.for_each_sex(schedule.in_years(years)), axis=1)
        values = values / np.maximum(values.max(axis=0), 1e-300) if scaled else values
        for column in values.T:
            for sex, curve in enumerate(column.reshape(-1, len(ages))):
                pen = (
                    QPen(theme.procedure_colour(sex), 1.8)
                    if in_future
                    else QPen(theme.ink(0.16), 1)
                )
                sketch.line(ages, curve, pen)
        drawn.append(values)
    span = (ages[0] - 0.2, ages[-1] + 0.2)
    plot = Plot(
        title,
        sketch,
        span,
        padded(0, max(each.max() for each in drawn)),
        tr("Age"),
        x_is_years=True,
    )
    return plot, drawn[-1].mean(axis=1)


def _schedules_figure(
    study: Study,
    model: OperatingModel,
    title: str,
    schedules: Mapping[str, AgeSchedule],
    scaled: bool,
) -> Figure:
    parts = {
        name: _schedule_plot(study, model, name, each, scaled) for name, each in schedules.items()
    }
    data: list[Row] = [
        ["age", *model.numbers.columns],
        *([name, *mean.tolist()] for name, (_, mean) in parts.items()),
    ]
    sexes = (
        [tr("Future")]
        if model.structure.sexes == 1
        else [tr("Future, females"), tr("Future, males")]
    )
    legend = [
        *[LegendEntry(tr("Past years"), QPen(theme.ink(0.3), 1))] * model.has_history,
        *(
            LegendEntry(text, QPen(theme.procedure_colour(sex), 1.8))
            for sex, text in enumerate(sexes)
        ),
    ]
    caption = tr(
        "Where the future has several lines, each year takes one. Other random variation is not "
        "drawn."
    )
    plots = [plot for plot, _ in parts.values()]
    return Figure(
        title.format(model.name),
        plots,
        data,
        caption,
        legend,
        min(columns_for(len(plots)), len(plots)),
    )


def selectivity_figure(study: Study, model: OperatingModel, _: object) -> Figure:
    schedules = {
        tr("Fleet: {}").format(tr(each.label) or each.name): each.selectivity
        for each in model.fleets
    }
    for name, survey in model.surveys.items():
        if survey.selectivity:
            schedules[study.quantity(name).label] = survey.selectivity
    return _schedules_figure(study, model, tr("selectivity of {}"), schedules, scaled=True)


def biology_figure(study: Study, model: OperatingModel, _: object) -> Figure:
    unit = weight_unit(study)
    schedules = {
        f"{tr('Stock weight')} ({unit})": model.stock_weight,
        f"{tr('Catch weight')} ({unit})": model.catch_weight or model.stock_weight,
        tr("Maturity"): model.maturity,
        tr("Natural mortality (M)"): model.natural_mortality,
    }
    optional = {
        tr("Spawning output of a mature fish"): model.fecundity,
        tr("Landed share"): model.landed,
    }
    schedules |= {title: schedule for title, schedule in optional.items() if schedule}
    return _schedules_figure(study, model, tr("biology of {}"), schedules, scaled=False)
