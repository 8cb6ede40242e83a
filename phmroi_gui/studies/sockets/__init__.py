"""Compute and ROI for the LRUs of a project, taken together as one system."""

from .analysis import ANALYSIS
from .runs import compute, expected_actions, roi, runnable, sample_costs

__all__ = ["ANALYSIS", "compute", "expected_actions", "roi", "runnable", "sample_costs"]
