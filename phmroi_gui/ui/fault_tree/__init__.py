"""The fault-tree workspace."""
