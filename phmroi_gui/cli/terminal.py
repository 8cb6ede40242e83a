"""A result for people at a terminal. Users' text is never markup, and no number is cut short."""

import re

from rich import box
from rich.cells import cell_len
from rich.console import Console, JustifyMethod
from rich.table import Table as RichTable
from rich.text import Text

from ..files.report.columns import column_parts, widened
from ..files.result_tables import PARTIAL, cell_text, full_rows, is_number, numeric_columns
from ..model.results import Column, Figure, Result, Table
from ..model.wording import titled

MOST_ROWS = 40
_GAP = 2
_NARROWEST_TEXT = 22
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")


def print_result(result: Result, console: Console | None = None) -> None:
    console = console or Console(highlight=False, markup=False, emoji=False)
    console.print(_text(result.title, "bold underline"))
    console.print(_text(result.verdict, "bold"), soft_wrap=not console.is_terminal)
    if result.support:
        console.print(_text(" ".join(result.support)), soft_wrap=not console.is_terminal)
    if result.partial:
        console.print(_text(PARTIAL, "bold yellow"))
    for warning in result.warnings:
        console.print(_text(f"Warning: {warning}", "yellow"), soft_wrap=not console.is_terminal)
    if result.figures:
        _print_table(console, _figures(result), most_rows=len(result.figures))
    for table in result.tables:
        _print_table(console, table)
    if result.notes:
        console.print()
    for note in result.notes:
        _print_wrapped(console, note, "dim", bullet="- ")


def _text(text: str, style: str = "") -> Text:
    return Text(_CONTROL.sub(" ", text), style)


def _print_wrapped(console: Console, text: str, style: str, bullet: str = "") -> None:
    for index, line in enumerate(_text(text).wrap(console, max(console.width - len(bullet), 8))):
        console.print(Text((" " * len(bullet) if index else bullet) + line.plain.rstrip(), style))


def _figures(result: Result) -> Table:
    columns = Column("Figure"), Column("Value"), Column("95% interval")
    width = 3 if any(figure.interval for figure in result.figures) else 2
    rows = tuple(
        (titled(each.label, each.unit), each.text, _beside(each))[:width] for each in result.figures
    )
    marked = tuple(index for index, figure in enumerate(result.figures) if figure.headline)
    return Table("", columns[:width], rows, marked)


def _print_table(console: Console, table: Table, most_rows: int = MOST_ROWS) -> None:
    rows, marked = full_rows(table), set(table.marked)
    shown = range(len(rows))
    kept = sorted({*shown[:most_rows], *sorted(marked & set(shown))[:most_rows]})
    texts = [[cell_text(*pair) for pair in zip(table.columns, rows[i], strict=True)] for i in kept]
    numeric = numeric_columns(table)
    content, least = [], []
    for index, column in enumerate(table.columns):
        cells = [row[index] for row in texts]
        sizes = [cell_len(c) if is_number(c) else min(cell_len(c), _NARROWEST_TEXT) for c in cells]
        word = max(map(cell_len, column.title.split()), default=1)
        least.append(max([min(word, _NARROWEST_TEXT), *sizes]))
        content.append(max(map(cell_len, cells), default=0))
    for part, chosen in enumerate(column_parts(table, least, _GAP, console.width)):
        console.print()
        if table.title:
            _print_wrapped(console, table.title + (" (continued)" if part else ""), "bold")
        gaps = _GAP * (len(chosen) - 1)
        widths = [float(least[index]) for index in chosen]
        for wanted in (content, [cell_len(column.title) for column in table.columns]):
            widths = widened(widths, [wanted[index] for index in chosen], console.width - gaps)
        made = RichTable(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, padding=(0, 1, 0, 0))
        made.width = sum(map(int, widths)) + gaps  # or Rich would cut cells to fit the console
        for index, width in zip(chosen, widths, strict=True):
            title = _text(table.columns[index].title)
            side: JustifyMethod = "right" if numeric[index] else "left"
            made.add_column(title, justify=side, width=int(width), overflow="fold")
        for number, row in zip(kept, texts, strict=True):
            made.add_row(*(_text(row[i]) for i in chosen), style="bold" if number in marked else "")
        console.print(made, crop=False)
    if hidden := len(rows) - len(kept):
        more = f"... and {hidden:,} more rows. --export FILE.xlsx or FILE.csv writes them all."
        _print_wrapped(console, more, "dim")
    if table.note:
        _print_wrapped(console, table.note, "dim")


def _beside(figure: Figure) -> str:
    return f"with doubt, {figure.range_text}" if figure.doubt_range else figure.interval_text
