"""Rebuilds `resources/studies/pollock`; docs/pollock.md explains the method."""
