"""What a survey has before it."""

from simcore.arrays import Floats, sum_over_ages


def survey_biomass(
    biomass: Floats, availability: Floats, harvest: Floats, timing: Floats | float
) -> Floats:
    """Return sum(B S exp(-M t) (1 - harvest t)) at the fraction `timing` of the year.

    `biomass` is begin-year numbers times catch weight, and `availability` is S exp(-M t).
    """
    surveyed = 1 - harvest * timing
    surveyed *= biomass
    surveyed *= availability
    return sum_over_ages(surveyed)
