"""The projects that a workspace's doubts allow, and what its courses would cost in each.

It serves the workspaces that refer to LRUs. Decide's options are projects of their own, so each
draws its own evidence (`sockets/decision/doubted.py`).
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from ...model import paths
from ...model.distributions import Floats
from ...model.errors import InputError
from ...model.findings import Finding
from ...model.progress import Progress
from ...model.project import Project
from ...model.sources import problem_in
from ..analysis import Analysis
from ..appraisal.cost_draws import CostDraws
from ..appraisal.course import Course
from ..library.deriving import derived
from ..measured_monitors import about_the_measurements
from ..pacing import step
from .draws import DoubtDraws, doubts_of, has_doubts, saved_draws, unmarked_draws

CAPTION = "Drawing from the doubts"
_MOST_DERIVATIONS = 4000  # of one doubted LRU in one draw: a few seconds
_FEWEST_DRAWS = 40


@dataclass(frozen=True)
class RangesLeftOut(Finding):
    """The ranges marked under Doubt could not be drawn from."""

    reason: str

    def in_words(self) -> str:
        return f"The ranges marked under Doubt are left out. {self.reason}"


@dataclass(frozen=True, eq=False)
class DrawnWorlds:
    """Equally likely projects, with their references to LRUs up to date."""

    projects: Sequence[Project]
    doubts: Mapping[str, Floats]  # the value of each doubted input in each project, by its label
    left_out: int  # draws whose inputs contradict each other
    findings: tuple[Finding, ...]  # a fit's own warnings are among those about the inputs

    def cost_draws(
        self,
        courses: Iterable[Course],
        cost: Callable[[Course, Project, int], Floats],
        progress: Progress | None = None,
        error: Callable[[Course, int], float] = lambda course, draw: 0.0,
    ) -> CostDraws | None:
        """`cost` gives a course's samples in a world, and that world's place in `projects`.

        A world for which it raises InputError is left out. None if fewer than two remain.
        `error` is by how much a draw's samples overstate a course's cost on the inputs as entered.
        """
        courses, progress = list(courses), progress or Progress()
        rows: dict[int, list[Floats]] = {}
        for draw, world in enumerate(self.projects):
            step(progress, draw, len(self.projects), CAPTION)
            progress.check()
            with suppress(InputError):
                rows[draw] = [cost(course, world, draw) for course in courses]
        if len(rows) < 2:
            return None
        columns = (np.array(each) for each in zip(*rows.values(), strict=True))
        doubts = {label: values[list(rows)] for label, values in self.doubts.items()}
        left_out = self.left_out + len(self.projects) - len(rows)
        errors = {x: np.array([error(x, draw) for draw in rows]) for x in courses}
        return CostDraws(dict(zip(courses, columns, strict=True)), doubts, left_out, errors)


def drawn_worlds(
    analysis: Analysis, project: Project, count: int, progress: Progress | None = None
) -> DrawnWorlds | None:
    """None if nothing that the workspace reads is in doubt.

    There are fewer than `count` where very many LRUs are in doubt.
    """
    if not has_doubts(analysis, project):
        return None
    affordable = _MOST_DERIVATIONS // max(len(doubts_of(analysis, project, 1)), 1)
    count = min(count, max(affordable, _FEWEST_DRAWS))
    findings: list[Finding] = []
    try:
        draws = saved_draws(analysis, project, count)
    except InputError as error:
        findings.append(RangesLeftOut(error.message))
        draws = unmarked_draws(analysis, project, count)
    findings += about_the_measurements(each.priced for each in draws.doubts if each.priced)
    worlds = _valid_worlds(analysis, draws, progress or Progress())
    if not (draws.ranges or _differ(analysis, worlds.values())):
        if not findings:
            return None
        return DrawnWorlds((), {}, 0, tuple(findings))
    values = {x.name: column for x, column in zip(draws.ranges, draws.values.T, strict=True)}
    values |= {each.label: each.values for each in draws.doubts}
    kept = {label: each[list(worlds)] for label, each in values.items()}
    return DrawnWorlds(tuple(worlds.values()), kept, count - len(worlds), tuple(findings))


def _valid_worlds(analysis: Analysis, draws: DoubtDraws, progress: Progress) -> dict[int, Project]:
    worlds = {}
    for index in range(len(draws.values)):
        progress.check()
        with suppress(InputError):
            world = derived(draws.world(index), analysis.scope)
            if not any(problem_in(getattr(world, name)) for name in analysis.scope):
                worlds[index] = world
    return worlds


def _differ(analysis: Analysis, worlds: Iterable[Project]) -> bool:
    """They do not where the workspace overrides all that is in doubt."""
    inputs = ([leaf.value for leaf in paths.leaves(each, analysis.scope)] for each in worlds)
    first = next(inputs, None)
    return any(each != first for each in inputs)
