"""The brief, in the order in which a manager wants it."""

from collections.abc import Iterator

from ...model.project import Project
from ...studies.brief import TIMING, Brief
from .blocks import Block, Headlines, Text


def remarks(project: Project) -> Iterator[Block]:
    if paragraphs := [each.words for each in project.report.remarks if each.words.strip()]:
        yield Text("caption", "Remarks")
        yield from (Text("body", each) for each in paragraphs)


def brief_blocks(brief: Brief, project: Project) -> Iterator[Block]:
    """Warnings come before the figures that they put in doubt."""
    dated = any(each.flows for each in brief.appraisal.ranked)
    yield Text("verdict", brief.verdict)
    if figures := tuple(each for each in brief.figures if each.headline):
        yield Headlines(figures)
    yield from (Text("body", each) for each in brief.support)
    yield from (Text("warning", each) for each in brief.warnings)
    yield from remarks(project)
    yield from brief.tables
    yield from brief.charts
    if brief.tree:
        yield brief.tree
    yield from brief.details
    if brief.turning and brief.turning.rows:
        yield brief.turning
    elif brief.turning:
        yield from (Text("caption", brief.turning.title), Text("body", brief.turning.note))
    if brief.sureness:
        yield Text("caption", "How sure it is")
    yield from (Text("point", each) for each in brief.sureness)
    yield Text("caption", "Basis")
    yield Text("body", " ".join((*brief.notes, TIMING if dated else "")).strip())
