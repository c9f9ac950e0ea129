"""The state behind the window: the open study, its undo history, and its results."""
