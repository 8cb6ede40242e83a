"""Analyses: engines in, results out."""
