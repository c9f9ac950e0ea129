"""What a family of rules declares, and what a rule is given."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from simcore.arrays import Floats
from simcore.procedures.parameters import Parameter


@dataclass(frozen=True)
class Evidence:
    """What managers know when they set a TAC. Arrays are `(replicate,)`."""

    last_tac: Floats
    indicator: Floats


@dataclass(frozen=True)
class RuleFamily:
    name: str
    label: str
    equation: str
    parameters: tuple[Parameter, ...]
    raw_tac: Callable[[Mapping[str, float], Evidence], Floats]
    """The TAC before any limit. A replicate's TAC may depend on its own evidence only."""
    uses_indicator: bool
    marks: tuple[str, ...] = ()
    """Parameters that are values of the indicator, to mark on the control-rule plot."""
