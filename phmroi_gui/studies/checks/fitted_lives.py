"""A fit's warnings, in the workspaces that take a life from its LRU."""

from collections.abc import Iterator
from functools import partial

from ...model.findings import worded
from ...model.project import Project
from ...model.sources import Source, referring, takes_its_life
from ..fit.doubt import FittedLife, about_the_fits, fitted_lives
from .rule import RULES

_SECTIONS = {
    "fault-tree": "fault_tree",
    "fleet": "fleet",
    "requirements": "requirements",
    "repair-scenarios": "repair_scenarios",
}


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
