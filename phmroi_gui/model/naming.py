"""Names for new items of a list."""

from collections.abc import Collection, Iterator
from itertools import count


def free_names(stem: str, taken: Collection[str], first: int = 1) -> Iterator[str]:
    """The stem and a number, leaving out those that are taken."""
    return (name for number in count(first) if (name := f"{stem} {number}") not in taken)


def unused_name(wanted: str, taken: Collection[str]) -> str:
    """The name itself, or else with a number. A long one is cut to make room for that."""
    return next(free_names(wanted[:990], taken, first=2)) if wanted in taken else wanted
