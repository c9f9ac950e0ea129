"""What the two fits that are made here have in common."""

import numpy as np

from simcore.arrays import Floats
from simcore.conditioning.biology import Biology
from simcore.conditioning.histories import FittedHistory
from simcore.importing.condition.empty_years import catch_at_age
from simcore.importing.ledger import Ledger
from simcore.importing.stock_data import ROLE_LABELS, StockData
from simcore.language import tr
from simcore.study.table import Table

_WIDE_SPREAD = 4
_LOWEST_SENSIBLE_HARVEST = 0.005


def caught_at_age(data: StockData, table: Table, biology: Biology, ledger: Ledger) -> Floats:
    catches = catch_at_age(data, biology, ledger)
    if gaps := np.isnan(catches).sum():
        ledger.cautions.append(
            tr("{} missing values in {} were taken to be no catch.").format(gaps, table.name)
        )
    ledger.imported(tr(ROLE_LABELS["catch_numbers"]), table.name)
    return np.nan_to_num(catches)


def warn_of_spread(history: FittedHistory, ledger: Ledger) -> None:
    ledger.cautions += history.cautions
    if history.numbers.shape[2] > 1:
        low, high = np.percentile(history.spawning_biomass[-1, 1:], [5, 95])
        if high > _WIDE_SPREAD * low:
            ledger.cautions.append(
                tr(
                    "The data say little of the stock's size: 90% of the draws put the last "
                    "year's spawning biomass from {:,.4g} to {:,.4g}."
                ).format(low, high)
            )
    if history.harvest[..., 0].max() < np.median(history.biology.natural_mortality) / 4:
        ledger.cautions.append(
            tr(
                "The fit puts F far below M in every year. Catches then say little of the "
                "stock's size, which may be far too large."
            )
        )
    if (
        0
        < history.harvest[-1, :, 0].max()
        < _LOWEST_SENSIBLE_HARVEST
        < history.harvest[..., 0].max() / 10
    ):
        ledger.cautions.append(
            tr("The fit puts the last year's F near zero; look at it before trusting it.")
        )
