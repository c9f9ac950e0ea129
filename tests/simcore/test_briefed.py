"""What a briefing chooses to show, and when it calls a difference."""

from types import SimpleNamespace

import numpy as np
import pytest

from guiapp.figures.briefing_words import footnotes
from guiapp.state import edits
from simcore import load_study, save_study
from simcore.editing import variations
from simcore.editing.briefings import packaged, plain_name, with_labels
from simcore.statistics import key_figures
from simcore.statistics.brief import Brief
from simcore.statistics.evaluation import Evaluator
from simcore.study import briefed, risks
from simcore.study.performance import Objective, Statistic
from simcore.updating.years import Calendar
from tests.support import pinned, ramps, toy
from tests.support.example import example_study

CATCH = Statistic(name="c", label="C", quantity="catch", years=(2000, 2000))


def calls(monkeypatch, shift, correlation, trials=400, futures=200):
    """Return how often one of two lognormal medians is called the higher."""
    random, called = np.random.default_rng(3), 0
    projection = SimpleNamespace(models=("A",), shares=np.ones(1), futures=("A",))
    for _ in range(trials):
        shared, *own = random.normal(size=(3, 1, 1, futures))
        readings = []
        for noise, level in zip(own, (shift, 0), strict=True):
            sample = np.exp(level + correlation**0.5 * shared + (1 - correlation) ** 0.5 * noise)
            monkeypatch.setattr(key_figures, "sample_of", lambda *_, sample=sample: sample)
            readings.append(key_figures._reading(None, CATCH, projection))
        called += readings[0].surely_exceeds(readings[1])
    return called / trials


@pytest.mark.parametrize("correlation", [0, 0.7, 0.95, 0.999])
def test_equal_options_are_seldom_called_different(monkeypatch, correlation):
    assert calls(monkeypatch, 0, correlation) <= 0.035


def test_shared_futures_reveal_a_difference_that_separate_ones_would_hide(monkeypatch):
    assert calls(monkeypatch, 0.18, 0.99) > 0.9
    assert calls(monkeypatch, 0.18, 0) < 0.4


def test_figures_come_from_the_objectives_unless_the_scientist_chooses(pollock):
    def names(study):
        return [each.name for each in briefed.figures_of(study).values()]

    assert names(pollock) == ["C_2013", "C_2021-2030", "B48_2021/B48_2000", "AAV_2011-2020"]
    usual = briefed.figures_of(pollock.replace(briefing=None))
    assert [usual[role].name for role in ("catch_soon", "stock")] == ["C_2012", "B48_2021/B48_2000"]
    assert usual["catch_later"].years == (2022, 2031)


def test_a_choice_that_cannot_be_used_is_named(pollock):
    assert not list(briefed.passed_over(pollock))
    wrong = pollock.briefing.replace(
        figures={"stock": "C_2012", "risk": "catch_2012"}, tests={"OM11": ""}
    )
    study = edits.with_run(pollock.replace(briefing=wrong), replicates=2)
    assert (
        "cannot use C_2012, catch_2012, OM11;" in footnotes(Brief(Evaluator().evaluate(study)))[-1]
    )


def test_names_and_tests_follow_what_is_renamed_or_deleted(pollock):
    study = edits.with_procedure(pollock, "CMPR", pollock.procedure("CMPR").replace(name="R"))
    study = edits.without_procedure(study, "CMPH")
    study = variations.with_model(study, "OM18", study.operating_model("OM18").replace(name="Z"))
    study = variations.without_set(study, "Rob3-RS")
    assert study.briefing.labels == {"CMPint+": "Adopted in 2011", "R": "Bolder rule"}
    assert list(study.briefing.tests) == ["OM13", "OM7", "Z"]
    other_rule = edits.with_procedure(study, "R", toy.constant(100, "R"))
    assert "R" not in other_rule.briefing.labels


def test_every_other_model_and_every_stress_is_a_test_unless_some_are_chosen(pollock):
    tests = briefed.tests_of(pollock.replace(briefing=None))
    assert len(tests) == 17 - 6 + 1
    assert tests[-1].selection == pollock.selection("Rob3-RS")


def test_a_derived_limit_or_an_unconfirmed_criterion_gives_no_risk():
    assert briefed.risk_of(example_study("ices", Blim=9000, Btrigger=13000, FMSY=0.3))
    assert briefed.limit_of(example_study("ices")) is None
    unconfirmed = example_study("dfo", LRP=9000)
    assert (briefed.risk_of(unconfirmed), briefed.limit_of(unconfirmed).name) == (None, "LRP")


@pytest.mark.parametrize(("point", "is_risk"), [("Blim", True), ("Btrigger", False)])
def test_only_a_chance_on_a_limit_is_a_risk(point, is_risk):
    above = risks.chance("above", "", risks.ssb(">", point), (2000, 2005), "average year")
    study = ramps.study(statistics=[above], objectives=[risks.objective_on(above, ">=", 0.9)])
    assert bool(briefed.risk_of(study)) == is_risk


def named_after_an_edit(**values):
    study = ramps.study([ramps.ramp().with_values(values)])
    return study.replace(briefing=with_labels(study, {"ramp": "Cautious"}))


def test_an_update_does_not_mark_a_name_as_changed():
    study = named_after_an_edit(target=0.8, interval=3)
    changes = Calendar(study, 1, []).changes()
    moved = study.replace(procedures=changes["procedures"], briefing=changes["briefing"])
    assert moved.procedure("ramp").parameters["first_year"] == 2003
    assert plain_name(moved, "ramp") == "Cautious"


@pytest.mark.parametrize("is_package", [False, True])
def test_a_reset_does_not_give_back_a_name_that_was_for_other_values(is_package, tmp_path):
    study = named_after_an_edit(target=0.8)
    study = packaged(study, {"ramp": {}}) if is_package else study
    save_study(edits.with_estimator(study, "ramp", "perfect"), tmp_path / "s.mse")
    study = load_study(tmp_path / "s.mse")
    study = edits.with_procedure(study, "ramp", study.procedure("ramp").reset())
    assert study.procedure("ramp").parameters["target"] == 1
    assert plain_name(study, "ramp") == "Cautious (changed)"


def test_a_reset_gives_back_a_name_that_was_for_the_unedited_rule():
    study = edits.with_estimator(packaged(named_after_an_edit(), {"ramp": {}}), "ramp", "perfect")
    assert plain_name(study, "ramp") == "Cautious (changed)"
    study = edits.with_procedure(study, "ramp", study.procedure("ramp").reset())
    assert plain_name(study, "ramp") == "Cautious"


def test_one_part_of_the_catch_stands_for_the_catch_only_if_it_is_chosen(bluefin):
    part = CATCH.replace(quantity=bluefin.fleet_catches[1], years=(bluefin.open_years[-1],) * 2)
    cap = Objective(name="o", label="", statistic="c", summary="p50", comparison="<", threshold=9)
    study = bluefin.replace(statistics=[*bluefin.statistics, part], objectives=[cap], briefing=None)
    assert briefed.figures_of(study)["catch_later"].quantity == "catch"
    chosen = briefed.briefing_of(study).replace(figures={"catch_later": "c"})
    assert briefed.figures_of(study.replace(briefing=chosen))["catch_later"] == part


def test_a_package_does_not_pass_off_an_edited_rule_under_its_old_name(pollock):
    edited = [
        each.with_values({"J0": 0.5}) if each.name == "CMPint+" else each
        for each in pollock.procedures
    ]
    package = packaged(pollock.replace(procedures=edited), {"CMPint+": {}, "CMPH": {}})
    assert plain_name(package, "CMPint+") == "Adopted in 2011 (adjusted)"
    assert plain_name(package, "CMPH") == "Cautious rule"


def test_ups_and_downs_start_a_year_later_if_the_last_catch_is_unknown():
    study = load_study(pinned.FIXTURES / "format-2" / "no_history.mse")
    assert study.projection[0] == 2000
    assert briefed.figures_of(study)["stability"].years[0] == 2001
    assert briefed.figures_of(toy.study())["stability"].years[0] == 2000
