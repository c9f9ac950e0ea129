"""Which operating models are pooled, and what is run."""

from collections.abc import Mapping

from pydantic import Field

from simcore.study.base import Name, NonNegative, Spec
from simcore.study.recruitment import PoorRecruitment

MAX_REPLICATES = 100_000
MAX_SEED = 2**31 - 1


class Stress(Spec):
    """A hardship that can be laid on any operating model."""

    name: Name
    label: str = ""
    description: str = ""
    poor_recruitment: PoorRecruitment


class Selection(Spec):
    """Operating models by name, each with its weight in the pool, and a stress on them all."""

    weights: Mapping[str, NonNegative]
    stress: str | None = None

    @property
    def pooled(self) -> dict[str, float]:
        """The share of each model that has any weight."""
        total = sum(self.weights.values())
        return {name: weight / total for name, weight in self.weights.items() if weight > 0}

    def is_like(self, other: "Selection") -> bool:
        """Whether both give the same results, whatever the scale of their weights."""
        return (self.pooled, self.stress) == (other.pooled, other.stress)


class ModelSet(Selection):
    name: Name
    label: str = ""
    description: str = ""


class RunSettings(Spec):
    """What the window has ticked. The command line takes its replicates and seed as defaults."""

    selection: Selection
    procedures: tuple[str, ...]
    replicates: int = Field(default=200, ge=1, le=MAX_REPLICATES)
    seed: int = Field(default=1, ge=0, le=MAX_SEED)
