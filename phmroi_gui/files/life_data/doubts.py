"""Warnings about what was read, and about each unused column that could change the answer."""

from collections.abc import Iterator, Sequence

from ...model.errors import quoted
from ...model.wording import joined
from ...studies.fit import ObservedLife
from ...studies.fit.kinds import lives_differ
from ..tables import dates, words
from ..tables.grid import Row, as_text, watched
from ..tables.layout import SourceColumn
from ..tables.names import NO_PART
from ..tables.roles import listed
from . import headers, time_units
from .evidence import TELLING_STEPS
from .repeats import Combined, rise_or_fall
from .rows import RowReader
from .spans import dated_pair

_MOST_COLUMNS = 40  # unused columns that are looked into
_MOST_KINDS = 50
_MOST_WARNED = 6
Pairs = Sequence[tuple[Row, ObservedLife]]


def reading_doubts(reader: RowReader, rows: Sequence[Row], combined: Combined) -> Iterator[str]:
    column_roles, choices, grid = reader.column_roles, reader.choices, reader.layout.grid
    if statuses := reader.statuses:
        end = column_roles["end"]  # a life with no end needs no status
        ended = (row for row in rows if end is None or not words.is_gap(row.cell(end.index)))
        yield from statuses.doubts({row.cell(statuses.column.index) for row in ended}, choices.flip)
    if not choices.flip:
        yield from _all_failed(reader, combined)
    if reader.open_ends and choices.as_of is None:
        yield (
            f"Lives with no end date ({reader.open_ends:,} in all) were counted up to "
            f"{dates.spelt(reader.as_of)}, the latest date in the table. If the data were taken "
            "later, give that day as the as-of date."
        )
    if choices.as_of is not None and not reader.is_dated:
        yield "The as-of date was not used, because the lives are not read from dates."
    if (group := column_roles["group"]) and any(life.part == NO_PART for life in combined.lives):
        yield (
            f"Some rows have nothing in {group.name}, and are fitted as a part of their own. If "
            "they belong to the part above them, fill it in."
        )
    modes = {life.mode for life in combined.lives if life.failed and life.mode}
    planned = sorted(mode for mode in modes if headers.planned(mode) or words.says_suspended(mode))
    if planned and choices.failed is None:
        yield (
            f"Rows with {quoted(planned[0])} in {column_roles.by_role['mode'].name} were counted "
            "as failures. If they are not, choose that column as the status, and say which of its "
            "values mean failure."
        )
    remarks = [row for row in rows if row.looks_like_comment or row.looks_like_summary]
    if remarks and len(remarks) < len(rows):
        yield (
            f"{grid.place(remarks[0])} starts like a comment or a total, but is a whole record "
            "and was counted. Remove it if it should not be."
        )
    times = [life.lower for life in combined.lives]
    if len(times) > 4 and times[-1] > 0 and abs(sum(times[:-1]) / times[-1] - 1) < 1e-6:
        yield (
            f"{grid.place(rows[-1])} was counted, but its time is the sum of the others. "
            "Remove it if it is a total."
        )
    time = column_roles["time"]
    if (
        time
        and headers.meter(time.header)
        and combined.repeats is None
        and not column_roles.has("entry")
    ):
        yield (
            f"Each reading in {time.name} was taken as a part's age. If parts were replaced while "
            "the meter ran on, choose the unit column and set repeats to gaps."
        )


def _all_failed(reader: RowReader, combined: Combined) -> Iterator[str]:
    column_roles, status = reader.column_roles, reader.column_roles["status"]
    if column_roles.has("failures", "upper", "suspensions") or reader.cells.marked_running:
        return
    if (end := column_roles["end"]) and words.one_means_failed(
        end.header.casefold().replace("date", "")
    ):
        return
    if status is None and reader.is_dated:
        yield (
            "There is no status column, so every removal counts as a failure. If some were "
            "planned, mark them as suspensions, or the life will come out too short."
        )
    elif status is None or (
        status is column_roles["mode"] and all(x.failed for x in combined.lives)
    ):
        yield (
            "There is no status column, so every row counts as a failure. If units are still "
            "working, add them as suspensions or choose the column that says so, or the life will "
            "come out too short."
        )


def unused_doubts(reader: RowReader, pairs: Pairs, combined: Combined) -> list[str]:
    """`pairs` are the rows with the lives as each row gave them."""
    column_roles = reader.column_roles
    free = [c for c in column_roles.free if c is not reader.units_column and not c.dated]
    said = list(_unused_dates(reader, pairs, combined))
    doubted = {}
    for column in watched(free[:_MOST_COLUMNS], reader.progress):
        if doubt := _as_number(reader, column, pairs, combined) or _as_name(
            reader, column, pairs, combined
        ):
            doubted[column] = doubt
    said += list(doubted.values())[:_MOST_WARNED]
    if others := list(doubted)[_MOST_WARNED:]:
        said.append(f"Also not used, and able to change the fit: {listed(others, 20)}.")
    return said


def _unused_dates(reader: RowReader, pairs: Pairs, combined: Combined) -> Iterator[str]:
    column_roles = reader.column_roles
    starts, ends = dated_pair(column_roles)
    if reader.is_dated:
        if rivals := starts + ends:
            yield (
                f"The dates in {listed(rivals)} were not used. Choose them if they start or "
                "end the lives."
            )
    elif (
        starts
        and ends
        and not ("time" in column_roles.chosen and words.names_time(reader.times[0].header))
    ):
        yield (
            f"The lives are from {reader.times[0].name}, and the dates in {starts[0].name} and "
            f"{ends[0].name} were not used. If that column is not the part's own age, choose the "
            "dates as the start and the end."
        )
    elif combined.repeats is None and (
        clocked := [c for c in column_roles.free_dates if c not in starts and _keeps_time(c, pairs)]
    ):
        yield (
            f"The times rise with the dates in {clocked[0].name}, as one meter's readings do. Each "
            "was taken as a separate life. If they are of one machine, set repeats to gaps."
        )


def _keeps_time(column: SourceColumn, pairs: Pairs) -> bool:
    cells = [(row.cell(column.index), life) for row, life in pairs[:1000] if life.failed]
    for order in dates.ORDERS:
        try:
            by_date = sorted(
                (dates.day_of(cell, order), life) for cell, life in cells if cell != ""
            )
        except ValueError:
            continue
        days = {day for day, _ in by_date}
        if len(days) > TELLING_STEPS and rise_or_fall([[life for _, life in by_date]]):
            return True
    return False


def _as_number(reader: RowReader, column: SourceColumn, pairs: Pairs, combined: Combined) -> str:
    """The roles that its numbers would allow."""
    column_roles, header = reader.column_roles, column.header
    timed, early = words.names_time(header), headers.opens(header) or headers.entry(header)
    named = headers.identifier(header) or column.consecutive
    if not column.numbers_or_gaps or headers.unrelated(header) or (named and not (timed or early)):
        return ""
    single = combined.repeats in (None, "separate")
    timed_by_user = column_roles.chosen & {"time", "start", "lower"}
    allowed = {
        "a quantity": single and not (timed or early) and _may_count(reader, column, pairs),
        "the entry age, at which observation began": (
            combined.repeats != "last" and _may_be_entry(reader, column, pairs, early)
        ),
        "the units' age": timed and not (timed_by_user or early or column.of_clock),
        "the status": column.binary
        and len(set(column.sample)) > 1
        and column_roles.wants("status"),
    }
    if roles := [role for role, may_be in allowed.items() if may_be]:
        return f"If {column.name} is {joined(roles, 'or')}, choose it as such. It was not used."
    return ""


def _may_count(reader: RowReader, column: SourceColumn, pairs: Pairs) -> bool:
    """Whole numbers that include 1 or recur, or stand in a short table with one row an age."""
    column_roles, numbers = reader.column_roles, column.numbers
    if (
        not column_roles.wants("quantity")
        or column_roles.has("failures")
        or not column.whole
        or column.binary
    ):
        return False
    grouped = len(pairs) < 100 and len({life[:2] for _, life in pairs}) == len(pairs)
    return 1 in numbers or (min(numbers) > 0 and (len(set(numbers)) < len(numbers) or grouped))


def _may_be_entry(reader: RowReader, column: SourceColumn, pairs: Pairs, named: bool) -> bool:
    """Numbers in the times' own unit that never pass them."""
    if not reader.column_roles.wants("entry") or reader.is_dated or not any(column.numbers):
        return False
    known = [(words.rough_number(row.cell(column.index)), life) for row, life in pairs[:1000]]
    if not all(0 <= (value or 0) <= (x.upper if x.failed else x.lower) for value, x in known):
        return False
    unit, own_unit = (time_units.unit_named(c.header) for c in (column, reader.times[0]))
    sizable = max(column.numbers) > 0.05 * max(life.lower for _, life in known)
    return named or (unit in ("", own_unit or "hours") and sizable and not column.mostly_ones)


def _as_name(reader: RowReader, column: SourceColumn, pairs: Pairs, combined: Combined) -> str:
    """Whether it may tell kinds of part apart."""
    if (column.numeric and not column.whole) or column.worded:
        return ""
    named: dict[str, list[ObservedLife]] = {}
    for row, life in pairs:
        named.setdefault(as_text(row.cell(column.index)).casefold(), []).append(life)
    failing = [name for name, lives in named.items() if name and any(x.failed for x in lives)]
    if len(failing) < 2 or len(named) == len(pairs) or _follows_the_parts(named):
        return ""
    if reader.column_roles.declined("group") or words.names_time(column.header):
        return ""
    few = len(named) <= min(_MOST_KINDS, len(pairs) / 2)
    if headers.kind(column.header) or (few and combined.repeats == "gaps" and not column.numeric):
        return (
            f"The {len(named):,} values of {column.name} were fitted as one. If they are different "
            "kinds of part, choose it as the group column."
        )
    if few and combined.repeats in (None, "separate") and lives_differ(list(named.values())):
        return (
            f"Lives differ by {column.name} more than chance explains, but were fitted as one. If "
            "it tells kinds of part or of use apart, choose it as the group column; if it says "
            "how they failed, as the mode column."
        )
    return ""


def _follows_the_parts(named: dict[str, list[ObservedLife]]) -> bool:
    """Whether it is the same throughout each part, and so tells nothing more."""
    parts = [part for lives in named.values() for part in {life.part for life in lives}]
    return len(parts) == len(set(parts))
