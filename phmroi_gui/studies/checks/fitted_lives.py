"""A fit's warnings, in the workspaces that take a life from its LRU."""

from collections.abc import Iterator
from functools import partial

from ...model.findings import worded
from ...model.project import Project
from ...model.sources import Source, overrides_of, referring
from ..fit.doubt import RoughFits, about_the_fits, fitted_lives
from .rule import RULES

_SECTIONS = {
    "fault-tree": "fault_tree",
    "fleet": "fleet",
    "requirements": "requirements",
    "repair-scenarios": "repair_scenarios",
}
_LIVES = {"life", "time_to_failure"}


def rests_on_a_fit(section: str, project: Project) -> Iterator[str]:
    """Only the LRUs' own workspace draws from a fit's doubt."""
    places = {
        project.lru_places.get(record.source.lru)
        for _, record in referring(getattr(project, section))
        if isinstance(record.source, Source) and _LIVES.isdisjoint(overrides_of(record))
    }
    lives = [each for each in fitted_lives(project) if each.lru_index in places]
    findings = list(about_the_fits(lives))
    if rough := next((each for each in findings if isinstance(each, RoughFits)), None):
        findings.remove(rough)
        yield (
            f"{rough.claim} The chances and ranges here take it as true: use Decide to see whether "
            "the choice survives that doubt."
        )
    yield from worded(findings)


for _workspace, _section in _SECTIONS.items():
    RULES.setdefault(_workspace, []).append(partial(rests_on_a_fit, _section))
