"""Making a workspace refer to LRUs."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ...model import paths
from ...model.errors import InputError, quoted
from ...model.fault_tree import edits
from ...model.fault_tree.inputs import FaultTree
from ...model.fields import BLANK
from ...model.fleet import Fleet, Part
from ...model.fleet.inputs import MAX_AIRCRAFT
from ...model.naming import unused_name
from ...model.project import Project
from ...model.repair_scenarios import RepairScenarios, Route
from ...model.sources import Source, SystemSource, problem_in, referring, referring_lists
from . import rows
from .deriving import derived, unlinked
from .equipment import DerivedLru, Library
from .hosts import DAYS_A_YEAR

_FIRST_RUN_SHIFTS = 10_000_000
_FEWEST_REPLICATIONS = 5
_PLACEHOLDER = Part(name="Part 1", life=BLANK)
_ROUTE = "Replace"
Chosen = Sequence[tuple[Source, DerivedLru]]


def takes_several(section: Any) -> bool:
    """Such a section may also keep its own hours, years and fleet size."""
    return isinstance(section, FaultTree | Fleet)


def sources_of(section: Any) -> list[Source]:
    """The LRUs that a section refers to, each once."""
    sources = (record.source for _, record in referring(section))
    options = {each.lru: each.option for each in sources if isinstance(each, Source)}
    return [Source(lru=lru, option=option) for lru, option in options.items()]


def linked(
    project: Project, name: str, sources: Sequence[Source], with_system: bool = True
) -> Project:
    """With a section that refers to just these LRUs. Raises InputError if they cannot be derived.

    The project must have the section, even if empty. Parts of other LRUs stay, and stand alone.
    """
    project = derived(project, (name,))
    wanted = {each.lru for each in sources}

    def is_cut(source: SystemSource) -> bool:
        return source.lru not in wanted if isinstance(source, Source) else not with_system

    if takes_several(getattr(project, name)) or not sources:
        project = unlinked(project, name, is_cut)
    if not sources:
        return project
    library, section = Library(project), getattr(project, name)
    chosen = [(source, library.derived(source)) for source in sources]
    if isinstance(section, FaultTree):
        section = _tree(section, chosen, with_system)
    elif isinstance(section, Fleet):
        section = _fleet(section, chosen, with_system)
    else:
        section = _subject(section, *chosen[0])
    project = derived(replace(project, **{name: section}), (name,))
    if problem := problem_in(getattr(project, name)):
        raise InputError(problem)
    return project


def replaced_values(before: Any, after: Any) -> list[str]:
    """A sentence for each part of a section that stood alone, and now has the library's values."""
    sentences = []
    if after.source and not before.source:
        whose = "" if takes_several(after) else "life, jobs, "
        sentences.append(f"The {whose}hours, years and costs of downtime that were entered here.")
    for name in referring_lists(after.__class__):
        alone = {item.name for item in getattr(before, name) if not item.source}
        sentences += [
            f"The life, costs and monitor that were entered here for {quoted(item.name)}."
            for item in getattr(after, name)
            if item.source and item.name in alone
        ]
    return sentences


def _referring_to(record: Any, source: Source) -> Any:
    """One that refers to this LRU already keeps its overrides."""
    if record.source and record.source.lru == source.lru:
        return paths.replace(record, {("source", "option"): source.option})
    return replace(record, source=source)


def _adopted(items: Sequence[Any], chosen: Chosen) -> list[Any]:
    """An item that has the name of an LRU refers to it, unless another does already."""
    by_identity = {source.lru: source for source, _ in chosen}
    present = {item.source.lru for item in items if item.source}
    by_name = {each.name: source for source, each in chosen if source.lru not in present}
    adopted = []
    for item in items:
        source = by_identity[item.source.lru] if item.source else by_name.get(item.name)
        adopted.append(_referring_to(item, source) if source else item)
    return adopted


def _system_source(section: Any, cycle: str, length: Any) -> SystemSource:
    """A mission or shift whose length has been entered keeps it, as an override."""
    return section.source or SystemSource(overrides=() if length is BLANK else (cycle,))


def _tree(tree: FaultTree, chosen: Chosen, with_system: bool) -> FaultTree:
    """With a component for each socket, of which new ones go under the top gate if it is an OR."""
    known = {each.name for each in tree.components if each.source}
    components = _adopted(tree.components, chosen)
    present: dict[str, list[str]] = {source.lru: [] for source, _ in chosen}
    for component in components:
        if component.source:
            present[component.source.lru].append(component.name)
    taken = edits.node_names(tree)
    added, watched = [], []
    for source, each in chosen:
        names = rows.socket_names(each, each.sockets - len(present[source.lru]), taken)
        taken.update(names)
        added += [replace(edits.new_component(name), source=source) for name in names]
        if each.monitor.sees.caught:
            watched += [x for x in (*present[source.lru], *names) if x not in known]
    gates = tuple(
        replace(gate, inputs=(*gate.inputs, *(each.name for each in added)))
        if gate.name == tree.top and gate.kind == "or"
        else gate
        for gate in tree.gates
    )
    system = _system_source(tree, "mission_length", tree.mission_length) if with_system else None
    tree = replace(tree, gates=gates, components=(*components, *added), source=system)
    return _without_placeholder(rows.with_monitors(tree, watched))


def _without_placeholder(tree: FaultTree) -> FaultTree:
    """The one component of an empty tree goes, unless something was entered for it."""
    (placeholder,) = edits.empty().components
    if placeholder not in tree.components or tree.top == placeholder.name:
        return tree
    return edits.with_components(tree, tuple(x for x in tree.components if x != placeholder))


def _fleet(fleet: Fleet, chosen: Chosen, with_system: bool) -> Fleet:
    parts = _adopted([part for part in fleet.parts if part != _PLACEHOLDER], chosen)
    present = {part.source.lru for part in parts if part.source}
    taken = {part.name for part in parts}
    for source, each in chosen:
        if source.lru not in present:
            taken.add(name := unused_name(each.name, taken))
            parts.append(Part(name=name, life=BLANK, source=source))
    system = _system_source(fleet, "sortie.flight", fleet.sortie.flight) if with_system else None
    fleet = replace(fleet, parts=tuple(parts), source=system)
    if with_system and fleet.aircraft is BLANK:
        return _sized(fleet, chosen[0][1])
    return fleet


def _sized(fleet: Fleet, first: DerivedLru) -> Fleet:
    """A large fleet needs few replications, and takes long over each."""
    size = min(first.systems or 1, MAX_AIRCRAFT)
    affordable = int(_FIRST_RUN_SHIFTS / (size * first.system.support_life_years * DAYS_A_YEAR))
    samples = min(fleet.samples, max(affordable, _FEWEST_REPLICATIONS))
    return replace(fleet, aircraft=size, samples=samples)


def _subject(section: Any, source: Source, each: DerivedLru) -> Any:
    """The monitor and the route of another LRU give up their places."""
    lists = {}
    for name in referring_lists(section.__class__):
        kept = (x for x in getattr(section, name) if not x.source or x.source.lru == source.lru)
        lists[name] = tuple(_referring_to(x, source) if x.source else x for x in kept)
    section = replace(_referring_to(section, source), **lists)
    if isinstance(section, RepairScenarios) and not any(x.source for x in section.routes):
        routes = [route for route in section.routes if route != Route(name=_ROUTE)]
        name = unused_name(_ROUTE, {route.name for route in routes})
        section = replace(section, routes=(*routes, Route(name=name, source=source)))
    return rows.with_monitor_row(section, each)
