"""One model's per-recruit and equilibrium curves against mean F, with the points marked."""

from collections.abc import Mapping

import numpy as np
from PySide6.QtGui import QPen

from guiapp.plots.chart import padded
from guiapp.plots.figure import Figure, Plot, Row
from guiapp.plots.pointer import Spot
from guiapp.plots.sketch import Sketch
from guiapp.plots.thresholds import draw_points
from guiapp.widgets import theme
from guiapp.widgets.text import rounded
from simcore.arrays import Floats
from simcore.diagnostics.point_views import CurvesView
from simcore.diagnostics.stock_views import ReferencePoints
from simcore.formats.described import level_unit, point_rows
from simcore.language import tr
from simcore.performance.point_lines import PointLine
from simcore.study.labels import basis_label, weight_unit
from simcore.study.operating_model import OperatingModel
from simcore.study.quantities import CATCH, FBAR, SPAWNING_BIOMASS
from simcore.study.study import Study


def _curve(
    study: Study, title: str, fbar: Floats, values: Floats, dots: Mapping[str, float], widest: float
) -> Plot:
    """`dots` are values of F, by name."""
    sketch, spots = Sketch(), []
    sketch.line(fbar, values, QPen(theme.procedure_colour(0), 2))
    for basis, x in dots.items():
        name = basis_label(basis)
        y = float(np.interp(x, fbar, values))
        sketch.dot(x, y, theme.ink(0.85), 3.5)
        sketch.names.append((x, y, name))
        spots.append(Spot(x, y, f"{name}: F = {rounded(x)}"))
    highest = 1.15 * values[fbar <= widest].max()
    axis = study.quantity(FBAR).title
    return Plot(title, sketch, (0, widest), padded(0, highest), axis, spots=spots)


def _at_equilibrium(
    study: Study, model: OperatingModel, points: ReferencePoints, widest: float
) -> dict[str, Plot]:
    dots = {tr("MSY"): points.at_msy[FBAR]}
    if model.has_history and points.latest[FBAR] <= points.curves[FBAR][-1]:
        dots[tr("F of {}").format(str(model.past_years[-1]))] = points.latest[FBAR]
    return {
        name: _curve(
            study,
            tr("At equilibrium: {}").format(study.quantity(name).title),
            points.curves[FBAR],
            points.curves[name],
            dots,
            widest,
        )
        for name in (CATCH, SPAWNING_BIOMASS)
    }


def _caption(study: Study, model: OperatingModel, points: ReferencePoints) -> str:
    text = tr(
        "From the curve and the typical future biology of {model}; replicates may differ. Unfished "
        "spawning biomass is {unfished}. MSY is {msy} {unit}, at F = {f} and a spawning biomass of "
        "{spawners}."
    )
    if model.has_history:
        text += " " + tr("In {year}, those two were {last_f} and {last_spawners}.")
    unit = level_unit(study, SPAWNING_BIOMASS)
    text = text.format(
        model=model.name,
        unfished=f"{rounded(points.unfished[SPAWNING_BIOMASS])} {unit}",
        msy=rounded(points.at_msy[CATCH]),
        unit=study.units.biomass,
        f=rounded(points.at_msy[FBAR]),
        spawners=f"{rounded(points.at_msy[SPAWNING_BIOMASS])} {unit}",
        year=str(model.past_years[-1]),
        last_f=rounded(points.latest[FBAR]),
        last_spawners=f"{rounded(points.latest[SPAWNING_BIOMASS])} {unit}",
    )
    return text + (" " + tr("Yield still rises at the highest harvest allowed.")) * points.at_bound


def _levels(model: OperatingModel, points: ReferencePoints) -> list[Row]:
    columns = (points.unfished, points.at_msy, points.latest)
    names = [name for name in points.at_msy if all(name in each for each in columns)]
    rows: list[Row] = [["quantity", tr("Unfished"), tr("At MSY"), str(model.past_years[-1])]]
    for name in names:
        rows.append([name, *(each[name] for each in columns)])
    return rows if model.has_history else [row[:-1] for row in rows]


def msy_figure(study: Study, model: OperatingModel, points: ReferencePoints) -> Figure:
    """Draw the equilibrium over all the fishing that is allowed."""
    plots = _at_equilibrium(study, model, points, 1.04 * points.curves[FBAR][-1])
    title, caption = tr("reference points of {}").format(model.name), _caption(study, model, points)
    return Figure(title, list(plots.values()), _levels(model, points), caption, columns=2)


def curves_figure(study: Study, model: OperatingModel, view: CurvesView) -> Figure:
    lines: dict[str, list[PointLine]] = {FBAR: [], CATCH: [], SPAWNING_BIOMASS: []}
    for point in study.reference_points:
        line = PointLine(point.name, point.role, (view.points[point.name].agreed,))
        lines[study.root_of(point.name).quantity].append(line)
    marks = sorted((each.level[0], each.point) for each in lines[FBAR])
    of_interest = [view.msy.latest[FBAR], *view.landmarks.values(), *(x for x, _ in marks)]
    widest = min(max(2.5 * view.msy.at_msy[FBAR], 1.25 * max(of_interest)), 1.04 * view.fbar[-1])
    on_spr = {name: x for name, x in view.landmarks.items() if name == "F40"}
    on_yield = {name: x for name, x in view.landmarks.items() if name not in on_spr}
    spr = _curve(study, tr("Spawning per recruit / unfished"), view.fbar, view.spr, on_spr, widest)
    spr.shares = (False, True)
    steady = _at_equilibrium(study, model, view.msy, widest)
    for name, plot in steady.items():
        draw_points(plot.sketch, name, lines[name], np.array(plot.x_range))
        plot.y_range = padded(0, max([plot.y_range[1], *(each.level[0] for each in lines[name])]))
    title = tr("Yield per recruit ({})").format(weight_unit(study))
    plots = [_curve(study, title, view.fbar, view.yield_per_recruit, on_yield, widest), spr]
    plots += steady.values()
    for plot in plots[:3]:
        plot.sketch.marks += marks
    steady[SPAWNING_BIOMASS].sketch.marks += [(x, "") for x, _ in marks]
    curves = np.column_stack(
        [
            view.fbar,
            view.yield_per_recruit,
            view.spr,
            *(
                np.interp(view.fbar, view.msy.curves[FBAR], view.msy.curves[name])
                for name in steady
            ),
        ]
    )
    data: list[Row] = [[FBAR, "yield_per_recruit", "SPR", *steady], *curves.tolist()]
    data += [[], *_levels(model, view.msy)]
    caption = _caption(study, model, view.msy)
    if study.reference_points:
        data += [[], *point_rows(study)]
        caption += " " + tr("Dots are this model's own values, and lines the study's.")
    return Figure(tr("reference points of {}").format(model.name), plots, data, caption, columns=2)
