"""The appendices on how far the results can be trusted: the models' fit, and the warnings."""

from collections.abc import Iterator
from dataclasses import replace

from guiapp.figures import fits, stock
from guiapp.figures.figure import Figure
from guiapp.report.blocks import Block, Heading, Paragraph, ReportTable
from guiapp.report.material import Fit, Material
from guiapp.report.pictures import illustration
from simcore.editing.briefings import plain_name
from simcore.language import tr
from simcore.study.history_fit import VpaFit
from simcore.study.study import Study

_ROW_HEIGHT, _TALLEST = 190, 760


def _drawn(title: str, figure: Figure | str) -> Iterator[Block]:
    """Cut a figure into pictures that each fit a page."""
    yield Heading(title, 3)
    if isinstance(figure, str):
        yield Paragraph(figure)
        return
    height = max(_ROW_HEIGHT, *(plot.smallest[1] for plot in figure.plots))
    count = figure.columns * min(max(_TALLEST // height, 1), 2)
    for first in range(0, len(figure.plots), count):
        plots = figure.plots[first : first + count]
        tall = min(height * -(-len(plots) // figure.columns), _TALLEST)
        yield illustration(replace(figure, plots=plots), tall)
    yield Paragraph(figure.caption, "note")


def _recruitment(study: Study, fit: Fit) -> Figure | str:
    """The window's caption tells the user what to drag."""
    figure = fits.recruitment_figure(study, fit.model, fit.recruitment)
    if isinstance(figure, str):
        return figure
    if fit.model.recruitment.fitted_years:
        return replace(
            figure, caption=tr("The large dots mark the first and last years of the fit.")
        )
    return replace(
        figure, caption=tr("This curve was given, and was not fitted to these points here.")
    )


def fit_of_models(material: Material) -> Iterator[Block]:
    study, fit = material.lead.study, material.fit
    if fit is None:
        yield Paragraph(tr("The models have no history, so there is no fit to show."))
        return
    model = fit.model
    if len(material.findings) > 1:
        text = tr("The pictures are of {}. The window's Stock tab has those of the other models.")
        yield Paragraph(text.format(model.name))
    yield from _drawn(tr("History"), stock.history_figure(study, model, fit.history))
    yield from _drawn(tr("Stock and recruitment"), _recruitment(study, fit))
    yield from _drawn(tr("Survey fits"), stock.surveys_figure(study, model, fit.surveys))
    if fit.vpa:
        yield from _drawn(tr("VPA residuals"), fits.residuals_figure(study, model, fit.vpa))
        yield from _drawn(tr("VPA retrospective"), fits.retrospective_figure(study, model, fit.vpa))
    elif isinstance(model.fit, VpaFit):
        yield Paragraph(tr("The VPA could not be fitted again, so it has no residuals to show."))


def warnings(material: Material) -> Iterator[Block]:
    """Yield nothing if there are none."""
    rows = [
        [model, each.title, each.text]
        for model, found in material.findings.items()
        for each in found
    ]
    if rows:
        yield Heading(tr("From the checks of the models"), 3)
        yield ReportTable([tr("Model"), tr("Finding"), tr("Detail")], rows, [16, 20, 64])
    for evaluation in material.evaluations.values():
        if evaluation.warnings:
            yield Heading(tr("From the run under {}").format(evaluation.pool_title), 3)
            for name, outcome in evaluation.outcomes.items():
                option = plain_name(evaluation.study, name)
                yield from (
                    Paragraph(tr("{}: {}").format(option, f"{w}.")) for w in outcome.warnings
                )
            yield from (Paragraph(f"{each}.") for each in evaluation.doubts)
    if material.study.cautions:
        yield Heading(tr("Cautions"), 3)
        yield from (Paragraph(tr(each)) for each in material.study.cautions)
