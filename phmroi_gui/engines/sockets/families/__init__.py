"""Many independent LRUs, each costed on its own, in few runs of the engine.

A run takes some milliseconds however few its lanes. So LRUs that differ only in their numbers are
a family, and share a run: the rules are the engine's, and each lane reads its own LRU's numbers.
"""

from .members import Member, member_of
from .running import LruRequest, LruValues, ages_after, months_of, outcomes

__all__ = ["LruRequest", "LruValues", "Member", "ages_after", "member_of", "months_of", "outcomes"]
