"""Fitting a table's columns into the room there is, on a page, a screen or a terminal."""

from collections.abc import Iterator, Sequence

from ...model.results import Table


def column_parts(
    table: Table, least: Sequence[float], gap: float, room: float
) -> Iterator[list[int]]:
    """The columns of each part of a table that is too wide.

    Every part starts with the column that names the rows, or with two if it takes two.
    """
    one, two = (len({row[:count] for row in table.rows}) for count in (1, 2))
    naming = [0, 1] if two > one else [0]
    part: list[int] = []
    for index, width in enumerate(least):
        own = len(part) - len(naming)
        if own > 0 and sum(least[each] + gap for each in part) + width > room:
            # A margin of error stays beside its value.
            carried = [part.pop()] if "±" in table.columns[index].label and own > 1 else []
            yield part
            part = [*naming, *carried]
        part.append(index)
    if part:
        yield part


def widened(widths: Sequence[float], wanted: Sequence[float], room: float) -> list[float]:
    """Widen the columns towards `wanted` as far as the room goes, first those that lack least."""
    wider = list(widths)
    lacking = sorted(range(len(wider)), key=lambda index: wanted[index] - widths[index])
    for done, index in enumerate(lacking):
        share = (room - sum(wider)) / (len(wider) - done)
        wider[index] += max(min(wanted[index] - wider[index], share), 0)
    return wider
