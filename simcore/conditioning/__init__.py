"""From data to operating models."""
