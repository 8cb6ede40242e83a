"""A report as one HTML file that needs nothing else: no script, no link, no outside picture."""

import base64
from collections.abc import Callable, Iterable, Iterator
from html import escape
from itertools import count, groupby

from ...model.results import Table
from ..result_tables import amount, cell_text, full_rows, numeric_columns
from .blocks import Block, Drawn, Headlines, Report, Text

Pictures = Callable[[Drawn, bool], Iterable[tuple[bytes, int, int]]]
"""Draws a chart as PNG files, each with the width and height to show it at; low, if asked."""

_TAGS = {"title": "h1", "section": "h2", "caption": "h3", "point": "li"}
_STYLE = """
:root { color-scheme: only light; }
body { font: 15px/1.45 "Segoe UI", system-ui, sans-serif; color: #1c2128; background: #fff;
  max-width: 900px; margin: 32px auto; padding: 0 20px; overflow-wrap: break-word; }
h1 { font-size: 28px; line-height: 1.2; margin: 0 0 8px; }
h2 { font-size: 20px; color: #0b62a4; border-bottom: 1px solid #cfd4db; margin: 40px 0 12px; }
h3 { font-size: 15px; margin: 26px 0 6px; }
h2, h3 { break-after: avoid; }
p { margin: 8px 0; }
li { margin: 4px 0; }
.muted, footer { color: #59636e; font-size: 13px; margin: 3px 0; }
.verdict, .finding { background: #eef5fc; border-left: 4px solid #0b62a4; padding: 10px 14px; }
.verdict { font-size: 19px; font-weight: 600; margin-top: 20px; }
.warning { background: #fff3cd; padding: 8px 12px; }
.cards { display: flex; flex-wrap: wrap; gap: 8px; margin: 12px 0; }
.cards div { flex: 1 1 auto; border: 1px solid #cfd4db; border-radius: 5px; padding: 8px 12px; }
.cards b { font-size: 22px; }
figure { margin: 0; }
figure, img, tr, .cards div { break-inside: avoid; }
img { display: block; max-width: 100%; height: auto; }
.wide { overflow-x: auto; }
table { border-collapse: collapse; width: 100%; font-size: 13px; }
th, td { padding: 4px 8px; text-align: left; vertical-align: top; }
th { background: #e8edf3; vertical-align: bottom; }
td { border-bottom: 1px solid #e4e7eb; font-variant-numeric: tabular-nums; }
.number { text-align: right; }
.marked { background: #eef5fc; font-weight: 600; }
nav { font-size: 13px; margin-top: 20px; }
nav a { color: #0b62a4; margin-right: 14px; }
footer { border-top: 1px solid #cfd4db; margin-top: 40px; padding-top: 8px; }
@page { margin: 18mm; font: 11px sans-serif;
  @bottom-right { content: "Page " counter(page) " of " counter(pages); } }
@media print { body { margin: 0; max-width: none; } nav { display: none; }
  .wide { overflow: visible; } table { font-size: 11px; } .brief { zoom: 0.76; }
  .brief table { font-size: 13px; } .brief h3 { margin-top: 16px; }
  .brief section { break-inside: avoid; } footer { margin-top: 12px; font-size: 10px; } }
"""


def report_html(report: Report, pictures: Pictures) -> bytes:
    lines = [
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f"<title>{escape(report.title)}</title>\n<style>{_STYLE}</style>\n</head>\n<body>",
    ]
    lines += ['<div class="brief">', *_blocks(report.brief, pictures, low=True), "</div>"]
    if sections := [x for x in report.rest if isinstance(x, Text) and x.style == "section"]:
        lines.append(_contents(sections))
    lines += _blocks(report.rest, pictures, low=False)
    lines.append(f"<footer>{escape(report.footer)}</footer>\n</body>\n</html>\n")
    return "\n".join(lines).encode("utf-8", "replace")


def _blocks(blocks: Iterable[Block], pictures: Pictures, low: bool) -> Iterator[str]:
    sections = count()
    for points, run in groupby(blocks, lambda b: isinstance(b, Text) and b.style == "point"):
        if points:
            yield "<ul>"
        for block in run:
            if isinstance(block, Text) and block.style == "section":
                yield f'<h2 id="part{next(sections)}">{escape(block.text)}</h2>'
            else:
                yield from _block(block, pictures, low)
        if points:
            yield "</ul>"


def _contents(sections: list[Text]) -> str:
    links = (f'<a href="#part{n}">{escape(each.text)}</a>' for n, each in enumerate(sections))
    return f"<nav>{' '.join(links)}</nav>"


def _block(block: Block, pictures: Pictures, low: bool) -> Iterator[str]:
    if isinstance(block, Text):
        tag = _TAGS.get(block.style, "p")
        yield f'<{tag} class="{block.style}">{escape(block.text)}</{tag}>'
    elif isinstance(block, Headlines):
        yield '<div class="cards">'
        for figure in block.figures:
            number, unit = map(escape, amount(figure))
            yield f'<div><p class="muted">{escape(figure.label)}</p><b>{number}</b> {unit}'
            if figure.range_text:
                yield f'<p class="muted">{figure.range_text}</p>'
            yield "</div>"
        yield "</div>"
    else:
        yield f"<section><h3>{escape(block.title)}</h3>"
        if isinstance(block, Table):
            yield from table_html(block)
        else:
            for png, width, height in pictures(block, low):
                source = f"data:image/png;base64,{base64.b64encode(png).decode()}"
                size = f'width="{width}" height="{height}"'
                yield f'<figure><img alt="{escape(block.title)}" {size} src="{source}"></figure>'
        if block.note:
            yield f'<p class="muted">{escape(block.note)}</p>'
        yield "</section>"


def table_html(table: Table) -> Iterator[str]:
    kinds = [' class="number"' if numeric else "" for numeric in numeric_columns(table)]

    def cells(tag: str, texts: Iterable[str]) -> str:
        pairs = zip(kinds, texts, strict=True)
        return "".join(f"<{tag}{kind}>{escape(text)}</{tag}>" for kind, text in pairs)

    titles = (column.title for column in table.columns)
    yield f'<div class="wide"><table>\n<thead><tr>{cells("th", titles)}</tr></thead>\n<tbody>'
    marked = set(table.marked)
    for index, row in enumerate(full_rows(table)):
        kind = ' class="marked"' if index in marked else ""
        yield f"<tr{kind}>{cells('td', map(cell_text, table.columns, row))}</tr>"
    yield "</tbody>\n</table></div>"
