"""Rebuilds `resources/studies/southern-bluefin`; docs/southern-bluefin.md explains the method."""
