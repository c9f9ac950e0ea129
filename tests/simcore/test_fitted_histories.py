from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import least_squares

import simcore
from simcore import InputError
from simcore.conditioning.histories import FittedHistory
from simcore.conditioning.stock_recruit import fit_curve, rescaled
from simcore.conditioning.vpa import Vpa
from simcore.conditioning.vpa_bootstrap import bootstrap
from simcore.diagnostics import stock_views
from simcore.editing import crossing, imported_history, refitting, variations
from simcore.formats.notes import evaluation_notes
from simcore.importing.read.detection import read_stock_data
from simcore.importing.settings import ImportSettings
from simcore.importing.start.new_study import build_study
from simcore.statistics.evaluation import Evaluator
from simcore.study.curves import CURVE_FORMS, BevertonHolt, CurveInputs, Ricker
from simcore.study.history_fit import VpaSettings
from simcore.study.model_parts import Spawning
from simcore.variants.mortality import with_future_mortality, with_mortality
from tests.support import simulated, toy
from tests.support.simulated import read_contents

TRUTH = simulated.stock()


def vpa_study(folder, truth=TRUTH, index=None, **options):
    data = read_stock_data(
        simulated.write_tables(folder, "catch at age", "survey", "biology", truth=truth)
    )
    tables = [
        replace(each, index=each.index.replace(**index or {})) if each.index else each
        for each in data.tables
    ]
    return build_study(
        replace(data, tables=tuple(tables)),
        ImportSettings(spawning_time=0.25, vpa={"bootstraps": 0} | options),
    )


def ssb(model):
    return FittedHistory.of(model).spawning_biomass


@pytest.mark.parametrize("power", [1.0, 0.6])
def test_the_vpa_finds_the_truth_from_exact_indices(tmp_path, power):
    truth = simulated.stock(noise=0, power=power)
    model = vpa_study(tmp_path, truth, {"has_power": power != 1}).operating_models[0]
    # The true plus group has the oldest true age's F, so only rounding is left.
    assert model.numbers.values[:-1] == pytest.approx(truth.numbers, rel=0.002)
    assert abs(stock_views.vpa_view(model, lambda _: None).mohns_rho("SSB")) < 0.002


def test_the_vpa_recovers_the_truth_from_noisy_indices_and_its_draws_cover_it(tmp_path):
    errors, covered = [], []
    for seed in range(12):
        truth = simulated.stock(seed=seed)
        found = ssb(vpa_study(tmp_path, truth, bootstraps=60).operating_models[0])
        errors.append(found[:, 0] / truth.ssb - 1)
        low, high = np.percentile(found[-1, 1:], [5, 95])
        covered.append(low < truth.ssb[-1] < high)
    last = np.array(errors)[:, -1]
    assert np.abs(errors).mean() < 0.03
    assert abs(last.mean()) < 0.05
    assert sum(covered) >= 9


def test_the_estimate_is_scipys_and_the_bias_is_taken_off(tmp_path):
    model = vpa_study(tmp_path).operating_models[0]

    def vpa(**options):
        return Vpa(
            FittedHistory.of(model).biology,
            TRUTH.catches,
            model.fit.indices,
            model.fit.replace(**options),
        )

    ours = vpa().estimate()
    theirs = least_squares(
        lambda point: vpa().misfit(point[:, None], vpa().observed)[:, 0], ours + 0.5
    )
    assert ours == pytest.approx(theirs.x, abs=1e-3)
    raw, corrected = (
        bootstrap(vpa(), ours, VpaSettings(bootstraps=50, correct_bias=each), print).parameters
        for each in (False, True)
    )
    assert raw[:, 0] == pytest.approx(ours)
    assert corrected[:, 0] == pytest.approx(2 * ours - np.median(raw[:, 1:], axis=1))
    assert np.median(corrected[:, 1:], axis=1) == pytest.approx(corrected[:, 0])


def test_a_year_left_out_has_no_say(tmp_path):
    spoiled = simulated.SimpleNamespace(
        **vars(TRUTH) | {"index": TRUTH.index * np.c_[[1] * 29 + [9]]}
    )
    kept, left_out, clean = (
        ssb(vpa_study(tmp_path, truth, {"left_out": years}).operating_models[0])[-1, 0]
        for truth, years in ((spoiled, ()), (spoiled, (2020,)), (TRUTH, (2020,)))
    )
    assert left_out == clean
    assert kept > 1.5 * clean


def test_catch_and_index_alone_recover_a_simulated_stock():
    catches = np.r_[np.linspace(50, 330, 20), np.linspace(330, 90, 20)]
    ages, index, spawners = np.arange(1, 16), [], []
    weight = (1 - np.exp(-0.2 * (ages + 0.5))) ** 3
    ogive = 1 / (1 + np.exp(-np.log(19) * (ages - 4) / (4 / 3)))
    alive = 3000 * np.exp(-0.2 * (ages - 1))
    alive[-1] /= 1 - np.exp(-0.2)
    unfished = (alive * weight * ogive).sum()
    for catch in catches:
        spawners.append((alive * weight * ogive).sum())
        middle = (alive * np.exp(-0.1) * weight * ogive).sum()
        index.append(
            0.003 * (alive * np.exp(-0.1) * (1 - ogive * catch / middle / 2) * weight * ogive).sum()
        )
        left, share = alive * (1 - ogive * catch / middle) * np.exp(-0.2), spawners[-1] / unfished
        alive = np.r_[3000 * 3 * share / (0.25 + 2.75 * share), left[:-2], left[-2:].sum()]
    noise = np.exp(np.random.default_rng(2).normal(0, 0.1, 40))
    text = "Year;Catch;Survey\n" + "".join(
        f"{1981 + n};{catches[n]};{index[n] * noise[n]}\n" for n in range(40)
    )
    options = {
        "life_history": {"growth_rate": 0.2, "recruitment_sigma": 0.1},
        "catch_and_index": {"index_sigma": 0.1, "bootstraps": 30},
    }
    study = build_study(read_contents(text.encode(), "t.csv"), ImportSettings(**options))
    model = study.operating_models[0]
    assert ssb(model)[:, 0] == pytest.approx(spawners, rel=0.1)
    assert ssb(model)[-1, 1:].min() < spawners[-1] < ssb(model)[-1, 1:].max()
    assert FittedHistory.of(model).catch == pytest.approx(catches)
    assert "Maturity is assumed: half are mature at age 4." in study.cautions
    edited = model.replace(
        natural_mortality=toy.by_age(*[0.3] * 15), fit=model.fit.replace(bootstraps=0)
    )
    assert FittedHistory.of(refitting.refit_history(study, model, edited)).catch == pytest.approx(
        catches
    )


@pytest.mark.parametrize("curve", [BevertonHolt(alpha=900, beta=300), Ricker(alpha=3, beta=0.002)])
def test_a_curve_is_recovered_from_exact_pairs(curve):
    parents = np.linspace(50, 1500, 20)
    fitted = fit_curve(curve.form, parents, curve.resolve(CurveInputs()).recruits(parents))
    assert (fitted.alpha, fitted.beta) == pytest.approx((curve.alpha, curve.beta), rel=1e-4)


@pytest.mark.parametrize("form", CURVE_FORMS)
def test_a_fitted_curve_projects_the_median_of_its_years(tmp_path, form):
    study = vpa_study(tmp_path)
    model = refitting.with_recruitment_fit(study.operating_models[0], form, range(2000, 2016))
    view = stock_views.recruitment_view(study, model)
    used = np.isin(view.years, range(2000, 2016))
    assert np.log(view.recruits / view.expected)[used].mean() == pytest.approx(0, abs=1e-9)
    quiet = model.recruitment.replace(last_departure=0, autocorrelation=0)
    study = variations.with_model(study, "Base", model.replace(recruitment=quiet))
    first = toy.project(study, replicates=4000).projected["recruitment"][0, 0]
    mean = quiet.curve.resolve(CurveInputs()).recruits(ssb(model)[-1])
    assert (first.mean(), np.log(first).std()) == pytest.approx((mean[0], quiet.sigma), rel=0.03)
    stretched = rescaled(quiet.curve, 2, 3).resolve(CurveInputs())
    assert stretched.recruits(3 * ssb(model)[-1]) == pytest.approx(2 * mean)


def test_spawning_within_the_year_by_hand_and_at_msy():
    half = toy.by_age(0.5, 0.5, 0.5, 0.5)
    model = toy.model(spawning=Spawning(after_fishing=half, after_natural_mortality=half))
    study = toy.study([model], [toy.constant(500)], years=200)
    study = study.replace(display=study.display.replace(references=["MSY"]))
    projection = toy.project(study)
    # 1,000 t of each mature age; the pulse takes 500 t of 2,500 √½ t selected.
    rate = 500 / (2500 * 0.5**0.5)
    assert projection.past["SSB"][-1, 0, 0] == pytest.approx(3000 * 0.5**0.5)
    assert projection.projected["SSB"][0, 0, 0] == pytest.approx(
        1000 * 0.5**0.5 * ((1 - rate / 2) ** 0.5 + 2 * (1 - rate) ** 0.5)
    )
    msy = {name: projection.msy[name][0, 0] for name in ("catch", "SSB")}
    steady = toy.project(study.replace(procedures=[toy.constant(0.9999 * msy["catch"])]))
    assert steady.projected["SSB"][-1, 0, 0] == pytest.approx(msy["SSB"], rel=0.01)


def test_a_changed_catch_equation_keeps_the_catch_at_age(tmp_path):
    files = simulated.write_tables(tmp_path, "numbers", "fishing mortality", "biology")
    for study in (build_study(read_stock_data(files), ImportSettings()), vpa_study(tmp_path)):
        before = study.operating_models[0]
        after = before.replace(catch_equation="pope")
        assert refitting.needs_refit(before, after)
        catches = pytest.approx(FittedHistory.of(before).catch_numbers, rel=1e-4)
        assert FittedHistory.of(after).catch_numbers != catches
        refitted = refitting.refit_history(study, before, after)
        assert FittedHistory.of(refitted).catch_numbers == catches


def test_a_changed_m_keeps_the_catch_at_age(tmp_path, pollock):
    files = simulated.write_tables(tmp_path, "numbers", "fishing mortality", "biology")
    for study in (
        build_study(read_stock_data(files), ImportSettings()),
        vpa_study(tmp_path),
        pollock,
    ):
        before = study.operating_models[0]
        after = before.replace(natural_mortality=with_mortality(before, 1.5).natural_mortality)
        assert refitting.needs_refit(before, after)
        assert not refitting.needs_refit(before, with_future_mortality(before, 1.5))
        old, new = (
            FittedHistory.of(before),
            FittedHistory.of(refitting.refit_history(study, before, after)),
        )
        assert new.catch_numbers == pytest.approx(old.catch_numbers, rel=1e-3, abs=0.1)
        assert (new.recruits[:-3] > 1.2 * old.recruits[:-3]).all()
        survivors = (
            new.numbers[:-1, :-2, 0]
            * (1 - new.harvest[:, :-2, 0])
            * np.exp(-new.biology.natural_mortality[:, :-2])
        )
        assert new.numbers[1:-1, 1:-1, 0] == pytest.approx(survivors[:-1], rel=1e-3)
        same = refitting.refit_history(study, before, before)
        assert same.numbers.values == pytest.approx(before.numbers.values)


def test_catch_at_age_replaces_a_reconstruction(pollock):
    model = pollock.operating_model("OM1")
    history, years = FittedHistory.of(model), model.past_years
    index = history.biology.present(history.numbers, history.harvest, 0.5)[:, 1:7, 0] / 1000
    text = "quantity,year,age,value\n" + "".join(
        f"{name},{years[year]},{first + age},{value}\n"
        for name, first, values in (
            ("catch numbers", 2, history.catch_numbers),
            ("survey", 3, index),
        )
        for (year, age), value in np.ndenumerate(values)
    )
    data, options = read_contents(text.encode(), "dfo.csv"), ImportSettings(vpa={"bootstraps": 20})
    new, _ = imported_history.history_from_data(pollock, model, data, options, lambda _: None)
    assert ssb(new)[:, 0] == pytest.approx(ssb(model)[:, 0], rel=0.05)
    assert (new.stock_weight, new.surveys.keys()) == (model.stock_weight, model.surveys.keys())
    study = variations.with_new_model(pollock, new.replace(name="Real"))
    assert len(simcore.run(study, oms="Real", cmps="CMPR", replicates=20).objectives) == len(
        pollock.objectives
    )
    short = "".join(line for line in text.splitlines(True) if ",2009," not in line)
    with pytest.raises(InputError, match="covers 1982–2008, and 1982–2009 is needed"):
        imported_history.history_from_data(
            pollock, model, read_contents(short.encode(), "dfo.csv"), options, print
        )


def test_a_grid_crosses_its_factors_into_a_weighted_set():
    levels = {"recruitment": [(0.5, 1), (1, 3)], "overcatch": [(0, 1), (100, 1)]}
    study = crossing.with_grid(
        toy.study(procedures=[toy.constant(100)]), "A", "G", levels, lambda _: None
    )
    assert list(study.selection("G").pooled.values()) == [1 / 8, 1 / 8, 3 / 8, 3 / 8]
    projected = toy.project(study).projected
    assert projected["recruitment"][1, :, 0] == pytest.approx([500, 500, 1000, 1000])
    assert projected["catch"][0, :, 0] == pytest.approx([100, 200, 100, 200])
    assert "G-2 is A with catch 100% higher, future recruitment × 0.5." in evaluation_notes(
        Evaluator().evaluate(study)
    )


def test_renaming_or_deleting_a_model_keeps_the_sets_whole(pollock):
    before = pollock.operating_model("OM1")
    after = before.replace(name="First", recruitment=before.recruitment.replace(sigma=0.9))
    study = variations.with_model(pollock, "OM1", variations.with_edits_noted(before, after))
    assert next(iter(study.selection("RS").weights)) == "First"
    entry = study.operating_model("First").provenance[-1]
    assert (entry.input, entry.status) == ("recruitment > sigma", "edited")
    assert entry.detail.endswith("to 0.9")
    assert len(variations.with_model(study, "First", None).selection("RS").weights) == 5
    with pytest.raises(InputError, match="all that the reference set has"):
        variations.with_model(toy.study(), "A", None)


@pytest.mark.parametrize("age", [5, 7])
def test_one_zero_catch_does_not_upset_the_vpa(tmp_path, age):
    catches = TRUTH.catches.copy()
    catches[3, age - 1] = 0
    model = vpa_study(
        tmp_path, simulated.SimpleNamespace(**vars(TRUTH) | {"catches": catches})
    ).operating_models[0]
    assert ssb(model)[5:, 0] == pytest.approx(TRUTH.ssb[5:], rel=0.15)
