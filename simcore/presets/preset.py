"""What a ready-made procedure declares, and how it is fitted to a study."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from simcore.errors import InputError
from simcore.language import in_english, number, tr
from simcore.presets.scale import Scale, rounded
from simcore.presets.stand_ins import StandIn, missing_points
from simcore.procedures.family import Needs
from simcore.procedures.rules.formula import FORMULA
from simcore.procedures.rules.harvest_ramp import HARVEST_RAMP
from simcore.projection.past_lengths import doubt_on_lengths
from simcore.projection.points import agreed_value
from simcore.study.management import Procedure
from simcore.study.study import Study

Fields = Mapping[str, Any]
"""The settings of a `Procedure`, but for its name, description and colour."""

ASSESSMENT = {
    "data_lag": 2,
    "error_cv": 0.23,
    "error_autocorrelation": 0.42,
    "error_correlation": 1,
}
"""The shortcut's settings until a user has better ones. The error is that of EqSim's defaults,
whose 0.212 is the spread of each year's new part, and not of the series."""


@dataclass(frozen=True)
class Preset:
    """Its texts are in English, and are passed through `tr` when they are shown."""

    key: str
    title: str
    sentence: str
    fields: Callable[[Scale], Fields]
    points: tuple[StandIn, ...] = ()
    check: str = ""
    """What the user must confirm or replace before relying on it."""
    note: Callable[[Scale], str] = lambda _: ""
    """What is true of it in this study alone, already translated."""

    @in_english()
    def procedure(self, scale: Scale, name: str, **changes: object) -> Procedure:
        fields, study = {**self.fields(scale), **changes}, scale.study
        texts = (
            tr(self.sentence),
            self.note(scale),
            tr(self.check),
            *suppositions(study, fields["parameters"]),
        )
        procedure = Procedure.build(name=name, colour=study.unused_colour, **fields)
        if Needs.LENGTHS in procedure.family.needs:
            texts += (doubt_on_lengths(study),)
        return procedure.replace(description=" ".join(filter(None, texts)))


def suppositions(study: Study, values: Mapping[str, float]) -> list[str]:
    """Word the settings that matter, and that a picture of the rule does not show."""
    texts = [tr("The assessment's error is assumed.")] * ("error_cv" in values)
    if cut := values.get("initial_cut"):
        text = tr("It first cuts the TAC by {} {}, to a level that the stock can bear.")
        texts.append(text.format(number(cut, ",.10g"), study.units.biomass))
    return texts


def ramp(**settings: float | tuple[float, str]) -> Callable[[Scale], Fields]:
    """Declare a ramp on an assessment. A pair is a multiple of a reference point."""
    values = {"upper": 0, "lower": 0, **ASSESSMENT, **settings}
    fields = {
        "rule": HARVEST_RAMP.name,
        "parameters": {
            name: each[0] if isinstance(each, tuple) else each for name, each in values.items()
        },
        "references": {name: each[1] for name, each in values.items() if isinstance(each, tuple)},
    }
    return lambda _: fields


def formula(text: str, sliders: Mapping[str, float], **others: float) -> Fields:
    """Declare a formula. Each slider runs from zero to twice its value."""
    values = {name: rounded(value) for name, value in sliders.items()}
    return {
        "rule": FORMULA,
        "formula": text,
        "sliders": {name: (0, 2 * value or 1) for name, value in values.items()},
        "parameters": values | others,
    }


def index_formula(scale: Scale, text: str, sliders: Mapping[str, float], **others: float) -> Fields:
    """As `formula`, with `{I}` in the text for the study's main index."""
    if not scale.index.isidentifier():
        raise InputError(tr("A formula needs an index whose name is one word."))
    return formula(text.format(I=scale.index), sliders, **others)


@in_english()
def with_preset(scale: Scale, preset: Preset, name: str) -> Study:
    """Return the scale's study with the procedure at its end, ticked, and any points it lacks.

    If the preset cannot work in this study, an `InputError` says why.
    """
    study, procedure = scale.study, preset.procedure(scale, name)
    changes: dict[str, object] = {}
    if added := missing_points(scale, preset.points):
        changes["reference_points"] = (*study.reference_points, *added)
    if procedure.indicator and not study.indicators:
        changes["indicators"] = (scale.indicator,)
    if Needs.STATUS in procedure.family.needs:
        changes["tracks_status"] = True
    study = study.replace(
        procedures=(*study.procedures, procedure),
        run=study.run.replace(procedures=(*study.run.procedures, name)),
        **changes,
    )
    for point in added:
        if not agreed_value(study, point.name) > 0:
            raise InputError(tr("This model gives no {} above zero.").format(point.name))
    return study
