"""Each fault is planted in a sound stock; it must be found, and its remedy must remove it."""

import json
from copy import copy
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import simcore
from simcore.conditioning.histories import FittedHistory
from simcore.conditioning.resizing import with_survivors_scaled
from simcore.conditioning.stock_recruit import rescaled
from simcore.diagnostics.checking import check_model
from simcore.diagnostics.findings import with_no_findings
from simcore.editing.remedying import with_remedy
from simcore.importing.read.detection import read_stock_data
from simcore.importing.settings import ImportSettings
from simcore.importing.start.new_study import build_study
from simcore.study.curves import BevertonHolt, HockeyStick
from simcore.study.schedules import AgeSchedule
from simcore.study.table import Table
from tests.support import simulated
from tests.support.command import mse

RESULTS = ("numbers", "fishing mortality", "biology", "survey")


def imported(folder, names=RESULTS, truth=None, **settings):
    files = simulated.write_tables(folder, *names, truth=truth)
    return build_study(read_stock_data(files), ImportSettings(**settings))


@pytest.fixture(scope="module")
def sound(tmp_path_factory):
    return imported(tmp_path_factory.mktemp("sound"))


def base(study):
    return study.operating_models[0]


def changed(study, **changes):
    return study.replace(operating_models=[base(study).replace(**changes)])


def with_curve(study, curve):
    recruitment = base(study).recruitment.replace(curve=curve, fitted_years=())
    return changed(study, recruitment=recruitment)


def found(study):
    return {
        each.kind: (each, cure) for each, cure in check_model(study, base(study)).remedies.items()
    }


def remedied(study, kind):
    """Return the finding, and the study without it."""
    finding, remedy = found(study)[kind]
    after = with_remedy(study, base(study), finding, remedy)
    assert kind not in found(after)
    record = base(after).provenance[-1]
    assert (record.status, record.detail) == ("edited", f"{finding.text} {remedy.text}")
    return finding, after


def first_years(study, quantity, procedure="Recent catch"):
    """The medians of an ordinary run, on other draws than the check's."""
    table = simcore.run(study, cmps=procedure, replicates=300, seed=7).trajectories
    return table[(table.quantity == quantity) & (table.year > 2020)].p50.to_numpy()


def test_a_sound_stock_has_no_findings(sound, tmp_path):
    assert found(sound) == {}
    files = ("catch at age", "survey", "biology")
    assert found(imported(tmp_path, files, vpa={"bootstraps": 0})) == {}


@pytest.mark.parametrize("factor", [4, 0.2])
def test_a_jump_in_recruits(sound, factor):
    study = with_curve(sound, rescaled(base(sound).recruitment.curve, factor, 1))
    recent = np.median(simulated.stock().numbers[-5:, 0])
    finding, after = remedied(study, "recruitment-jump")
    before = first_years(study, "recruitment")[1]
    assert finding.value == pytest.approx(before / recent, rel=0.15)
    assert first_years(after, "recruitment")[1] == pytest.approx(recent, rel=0.2)


def test_a_jump_in_ssb_from_starting_numbers_that_are_not_the_survivors(sound):
    table = base(sound).numbers
    values = table.values * np.r_[np.ones(len(table.years) - 1), 3][:, None]
    study = changed(sound, numbers=Table(table.name, table.years, table.columns, values))
    _, after = remedied(study, "ssb-jump")
    assert base(after).numbers.values[-1, 1:] == pytest.approx(table.values[-1, 1:])


def test_a_jump_in_ssb_from_future_weights(sound):
    weights = np.array(simulated.WEIGHT)
    table = Table("w.csv", [1991, 2021], simulated.AGES, [weights, 2.5 * weights])
    _, after = remedied(changed(sound, stock_weight=AgeSchedule(table=table)), "ssb-jump")
    assert first_years(after, "SSB") == pytest.approx(first_years(sound, "SSB"))


def with_last_results_trebled(study):
    table, name = study.observations, study.indices[0].name
    values = table.values.copy()
    values[-3:, table.columns.index(name)] *= 3
    return study.replace(observations=Table(table.name, table.years, table.columns, values))


def test_a_jump_in_an_index(sound):
    study, name = with_last_results_trebled(sound), sound.indices[0].name
    finding, after = remedied(study, "index-jump")
    assert finding.quantity == name
    assert first_years(after, name)[:3] == pytest.approx(3 * first_years(sound, name)[:3], rel=0.15)


def test_a_real_result_in_a_projected_year_is_no_jump(pollock):
    assert found(pollock) == {}  # the survey fell by nine tenths in 2010


def test_growth_far_beyond_the_past(sound):
    ssb, recruits = simulated.stock().ssb, simulated.stock().numbers[:, 0]
    beta = 50 * ssb.max()
    study = with_curve(sound, BevertonHolt(alpha=beta * recruits[-5:].mean() / ssb[-1], beta=beta))
    finding, after = remedied(study, "growth")
    reached = first_years(study, "SSB", "No catch").max()
    assert finding.value == pytest.approx(reached / ssb.max(), rel=0.15)
    assert first_years(after, "SSB", "No catch").max() < 5 * ssb.max()


def test_a_terminal_harvest_near_one(tmp_path):
    truth = copy(simulated.stock())
    truth.f = truth.f.copy()
    truth.f[-1, 4] = -np.log(0.01)
    study = imported(tmp_path, truth=truth)
    finding, after = remedied(study, "terminal-harvest")
    assert finding.value == pytest.approx(0.99)
    assert -np.log1p(-base(after).harvest.values[-1, 4]) == pytest.approx(
        np.median(truth.f[-6:-1, 4])
    )
    old, new = FittedHistory.of(base(study)), FittedHistory.of(base(after))
    assert new.catch_numbers == pytest.approx(old.catch_numbers)
    assert base(after).fleets[0].selectivity.resample == (2016, 2019)


@pytest.mark.parametrize("drift", [3, 0.25])
def test_a_retrospective_pattern(tmp_path, drift):
    truth = copy(simulated.stock())
    truth.index = truth.index * np.where(np.arange(30) < 23, 1, drift)[:, None]
    files = ("catch at age", "survey", "biology")
    study = imported(tmp_path, files, truth, vpa={"bootstraps": 0})
    finding, after = remedied(study, "retrospective")
    assert (finding.value > 0) == (drift > 1)
    old, new = FittedHistory.of(base(study)), FittedHistory.of(base(after))
    wanted = old.spawning_biomass[-1, 0] / (1 + finding.value)
    assert new.spawning_biomass[-1, 0] == pytest.approx(wanted, rel=0.001)
    assert new.catch_numbers == pytest.approx(old.catch_numbers)


def test_msy_at_the_edge_or_zero(sound):
    ssb = simulated.stock().ssb
    for break_point, title in ((ssb.max(), "edge of collapse"), (100 * ssb.max(), "is zero")):
        study = with_curve(sound, HockeyStick(level=5000, break_point=break_point))
        assert title in remedied(study, "msy")[0].title


def test_what_no_change_removes_goes_into_the_notice(sound):
    study = changed(sound, max_harvest=0.02)
    finding, remedy = found(study)["msy"]
    assert "highest harvest" in finding.title
    after = with_remedy(study, base(study), finding, remedy)
    assert base(after) == base(study)
    assert finding.text in after.notice
    assert finding.text in after.edits[-1].detail


@given(st.lists(st.floats(0.2, 5), min_size=8, max_size=8), st.booleans())
def test_resized_year_classes_keep_their_catches_and_add_up(sound, gains, pope):
    old = FittedHistory.of(base(sound).replace(catch_equation="pope" if pope else "baranov"))
    new = with_survivors_scaled(old, np.array(gains)[:, None])
    assert new.catch_numbers == pytest.approx(old.catch_numbers)
    left = (new.numbers[:-1] * (1 - new.harvest) * np.exp(-simulated.M))[..., 0]
    assert new.numbers[1:, 1:, 0] == pytest.approx(np.c_[left[:, :-2], left[:, -2:].sum(axis=1)])
    assert new.numbers[-1, 1:-1, 0] == pytest.approx(old.numbers[-1, 1:-1, 0] * gains[:-2])


def test_the_command_gives_findings_as_a_result(sound, tmp_path, capsys):
    for study, kinds in ((sound, []), (with_last_results_trebled(sound), ["index-jump"])):
        simcore.save_study(study, tmp_path / "s.mse")
        assert mse("check", tmp_path / "s.mse", "--json") == 0
        assert [each["kind"] for each in json.loads(capsys.readouterr().out)] == kinds
        assert mse("check", tmp_path / "s.mse") == 0
        assert ("Remedy: " if kinds else "No findings") in capsys.readouterr().out


def test_no_starter_objective_aims_at_a_doubted_msy(sound, tmp_path):
    truth = copy(simulated.stock())
    truth.numbers = truth.numbers.copy()
    truth.numbers[1:, 0] = 5000 * np.minimum(truth.ssb[:-1] / np.percentile(truth.ssb, 90), 1)
    truth.f = truth.f / 10
    doubted = imported(tmp_path, RESULTS[:3], truth, curve="segmented", accept_disagreement=True)
    assert "msy" in found(doubted)
    aims = [[each.statistic for each in study.objectives] for study in (sound, doubted)]
    assert aims == [["risk", "SSB_MSY", "catch", "AAV"], ["risk", "catch", "AAV"]]


def test_a_barely_fished_stock_is_safe_with_no_catch(tmp_path):
    truth, noise = copy(simulated.stock()), np.random.default_rng(1).lognormal(0, 0.4, 30)
    rows = [5000 * np.exp(-simulated.M * np.arange(8)) * np.r_[np.ones(7), 4.5]]
    for each in noise[1:]:
        left = rows[-1] * np.exp(-simulated.M - 0.001)
        rows.append(np.r_[5000 * each, left[:-2], left[-2:].sum()])
    truth.numbers, truth.f = np.array(rows), np.full((30, 8), 0.001)
    study = imported(tmp_path, RESULTS[:3], truth)
    assert "an example limit" in study.objectives[0].label
    risk = simcore.run(study, cmps="No catch").statistics.set_index("statistic")["mean"]["risk"]
    assert risk == 0
    assert 0.15 < study.statistic("risk").level < 0.35


def test_a_start_that_is_meant_to_be_smaller_is_no_jump(sound):
    assert not found(changed(sound, start_factor=0.4))


def test_with_no_findings_a_collapse_under_the_recent_catch_is_told(sound):
    look = check_model(sound, base(sound)).look
    falling = np.array([[0, 900.0, 0], [0, 12.34, 0]])
    text = with_no_findings(replace(look, fished={"SSB": falling}))
    assert text.endswith(f"to 12.3 in {sound.projection[1]}.")
