"""From a table whose columns have their roles to its lives, with how they were read."""

from dataclasses import dataclass

from ...model.errors import InputError
from ...model.progress import Progress
from ...model.wording import joined
from ...studies.fit import FieldData, ObservedLife
from ..tables import dates, words
from ..tables.grid import Ambiguous, Reading, Row, as_text, prefixed, watched
from ..tables.layout import Layout
from ..tables.roles import ColumnRoles, listed
from ..tables.skipping import BadRows
from . import time_units
from .choices import Choices
from .doubts import reading_doubts, unused_doubts
from .repeats import Combined, combined
from .rows import RowReader
from .statuses import Status

_FURTHER = {
    "entry": "watched from",
    "quantity": "counted by",
    "inspected": "counted by",
    "failures": "failures counted by",
    "suspensions": "suspensions counted by",
    "group": "for each",
}


@dataclass(frozen=True)
class Understood:
    """The lives, and the choices that were settled on the way, for a window to show."""

    field: FieldData
    repeats: str | None
    inspections: str | None
    as_of: float | None  # the day to which open ends were counted
    failed: tuple[str, ...]  # the statuses that were taken as failures


def understand(
    layout: Layout,
    column_roles: ColumnRoles,
    choices: Choices,
    reading: Reading,
    progress: Progress | None = None,
) -> Understood:
    reader, grid = RowReader(layout, column_roles, choices, reading, progress), layout.grid
    pairs: list[tuple[Row, ObservedLife]] = []
    taken: list[Row] = []
    skipped = [*layout.above, *reader.skipped]
    bad = BadRows(grid, reading)
    for row in watched(reader.rows, progress):
        try:
            pairs += [(row, life) for life in reader.lives(row)]
            taken.append(row)
        except InputError as error:
            if row.looks_like_comment or row.looks_like_summary:
                skipped.append(row)
            elif isinstance(error, Ambiguous):
                raise prefixed(error, f"{grid.place(row)}: ") from None
            else:
                bad.add(row, error.message)
    unreadable = bad.settle(len(taken))
    whole = combined([life for _, life in pairs], reader)
    if unreadable and whole.repeats == "gaps":
        unreadable.append("A reading that is left out joins two gaps into one longer life.")
    # A title is only worth a note, but a row with a number in it could have been data.
    doubtful = {row for row in skipped if any(map(words.is_time, row.cells))}
    notes = list(filter(None, (*grid.notes, _notes_on_columns(reader, taken), *whole.notes)))
    if reader.open_ends and choices.as_of:
        notes.append(f"Lives with no end date are counted up to {dates.spelt(reader.as_of)}.")
    notes += grid.left_out([row for row in skipped if row not in doubtful])
    warnings = [
        *unreadable,
        *column_roles.warnings,
        *reader.cells.assumed,
        *whole.warnings,
        *reading_doubts(reader, taken, whole),
        *(unused_doubts(reader, pairs, whole) if pairs else ()),
        *grid.left_out([*doubtful]),
    ]
    part, mode = (column.name if (column := column_roles[key]) else "" for key in ("group", "mode"))
    read = _as_read(reader, taken, whole)
    field = FieldData(whole.lives, _unit(reader), part, mode, tuple(notes), tuple(warnings), read)
    failed = tuple(map(as_text, reader.statuses.meaning(Status.FAILED))) if reader.statuses else ()
    as_of = reader.as_of if reader.open_ends else None
    return Understood(field, whole.repeats, whole.inspections, as_of, failed)


def _unit(reader: RowReader) -> str:
    if reader.is_dated:
        return "days"
    if (given := reader.choices.time_unit) is not None:
        name = " ".join(given.split())[:40]
        return time_units.unit_named(name) if time_units.is_unit(name) else name
    named = time_units.unit_of(reader.ages)
    # A second line of the header may hold the units.
    first = reader.layout.body[0]
    under = [as_text(row.cell(reader.ages[0].index)) for row in reader.skipped if row is first]
    return reader.cells.unit or named or time_units.unit_named("".join(under))


def _as_read(reader: RowReader, rows: list[Row], lives: Combined) -> str:
    """What the lives are, to follow their counts in a result's first sentence."""
    column_roles = reader.column_roles
    names = {key: column.short_name for key, column in column_roles.by_role.items()}
    times = joined([column.short_name for column in reader.times])
    each = f" for each {names['unit']}" if "unit" in names else ""
    if lives.repeats == "gaps":
        marks = "dates" if reader.is_dated else "readings"
        said = f"from the gaps between the {marks} in {times}{each}"
    elif lives.repeats == "last":
        said = f"from the last row of {times}{each}"
    elif "start" in names:
        said = f"from {names['start']} to {names['end']}"
    elif "lower" in names:
        said = f"from the ages between {names['lower']} and {reader.times[0].short_name}"
    else:
        said = f"from the ages in {times}"
    said += "".join(
        f", {use} {names[key]}"
        for key, use in _FURTHER.items()
        if key in names and names[key] not in times
    )
    if statuses := reader.statuses:
        failed = statuses.failed_codes({row.cell(statuses.column.index) for row in rows})
        outcome = "a suspension" if reader.choices.flip else "a failure"
        return f"{said}, with {failed} in {names['status']} as {outcome}"
    return f"{said}, flipped" if reader.choices.flip else said


def _notes_on_columns(reader: RowReader, rows: list[Row]) -> str:
    """What the first sentence leaves unsaid."""
    column_roles, said = reader.column_roles, []
    if statuses := reader.statuses:
        said.append(statuses.note({row.cell(statuses.column.index) for row in rows}))
    if mode := column_roles["mode"]:
        said.append(f"Failure modes are from {mode.name}.")
    if reader.is_dated and reader.cells.order != "ymd":
        said.append(f"Dates have the {dates.ORDERS[reader.cells.order].lower()}.")
    used = [*column_roles.by_role.values(), reader.units_column]
    if unused := [x for x in column_roles.columns if x.sample and x not in used]:
        said.append(f"Not used: {listed(unused)}.")
    return " ".join(said).strip()
