"""Cost and downtime of a monitoring option with a repair route."""
