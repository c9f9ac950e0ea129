"""Applying the remedy for a finding, and recording it."""

from simcore.diagnostics.findings import Finding
from simcore.diagnostics.remedies import Remedy
from simcore.editing.variations import with_model, with_old_words_marked
from simcore.language import in_english, tr
from simcore.study.operating_model import OperatingModel
from simcore.study.provenance import Provenance
from simcore.study.study import Study


def _warning(model: OperatingModel, finding: Finding) -> str:
    return tr("{}: {}").format(model.name, finding.text)


@in_english()
def is_noted(study: Study, model: OperatingModel, finding: Finding) -> bool:
    return _warning(model, finding) in study.notice


@in_english()
def with_remedy(study: Study, model: OperatingModel, finding: Finding, remedy: Remedy) -> Study:
    if remedy.model is None:
        notice = f"{study.notice} {_warning(model, finding)}".strip()
        entry = Provenance(input="notice", status="edited", detail=_warning(model, finding))
        return study.replace(notice=notice, edits=(*study.edits, entry))
    entry = Provenance(
        input=tr("Remedy: {}").format(finding.title),
        status="edited",
        detail=f"{finding.text} {remedy.text}",
    )
    changed = with_old_words_marked(model, remedy.model)
    return with_model(study, model.name, changed.replace(provenance=(*model.provenance, entry)))
