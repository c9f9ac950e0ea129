"""A fitted assessment against the truth."""

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPen

from guiapp.figures.figure import Figure, Plot, Row
from guiapp.figures.parts import colour_of, objective_title, shaded_table
from guiapp.plots.chart import padded
from guiapp.plots.legend import LegendEntry
from guiapp.plots.sketch import Sketch
from guiapp.study_widgets.values import shown
from guiapp.study_widgets.verdicts import MARKS, error_text, verdict_colour
from guiapp.widgets import theme
from guiapp.widgets.text import fixed
from simcore.arrays import Floats
from simcore.language import tr
from simcore.procedures.estimators import ESTIMATORS
from simcore.procedures.indicators import Fallback
from simcore.statistics.assessment_check import Checked
from simcore.statistics.assessment_record import AssessmentRecord, Retrospective
from simcore.study.management import shown_name
from simcore.study.quantities import SPAWNING_BIOMASS
from simcore.study.study import Study

_MOST_FITS_DRAWN = 10


def _truth_pen() -> QPen:
    return QPen(theme.ink(0.85), 2)


def _catch_pen(colour: QColor) -> QPen:
    return QPen(colour, 1.6, Qt.PenStyle.DashLine)


def _plot(title: str, sketch: Sketch, years: Floats, *values: Floats) -> Plot:
    known = np.concatenate([[1e-9], *(each[np.isfinite(each)] for each in values)])
    span = years[0] - 0.5, years[-1] + 0.5
    return Plot(title, sketch, span, padded(0, known.max()), x_is_years=True)


def _levels(title: str, record: AssessmentRecord, colour: QColor) -> Plot:
    sketch = Sketch()
    for values, pen in ((record.truth, _truth_pen()), (record.estimate, QPen(colour, 2.4))):
        sketch.band(record.years, values[:, 1], values[:, 2], theme.translucent(pen.color(), 0.15))
        sketch.series(record.years, values[:, 0], pen)
    return _plot(title, sketch, record.years, record.truth, record.estimate)


def _ratios(record: AssessmentRecord, colour: QColor) -> Plot:
    sketch, ratio = Sketch(levels=[(1, tr("No error"))]), record.spawners_ratio
    sketch.band(record.years, ratio[:, 1], ratio[:, 2], theme.translucent(colour, 0.15))
    sketch.series(record.years, ratio[:, 0], QPen(colour, 2.4))
    sketch.series(record.years, record.catch_ratio[:, 0], _catch_pen(colour))
    heights = ratio, record.catch_ratio[:, 0], np.ones(1)
    return _plot(tr("Estimate / truth"), sketch, record.years, *heights)


def _retrospective(study: Study, example: Retrospective, colour: QColor) -> Plot:
    sketch, years = Sketch(), np.array(study.years, dtype=np.float64)
    fits = example.fits[-_MOST_FITS_DRAWN:]
    drawn = np.isfinite(fits).any(axis=0) if np.isfinite(fits).any() else years > 0
    for fit in (each for each in fits if np.isfinite(each).any()):
        last = np.flatnonzero(np.isfinite(fit))[-1]
        sketch.line(years, fit, QPen(theme.translucent(colour, 0.8), 1.2))
        sketch.dot(years[last], fit[last], colour, 3)
    sketch.line(years, example.truth, _truth_pen())
    title = tr("Successive fits, in one future")
    return _plot(title, sketch, years[drawn], fits, example.truth[drawn])


def _objectives(study: Study, checked: Checked) -> Plot:
    cells = [
        [
            (
                f"{MARKS[each.verdict]} {shown(each.value, statistic)}",
                theme.tint(verdict_colour(each.verdict), 0.16),
                error_text(each.lower, each.upper, statistic),
            )
            for each in outcome.scores
            for statistic in [study.statistic(each.objective.statistic)]
        ]
        for outcome in checked.outcomes.values()
    ]
    rows = [tr(ESTIMATORS[each].name) for each in checked.outcomes]
    columns = [objective_title(study, each) for each in study.objectives]
    plot = shaded_table(rows, columns, cells, 2, fewest_lines=1)
    plot.wide = True
    return plot


def _caption(checked: Checked, record: AssessmentRecord) -> str:
    outcome, errors = checked.fitted, record.shortcut
    failed = outcome.fallbacks.get(Fallback.FIT_FAILED, 0)
    parts = [
        tr("{:,} of {:,} fits failed, and kept the last TAC.").format(failed, outcome.decisions)
        if failed
        else tr("None of the {:,} fits failed.").format(outcome.decisions)
    ]
    if errors:
        text = tr("The errors have a bias of {:+.0f}%, a CV of {:.2f} and a persistence of {:.2f}.")
        names = "error_bias", "error_cv", "error_autocorrelation"
        parts.append(text.format(*map(errors.get, names)))
    if np.isfinite(record.mohns_rho).all():
        text = tr("Mohn's ρ is typically {}, and from {} to {} in 9 futures of 10.")
        parts.append(text.format(*(fixed(each, 2) for each in record.mohns_rho)))
    parts.append(tr("This run has {:,} replicates of each model.").format(checked.replicates))
    return " ".join(parts)


def against_the_truth(study: Study, name: str, checked: Checked) -> Figure:
    record, colour = checked.fitted.assessment, colour_of(study, name)
    assert record is not None
    series = {
        "true_SSB": record.truth,
        "estimated_SSB": record.estimate,
        "SSB_ratio": record.spawners_ratio,
        "catch_ratio": record.catch_ratio,
    }
    data: list[Row] = [["series", "year", "p50", "p5", "p95"]]
    for label, values in series.items():
        data += [[label, year, *row] for year, row in zip(record.years, values, strict=True)]
    plots = [
        _levels(study.quantity(SPAWNING_BIOMASS).title, record, colour),
        _ratios(record, colour),
        _retrospective(study, record.examples[0], colour),
        *([_objectives(study, checked)] if study.objectives else []),
    ]
    legend = [
        LegendEntry(tr("Truth"), _truth_pen()),
        LegendEntry(tr("Estimated spawning biomass"), QPen(colour, 2.4)),
        LegendEntry(tr("Estimated catch at a given F"), _catch_pen(colour)),
        LegendEntry(tr("9 futures in 10"), fill=theme.translucent(colour, 0.3)),
    ]
    title = tr("{} under a real assessment").format(shown_name(name))
    given = study.procedure(name).general_values
    settings = [
        tr("{}: {:g}.").format(tr(each.label), given[each.name])
        for each in ESTIMATORS[checked.estimator].parameters
        if each.name in given
    ]
    caption = " ".join([f"{title}.", *settings, _caption(checked, record)])
    return Figure(title, plots, data, caption, legend)
