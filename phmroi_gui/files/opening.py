"""A project made ready for one analysis, as the command line and the Python API ask for it."""

from collections.abc import Iterable, Sequence
from typing import Any

from ..model.errors import InputError
from ..model.paths import Finder
from ..model.project import Project
from ..studies.catalog import PLAN, SECTIONS, Section
from ..studies.library.by_name import with_inputs_set


def section_of(project: Project, key: str | None = None) -> Section:
    """The workspace that was asked for, or else the first that the project holds."""
    if key is None:
        return next((each for each in SECTIONS.values() if each.is_in(project)), SECTIONS["main"])
    if key == PLAN.key:
        return PLAN
    if key not in SECTIONS:
        raise InputError(f"No workspace is called {key!r}. Use one of: {', '.join(SECTIONS)}.")
    return SECTIONS[key]


def prepare(
    project: Project,
    section: Section,
    *,
    lrus: Sequence[str] = (),
    every_lru: bool = False,
    settings: Iterable[tuple[str, Any]] = (),
    samples: int | None = None,
    seed: int | None = None,
) -> Project:
    """Choose the LRUs, and then change inputs by name."""
    section.require_present(project)
    if lrus and every_lru:
        raise InputError("Give --lru or --all, not both.")
    if section.key in ("main", PLAN.key) and lrus:
        project = project.choose(lrus)
    elif section.key == "main" and len(project.lrus) > 1 and not every_lru:
        listed = ", ".join(repr(lru.name) for lru in project.lrus[:10])
        raise InputError(
            f"The project has {len(project.lrus)} LRUs ({listed}). Choose with --lru NAME, or "
            "take them together with --all."
        )
    changes = list(settings)
    finder = Finder(project, section.scope)
    for tag, value in (("samples", samples), ("seed", seed)):
        if value is not None:  # the closed-form workspaces have neither
            changes += [(leaf.name, value) for leaf in finder.leaves(tag=tag)]
    return with_inputs_set(project, changes, section.scope)
