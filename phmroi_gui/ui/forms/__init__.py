"""Editors for declared inputs."""
