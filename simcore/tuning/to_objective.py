"""Finding the value of one parameter with the highest catch that clearly meets an objective."""

from dataclasses import dataclass

from simcore.language import tr
from simcore.progress import Progress, unwatched
from simcore.statistics.objectives import Score, Verdict
from simcore.study.base import find, within
from simcore.study.management import Procedure
from simcore.study.study import Study
from simcore.tuning.to_target import Tuning, scan
from simcore.tuning.trials import Bench, Trial, fresh_seed

_HALVINGS = 8
_DIGITS = 4
_USUAL_TRIALS = 22


@dataclass(frozen=True)
class ObjectiveTuning(Tuning):
    """The target is the objective's threshold, and it is reached if the objective reads "met"."""

    objective: str
    label: str
    catch: float
    """The median of the mean yearly catch, over the years that the procedure decides."""
    lower: float
    upper: float
    """With `lower`, the Monte Carlo interval of `achieved`."""
    too_close: bool
    deciding_year: int | None

    @property
    def verdict(self) -> str:
        if self.reached:
            return tr("met")
        text = tr("no value of {} that was tried clearly meets “{}”").format(
            self.parameter, tr(self.label)
        )
        if self.too_close:
            return tr("{}; this is too close to call, so more replicates may help").format(text)
        return text


def tune_to_objective(
    study: Study, procedure: Procedure, name: str, objective: str, progress: Progress = unwatched
) -> ObjectiveTuning:
    """Tune on the study's ticked models, replicates and seed, which the scorecard also uses.

    A scan finds the best value so far, and the gaps on either side of it are then halved. So the
    answer is at the objective's edge, or at the peak of the catch if that comes first.
    """
    with within(tr("procedure '{}'").format(procedure.name)):
        parameter = find(tr("parameter"), name, study.parameters_of(procedure))
    goal = find(tr("objective"), objective, study.objectives)
    bench, span = Bench(study, progress), study.slider_range(parameter)
    start, trials = procedure.parameters.get(name, sum(span) / 2), dict[float, Trial]()

    def score_of(trial: Trial) -> Score:
        return trial.scores[study.objectives.index(goal)]

    def rank(value: float) -> tuple[float, float, float]:
        # Rounded, so that a parameter which no longer matters is not moved for the last digits.
        catch = float(f"{trials[value].catch:.9g}")
        return score_of(trials[value]).shortfall, -catch, abs(value - start)

    def best_after(wanted: list[float]) -> float:
        for value in (parameter.nearest_allowed(each, _DIGITS) for each in wanted):
            if value not in trials:
                progress(min(len(trials) / _USUAL_TRIALS, 0.95))
                trials[value] = bench.trial(procedure, {name: value})
        return min(trials, key=rank)

    for values in scan(span, start):
        best = best_after(values)
        if min(trials) < best < max(trials) and not score_of(trials[best]).shortfall:
            break
    for _ in range(_HALVINGS):
        below = max((value for value in trials if value < best), default=best)
        above = min((value for value in trials if value > best), default=best)
        sides = [below, above]
        if not score_of(trials[best]).shortfall:
            sides = [each for each in sides if trials[each].catch > trials[best].catch] or sides
        best = best_after([(best + side) / 2 for side in sides])

    found, achieved = score_of(trials[best]), [score_of(each).value for each in trials.values()]
    fresh = bench.trial(procedure, {name: best}, fresh_seed(study.run.seed))
    return ObjectiveTuning(
        procedure=procedure.name,
        parameter=name,
        value=best,
        target=goal.threshold,
        achieved=found.value,
        reached=found.verdict is Verdict.MET,
        fresh=score_of(fresh).value,
        lowest=min(achieved),
        highest=max(achieved),
        objective=goal.name,
        label=goal.label,
        catch=trials[best].catch,
        lower=found.lower,
        upper=found.upper,
        too_close=found.verdict is Verdict.TOO_CLOSE,
        deciding_year=found.deciding_year,
    )
