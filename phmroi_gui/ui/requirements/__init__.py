"""The requirements workspace."""
