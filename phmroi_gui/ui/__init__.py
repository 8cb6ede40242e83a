"""The window. Nothing outside this package imports Qt."""

from ..system_libraries import load_system_icu

load_system_icu()
