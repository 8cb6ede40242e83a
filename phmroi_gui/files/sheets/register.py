"""An asset register, as a maintenance system exports it: a sheet of LRUs in a plant's words."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace

from ...model.errors import InputError, quoted, suggestion
from ...model.fields import LONGEST_TEXT
from ...model.modes import class_key
from ...model.progress import Progress
from ...model.register import MAX_KEPT_COLUMNS, KeptColumn, RegisterRow
from ...model.sockets import MAX_LRUS, Lru
from ...model.wording import first_few, listed
from ...studies.register.assets import Register, RegisteredAsset, tag_key
from ...studies.register.kept import names_criticality
from ..tables.grid import Grid, Reading, Row, as_text
from ..tables.layout import SourceColumn
from ..tables.reader import NotThisTable, Source, read_table
from ..tables.roles import column_named
from ..tables.words import same_name
from .columns import SheetColumn, column_called, columns_of
from .header import Matched, header_of, likely_header, one_of
from .items import Record, Sheet, sheet_with
from .parts_list import other_name
from .register_cells import register_column
from .register_headers import figure_called, years_in

_COLUMNS = {column.path[0]: column for column in columns_of(RegisterRow)}
_BY_ROLE = {column.xml_name: column for column in _COLUMNS.values()}


def read_register(
    source: Source, reading: Reading | None = None, progress: Progress | None = None
) -> Register:
    """Rows that cannot be read, and repeated tags, are left out and named in its warnings."""
    return read_table(
        source, lambda grid: register_of(register_sheet(grid, reading, progress)), reading, progress
    )


def read_register_sheet(
    source: Source, reading: Reading | None = None, progress: Progress | None = None
) -> Sheet:
    return read_table(
        source, lambda grid: register_sheet(grid, reading, progress), reading, progress
    )


def is_register(grid: Grid) -> bool:
    """Whether its header names more of a register's columns than of an LRU's own inputs."""
    header = header_of(grid, RegisterRow)
    names = [as_text(cell) for cell in header.filled] if header else []
    own = sum(bool(column_called(Lru, name) or other_name(Lru, name)) for name in names)
    return sum(figure_called(name) is not None for name in names) > own


def register_sheet(
    grid: Grid,
    reading: Reading | None = None,
    progress: Progress | None = None,
    roles: Sequence[str] = (),
) -> Sheet:
    """`roles` are the user's word on what each column is, in place of the header's."""
    reading = replace(reading or Reading(), skip_bad_rows=True)
    header = _header(grid)
    columns = {index: _BY_ROLE[key] for index, key in enumerate(roles) if key}
    columns = columns or _columns_named(grid, header, reading.columns_meant)
    if _COLUMNS["tag"] not in columns.values():
        raise NotThisTable("No column names the assets. Head the one that does 'Tag'.")
    names = {index: as_text(header.cell(index)) for index in columns}
    read: dict[int, SheetColumn] = {i: register_column(x, names[i]) for i, x in columns.items()}
    known, width = Matched(read, []), max(len(header.cells), len(roles))
    return sheet_with(grid, RegisterRow, header, known, width, reading, progress, MAX_LRUS)


def _header(grid: Grid) -> Row:
    if (header := likely_header(grid, RegisterRow)) is None:
        raise NotThisTable(
            "No row names the columns. Put a header above the rows, with names such as 'Tag', "
            "'Class' and 'Failures in last 5 years'."
        )
    return header


def roles_named(grid: Grid, chosen: Mapping[str, str], reading: Reading) -> list[str]:
    """`chosen` has a header, a number from 1 or "none" for some roles. Headers give the rest."""
    header = _header(grid)
    sources = [SourceColumn(index, as_text(cell), []) for index, cell in enumerate(header.cells)]
    columns, settled = {}, set()
    for name, wanted in chosen.items():
        if (role := name.strip().lower().replace("_", "-")) not in _BY_ROLE:
            raise InputError(
                f"A register has no figure {quoted(name)}. {suggestion(name, _BY_ROLE)}"
            )
        settled.add(_BY_ROLE[role].path[0])
        if source := column_named(sources, str(wanted)):
            if source.index in columns:
                raise InputError("One column is chosen twice. Choose a different one for each use.")
            columns[source.index] = _BY_ROLE[role]
    columns = _columns_named(grid, header, reading.columns_meant, settled) | columns
    return [columns[each.index].xml_name if each.index in columns else "" for each in sources]


def _columns_named(
    grid: Grid, header: Row, meant: str, settled: Collection[str] = ()
) -> dict[int, SheetColumn]:
    rivals: dict[str, list[tuple[int, int]]] = defaultdict(list)
    for index, cell in enumerate(header.cells):
        if (called := figure_called(as_text(cell))) and called[0] not in settled:
            rivals[called[0]].append((called[1], index))
    columns = {
        one_of([index for _, index in sorted(ranked)], _COLUMNS[key], grid, header, meant): key
        for key, ranked in rivals.items()
    }
    return {index: _COLUMNS[key] for index, key in sorted(columns.items())}


def register_of(sheet: Sheet) -> Register:
    header = _header(sheet.grid)
    others = _other_columns(header, sheet.roles)
    kept = dict(list(others.items())[:MAX_KEPT_COLUMNS])
    years = None
    if "failures" in sheet.roles:
        years = years_in(as_text(header.cell(sheet.roles.index("failures"))))
    remarks = [x.row for x in sheet.records if len(x.row.filled) == 1 < len(header.filled) - 1]
    passed_over = {row.number for row in remarks}
    rows = [_asset(x, kept, years) for x in sheet.records if x.row.number not in passed_over]
    assets, warnings = _with_distinct_tags(list(_with_one_spelling(rows)))
    if not assets:
        raise InputError("The register has no row with a tag. Choose one that lists the assets.")
    notes = [note for note in sheet.notes if note not in sheet.skipped]
    notes += sheet.grid.left_out(remarks)
    if kept:
        notes.append(f"Kept to sort and filter by, and not costed: {listed(kept.values(), 30)}.")
    if dropped := [name for index, name in others.items() if index not in kept]:
        notes.append(f"Only {MAX_KEPT_COLUMNS} such columns are kept, and not {listed(dropped)}.")
    return Register(
        assets, tuple(kept.values()), tuple(notes), (*sheet.skipped, *warnings), sheet.read
    )


def _other_columns(header: Row, roles: Sequence[str]) -> dict[int, str]:
    """Their distinct names, with criticality first."""
    names: dict[int, str] = {}
    for index, cell in enumerate(header.cells):
        if (name := _one_line(as_text(cell))[:200]) and not roles[index]:
            names[index] = f"{name} ({index + 1})" if name in names.values() else name
    return dict(sorted(names.items(), key=lambda pair: not names_criticality(pair[1])))


def _one_line(text: str) -> str:
    if not text.isprintable():
        text = "".join(letter if letter.isprintable() else " " for letter in text)
    return " ".join(text.split())[:LONGEST_TEXT]


def _asset(record: Record, kept: dict[int, str], years: float | None) -> RegisteredAsset:
    figures = {path[0]: value for path, value in record.values.items() if value is not None}
    if years and "failures" in figures:
        figures.setdefault("years_counted", years)
    cells = ((name, _one_line(as_text(record.row.cell(index)))) for index, name in kept.items())
    columns = tuple(KeptColumn(name=name, value=value) for name, value in cells if value)
    borrowed: frozenset[str] = frozenset()
    if ("quantity",) in record.values and "quantity" not in figures:
        figures["quantity"], borrowed = 1, frozenset({"quantity"})
    return RegisteredAsset(figures.pop("tag", ""), record.place, figures, columns, borrowed)


def _with_one_spelling(rows: Sequence[RegisteredAsset]) -> Iterator[RegisteredAsset]:
    """Of each class, or "Pump." would be pooled apart from "Pump"."""
    first: dict[str, str] = {}
    for row in rows:
        spelt = first.setdefault(same_name(row.lru_class), row.lru_class)
        if class_key(spelt) == class_key(row.lru_class):
            yield row
        else:
            yield replace(row, figures={**row.figures, "lru_class": spelt})


def _with_distinct_tags(
    rows: Sequence[RegisteredAsset],
) -> tuple[tuple[RegisteredAsset, ...], list[str]]:
    first: dict[str, RegisteredAsset] = {}
    repeats, untagged, warnings = [], [], []
    for row in rows:
        if not row.tag:
            untagged.append(row.place.lower())
        elif (earlier := first.setdefault(tag_key(row.tag), row)) is not row:
            how = "the same" if earlier.figures == row.figures else "other"
            repeats.append(
                f"{quoted(row.tag)} of {earlier.place.lower()} is on {row.place.lower()} too, "
                f"with {how} figures"
            )
    if untagged:
        warnings.append(f"Left out for want of a tag: {first_few(untagged, 10)}.")
    if repeats:
        warnings.append(
            f"Only the first row of a repeated tag was taken: {first_few(repeats, 5, '; ')}. If "
            "they are different assets, give each its own tag."
        )
    return tuple(first.values()), warnings
