"""Inputs of the fleet workspace."""

from dataclasses import dataclass

from .fields import Inputs, group
from .studies import Studies


@dataclass(frozen=True, kw_only=True)
class Fleet(Inputs):
    studies: Studies = group(Studies, "Studies", Studies(), aside=True)
