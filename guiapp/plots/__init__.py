"""Charts, and their export as pictures."""
