"""The brief, in the order in which a manager wants it."""

from collections.abc import Iterator

from ...model.project import Project
from ...studies.brief import TIMING, Brief
from ..result_tables import in_three_digits
from .blocks import Block, Headlines, Text


def remarks(project: Project) -> Iterator[Block]:
    if paragraphs := [each.words for each in project.report.remarks if each.words.strip()]:
        yield Text("caption", "Remarks")
        yield from (Text("body", each) for each in paragraphs)


def brief_blocks(brief: Brief, project: Project) -> Iterator[Block]:
    """Warnings come before the figures that they put in doubt."""
    yield Text("verdict", brief.verdict)
    if figures := tuple(in_three_digits(each) for each in brief.figures if each.headline):
        yield Headlines(figures)
    if support := " ".join(brief.support).strip():
        yield Text("body", support)
    yield from (Text("warning", each) for each in brief.warnings)
    yield from remarks(project)
    yield from brief.tables
    yield from brief.details
    if brief.chart:
        yield brief.chart
    if brief.assumptions:
        yield brief.assumptions
    if brief.sureness:
        yield Text("body", " ".join(brief.sureness))
    yield Text("muted", " ".join(brief.notes))


def appendix_blocks(brief: Brief) -> Iterator[Block]:
    """What the brief has no room for."""
    yield Text("section", "Behind the brief")
    lead = brief.chart.title if brief.chart else ""
    yield from (each for each in brief.charts if each.title != lead)
    if brief.tree:
        yield brief.tree
    yield from brief.appendix
    if brief.turning and brief.turning.rows:
        yield brief.turning
    elif brief.turning:
        yield from (Text("caption", brief.turning.title), Text("body", brief.turning.note))
    yield Text("caption", "How it was worked out")
    yield from (Text("point", each) for each in brief.precision)
    if any(each.flows for each in brief.appraisal.ranked):
        yield Text("point", TIMING)
