"""The blocks of an input: a keyword in square brackets, and then lines of values."""

import math
import re
from collections import deque

from simcore.errors import InputError
from simcore.language import tr

_KEYWORD = re.compile(r"\s*\[\s*([A-Za-z_]{1,40})\s*\]")
_LARGEST = 1e18


class KeywordBlock:
    def __init__(self, name: str, line: int) -> None:
        self.name, self.line = name, line
        self.lines: deque[tuple[int, str]] = deque()
        self.spare: list[int] = []
        """The lines that held more than was needed, which AGEPRO passes over too."""

    def fault(self, cause: str) -> InputError:
        return InputError(tr("{}, line {}: {}").format(self.name, self.line, cause))

    def text(self) -> str:
        if not self.lines:
            raise self.fault(tr("more lines must follow"))
        self.line, text = self.lines.popleft()
        return text

    def _number(self, word: str, lowest: float, highest: float) -> float:
        try:
            value = float(word)
        except ValueError:
            value = math.nan
        if math.isnan(value):
            raise self.fault(tr("'{}' is not a number").format(word[:30]))
        if not lowest <= value <= highest:
            raise self.fault(tr("{} must be from {:g} to {:g}").format(word[:30], lowest, highest))
        return value

    def row(self, count: int, lowest: float = 0, highest: float = _LARGEST) -> list[float]:
        words = self.text().split(maxsplit=count)
        if len(words) < count:
            raise self.fault(tr("{} values are needed, and there are {}").format(count, len(words)))
        if len(words) > count:
            self.spare.append(self.line)
        return [self._number(word, lowest, highest) for word in words[:count]]

    def signed(self, count: int) -> list[float]:
        return self.row(count, -_LARGEST)

    def whole(self, value: float, what: str, lowest: int, highest: int) -> int:
        if value != int(value) or not lowest <= value <= highest:
            raise self.fault(
                tr("{} must be a whole number from {} to {}, not {:g}").format(
                    what, lowest, highest, value
                )
            )
        return int(value)


def split_blocks(text: str) -> list[KeywordBlock]:
    blocks: list[KeywordBlock] = []
    is_title = False
    for number, line in enumerate(text.replace("\x1a", "").splitlines(), 1):
        keyword = (_KEYWORD.fullmatch if is_title else _KEYWORD.match)(line.rstrip())
        if keyword:
            blocks.append(KeywordBlock(f"[{keyword[1].upper()}]", number))
        elif blocks and line.strip():
            blocks[-1].lines.append((number, line.strip()))
        is_title = bool(keyword) and blocks[-1].name == "[CASEID]"
    return blocks
