"""Validated, frozen descriptions of an evaluation. Nothing here simulates."""
