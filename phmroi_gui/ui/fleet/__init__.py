"""The fleet workspace."""
