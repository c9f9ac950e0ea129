"""The closed loop: random futures, the yearly cycle, and the runner that batches them."""
