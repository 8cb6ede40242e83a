"""A result's figures and charts as tables, and how every rendering writes and aligns a cell."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import zip_longest

import numpy as np

from ..model.numbers import readable, significant
from ..model.results import (
    Bars,
    Branch,
    Cell,
    Chart,
    Column,
    EventTree,
    Figure,
    HeatMap,
    Plot,
    Result,
    Series,
    Table,
    Timeline,
    Values,
)
from ..model.units import FRACTION, PERCENT, FixedMoney, Money, Percent
from ..model.wording import money_decimals, with_unit

ALL_FIGURES = "All figures"
NOT_SET = "not set"
PARTIAL = "Partial result: the run was stopped before its end."
_LOOKS_NUMERIC = re.compile(
    r"[-+−±]*(?:[^\w\s]|[A-Z]{1,2}\$|[A-Z]{3} )?[-−]?"  # with any currency
    r"\d[\d,.]*(e[-+]?\d+)?%?( (to|±) \S+)?|undefined|-?infinite|INF"
)
Row = tuple[Cell, ...]


class Rounded(float):
    """A number that is shown with decimals of its own, whatever its column's are."""

    decimals: int | None = None


def decimals_of(column: Column, cell: Cell) -> int | None:
    if isinstance(cell, Rounded):
        return cell.decimals
    whole = column.decimals is None and isinstance(cell, int | np.integer)
    return 0 if whole else _without_exponent(cell, column.unit, column.decimals)


def _without_exponent(cell: Cell, unit: str, decimals: int | None) -> int | None:
    """The decimals for a value, so that money never reads as 5.535e-05."""
    is_tiny = isinstance(cell, float) and 0 < abs(cell) < 1e-4
    if decimals is not None or not is_tiny or not isinstance(unit, Money):
        return decimals
    return money_decimals(float(cell or 0.0)) if abs(float(cell or 0.0)) > 1e-10 else 0


def cell_text(column: Column, cell: Cell) -> str:
    if cell is None or isinstance(cell, str) or column.is_over(cell):
        return column.text(cell)
    return readable(cell, decimals_of(column, cell))


def full_rows(table: Table) -> list[Row]:
    """The rows, each with a cell for every column."""
    width = len(table.columns)
    return [row if len(row) == width else (*row, *[None] * width)[:width] for row in table.rows]


def is_number(cell: Cell) -> bool:
    """Text such as "3.1 to 3.2" counts too."""
    return bool(_LOOKS_NUMERIC.fullmatch(cell)) if isinstance(cell, str) else cell is not None


def numeric_columns(table: Table) -> list[bool]:
    """Which columns mostly hold numbers, and so are aligned on the right."""
    numeric = []
    for index in range(len(table.columns)):
        cells = [
            row[index] for row in table.rows[:500] if len(row) > index and row[index] is not None
        ]
        numbers = sum(map(is_number, cells))
        numeric.append(
            numbers * 2 >= sum(cell not in ("", NOT_SET, "none", "never") for cell in cells)
        )
    return numeric


def amount(figure: Figure) -> tuple[str, str]:
    """A figure's value with any sign of money or percent, and the rest of its unit."""
    if figure.value is None or not np.isfinite(figure.value):
        return figure.text, ""
    if figure.is_over:
        return with_unit(figure.text, figure.unit), ""
    if isinstance(unit := figure.unit, Money | Percent):
        sign = FixedMoney(unit.symbol) if isinstance(unit, Money) else PERCENT
        text = readable(figure.value, _without_exponent(figure.value, unit, figure.decimals))
        return with_unit(text, sign), str(unit).removeprefix(sign).strip()
    return figure.text, "" if figure.unit == FRACTION else str(figure.unit)


def in_three_digits(figure: Figure) -> Figure:
    """As the headline has it. A count or a percentage keeps its own decimals."""

    def rounded(ends: tuple[float, float] | None) -> tuple[float, float] | None:
        return (significant(ends[0], 3), significant(ends[1], 3)) if ends else None

    size = abs(figure.value or 0)
    if not 0 < size < math.inf or not (isinstance(figure.unit, Money) or figure.decimals is None):
        return figure
    return replace(
        figure,
        value=significant(figure.value or 0, 3),
        decimals=max(2 - math.floor(math.log10(size)), 0),
        interval=rounded(figure.interval),
        doubt_range=rounded(figure.doubt_range),
    )


def headlines(result: Result) -> list[Figure]:
    return [figure for figure in result.figures if figure.headline]


def figures_table(figures: Sequence[Figure]) -> Table:
    """The columns for intervals and units are there only if a figure has one."""
    columns = Column("Figure"), Column("Value"), Column("95% low"), Column("95% high")
    rows = []
    for figure in figures:
        value = "undefined" if figure.value is None else _rounded(figure.value, figure)
        ends = [_rounded(end, figure) for end in figure.interval or ()] or [None, None]
        rows.append((figure.label, value, *ends, figure.unit))
    marked = tuple(index for index, figure in enumerate(figures) if figure.headline)
    table = Table(ALL_FIGURES, (*columns, Column("Unit")), tuple(rows), marked)
    return without_empty_columns(table, keep=2)


def _rounded(value: float, figure: Figure) -> Cell:
    number = Rounded(value)
    number.decimals = _without_exponent(value, figure.unit, figure.decimals)
    return number


def without_empty_columns(table: Table, keep: int) -> Table:
    used = [
        index
        for index in range(len(table.columns))
        if index < keep or any(row[index] not in (None, "") for row in table.rows)
    ]
    rows = tuple(tuple(row[index] for index in used) for row in table.rows)
    return Table(table.title, tuple(table.columns[i] for i in used), rows, table.marked, table.note)


def chart_table(chart: Chart, histories: bool = True) -> Table:
    """The numbers behind a chart. Without `histories`, its faint series are left out."""
    rows: list[Row]
    match chart:
        case Plot():
            return _plot_table(chart, histories)
        case Bars():
            titles = [chart.category_label or "Category"]
            data: list[list[Cell]] = [list(chart.categories)]
            for each in chart.sets:
                name = ": ".join(dict.fromkeys(filter(None, (each.name, chart.value_label))))
                for end, values in (("", each.values), (", low", each.low), (", high", each.high)):
                    if values is not None:
                        titles.append(name + end)
                        data.append(_cells(values))
            rows = list(zip_longest(*data))
        case HeatMap():
            titles = [chart.x_label, chart.y_label, chart.z_label]
            rows = [
                (x, y, z)
                for y, line in zip(_cells(chart.y), chart.z, strict=False)
                for x, z in zip(_cells(chart.x), _cells(line), strict=False)
            ]
        case Timeline():
            titles = ["Lane", "State", f"Start: {chart.x_label}", f"End: {chart.x_label}"]
            rows = [(chart.lanes[n], chart.states[s], a, b) for n, a, b, s in chart.spans]
        case EventTree():
            titles = ["Path", "Path probability", *(column.title for column in chart.columns)]
            rows = list(_leaf_rows(chart.root, (), 1.0))
    return Table(chart.title, tuple(map(Column, titles)), tuple(rows), note=chart.note)


def _cells(values: Values | None) -> list[Cell]:
    numbers = np.asarray(() if values is None else values, dtype=float).tolist()
    return [None if each != each else each for each in numbers]


def _plot_table(plot: Plot, histories: bool) -> Table:
    rows: list[Row] = []
    for series in plot.series:
        if histories or series.style != "faint":
            rows.extend(_series_rows(series))
    rows.extend((each.label, each.x, each.y, None, None, None, None) for each in plot.markers)
    titles = "Series", plot.x_label, plot.y_label, "Low", "High", "Bin end", "Label"
    table = Table(plot.title, tuple(map(Column, titles)), tuple(rows), note=plot.note)
    return without_empty_columns(table, keep=3)


def _series_rows(series: Series) -> Iterator[Row]:
    xs, ys = _cells(series.x), _cells(series.y)
    ends = xs[1:] if series.style == "histogram" else []
    others = _cells(series.low), _cells(series.high), ends, series.labels
    history = 1
    for x, y, *rest in zip_longest(xs[: len(ys)], ys, *others):
        if x is None or y is None:
            history += 1
        else:
            yield (
                f"{series.name} {history}" if series.style == "faint" else series.name,
                x,
                y,
                *rest,
            )


def _leaf_rows(branch: Branch, path: tuple[str, ...], reach: float) -> Iterator[Row]:
    path, reach = (*path, branch.label), reach * branch.probability
    if not branch.branches:
        yield (" › ".join(filter(None, path)), reach, *branch.cells)
    for each in branch.branches:
        yield from _leaf_rows(each, path, reach)
