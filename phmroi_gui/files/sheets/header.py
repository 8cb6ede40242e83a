"""A sheet's header, and the input that each of its columns gives."""

from collections.abc import Sequence
from typing import NamedTuple

from ...model.errors import InputError, quoted, suggestion
from ...model.wording import counted, first_few, joined
from ..tables.grid import Ambiguous, Grid, Row, Value, as_text
from ..tables.numbers import is_number
from ..tables.roles import Role
from .columns import SheetColumn, check_unit, column_called, columns_of, plain_words, unit_in
from .parts_list import offered_columns, other_name, split_unit

HEADER_SEARCH_ROWS = 100
_MOST_RENAMED, _MOST_NAMED = 15, 4


class Matched(NamedTuple):
    """The inputs that a header's columns give, and the columns that give none."""

    columns: dict[int, SheetColumn]
    unknown: list[str]  # a sentence for each column that is no input
    has_other_names: bool = False  # some go by other names than their inputs'


def roles_of(cls: type) -> list[Role]:
    return [Role(each.xml_name, each.label, each.spec.help) for each in offered_columns(cls)]


def header_of(grid: Grid, cls: type) -> Row | None:
    """The first of the rows that name the most fields."""

    def matches(row: Row) -> int:
        names = [as_text(cell) for cell in row.filled]
        own = {column.path for name in names if (column := column_called(cls, name))}
        others = {known[0].path for name in names if (known := other_name(cls, name))}
        return len(own | others) if own or len(others) > 1 else 0

    best = max(grid.rows[:HEADER_SEARCH_ROWS], key=matches)
    known = matches(best)
    return best if known > 1 or (known and not any(map(is_number, best.filled))) else None


def likely_header(grid: Grid, cls: type) -> Row | None:
    """For a user who will say what the columns are: failing known names, a full row of words."""
    widest = max(grid.rows[:HEADER_SEARCH_ROWS], key=lambda row: len(row.filled))
    return header_of(grid, cls) or (None if any(map(is_number, widest.filled)) else widest)


def matched(grid: Grid, header: Row, cls: type, meant: str = "") -> Matched:
    """`meant` has the numbers of the columns that the user chose among rivals."""
    names = [as_text(cell) for cell in header.cells]
    columns: dict[int, SheetColumn] = {}
    for index, name in enumerate(names):
        if column := column_called(cls, name):
            if column in columns.values():
                raise InputError(f"Two columns give {quoted(column.label)}. Remove one of them.")
            check_unit(column, unit_in(cls, name))
            columns[index] = column
    own = len(columns)
    others = [
        (alias, i)
        for i, name in enumerate(names)
        if i not in columns and (alias := other_name(cls, name))
    ]
    others.sort(key=lambda each: each[0][1])
    for (column, _), _ in others:
        if column not in columns.values():
            rivals = [place for (other, _), place in others if other == column]
            index = one_of(rivals, column, grid, header, meant)
            check_unit(column, split_unit(names[index])[1])
            columns[index] = column
    below = (row for row in grid.rows if row.number > header.number)
    used = {index for row in below for index, cell in enumerate(row.cells) if cell != ""}
    unknown = []
    for index, name in enumerate(names):
        if name and index not in columns:
            hint = suggestion(name, (each.label for each in columns_of(cls)))
            hint = hint if hint.startswith("Did") else "Rename it or remove it."
            unknown.append(f"The column {quoted(name)} is not known. {hint}")
        elif index in used and index not in columns:
            unknown.append(f"Column {index + 1} has no header. Give it one, or remove it.")
    return Matched(dict(sorted(columns.items())), unknown, len(columns) > own)


def one_of(rivals: list[int], column: SheetColumn, grid: Grid, header: Row, meant: str) -> int:
    """Of the columns that could give one input, the likeliest first. Asks if it matters which."""
    if chosen := [index for index in rivals if str(index + 1) in meant.split(",")]:
        return chosen[0]
    below = [row for row in grid.rows if row.number > header.number]
    first, *others = ([row.cell(index) for row in below] for index in rivals)
    is_named = not column.spec.numeric and _is_label_of(column, header.cell(rivals[0]))
    if is_named or all(_adds_nothing(column, first, other) for other in others):
        return rivals[0]
    names = {f"{meant},{i + 1}": quoted(as_text(header.cell(i))) for i in sorted(rivals)}
    message = f"{column.label} could be in column {joined(list(names.values()), 'or')}."
    raise Ambiguous(message, "columns_meant", names)


def _is_label_of(column: SheetColumn, heading: Value) -> bool:
    return plain_words(as_text(heading)) == plain_words(column.spec.label)


def _adds_nothing(column: SheetColumn, first: list[Value], other: list[Value]) -> bool:
    """Whether taking the other column would give the same figures, or could not be right."""
    if column.path[-1] in ("name", "tag"):  # it tells the rows apart
        return len(set(first)) >= len(set(other))
    if column.path[-1] == "lru_class":
        return len(set(first)) == len(set(other)) == len(set(zip(first, other, strict=True)))
    return first == other


def as_chosen(header: Row | None, cls: type, roles: Sequence[str]) -> Matched:
    """`roles` has a key of `roles_of` for each column, or "" for one that is left out."""
    offered = {column.xml_name: column for column in offered_columns(cls)}
    columns = {index: offered[key] for index, key in enumerate(roles) if key}
    for index, column in columns.items():
        name = as_text(header.cell(index)) if header else ""
        if column.spec.unit and column_called(cls, name) is not column:
            check_unit(column, split_unit(name)[1])
    return Matched(columns, [])


def as_read(rows: int, header: Row | None, columns: dict[int, SheetColumn], cls: type) -> str:
    """The sentence that says what was read: first the columns whose headers do not say it."""
    renamed, named = [], []
    for index, column in columns.items():
        name = as_text(header.cell(index)) if header else ""
        known = column_called(cls, name)
        if name == column.label or (known and known.path == column.path):
            named.append(column.label)
        else:
            renamed.append(f"{quoted(name) if name else f'column {index + 1}'} as {column.label}")
    said = [first_few(renamed, _MOST_RENAMED)] if renamed else []
    if named:
        said.append(f"{first_few(named, _MOST_NAMED)} as headed")
    return f"Read {counted(rows, 'row')}: {'; '.join(said)}."
