"""Dialogs that edit the study or start a long task."""
