"""Sheets whose rows come from the table of another workspace."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ..tables.grid import Grid, as_text
from .columns import Names, SheetColumn, column_called, columns_of
from .header import header_of
from .meanings import KINDS, translated
from .parts_list import other_name


class Translation(NamedTuple):
    """Another workspace's rows as this table's, with notes on what did not carry over."""

    columns: tuple[SheetColumn, ...]
    rows: list[dict[Names, Any]]
    notes: list[str]


def origin_of(grid: Grid, cls: type) -> type | None:
    """The other kind of row, if any, whose inputs the header names more of than those of `cls`."""
    if cls not in KINDS:
        return None

    def fit(kind: type) -> tuple[int, int]:
        """How many columns it knows, and how many of them by their exact titles."""
        header = header_of(grid, kind)
        names = [as_text(cell) for cell in header.filled] if header else []
        known = [x for x in names if column_called(kind, x) or (kind is cls and other_name(cls, x))]
        titles = {x for column in columns_of(kind) for x in (column.title, column.declared_title)}
        return len(known), sum(name in titles for name in names)

    fits = {kind: fit(kind) for kind in KINDS}
    best = max(fits, key=lambda kind: fits[kind])
    return best if fits[best][0] > max(fits[cls][0], 1) else None


def translation(rows: Sequence[Mapping[Names, Any]], origin: type, cls: type) -> Translation:
    """The rows as values of `cls`, with sentences on what became of each column."""
    theirs = {column.path: column for column in columns_of(origin)}
    read_from: dict[Names, dict[Names, None]] = {}
    homeless: set[Names] = set()
    translated_rows = []
    for values in rows:
        facts = translated(values, origin, cls)
        translated_rows.append({path: fact.value for path, fact in facts.items()})
        for path, fact in facts.items():
            read_from.setdefault(path, {}).update(dict.fromkeys(fact.columns))
        used = {path for fact in facts.values() for path in fact.columns}
        homeless |= {x for x in values.keys() - used if values[x] != theirs[x].spec.default}
    columns = tuple(column for column in columns_of(cls) if column.path in read_from)
    renamed = [
        f"{column.label} from {' and '.join(labels)}"
        for column in columns
        if (labels := [theirs[path].label for path in read_from[column.path]]) != [column.label]
    ]
    notes = [f"The rows are {KINDS[origin]}" + (f": {'; '.join(renamed)}." if renamed else ".")]
    if homeless:
        labels = [column.label for path, column in theirs.items() if path in homeless]
        notes.append(f"No place here, and so left out: {', '.join(labels)}.")
    return Translation(columns, translated_rows, notes)
