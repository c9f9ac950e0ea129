"""Changing a study's reference points, and where they then lie on its plots."""

import numpy as np
import pytest

import simcore
from simcore import InputError
from simcore.editing.briefings import packaged
from simcore.editing.points import retied, with_point, without_point
from simcore.formats.notes import evaluation_notes
from simcore.statistics.evaluation import Evaluator
from simcore.study import risks
from simcore.study.reference_points import ReferencePoint
from simcore.tuning.control_rule import levels_of
from tests.support import ramps, toy


def renamed(study, old, new):
    return with_point(study, old, study.reference_point(old).replace(name=new))


def test_everything_follows_a_new_name_and_no_result_changes(tmp_path):
    risk = risks.ices_risk(3, "Btrigger", (2001, 2007))
    untied = retied(ramps.study(), ramps.ramp("untied"), "upper", None)
    study = ramps.study(
        [ramps.ramp(), ramps.formula(), untied],
        statistics=[risk, risks.pooled("ratio", "SSB", (2001, 2007), "Btrigger")],
        objectives=[risks.objective_on(risk, "<=", 0.05)],
    )
    edited = renamed(study, "Btrigger", "USR")
    assert edited.procedure("formula").formula == "F = Ftarget * min(1, SSB / USR)"
    assert edited.procedure("untied").reset().references["upper"] == "USR"
    assert "Btrigger" not in edited.replace(edits=()).model_dump_json()
    assert "Btrigger" in edited.edits[-1].detail
    before, after = (Evaluator().evaluate(each).outcomes for each in (study, edited))
    for name, outcome in before.items():
        np.testing.assert_array_equal(outcome.statistics, after[name].statistics)
    simcore.save_study(edited, tmp_path / "study.mse")
    assert simcore.load_study(tmp_path / "study.mse") == edited


@pytest.mark.parametrize("name", ["F", "min"])
def test_a_new_name_spares_the_words_of_a_formula_that_only_look_like_the_old(name):
    study = renamed(ramps.study([ramps.formula("F = min(Ftarget, 1)")]), "Ftarget", name)
    assert renamed(study, name, "Fx").procedure("formula").formula == "F = min(Fx, 1)"


def test_a_point_cannot_take_the_name_of_a_slider_beside_it():
    study = ramps.study([ramps.formula("F = Ftarget * gain", gain=1)])
    with pytest.raises(InputError, match="formula has a parameter called gain"):
        renamed(study, "Ftarget", "gain")


def test_a_point_named_after_its_basis_keeps_that_basis():
    study = with_point(ramps.study(), None, ReferencePoint(name="B0", basis="B0", value=0.5))
    assert renamed(study, "B0", "half").reference_point("half").basis == "B0"


def test_a_point_in_use_cannot_be_deleted():
    risk = risks.ices_risk(3, "Btrigger", (2001, 2007))
    study = ramps.study([ramps.ramp(), ramps.formula()], statistics=[risk])
    with pytest.raises(
        InputError, match=r"point Blim; procedure 'ramp'; procedure 'formula'; stat"
    ):
        without_point(study, "Btrigger")
    left = without_point(study, "Blim")
    assert [each.name for each in left.reference_points] == ["Btrigger", "Ftarget"]
    assert left.edits[-1].detail.startswith("deleted; it was 0.5 × Btrigger")


def test_a_point_that_only_reset_would_use_can_be_deleted():
    study = ramps.study()
    edited = retied(study, ramps.ramp(), "target", None).with_values({"target": 0.3})
    left = without_point(study.replace(procedures=[edited]), "Ftarget").procedures[0]
    assert (left.parameters["target"], left.reset().parameters["target"]) == (0.3, 0.4)


def test_a_tie_changes_without_a_jump_and_comes_back_unedited():
    study, procedure = ramps.study(), ramps.ramp(upper=1 / 3)
    for point, value in (("Blim", 2 / 3), (None, 800), ("Btrigger", 1 / 3)):
        procedure = retied(study, procedure, "upper", point)
        assert procedure.parameters["upper"] == pytest.approx(value, rel=1e-5)
        assert levels_of(study, procedure)["upper"] == pytest.approx(800, rel=1e-5)
        assert procedure.edited == (point != "Btrigger")


def test_a_point_with_no_value_is_refused():
    short = ramps.model().replace(
        recruitment=ramps.model().recruitment.replace(fitted_years=(1999,))
    )
    with pytest.raises(InputError, match="a break point needs"):
        with_point(ramps.study(models=[short]), None, ReferencePoint(name="x", basis="Bbreak"))


def test_lines_lie_where_the_points_do_on_each_scale():
    """The models are unfished, at 3,000 and 6,000, and would stay so."""
    models = [ramps.model(sigma=0), ramps.model("B", size=2, sigma=0)]
    study = ramps.study(models=models, display={"references": [(1999, 1999)]})
    for name, basis in (("LRP", "B0"), ("yearly", "dynamic_B0")):
        point = ReferencePoint(name=name, role="limit", basis=basis, value=0.2)
        study = with_point(study, None, point)
    assert study.tracks_status
    evaluation = Evaluator().evaluate(study, 2)
    found = evaluation.outcomes["ramp"].point_lines
    plain, relative = (
        {one.point: one for one in found["SSB", each]} for each in (None, (1999, 1999))
    )
    assert (plain["Blim"].level, plain["Blim"].spread) == ((1200,), None)
    assert (*plain["LRP"].level, *plain["LRP"].spread) == pytest.approx((600, 600, 1200))
    assert plain["yearly"].level == pytest.approx([900] * len(study.years))
    assert (*relative["Blim"].level, *relative["Blim"].spread) == pytest.approx((0.3, 0.2, 0.4))
    assert (relative["LRP"].level, relative["LRP"].spread) == (pytest.approx((0.2,)), None)
    assert [each.level for each in found["relative_SSB", None]] == [(0.2,)]
    assert [each.level for each in found["Fbar", None]] == [(0.4,)]
    notes = " ".join(evaluation_notes(evaluation))
    assert "Blim (limit) 0.5 × Btrigger, 1,200 t" in notes
    assert "ramp: Target F = 1 × Ftarget; Trigger = 1 × Btrigger; Estimator = shortcut." in notes


def test_a_run_warns_of_an_estimator_that_nothing_reads():
    study = ramps.study([toy.target(error_cv=0.3).replace(estimator="shortcut")])
    assert Evaluator().evaluate(study, 2).doubts == [
        f"target: {name} has no effect, because nothing reads the estimate"
        for name in ("error_cv", "estimator")
    ]


def test_a_point_stays_while_a_packages_agreed_value_is_a_multiple_of_it():
    rule = ramps.ramp(keep_above=1)
    rule = rule.replace(references={**rule.references, "keep_above": "Blim"})
    study = packaged(ramps.study([rule]), {"ramp": {}})
    study = study.replace(procedures=[rule.with_values({"keep_above": None})])
    with pytest.raises(InputError, match="used by: procedure 'ramp'"):
        without_point(study, "Blim")
