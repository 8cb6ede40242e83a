"""A model's predictions from a user's table, and their price."""

import os
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import compress
from pathlib import Path

import numpy as np

from ...model.errors import InputError, quoted, suggestion
from ...model.predictions import MAX_ROWS, Pricing, Records
from ...model.progress import Progress
from ...model.results import Result
from ...model.wording import counted, first_few, joined
from ...studies.predictions import price
from ..life_data.time_units import unit_of
from ..resources import EXAMPLE_PREFIX, RESOURCES
from ..tables import words
from ..tables.grid import Grid, Reading, Row, as_text, too_large
from ..tables.layout import Layout, SourceColumn, layout_of
from ..tables.reader import Pasted, Source, read_table
from ..tables.roles import listed
from ..tables.skipping import BadRows
from .by_model import side_by_side
from .columns import Columns, PredictionChoices
from .evidence import cells_of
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
    unit_column: str | Sequence[str] | None = None,
    time_column: str | None = None,
    rul_column: str | None = None,
    life_column: str | None = None,
    prediction_column: str | Sequence[str] | None = None,
    model_column: str | None = None,
    time_unit: str | None = None,
    decimal: str | None = None,
    separator: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    skip_bad_rows: bool = False,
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
    units = [unit_column] if isinstance(unit_column, str) else unit_column
    choices = PredictionChoices(
        ",".join(units) if units else None,
        time_column,
        rul_column,
        life_column,
        tuple(named) if named else None,
        time_unit=time_unit,
        model_column=model_column,
    )
    reading = replace(
        READING,
        sheet=sheet,
        decimal=decimal,
        separator=separator,
        encoding=encoding,
        skip_bad_rows=skip_bad_rows,
    )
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

    return read_table(located(source), interpret, reading, progress)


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
    layout, column_roles, grid = columns.layout, columns.column_roles, columns.layout.grid
    truths = [column for key in ("time", "rul", "life") if (column := column_roles[key])]
    bad = BadRows(grid, reading)
    rows, others = _data_rows(layout, column_roles.by_role["unit"], truths, bad)
    if len(rows) > MAX_ROWS:
        raise too_large(f"{MAX_ROWS:,} rows")
    progress.check()
    cells = {x: cells_of(rows, x) for x in (*truths, *columns.predictions)}
    numbers, assumed = read_numbers(grid, rows, cells, reading.decimal, bad, progress)
    if bad.reasons:
        sound = [row.number not in bad.reasons for row in rows]
        rows = list(compress(rows, sound))
        numbers = {column: values[np.array(sound, bool)] for column, values in numbers.items()}
    unreadable = bad.settle(len(rows))
    places: dict[str, int] = {}
    unit = [places.setdefault(name, len(places)) for name in _names(rows, columns.units)]
    by_role = {
        key: numbers[column] for key, column in column_roles.by_role.items() if column in numbers
    }
    titles = Counter(column.title for column in columns.predictions)
    records = Records(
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
        notes=(*grid.notes, *_unused(columns), *assumed, *grid.left_out([*layout.above, *others])),
        warnings=tuple(unreadable),
        read=_as_read(columns, len(places)),
        alarms=columns.alarms,
    )
    if model := column_roles["model"]:
        spelt = {"": "(not named)"}
        models = [spelt.setdefault(words.same_name(x), x) for x in _names(rows, [model])]
        return side_by_side(records, models)
    return records


def _names(rows: Sequence[Row], columns: Sequence[SourceColumn]) -> Iterator[str]:
    parts = (map(as_text, cells_of(rows, column)) for column in columns)
    return map(" / ".join, zip(*parts, strict=True))


def _data_rows(
    layout: Layout, unit: SourceColumn, truths: Sequence[SourceColumn], bad: BadRows
) -> tuple[list[Row], list[Row]]:
    """The rows of data, and those that are repeated headers, comments or totals."""
    grid, width = layout.grid, len(layout.columns)
    header = layout.header.cells if layout.header else ()
    names = cells_of(layout.body, unit)
    counts = Counter(names)
    rows, others = [], []
    for row, name in zip(layout.body, names, strict=True):
        if name != "" and counts[name] > 2 and len(row.cells) <= width and row.cells != header:
            rows.append(row)
        elif row.cells == header or _is_aside(row, truths):
            others.append(row)
        elif len(row.cells) > width and not grid.sheet:
            bad.add(
                row,
                f"It has {len(row.cells)} cells, and the table has {width} columns. Put quotes "
                "round any cell that holds the separator.",
            )
        elif name == "":
            bad.add(row, f"It names no unit in {unit.name}. Fill it in.")
        else:
            rows.append(row)
    return rows, others


def _is_aside(row: Row, truths: Sequence[SourceColumn]) -> bool:
    return row.looks_like_summary or not any(words.is_time(row.cell(x.index)) for x in truths)


def _as_read(columns: Columns, units: int) -> str:
    column_roles = columns.column_roles
    parts = [
        f"the {column_roles.roles[key].noun} in {column.short_name}"
        for key in ("time", "rul", "life")
        if (column := column_roles[key])
    ]
    predictions = first_few((column.short_name for column in columns.predictions), 3)
    parts.append(f"{'alarms' if columns.alarms else 'predictions'} in {predictions}")
    if model := column_roles["model"]:
        parts[-1] += f" for each {model.short_name}"
    names = joined([column.short_name for column in columns.units])
    return f"Read {counted(units, 'unit')} named by {names}, with {joined(parts)}."


def _unused(columns: Columns) -> Iterator[str]:
    if columns.copies:
        yield f"The truth is repeated in {listed(columns.copies)}, which is not priced as a model."
    if columns.alarms:
        yield "An alarm counts as a score of 1, and is replayed as given, at a threshold of 1."
    if unused := [column for column in columns.unused if column not in columns.copies]:
        yield f"Not used: {listed(unused)}."
