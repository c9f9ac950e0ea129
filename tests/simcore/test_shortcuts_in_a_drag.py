"""What is put off or remembered must equal what is worked out afresh."""

import pickle

import numpy as np
import pytest

from simcore.language import Language, use_language
from simcore.statistics import evaluation
from simcore.statistics.evaluation import Evaluator
from simcore.statistics.intervals import Interval
from simcore.statistics.key_figures import KeyFigure
from simcore.study.doubts import input_warnings
from tests.support import ramps
from tests.support.outcomes import parts_of


def alone(study, count=1):
    names = [each.name for each in study.procedures[-count:]]
    return study.replace(run=study.run.replace(replicates=12, procedures=names))


@pytest.mark.parametrize("name", ["pollock", "greenland", "pacific", "ramp"])
def test_a_draft_has_every_figure_of_a_whole_outcome(request, name):
    study = alone(ramps.study([ramps.ramp()]) if name == "ramp" else request.getfixturevalue(name))
    drafted = Evaluator().evaluate(study, draft=True)
    (draft,), (whole,) = drafted.outcomes.values(), Evaluator().evaluate(study).outcomes.values()
    assert drafted.has_draft
    np.testing.assert_equal(parts_of(draft), parts_of(whole))
    np.testing.assert_equal(parts_of(pickle.loads(pickle.dumps(draft.finished()))), parts_of(whole))


def test_only_one_small_projection_is_left_as_a_draft(pollock, monkeypatch):
    evaluator = Evaluator()
    assert evaluator.evaluate(alone(pollock), draft=True).has_draft
    assert evaluator.work_left(alone(pollock), 12) == 0
    assert not evaluator.evaluate(alone(pollock, 2), draft=True).has_draft
    monkeypatch.setattr(evaluation, "DRAFT_BYTES", 1000)
    assert not Evaluator().evaluate(alone(pollock), draft=True).has_draft


def test_what_a_study_remembers_follows_its_edits_and_the_language(pollock):
    known = pollock.quantities
    assert alone(pollock).quantities is known
    units = pollock.units.replace(biomass="kg")
    assert pollock.replace(units=units).quantity("catch").unit == "kg"
    assert pollock.model_copy(update={"units": units}).quantity("catch").unit == "kg"
    use_language(Language("fr", lambda text: text.replace("Catch", "Prise"), dict, ",", " "))
    try:
        assert pollock.quantity("catch").label == "Prise"
    finally:
        use_language(None)
    assert pollock.quantities == known


def test_remembered_doubts_follow_an_edit_to_a_procedure():
    sound = ramps.ramp()
    study = ramps.study([sound])
    before = input_warnings(study, [sound.name])
    step = study.replace(procedures=[sound.with_values({"upper": 0, "bend": 0.5})])
    unremembered = step.model_copy()
    assert input_warnings(step, [sound.name]) == input_warnings(unremembered, [sound.name])
    assert input_warnings(step, [sound.name]) != before


def test_the_likeness_of_two_medians_is_the_correlation_of_their_sides():
    draws = np.random.default_rng(1).normal(size=(2, 400))
    sides = draws[0] > 0, draws[0] + 2 * draws[1] > 0.3
    one, other = (KeyFigure(Interval(0, 0, 0), None, np.packbits(s).tobytes()) for s in sides)
    assert one._likeness(other) == pytest.approx(np.corrcoef(*sides)[0, 1], rel=1e-12)
