"""Fleets, discards and spawning output, from the files into a model and through its refits."""

from dataclasses import replace

import numpy as np
import pytest

import simcore
from simcore import InputError
from simcore.conditioning.histories import FittedHistory
from simcore.editing import imported_history, refitting
from tests.support import toy
from tests.support import two_fleets as made
from tests.support.two_fleets import FLEETS, KEPT, LANDED_WEIGHT, WEIGHT, YEARS

TRUTH = made.truth()
NAMES = ("trawl", "long_line")
LANDED = KEPT * LANDED_WEIGHT / WEIGHT
PATTERNS = [np.array(each) / max(each) for each in FLEETS.values()]


def selectivities(model):
    return [fleet.selectivity.in_years([2020])[:, 0] for fleet in model.fleets]


@pytest.mark.parametrize("route", ["assessment", "vpa"])
def test_fleets_and_discards_keep_their_past_and_their_future(route, tmp_path):
    simcore.save_study(made.study(made.with_parts(TRUTH), route), tmp_path / "s.mse")
    study = simcore.load_study(tmp_path / "s.mse")
    (model,), past = study.operating_models, study.observations.series
    assert [(each.name, each.label) for each in model.fleets] == list(
        zip(NAMES, FLEETS, strict=True)
    )
    assert np.array(selectivities(model)) == pytest.approx(np.array(PATTERNS), abs=0.002)
    assert model.landed.in_years([2020])[:, 0] == pytest.approx(LANDED, abs=1e-6)
    for name, caught in zip(NAMES, TRUTH.caught, strict=True):
        assert past(f"catch_{name}", YEARS) == pytest.approx(caught @ WEIGHT)
    landings = TRUTH.caught.sum(axis=0) @ (KEPT * LANDED_WEIGHT)
    assert past("landings", YEARS) == pytest.approx(landings)
    assert past("discards", YEARS) == pytest.approx(TRUTH.catch - landings)

    # Each fleet is given its catch at the F of 2020, so the whole must be that F again.
    f = TRUTH.f[:, -1]
    total = f.sum(axis=0) + made.M
    caught = TRUTH.numbers[-1] * f / total * (1 - np.exp(-total))
    numbers = made.table("n", TRUTH.numbers)
    fleets = [
        fleet.replace(allocation={"rule": "remainder", "weight": each @ WEIGHT})
        for fleet, each in zip(model.fleets, caught, strict=True)
    ]
    known = model.recruitment.replace(first_year_from_curve=False, random_first_year=False)
    exact = model.replace(fleets=fleets, start_errors=(), numbers=numbers, recruitment=known)
    found = toy.project(
        study.replace(
            operating_models=[exact],
            procedures=[toy.constant(caught.sum(axis=0) @ WEIGHT)],
            run=study.run.replace(procedures=["constant"]),
        )
    )
    first = {name: found.during(name, (2021, 2021)).mean() for name in ("landings", "catch_trawl")}
    assert first["catch_trawl"] == pytest.approx(caught[0] @ WEIGHT)
    assert first["landings"] == pytest.approx(caught.sum(axis=0) @ (WEIGHT * LANDED), rel=1e-3)
    recent = (TRUTH.caught[:, -5:] @ WEIGHT).sum(axis=1)
    shares = [each.allocation.weight for each in model.fleets]
    assert shares == pytest.approx(recent / recent.sum(), rel=1e-3)


def test_fleets_can_come_from_their_f_and_one_with_no_catch_is_named():
    more = [
        made.entry("fishing_mortality", f, fleet=name)
        for name, f in zip(FLEETS, TRUTH.f, strict=True)
    ]
    more.append(made.entry("fishing_mortality", 0 * TRUTH.f[0], fleet="Idle"))
    study = made.study(made.data(TRUTH, *more, catch_numbers=None))
    assert study.observations.series("catch_trawl", YEARS) == pytest.approx(
        TRUTH.caught[0] @ WEIGHT
    )
    assert "Left out, having no catch in the history: Idle." in study.cautions


def test_fleets_that_fall_short_of_the_whole_are_named():
    files = made.without(made.with_parts(TRUTH), lambda each: each.fleet == "Trawl")
    short = TRUTH.caught[0] * np.c_[[0.5] + [1] * 19]
    more = made.entry("catch_numbers", short, fleet="Trawl")
    cautions = made.study(replace(files, tables=(*files.tables, more))).cautions
    assert any("do not add up to catch_numbers in 2001;" in each for each in cautions)


def test_a_gap_in_the_weight_of_discards_does_not_land_them():
    weights = np.tile(made.DISCARDED_WEIGHT, (20, 1))
    weights[-1, 0], weights[-2, 1] = np.nan, 0
    files = made.without(made.with_parts(TRUTH), lambda each: each.part == "discarded_weight")
    more = made.entry(None, weights, part="discarded_weight")
    (model,) = made.study(replace(files, tables=(*files.tables, more))).operating_models
    assert pytest.approx(np.array([LANDED] * 2), abs=1e-6) == model.landed.in_years([2019, 2020]).T


def test_totals_alone_keep_the_landings_apart():
    study = made.study(made.data(TRUTH, landings=0.8 * TRUTH.catch))
    assert study.observations.series("discards", YEARS) == pytest.approx(0.2 * TRUTH.catch)


def test_each_fleet_keeps_its_catch_at_age_when_a_vpa_is_tuned_again():
    study = made.study(made.with_parts(TRUTH, natural_mortality=[0.25] * 7), "vpa")
    (model,) = study.operating_models
    edited = model.replace(natural_mortality=toy.by_age(0.9, 0.6, 0.4, 0.3, 0.2, 0.2, 0.2))
    new = refitting.refit_history(study, model, edited)
    f = -np.log1p(-new.harvest.values[-1])
    for found, caught in zip(selectivities(new), TRUTH.caught[:, -1], strict=True):
        own = f * caught / TRUTH.caught[:, -1].sum(axis=0)
        assert found == pytest.approx(own / own.max(), abs=1e-5)
    assert selectivities(new)[0][0] < 0.8 * PATTERNS[0][0]


def test_a_fit_to_totals_with_two_fleets_can_be_run_again():
    study = made.study(made.with_parts(TRUTH), "catch-and-index")
    (model,) = study.operating_models
    assert len(model.fleets) == 2
    again = refitting.refit_history(study, model, model)
    assert again.numbers.values == pytest.approx(model.numbers.values, rel=0.01)


def adopted(study, files):
    model = study.operating_models[0]
    return imported_history.history_from_data(study, model, files, made.settings(), lambda _: None)


def test_a_history_from_files_gives_selectivity_fleet_by_fleet():
    one, two = made.study(made.data(TRUTH)), made.study(made.with_parts(TRUTH))
    model, cautions = adopted(one, made.with_parts(TRUTH))
    whole = TRUTH.f[:, -1].sum(axis=0)
    assert selectivities(model)[0] == pytest.approx(whole / whole.max(), abs=1e-6)
    assert any("no fleet called trawl, long_line; that catch" in each for each in cautions)

    (base,) = two.operating_models
    flat = [each.replace(selectivity=toy.by_age(*[1] * 7)) for each in base.fleets]
    two = two.replace(operating_models=[base.replace(fleets=flat, landed=toy.by_age(*[1] * 7))])
    model, _ = adopted(two, made.with_parts(TRUTH))
    assert np.array(selectivities(model)) == pytest.approx(np.array(PATTERNS), abs=1e-6)
    assert model.landed.in_years([2020])[:, 0] == pytest.approx(LANDED, abs=1e-6)
    model, cautions = adopted(two, made.data(TRUTH))
    assert list(model.fleets) == flat
    assert any("so its selectivity stays as it was" in each for each in cautions)


def test_a_history_from_files_keeps_the_models_spawning_output():
    eggs = 1000 * WEIGHT**1.5
    files = replace(made.data(TRUTH, fecundity=eggs), spawning_unit="eggs")
    study = made.study(files)
    model, _ = adopted(study, made.data(TRUTH, spawning_biomass=TRUTH.ssb))
    output = TRUTH.numbers[:-1] @ (eggs * made.MATURITY)
    assert FittedHistory.of(model).spawning_biomass[:, 0] == pytest.approx(output)
    assert model.recruitment.curve == study.operating_models[0].recruitment.curve
    with pytest.raises(InputError, match="counts its spawners in t, and these data in eggs"):
        adopted(made.study(made.data(TRUTH)), files)
