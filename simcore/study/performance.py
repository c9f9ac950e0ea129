"""What is measured, and what counts as good enough."""

from typing import Literal

from pydantic import Field

from simcore.errors import InputError
from simcore.study.base import Name, Span, Spec, span_text

SummaryName = Literal["p2.5", "p5", "p10", "p25", "p50", "p75", "p90", "p95", "p97.5", "mean"]


class BiomassMeasure(Spec):
    """Begin-year numbers times weight, summed over `ages`."""

    name: Name
    label: str
    ages: Span
    weight: Literal["catch", "stock"] = "catch"


class Statistic(Spec):
    """One number for each replicate: a quantity, reduced over `years`.

    With `reference`, the quantity is first divided by the replicate's own mean in those years.
    """

    name: Name
    label: str
    description: str = ""
    quantity: str
    years: Span
    reducer: Literal["mean", "lowest", "highest", "variation", "share_below"] = "mean"
    reference: Span | None = None
    level: float | None = None
    """What `share_below` compares with."""
    decimals: int = Field(default=2, ge=0, le=6)

    def model_post_init(self, _context: object) -> None:
        if (self.level is None) == (self.reducer == "share_below"):
            raise InputError("a level goes with the reducer share_below, and with no other")

    @property
    def years_read(self) -> Span:
        """Variation also needs the year before the first."""
        return (self.years[0] - (self.reducer == "variation"), self.years[1])

    @property
    def formula(self) -> str:
        def mean(span: Span) -> str:
            return f"{'mean ' if span[0] < span[1] else ''}{self.quantity}({span_text(span)})"

        years = span_text(self.years)
        divisor = f" / {mean(self.reference)}" if self.reference else ""
        match self.reducer:
            case "mean":
                return mean(self.years) + divisor
            case "variation":
                return f"mean size of the yearly percent change in {self.quantity}({years})"
            case "share_below":
                return f"share of {years} with {self.quantity}{divisor} < {self.level:g}"
            case _:
                return f"{self.reducer} {self.quantity}({years}){divisor}"


class StatisticGroup(Spec):
    """The rows of one results table."""

    name: Name
    statistics: tuple[str, ...] = Field(min_length=1)


class Objective(Spec):
    name: Name
    label: str
    description: str = ""
    statistic: str
    summary: SummaryName
    comparison: Literal[">=", ">", "<=", "<"]
    threshold: float


class ReferenceLine(Spec):
    """A level to draw on a quantity's plot; with `reference`, a multiple of the mean then."""

    label: str
    quantity: str
    value: float
    reference: Span | None = None


class Display(Spec):
    """What the window offers and shows at first."""

    plots: tuple[str, ...] = ("catch", "SSB")
    references: tuple[Span, ...] = ()
    """Periods that biomass can be shown relative to; the first is the default."""
    lines: tuple[ReferenceLine, ...] = ()
