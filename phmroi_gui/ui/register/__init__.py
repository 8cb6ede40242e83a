"""Importing an asset register, alone or with its work orders."""
