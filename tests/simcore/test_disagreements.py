"""The files of an import are set against each other, year by year."""

from dataclasses import replace

import numpy as np
import pytest

from simcore import cli
from simcore.conditioning.histories import FittedHistory
from simcore.diagnostics.stock_views import reference_points
from simcore.importing.check.disagreement import Disagreement
from simcore.importing.read.detection import read_stock_data
from simcore.importing.settings import ImportSettings
from simcore.importing.start.new_study import build_study
from tests.support import simulated, toy
from tests.support.simulated import YEARS, wide

TRUTH = simulated.stock()
SETTINGS = ImportSettings(spawning_time=0.25, vpa={"bootstraps": 0})
shared = pytest.mark.skipif(not toy.SHARED.exists(), reason="the shared material is absent")


def times(factor, years=(2001, 2002, 2010)):
    return np.where(np.isin(YEARS, years), factor, 1)


def stock_data(*, results=True, catch_at_age=1, **totals):
    texts = {"biology": simulated.BIOLOGY, "survey": wide(TRUTH.index)}
    texts["catage"] = wide(TRUTH.catches * np.c_[np.broadcast_to(catch_at_age, 30)])
    if results:
        texts |= {"natage": wide(TRUTH.numbers), "fatage": wide(TRUTH.f)}
    for name, values in totals.items():
        texts[name] = f"year,{name}\n" + "".join(map("{},{}\n".format, YEARS, values))
    return read_stock_data([], [(name, text.encode()) for name, text in texts.items()])


CASES = {
    "catage": lambda factor: stock_data(catch_at_age=factor),
    "catch": lambda factor: stock_data(catch=TRUTH.landings * factor),
    "ssb": lambda factor: stock_data(ssb=TRUTH.ssb * factor),
}


@pytest.mark.parametrize("name", CASES)
def test_a_modest_disagreement_names_its_years(name):
    cautions = build_study(CASES[name](times(1.4)), SETTINGS).cautions
    (caution,) = [each for each in cautions if f"differs from {name}" in each]
    assert "in 2001–2002, 2010." in caution
    assert "at 0.714 times" in caution


@pytest.mark.parametrize("factor", [times(5), times(0.2), 2, 0.5], ids=["5", "0.2", "2", "0.5"])
@pytest.mark.parametrize("name", CASES)
def test_a_gross_disagreement_stops_unless_it_is_accepted(name, factor):
    data = CASES[name](factor)
    with pytest.raises(Disagreement, match=f"differs from {name}"):
        build_study(data, SETTINGS)
    study = build_study(data, SETTINGS.replace(accept_disagreement=True))
    assert any("This was accepted" in each for each in study.cautions)
    assert study.observations.series("catch", YEARS) == pytest.approx(TRUTH.landings)


def test_landings_may_be_well_under_the_catch_but_not_over_it():
    study = build_study(stock_data(landings=TRUTH.landings / 3), SETTINGS)
    assert any("Discards could explain it" in each for each in study.cautions)
    with pytest.raises(Disagreement):
        build_study(stock_data(landings=TRUTH.landings * 3), SETTINGS)


def test_a_summary_in_thousands_of_tonnes_is_no_disagreement():
    study = build_study(stock_data(catch=TRUTH.landings, ssb=TRUTH.ssb / 1000), SETTINGS)
    assert not any("differs" in each for each in study.cautions)
    assert FittedHistory.of(study.operating_models[0]).spawning_biomass[:, 0] == pytest.approx(
        TRUTH.ssb
    )


@pytest.mark.parametrize(
    ("data", "catch"),
    [
        (lambda: stock_data(catch_at_age=times(0.2)), TRUTH.landings * times(0.2)),
        (
            lambda: stock_data(results=False, catch_at_age=times(0.2), catch=TRUTH.landings),
            TRUTH.landings,
        ),
    ],
    ids=["catch at age", "totals"],
)
def test_the_other_source_can_be_believed(data, catch):
    with pytest.raises(Disagreement) as stop:
        build_study(data(), SETTINGS)
    (change,) = stop.value.others.values()
    study = build_study(change(data()), SETTINGS)
    assert FittedHistory.of(study.operating_models[0]).catch == pytest.approx(catch, rel=1e-4)


def test_stated_reference_points_are_compared():
    first = build_study(stock_data(), SETTINGS)
    model = first.operating_models[0]
    msy = reference_points(first, model).at_msy["catch"]
    own = replace(stock_data(), recruitment=model.recruitment)
    for factor, expected in ((1.01, 0), (1.3, 1)):
        cautions = build_study(replace(own, stated={"MSY": msy * factor}), SETTINGS).cautions
        assert sum(f"MSY is {msy:,.6g} here" in each for each in cautions) == expected
    with pytest.raises(Disagreement, match="MSY is"):
        build_study(replace(own, stated={"MSY": msy * 3}), SETTINGS)
    fitted = build_study(replace(stock_data(), stated={"MSY": msy * 3}), SETTINGS)
    assert "curve that was fitted here" in fitted.cautions[-1]


def run(*arguments):
    with pytest.raises(SystemExit) as stop:
        cli.main(["import", *map(str, arguments)])
    return stop.value.code


def test_the_command_s_refusal_names_the_flag_that_overrides_it(tmp_path, capsys):
    simulated.write_tables(tmp_path, "numbers", "fishing mortality", "biology")
    (tmp_path / "catage.csv").write_text(wide(TRUTH.catches * np.c_[times(6)]))
    out = tmp_path / "s.mse"
    assert run(tmp_path, "--out", out) != 0
    message = capsys.readouterr().err
    assert "2001–2002, 2010" in message
    assert not out.exists()
    (flag,) = [word for word in message.split() if word.startswith("--")]
    assert run(tmp_path, "--out", out, flag) == 0


@shared
def test_one_of_several_stocks_is_chosen_by_name(tmp_path, capsys):
    arguments = (toy.SHARED / "external/r/icesStocks.rda", "--out", tmp_path / "s.mse")
    assert run(*arguments) != 0
    assert "saiNS. Choose one with --stock NAME" in capsys.readouterr().err
    assert run(*arguments, "--stock", "saiNS") == 0


@shared
@pytest.mark.parametrize(
    ("folder", "tolerance"),
    [
        ("catch-as-proportions", 1e-4),
        ("grams-rescale-numbers", 1e-4),
        ("taf-folder-side-files", 1e-4),
        ("catch-file-per-fleet", 0.025),  # a VPA, tuned to a survey with error
    ],
)
def test_the_faults_give_their_right_values(folder, tolerance):
    data = read_stock_data([toy.SHARED / "faults" / folder])
    study = build_study(data, ImportSettings(vpa={"bootstraps": 0}))
    history = FittedHistory.of(study.operating_models[0])
    assert study.last_catch == pytest.approx(4714, rel=1e-4)
    assert (history.spawning_biomass[-1, 0], history.recruits[-1, 0]) == pytest.approx(
        (15440, 9418), rel=tolerance
    )
