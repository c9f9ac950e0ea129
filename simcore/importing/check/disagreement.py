"""What a check finds, and the stop if it is gross."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from simcore.errors import InputError
from simcore.importing.settings import ImportSettings
from simcore.importing.stock_data import StockData
from simcore.language import tr


@dataclass(frozen=True)
class Gap:
    """Two sources that disagree."""

    text: str
    gross: bool = False
    believed: str = ""
    """What the model follows, if the import goes on."""
    otherwise: tuple[str, Callable[[StockData], StockData]] | None = None
    """The other source, and the change to the data that believes it."""


class Disagreement(InputError):
    """The files disagree so much that the user must decide."""

    def __init__(self, findings: Sequence[Gap]) -> None:
        self.texts = [each.text for each in findings]
        super().__init__(" ".join([tr("The files disagree") + ".", *self.texts]))
        self.believed = tr(" and ").join(dict.fromkeys(each.believed for each in findings))
        self.others = dict(each.otherwise for each in findings if each.otherwise)


def cautions_or_stop(findings: Iterable[Gap | None], settings: ImportSettings) -> list[str]:
    found = [each for each in findings if each]
    gross = [each for each in found if each.gross]
    if gross and not settings.accept_disagreement:
        raise Disagreement(gross)
    accepted = tr("{} This was accepted, and the model follows {}.")
    return [
        accepted.format(each.text, each.believed) if each.gross else each.text for each in found
    ]
