"""Names for new items of a list."""

from collections.abc import Collection, Iterator
from itertools import count


def free_names(stem: str, taken: Collection[str], first: int = 1) -> Iterator[str]:
    """The stem and a number, leaving out those that are taken."""
    return (name for number in count(first) if (name := f"{stem} {number}") not in taken)
