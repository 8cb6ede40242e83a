"""How good a monitoring tool must be to meet cost and time targets."""
