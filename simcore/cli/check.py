"""`mse check`."""

import json
from dataclasses import asdict

from simcore.cli.options import AsJson, StudyArgument
from simcore.diagnostics.checking import Check, check_model
from simcore.diagnostics.findings import with_no_findings
from simcore.formats.study_file import load_study
from simcore.study.study import Study


def _checks(study: Study) -> list[Check]:
    return [check_model(study, model) for model in study.operating_models if model.has_history]


def print_findings(study: Study) -> None:
    if not any(model.has_history for model in study.operating_models):
        print("There is no history to check the first projection against.")
        return
    checks = _checks(study)
    for each in checks:
        for finding, remedy in each.remedies.items():
            print(f"{each.look.model.name}: {finding.title}. {finding.text}")
            print(f"  Remedy: {remedy.label}. {remedy.text}")
    if any(each.remedies for each in checks):
        print("To see these and apply a remedy, choose First projection on the window's Stock tab.")
    else:
        print(with_no_findings(checks[0].look))


def check(study: StudyArgument, as_json: AsJson = False) -> None:
    """Look at each model's first projection for jumps, runaway growth and a doubtful MSY."""
    opened = load_study(study)
    if not as_json:
        print_findings(opened)
        return
    records = [
        {"om": each.look.model.name, **asdict(finding), "remedy": f"{remedy.label}. {remedy.text}"}
        for each in _checks(opened)
        for finding, remedy in each.remedies.items()
    ]
    print(json.dumps(records, indent=2))
