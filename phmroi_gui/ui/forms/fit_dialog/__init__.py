"""Fitting a life distribution to field data, from a file or the clipboard."""
