import json
import math
from contextlib import suppress

import numpy as np
import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from simcore import InputError
from simcore.advice.short_term import ShortTerm
from simcore.formats.study_file import load_study
from simcore.importing.read.agepro.reader import read_input
from simcore.importing.read.detection import read_stock_data
from simcore.importing.settings import ImportSettings
from simcore.importing.start.new_study import build_study
from simcore.importing.stock_data import SeveralStocks
from simcore.projection.points import agreed_basis
from tests.oracles import agepro as oracle
from tests.oracles.comparison import misses, needs_oracles
from tests.support import agepro, toy
from tests.support.command import mse
from tests.support.links import link_or_skip


def imported(folder, **changes):
    return build_study(read_stock_data([agepro.write(folder, **changes)]), ImportSettings())


def projected(study, name, replicates=2):
    return toy.project(study, replicates=replicates).projected[name][:, 0]


def baranov(numbers, weight, fishing):
    return numbers * weight * fishing / (fishing + 0.2) * (1 - math.exp(-fishing - 0.2))


def test_the_command_makes_the_projection_that_is_worked_by_hand(tmp_path):
    mse("import", agepro.write(tmp_path), "--out", tmp_path / "made.mse")
    study = load_study(tmp_path / "made.mse")
    assert (study.projection, study.run.procedures) == ((2020, 2022), ("as-given",))
    assert [(each.quantity, each.value) for each in study.reference_points] == [
        ("SSB", 1500),
        ("Fbar", 0.3),
    ]
    first_catch = baranov(500, 3, 0.2) + baranov(250, 5, 0.4)
    assert projected(study, "catch")[:2, 0] == pytest.approx([first_catch, 300])
    plus_group = 500 * math.exp(-0.4) + 250 * math.exp(-0.6)
    second = 2 * 1000 * math.exp(-0.2) + 4 * plus_group
    assert projected(study, "SSB")[:2, 0] == pytest.approx([2000, second])
    assert projected(study, "Fbar")[[0, 2], 0] == pytest.approx([0.4, 0.1])
    assert "[OPTIONS] was not used" in " ".join(study.cautions)


def test_no_history_is_shown_or_drawn_on(tmp_path):
    study = imported(tmp_path)
    found = toy.project(study)
    assert all(np.isnan(values).all() for values in found.past.values())
    for basis in ("Fsq", "Bloss", "B40"):
        with pytest.raises(InputError, match="needs a history"):
            agreed_basis(study, basis)
    forecast = ShortTerm(study)
    assert (forecast.recruits, forecast.intermediate.fbar) == pytest.approx((900, 0.4))
    with pytest.raises(InputError, match="setting 'framework'"):
        build_study(read_stock_data([tmp_path]), ImportSettings(framework="ices"))


def test_the_reference_points_that_need_no_history_are_given(tmp_path, capsys):
    mse("import", agepro.write(tmp_path), "--out", tmp_path / "made.mse")
    capsys.readouterr()
    mse("refpoints", tmp_path / "made.mse", "--json")
    points, survival = json.loads(capsys.readouterr().out), math.exp(-0.2)
    assert points["B0"] == pytest.approx(900 * (2 * survival + 4 * survival**2 / (1 - survival)))
    assert points["Fsq"] is None


def test_an_estimate_from_old_data_never_starts_before_the_first_year(tmp_path):
    study = imported(tmp_path, REFPOINT=None, numbers="900 500 250\n" * 2)
    rule = {"rule": "formula", "formula": "F = 0.4", "estimator": "shortcut", "name": "F"}
    study = study.replace(procedures=[*study.procedures, rule | {"parameters": {"data_lag": 2}}])
    found = toy.project(study, procedure="F").projected["Fbar"][:, 0, 0]
    assert found == pytest.approx([0.4] * 3)


def test_the_numbers_are_found_beside_the_input_and_nowhere_else(tmp_path):
    (folder := tmp_path / "runs").mkdir()
    path = agepro.write(folder, RETROADJUST="1 1 2")
    for sources in ([path], [folder], [folder / "start.bsn", path]):
        assert read_stock_data(sources).agepro.numbers.tolist() == [[1000, 500, 500]] * 2
    (tmp_path / "other.bsn").write_text(agepro.NUMBERS)
    for name in ("../other.bsn", tmp_path / "other.bsn"):
        with pytest.raises(InputError, match="is not in its folder"):
            read_stock_data([agepro.write(folder, "second.inp", BOOTSTRAP=f"2 1000\n{name}")])
    with pytest.raises(SeveralStocks):
        read_stock_data([folder])
    assert read_stock_data([folder], stock="run").title == "Made-up stock"
    with pytest.raises(InputError, match=r"choose its \.INP"):
        read_stock_data([folder / "start.bsn"])


def test_a_link_to_numbers_elsewhere_is_not_followed(tmp_path):
    (folder := tmp_path / "runs").mkdir()
    (tmp_path / "other.bsn").write_text(agepro.NUMBERS)
    link_or_skip(folder / "link.bsn", tmp_path / "other.bsn")
    with pytest.raises(InputError, match="is not in its folder"):
        read_stock_data([agepro.write(folder, BOOTSTRAP="2 1000\nlink.bsn")])


@pytest.mark.parametrize(
    ("model", "lines", "recruits"),
    [
        (2, "2\n30 60\n1 2", 60),
        (4, "1 1\n5\n1\n7\n1\n2", 10),
        (5, "90 1 0", 60),
        (6, "50 0.5 0", 100 / math.e),
        (7, "50 2 1 0", 20),
        (8, "3 0", math.exp(3)),
        (10, "90 1 0\n0.5 0.4", 60 * math.exp(0.2)),
        (11, "50 0.5 0\n0.5 2", 100),
        (12, "50 2 1 0\n0.5 -1", 20 * math.exp(-0.5)),
        (13, "3 0\n0.5 2", math.exp(4)),
        (14, "2\n40 40", 40),
        (15, "1 1\n5\n7\n1.9", 7),
        (17, "1 0 1\n2\n0.5 0 0", 2 * math.exp(2)),
        (19, "1\n0\n1\n2\n0.5 0 0", math.exp(2)),
        (20, "3\n11 12 13", 11),
        (21, "2\n40 40\n8", 10),
    ],
)
def test_each_recruitment_model_gives_what_is_worked_by_hand(tmp_path, model, lines, recruits):
    """The parents are 2,000 t, which is 2 in the input's unit; recruits are in ten thousands."""
    study = imported(tmp_path, RECRUIT=f"10000 1000 50\n{model}\n1\n1\n1\n{lines}")
    assert projected(study, "recruitment")[:2, 0] == pytest.approx([1000, 10 * recruits])


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"RECRUIT": "1 1 50\n1"}, r"model 1 \(Markov matrix\) is not supported"),
        ({"RECRUIT": "1 1 50\n18"}, r"model 18 \(linear predictor of recruits\)"),
        ({"NATMORT": "1 0\nm.txt"}, r"\[NATMORT\], line \d+: draws from a file"),
        ({"MATURITY": "0 0\n0 1"}, "3 values are needed, and there are 2"),
        ({"HARVEST": None}, r"\[HARVEST\] is missing"),
        ({"BOOTSTRAP": "3 1\nstart.bsn"}, "3 rows are asked for"),
    ],
)
def test_a_fault_is_named(tmp_path, changes, message):
    with pytest.raises(InputError, match=message):
        imported(tmp_path, **changes)


def test_a_quota_of_landings_has_its_discards_on_top(tmp_path):
    study = imported(
        tmp_path,
        GENERAL="2020 2022 1 3 5 1 1 1 77",
        DISCARD="0 0\n1 0.5 0\n0 0 0",
        DISC_WEIGHT="-1 0",
    )
    assert projected(study, "landings")[1, 0] == pytest.approx(300)
    assert projected(study, "discards")[0, 0] == pytest.approx(0.5 * baranov(500, 2, 0.2))


def test_as_given_holds_the_answer_to_a_search(tmp_path):
    study = imported(tmp_path, REBUILD="2022 4200 0 50", HARVEST="0 0 0\n0.4 2 2")
    assert projected(study, "SSB")[2, 0] == pytest.approx(4200)
    two = {"GENERAL": "2020 2022 1 3 5 2 1 0 77", "HARVEST": "0 1 0\n0 10 0\n0 30 0"}
    gears = "0 0\n0 0.5 1\n0 1 1\n0 0 0\n0 0 0"
    study = imported(tmp_path, PSTAR="1\n0.4\n0.35\n2021", FISHERY=gears, **two)
    assert projected(study, "Fbar")[1, 0] == pytest.approx(0.35, rel=1e-4)


WORDS = st.sampled_from(["0", "-1", "1", "2", "21", "0.5", "1e400", "nan", "x", "", "\n", "[PERC]"])


@seed(14)
@settings(max_examples=150, deadline=None, database=None)
@given(
    st.lists(st.tuples(st.integers(0, 10**6), WORDS), max_size=3),
    st.sampled_from(["\n", "\r\n\r\n"]),
)
def test_a_damaged_input_is_imported_or_refused_in_words(edits, ending):
    words = agepro.input_text().replace("\n", " \n ").split(" ")
    for place, word in edits:
        words[place % len(words)] = word
    text = " ".join(words).replace("\n", ending)
    with suppress(*[InputError] * bool(edits)):
        data = read_input(text, lambda _: ("start.bsn", agepro.NUMBERS))
        study = build_study(data, ImportSettings(title="x"))
        assert np.isfinite(projected(study, "SSB")).all()


@needs_oracles
def test_redfish_matches_the_report():
    path = oracle.FOLDER / "redfish" / "Example1.INP"
    study = oracle.imported(path)
    assert (
        misses(oracle.percentiles(path, study.replace(run=study.run.replace(replicates=1000))))
        == []
    )
