"""What a scientist has prepared for managers."""

from collections.abc import Mapping
from typing import Literal

from simcore.study.base import Spec
from simcore.study.performance import ReferenceLine

Role = Literal["catch_soon", "catch_later", "stock", "risk", "stability"]
"""The questions that a briefing answers with a figure, in the order that it asks them."""


class Option(Spec):
    procedure: str
    agreed: Mapping[str, float]
    """Its parameters when the study was packaged."""
    sliders: Mapping[str, tuple[float, float]] = {}
    """The parameters that may be moved, and their ranges."""


class Briefing(Spec):
    notes: str = ""
    author: str = ""
    labels: Mapping[str, str] = {}
    """Plain names, by procedure."""
    named_at: Mapping[str, Mapping[str, float]] = {}
    """The parameters of a procedure that had already been edited when it was given its name.

    They are emptied once its estimator or ties change, since the name then stays marked.
    """
    figures: Mapping[Role, str] = {}
    """A statistic for each role, and for `risk` an objective. The program chooses the rest."""
    tests: Mapping[str, str] | None = None
    """Models and sets, each with a plain name or "". Otherwise every other model and stress."""
    limit: ReferenceLine | None = None
    """A level to draw on the stock, from a package made before there were reference points."""
    options: tuple[Option, ...] = ()
    """With these the study is a package, and opens on its briefing."""
