"""From work orders to equipment, in the window."""
