"""Inputs of the fault-tree workspace."""

from dataclasses import dataclass

from .fields import Inputs, group
from .studies import Studies


@dataclass(frozen=True, kw_only=True)
class FaultTree(Inputs):
    studies: Studies = group(Studies, "Studies", Studies(), aside=True)
