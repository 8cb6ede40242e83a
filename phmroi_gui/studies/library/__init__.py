"""What an LRU becomes in the other workspaces, which refer to it."""
