"""A review's log, read from a table. Its words stay the user's: the review asks about those."""

import datetime
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial

from ..model.errors import InputError
from ..model.progress import Progress
from ..model.review import MAX_LOG_ROWS, LogEntry
from ..studies.review.matching import is_an_outcome
from . import atomic
from .tables import words
from .tables.grid import Grid, Reading, Row, as_text, computed, watched
from .tables.layout import Layout, SourceColumn, layout_of
from .tables.numbers import is_number
from .tables.reader import NotThisTable, Pasted, Source, read_table
from .tables.roles import ColumnRoles, Role
from .tables.skipping import BadRows
from .work_orders.cells import OrderCells
from .work_orders.headers import known_as

ROLES = (
    Role("time", "Date", "When each alarm or failure happened.", "date"),
    Role("asset", "Asset", "The equipment's name."),
    Role("outcome", "Outcome", "Caught, missed or a false alarm, in your own words."),
    Role("technique", "Technique", "Which one raised the alarm."),
    Role("mode", "Mode", "The failure mode."),
    Role("cost", "Cost", "All that it cost."),
)
_NO_DATES = "No column gives the date of each alarm or failure. Add one, as in 2027-03-15."
_TEXTS = "asset", "outcome", "technique", "mode"


@dataclass(frozen=True)
class ReadLog:
    """Each entry has the number of its row in the table."""

    entries: tuple[LogEntry, ...] = ()
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()


def read_log(
    source: Source,
    columns: Mapping[str, str | None] | None = None,
    reading: Reading | None = None,
    progress: Progress | None = None,
) -> ReadLog:
    """`columns` are those that the user chose, by role. Raises Ambiguous where it must ask."""
    how = replace(reading or Reading(), max_rows=MAX_LOG_ROWS, spare_rows=100)
    if not isinstance(source, Pasted) and not atomic.read_bytes(source).strip(b"\xef\xbb\xbf\r\n "):
        return ReadLog()
    use = partial(_log_in, chosen=columns or {}, reading=how, progress=progress or Progress())
    return read_table(source, use, how, progress)


def _log_in(
    grid: Grid, chosen: Mapping[str, str | None], reading: Reading, progress: Progress
) -> ReadLog:
    last = [as_text(cell) for cell in grid.rows[-1].filled]
    has_figures = any(words.is_figure(cell) for row in grid.rows for cell in row.cells)
    if not has_figures and any("date" in words.tokens(cell) for cell in last):  # a header alone
        return ReadLog(notes=grid.notes)
    try:
        layout = layout_of(grid)
    except NotThisTable:
        raise NotThisTable(_NO_DATES) from None
    roles = _with_roles(layout, chosen)
    cells, bad = OrderCells(layout, roles, reading, progress), BadRows(grid, reading)
    entries, others = [], []
    for row in watched(layout.body, progress):
        try:
            entries.append(_entry(row, layout, roles, cells))
        except InputError as error:
            if _is_no_event(row, layout):
                others.append(row)
            else:
                bad.add(row, error.message)
    left_out = bad.settle(len(entries))
    used = (f"the {x.noun or x.key} from {y.name}" for x in ROLES if (y := roles[x.key]))
    notes = *grid.notes, f"The log has {', '.join(used)}.", *grid.left_out(others)
    return ReadLog(tuple(entries), notes, (*left_out, *cells.assumed))


def _with_roles(layout: Layout, chosen: Mapping[str, str | None]) -> ColumnRoles:
    roles = ColumnRoles(layout.columns, ROLES, chosen)

    def undated() -> list[SourceColumn]:
        return [column for column in roles.free if not column.dated]

    def headed(*plain: str) -> list[SourceColumn]:
        return [column for column in undated() if words.tokens(column.header) & set(plain)]

    def with_outcomes() -> list[SourceColumn]:
        return [x for x in undated() if any(is_an_outcome(as_text(cell)) for cell in x.sample)]

    searches: dict[str, Callable[[], Sequence[SourceColumn]]] = {
        "time": lambda: roles.free_dates,
        "outcome": lambda: headed("outcome") or with_outcomes(),
        "technique": lambda: headed("technique"),
        "mode": lambda: headed("mode"),
        "cost": lambda: [column for column in headed("cost", "costs") if column.numbers_or_gaps],
        "asset": lambda: known_as("unit", undated()) or headed("asset", "lru"),
    }
    for key, search in searches.items():
        if roles.wants(key):
            roles.settle(key, search(), may_lack=key not in ("time", "outcome"))
    if not roles.has("time"):
        raise NotThisTable(_NO_DATES)
    if not roles.has("outcome"):
        if not undated():
            raise NotThisTable("No column says what came of each event. Add one headed Outcome.")
        raise roles.question("outcome", undated())
    if roles.wants("asset") and (texts := [x for x in undated() if not x.numeric] or undated()):
        if layout.header or len(undated()) > 1:
            raise roles.question("asset", texts, may_lack=True)
        roles.give("asset", texts[0])
    return roles


def _entry(row: Row, layout: Layout, roles: ColumnRoles, cells: OrderCells) -> LogEntry:
    dates, width = roles.by_role["time"], len(layout.columns)
    if (day := cells.day(row, dates)) is None:
        raise InputError(f"There is no date in {dates.name}. Fill it in.")
    if any(is_number(cell) for cell in row.cells[width:] if cell != ""):
        raise InputError(
            f"It has {len(row.cells)} cells, for {width} columns. Put quotes round a cell that "
            "holds the separator."
        )
    texts = {}
    for key in _TEXTS:
        cell = computed(row.cell(column.index)) if (column := roles[key]) else ""
        texts[key] = "" if words.is_gap(cell) else " ".join(as_text(cell).split())
    cost = cells.amount(row, column, "cost") if (column := roles["cost"]) else 0.0
    date = datetime.date.fromordinal(int(day)).isoformat()
    return LogEntry(date=date, cost=cost or None, row=row.number, **texts)


def _is_no_event(row: Row, layout: Layout) -> bool:
    """A comment, a total, a footer or the header again."""
    if any(is_an_outcome(as_text(cell)) for cell in row.cells):
        return False
    is_header = layout.header is not None and row.cells == layout.header.cells
    is_footer = row in layout.body[-5:] and len(row.filled) == 1
    return is_header or is_footer or row.looks_like_comment or row.looks_like_summary
