"""Data that ships with the application; installed as `mse_resources`."""
