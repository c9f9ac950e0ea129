"""The part of a report that says what went into the results, and how to repeat them."""

import shlex
from collections.abc import Iterator, Mapping

import numpy as np

from guiapp.plots.thresholds import spread_note
from guiapp.report.blocks import Block, Heading, Paragraph, ReportCell, ReportTable
from guiapp.study_widgets.values import provenance_words
from guiapp.widgets.text import exact, rounded
from simcore import __version__
from simcore.editing.briefings import plain_name
from simcore.formats.described import point_level, point_rows, setting_value, unit_text
from simcore.language import tr
from simcore.procedures.parameters import Parameter
from simcore.statistics.evaluation import Evaluation
from simcore.study.base import span_text
from simcore.study.idle_parameters import idle_parameters
from simcore.study.management import ESTIMATOR, Procedure
from simcore.study.operating_model import OperatingModel
from simcore.study.provenance import Provenance
from simcore.study.study import Study


def reference_points(evaluations: Mapping[str, Evaluation]) -> Iterator[Block]:
    study = next(iter(evaluations.values())).study
    if not study.reference_points:
        return
    header, *rows = point_rows(study)
    yield Heading(tr("Reference points"), 3)
    yield ReportTable(header, rows, [14, 12, 22, 22, 30])
    text = tr("F is the mean over ages {}. Derived values are those of {}, the base model.")
    yield Paragraph(text.format(span_text(study.fbar_ages), study.base_model.name), "note")
    for evaluation in evaluations.values():
        lines = next(iter(evaluation.outcomes.values())).point_lines
        absolute = (line for (_, scale), each in lines.items() if scale is None for line in each)
        if notes := " ".join(filter(None, map(spread_note, absolute))):
            yield Paragraph(f"{evaluation.pool_name}: {notes}", "note")


def _label(study: Study, parameter: Parameter) -> str:
    parts = [tr(parameter.label), parameter.symbol, unit_text(study, parameter)]
    return ", ".join(filter(None, parts))


def _value(study: Study, procedure: Procedure, name: str) -> str:
    value, why = setting_value(procedure, name), idle_parameters(study, procedure).get(name)
    if name in procedure.parameters and why and why.at_any_value:
        return tr("no effect")
    if name in procedure.parameters and (point := procedure.references.get(name)):
        return f"{value} ({point_level(study, point, times=procedure.parameters[name])})"
    return value if isinstance(value, str) else exact(value)


def _tuned_on(procedure: Procedure) -> str:
    if not (record := procedure.tuned):
        return ""
    pool = [*record.selection.pooled, *filter(None, [record.selection.stress])]
    text = tr("{} was tuned to {} on {}, with {} replicates each and seed {}.")
    return text.format(
        record.parameter, exact(record.value), ", ".join(pool), record.replicates, record.seed
    )


def procedures(evaluation: Evaluation) -> Iterator[Block]:
    study = evaluation.study
    for procedure in map(study.procedure, evaluation.outcomes):
        copied = procedure.copied_from and tr("A copy of {}.").format(procedure.copied_from)
        yield Heading(plain_name(study, procedure.name), 3)
        named = tr("{}: {}").format(procedure.name, tr(procedure.family.label))
        about = " ".join(filter(None, [f"{named}.", procedure.about, copied, _tuned_on(procedure)]))
        yield Paragraph("\n".join(filter(None, [about, f"{tr(procedure.family.equation)}."])))
        versions = [procedure, *[procedure.reset()] * procedure.edited]
        # A tied value names its own point, so the label has the unit of a typed one.
        declared = {
            each.name: each
            for version in versions
            for each in study.parameters_of(version.replace(references={}))
            if each.name in version.parameters
        }
        rows = [
            [_label(study, each), each.name, *(_value(study, one, each.name) for one in versions)]
            for each in declared.values()
        ]
        if any(each.estimates_by for each in versions):
            chosen = [str(setting_value(each, ESTIMATOR)) for each in versions]
            rows.insert(0, [tr("Estimator"), ESTIMATOR, *chosen])
        if rows:
            header = [tr("Parameter"), tr("Name"), tr("Value"), tr("Before editing")]
            yield ReportTable(header[: 2 + len(versions)], rows, [28, 22])


def _range_text(values: np.ndarray) -> str:
    return " – ".join(dict.fromkeys(rounded(each, 2) for each in (values.min(), values.max())))


def _model_row(study: Study, model: OperatingModel, shares: str) -> list[str]:
    ages = span_text((model.ages[0], model.ages[-1])) + "+" * model.plus_group
    mortality = _range_text(model.natural_mortality.in_years(study.projected_years))
    about = tr(model.description) or tr(model.label)
    return [
        model.name,
        about,
        shares,
        ages,
        mortality,
        rounded(model.recruitment.typical_noise[0], 2),
    ]


def _provenance(entries: list[Provenance]) -> ReportTable:
    words = provenance_words()
    rows = [[tr(each.input), words[each.status][0], tr(each.detail)] for each in entries]
    return ReportTable([tr("Input"), tr("Status"), tr("Detail")], rows, [28, 12, 60])


def operating_models(study: Study, evaluations: Mapping[str, Evaluation]) -> Iterator[Block]:
    pools = [each.study.run.selection for each in evaluations.values()]
    models = [
        model
        for model in study.operating_models
        if any(model.name in pool.pooled for pool in pools)
    ]
    rows = [
        _model_row(
            study,
            model,
            "; ".join(tr("{:.0%}").format(pool.pooled.get(model.name, 0)) for pool in pools),
        )
        for model in models
    ]
    yield Paragraph(tr(study.description))
    yield ReportTable(
        [tr("Model"), tr("Assumes"), tr("Weight"), tr("Ages"), tr("Future M"), "σR"], rows, [16, 44]
    )
    for stress in study.stresses:
        if any(pool.stress == stress.name for pool in pools):
            yield Paragraph(
                tr("Stress {}: {}").format(stress.name, tr(stress.description or stress.label))
            )
    shared = [
        entry
        for entry in models[0].provenance
        if all(entry in model.provenance for model in models)
    ]
    if shared:
        yield Heading(
            tr("Inputs of {}").format(models[0].name)
            if len(models) == 1
            else tr("Inputs that they share"),
            3,
        )
        yield _provenance(shared)
    for model in models:
        if own := [entry for entry in model.provenance if entry not in shared]:
            yield Heading(tr("Inputs of {}").format(model.name), 3)
            yield _provenance(own)
    if study.edits:
        yield Heading(tr("Edits to the study's settings"), 3)
        yield _provenance(list(study.edits))
    if study.sources:
        yield Heading(tr("Sources"), 3)
        yield from (Paragraph(tr(line)) for line in study.sources)


def reproduction(study: Study, evaluations: Mapping[str, Evaluation]) -> Iterator[Block]:
    first = next(iter(evaluations.values()))
    options = [
        *(("--om", name) for name in evaluations),
        *(("--cmp", name) for name in first.outcomes),
        ("--replicates", str(first.replicates)),
        ("--seed", str(first.study.run.seed)),
    ]
    rows = [
        [tr("MSE Workbench version"), f"{__version__} (NumPy {np.__version__})"],
        [tr("Seed"), str(first.study.run.seed)],
        [tr("Replicates for each operating model"), str(first.replicates)],
        [tr("Study hash"), study.fingerprint()],
    ]
    command = ["mse", "run", "STUDY", *(part for pair in options for part in pair), "--out", "DIR"]
    how = tr(
        "Run this on the study as it was when the report was made. Its run.json gives the same "
        "hash."
    )
    yield ReportTable(
        [tr("Setting"), tr("Value")],
        [*rows, [how, ReportCell(shlex.join(command), "code")]],
        [32, 68],
    )
