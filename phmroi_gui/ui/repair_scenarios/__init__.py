"""The repair-scenarios workspace."""
