"""A model's findings, each with a remedy that has been tried."""

from collections.abc import Mapping
from dataclasses import dataclass

from simcore.diagnostics.findings import Finding, findings_in
from simcore.diagnostics.first_projection import FirstProjection, first_projection
from simcore.diagnostics.remedies import CANDIDATES, Remedy
from simcore.diagnostics.stock_views import vpa_view
from simcore.errors import InputError
from simcore.language import in_english, tr
from simcore.progress import Progress, unwatched
from simcore.study.operating_model import OperatingModel
from simcore.study.study import Study


@dataclass(frozen=True)
class Check:
    look: FirstProjection
    remedies: Mapping[Finding, Remedy]
    """Every finding, in the order in which to deal with them."""


def _remedy(look: FirstProjection, finding: Finding, progress: Progress) -> Remedy:
    """Take the first candidate that removes the finding and brings no other.

    Failing that, take the first that removes it, and say what it brings.
    """
    before, second_best = {(each.kind, each.quantity) for each in findings_in(look)}, None
    for candidate in CANDIDATES[finding.kind]:
        try:
            remedy = candidate(look, finding)
            if remedy is None or remedy.model is None:
                continue
            left = findings_in(first_projection(look.study, remedy.model, look.vpa, progress))
        except InputError:  # this model cannot take that change
            continue
        if any((each.kind, each.quantity) == (finding.kind, finding.quantity) for each in left):
            continue
        new = [each.title for each in left if (each.kind, each.quantity) not in before]
        if not new:
            return remedy
        text = tr("{} It brings a new finding: {}.").format(remedy.text, ", ".join(new))
        second_best = second_best or Remedy(remedy.label, text, remedy.model)
    text = tr(
        "No simple change removes this. It can go into the study's notice, which every result "
        "carries."
    )
    return second_best or Remedy(tr("Warn with every result"), text, None)


@in_english()
def check_model(study: Study, model: OperatingModel, progress: Progress = unwatched) -> Check:
    try:
        vpa = vpa_view(model, progress)
    except InputError:  # edits have left a VPA that cannot be fitted, as its own views will say
        vpa = None
    look = first_projection(study, model, vpa, progress)
    return Check(look, {each: _remedy(look, each, progress) for each in findings_in(look)})
