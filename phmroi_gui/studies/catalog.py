"""The five workspaces."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from importlib import import_module

from ..model import paths
from ..model.errors import InputError, quoted
from ..model.project import MAIN, Project
from ..model.sources import problem_in
from .analysis import Analysis


@dataclass(frozen=True)
class Section:
    """A workspace's part of a project. `studies.<package>` exports its ANALYSIS."""

    key: str  # as the command line spells it
    title: str
    question: str
    example: str
    package: str
    scope: tuple[str, ...]

    @property
    def analysis(self) -> Analysis:
        analysis: Analysis = import_module(f"{__package__}.{self.package}").ANALYSIS
        return analysis

    def is_in(self, project: Project) -> bool:
        needed = (name for name in self.scope if name not in ("classes", "techniques"))
        return all(getattr(project, name) for name in needed)

    def require(self, project: Project) -> None:
        """Raise InputError unless the section is there, with every required number entered."""
        self.require_present(project)
        if problem := problem_in(getattr(project, self.scope[0])):
            raise InputError(problem)
        for path in paths.blanks(project, self.scope):
            name = getattr(paths.get(project, path[:-1]), "name", None)
            whose = f" of {quoted(name)}" if name else ""
            spec = paths.spec_at(project, path)
            raise InputError(f"{spec.label}{whose} ({spec.tag}) is empty. Enter it.", path)

    def require_present(self, project: Project) -> None:
        if not self.is_in(project):
            needed = "a <system> and an <lru>" if self.scope == MAIN else f"a <{self.key}> section"
            raise InputError(
                f"The project needs {needed}. Add that in the window's {self.title} workspace, or "
                f"start from example:{self.example}."
            )


@contextmanager
def located(section: str) -> Iterator[None]:
    """An engine names a field from its own inputs; the window needs the path from the project."""
    try:
        yield
    except InputError as error:
        raise (error.under(section) if error.path else error) from None


def _section(key: str, title: str, question: str, example: str) -> Section:
    name = key.replace("-", "_")
    return Section(key, title, question, example, name, (name,))


SECTIONS = {
    each.key: each
    for each in (
        Section("main", "LRU ROI", "Does PHM pay on these LRUs?", "avionics", "sockets", MAIN),
        _section("fault-tree", "Fault Tree", "Which components deserve a monitor?", "vessel"),
        _section(
            "fleet",
            "Fleet",
            "What do uncertain forecasts do to availability, spares and cost?",
            "squadron",
        ),
        _section(
            "requirements", "Requirements", "How good must a monitoring tool be?", "requirements"
        ),
        _section(
            "repair-scenarios",
            "Repair Scenarios",
            "Which monitoring option and repair route cost least, in money and in downtime?",
            "repair-scenarios",
        ),
    )
}
PLAN = Section("plan", "Plan", "What do I fit, where, and in what order?", "plant", "plan", MAIN)
"""The main workspace's LRUs as a plant. It has a brief of its own, but no inputs."""
REVIEW = Section("review", "Review", "Did it pay, and do I renew?", "cooling-pumps", "review", MAIN)
"""Likewise, a log against the forecast that was approved for them."""
