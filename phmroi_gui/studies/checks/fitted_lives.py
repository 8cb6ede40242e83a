"""A fit's warnings, in the workspaces that take a life from its LRU."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

from ...model.findings import Finding, worded
from ...model.project import Project
from ...model.sources import Source, referring, takes_its_life
from ...model.wording import listed
from ..fit.doubt import FittedLife, about_the_fits, fitted_lives
from .rule import RULES

_SECTIONS = {
    "fault-tree": "fault_tree",
    "fleet": "fleet",
    "requirements": "requirements",
    "repair-scenarios": "repair_scenarios",
}


@dataclass(frozen=True)
class FitTakenAsTrue(Finding):
    """A chance of gain has luck in it, but not the doubt about these fitted lives."""

    place = "sureness"
    names: tuple[str, ...]

    def in_words(self) -> str:
        return (
            f"The chance of coming out ahead takes the fitted life of {listed(self.names, 3)} as "
            "true, so it is surer than the data allow. Decide includes that doubt."
        )


def doubt_left_out(section: str, project: Project) -> list[Finding]:
    """`section` is the project's attribute that refers to the LRUs."""
    names = tuple(each.name for each in _referred_fits(section, project))
    return [FitTakenAsTrue(names)] if names else []


def _referred_fits(section: str, project: Project) -> list[FittedLife]:
    places = {
        project.lru_places.get(record.source.lru)
        for _, record in referring(getattr(project, section))
        if isinstance(record.source, Source) and takes_its_life(record)
    }
    return [each for each in fitted_lives(project) if each.lru_index in places]


def rests_on_a_fit(section: str, project: Project) -> Iterator[str]:
    yield from worded(about_the_fits(_referred_fits(section, project)))


for _workspace, _section in _SECTIONS.items():
    RULES.setdefault(_workspace, []).append(partial(rests_on_a_fit, _section))
