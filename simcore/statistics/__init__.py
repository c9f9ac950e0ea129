"""From replicates to statistics, envelopes, verdicts and tables."""
