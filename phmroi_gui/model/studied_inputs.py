"""The inputs that the studies' set-ups vary, to and from the names that files and users give."""

from collections.abc import Iterator
from typing import Any

from . import paths
from .addresses import address_at, name_of
from .errors import Path
from .fields import specs
from .project import MAIN, Project
from .studies import StudiedInput

_MOST_PIECES = 2  # that a name has after its input's own: a distribution's kind, and a parameter


def input_name(project: Project, given: StudiedInput | str) -> str:
    """The dotted name, with its LRU as that is called now."""
    if isinstance(given, str):
        return given
    return ".".join((name_of(project, given.address), *given.parameter))


def name_to_save(project: Project, given: StudiedInput | str) -> str:
    """As the user wrote it, for as long as that means the same input."""
    if isinstance(given, StudiedInput) and parsed_input(project, given.spelling) == given:
        return given.spelling
    return input_name(project, given)


def parsed_input(project: Project, name: str, scope: paths.Scope = MAIN) -> StudiedInput | str:
    """The name itself, unless it fits one input of the main workspace and none of `scope`'s own.

    A parameter need not exist, since it may be that of the distribution that an option brings.
    """
    pieces = name.strip().split(".")
    for beyond in range(min(_MOST_PIECES + 1, len(pieces))):
        start, parameter = ".".join(pieces[: len(pieces) - beyond]), pieces[len(pieces) - beyond :]
        if scope != MAIN and paths.Finder(project, scope).matches(start):
            return name
        matches = paths.Finder(project, MAIN).matches(start)
        if not matches:
            continue
        leaf = matches[0]
        if len(matches) > 1 or (parameter and leaf.spec.kind != "uncertain"):
            return name
        if not leaf.distribution:
            return StudiedInput(address_at(project, leaf.path), tuple(parameter), name)
        parameter = [leaf.spec.tag]
        if leaf.distribution in name.lower().split("."):
            parameter.insert(0, leaf.distribution)
        return StudiedInput(address_at(project, leaf.path[:-1]), tuple(parameter), name)
    return name


def with_set_ups_parsed(project: Project) -> Project:
    parsed: dict[Path, Any] = {}
    for place, given in studied_inputs(project):
        if isinstance(given, str):
            scope = MAIN if place[0] == "studies" else (str(place[0]),)
            parsed[place] = parsed_input(project, given, scope)
    return paths.replace(project, parsed)


def studied_inputs(project: Project) -> Iterator[tuple[Path, StudiedInput | str]]:
    """What the set-ups of every workspace vary, and where each says so."""
    sections = (name for name in specs(Project) if hasattr(getattr(project, name), "studies"))
    for base in (("studies",), *((name, "studies") for name in sections)):
        ranges = range(len(paths.get(project, base).doubt.ranges))
        places: list[Path] = [("sweep", "input"), ("sweep", "second_input")]
        places += [("break_even", "input"), *(("doubt", "ranges", at, "input") for at in ranges)]
        for place in places:
            if given := paths.get(project, (*base, *place)):
                yield (*base, *place), given
