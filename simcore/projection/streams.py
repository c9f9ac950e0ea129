"""Common random numbers.

Draws are keyed by seed, operating model, process and block of replicates. A replicate therefore
meets the same future under every procedure, in any batch, on any worker.
"""

import hashlib
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from simcore.arrays import Floats

BLOCK = 500
"""Replicates that share one generator. Changing it changes every result."""


@dataclass(frozen=True)
class Streams:
    """The draws of some replicates of one operating model."""

    seed: int
    model: str
    replicates: range

    def normal(self, process: str, rows: int) -> Floats:
        """Return `(rows, replicate)` standard normal draws."""
        return self._draw(process, lambda generator: generator.standard_normal((rows, BLOCK)))

    def uniform(self, process: str, rows: int) -> Floats:
        """Return `(rows, replicate)` draws from [0, 1)."""
        return self._draw(process, lambda generator: generator.random((rows, BLOCK)))

    def _draw(self, process: str, fill: Callable[[np.random.Generator], Floats]) -> Floats:
        first, offset = divmod(self.replicates.start, BLOCK)
        blocks = range(first, (self.replicates.stop - 1) // BLOCK + 1)
        draws = np.hstack([fill(self._generator(process, block)) for block in blocks])
        return np.ascontiguousarray(draws[:, offset : offset + len(self.replicates)])

    def _generator(self, process: str, block: int) -> np.random.Generator:
        key = hashlib.sha256(f"{self.seed}\n{self.model}\n{process}\n{block}".encode()).digest()
        return np.random.Generator(np.random.PCG64(int.from_bytes(key[:16], "little")))
