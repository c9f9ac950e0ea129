"""Which assumption moves each objective most, and how far one can go."""

import math
from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QPen

from guiapp.figures.figure import Figure, Plot, Row, fitted
from guiapp.figures.parts import line_height, model_title, objective_title
from guiapp.plots.legend import LegendEntry
from guiapp.plots.pointer import Spot
from guiapp.plots.sketch import Sketch
from guiapp.study_widgets.values import level_text, shown
from guiapp.study_widgets.verdicts import MARKS, SIGNS, error_text, verdict_colour
from guiapp.widgets import theme
from guiapp.widgets.text import short
from simcore.language import tr
from simcore.study.management import shown_name
from simcore.study.study import Study
from simcore.tuning.break_even import BreakEven, holds
from simcore.tuning.sensitivity import Ranking
from simcore.variants.named_tests import NamedTest

_BAR = 0.6


def _verdict_key() -> list[LegendEntry]:
    return [LegendEntry(tr(verdict.value), fill=verdict_colour(verdict)) for verdict in MARKS]


def _of_procedure(name: str, data: Sequence[Row]) -> list[Row]:
    return [["cmp", *data[0]], *([name, *row] for row in data[1:])]


def _ranked_plot(study: Study, ranking: Ranking) -> Plot:
    objective, start, sketch, spots = ranking.base.objective, ranking.base.value, Sketch(), []
    statistic, count = study.statistic(objective.statistic), len(ranking.effects)
    span = fitted([start, objective.threshold, *(each.score.value for each in ranking.effects)])

    def placed(value: float) -> float:
        return min(value, span[1])  # a year that never comes is off the scale

    for row, effect in enumerate(ranking.effects):
        score, at = effect.score, placed(effect.score.value)
        if math.isnan(at):
            sketch.texts.append((span[0], -row, tr("no value"), 1))
            continue
        if effect.is_clear:
            bar = QRectF(placed(start), -row - _BAR / 2, at - placed(start), _BAR).normalized()
            sketch.boxes.append((bar, verdict_colour(score.verdict), ""))
        else:
            sketch.dot(at, -row, theme.ink(0.45), 3)
        lines = [
            f"{effect.model}: {MARKS[score.verdict]} {shown(score.value, statistic)}",
            error_text(score.lower, score.upper, statistic),
            "" if effect.is_clear else tr("The change from the base is within Monte Carlo error."),
        ]
        spots.append(Spot(at, -row, "\n".join(lines)))
    sketch.line(np.full(2, placed(start)), np.array([0.5, 0.5 - count]), QPen(theme.ink(0.8), 1.2))
    level = level_text(objective.threshold, statistic.is_share)
    sketch.marks.append((objective.threshold, f"{SIGNS[objective.comparison]} {level}"))
    return Plot(
        objective_title(study, objective),
        sketch,
        span,
        (0.4 - count, 1.6),
        tr("From {} ({})").format(shown(start, statistic), tr(ranking.base.verdict.value)),
        x_is_years=statistic.is_year,
        rows=[model_title(study.operating_model(each.model), False) for each in ranking.effects],
        shares=(statistic.is_share, False),
        smallest=(350, (line_height() + 2) * (count + 6)),
        spots=spots,
    )


def ranked(study: Study, base: str, procedure: str, rankings: Sequence[Ranking]) -> Figure:
    data: list[Row] = [["objective", "om", "value", "change", "beyond_error", "verdict"]]
    for ranking in rankings:
        name = ranking.base.objective.name
        data.append([name, base, ranking.base.value, None, None, ranking.base.verdict.value])
        data += [
            [
                name,
                each.model,
                each.score.value,
                each.change,
                int(each.is_clear),
                each.score.verdict.value,
            ]
            for each in ranking.effects
        ]
    caption = tr(
        "{procedure}, under each model alone. A bar runs from the value under {base}, and the "
        "dotted line is the threshold. A grey dot is a change that chance could explain (at 95%)."
    ).format(procedure=shown_name(procedure), base=base)
    legend = [*_verdict_key(), LegendEntry(tr("within Monte Carlo error"), fill=theme.ink(0.45))]
    plots = [_ranked_plot(study, each) for each in rankings]
    data = _of_procedure(procedure, data)
    return Figure(tr("what matters most"), plots, data, caption, legend, columns=2)


def _finding(study: Study, test: NamedTest, found: BreakEven) -> str:
    good, bad = found.edge.last_good, found.edge.first_bad
    tried = list(found.tried)
    if bad is None:
        values = {tuple(each.value for each in scores) for scores in found.tried.values()}
        if len(values) == 1:
            return tr("Nothing fails, and no value moves, as far as {}.").format(
                test.words(tried[-1])
            )
        return tr("Nothing fails as far as {}, where the test ends.").format(test.words(tried[-1]))
    failed = "; ".join(
        objective_title(study, each.objective) for each in found.tried[bad] if not holds(each)
    )
    if good is None:
        return tr("It fails already, without the test: {}.").format(failed)
    text = tr("It holds with {good}, and fails with {bad}: {failed}.")
    return text.format(good=test.words(good), bad=test.words(bad), failed=failed)


def _doubt(test: NamedTest, found: BreakEven) -> str:
    met, failed = found.surely_met, found.surely_failed
    if met == failed:
        return ""
    first = tr("it is not surely met even without the test")
    if met.last_good is not None:
        first = tr("it is surely met as far as {}").format(test.words(met.last_good))
    second = tr("it never surely fails")
    if failed.first_bad is not None:
        second = tr("it surely fails with {}").format(test.words(failed.first_bad))
    return tr("Allowing for Monte Carlo error, {}, and {}.").format(first, second)


def _amount_axis(test: NamedTest) -> str:
    """The marks on the axis fill the gap in the test's wording, unless that gap is a factor."""
    wording = tr(test.wording)
    if wording.endswith("× {}"):
        return tr("Factor on {}").format(wording.removesuffix("× {}").strip())
    text = wording.format("…")
    return text[0].upper() + text[1:]


def break_even(
    study: Study, base: str, procedure: str, test: NamedTest, found: BreakEven
) -> Figure:
    amounts, plots = np.array(list(found.tried), dtype=np.float64), []
    data: list[Row] = [["objective", "amount", "value", "lower", "upper", "verdict"]]
    for scores in zip(*found.tried.values(), strict=True):
        objective, sketch, spots = scores[0].objective, Sketch(), []
        statistic = study.statistic(objective.statistic)
        values = np.array([(each.value, each.lower, each.upper) for each in scores])
        span = fitted(np.r_[values.ravel(), objective.threshold])
        ends = np.clip(values[:, 1:], *span)
        sketch.band(amounts, ends[:, 0], ends[:, 1], theme.ink(0.12))
        sketch.line(amounts, values[:, 0], QPen(theme.ink(0.6), 1.4))
        sketch.levels.append((objective.threshold, tr("Threshold")))
        for amount, score in zip(found.tried, scores, strict=True):
            sketch.dot(amount, score.value, verdict_colour(score.verdict), 3.5)
            spots.append(
                Spot(amount, score.value, f"{test.words(amount)}: {shown(score.value, statistic)}")
            )
            data.append(
                [objective.name, amount, score.value, score.lower, score.upper, score.verdict.value]
            )
            if amount == found.edge.first_bad and not holds(score):
                sketch.marks.append((amount, tr("fails at {}").format(short(amount))))
        label, shares = _amount_axis(test), (False, statistic.is_share)
        plots.append(
            Plot(
                objective_title(study, objective),
                sketch,
                fitted(amounts),
                span,
                label,
                shares=shares,
                spots=spots,
            )
        )
    caption = " ".join(
        [
            tr("{} under {}.").format(shown_name(procedure), base),
            _finding(study, test, found),
            _doubt(test, found),
        ]
    )
    legend = [*_verdict_key(), LegendEntry(tr("Monte Carlo error (95%)"), fill=theme.ink(0.12))]
    data = _of_procedure(procedure, data)
    return Figure(tr("break-even"), plots, data, caption.strip(), legend, columns=2)
