"""Gold data, metrics, sweeps and comparisons. Nothing here is visible to a method."""
