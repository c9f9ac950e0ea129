"""Carrying a user's own settings from a model onto the one that the new files give."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from simcore.editing.refitting import needs_refit, refit_history, with_recruitment_fit
from simcore.errors import InputError
from simcore.language import tr
from simcore.progress import Progress
from simcore.study.base import Spec
from simcore.study.curves import CURVE_FORMS, curve_word
from simcore.study.operating_model import OperatingModel
from simcore.study.origins import STEP, marks_of, parts_of
from simcore.study.provenance import Provenance
from simcore.study.study import Study

_HISTORY = ("numbers", "harvest", "draws", "observations")
_OF_THE_OLD_START = ("last_departure", "first_year_from_curve", "random_first_year", "known_until")
_CURVE, _FITTED_YEARS = "recruitment > curve", "recruitment > fitted_years"
_FITTED = (_CURVE, _FITTED_YEARS, "recruitment > last_departure")
_NOISE = ("recruitment > sigma", "recruitment > autocorrelation")


def _is_under(place: str, *parents: str) -> bool:
    return any(place == each or place.startswith(each + STEP) for each in parents)


def edited_places(model: OperatingModel, marks: Mapping[str, str]) -> set[str]:
    """Name the settings of `model` that differ from those which `marks` were made of."""
    own = marks_of(model)
    return {place for place in {*own, *marks} if own.get(place) != marks.get(place)}


def recorded_places(model: OperatingModel) -> set[str]:
    """Without marks, go by the recorded edits, and keep what no file ever gives."""
    places = {each.input for each in model.provenance if each.status == "edited"}
    for number, fleet in enumerate(model.fleets, 1):
        old, new = f"fleets{STEP}{number}{STEP}", f"fleets{STEP}{fleet.name}{STEP}"
        places = {each.replace(old, new) for each in places}
    never_given = ("implementation", "age_samples", "recruitment > poor")
    return places | {each for each in marks_of(model) if _is_under(each, *never_given)}


@dataclass
class _Merge:
    edited: set[str]
    kept: list[str] = field(default_factory=list)
    lost: list[str] = field(default_factory=list)

    def of(self, own: object, new: object, place: tuple[str, ...]) -> object:
        name = STEP.join(place)
        if own == new or not any(_is_under(each, name) for each in self.edited):
            return new
        ours, theirs = parts_of(own), parts_of(new)
        both_tables = hasattr(own, "digest") and hasattr(new, "digest")
        if both_tables or place[0] in _HISTORY or place[-1] in _OF_THE_OLD_START:
            self.lost.append(name)
            return new
        if ours is not None and theirs is not None and type(own) is type(new):
            inner = _Merge(self.edited)
            parts = {
                key: inner.of(ours.get(key), theirs.get(key), (*place, key))
                for key in {**theirs, **ours}
            }
            try:
                merged = _rebuilt(new, parts)
            except InputError:
                pass  # its parts go together, as a schedule's table or its values at age do
            else:
                self.kept += inner.kept
                self.lost += inner.lost
                return merged
        self.kept.append(name)
        return own


def _rebuilt(like: object, parts: dict[str, object]) -> object:
    if isinstance(like, Spec):
        return like.replace(**parts)
    present = {key: part for key, part in parts.items() if part is not None}
    return tuple(present.values()) if isinstance(like, tuple) else present


def _with_settings(own: OperatingModel, new: OperatingModel, merge: _Merge) -> OperatingModel:
    steps = {name: _Merge(merge.edited) for name in OperatingModel.model_fields}
    values = {
        name: step.of(getattr(own, name), getattr(new, name), (name,))
        for name, step in steps.items()
    }
    try:
        new = new.replace(**values)
    except InputError:
        for name, value in values.items():
            try:
                new = new.replace(**{name: value})
            except InputError as error:
                steps[name] = _Merge(set(), lost=[f"{name} ({error})"])
    for step in steps.values():
        merge.kept += step.kept
        merge.lost += step.lost
    return new


def with_own_edits(
    study: Study,
    own: OperatingModel,
    new: OperatingModel,
    edited: set[str],
    notes: list[str],
    progress: Progress,
) -> OperatingModel:
    """Return `new` with the `edited` settings of `own`. `study` has the new years and data.

    What was fitted again after an edit is fitted again now, and not copied.
    """
    recruitment, refitted = own.recruitment, "numbers" in edited
    form = next((each for each in CURVE_FORMS if each == recruitment.curve.form), None)
    chosen = bool(edited & {_CURVE, _FITTED_YEARS}) and bool(form and recruitment.fitted_years)
    derived: list[str] = []
    if chosen or (refitted and recruitment.fitted_years):
        typed = {each.input for each in own.provenance if each.status == "edited"}
        derived += [*_FITTED, *(each for each in _NOISE if each not in typed)]
    if refitted:
        derived += [f"{_CURVE}{STEP}unfished_{each}" for each in ("recruits", "biomass")]
    merge = _Merge({each for each in edited if not _is_under(each, *derived)})
    model = _with_settings(own, new, merge)
    if refitted and needs_refit(new, model):
        model = refit_history(study, new, model, progress)
        merge.lost = [
            each
            for each in merge.lost
            if not _is_under(each, *_HISTORY) and not each.endswith(f"selectivity{STEP}table")
        ]
        notes.append(tr("{}: the new history was refitted to your settings.").format(own.name))
    if chosen and form:
        years = [*recruitment.fitted_years]
        # A choice of years that stopped short of the end stays as it is.
        if years[-1] >= own.past_years[-1] - len(own.ages) // 2:
            years += [
                each for each in new.recruitment.fitted_years or new.past_years if each > years[-1]
            ]
        fitted = with_recruitment_fit(model, form, years)
        noise = {
            key: getattr(model.recruitment, key)
            for key in ("sigma", "autocorrelation")
            if f"recruitment{STEP}{key}" in merge.kept
        }
        model = fitted.replace(recruitment=fitted.recruitment.replace(**noise))
        notes.append(tr("{}: your {} curve was fitted again.").format(own.name, curve_word(form)))
    if merge.kept:
        text = tr("{}: these settings of yours are kept, with any years that they name: {}.")
        notes.append(text.format(own.name, "; ".join(merge.kept)))
    if merge.lost:
        text = tr("{}: these edits were of the old data, and the new files replace them: {}.")
        notes.append(text.format(own.name, "; ".join(merge.lost)))
    carried = [
        Provenance(input=place, status="edited", detail=tr("kept through an update"))
        for place in merge.kept
    ]
    return model.replace(
        name=own.name,
        label=own.label,
        futures=own.futures,
        provenance=(*model.provenance, *carried),
    )
