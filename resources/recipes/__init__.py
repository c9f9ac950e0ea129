"""Seeded scripts that rebuild the bundled studies. They are not installed."""
