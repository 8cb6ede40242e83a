"""The Plan page: a whole plant under a budget."""
