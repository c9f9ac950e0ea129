"""The account of how a study was made."""

from dataclasses import dataclass, field

from simcore.language import tr
from simcore.study.provenance import Provenance


@dataclass
class Ledger:
    cautions: list[str] = field(default_factory=list)
    provenance: list[Provenance] = field(default_factory=list)

    def imported(self, what: str, source: str) -> None:
        self.provenance.append(Provenance(input=what, status="imported", detail=source))

    def derived(self, what: str, how: str) -> None:
        self.provenance.append(Provenance(input=what, status="derived", detail=how))

    def assumed(self, what: str, value: str, *, caution: bool = True) -> None:
        self.provenance.append(Provenance(input=what, status="assumed", detail=value))
        if caution:
            self.cautions.append(tr("{} is assumed: {}.").format(what, value))
