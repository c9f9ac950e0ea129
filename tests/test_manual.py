"""The manual's links, pictures and words are checked against what exists."""

import re
from pathlib import Path
from xml.etree import ElementTree

import pytest
from PySide6.QtCore import QUrl
from PySide6.QtWidgets import QWidget

from guiapp.dialogs import manual

ROOT = Path(__file__).parents[1]
DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(DOCS.glob("*.md"))]


def prose(page):
    return re.sub(r"```.*?```", "", page.read_text("utf-8"), flags=re.DOTALL)


def links(text):
    return re.findall(r"\]\(([^)\s]+)\)", text)


def listed(text):
    return re.findall(r"^(?:\d+\.|-|\|) \[.+?\]\((?:docs/)?(\S+?)\)", text, re.MULTILINE)


CONTENTS = prose(DOCS / "README.md")
TASKS = listed(CONTENTS.partition("## Reference")[0])


def anchors(page):
    headings = re.findall(r"^#+ (.+)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings}


def test_every_link_leads_somewhere():
    broken = []
    for page in PAGES:
        for link in links(prose(page)):
            name, _, anchor = link.partition("#")
            target = page.parent / name if name else page
            if not target.is_file() or (anchor and anchor not in anchors(target)):
                broken.append(f"{page.name}: {link}")
    assert broken == []


def test_the_pictures_are_those_that_the_script_makes_and_the_pages_show():
    script = (ROOT / "packaging" / "illustrate.py").read_text("utf-8")
    made = set(re.findall(r'yield "(\S+\.png)"', script))
    shown = {Path(each).name for page in PAGES for each in links(prose(page)) if ".png" in each}
    assert made == shown == {each.name for each in DOCS.glob("*.png")}
    assert sum((DOCS / name).stat().st_size for name in made) < 1_500_000


def test_the_contents_and_the_readme_list_every_page_in_one_order():
    assert listed(CONTENTS) == listed(prose(PAGES[0]).partition("## Manual")[2])
    assert {"README.md", *links(CONTENTS)} == {each.name for each in DOCS.glob("*.md")}


def test_bold_words_in_the_tasks_are_the_programs_own():
    catalogue = ElementTree.parse(ROOT / "resources" / "translations" / "fr.ts")
    texts = {each.text.replace("&", "") for each in catalogue.iter("source")}
    # A button such as "Adopt {}" goes by its opening words. One menu is never translated.
    known = {*texts, *(each.removesuffix(" {}") for each in texts), "Language / Langue"}
    named = {
        (name, words)
        for name in TASKS
        for bold in re.findall(r"\*\*(.+?)(?<!\\)\*\*", " ".join(prose(DOCS / name).split()))
        for words in bold.replace("\\", "").split(" > ")
    }
    assert ("tutorial.md", "New study…") in named
    assert sorted(each for each in named if each[1] not in known) == []


@pytest.fixture
def dialog(qtbot, monkeypatch):
    monkeypatch.setattr(manual.resources, "files", lambda _: DOCS)
    qtbot.addWidget(parent := QWidget())
    opened = manual.ManualDialog(parent)
    opened.show()
    yield opened
    opened.close()


def test_the_dialog_follows_the_contents(dialog):
    assert [page.name for page in dialog.pages] == ["README.md", *listed(CONTENTS)]
    dialog.contents.setCurrentRow(2)
    assert [dialog.contents.item(row).text() for row in (1, 2)] == ["Tasks", "Tutorial"]
    assert dialog.text.toPlainText().startswith("Tutorial")


@pytest.mark.parametrize("page", ["window.md", "own-stock.md"])
def test_pictures_are_drawn_as_wide_as_the_page_and_no_wider(dialog, qtbot, page):
    dialog.text.anchorClicked.emit(QUrl(page))
    document = dialog.text.document()
    for width in (780, 640):
        dialog.resize(width, 600)
        qtbot.wait(1)
        picture = document.find("\N{OBJECT REPLACEMENT CHARACTER}").block().layout()
        room = dialog.text.viewport().width()
        assert document.size().width() <= room
        assert picture.lineAt(0).naturalTextWidth() > 0.9 * room
