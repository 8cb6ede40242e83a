"""Simulators and closed forms: inputs in, arrays out."""
