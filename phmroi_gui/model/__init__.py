"""Frozen, validated inputs and plain results."""
