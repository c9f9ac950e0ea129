"""`mse refpoints`."""

import json
import sys
from typing import Annotated, Any

import typer

from simcore.cli.options import AsJson, StudyArgument
from simcore.diagnostics.stochastic_msy import MEANINGS, stochastic_msy
from simcore.errors import InputError
from simcore.formats.study_file import load_study
from simcore.projection.points import ModelPoints, agreed_at_bound, agreed_value
from simcore.study.base import span_text
from simcore.study.own_values import typed_by_model, typed_value
from simcore.study.reference_points import describe_basis
from simcore.study.study import Study

_DERIVED = ("B0", "MSY", "BMSY", "FMSY", "F40", "F35", "B40", "F01", "Fmax", "Bloss", "Fsq")


def _agreed(study: Study) -> list[dict[str, Any]]:
    return [
        {
            "name": each.name,
            "value": agreed_value(study, each.name),
            "quantity": study.root_of(each.name).quantity,
            "role": each.role,
            "definition": each.definition,
        }
        for each in study.reference_points
    ]


def _line(name: str, value: float | None, meaning: str) -> str:
    shown = "none" if value is None else f"{value:,.0f}" if value >= 1000 else f"{value:.4g}"
    return f"  {name:<16}{shown:>14}  {meaning}"


def _show_progress(done: float | None) -> None:
    if done is None:
        return
    if sys.stderr.isatty():
        print(f"{done:4.0%}", end="\r", file=sys.stderr)


def refpoints(
    study: StudyArgument,
    om: Annotated[
        str | None, typer.Option(metavar="NAME", help="An operating model. Default: the base.")
    ] = None,
    stochastic: Annotated[
        bool,
        typer.Option("--stochastic", help="Add FMSY, its range and Fp05 as ICES simulates them."),
    ] = False,
    as_json: AsJson = False,
) -> None:
    """Work out a model's reference points, and list those that the study has agreed."""
    opened = load_study(study)
    model = opened.base_model if om is None else opened.operating_model(om)
    own = ModelPoints.of_tables(opened, model)
    derived, lacking = {}, {}
    for name in _DERIVED:
        try:
            derived[name] = own.derive(name)
        except InputError as error:  # such as one that needs a history, where there is none
            lacking[name] = str(error)
    values: dict[str, float | None] = {
        name: float(derived[name].value[0]) if name in derived else None for name in _DERIVED
    }
    meanings = {name: describe_basis(name)[1] for name in _DERIVED} | MEANINGS
    at_bound = [name for name, each in derived.items() if each.at_bound[0]]
    at_bound += [f"the agreed {name}" for name in agreed_at_bound(opened)]
    notes = [f"{reason}." for reason in dict.fromkeys(lacking.values())]
    if at_bound:
        notes.append(
            "These would lie beyond the highest harvest allowed, and are given at that harvest: "
            f"{', '.join(at_bound)}."
        )
    if stochastic:
        found = stochastic_msy(opened, model, progress=_show_progress)
        values |= found.points
        notes += found.notes
    agreed = _agreed(opened)
    if as_json:
        about = {"om": model.name, "fbar_ages": opened.fbar_ages}
        print(json.dumps(about | values | {"agreed": agreed, "notes": notes}, indent=2))
        return
    spawners, catch = (opened.quantity(name) for name in ("SSB", "catch"))
    print(
        f"Derived from {model.name}. F is the mean over ages {span_text(opened.fbar_ages)}; "
        f"{spawners.label.lower()} is in {spawners.unit}, and catch in {catch.unit}."
    )
    for name, value in values.items():
        print(_line(name, value, meanings[name]))
    print("Agreed in the study:" if agreed else "The study has no agreed reference points.")
    for point, each in zip(opened.reference_points, agreed, strict=True):
        words = (point.role * (point.role != "other"), point.definition if point.basis else "typed")
        own_value = typed_by_model(opened, point.name) and (
            f"{typed_value(opened, model, point.name):,.6g} in {model.name}"
        )
        print(_line(point.name, each["value"], "; ".join(filter(None, (*words, own_value)))))
    for note in notes:
        print(note)
