"""A model's predictions from a user's table, and their price."""

import gc
import os
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...model.errors import InputError, quoted, suggestion
from ...model.predictions import MAX_ROWS, Pricing, Records
from ...model.progress import Progress
from ...model.results import Result
from ...studies.predictions import price
from ..life_data.time_units import unit_of
from ..resources import EXAMPLE_PREFIX, RESOURCES
from ..tables import words
from ..tables.grid import Grid, Reading, Row, Value, as_text, too_large
from ..tables.layout import Layout, SourceColumn, layout_of
from ..tables.reader import Pasted, Source, read_table
from ..tables.roles import listed
from .columns import Columns, PredictionChoices
from .numbers import read_numbers

EXAMPLE = f"{EXAMPLE_PREFIX}pump-predictions"
READING = Reading(max_rows=MAX_ROWS, spare_rows=100)


def price_predictions(
    source: Source,
    *,
    planned_cost: float,
    failure_cost: float,
    lead_time: float = 0.0,
    threshold: float | None = None,
    in_a_row: int = 1,
    score: bool = False,
    unit_column: str | None = None,
    time_column: str | None = None,
    rul_column: str | None = None,
    life_column: str | None = None,
    prediction_column: str | Sequence[str] | None = None,
    time_unit: str | None = None,
    decimal: str | None = None,
    separator: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    progress: Progress | None = None,
) -> Result:
    """What a model's predictions on units that ran to failure are worth.

    The options are those of `phmroi predictions`. `result["models"]` is cheapest first.
    """
    pricing = Pricing(
        planned_cost=planned_cost,
        failure_cost=failure_cost,
        lead_time=lead_time,
        threshold=threshold,
        in_a_row=in_a_row,
        score=score,
    )
    named = [prediction_column] if isinstance(prediction_column, str) else prediction_column
    choices = PredictionChoices(
        unit_column,
        time_column,
        rul_column,
        life_column,
        tuple(named) if named else None,
        time_unit=time_unit,
    )
    reading = replace(READING, sheet=sheet, decimal=decimal, separator=separator, encoding=encoding)
    progress = progress or Progress()
    records = read_predictions(source, choices, score, reading, progress.part(0, 0.8))
    return price(records, pricing, progress.part(0.8, 1))


def read_predictions(
    source: Source,
    choices: PredictionChoices | None = None,
    score: bool = False,
    reading: Reading = READING,
    progress: Progress | None = None,
) -> Records:
    """The rows of a file, of pasted cells or of the example."""
    chosen = choices or PredictionChoices()

    def interpret(grid: Grid) -> Records:
        columns = Columns(layout_of(grid), chosen)
        columns.find(score)
        return records_of(columns, chosen, reading, source, progress or Progress())

    with _collector_paused():
        return read_table(located(source), interpret, reading, progress)


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Python's collector would walk a million new rows again and again, and free none of them."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def located(source: Source) -> Source:
    if not (isinstance(source, str) and source.startswith(EXAMPLE_PREFIX)):
        return source
    if source != EXAMPLE:
        hint = suggestion(source, [EXAMPLE])
        raise InputError(f"No example of predictions is called {quoted(source)}. {hint}")
    return RESOURCES / "examples" / f"{EXAMPLE.removeprefix(EXAMPLE_PREFIX)}.csv"


def source_name(source: Source) -> str:
    return "Pasted cells" if isinstance(source, Pasted) else Path(os.fspath(source)).name


def records_of(
    columns: Columns,
    choices: PredictionChoices,
    reading: Reading,
    source: Source,
    progress: Progress,
) -> Records:
    layout, casting, grid = columns.layout, columns.casting, columns.layout.grid
    unit_column = casting["unit"]
    assert unit_column is not None
    truths = [column for key in ("time", "rul", "life") if (column := casting[key])]
    rows, others = _data_rows(layout, unit_column, truths)
    if len(rows) > MAX_ROWS:
        raise too_large(f"{MAX_ROWS:,} rows")
    progress.check()
    cells = {x: _cells(rows, x) for x in (*truths, *columns.predictions)}
    numbers, assumed = read_numbers(grid, rows, cells, reading.decimal, progress)
    places: dict[str, int] = {}
    unit = [places.setdefault(as_text(x), len(places)) for x in _cells(rows, unit_column)]
    by_role = {key: numbers[column] for key, column in casting.found.items() if column in numbers}
    titles = Counter(column.title for column in columns.predictions)
    return Records(
        names=tuple(places),
        unit=np.array(unit, dtype=np.intp),
        line=np.array([row.number for row in rows], dtype=np.intp),
        age=by_role.get("time"),
        true_rul=by_role.get("rul"),
        failure_age=by_role.get("life"),
        predictions={
            x.title if titles[x.title] == 1 else f"{x.title} (column {x.number})": numbers[x]
            for x in columns.predictions
        },
        time_unit=choices.time_unit or unit_of(truths),
        source=source_name(source),
        row_word=grid.row_word,
        notes=(*grid.notes, _as_read(columns), *assumed, *grid.left_out([*layout.above, *others])),
    )


def _data_rows(
    layout: Layout, unit: SourceColumn, truths: Sequence[SourceColumn]
) -> tuple[list[Row], list[Row]]:
    """The rows of data, and those that are repeated headers, comments or totals."""
    grid, width = layout.grid, len(layout.columns)
    header = layout.header.cells if layout.header else ()
    names = _cells(layout.body, unit)
    counts = Counter(names)
    rows, others = [], []
    for row, name in zip(layout.body, names, strict=True):
        if name != "" and counts[name] > 2 and len(row.cells) <= width and row.cells != header:
            rows.append(row)
        elif row.cells == header or _is_aside(row, truths):
            others.append(row)
        elif len(row.cells) > width and not grid.sheet:
            raise InputError(
                f"{grid.place(row)} has {len(row.cells)} cells, and the table has {width} "
                "columns. Put quotes round any cell that holds the separator."
            )
        elif name == "":
            raise InputError(f"{grid.place(row)} names no unit in {unit.name}. Fill it in.")
        else:
            rows.append(row)
    return rows, others


def _cells(rows: Sequence[Row], column: SourceColumn) -> list[Value]:
    index = column.index
    return [cells[index] if index < len(cells) else "" for _, cells in rows]


def _is_aside(row: Row, truths: Sequence[SourceColumn]) -> bool:
    return row.looks_like_summary or not any(words.is_time(row.cell(x.index)) for x in truths)


def _as_read(columns: Columns) -> str:
    casting = columns.casting
    parts = [
        f"the {role.noun or key} from {column.name}"
        for key, role in casting.roles.items()
        if (column := casting[key])
    ]
    unused = columns.unused_numbers
    return f"Read {', '.join(parts)} and predictions from {listed(columns.predictions)}." + (
        f" Not used: {listed(unused)}." if unused else ""
    )
