"""Drawing limits, triggers and targets, and the zones that they bound."""

import math
from collections.abc import Iterable

import numpy as np

from guiapp.plots.sketch import Sketch, Threshold
from guiapp.widgets import theme
from guiapp.widgets.text import rounded
from simcore.arrays import Floats
from simcore.language import tr
from simcore.performance.point_lines import PointLine
from simcore.study import quantities

_MEANINGS = {"limit": "bad", "trigger": "caution", "target": "good"}
_ZONE_OPACITY = 0.08


def _key(line: PointLine) -> str:
    if len(line.level) > 1:
        return line.point
    name = line.point
    if line.spread:
        name = (tr("{} (study's value)") if line.is_agreed else tr("{} (median)")).format(name)
    return f"{name}: {rounded(line.level[0])}"


def draw_points(sketch: Sketch, quantity: str, lines: Iterable[PointLine], x: Floats) -> None:
    """Draw each level, and tint the side of a limit or a trigger that is to be avoided.

    A level that differs by year has a value for each `x`.
    """
    low_is_bad = quantity in (quantities.SPAWNING_BIOMASS, quantities.STATUS)
    edge: Floats = np.full(len(x), 0.0 if low_is_bad else math.inf)
    # From the worst zone outward, so that each begins where the last one ended.
    for line in sorted(
        (each for each in lines if each.role in _MEANINGS),
        key=lambda each: (each.role != "limit", each.level[-1] * (1 if low_is_bad else -1)),
    ):
        colour, level = theme.signal_colour(_MEANINGS[line.role]), np.array(line.level)
        sketch.thresholds.append(Threshold(x, level * np.ones(len(x)), _key(line), colour))
        if line.role != "target":
            reach = (np.maximum if low_is_bad else np.minimum)(edge, level)
            sketch.zones.append((x, edge, reach, theme.translucent(colour, _ZONE_OPACITY)))
            edge = reach


def spread_note(line: PointLine) -> str:
    """Say how the futures' own levels differ from the one that is drawn."""
    if line.spread is None:
        return ""
    span = " – ".join(dict.fromkeys(map(rounded, line.spread)))
    if line.is_agreed:
        text = tr("{} is drawn at the study's value, but each future is judged by its own: {}.")
    else:
        text = tr("{} is drawn at its median on this scale, where the futures have {}.")
    return text.format(line.point, span)
