"""Charts that a spreadsheet draws itself, from its own cells."""

from collections.abc import Collection, Sequence
from itertools import cycle, groupby
from typing import Any

from ...model.results import Bars, Chart, Plot, Table
from ..tables.write import storable
from .book import Book, Worksheet

_COLOURS = ("#0072B2", "#E69F00", "#009E73", "#D55E00", "#CC79A7", "#56B4E9")
_MOST_SERIES = 255  # Excel's limit
_GRID = {"visible": True, "line": {"color": "#E4E7EB"}}
ROWS = 20  # that a chart covers
Rows = tuple[int, int]  # the first and the last
Titles = tuple[str, str, str]  # of the chart, of x or the categories, and of the values


def line_chart(
    book: Book,
    sheet: Worksheet,
    titles: Titles,
    lines: Sequence[tuple[str, int, int, Rows]],
    as_points: Collection[str] = (),
    shown_as: str | None = None,
) -> Any:
    """A line has its name, its x and y columns, and its rows."""
    chart = book.new_chart("scatter", "straight")
    for (name, x, y, rows), colour in zip(lines, cycle(_COLOURS)):
        look: dict[str, Any] = {"line": {"color": colour, "width": 1.75}}
        if name in as_points:
            marker = {"type": "circle", "fill": {"color": colour}, "border": {"color": colour}}
            look = {"line": {"none": True}, "marker": marker}
        cells = {"categories": _cells(sheet, x, rows), "values": _cells(sheet, y, rows)}
        chart.add_series({"name": _as_text(name), **cells, **look})
    chart.set_legend({"position": "bottom"})
    chart.set_x_axis({"name": _as_text(titles[1]), "label_position": "low"})
    chart.set_y_axis({**_value_axis(titles[2], shown_as), "label_position": "low"})
    return _titled(chart, titles[0])


def bar_chart(
    book: Book,
    sheet: Worksheet,
    titles: Titles,
    bars: Sequence[tuple[str, int]],
    rows: Rows,
    stacked: bool = False,
    shown_as: str | None = None,
) -> Any:
    """The categories are in the first column. Each set of bars has its name and its column."""
    chart = book.new_chart("bar", "stacked" if stacked else None)
    for (name, column), colour in zip(bars, cycle(_COLOURS)):
        series: dict[str, object] = {
            "name": _as_text(name),
            "categories": _cells(sheet, 1, rows),
            "values": _cells(sheet, column, rows),
            "fill": {"color": colour},
            "gap": 50,
        }
        if len(bars) == 1:
            series["data_labels"] = {"value": True}
        chart.add_series(series)
    chart.set_legend({"none": len(bars) == 1})
    upright = {"name": _as_text(titles[1]), "label_position": "low", "reverse": True}
    chart.set_y_axis({**upright, "crossing": "max"})
    chart.set_x_axis(_value_axis(titles[2], shown_as))
    return _titled(chart, titles[0])


def draw_beside(book: Book, sheet: Worksheet, chart: Chart, data: Table, first: int) -> None:
    """Draw a plot or bars beside their data, which start in row `first`."""
    drawn = None
    if data.rows and isinstance(chart, Plot):
        drawn = _of_plot(book, sheet, chart, data, first)
    elif data.rows and isinstance(chart, Bars):
        drawn = _of_bars(book, sheet, chart, (first, first + len(data.rows) - 1))
    if drawn is not None:
        sheet.insert_chart(first - 1, len(data.columns) + 1, drawn)


def _of_plot(book: Book, sheet: Worksheet, plot: Plot, data: Table, row: int) -> Any:
    styles, lines = {each.name: each.style for each in plot.series}, []
    for name, points in groupby(str(each[0]) for each in data.rows):
        count = len(list(points))
        if name in styles:
            lines.append((name, 2, 3, (row, row + count - 1)))
        row += count
    if not 0 < len(lines) <= _MOST_SERIES:
        return None
    as_points = [name for name, style in styles.items() if style == "points"]
    return line_chart(book, sheet, (plot.title, plot.x_label, plot.y_label), lines, as_points)


def _of_bars(book: Book, sheet: Worksheet, bars: Bars, rows: Rows) -> Any:
    if not 0 < len(bars.sets) <= _MOST_SERIES:
        return None
    columns, column = [], 2
    for each in bars.sets:
        columns.append((each.name, column))
        column += 1 + (each.low is not None) + (each.high is not None)
    titles = bars.title, bars.category_label, bars.value_label
    return bar_chart(book, sheet, titles, columns, rows, bars.layout == "stacked")


def _value_axis(title: str, shown_as: str | None) -> dict[str, object]:
    return {"name": _as_text(title), "num_format": shown_as, "major_gridlines": _GRID}


def _cells(sheet: Worksheet, column: int, rows: Rows) -> list[str | int]:
    return [sheet.get_name(), rows[0] - 1, column - 1, rows[1] - 1, column - 1]


def _as_text(words: str) -> str | None:
    """XlsxWriter takes a name such as Stop!A1 for a reference, unless an unseen joiner parts it."""
    return storable(words).replace("!", "!\u2060") or None


def _titled(chart: Any, title: str) -> Any:
    chart.set_title({"name": _as_text(title), "name_font": {"size": 13}})
    chart.set_size({"width": 720, "height": 360})
    return chart
