"""Applying a procedure to given data, by the very code that was simulated."""
