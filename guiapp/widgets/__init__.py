"""Small controls and styling that know nothing of studies."""
