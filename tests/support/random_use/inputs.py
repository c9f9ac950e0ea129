"""Checks that the controls show the study as it now is."""

from PySide6.QtCore import Qt

from guiapp.widgets.text import parse_number


def check_inputs(window):
    study, procedure = window.document.study, window.document.procedure
    assert window.isWindowModified() != window.document.undo_stack.isClean()
    assert parse_number(window.run_bar.replicates.text()) == study.run.replicates
    assert parse_number(window.run_bar.seed.text()) == study.run.seed
    for tree, listed, ticked in (
        (window.procedures.list, study.procedures, study.run.procedures),
        (window.operating_models.list, study.operating_models, study.run.selection.weights),
    ):
        rows = zip(listed, map(tree.topLevelItem, range(tree.topLevelItemCount())), strict=True)
        shown = {each.name for each, row in rows if row.checkState(0) == Qt.CheckState.Checked}
        assert shown == set(ticked), (shown, ticked)
    for name, value in procedure.parameters.items():
        assert parse_number(window.editor.fields[name].box.text()) == value, name
    panel = window.operating_models
    highlighted = study.operating_models[panel.list.currentIndex().row()]
    amounts = {name: each.box.value for name, each in panel.amounts.fields.items()}
    assert amounts == dict(highlighted.tests), (amounts, highlighted.tests)
    form = window.editor.form
    assert form.estimator.value == procedure.estimates_by
    for name, tie in form.ties.items():
        assert tie.choice.value == procedure.references.get(name), name
