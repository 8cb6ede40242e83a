"""The Options table."""
