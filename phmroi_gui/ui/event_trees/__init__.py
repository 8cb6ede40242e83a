"""What the two event-tree workspaces share."""
