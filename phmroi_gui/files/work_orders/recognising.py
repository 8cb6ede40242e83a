"""Telling a log of work orders from a table of lives."""

from collections import defaultdict
from itertools import pairwise
from statistics import median

from ...model.errors import InputError, quoted
from ...model.wording import capitalised
from ..life_data import headers as life_headers
from ..tables import dates, words
from ..tables.grid import Ambiguous, Value, Way
from ..tables.layout import Layout, SourceColumn
from .columns import asset_columns
from .headers import known_as, of_a_job

ORDERS = "orders"
"""The value of `repeats` which says that the rows are work orders."""
_SHORT = 0.25  # the share of the gap to the next row, below which a span is a repair
_ROWS_JUDGED = 5000


def holds_orders(layout: Layout, said_so: bool = False) -> bool:
    """Whether each row is a job on an asset. Raises Ambiguous if it could be a life as well.

    `said_so` is for a user who gave an option that fits work orders, and so is not asked.
    """
    columns = [column for column in layout.columns if column.sample]
    dated = [column for column in columns if column.dated]
    times = [c for c in columns if c.numeric and words.names_time(c.header) and not c.of_clock]
    if not dated or not all(of_a_job(column.header) for column in times):
        return False
    if len(dated) > 1 and any(life_headers.installed(column.header) for column in dated):
        return False
    assets = [column for column in asset_columns(columns, layout) if layout.repeats(column)]
    if not assets:
        return said_so and len(dated) == 1 and not times
    date = (known_as("time", dated) or dated)[0]
    ends = [column for column in dated if column is not date][:1]
    if ends and not known_as("time", dated) and not _are_repairs(layout, assets[0], date, ends[0]):
        return False
    if said_so:
        return True
    if not (ends or times):
        # With a state in each row, it may be a sensor's log of one life.
        coded = any(c.binary or c.worded for c in columns if c not in assets)
        return bool(known_as("unit", assets)) and not coded
    raise _question(assets[0], date, ends, times)


def _are_repairs(
    layout: Layout, asset: SourceColumn, start: SourceColumn, end: SourceColumn
) -> bool:
    """Whether the time from start to end is tiny beside that from one start to the next."""
    try:
        order = dates.date_order([*start.sample, *end.sample], None)
    except Ambiguous:
        order = "dmy"
    starts: dict[Value, set[float]] = defaultdict(set)
    spans = []
    for row in layout.body[:_ROWS_JUDGED]:
        try:
            began, ended = (dates.day_of(row.cell(column.index), order) for column in (start, end))
        except InputError:
            continue
        starts[row.cell(asset.index)].add(began)
        spans.append(abs(ended - began))
    gaps = [after - before for days in starts.values() for before, after in pairwise(sorted(days))]
    return bool(gaps) and median(spans) < _SHORT * median(gaps)


def _question(
    asset: SourceColumn, date: SourceColumn, ends: list[SourceColumn], times: list[SourceColumn]
) -> Ambiguous:
    gaps = {"time_column": date.number, "repeats": ORDERS}
    ways = [Way(f"Work orders: from one {quoted(date.title)} to the next", gaps)]
    doubted = []
    for column in times[:2]:
        ways.append(Way(f"{capitalised(column.name)} is an age", {"time_column": column.number}))
        doubted.append(column.name)
    for end in ends:
        pair = {"start_column": date.number, "end_column": end.number}
        ways.append(Way(f"Each row is a life, up to {quoted(end.title)}", pair))
        doubted.append(f"the time from {quoted(date.title)} to {quoted(end.title)}")
    return Ambiguous.between(
        f"This looks like work orders, with several for each {quoted(asset.title)}. If so, "
        f"{' or '.join(doubted)} is how long a job took, and a life runs from one failure to the "
        "next.",
        *ways,
    )
