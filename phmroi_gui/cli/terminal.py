"""A result for people at a terminal. Users' text is never markup, and no number is cut short."""

import re
from collections.abc import Iterator

from rich import box
from rich.cells import cell_len
from rich.console import Console
from rich.table import Table as RichTable
from rich.text import Text

from ..files.result_tables import PARTIAL, cell_text, full_rows, numeric_columns
from ..model.results import Column, Result, Table

MOST_ROWS = 40
_GAP = 2
_NARROWEST_TEXT = 22
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")


def print_result(result: Result, console: Console | None = None) -> None:
    console = console or Console(highlight=False, markup=False, emoji=False)
    console.print(_text(result.title, "bold underline"))
    console.print(_text(result.verdict, "bold"), soft_wrap=not console.is_terminal)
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
        (Column(each.label, each.unit).title, each.text, each.interval_text)[:width]
        for each in result.figures
    )
    marked = tuple(index for index, figure in enumerate(result.figures) if figure.headline)
    return Table("", columns[:width], rows, marked)


def _print_table(console: Console, table: Table, most_rows: int = MOST_ROWS) -> None:
    rows, marked = full_rows(table), set(table.marked)
    shown = range(len(rows))
    kept = sorted({*shown[:most_rows], *sorted(marked & set(shown))[:most_rows]})
    texts = [[cell_text(*pair) for pair in zip(table.columns, rows[i], strict=True)] for i in kept]
    numeric = numeric_columns(table) if table.title else [False, True, True]
    wanted, least = [], []
    for index, column in enumerate(table.columns):
        longest = max((cell_len(row[index]) for row in texts), default=0)
        word = max(map(cell_len, column.title.split()), default=1)
        least.append(
            max(longest if numeric[index] else min(longest, _NARROWEST_TEXT), min(word, 18))
        )
        wanted.append(max(longest, cell_len(column.title), 1))
    for part, chosen in enumerate(_parts(least, console.width)):
        console.print()
        if table.title:
            _print_wrapped(console, table.title + (" (continued)" if part else ""), "bold")
        widths = _widths(chosen, least, wanted, numeric, console.width)
        made = RichTable(
            box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, padding=(0, 1, 0, 0),
            width=None if sum(widths) + _GAP * (len(widths) - 1) <= console.width
            else sum(widths) + _GAP * (len(widths) - 1),
        )  # fmt: skip
        for index, width in zip(chosen, widths, strict=True):
            title = _text(table.columns[index].title)
            side = "right" if numeric[index] else "left"
            made.add_column(title, justify=side, width=width, overflow="fold")  # type: ignore[arg-type]
        for number, row in zip(kept, texts, strict=True):
            made.add_row(*(_text(row[i]) for i in chosen), style="bold" if number in marked else "")
        console.print(made, crop=False)
    if hidden := len(rows) - len(kept):
        more = f"... and {hidden:,} more rows. --export FILE.xlsx or FILE.csv writes them all."
        _print_wrapped(console, more, "dim")
    if table.note:
        _print_wrapped(console, table.note, "dim")


def _parts(least: list[int], room: int) -> Iterator[list[int]]:
    """The columns of each part of a table that is too wide. Every part starts with the first."""
    part: list[int] = []
    for index, width in enumerate(least):
        if len(part) > 1 and sum(least[each] + _GAP for each in part) + width > room:
            yield part
            part = [0]
        part.append(index)
    if part:
        yield part


def _widths(
    chosen: list[int], least: list[int], wanted: list[int], numeric: list[bool], room: int
) -> list[int]:
    """Spare room goes to the columns of text first, and then to the headers over numbers."""
    widths = {index: least[index] for index in chosen}
    spare = room - sum(widths.values()) - _GAP * (len(chosen) - 1)
    for numbers in (False, True):
        while spare > 0 and (
            short := [i for i in chosen if numeric[i] == numbers and widths[i] < wanted[i]]
        ):
            widths[min(short, key=widths.__getitem__)] += 1
            spare -= 1
    return list(widths.values())
