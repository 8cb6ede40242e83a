"""A result as a piece of HTML for a notebook: its words, figures and tables."""

import dataclasses
from html import escape

from ...model.results import Result
from ..result_tables import figures_table
from .html import table_html

MOST_ROWS = 40


def result_html(result: Result) -> str:
    lines = [f"<h3>{escape(result.title)}</h3>", f"<p><b>{escape(result.verdict)}</b></p>"]
    lines += [f"<p>{escape(each)}</p>" for each in result.support]
    lines += [f"<p><b>Warning:</b> {escape(each)}</p>" for each in result.warnings]
    if result.figures:
        lines += table_html(figures_table(result.figures))
    for place, table in enumerate(result.tables):
        lines.append(
            f"<details{' open' if place == 0 else ''}><summary>{escape(table.title)}</summary>"
        )
        lines += table_html(dataclasses.replace(table, rows=table.rows[:MOST_ROWS]))
        more = f" {len(table.rows) - MOST_ROWS:,} more rows are in the result's tables."
        lines.append(
            f"<p>{escape(table.note)}{more if len(table.rows) > MOST_ROWS else ''}</p></details>"
        )
    if result.notes:
        notes = "".join(f"<li>{escape(each)}</li>" for each in result.notes)
        lines.append(f"<details><summary>Method</summary><ul>{notes}</ul></details>")
    return "<div>" + "\n".join(lines) + "</div>"
