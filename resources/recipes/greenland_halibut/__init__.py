"""Rebuilds `resources/studies/greenland-halibut`; docs/greenland-halibut.md explains the method."""
