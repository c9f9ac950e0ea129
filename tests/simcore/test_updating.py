from dataclasses import replace

import numpy as np
import pytest

import simcore
from simcore.editing import refitting, robustness, variations
from simcore.errors import InputError
from simcore.importing.check.disagreement import Disagreement
from simcore.importing.choices import with_choices
from simcore.importing.read.detection import read_stock_data
from simcore.importing.settings import ImportSettings
from simcore.importing.start.new_study import build_study
from simcore.study.management import Management, Procedure
from simcore.study.notebook import Notebook
from simcore.study.origins import marks_of
from simcore.study.recruitment import PoorRecruitment
from simcore.study.schedules import AgeSchedule
from simcore.study.selection import ModelSet, Stress
from simcore.study.table import Table
from simcore.tuning.kept_search import kept, recalled
from simcore.tuning.search import sweep
from simcore.updating.changes import changes_between
from simcore.updating.new_year import updated
from tests.support import simulated
from tests.support.command import mse
from tests.support.new_year import ASSESSED, files_until, scaled

SETTINGS = ImportSettings(
    framework="ices", references={"Blim": 3000}, spawning_time=0.25, recent_years=3
)


@pytest.fixture(scope="module")
def data(tmp_path_factory):
    return lambda *how, **more: read_stock_data(
        [files_until(tmp_path_factory.mktemp("files"), *how, **more)]
    )


@pytest.fixture(scope="module")
def old(data):
    study = build_study(data(2019), SETTINGS)
    return study.replace(run=study.run.replace(replicates=20))


def notes(study):
    return " ".join(study.updates[-1].notes)


def edited(study, **values):
    return variations.with_model(study, "Base", study.base_model.replace(**values))


def test_the_new_base_is_what_an_import_with_the_same_choices_gives(old, data):
    new = updated(old, data(2020))
    assert new.base_model == build_study(data(2020), SETTINGS).base_model
    assert (new.procedures, new.indicators) == (old.procedures, old.indicators)
    assert new.reference_points == old.reference_points
    assert new.projection == new.statistic("risk3").years == (2021, 2040)
    assert new.statistic("SSB_final").label == "SSB 2040 / 2019"
    assert new.statistic("catch_early").years == (2021, 2022)
    changes = changes_between(old, new)
    assert changes.after.series("SSB", simulated.YEARS) == pytest.approx(simulated.stock().ssb)
    (flag,) = changes.checks[0].flags(95)
    assert (flag.year, flag.outside) == (2020, False)
    assert dict(changes.sections["Reference points"])["Blim"] == "3,000, as before"


def test_an_index_far_from_its_envelope_is_flagged(old, data):
    def change(name, text):
        return text.rpartition(",")[0] + ",1\n" if name == "totals" else text

    (flag,) = changes_between(old, updated(old, data(2020, change=change))).checks[3].flags(95)
    assert flag.outside
    assert flag.observed == pytest.approx(1)


def test_edits_are_known_after_saving_and_outlast_two_updates(data, tmp_path):
    study = build_study(data(2018), SETTINGS)
    model = study.base_model
    assert marks_of(model) == study.imported.marks
    study = edited(
        study,
        recruitment=model.recruitment.replace(sigma=0.9, last_departure=1.0),
        implementation=model.implementation.replace(bias=1.1),
    )
    simcore.save_study(study, tmp_path / "s.mse")
    once = updated(simcore.load_study(tmp_path / "s.mse"), data(2019))
    assert "are kept, with any years that they name: implementation > bias; recr" in notes(once)
    assert "replace them: recruitment > last_departure." in notes(once)
    twice = updated(once, data(2020))
    new, plain = twice.base_model, build_study(data(2020), SETTINGS).base_model
    assert new.recruitment == plain.recruitment.replace(sigma=0.9)
    assert (new.implementation.bias, len(twice.updates)) == (1.1, 2)
    assert new.fleets == plain.fleets
    assert twice.notice.count("Updated") == 1


def test_a_refit_is_made_again(old, data):
    def with_m(study):
        after = study.base_model.replace(natural_mortality=AgeSchedule(at_age=(0.35,) * 8))
        return refitting.refit_history(study, study.base_model, after)

    expected = with_m(updated(old, data(2020)))
    new = updated(variations.with_model(old, "Base", with_m(old)), data(2020)).base_model
    assert new.numbers == expected.numbers
    assert new.recruitment.curve == expected.recruitment.curve
    copy = variations.with_new_model(old, with_m(old).replace(name="High M"))
    assert updated(copy, data(2020)).operating_model("High M").numbers == expected.numbers


def test_a_vpa_is_tuned_again_with_its_choices(data):
    names = ("catch at age", "survey", "biology")
    settings = ImportSettings.build(vpa={"bootstraps": 0}, years=(1995, 2019))
    first = data(2019, names)
    tables = [
        replace(each, index=each.index and each.index.replace(left_out=(2005,)))
        for each in first.tables
    ]
    study = build_study(replace(first, tables=tuple(tables)), settings)
    model = updated(study, with_choices(data(2020, names), study.imported)).base_model
    assert model.past_years == range(1995, 2021)
    assert (model.fit.bootstraps, model.fit.indices[0].left_out) == (0, (2005,))


def test_what_is_now_past(old, data):
    def constant(name, **values):
        return Procedure(name=name, rule="zero", parameters=values)

    poor = PoorRecruitment(years=(2020, 2022), lowest_of=(2000, 2010))
    study = old.replace(
        procedures=(
            *old.procedures,
            constant("cut", initial_cut=9, initial_cut_year=2020),
            constant("slow", interval=3),
        ),
        stresses=[Stress(name="poor", label="Poor in 2020–2022", poor_recruitment=poor)],
    )
    new = updated(study, data(2020))
    assert new.procedure("cut").parameters == {}
    assert new.procedure("slow").parameters == {"interval": 3, "first_year": 2023}
    assert new.stresses[0].label == "Poor in 2021–2023"
    new = updated(study.replace(management=Management(fixed_tacs=(100, 200))), data(2020))
    assert new.management.fixed_tacs == (200,)
    assert new.procedures == study.procedures
    assert "The fixed TAC of 2020, 100," in notes(new)


def test_a_model_with_its_own_history_is_named_as_it_is_left_out(old, data):
    table = old.base_model.numbers
    numbers = Table(table.name, table.years, table.columns, 2 * table.values)
    study = variations.with_new_model(old, old.base_model.replace(name="Other", numbers=numbers))
    study = study.replace(sets=(*study.sets, ModelSet(name="S", weights={"Other": 1})))
    new = updated(study, data(2020))
    assert [each.name for each in new.operating_models] == ["Base"]
    assert "Other is left out" in new.cautions[0]
    assert "Other" in new.notice
    assert "The set S has no model left" in notes(new)


def test_variants_are_made_from_the_new_base(old, data):
    new = updated(robustness.with_usual_tests(old), data(2020))
    expected = robustness.with_usual_tests(updated(old, data(2020)))
    assert (new.operating_models, new.sets) == (expected.operating_models, expected.sets)


def test_an_index_keeps_its_name(old, data):
    new = updated(old, data(2020, change=lambda _, text: text.replace("cpue", "survey")))
    assert new.indices == old.indices
    assert new.observations.series("I_cpue", [2020])[0] > 0
    assert "was taken to be Index “cpue”" in notes(new)


def test_refusals(old, data):
    for files, cause in (
        (data(2018), "ends in 2018"),
        (data(2019), "revise nothing"),
        (data(2020, change=scaled({"numbers": 1000, "totals": 1000})), "another unit"),
        (replace(data(2020), biomass_unit="lb"), "theirs is in lb"),
    ):
        with pytest.raises(InputError, match=cause):
            updated(old, files)
    other = data(2020, change=scaled({"numbers": 2, "totals": 2}))
    with pytest.raises(Disagreement, match="same stock"):
        updated(old, other)
    assert "accepted" in updated(old, other, accept_disagreement=True).cautions[0]
    revised = updated(old, data(2019, change=scaled({"numbers": 1.02})))
    assert (revised.statistics, revised.projection) == (old.statistics, old.projection)


def test_a_study_with_no_record_of_its_import(old, data):
    after = variations.edited_model(old, old.base_model, {"max_harvest": 0.5})
    study = variations.with_model(old, "Base", after).replace(imported=None)
    new = updated(study, data(2020))
    assert new.base_model.max_harvest == 0.5
    assert "no record of an import" in notes(new)


def test_the_command(old, tmp_path, capsys):
    simcore.save_study(old, tmp_path / "old.mse")
    folder = files_until(tmp_path / "new", 2020, ASSESSED)
    assert mse("update", tmp_path / "old.mse", folder, "--out", tmp_path / "new.mse") == 0
    assert "Index “cpue” in 2020: " in capsys.readouterr().out
    assert mse("update", tmp_path / "new.mse", folder, "--out", tmp_path / "x.mse") == 2
    assert not (tmp_path / "x.mse").exists()


def test_trials_come_back_exactly_and_change_no_hash(old, tmp_path):
    procedure = old.procedure("Target")
    name, value = next(iter(procedure.parameters.items()))
    explored = sweep(old, procedure, {name: (value, 2 * value)})
    explored.trials[0].statistics[0, :2] = np.inf, np.nan
    simcore.save_study(old.replace(notebook=Notebook(search=kept(explored))), tmp_path / "s")
    study = simcore.load_study(tmp_path / "s")
    assert study.fingerprint() == old.fingerprint()
    for found, trial in zip(
        recalled(study.notebook.search, study).trials, explored.trials, strict=True
    ):
        assert (found.procedure, found.scores) == (trial.procedure, trial.scores)
        np.testing.assert_array_equal(found.statistics, trial.statistics)
    assert recalled(study.notebook.search, edited(study, max_harvest=0.5)) is None
