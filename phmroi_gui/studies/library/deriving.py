"""Working out every input that refers to the library, from the library as it is now.

Whatever opens, changes or runs a project passes it through `derived`. That may be done at any
time and any number of times: a record remembers what it was last given, so a value that differs
from that is the user's, and any other follows.
"""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import replace
from typing import Any

from ...model import paths
from ...model.errors import InputError, Path, quoted
from ...model.project import Project
from ...model.sources import (
    Derivation,
    Source,
    overrides_of,
    path_of,
    referring,
    value_of,
    with_overrides,
)
from . import rows
from .equipment import DerivedLru, Library
from .hosts import Host, host_of
from .rules import RULES, UNKNOWN

HOSTS = ("fault_tree", "fleet", "requirements", "repair_scenarios")
"""The project's sections that can refer to LRUs."""
_SYSTEM = "the system in LRU ROI"


def refers(project: Project, scope: Iterable[str] = HOSTS) -> bool:
    return any(any(referring(getattr(project, name))) for name in scope)


def derived(project: Project, scope: Iterable[str] = HOSTS) -> Project:
    """With these sections up to date. One that cannot be derived says why in its sources."""
    library, changes = Library(project), {}
    for name in scope:
        section = getattr(project, name)
        if any(referring(section)) and (new := _section(library, section)) is not section:
            changes[name] = new
    return replace(project, **changes) if changes else project


def edited(project: Project, changes: Mapping[Path, Any]) -> Project:
    """After an edit that may rename an option, or delete an option or an LRU that is referred to.

    Nothing else is derived, so that an edit takes no longer for the references to it.
    """
    after = paths.replace(project, changes)
    if after.options is project.options and after.lru_places == project.lru_places:
        return after
    after = _following_options(project, after)
    library = Library(after)
    for name in HOSTS:
        if getattr(project, name) and _lost(library, getattr(after, name)):
            last = derived(replace(project, **{name: getattr(after, name)}), (name,))
            after = derived(replace(after, **{name: getattr(last, name)}), (name,))
    return after


def unlinked(project: Project, name: str, is_cut: Callable[[Any], bool]) -> Project:
    """With the records of a derived section whose source `is_cut` standing alone."""
    section = getattr(project, name)
    cut = [path for path, record in referring(section) if is_cut(record.source)]
    return replace(project, **{name: _without(Library(project), section, cut)}) if cut else project


def keeping_values(project: Project, name: str, records: Collection[Path]) -> Project:
    """With a section derived, in which these records override whatever would have changed."""
    return replace(project, **{name: _keeping(Library(project), getattr(project, name), records)})


def lrus_of(library: Library, section: Any) -> dict[Path, DerivedLru]:
    """The LRU of each record that refers to one."""
    return {
        path: library.derived(record.source, _last_lru(record))
        for path, record in referring(section)
        if isinstance(record.source, Source)
    }


def _section(library: Library, section: Any) -> Any:
    if lost := _lost(library, section):
        return _without(library, section, lost)
    try:
        lrus = lrus_of(library, section)
        if not lrus:
            return replace(section, source=None)
        if (resized := rows.following(section, _revisions(section, lrus))) is not section:
            section, lrus = resized, lrus_of(library, resized)
        return _with_values(section, lrus)
    except InputError as error:
        return _with_problem(section, error.message)


def _lost(library: Library, section: Any) -> list[Path]:
    sources = ((path, record.source) for path, record in referring(section))
    return [path for path, x in sources if isinstance(x, Source) and not library.has(x)]


def _without(library: Library, section: Any, cut: Collection[Path]) -> Any:
    """No value changes: a fleet's PHM costs, say, go on covering a part that now stands alone."""
    alone = paths.replace(section, {(*path, "source"): None for path in cut})
    return _keeping(library, alone, [path for path, _ in referring(alone)])


def _keeping(library: Library, section: Any, records: Collection[Path]) -> Any:
    held, before = {}, {}
    for path in records:
        record = paths.get(section, path)
        before[path] = overrides_of(record)
        held[(*path, "source")] = with_overrides(record.source, RULES[type(record)])
    section = _section(library, paths.replace(section, held))
    freed = {}
    for path, record in referring(section):
        if path in before and not record.source.problem:
            given = record.source.derivation.values
            differing = (x for x in given if x in before[path] or value_of(record, x) != given[x])
            freed[(*path, "source")] = with_overrides(record.source, differing)
    return paths.replace(section, freed)


def _last_lru(record: Any) -> DerivedLru | None:
    last = record.source.derivation
    if last and last.basis and isinstance(lru := last.basis[0], DerivedLru):
        return lru
    return None


def _revisions(section: Any, lrus: Mapping[Path, DerivedLru]) -> dict[str, rows.Revision]:
    revisions = {}
    for path, record in referring(section):
        if (last := _last_lru(record)) and last is not lrus[path]:
            revisions[record.source.lru] = last, lrus[path]
    return revisions


def _with_values(section: Any, lrus: Mapping[Path, DerivedLru]) -> Any:
    distinct = tuple({each.lru.identity: each for each in lrus.values()}.values())
    host = host_of(section, distinct)
    changes: dict[Path, Any] = {}
    for path, record in referring(section):
        for inner, value in _changes(record, lrus.get(path, distinct), host).items():
            changes[(*path, *inner)] = value
    try:
        return paths.replace(section, changes)
    except InputError as error:
        each = lrus.get(error.path[:2]) or lrus.get(())
        origin = f"the LRU {quoted(each.name)}" if each else _SYSTEM
        raise InputError(
            f"As taken from {origin}, {error.message} Change it there, or override it here."
        ) from None


def _changes(record: Any, of: DerivedLru | tuple[DerivedLru, ...], host: Host) -> dict[Path, Any]:
    source = record.source
    derivation = source.derivation
    if derivation is None or derivation.basis != (of, host):
        worked_out = {name: rule(of, host) for name, rule in RULES[type(record)].items()}
        values = {name: value for name, value in worked_out.items() if value is not UNKNOWN}
        origin = f"the LRU {quoted(of.name)}" if isinstance(of, DerivedLru) else _SYSTEM
        derivation = Derivation(values, origin, (of, host))
    overrides = tuple(sorted(overrides_of(record) & derivation.values.keys()))
    if derivation is source.derivation and overrides == source.overrides and not source.problem:
        return {}
    changes = {
        path_of(name): value
        for name, value in derivation.values.items()
        if name not in overrides and value != value_of(record, name)
    }
    changes["source",] = replace(source, overrides=overrides, problem="", derivation=derivation)
    return changes


def _with_problem(section: Any, problem: str) -> Any:
    """The values stay as they are, and one that is edited meanwhile is an override as ever."""
    changes = {}
    for path, record in referring(section):
        if record.source.problem != problem:
            present = {name: value_of(record, name) for name in RULES[type(record)]}
            last = record.source.derivation or Derivation(present, "the library")
            changes[(*path, "source")] = replace(record.source, problem=problem, derivation=last)
    return paths.replace(section, changes)


def _following_options(before: Project, after: Project) -> Project:
    """An option whose name has gone was renamed, if one with a new name has its place."""
    old, new = ([each.name for each in project.options] for project in (before, after))
    if len(old) != len(new):
        return after
    renamed = {x: y for x, y in zip(old, new, strict=True) if x not in new and y not in old}
    changes: dict[Path, Any] = {}
    for name in HOSTS if renamed else ():
        for path, record in referring(getattr(after, name)):
            if isinstance(record.source, Source) and record.source.option in renamed:
                changes[(name, *path, "source", "option")] = renamed[record.source.option]
    return paths.replace(after, changes)
