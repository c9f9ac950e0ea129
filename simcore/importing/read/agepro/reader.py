"""Reading an input's blocks, and accounting for those that are not used."""

from collections.abc import Callable
from typing import Literal

import numpy as np

from simcore.arrays import Floats
from simcore.errors import InputError
from simcore.importing.agepro_input import AgeBlock, AgeproInput, PStar, Rebuild
from simcore.importing.read.agepro.blocks import KeywordBlock, split_blocks
from simcore.importing.read.agepro.recruitment import read_recruitment
from simcore.importing.stock_data import StockData, listed, not_used
from simcore.language import QT_TR_NOOP, tr
from simcore.study.consistency import MAX_PROJECTED_YEARS
from simcore.study.curves import MAX_PARTS
from simcore.study.fleets import MAX_FLEETS
from simcore.study.harvests import Harvest
from simcore.study.model_checks import MAX_AGES
from simcore.study.table import MAX_DRAWS

_WEIGHTS = ("STOCK_WEIGHT", "SSB_WEIGHT", "MEAN_WEIGHT", "CATCH_WEIGHT", "DISC_WEIGHT")
"""A source of -1 means the first of these, -2 the second, and so on."""
_BY_FLEET = ("CATCH_WEIGHT", "DISC_WEIGHT", "FISHERY", "DISCARD")
_KINDS: tuple[Literal["F", "landings", "catch"], ...] = ("F", "landings", "catch")
_REASONS = {
    **dict.fromkeys(("OPTIONS", "SCALE", "PERC"), QT_TR_NOOP("it only shapes AGEPRO's report.")),
    **dict.fromkeys(("DISCARD", "DISC_WEIGHT"), QT_TR_NOOP("[GENERAL] turns discards off.")),
    "MEAN_WEIGHT": QT_TR_NOOP("it serves only the year's mean biomass, which is not worked out."),
}
Opener = Callable[[str], tuple[str, str]]
"""From the path that an input gives to a file's name and text."""


class _Reader:
    def __init__(self, text: str) -> None:
        self._all = split_blocks(text)
        self._blocks = {block.name[1:-1]: block for block in self._all}
        self._used: set[KeywordBlock] = set()
        self.tables: dict[str, AgeBlock] = {}
        self.notes: list[str] = []
        block = self.block("GENERAL")
        first, last, youngest, oldest, runs, fleets, models, discards, seed = block.signed(9)
        start = block.whole(first, tr("the first year"), 1, 9000)
        end = block.whole(last, tr("the last year"), start, start + MAX_PROJECTED_YEARS - 1)
        first_age = block.whole(youngest, tr("the first age"), 0, 1)
        last_age = block.whole(oldest, tr("the last age"), first_age + 1, MAX_AGES - 1)
        self.years, self.ages = range(start, end + 1), range(first_age, last_age + 1)
        self.runs = block.whole(runs, tr("the number of simulations"), 1, 10**9)
        self.fleets = block.whole(fleets, tr("the number of fleets"), 1, MAX_FLEETS)
        self.models = block.whole(models, tr("the number of models"), 1, MAX_PARTS // 2)
        self.discards, self.seed = bool(discards), abs(int(seed))

    def optional(self, name: str) -> KeywordBlock | None:
        if block := self._blocks.get(name):
            self._used.add(block)
        return block

    def block(self, name: str) -> KeywordBlock:
        if block := self.optional(name):
            return block
        raise InputError(tr("the block [{}] is missing").format(name))

    def table(self, name: str) -> AgeBlock:
        if name in self.tables:
            return self.tables[name]
        block = self.block(name)
        flag, by_year = block.signed(2)
        earlier = _WEIGHTS.index(name) if name in _WEIGHTS else 0
        source = block.whole(flag, tr("the source"), -earlier, 1)
        if source > 0:
            raise block.fault(
                tr("draws from a file are not supported; give the means and CVs in the input")
            )
        if source < 0:
            self.tables[name] = self.table(_WEIGHTS[-source - 1])
            return self.tables[name]
        fleets, ages = range(self.fleets if name in _BY_FLEET else 1), len(self.ages)
        years = self.years if by_year else self.years[:1]
        highest = 1 if name in ("MATURITY", "DISCARD") else 1e6
        means = np.array([[block.row(ages, 0, highest) for _ in years] for _ in fleets])
        cvs = np.array([block.row(ages, 0, 100) for _ in fleets])
        self.tables[name] = AgeBlock(name, means, cvs, bool(by_year))
        return self.tables[name]

    def numbers(self, open_beside: Opener) -> Floats:
        block = self.block("BOOTSTRAP")
        rows, factor = block.row(2)
        count = block.whole(rows, tr("the number of rows"), 1, 10**7)
        if factor == 0:
            raise block.fault(tr("a multiplier must be above 0"))
        name, text = open_beside(block.text() if block.lines else "")
        file = KeywordBlock(name, 0)
        lines = [each for each in enumerate(text.splitlines(), 1) if each[1].strip(" \t\x1a")]
        if len(lines) < count:
            raise block.fault(
                tr("{:,} rows are asked for, and {} has {:,}").format(count, name, len(lines))
            )
        kept = np.linspace(0, count - 1, min(count, MAX_DRAWS)).round().astype(int)
        file.lines.extend(lines[each] for each in kept)
        numbers = np.array([file.row(len(self.ages)) for _ in kept]) * factor / 1000
        if len(kept) < len(lines):
            text = tr("{} has {:,} rows and the input asks for {:,}; {:,} are used.")
            self.notes.append(text.format(name, len(lines), count, len(kept)))
        if file.spare:
            text = tr("{} has more columns than the input's {} ages; the rest are not used.")
            self.notes.append(text.format(name, len(self.ages)))
        if adjustment := self.optional("RETROADJUST"):
            numbers *= adjustment.row(len(self.ages))
        return numbers

    def before_spawning(self) -> Floats:
        block = self.block("BIOLOGICAL")
        count = len(self.years) if block.row(1)[0] else 1
        return np.array([block.row(count, 0, 1) for _ in range(2)])

    def harvests(self) -> list[Harvest]:
        block, count = self.block("HARVEST"), len(self.years)
        kinds = [_KINDS[block.whole(each, tr("a code"), 0, 2)] for each in block.row(count)]
        values = np.array([block.row(count, 0, 1e12) for _ in range(self.fleets)]).T.tolist()
        return [
            Harvest(year=year, kind=kind if self.discards or kind == "F" else "catch", by_fleet=row)
            for year, kind, row in zip(self.years, kinds, values, strict=True)
        ]

    def rebuild(self) -> Rebuild | None:
        if not (block := self.optional("REBUILD")):
            return None
        year, level, kind, percent = block.row(4, 0, 1e12)
        if not (level > 0 and 0 < percent < 100):
            raise block.fault(tr("give a target above 0, and a chance between 0% and 100%"))
        return Rebuild(
            block.whole(year, tr("the year"), self.years[0] + 1, self.years[-1]),
            level,
            block.whole(kind, tr("a code"), 0, 2),
            percent,
        )

    def p_star(self) -> PStar | None:
        if not (block := self.optional("PSTAR")):
            return None
        chances = block.row(block.whole(block.row(1)[0], tr("a count"), 1, 100), 0, 1)
        limit = block.row(1, 1e-6, 5)[0]
        year = block.whole(block.row(1)[0], tr("the year"), self.years[0], self.years[-1])
        return PStar(chances, limit, year)

    def account(self) -> list[str]:
        notes, unused = list(self.notes), dict[str, list[str]]()
        for block in self._all:
            keyword = block.name[1:-1]
            if block not in self._used:
                reason = tr(_REASONS.get(keyword, QT_TR_NOOP("AGEPRO 4 has no such block.")))
                if self._blocks[keyword] is not block:
                    reason = tr("a later block of that name replaces it.")
                unused.setdefault(reason, []).append(block.name)
            elif spare := [*block.spare, *(line for line, _ in block.lines)]:
                text = tr("{} has more values than it needs, which are not used. See line {}.")
                notes.append(text.format(block.name, listed([str(each) for each in spare])))
        for reason, names in unused.items():
            several = tr("{} were not used. For each: {}").format(listed(names), reason)
            notes.append(several if names[1:] else not_used(names[0], reason))
        return notes


def read_input(text: str, open_beside: Opener) -> StockData:
    reader = _Reader(text)
    recruitment, models = read_recruitment(
        reader.block("RECRUIT"), reader.models, reader.years, reader.ages[0], reader.notes
    )
    names = ["STOCK_WEIGHT", "SSB_WEIGHT", "CATCH_WEIGHT", "NATMORT", "MATURITY", "FISHERY"]
    blocks = {
        name: reader.table(name) for name in names + ["DISCARD", "DISC_WEIGHT"] * reader.discards
    }
    title, bounds, thresholds = map(reader.optional, ("CASEID", "BOUNDS", "REFPOINT"))
    largest_weight, largest_mortality = bounds.row(2, 1e-9, 1e12) if bounds else (10.0, 1.0)
    given = AgeproInput(
        years=reader.years,
        ages=reader.ages,
        simulations=reader.runs,
        seed=reader.seed,
        blocks=blocks,
        before_spawning=reader.before_spawning(),
        recruitment=recruitment,
        recruitment_models=models,
        harvests=reader.harvests(),
        largest_weight=largest_weight,
        largest_mortality=largest_mortality,
        thresholds=thresholds.row(4, 0, 1e12) if thresholds else [0.0] * 4,
        rebuild=reader.rebuild(),
        p_star=reader.p_star(),
        numbers=reader.numbers(open_beside),
        adjusted=reader.optional("RETROADJUST") is not None,
    )
    if given.rebuild and given.p_star:
        raise InputError(tr("give [REBUILD] or [PSTAR], not both"))
    name = " ".join(title.text().split())[:200] if title and title.lines else ""
    return StockData(name, (), tuple(reader.account()), agepro=given)
