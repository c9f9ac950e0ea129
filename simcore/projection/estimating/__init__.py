"""How the loop gives a rule its estimate of the stock."""
