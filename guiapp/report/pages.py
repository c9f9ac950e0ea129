"""Laying a report's blocks on pages.

Qt's own pagination would split a table's row, and strand a heading at the foot of a page.
"""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import takewhile

from PySide6.QtCore import QBuffer, QIODevice, QLocale, QMarginsF, QRectF, Qt
from PySide6.QtGui import (
    QAbstractTextDocumentLayout,
    QColor,
    QFont,
    QGuiApplication,
    QImage,
    QPageLayout,
    QPageSize,
    QPainter,
    QPalette,
    QPdfWriter,
    QTextDocument,
)

from guiapp.report.blocks import (
    FONTS,
    Block,
    Grid,
    Heading,
    Illustration,
    Paragraph,
    printable,
    style_sheet,
)
from simcore.language import tr

_DOTS_PER_INCH = 96
_FOOTER, _GAP, _ABOVE_HEADING = 22, 5, 6
MARGINS = QMarginsF(18, 14, 18, 10)
FOOTER_MILLIMETRES = _FOOTER * 25.4 / _DOTS_PER_INCH
_TYPE_SIZES = (10, 9.5, 9, 8.5)
_SPARE = 12
"""Dots left free on a page when the type is chosen, since Word sets it a little differently."""
_Piece = QTextDocument | QImage


def _paper() -> QPageSize:
    on_letter = QLocale().territory() in (QLocale.Country.Canada, QLocale.Country.UnitedStates)
    return QPageSize(QPageSize.PageSizeId.Letter if on_letter else QPageSize.PageSizeId.A4)


def paper_millimetres() -> tuple[float, float]:
    size = _paper().size(QPageSize.Unit.Millimeter)
    return size.width(), size.height()


def paper_font(size: float) -> QFont:
    font = QFont([*FONTS, QGuiApplication.font().family()])
    font.setPointSizeF(size)
    with suppress(TypeError):  # PySide6 6.8.0 cannot make a tag from a string
        font.setFeature(QFont.Tag("liga"), 0)  # or a search for "files" would not find it
    return font


def _writer(buffer: QBuffer) -> QPdfWriter:
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setPageSize(_paper())
    writer.setPageMargins(MARGINS, QPageLayout.Unit.Millimeter)
    writer.setResolution(_DOTS_PER_INCH)
    return writer


def _starts_a_page(block: Block) -> bool:
    return isinstance(block, Heading) and block.new_page


class _Paginator:
    def __init__(self, writer: QPdfWriter, size: float, spare: int = 0) -> None:
        self._writer, self._font, self._style = writer, paper_font(size), style_sheet(size)
        self.width, self.height = writer.width(), writer.height() - _FOOTER - spare

    def _piece(self, block: Block) -> _Piece:
        if isinstance(block, Illustration):
            return QImage.fromData(block.png)
        if isinstance(block, Heading):  # Qt would give <h2> a size of its own
            block = Paragraph(block.text, f"h{block.level}")
        document = QTextDocument()
        document.documentLayout().setPaintDevice(self._writer)
        document.setUseDesignMetrics(True)
        document.setDocumentMargin(0)
        document.setDefaultFont(self._font)
        document.setDefaultStyleSheet(self._style)
        document.setHtml(block.html())
        document.setTextWidth(self.width)
        return document

    def tall(self, piece: _Piece) -> float:
        return (
            self.width * piece.height() / piece.width()
            if isinstance(piece, QImage)
            else piece.size().height()
        )

    def _least(self, blocks: Sequence[Block], after_heading: bool = False) -> float:
        """Return the room needed to start: a heading or a note stays with what it introduces."""
        first = blocks[0]
        if blocks[1:] and _starts_a_page(blocks[1]):
            blocks = [first]
        if isinstance(first, Grid):
            # A short table is kept whole, and a long one starts with a few rows.
            rows = first.rows if len(first.rows) <= 6 else first.rows[:3]
            return self.tall(self._piece(replace(first, rows=rows)))
        own = self.tall(self._piece(first))
        is_heading = isinstance(first, Heading)
        if len(blocks) > 1 and (is_heading or (after_heading and isinstance(first, Paragraph))):
            return own + _GAP + _ABOVE_HEADING + self._least(blocks[1:], is_heading)
        if isinstance(first, Illustration) and blocks[1:] and isinstance(blocks[1], Paragraph):
            return own + (_GAP + self._least(blocks[1:2])) * (blocks[1].style == "note")
        return own

    def _split(self, block: Block, room: float) -> tuple[Block, Block | None]:
        """Return as much of a table or a paragraph as fits, and the rest."""
        if isinstance(block, Grid):
            count = len(block.rows)

            def cut(start: int, stop: int | None) -> Block:
                return replace(block, rows=block.rows[start:stop])

        elif isinstance(block, Paragraph):
            words = block.text.split(" ")
            count = len(words)

            def cut(start: int, stop: int | None) -> Block:
                return replace(block, text=" ".join(words[start:stop]))

        else:
            return block, None
        if self.tall(self._piece(block)) <= room:
            return block, None
        fitting = max(
            bisect_right(
                range(1, count), room, key=lambda stop: self.tall(self._piece(cut(0, stop)))
            ),
            1,
        )
        fitting -= fitting == count - 1 > 2  # one row alone on a page looks lost
        return cut(0, fitting), cut(fitting, None) if fitting < count else None

    def pages(self, blocks: Sequence[Block]) -> Iterator[list[tuple[float, _Piece]]]:
        page: list[tuple[float, _Piece]] = []
        top, waiting, after_heading = 0.0, list(blocks), False
        while waiting:
            top += _ABOVE_HEADING * (bool(page) and isinstance(waiting[0], Heading))
            is_full = not after_heading and top + self._least(waiting) > self.height
            if page and (is_full or _starts_a_page(waiting[0])):
                yield page
                page, top = [], 0.0
            after_heading = isinstance(waiting[0], Heading)
            block, rest = self._split(waiting.pop(0), self.height - top)
            page.append((top, piece := self._piece(block)))
            top += self.tall(piece) + _GAP
            if rest is not None:
                waiting.insert(0, rest)
                top = self.height
        yield page


def _draw(painter: QPainter, piece: _Piece, area: QRectF) -> None:
    if isinstance(piece, QImage):
        painter.drawImage(area, piece)
        return
    context = QAbstractTextDocumentLayout.PaintContext()
    context.palette.setColor(QPalette.ColorRole.Text, QColor("black"))
    painter.save()
    painter.translate(area.topLeft())
    piece.documentLayout().draw(painter, context)
    painter.restore()


def type_size(blocks: Sequence[Block]) -> float:
    """Return the largest type that keeps what comes before the appendices to two pages."""
    front, buffer = list(takewhile(lambda each: not _starts_a_page(each), blocks)), QBuffer()
    writer = _writer(buffer)
    fitting = (
        size
        for size in _TYPE_SIZES
        if len(list(_Paginator(writer, size, _SPARE).pages(front))) <= 2
    )
    return next(fitting, _TYPE_SIZES[1])


def pdf(title: str, blocks: Sequence[Block], author: str = "") -> bytes:
    buffer = QBuffer()
    writer = _writer(buffer)
    writer.setTitle(printable(title))
    writer.setCreator("MSE Workbench")
    if hasattr(writer, "setAuthor"):  # since Qt 6.9
        writer.setAuthor(printable(author))
    paginator = _Paginator(writer, type_size(blocks))
    pages, width = list(paginator.pages(blocks)), paginator.width
    with QPainter(writer) as painter:
        painter.setRenderHint(QPainter.RenderHint.LosslessImageRendering)
        for number, page in enumerate(pages, start=1):
            if number > 1:
                writer.newPage()
            for top, piece in page:
                _draw(painter, piece, QRectF(0, top, width, paginator.tall(piece)))
            painter.setFont(paper_font(8))
            painter.setPen(QColor("#555555"))
            foot, side = QRectF(0, paginator.height, width, _FOOTER), Qt.AlignmentFlag
            short_title = painter.fontMetrics().elidedText(
                printable(title), Qt.TextElideMode.ElideRight, int(0.75 * width)
            )
            painter.drawText(foot, side.AlignBottom | side.AlignLeft, short_title)
            painter.drawText(
                foot,
                side.AlignBottom | side.AlignRight,
                tr("Page {} of {}").format(number, len(pages)),
            )
    return bytes(buffer.data().data())
