"""The parts that a report is made of. The PDF and the HTML file both render these."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

from ...model.results import Chart, Figure, Table
from ...studies.appraisal.case import MonitoredTree

Style = Literal[
    "title", "section", "caption", "verdict", "finding", "warning", "body", "point", "muted"
]


@dataclass(frozen=True)
class Text:
    """A paragraph. A "section" or a "caption" is a heading, and a "point" is one of a list."""

    style: Style
    text: str


@dataclass(frozen=True)
class Headlines:
    """A row of the leading figures."""

    figures: tuple[Figure, ...]


Drawn: TypeAlias = Chart | MonitoredTree
Block: TypeAlias = Text | Headlines | Table | Drawn


@dataclass(frozen=True)
class Report:
    """A whole document: the brief, and the blocks that follow it."""

    title: str
    footer: str
    brief: tuple[Block, ...]  # set close, to fit one page if it can
    rest: tuple[Block, ...] = ()
