"""Which random futures and which drawn histories a replicate meets, and poor recruitment."""

import zipfile

import numpy as np
import pytest

import simcore
from simcore.study.model_parts import Draws
from simcore.study.recruitment import PoorRecruitment
from simcore.study.selection import Stress
from simcore.study.table import DrawTable, Table
from tests.support import pinned, toy


def test_a_copy_of_an_old_model_meets_its_futures_through_a_save(tmp_path):
    study = simcore.load_study(pinned.FIXTURES / "format-1" / "pollock.mse")
    (model,) = study.operating_models
    simcore.save_study(
        study.replace(operating_models=[model, model.replace(name="Copy")]), tmp_path
    )
    results = simcore.run(tmp_path, oms=["OM1", "Copy"], cmps="CMPint+", replicates=10).statistics
    first, copy = (rows.drop(columns="om").values.tolist() for _, rows in results.groupby("om"))
    assert first == copy


def test_other_futures_can_be_asked_for():
    model = toy.model(sigma=0.3)
    study = toy.study([model, model.replace(name="B", futures="other")])
    final = toy.project(study).projected["SSB"][-1]
    assert (final[0] != final[1]).all()


def with_sorted_draws(scales):
    model, scales = toy.model(), scales[:, None, None]
    numbers, harvest = (
        DrawTable(f"draws of {table.name}", table.years, table.columns, table.values * scales)
        for table in (model.numbers, model.harvest)
    )
    return toy.study([model.replace(draws=Draws(numbers=numbers, harvest=harvest))], years=2)


@pytest.mark.parametrize("seed", [1, 2])
def test_a_few_replicates_stand_for_all_the_draws_however_they_are_sorted(seed):
    scales = np.linspace(1, 3, 1000)
    study = with_sorted_draws(scales)
    used = toy.project(study, replicates=2000, seed=seed).past["SSB"][-1, 0] / 3000
    assert np.percentile(used[:200], [5, 50, 95]) == pytest.approx([1.1, 2, 2.9], abs=0.02)
    assert np.sort(used[:1000]) == pytest.approx(scales)
    few = toy.project(study, replicates=200, seed=seed).past["SSB"][-1, 0] / 3000
    assert few.tolist() == used[:200].tolist()


def with_a_weak_year(**changes):
    numbers = np.array([[1000.0, 500, 250, 125]] * 6)
    numbers[0, 0], numbers[1, 0] = 300, 600
    return toy.model(numbers=Table("n.csv", [*toy.PAST, 2000], range(1, 5), numbers), **changes)


def recruits(model, catch, poor=None):
    stresses = [Stress(name="poor", poor_recruitment=poor)] if poor else []
    study = toy.study([model], [toy.constant(catch)], stresses=stresses)
    selection = study.run.selection.replace(stress=poor and "poor")
    study = study.replace(run=study.run.replace(selection=selection))
    return toy.project(study, replicates=50).projected["recruitment"][:, 0]


def test_poor_recruitment_cannot_rescue_a_stock_unless_it_is_forced():
    model = with_a_weak_year(sigma=0.4)
    poor = PoorRecruitment(years=(2002, 2009), lowest_of=(1996, 1999))
    usual = recruits(model, 5000)
    assert usual[-1].max() < 100
    assert (recruits(model, 5000, poor) <= usual).all()
    assert (recruits(model, 5000, poor.replace(forced=True))[2:] == 600).all()
    assert recruits(model, 0, poor)[2] == pytest.approx(np.minimum(recruits(model, 0)[2], 600))


@pytest.mark.parametrize("forced", [False, True])
def test_a_stress_adds_to_a_models_own_poor_years(forced):
    own = PoorRecruitment(years=(2001, 2002), lowest_of=(1995, 1999), forced=forced)
    stress = PoorRecruitment(years=(2002, 2003), lowest_of=(1996, 1999), forced=forced)
    model = with_a_weak_year()
    model = model.replace(recruitment=model.recruitment.replace(poor=own))
    assert recruits(model, 0, stress)[:5, 0].tolist() == [1000, 300, 300, 600, 1000]


@pytest.mark.parametrize(("name", "forced"), [("pollock", True), ("imported", False)])
def test_an_old_stress_stays_forced_only_in_a_published_evaluation(name, forced, tmp_path):
    with zipfile.ZipFile(pinned.FIXTURES / "format-1" / f"{name}.mse") as archive:
        archive.extractall(tmp_path)
    manifest = (tmp_path / "study.toml").read_text("utf-8").replace("stresses = []\n", "")
    poor = "{years = [2022, 2024], lowest_of = [2000, 2005]}"
    added = f'[[stresses]]\nname = "s"\npoor_recruitment = {poor}'
    (tmp_path / "study.toml").write_text(f"{manifest}\n{added}\n", "utf-8")
    assert {each.poor_recruitment.forced for each in simcore.load_study(tmp_path).stresses} == {
        forced
    }
