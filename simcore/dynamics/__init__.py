"""The arithmetic of a stock and its fishery, on `(age, replicate)` arrays."""
