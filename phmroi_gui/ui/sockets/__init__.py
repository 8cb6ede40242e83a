"""The main workspace: the ROI of PHM on LRUs."""
