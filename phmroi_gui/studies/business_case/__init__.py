"""Options side by side in money, as Decide and every workspace's brief show them."""
