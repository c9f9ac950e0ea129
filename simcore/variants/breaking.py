"""How far a named test can go before a procedure fails an objective."""

import numpy as np

from simcore.progress import Progress, unwatched
from simcore.projection.runner import Runner
from simcore.statistics.objectives import Score
from simcore.study.management import Procedure
from simcore.study.study import Study
from simcore.tuning.break_even import BreakEven, break_even
from simcore.tuning.sensitivity import judged_alone
from simcore.variants.family import inherited
from simcore.variants.named_tests import TESTS, NamedTest

_FEWEST_STEPS = 50


def far_ends(test: NamedTest) -> list[float]:
    """Return the harshest amount in each direction that the test can take."""
    return [end for end in test.slider[::-1] if end != test.neutral]


def amounts_toward(test: NamedTest, end: float) -> list[float]:
    """Return round amounts in even steps, from the one that changes nothing to `end`."""
    span = abs(end - test.neutral)
    step = 1.0 if test.whole else 10 ** np.floor(np.log10(span / _FEWEST_STEPS) + 1e-9)
    return [
        round(float(each), 9) for each in np.linspace(test.neutral, end, round(span / step) + 1)
    ]


def breaking_point(
    study: Study,
    base: str,
    procedure: Procedure,
    test: str,
    end: float,
    objective: str | None,
    progress: Progress = unwatched,
) -> BreakEven:
    """Search under the model `base`. With no `objective` named, the first to fail counts."""
    model, runner = study.operating_model(base), Runner()
    taken = {each.name for each in study.operating_models} | {each.name for each in study.sets}
    name = next(f"trial-{at}" for at in range(len(taken) + 1) if f"trial-{at}" not in taken)

    def scores_at(amount: float) -> list[Score]:
        # The base stays in the study, because the agreed reference points come from it.
        trial = inherited(model, {test: amount}).replace(name=name)
        both = study.replace(operating_models=(*study.operating_models, trial))
        judged = judged_alone(both, name, procedure, runner, progress)
        return [score for score, _ in judged if objective in (None, score.objective.name)]

    return break_even(scores_at, amounts_toward(TESTS[test], end), progress)
