"""What a workspace hands to the brief."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from ...model.errors import Path
from ...model.fault_tree.inputs import FaultTree
from ...model.paths import Leaf
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Chart, Figure, Result, Table
from .appraisal import Appraisal
from .course import Course


@dataclass(frozen=True)
class MonitoredTree:
    """A fault tree to be drawn with these components marked."""

    title: str
    tree: FaultTree
    monitors: tuple[str, ...]
    note: str = ""


@dataclass(frozen=True)
class KeyAssumption:
    """A figure that carries the answer, in words."""

    label: str
    value: str
    origin: str
    inputs: tuple[Path, ...] = ()  # those that it stands for
    turns: str = ""  # at what value the decision changes, and to what


@dataclass(frozen=True, kw_only=True)
class SampledTrials:
    """How to cost the chosen course and its nearest rivals again, as an input moves.

    Only the change in a cost is used, so it may come from fewer samples than the appraisal's.
    """

    projects: Mapping[Course, Project]  # the inputs of each
    cost: Callable[[Course, Project, Progress], float]
    is_tried: Callable[[Course, Leaf], bool]
    method: str  # for the reader: what was left out, and how rough the values are
    is_slow: bool = False
    # The project without what the input at this path cannot affect.
    narrowed: Callable[[Project, Path], Project] = lambda project, path: project
    over_budget_by: Callable[[Course, Project], float] = lambda course, project: -math.inf


@dataclass(frozen=True)
class ExactTrials:
    """For a closed form, which can decide again in full for each value of an input."""

    decision: Callable[[Project], str]  # what is to be done, in a few words
    is_tried: Callable[[Leaf], bool]


@dataclass(frozen=True, eq=False, kw_only=True)
class BusinessCase:
    """A workspace's appraisal, with the exhibits that only it can give."""

    basis: Result  # the analysis that it rests on
    appraisal: Appraisal
    equipment: str = ""  # by name
    assumptions: tuple[KeyAssumption, ...] = ()  # the brief adds those that change the decision
    support: tuple[str, ...] = ()  # paragraphs of that analysis, to go under the headline
    # What to do, where that says more than the options. `figures` are then the headlines.
    actions: Table | None = None
    details: tuple[Table, ...] = ()  # what the reader needs in order to act
    appendix: tuple[Table, ...] = ()  # for the full report and the workbook
    figures: tuple[Figure, ...] = ()  # their headlines stand in for want of an NPV
    charts: tuple[Chart, ...] = ()  # for want of a cash flow
    own_charts: tuple[Chart, ...] = ()  # the first stands in the brief, in place of the saving's
    sheets: tuple[Table, ...] = ()  # too long for the brief; its workbook opens on the first
    tree: MonitoredTree | None = None
    notes: tuple[str, ...] = ()
    sureness: tuple[str, ...] = ()  # about the inputs, after the appraisal's own
    trials: SampledTrials | ExactTrials | None = None
