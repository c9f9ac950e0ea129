"""Small controls and wording for the parts of a study, built from `widgets`."""
