"""A report's blocks as a Word file."""

from collections.abc import Sequence
from io import BytesIO

from docx import Document as new_document
from docx.document import Document
from docx.enum.table import WD_TABLE_ALIGNMENT
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.shared import Length, Mm
from docx.table import _Cell

from guiapp.report import pages, word_styles
from guiapp.report.blocks import (
    HEADER_GROUND,
    SIGNALS,
    Block,
    Cell,
    Grid,
    Heading,
    Illustration,
    Paragraph,
    printable,
)
from guiapp.report.word_styles import element

_PARAGRAPH_STYLES = {"": "Normal", "note": "Note", "caution": "Caution", "strong": "Finding"}
_SHORT_TABLE = 6


def _fill(target: _Cell, cell: Cell, centred: bool, stays_with_next: bool) -> None:
    ink, ground = SIGNALS.get(cell.style, (None, HEADER_GROUND * (cell.style == "band")))
    if ground:
        target._tc.get_or_add_tcPr().append(element("shd", val="clear", fill=ground))
    paragraph = target.paragraphs[0]
    # python-docx would search all the styles for each cell.
    paragraph._p.style = word_styles.TABLE_TEXT
    paragraph.paragraph_format.keep_with_next = stays_with_next or None
    if centred:
        paragraph.alignment = WD_ALIGN_PARAGRAPH.CENTER
    run = paragraph.add_run(printable(cell.text))
    run.bold = cell.bold or None
    if ink:
        run.font.color.rgb = word_styles.colour(ink)
    if cell.style == "code":
        run.font.name = "Courier New"
    if cell.note:
        note = paragraph.add_run("\n" * bool(cell.text) + printable(cell.note))
        note._r.style = word_styles.CELL_NOTE


def _add_table(document: Document, grid: Grid, width: Length) -> None:
    table = document.add_table(0, len(grid.header), word_styles.TABLE)
    table.autofit, table.alignment = False, WD_TABLE_ALIGNMENT.CENTER
    for column, (percent, _) in zip(table.columns, grid.columns, strict=True):
        column.width = Length(int(width * percent / 100))
    header = [Cell(text, "band", bold=True) for text in grid.header]
    for place, cells in enumerate([header, *grid.cells()]):
        row = table.add_row()
        properties = row._tr.get_or_add_trPr()
        properties.append(element("cantSplit"))
        if cells is header:
            properties.append(element("tblHeader"))
        targets = row.cells
        if len(cells) < len(targets):
            targets[0].merge(targets[-1])
        stays = cells[0].style == "band" or place < len(grid.rows) <= _SHORT_TABLE
        for target, cell, (_, centred) in zip(targets, cells, grid.columns, strict=False):
            _fill(target, cell, centred, stays)
    document.add_paragraph(style=word_styles.AFTER_TABLE)  # or Word would join two tables


def _add_picture(document: Document, picture: Illustration, width: Length, has_note: bool) -> None:
    paragraph = document.add_paragraph(style=word_styles.PICTURE)
    paragraph.paragraph_format.keep_with_next = has_note or None
    inline = paragraph.add_run().add_picture(BytesIO(picture.png), width)._inline
    inline.docPr.set("descr", printable(picture.description))
    for side in ("distL", "distR"):  # or LibreOffice pushes it into the margin
        inline.set(side, "0")


def docx(title: str, blocks: Sequence[Block], author: str, language: str) -> bytes:
    document, paper = new_document(), pages.paper_millimetres()
    section, margins = document.sections[0], pages.MARGINS
    section.page_width, section.page_height = map(Mm, paper)
    section.left_margin, section.right_margin = Mm(margins.left()), Mm(margins.right())
    section.top_margin, section.footer_distance = Mm(margins.top()), Mm(margins.bottom())
    section.bottom_margin = Mm(margins.bottom() + pages.FOOTER_MILLIMETRES)
    width = Mm(paper[0] - margins.left() - margins.right())
    word_styles.set_styles(document, pages.type_size(blocks), language)
    word_styles.set_properties(document, printable(title), printable(author), language)
    word_styles.add_footer(document, printable(title), width)
    for before, block, after in zip([None, *blocks], blocks, [*blocks[1:], None], strict=False):
        if isinstance(block, Heading):
            heading = document.add_heading(printable(block.text), block.level - 1)
            heading.paragraph_format.page_break_before = block.new_page or None
        elif isinstance(block, Grid):
            _add_table(document, block, width)
        elif isinstance(block, Illustration):
            has_note = isinstance(after, Paragraph) and after.style == "note"
            _add_picture(document, block, width, has_note)
        else:
            added = document.add_paragraph(printable(block.text), _PARAGRAPH_STYLES[block.style])
            # A heading's opening words stay with what they introduce.
            added.paragraph_format.keep_with_next = isinstance(before, Heading) or None
    written = BytesIO()
    document.save(written)
    return written.getvalue()
