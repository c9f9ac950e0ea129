"""What a short form changes, before and after the edit."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QPen

from guiapp.figures.figure import Figure, Plot
from guiapp.plots.chart import padded
from guiapp.plots.envelope_sketch import quantity_title
from guiapp.plots.legend import LegendEntry
from guiapp.plots.sketch import Sketch
from guiapp.widgets import theme
from simcore.arrays import Floats, ratio_or_zero
from simcore.diagnostics.stock_views import recruitment_view
from simcore.language import tr
from simcore.study import quantities
from simcore.study.base import span_range
from simcore.study.operating_model import OperatingModel
from simcore.study.schedules import AgeSchedule
from simcore.study.study import Study

Pick = Callable[[OperatingModel], AgeSchedule]
_NINETY = 1.6449
"""Standard deviations on each side that hold 90% of a normal distribution."""


class _Curve(NamedTuple):
    y: Floats
    """`(line, x)`; there is a line for each sex."""
    sigma: Floats | float = 0.0
    """Of lognormal error with `y` as its median."""


def _pens() -> tuple[QPen, QPen]:
    return QPen(theme.ink(0.6), 1.4, Qt.PenStyle.DashLine), QPen(theme.procedure_colour(0), 2.2)


def _shade() -> LegendEntry:
    return LegendEntry(tr("90% of values"), fill=theme.tint(theme.procedure_colour(0), 0.18))


def _plot(title: str, x: Floats, label: str, curves: Sequence[_Curve], whole: bool = False) -> Plot:
    """Draw the curves before and after, and the spread after. With `whole`, x is ages or years."""
    sketch, (_, after) = Sketch(), curves
    reach = np.exp(_NINETY * after.sigma)
    for line in after.y:
        sketch.band(
            x, line / reach, line * reach, theme.translucent(theme.procedure_colour(0), 0.18)
        )
    for curve, pen in zip(curves, _pens(), strict=True):
        for line in curve.y:
            sketch.line(x, line, pen)
    top = max(float(np.nanmax(each.y * np.exp(_NINETY * each.sigma))) for each in curves)
    return Plot(
        title,
        sketch,
        (x[0], max(x[-1], x[0] + 1e-9)),
        padded(0, top),
        label,
        x_is_years=whole,
        smallest=(200, 130),
    )


def _figure(plots: Sequence[Plot], caption: str) -> Figure:
    before, after = _pens()
    legend = [LegendEntry(tr("Before"), before), LegendEntry(tr("After"), after)]
    legend += [_shade()] * any(plot.sketch.fills for plot in plots)
    return Figure("", plots, [], caption, legend, columns=1 + (len(plots) > 2))


def _by_sex(model: OperatingModel, values: Floats) -> Floats:
    return model.for_each_sex(values).reshape(-1, len(model.ages))


def _ages(model: OperatingModel) -> Floats:
    return np.array(model.ages, dtype=np.float64)


def at_age(
    picks: Mapping[str, Pick], study: Study, *models: OperatingModel, scaled: bool = False
) -> Figure:
    def future(model: OperatingModel, schedule: AgeSchedule) -> _Curve:
        years = span_range(schedule.resample) if schedule.resample else study.projected_years
        values = schedule.in_years(years)
        values = ratio_or_zero(values, values.max(axis=0)) if scaled else values
        return _Curve(_by_sex(model, values.mean(axis=1)))

    plots = [
        _plot(title, _ages(models[1]), tr("Age"), [future(m, pick(m)) for m in models], True)
        for title, pick in picks.items()
    ]
    caption = tr("The mean of the years that the projection uses. The edit changes past years too.")
    if models[1].structure.sexes > 1:
        caption += " " + tr("There is a line for each sex.")
    return _figure(plots, caption)


def _example(study: Study, title: str, errors: Sequence[tuple[float, float, float]]) -> Plot:
    """Draw one run of errors, from the same draws, for each median, σ and autocorrelation."""
    years = np.array(study.projected_years, dtype=np.float64)
    draws, curves = np.random.default_rng(1).standard_normal(len(years)), []
    for median, sigma, autocorrelation in errors:
        run = draws.copy()
        for at in range(1, len(run)):
            run[at] = autocorrelation * run[at - 1] + np.sqrt(1 - autocorrelation**2) * draws[at]
        curves.append(_Curve(median * np.exp(sigma * run)[None]))
    return _plot(title, years, tr("Year"), curves, True)


def recruitment(study: Study, *models: OperatingModel) -> Figure:
    views = [recruitment_view(study, model) for model in models]
    noise = [model.recruitment.typical_noise for model in models]
    title, label = (
        quantity_title(study.quantity(name), None)
        for name in (quantities.RECRUITMENT, quantities.SPAWNING_BIOMASS)
    )
    # An edit of weights or maturity moves the past spawners, and with them the curve's points.
    view, biomass = views[1], views[1].curve[:, 0]
    curves = [
        _Curve(np.interp(biomass, each.curve[:, 0], each.curve[:, 1], right=np.nan)[None], sigma)
        for each, (sigma, _) in zip(views, noise, strict=True)
    ]
    plot = _plot(title, biomass, label, curves)
    for parents, recruits in zip(view.parents, view.recruits, strict=True):
        plot.sketch.dot(parents, recruits, theme.ink(0.7), 2.6)
    plot.y_range = padded(0, max(plot.y_range[1] / 1.06, view.recruits.max(initial=0)))
    errors = [(np.exp(-(sigma**2) / 2), sigma, rho) for sigma, rho in noise]
    example = _example(study, tr("An example of recruits over the curve's mean"), errors)
    return _figure([plot, example], tr("The median curve, with the past years as dots."))


def survey(name: str, study: Study, *models: OperatingModel) -> Figure:
    surveys, stock = [model.surveys[name] for model in models], np.linspace(0, 2, 81)
    sigmas = [
        float(np.sqrt(sum(one.probability * one.sigma**2 for one in each.regimes)))
        for each in surveys
    ]
    pairs = list(zip(surveys, sigmas, strict=True))
    curves = [_Curve(stock[None] ** each.power, sigma) for each, sigma in pairs]
    errors = [(1.0, sigma, each.autocorrelation) for each, sigma in pairs]
    plots = [
        _plot(tr("Relative index"), stock, tr("Relative stock size"), curves),
        _example(study, tr("An example of the index over its true value"), errors),
    ]
    several = len(surveys[1].regimes) > 1
    return _figure(
        plots, tr("The regimes' errors are drawn as one, without their catchabilities.") * several
    )


def implementation(study: Study, *models: OperatingModel) -> Figure:
    errors = [
        (each.bias * np.exp(-(each.sigma**2) / 2), each.sigma, each.autocorrelation)
        for each in (model.implementation for model in models)
    ]
    plot = _example(study, tr("An example of the catch over the TAC"), errors)
    return _figure([plot], tr("Overruns are not drawn.") * bool(models[1].implementation.overruns))


def start(study: Study, *models: OperatingModel) -> Figure:
    curves = []
    for model in models:
        sigma = np.zeros(len(model.ages))
        for error in model.start_errors:
            sigma[np.isin(model.ages, span_range(error.ages))] = error.sigma
        curves.append(_Curve(_by_sex(model, model.numbers.values[-1] * model.start_factor), sigma))
    title = tr("Numbers at the start of {}").format(str(study.projection[0]))
    many = models[1].draws or models[1].uncertainty
    caption = tr("Each replicate has a history of its own, whose spread is not drawn.") * bool(many)
    if models[1].recruitment.first_year_from_curve:
        caption += " " + tr("The youngest age comes from the stock-recruit curve instead.")
    return _figure([_plot(title, _ages(models[1]), tr("Age"), curves, True)], caption.strip())
