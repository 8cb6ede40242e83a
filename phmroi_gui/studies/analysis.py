"""What a workspace tells the brief and the general studies, such as the sweep, about itself."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Literal

from ..model.errors import Path
from ..model.paths import Leaf
from ..model.progress import Progress
from ..model.project import Project
from ..model.results import Figure, Result
from .appraisal.case import BusinessCase

Study = Callable[[Project, Progress], Result]


@dataclass(frozen=True)
class Output:
    """A figure that a study can plot or aim at."""

    key: str
    label: str
    unit: str = ""
    best: Literal["high", "low"] | None = None
    extensive: bool = False  # it grows with the number of sockets, as a matter of course


@dataclass(frozen=True, kw_only=True)
class Analysis:
    """One workspace's model as a function of the project.

    `evaluate` builds no charts, uses common random numbers from call to call, and raises
    Cancelled rather than return figures from part of the samples.
    """

    scope: tuple[str, ...]  # the project's attributes that hold its inputs
    studies: Path  # where its Studies are saved
    headline: Study  # what its main button and its report show
    business_case: Callable[[Project, Progress], BusinessCase]  # what its brief is made from
    outputs: Callable[[Project], tuple[Output, ...]]  # the first is the default
    evaluate: Callable[[Project, Progress], Mapping[str, Figure]]
    matters: Callable[[Project, Leaf], bool]  # False for seeds, sample counts and unused inputs
    # The project as a study of one output sees it, by that output's key.
    focus: Callable[[Project, str], Project] = lambda project, output: project
    # Sentences for a study of whether it pays: that what is studied loses to an obvious rival.
    rivals: Callable[[Project, str, Progress], Iterable[str]] = lambda project, output, progress: ()
