"""The yearly series that a projection records."""

from dataclasses import dataclass

CATCH = "catch"
TAC = "TAC"
TAC_CHANGE = "TAC_change"
SPAWNING_BIOMASS = "SSB"
RECRUITMENT = "recruitment"
HARVEST_RATE = "harvest_rate"
LIMIT_BREACH = "limit_breach"


def surveyed(index: str) -> str:
    """Name the true biomass behind an index."""
    return f"{index}_biomass"


@dataclass(frozen=True)
class Quantity:
    name: str
    label: str
    unit: str
    is_biomass: bool = False
    """Biomass can also be shown relative to a past level."""
