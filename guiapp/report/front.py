"""The first pages of a report, which say what the briefing says."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from PySide6.QtCore import QDate, QLocale

from guiapp.figures import briefing_table as table
from guiapp.figures import briefing_words as words
from guiapp.figures.briefing import briefing_figure, options_key, trade_off_plot
from guiapp.figures.figure import Figure, Plot
from guiapp.figures.rule_picture import RulePicture
from guiapp.report import findings
from guiapp.report.blocks import Block, Heading, Paragraph, ReportCell, ReportTable
from guiapp.report.pictures import illustration
from simcore.editing.briefings import plain_name
from simcore.formats.described import setting_value
from simcore.language import tr
from simcore.statistics.brief import Brief
from simcore.study.briefed import briefing_of, limit_of
from simcore.study.management import ESTIMATOR, Procedure

_MOST_COLUMNS, _MOST_RULES_ACROSS = 6, 4
_ROOM_FOR_KEY = 1.25
"""Above a rule that sets the TAC, where the last TAC is named."""


def in_parts(count: int, most: int) -> list[slice]:
    """Share out columns evenly among as few tables as will hold them."""
    size = -(-count // -(-count // most))
    return [slice(first, first + size) for first in range(0, count, size)]


def _row(line: table.BriefingRow, part: slice) -> list[ReportCell]:
    if not line.entries:
        return [
            ReportCell(
                line.title + f" ({line.note.replace('   ', ', ')})" * bool(line.note), "band"
            )
        ]
    first = (
        ReportCell(line.title, note=line.note, bold=True) if line.title else ReportCell(line.note)
    )
    return [first, *(ReportCell(e.text, e.meaning, e.note, e.leads) for e in line.entries[part])]


def side_by_side(
    names: list[str], lines: Iterable[table.BriefingRow], corner: str = ""
) -> Iterator[ReportTable]:
    lines = list(lines)
    for part in in_parts(len(names), _MOST_COLUMNS):
        first = max(100 - 18 * len(names[part]), 40 if len(names[part]) < 5 else 32)
        yield ReportTable([corner, *names[part]], [_row(line, part) for line in lines], [first])


def _title(brief: Brief, author: str) -> Iterator[Block]:
    study, today = brief.study, QLocale().toString(QDate.currentDate(), "d MMMM yyyy")
    byline = tr("Management strategy evaluation"), author.strip(), today
    yield Heading(tr(study.title), 1)
    yield Paragraph(" · ".join(filter(None, byline)))
    yield Paragraph(tr(study.notice), "caution")
    yield Paragraph(words.cautions(study), "caution")
    yield Paragraph(tr(briefing_of(study).notes))


def _findings(brief: Brief, against: str) -> Iterator[Block]:
    sentences = [
        Paragraph(" ".join(words.leaders(brief)), "strong"),
        Paragraph(" ".join(words.verdicts(brief) + words.wants_missed(brief)), "strong"),
        *map(Paragraph, words.contrasts(brief, against)),
        Paragraph(" ".join(findings.under_tests(brief))),
    ]
    if any(each.text for each in sentences):
        yield Heading(tr("Findings"))
        yield from sentences


def _about(brief: Brief, option: Procedure) -> str:
    """Say what an option does, and how it estimates the stock if the options differ in that."""
    study = brief.study
    about = option.about.removeprefix(f"{plain_name(study, option.name)}. ")
    about = about or f"{tr(option.family.equation or option.family.label)}."
    estimators = {
        each.name: setting_value(each, ESTIMATOR)
        for each in map(study.procedure, brief.options)
        if each.estimates_by
    }
    if option.name in estimators and len(set(estimators.values())) > 1:
        return f"{about} {estimators[option.name]}."
    return about


def _options(brief: Brief) -> Iterator[Block]:
    study, described = brief.study, dict[str, list[str]]()
    for each in map(study.procedure, brief.options):
        described.setdefault(_about(brief, each), []).append(words.quoted(study, each.name))
    lines = [*table.figure_lines(brief), *table.objective_lines(brief)]
    yield Heading(tr("The options"))
    yield Paragraph(
        "\n".join(
            tr("{}: {}").format(words.listed(names), text) for text, names in described.items()
        )
    )
    yield from side_by_side(table.column_names(brief), lines)
    yield Paragraph(" ".join(words.footnotes(brief)), "note")


def _rule_plots(brief: Brief) -> list[Plot]:
    """Rules that set the same thing share a scale, so that they can be compared."""
    study = brief.study
    pictures = [RulePicture.of(study, study.procedure(each)) for each in brief.options]
    plots = [each.figure().plots[0] for each in pictures]
    kinds = [study.procedure(each).family.plot.y_label for each in brief.options]

    def scale(kind: str | None) -> tuple[float, float]:
        alike = (plot.y_range for plot, each in zip(plots, kinds, strict=True) if each == kind)
        low, high = max(alike, key=max)
        return low, high * (1 if kind else _ROOM_FOR_KEY)

    return [
        replace(plot, title=plain_name(study, option), y_label=plot.title, y_range=scale(kind))
        for option, plot, kind in zip(brief.options, plots, kinds, strict=True)
    ]


def _rules(brief: Brief) -> Iterator[Block]:
    plots, title = _rule_plots(brief), tr("The rules, and what was tuned")
    rows = in_parts(len(plots), _MOST_RULES_ACROSS)
    yield Heading(title)
    yield Paragraph("\n".join(findings.tuning(brief)))
    yield illustration(Figure(title, plots, [], columns=rows[0].stop), 180 * len(rows))
    text = tr(
        "Each shows what the rule asks for as its main signal moves, before any limit on change."
    )
    if rows[0].stop == _MOST_RULES_ACROSS:  # where the axes have no room for their names
        signals = "; ".join(dict.fromkeys(each.x_label for each in plots if each.x_label))
        text += " " + tr("The signals: {}.").format(signals)
    yield Paragraph(text, "note")


def _paths(brief: Brief, against: str) -> Iterator[Block]:
    figure, limit = briefing_figure(brief, against, columns=3), limit_of(brief.study)
    title = (
        tr("The catch, and the stock against its limit") if limit else tr("The catch and the stock")
    )
    unlimited = (
        "" if limit else tr("The study has no agreed limit for the stock, so none is drawn.")
    )
    yield Heading(title)
    yield illustration(replace(figure, title=title), 210)
    yield Paragraph(f"{figure.caption} {unlimited}".strip(), "note")


def _trade_off(brief: Brief) -> Iterator[Block]:
    if brief.options[1:]:
        title = tr("The trade-off")
        plots = [trade_off_plot(brief, "catch_soon", up) for up in ("catch_later", "stock")]
        yield Heading(title)
        yield illustration(Figure(title, plots, [], legend=options_key(brief)), 165)
        text = tr("These are the table's figures, on scales that need not start at zero.")
        yield Paragraph(text, "note")


def _robustness(brief: Brief) -> Iterator[Block]:
    yield Heading(tr("Robustness"))
    if lines := list(table.robustness_lines(brief)):
        names, corner = table.column_names(brief), tr("{}: {}").format(*lines[0][:2])
        count = len(brief.options)
        tested = [line._replace(entries=line.entries[:count]) for line in lines[1:]]
        yield from side_by_side(names[:count], tested, corner)
    else:
        yield Paragraph(tr("The options have not been tested under other assumptions."))


def first_pages(brief: Brief, author: str) -> Iterator[Block]:
    against = brief.study.run.procedures[0]  # the one that the briefing opens on
    yield from _title(brief, author)
    yield from _findings(brief, against)
    yield from _options(brief)
    yield from _rules(brief)
    yield from _paths(brief, against)
    yield from _trade_off(brief)
    yield from _robustness(brief)
