"""Changing inputs by name or by path, in a project whose workspaces refer to its LRUs."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress

from ...model import paths
from ...model.approaches import APPROACHES
from ...model.errors import InputError, Path, UnknownInput
from ...model.project import MAIN, Project
from ...model.settings import Setting, with_settings
from ...model.sources import Source, overriding, referring
from .carried import OF_THE_LRU, OF_THE_SYSTEM, NotCarried
from .deriving import HOSTS, derived, refers

_LIBRARY = ("system", "lrus")
_LIBRARY_PREFIXES = ("system.", "lru.", "class.", "all.", "option.")


def find_input(project: Project, name: str, scope: paths.Scope) -> paths.Leaf:
    """A workspace's own input of this name, or else the library's, if it refers to that."""
    try:
        return paths.find(project, name, scope)
    except UnknownInput:
        if scope and refers(project, scope):
            with suppress(UnknownInput):
                return paths.find(project, name, _LIBRARY)
        raise


def library_inputs(project: Project, scope: Sequence[str]) -> Iterator[paths.Leaf]:
    """The inputs of LRUs and of their system that a workspace takes in."""
    if refers(project, scope):
        places = _places_referred_to(project, scope[0])
        for leaf in paths.leaves(project, _LIBRARY):
            if _is_carried(project, leaf.path, scope[0], places):
                yield leaf


def is_carried(project: Project, path: Path, scope: Sequence[str]) -> bool:
    """Whether an input of LRU ROI reaches another workspace."""
    return _is_carried(project, path, scope[0], _places_referred_to(project, scope[0]))


def _places_referred_to(project: Project, section: str) -> dict[int, Source]:
    sources = (record.source for _, record in referring(getattr(project, section)))
    return {project.lru_places[x.lru]: x for x in sources if isinstance(x, Source)}


def _is_carried(project: Project, path: Path, section: str, places: dict[int, Source]) -> bool:
    table, steps = OF_THE_SYSTEM, path[1:]
    if path[0] == "lrus":
        table, place, steps = OF_THE_LRU, int(path[1]), path[2:]
        if place not in places:
            return False
        approach = APPROACHES[project.lrus[place].approach]
        if not (places[place].option or approach.reads(str(steps[0]))):
            return steps == ("maintenance_interval",) and section == "fleet" and approach.is_phm
    row = table.get(str(steps[0])) or table[f"{steps[0]}.{steps[1]}"]
    return not isinstance(getattr(row, section), NotCarried)


def with_inputs_set(
    project: Project, settings: Iterable[Setting], scope: paths.Scope = None
) -> Project:
    """As `with_settings`. The library's are set first, and a derived input becomes an override."""
    hosts = [name for name in HOSTS if scope is None or name in scope]
    if not refers(project, hosts):
        return with_settings(project, settings, scope)
    project = derived(project, hosts)
    of_the_library: list[Setting] = []
    own: list[Setting] = []
    last = own
    for name, value in settings:
        try:
            last = own if find_input(project, name, scope).path[0] in HOSTS else of_the_library
        except InputError:  # it is wrong, or a parameter of the distribution that was just set
            if name.startswith(_LIBRARY_PREFIXES):
                last = of_the_library
        last.append((name, value))
    if of_the_library:
        project = derived(with_settings(project, of_the_library, scope and MAIN), hosts)
    project = with_settings(project, own, scope)
    changed = []
    for name, _ in own:
        with suppress(InputError):  # a later setting has replaced its distribution
            changed.append(paths.find(project, name, scope).path)
    return derived(held(project, changed), hosts)


def held(project: Project, changed: Sequence[Path]) -> Project:
    """With the sections of these inputs derived anew, and the inputs staying as they were set."""
    hosts = [name for name in HOSTS if any(path[0] == name for path in changed)]
    return derived(paths.replace(project, overriding(project, changed)), hosts)
