"""What a Word file has besides its text: styles, properties and the footer."""

import re
import textwrap
from datetime import UTC, datetime
from typing import Any

from docx.document import Document
from docx.enum.section import WD_HEADER_FOOTER
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_LINE_SPACING, WD_TAB_ALIGNMENT
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.oxml.ns import qn
from docx.oxml.parser import OxmlElement
from docx.parts.hdrftr import FooterPart
from docx.shared import Length, Pt, RGBColor

from guiapp.report.blocks import (
    FONTS,
    HEADING_COLOUR,
    HEADING_SIZES,
    NOTE_COLOUR,
    RULE_COLOUR,
    SIGNALS,
    note_size,
)
from simcore.language import tr

TABLE, TABLE_TEXT, CELL_NOTE = "ReportTable", "TableText", "CellNote"
AFTER_TABLE, PICTURE = "AfterTable", "Picture"
_LONGEST_PROPERTY = 255
_LEADING = 1.15
_LEFT_OVER = ("/thumbnail", "/extended-properties", "/customXml", "/stylesWithEffects")


def element(tag: str, *children: Any, **attributes: object) -> Any:
    made = OxmlElement(f"w:{tag}", {qn(f"w:{key}"): str(each) for key, each in attributes.items()})
    made.extend(children)
    return made


def colour(digits: str) -> RGBColor:
    return RGBColor.from_string(digits.upper())


def _paragraph_style(
    document: Document, name: str, size: float, after: float, ink: str = "", ground: str = ""
) -> Any:
    """Define a style afresh, since the template's have fonts and borders of their own."""
    styles = document.styles
    if name in styles:
        style = styles[name]
        for old in (style.element.pPr, style.element.rPr):
            if old is not None:
                style.element.remove(old)
    else:
        style = styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
        style.base_style = styles["Normal"]
    if ground:
        style.element.get_or_add_pPr().append(element("shd", val="clear", fill=ground))
    style.font.name, style.font.size = FONTS[0], Pt(size)
    if ink:
        style.font.color.rgb = colour(ink)
    # Exact, or a tick from another font would make its line taller.
    style.paragraph_format.line_spacing = Pt(_LEADING * size)
    style.paragraph_format.space_after = Pt(after)
    return style


def _table_style(document: Document) -> None:
    rules = (element(side, val="single", sz=4, color=RULE_COLOUR) for side in ("bottom", "insideH"))
    sides = {"top": 25, "left": 40, "bottom": 25, "right": 40}  # twentieths of a point
    padding = (element(side, w=size, type="dxa") for side, size in sides.items())
    document.styles.add_style(TABLE, WD_STYLE_TYPE.TABLE).element.append(
        element("tblPr", element("tblBorders", *rules), element("tblCellMar", *padding))
    )


def set_styles(document: Document, size: float, language: str) -> None:
    for each in document.styles.element.iter(qn("w:lang")):
        each.set(qn("w:val"), language)
    _paragraph_style(document, "Normal", size, 4)
    _paragraph_style(document, "Finding", size, 4).font.bold = True
    _paragraph_style(document, "Note", note_size(size), 4, NOTE_COLOUR)
    _paragraph_style(document, "Footer", 8, 0, NOTE_COLOUR)
    _paragraph_style(document, "Caution", size, 4, *SIGNALS["caution"])
    _paragraph_style(document, TABLE_TEXT, size, 0)
    _paragraph_style(document, AFTER_TABLE, 3, 0)
    picture = _paragraph_style(document, PICTURE, size, 2).paragraph_format
    picture.line_spacing_rule = WD_LINE_SPACING.SINGLE
    for level, points in HEADING_SIZES.items():
        name = f"Heading {level - 1}" if level > 1 else "Title"
        style = _paragraph_style(document, name, points, 3, HEADING_COLOUR)
        style.font.bold = style.paragraph_format.keep_with_next = True
        if level > 1:
            style.paragraph_format.space_before = Pt(8)
            style.element.pPr.append(element("outlineLvl", val=level - 2))
    note = document.styles.add_style(CELL_NOTE, WD_STYLE_TYPE.CHARACTER).font
    note.size, note.color.rgb = Pt(note_size(size)), colour(NOTE_COLOUR)
    _table_style(document)


def set_properties(document: Document, title: str, author: str, language: str) -> None:
    """Leave nothing of the template's: its author, dates, thumbnail or counts."""
    for relations in (document.part.package.rels, document.part.rels):
        for key in [key for key, each in relations.items() if each.reltype.endswith(_LEFT_OVER)]:
            del relations[key]
    properties = document.core_properties
    del properties._element[:]
    properties.title, properties.language = title[:_LONGEST_PROPERTY], language
    properties.created = properties.modified = datetime.now(UTC)
    if author:
        properties.author = author[:_LONGEST_PROPERTY]
    settings = document.settings.element
    for each in settings.iter(qn("w:themeFontLang")):
        each.set(qn("w:val"), language)
    for each in settings.iter(qn("w:compatSetting")):
        if each.get(qn("w:name")) == "compatibilityMode":
            each.set(qn("w:val"), "15")  # or Word opens it as a file of 2010


def add_footer(document: Document, title: str, width: Length) -> None:
    """python-docx's own footer comes from a path that a frozen program does not have."""

    def run(text: str) -> Any:
        made = element("r")
        made.text = text
        return made

    fields = iter(("PAGE", "NUMPAGES"))
    numbers = (
        element("fldSimple", run("1"), instr=next(fields)) if part == "{}" else run(part)
        for part in re.split(r"(\{\})", tr("Page {} of {}"))
    )
    line = element("p", run(textwrap.shorten(title, 90, placeholder="…") + "\t"), *numbers)
    line.style = "Footer"
    document.styles["Footer"].paragraph_format.tab_stops.add_tab_stop(width, WD_TAB_ALIGNMENT.RIGHT)
    name, main = PackURI("/word/footer1.xml"), document.part
    footer = FooterPart(name, CONTENT_TYPE.WML_FOOTER, element("ftr", line), main.package)
    document.sections[0]._sectPr.add_footerReference(
        WD_HEADER_FOOTER.PRIMARY, main.relate_to(footer, RELATIONSHIP_TYPE.FOOTER)
    )
