"""Varying a procedure or a model, to reach a target or to see what matters."""
