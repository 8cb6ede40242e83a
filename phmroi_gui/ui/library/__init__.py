"""Making the other workspaces refer to LRUs of the library, and showing that they do."""
