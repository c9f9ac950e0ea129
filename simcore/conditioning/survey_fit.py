"""A survey's catchability and error, from its past results and the biomass behind them."""

import numpy as np

from simcore.arrays import Floats
from simcore.study.observation import SurveyRegime


def index_residuals(index: Floats, biomass: Floats, power: float = 1.0) -> Floats:
    """Return ln I - ln q - power ln B, at the best q. Years are on the first axis."""
    log_ratio = np.log(index) - power * np.log(biomass)
    residuals: Floats = log_ratio - log_ratio.mean(axis=0)
    return residuals


def fit_regime(
    index: Floats, biomass: Floats, power: float = 1.0, probability: float = 1.0
) -> SurveyRegime:
    """ln q is the mean of ln I - power ln B, and sigma the root mean square about it."""
    log_ratio = np.log(index) - power * np.log(biomass)
    return SurveyRegime(
        probability=probability, catchability=np.exp(log_ratio.mean()), sigma=log_ratio.std()
    )


def fit_two_regimes(
    index: Floats, biomass: Floats, high_above: float
) -> tuple[SurveyRegime, SurveyRegime]:
    """Fit the low and the high results apart; each regime is as likely as it has been common."""
    high = index > high_above
    low_regime, high_regime = (
        fit_regime(index[years], biomass[years], probability=years.mean())
        for years in (~high, high)
    )
    return low_regime, high_regime
