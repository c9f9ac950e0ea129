"""Rebuilds `resources/studies/pacific-halibut`; docs/pacific-halibut.md explains the method."""
