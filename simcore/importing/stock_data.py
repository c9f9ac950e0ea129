"""What a user's files say of a stock, before any operating model is made from it."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby
from typing import Literal

from simcore.arrays import Floats
from simcore.errors import InputError
from simcore.importing.agepro_input import AgeproInput
from simcore.importing.outlook import Outlook
from simcore.language import QT_TR_NOOP, tr
from simcore.study.base import Span
from simcore.study.index_data import IndexData
from simcore.study.recruitment import Recruitment
from simcore.study.table import DrawTable, Table

Role = Literal[
    "numbers",
    "fishing_mortality",
    "catch_numbers",
    "natural_mortality",
    "maturity",
    "stock_weight",
    "catch_weight",
    "fecundity",
    "f_before_spawning",
    "m_before_spawning",
    "catch",
    "landings",
    "spawning_biomass",
    "index",
]
"""What a table holds. Numbers are at the start of the year. `catch` is the weight of all that
fishing kills; `landings` leaves out discards. `spawning_biomass` serves only as a check."""

Part = Literal[
    "landed_numbers",
    "discarded_numbers",
    "landed_fraction",
    "landed_weight",
    "discarded_weight",
    "discards",
]
"""Parts are added up to make the catch, where the catch itself is not given."""

ROLE_LABELS: dict[Role, str] = {
    "numbers": QT_TR_NOOP("Numbers at age"),
    "fishing_mortality": QT_TR_NOOP("Fishing mortality at age"),
    "catch_numbers": QT_TR_NOOP("Catch numbers at age"),
    "natural_mortality": QT_TR_NOOP("Natural mortality"),
    "maturity": QT_TR_NOOP("Maturity"),
    "stock_weight": QT_TR_NOOP("Stock weight at age"),
    "catch_weight": QT_TR_NOOP("Catch weight at age"),
    "fecundity": QT_TR_NOOP("Spawning output of a mature fish"),
    "f_before_spawning": QT_TR_NOOP("Share of F before spawning"),
    "m_before_spawning": QT_TR_NOOP("Share of M before spawning"),
    "catch": QT_TR_NOOP("Total catch"),
    "landings": QT_TR_NOOP("Total landings"),
    "spawning_biomass": QT_TR_NOOP("Spawning biomass"),
    "index": QT_TR_NOOP("Index"),
}
PART_LABELS: dict[Part, str] = {
    "landed_numbers": QT_TR_NOOP("Landed numbers at age"),
    "discarded_numbers": QT_TR_NOOP("Discarded numbers at age"),
    "landed_fraction": QT_TR_NOOP("Landed share"),
    "landed_weight": QT_TR_NOOP("Landed weight at age"),
    "discarded_weight": QT_TR_NOOP("Discarded weight at age"),
    "discards": QT_TR_NOOP("Total discards"),
}
_MOST_LISTED = 40
_LONE_SHEET = QT_TR_NOOP("sheet {}")
"""What `listed` leaves of a sheet's name, which the catalogue must therefore know."""


def listed(names: Sequence[str]) -> str:
    """Join the names of files or tables, naming a file once for a run of its tables."""
    runs = []
    for source, run in groupby(names[:_MOST_LISTED], key=lambda name: name.rpartition(", ")[0]):
        own = ", ".join(name.rpartition(", ")[2] for name in run)
        runs.append(f"{source} ({own})" if source else own)
    more = len(names) - _MOST_LISTED
    return tr("{} and {} more").format(", ".join(runs), more) if more > 0 else ", ".join(runs)


def not_used(name: str, reason: str = "") -> str:
    """Word the note on a table that was passed over; with no reason, how that note begins."""
    return tr("{} was not used: {}").format(name, reason)


class SeveralStocks(InputError):
    """A file holds several stocks, and the user must choose one of `names`."""

    def __init__(self, source: str, names: list[str]) -> None:
        super().__init__(tr("{} holds several stocks: {}").format(source, ", ".join(names)))
        self.names = names


@dataclass(frozen=True)
class DataTable:
    """The table's name says where it was found, such as `cod.xlsx, sheet Maturity`.

    Its columns are ages, or `F0`… and then `M0`… for two sexes, or `ALL_AGES`.
    """

    role: Role | None
    """None if the table is not used, or nothing says what it is."""
    table: Table
    index: IndexData | None = None
    """More about an index, whose `table` is this one."""
    draws: DrawTable | None = None
    """Bootstrap or MCMC draws, of which `table` is the median."""
    part: Part | None = None
    fleet: str = ""
    """Set on one fleet's part of the catch numbers, of F, or of the catch. The whole is a table
    of the same role with no fleet, which a reader that gives parts must give too."""
    unused: str = ""
    """Why it has no role, as the end of a sentence."""
    derived: bool = False
    """Whether it was worked out from the other tables, and must follow a change in their roles."""

    def set_aside(self, reason: str) -> "DataTable":
        return replace(self, role=None, part=None, unused=reason)

    def times(self, factor: float | Floats) -> "DataTable":
        name, years, columns = self.table.name, self.table.years, self.table.columns
        draws = self.draws and DrawTable(name, years, columns, self.draws.values * factor)
        return replace(
            self, table=Table(name, years, columns, self.table.values * factor), draws=draws
        )


@dataclass(frozen=True)
class StockData:
    title: str
    tables: tuple[DataTable, ...]
    notes: tuple[str, ...] = ()
    """Whole sentences: what was left out, merged or supposed in the reading."""
    workings: tuple[str, ...] = ()
    """Those of the notes that tell of the derived tables."""
    files: tuple[str, ...] = ()
    """The name and checksum of each file that was read."""
    plus_group: bool | None = None
    recruitment: Recruitment | None = None
    """An assessment's own stock-recruit relation."""
    outlook: Outlook | None = None
    """The biology and selectivity of the assessment's own forecast."""
    biomass_unit: str = "t"
    numbers_unit: str = "thousands"
    spawning_unit: str = ""
    """With a table of fecundity, the unit of numbers times that."""
    female_share: float = 0.5
    fbar: Span | None = None
    """The ages over which the assessment averages F."""
    stated: Mapping[Literal["B0", "MSY", "BMSY"], float] = field(default_factory=dict)
    """Reference points that the assessment states. They serve only as checks."""
    agepro: AgeproInput | None = None
    """A projection that is set out in full. There are then no tables."""

    def entry(self, role: Role) -> DataTable | None:
        return next((each for each in self.tables if each.role == role and not each.fleet), None)

    def without(self, role: Role, reason: str) -> "StockData":
        """Pass over the tables of a role, and say why."""
        tables = [each.set_aside(reason) if each.role == role else each for each in self.tables]
        return replace(self, tables=tuple(tables))

    @property
    def account(self) -> tuple[str, ...]:
        """The notes, and then the tables that are not used, grouped by the reason."""
        names = defaultdict(list)
        for entry in self.tables:
            if entry.unused and not (entry.role or entry.part):
                names[entry.unused].append(entry.table.name)
        unused = [
            not_used(group[0], reason)
            if len(group) == 1
            else tr("{} were not used. For each: {}").format(listed(group), reason)
            for reason, group in names.items()
        ]
        return (*self.notes, *unused)

    def table(self, role: Role) -> Table | None:
        entry = self.entry(role)
        return None if entry is None else entry.table

    @property
    def indices(self) -> list[IndexData]:
        return [each.index for each in self.tables if each.role == "index" and each.index]
