"""The parts of a report. They hold plain text, which is escaped only as it is written."""

import base64
import html
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

FONTS = ("Arial", "Liberation Sans", "Helvetica")
"""All of one width, so that a page holds as much in Word as in the PDF."""
HEADING_COLOUR, HEADER_GROUND, RULE_COLOUR, NOTE_COLOUR = "17324d", "e8eef4", "d8dde3", "505050"
HEADING_SIZES = {1: 20, 2: 13, 3: 11, 4: 10}
"""In points, by level."""
SIGNALS = {
    "good": ("1b6e3c", "e8f3ec"),
    "bad": ("b3261e", "fbeceb"),
    "caution": ("6b4600", "fbf3e0"),
}
"""The ink and the ground."""

_BREAKS = re.compile("\r\n|[\r\v\f\x85\u2028\u2029]")
_UNPRINTABLE = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """Put a space for each control character, which a Word file cannot hold."""
    return _UNPRINTABLE.sub(" ", _BREAKS.sub("\n", text))


def escaped(text: str) -> str:
    return html.escape(printable(text)).replace("\n", "<br>")


def note_size(size: float) -> float:
    return max(size - 1, 8)


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 2
    """1 is the title."""
    new_page: bool = False

    def html(self) -> str:
        return f"<h{self.level}>{escaped(self.text)}</h{self.level}>"


@dataclass(frozen=True)
class Paragraph:
    text: str
    style: str = ""
    """`note`, `caution` or `strong`."""

    def html(self) -> str:
        return f'<p class="{self.style}">{escaped(self.text)}</p>'


@dataclass(frozen=True)
class Cell:
    text: str
    style: str = ""
    """`good`, `bad`, `caution`, `code`, or `band` for a heading within a table."""
    note: str = ""
    """Smaller, on a line below."""
    bold: bool = False

    def html(self) -> str:
        text = f"<b>{escaped(self.text)}</b>" if self.bold else escaped(self.text)
        note = self.note and f'<span class="note">{escaped(self.note)}</span>'
        return "<br>".join(filter(None, [self.text and text, note]))


@dataclass(frozen=True)
class Grid:
    header: Sequence[str]
    rows: Sequence[Sequence[str | Cell]]
    """A row of one cell spans the table."""
    widths: Sequence[int]
    """Of the first columns, which hold text, in percent. The rest hold figures, and share alike."""

    @property
    def columns(self) -> list[tuple[float, bool]]:
        """Each one's width in percent, and whether it is centred."""
        texts = self.widths[: len(self.header)]
        figures = len(self.header) - len(texts)
        scale = 1 if figures else 100 / sum(texts)
        return [(scale * width, False) for width in texts] + [
            ((100 - sum(texts)) / figures, True) for _ in range(figures)
        ]

    def cells(self) -> Iterator[list[Cell]]:
        for row in self.rows:
            yield [cell if isinstance(cell, Cell) else Cell(cell) for cell in row]

    def html(self) -> str:
        sides = ["center" if centred else "left" for _, centred in self.columns]
        head = "".join(
            f'<th width="{width:.1f}%" align="{side}">{escaped(text)}</th>'
            for text, (width, _), side in zip(self.header, self.columns, sides, strict=True)
        )
        body = ""
        for row in self.cells():
            span = f' colspan="{len(sides)}"' * (len(row) == 1)
            cells = (
                f'<td class="{cell.style}" align="{side}"{span}>{cell.html()}</td>'
                for cell, side in zip(row, sides, strict=not span)
            )
            body += f"<tr>{''.join(cells)}</tr>"
        opening = '<table width="100%" cellspacing="0" cellpadding="2">'
        return f"{opening}<thead><tr>{head}</tr></thead>{body}</table>"


@dataclass(frozen=True)
class Illustration:
    png: bytes
    description: str
    """For those who cannot see it."""

    def html(self) -> str:
        data, text = base64.b64encode(self.png).decode(), html.escape(printable(self.description))
        return f'<img alt="{text}" src="data:image/png;base64,{data}">'


Block = Heading | Paragraph | Grid | Illustration


def style_sheet(size: float) -> str:
    """For text of this many points."""
    return "\n".join(
        [
            *(
                f"h{level}, .h{level} {{ font-size: {points}pt; font-weight: bold; "
                f"color: #{HEADING_COLOUR}; margin: 0; }}"
                for level, points in HEADING_SIZES.items()
            ),
            "p { margin: 0; } table { border-collapse: collapse; }",
            f"th, .band {{ background-color: #{HEADER_GROUND}; }}",
            f"td {{ border-bottom: 1px solid #{RULE_COLOUR}; }}",
            f".note {{ color: #{NOTE_COLOUR}; font-size: {note_size(size)}pt; }}",
            ".strong { font-weight: bold; } .code { font-family: monospace; }",
            *(
                f".{name} {{ color: #{ink}; background-color: #{ground}; }}"
                for name, (ink, ground) in SIGNALS.items()
            ),
        ]
    )
