import ast
import re
import runpy
import shutil
import string
import xml.etree.ElementTree as ElementTree
from functools import cache
from pathlib import Path

import pytest
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QComboBox,
    QLabel,
    QLineEdit,
    QWidget,
)

from guiapp.panels.figure_panel import FigurePanel
from guiapp.report.document import report
from guiapp.report.material import gather
from guiapp.state import edits
from guiapp.widgets.text import fixed, parse_number
from guiapp.window.session import Session
from simcore import InputError
from simcore.importing.read.template import template_workbook
from tests.simcore.test_importing import filled_in
from tests.support import simulated
from tests.support.user import User

ROOT = Path(__file__).parents[2]
CATALOGUE = ROOT / "resources" / "translations" / "fr.ts"
ENGLISH = re.compile(
    r"\b(the|of|and|with|each|year|years|under|catch|mean|median|from|every|is|not|run|this)\b",
    re.IGNORECASE,
)


@cache
def translations():
    messages = ElementTree.parse(CATALOGUE).iter("message")
    return {each.findtext("source"): each.findtext("translation") for each in messages}


def test_every_text_is_translated_and_compiled(tmp_path):
    copy = Path(shutil.copy(CATALOGUE, tmp_path))
    assert runpy.run_path(str(ROOT / "packaging" / "translate.py"))["update"](copy) == []
    assert copy.with_suffix(".qm").read_bytes() == CATALOGUE.with_suffix(".qm").read_bytes()


def fields(text):
    found = [
        (name, spec, kind)
        for _, name, spec, kind in string.Formatter().parse(text)
        if name is not None
    ]
    return sorted(
        (name or str(place), spec, kind or "") for place, (name, spec, kind) in enumerate(found)
    )


def test_a_translation_keeps_its_placeholders():
    assert [text for text, french in translations().items() if fields(text) != fields(french)] == []


def _shown_literals(node, parent=None):
    """Yield each string that is passed to `tr`, or that reads as a sentence."""
    is_text = isinstance(node, ast.JoinedStr) or (
        isinstance(node, ast.Constant) and isinstance(node.value, str)
    )
    if not is_text:
        for child in ast.iter_child_nodes(node):
            yield from _shown_literals(child, node)
        return
    text = (
        node.value
        if isinstance(node, ast.Constant)
        else "{}".join(
            getattr(part, "value", "") for part in node.values if isinstance(part, ast.Constant)
        )
    )
    called = getattr(getattr(parent, "func", None), "id", None)
    if called in ("tr", "QT_TR_NOOP"):
        yield text, True
    elif (
        not isinstance(parent, ast.Expr)
        and re.search(r"[a-z]+ [a-z]+ [a-z]+", text)
        and ENGLISH.search(text)
        and "|" not in text
    ):
        yield text, False
    for part in node.values if isinstance(node, ast.JoinedStr) else ():
        if isinstance(part, ast.FormattedValue):
            yield from _shown_literals(part.value, part)


def test_no_sentence_in_the_source_escapes_translation():
    command_line = ("cli", "validation.py", "command.py", "app.py", "team.py")
    files = [
        path
        for part in ("guiapp", "simcore")
        for path in (ROOT / part).rglob("*.py")
        if not set(path.parts) & set(command_line)
    ]
    found = [
        (path.name, *each)
        for path in files
        for each in _shown_literals(ast.parse(path.read_text("utf-8")))
    ]
    assert len(found) > 1000
    assert [
        (name, text) for name, text, marked in found if not marked or text not in translations()
    ] == []


def texts_in(widget):
    for each in (widget, *widget.findChildren(QWidget)):
        yield from (each.toolTip(), each.windowTitle())
        if isinstance(each, QLabel | QAbstractButton):
            yield each.text()
        elif isinstance(each, QLineEdit):
            yield each.placeholderText()
        elif isinstance(each, QComboBox):
            yield from map(each.itemText, range(each.count()))
        elif (
            isinstance(each, QAbstractItemView) and not each.inherits("QListView") and each.model()
        ):
            model = each.model()
            yield from (model.index(row, 0).data() for row in range(model.rowCount()))
    yield from (action.text() for action in widget.findChildren(QAction))
    for panel in widget.findChildren(FigurePanel):
        for plot in panel.figure.plots if panel.figure else ():
            yield from (plot.title, plot.x_label, plot.y_label)
        yield from (entry.text for entry in panel.legend.entries)


def english_in(texts):
    # The names that a study file or --set uses stay as they are.
    plain = {
        re.sub(
            r"\w*[_/]\w+|\w+-and-\w+|\bcatch\b(?<!Catch)|^years$|\(years\)|<[^>]*>", "", text or ""
        )
        for text in texts
    }
    return sorted(text for text in plain if ENGLISH.search(text))


@pytest.mark.parametrize("name", ["pollock", "greenland", "bluefin", "pacific"])
def test_the_window_and_the_report_have_no_english_left(in_french, user, name, request):
    study, window, texts = request.getfixturevalue(name), user.window, set()
    window.document.open(
        edits.with_run(study, replicates=4, procedures=study.run.procedures[:1]), None
    )
    for place in range(window.tabs.count()):
        user.show(window.tabs.widget(place))
    window.briefing_action.trigger()
    texts.update(texts_in(window))
    dialogs = (
        "&Tune…",
        "&New study…",
        "Package for &managers…",
        "Edit brie&fing…",
        "S&weep or search…",
        "O&bjectives and statistics…",
        "Edit this model…",
        "Cross factors into a grid…",
        "Stud&y settings…",
    )
    for text in dialogs:
        user.menu(translations()[text].replace("&", ""))
        texts.update(texts_in(user.dialog))
        user.dialog.reject()
        window.activateWindow()
    page = report(gather(study, {"RS": user.evaluation}), ".html").decode().partition("<main>")[2]
    lines = [
        line
        for line in re.split("<[^>]*>", page)
        if line not in study.sources and "mse run" not in line and "run.json" not in line
    ]
    assert english_in([*texts, *lines]) == []


def test_numbers_and_messages_are_french(in_french, pollock):
    assert re.fullmatch(r"12\s345,5", fixed(12345.5, 1))
    assert parse_number(fixed(12345.5, 1)) == 12345.5
    with pytest.raises(InputError, match="-0,5") as refusal:
        edits.with_value(pollock, "CMPR", "J0", -0.5)
    assert english_in([str(refusal.value)]) == []


def test_the_french_template_reads_back(in_french):
    data = filled_in(template_workbook(simulated.YEARS, simulated.AGES))
    assert len({entry.role for entry in data.tables} - {None}) == 9
    assert ([index.timing for index in data.indices], data.notes) == ([0.75, 0.5], ())


def test_switching_language_keeps_the_work(in_french, qtbot, pollock, preferences):
    preferences.language = "fr"
    session = Session(edits.with_run(pollock, replicates=10), None, preferences)
    try:
        edited = edits.with_value(session.window.document.study, "CMPR", "J0", 0.5)
        session.window.document.edit("", edited)
        User(qtbot, session.window).menu("English")
        qtbot.waitUntil(lambda: session.window.tabs.tabText(1) == "Tables")
        assert session.window.document.study == edited
        assert session.window.isWindowModified()
        assert (preferences.language, fixed(1234.5, 1)) == ("en", "1,234.5")
    finally:
        session.window.document.undo_stack.setClean()
        session.window.close()
        session.end()
