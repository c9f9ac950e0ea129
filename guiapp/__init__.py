"""The desktop window. All fisheries arithmetic is in `simcore`."""
