"""The ordinary edits of a model: which numbers each short form has, and what is drawn beside it."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial

from guiapp.dialogs import knobs
from guiapp.dialogs.knobs import Knob, Reshape, setting_at
from guiapp.dialogs.setting_names import setting_names
from guiapp.figures import edited
from guiapp.figures.figure import Figure
from simcore.language import tr
from simcore.procedures.parameters import Parameter, Unit
from simcore.study.base import span_text
from simcore.study.curves import LOWEST_STEEPNESS, SteepnessCurve
from simcore.study.idle import Place
from simcore.study.idle_settings import idle_in_model
from simcore.study.operating_model import OperatingModel
from simcore.study.study import Study
from simcore.study.table import MOST_FISH


@dataclass(frozen=True)
class ShortForm:
    topic: str
    part: str
    """The fleet or survey, where a topic has a form for each."""
    knobs: list[Knob]
    figure: Callable[[Study, OperatingModel, OperatingModel], Figure]
    """Takes the study, and the model before and after the edit."""


def _number(
    label: str, help: str, slider: tuple[float, float], ends: tuple[float, float]
) -> Parameter:
    return Parameter(label, "", label, help, Unit.NONE, slider, *ends)


def _factor(label: str, help: str) -> Parameter:
    return replace(_number(label, help, (0.5, 2), (0, 100)), exclusive_minimum=True)


def _sigma(label: str) -> Parameter:
    return _number(label, tr("The standard deviation of the logarithm."), (0, 1.5), (0, 5))


def _autocorrelation() -> Parameter:
    help = tr("How much of one year's error carries over to the next.")
    return _number(tr("Autocorrelation"), help, (0, 0.95), (-0.999, 0.999))


def _shift(label: str) -> Parameter:
    help = tr("Moves the curve to older ages, or with a minus sign to younger ones.")
    return _number(label, help, (-3, 3), (-50, 50))


class ShortForms:
    """The forms of one model. Each knob starts from that model's own value."""

    def __init__(self, study: Study, model: OperatingModel) -> None:
        self._model, self._ages = model, len(model.ages)
        self._idle = list(idle_in_model(study, model))

    def __iter__(self) -> Iterator[ShortForm]:
        yield from (self._mortality(), self._growth(), *self._selectivities())
        yield from (self._recruitment(), *self._surveys(), self._implementation(), self._start())

    def _setting(self, parameter: Parameter, *place: str | int) -> Knob:
        return Knob(parameter, place, setting_at(self._model, place))

    def _schedule(self, parameter: Parameter, place: Place, start: float, reshape: Reshape) -> Knob:
        unread = [
            year for each in self._idle if each.place == (*place, "table") for year in each.years
        ]
        return Knob(parameter, place, start, knobs.reshaping(reshape, unread))

    def _multiplier(self, label: str, name: str) -> Knob:
        factor = _factor(label, tr("At every age, in the past and the future."))
        return self._schedule(factor, (name,), 1, knobs.multiplied)

    def _mortality(self) -> ShortForm:
        topic = tr("Natural mortality")
        figure = partial(
            edited.at_age, {tr("Natural mortality (M)"): lambda m: m.natural_mortality}
        )
        return ShortForm(
            topic, "", [self._multiplier(tr("Multiply M by"), "natural_mortality")], figure
        )

    def _growth(self) -> ShortForm:
        found = [self._multiplier(tr("Multiply stock weights by"), "stock_weight")]
        drawn: dict[str, edited.Pick] = {tr("Stock weight"): lambda model: model.stock_weight}
        if self._model.catch_weight:
            found.append(self._multiplier(tr("Multiply catch weights by"), "catch_weight"))
            drawn[tr("Catch weight")] = lambda model: model.catch_weight or model.stock_weight
        later = _shift(tr("Mature later by (years)"))
        found.append(self._schedule(later, ("maturity",), 0, knobs.shifted(self._ages)))
        drawn[tr("Maturity")] = lambda model: model.maturity
        return ShortForm(tr("Growth and maturity"), "", found, partial(edited.at_age, drawn))

    def _selectivities(self) -> Iterator[ShortForm]:
        places: dict[str, Place] = {
            tr("Fleet: {}").format(tr(fleet.label) or fleet.name): ("fleets", at, "selectivity")
            for at, fleet in enumerate(self._model.fleets)
        }
        for name, survey in self._model.surveys.items():
            if survey.selectivity:
                places[tr("Index: {}").format(name)] = ("surveys", name, "selectivity")
        help = tr("Below 1 it makes a dome, which falls evenly from the most selected age.")
        dome = _number(tr("Multiply the oldest age by"), help, (0, 1.5), (0, 100))
        for part, place in places.items():
            found = [
                self._schedule(
                    _shift(tr("Select later by (years)")), place, 0, knobs.shifted(self._ages)
                ),
                self._schedule(dome, place, 1, knobs.domed(self._ages)),
            ]
            figure = partial(
                edited.at_age, {part: partial(setting_at, place=place)}, scaled=place[0] == "fleets"
            )
            yield ShortForm(tr("Selectivity"), part, found, figure)

    def _recruitment(self) -> ShortForm:
        curve, names, found = self._model.recruitment.curve, setting_names(), []
        for name, value in curve:
            if isinstance(value, float) and value > 0 and name != "exponent":  # which is rare
                number = _number(*names[name], (value / 4, 2 * value), (0, MOST_FISH))
                if isinstance(curve, SteepnessCurve) and name == "steepness":
                    ends = (LOWEST_STEEPNESS, curve.highest_steepness)
                    number = _number(*names[name], (0.21, min(ends[1] - 0.01, 2)), ends)
                found.append(self._setting(number, "recruitment", "curve", name))
        found.append(self._setting(_sigma(tr("Variability (σ)")), "recruitment", "sigma"))
        found.append(self._setting(_autocorrelation(), "recruitment", "autocorrelation"))
        return ShortForm(tr("Recruitment"), "", found, edited.recruitment)

    def _surveys(self) -> Iterator[ShortForm]:
        help = tr("Below 1 the index is hyperstable: it falls more slowly than the stock.")
        power = replace(_number(tr("Power"), help, (0.2, 2), (0, 5)), exclusive_minimum=True)
        for name, survey in self._model.surveys.items():
            place, found = ("surveys", name), []
            for at in range(len(survey.regimes)):
                several = len(survey.regimes) > 1
                label = tr("Error in regime {} (σ)").format(at + 1) if several else tr("Error (σ)")
                found.append(self._setting(_sigma(label), *place, "regimes", at, "sigma"))
            found.append(self._setting(_autocorrelation(), *place, "autocorrelation"))
            found.append(self._setting(power, *place, "power"))
            yield ShortForm(tr("Surveys"), name, found, partial(edited.survey, name))

    def _implementation(self) -> ShortForm:
        bias = _factor(tr("Catch over TAC"), tr("1.1 is a catch 10% above the TAC, on average."))
        found = [
            self._setting(bias, "implementation", "bias"),
            self._setting(_sigma(tr("Error (σ)")), "implementation", "sigma"),
            self._setting(_autocorrelation(), "implementation", "autocorrelation"),
        ]
        return ShortForm(tr("Implementation"), "", found, edited.implementation)

    def _start(self) -> ShortForm:
        help = tr("The fish that survive into the first projected year. The past stays as it is.")
        found = [self._setting(_factor(tr("Multiply the numbers by"), help), "start_factor")]
        for at, error in enumerate(self._model.start_errors):
            label = tr("Error at ages {} (σ)").format(span_text(error.ages))
            found.append(self._setting(_sigma(label), "start_errors", at, "sigma"))
        return ShortForm(tr("The start"), "", found, edited.start)
