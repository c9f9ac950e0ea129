"""Every import of a random stock gives the truth, or a message that names the cause."""

import os

import pytest

from simcore import InputError
from simcore.conditioning.histories import FittedHistory
from simcore.importing.condition.models import condition
from simcore.importing.read.detection import read_stock_data
from simcore.importing.settings import ImportSettings
from tests.support.random_stocks import write_random_stock

SETTINGS = ImportSettings(vpa={"bootstraps": 0})


@pytest.mark.parametrize("seed", range(int(os.environ.get("MSE_IMPORTS", "72"))))
def test_a_random_stock_is_read_right_or_stopped_with_the_reason(tmp_path, seed):
    truth = write_random_stock(tmp_path, seed)
    features, years = truth.features, truth.years
    case = (truth.layout, truth.given, sorted(features))
    data = read_stock_data([tmp_path])
    # Raised to the totals, proportions are thousands of fish, whatever the unit of the numbers.
    if {"proportions", "single fish"} <= features and truth.given == ("natage", "catage"):
        with pytest.raises(InputError, match="give both in the same unit"):
            condition(data, SETTINGS, lambda _: None)
        return
    # Proportions take their scale from the totals, so that nothing is left to contradict those.
    unchecked = "proportions" in features and truth.given == ("catage",)
    if "wrong totals" in features and not unchecked:
        with pytest.raises(InputError, match="The files disagree") as stop:
            condition(data, SETTINGS, lambda _: None)
        assert str(years[3]) in str(stop.value), case
        return
    made = condition(data, SETTINGS, lambda _: None)
    history, said = FittedHistory.of(made.model), " ".join(made.cautions)
    if "wrong totals" in features:
        assert "scaled, year by year" in said
        return
    # Ages that the files do not have are estimated, so the truth is only approached.
    guessed = features & {"plus group changes", "year without ages"}
    fitted = truth.given == ("catage",)
    if fitted and {"closure", "year without ages"} <= features:
        # Neither the last catches nor that year's can then hold a VPA to the truth.
        assert "closure" in said, case
        assert f"no values for {years[8]}" in said, case
        return
    tolerance = 0.1 if guessed and "fatage" not in truth.given else 0.01 if fitted else 1e-5
    assert made.catches["catch"] == pytest.approx(truth.catch, rel=0.03 if guessed else 1e-5), case
    assert history.spawning_biomass[:, 0] == pytest.approx(
        truth.ssb, rel=tolerance if fitted else 1e-5
    ), case
    assert history.recruits[:, 0] == pytest.approx(
        truth.numbers[:, 0], rel=2 * tolerance if fitted else 1e-5
    ), case
    if "year after" in features and not fitted:
        assert history.numbers[-1, :, 0] == pytest.approx(truth.next_numbers, rel=1e-5), case
    dropped = "proportions" in features and "fatage" in truth.given
    assert len(made.model.fleets) == 1 + ("fleets" in features and not dropped), case
    assert (made.model.landed is not None) == ("discards" in features), case
    named = {
        "grams": "grams",
        "single fish": "single fish"
        if truth.given != ("catage",) or "proportions" not in features
        else "",
        "proportions": "proportions",
        "residuals": "res_survey",
        "raw version": "_raw",
        "year without ages": "" if dropped else str(years[8]),
    }
    assert [each for each in features if named.get(each, "") not in said] == [], case
