"""What the rows themselves show of a column's role in field data, whatever its header says."""

from itertools import pairwise

from ..tables import words
from ..tables.grid import Row, Value
from ..tables.layout import Layout, SourceColumn

_SAMPLE_ROWS = 2000
_FEWEST = 3  # units, or lives cut short together
TELLING_STEPS = 8  # rises in a row that chance would hardly give


def _by_name(
    layout: Layout, names: SourceColumn, times: SourceColumn
) -> list[list[tuple[float, Row]]]:
    """The first rows' times, for each value of a column."""
    groups: dict[Value, list[tuple[float, Row]]] = {}
    for row in layout.body[:_SAMPLE_ROWS]:
        if (time := words.rough_number(row.cell(times.index))) is not None:
            groups.setdefault(row.cell(names.index), []).append((time, row))
    return list(groups.values())


def ends_a_test(layout: Layout, column: SourceColumn, status: SourceColumn) -> bool:
    """Whether all rows of one status stand at its largest value, as survivors' ages do."""
    groups = [[time for time, _ in group] for group in _by_name(layout, status, column)]
    times = {time for group in groups for time in group}
    return len(times) > _FEWEST and any(
        len(group) >= _FEWEST and min(group) == max(times) for group in groups
    )


def names_meters(
    layout: Layout, column: SourceColumn, times: SourceColumn, status: SourceColumn | None
) -> bool:
    """Whether the rows of each of its values look like the readings of one unit's meter."""
    units = [group for group in _by_name(layout, column, times) if len(group) > 1]
    steps = [b[0] - a[0] for unit in units for a, b in pairwise(unit)]
    if len(units) < _FEWEST or len(steps) < TELLING_STEPS:
        return False
    overall = [later - earlier for earlier, later in pairwise(times.numbers)]
    if one_way(steps) and not one_way(overall):
        return True
    return status is not None and _end_alike(units, status)


def one_way(steps: list[float]) -> bool:
    return any(steps) and (min(steps) >= 0 or max(steps) <= 0)


def _end_alike(units: list[list[tuple[float, Row]]], status: SourceColumn) -> bool:
    """Whether each unit's highest reading, and no other, has a status such as Running."""
    last, earlier = set(), set()
    for unit in units:
        *others, highest = (row.cell(status.index) for _, row in sorted(unit, key=lambda x: x[0]))
        last.add(highest)
        earlier.update(others)
    return len(last) == 1 and not last & earlier
