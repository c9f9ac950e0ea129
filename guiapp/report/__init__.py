"""The report, as PDF, Word or HTML."""
