"""Turning results into figures: charts, a key, and the data behind them."""
