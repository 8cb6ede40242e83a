"""Fitting a table's columns into the room there is, on a page, a screen or a terminal."""

from collections.abc import Iterator, Sequence


def column_parts(least: Sequence[float], gap: float, room: float) -> Iterator[list[int]]:
    """The columns of each part of a table that is too wide. Every part starts with the first."""
    part: list[int] = []
    for index, width in enumerate(least):
        if len(part) > 1 and sum(least[each] + gap for each in part) + width > room:
            yield part
            part = [0]
        part.append(index)
    if part:
        yield part


def widened(widths: Sequence[float], wanted: Sequence[float], room: float) -> list[float]:
    """Widen the columns towards `wanted` as far as the room goes, first those that lack least."""
    found = list(widths)
    lacking = sorted(range(len(found)), key=lambda index: wanted[index] - widths[index])
    for done, index in enumerate(lacking):
        share = (room - sum(found)) / (len(found) - done)
        found[index] += max(min(wanted[index] - found[index], share), 0)
    return found
