"""Tell what a screenshot shows: which study, and drawn envelopes or empty plots."""

from pathlib import Path

import numpy as np
from PySide6.QtGui import QImage

# The pollock study opens on a blue procedure: this, in the light theme and in the dark.
_BLUES = ((0x00, 0x72, 0xB2), (0x4D, 0xA6, 0xE0))
_OPACITY, _BANDS = 0.16, 3
_FEWEST_PIXELS = 3000
"""Of each band. Its swatch in the legend, which an empty plot may have too, is some 200."""


def study_shown(picture: Path) -> str:
    """Read the title that the window wrote into the file."""
    return QImage(str(picture)).text("Title")


def shows_envelopes(picture: Path) -> bool:
    """Look for the colours that one, two and three translucent bands make over a background."""
    image = QImage(str(picture)).convertToFormat(QImage.Format.Format_RGB32)
    if image.isNull():
        return False
    packed, counts = np.unique(np.frombuffer(image.constBits(), np.uint32), return_counts=True)
    colours = np.stack([packed >> shift & 0xFF for shift in (16, 8, 0)], axis=1).astype(float)
    showing_through = (1 - _OPACITY) ** np.arange(1, _BANDS + 1)
    for background in colours[np.argsort(counts)[-3:]]:
        for blue in np.array(_BLUES):
            bands = blue + np.outer(showing_through, background - blue)
            areas = [counts[np.abs(colours - band).max(axis=1) <= 3].sum() for band in bands]
            if min(areas) >= _FEWEST_PIXELS:
                return True
    return False
