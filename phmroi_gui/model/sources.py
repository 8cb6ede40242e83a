"""How another workspace refers to an LRU, and which of its inputs are overrides.

A record that refers (a component, a part, a monitor, a route or a whole section) has a `source`.
Its derived inputs stand in its ordinary fields, so that engines, forms and reports need not know
of references. `studies/library/deriving.py` keeps them true, and no file holds them.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from operator import attrgetter
from typing import Any, NamedTuple

from . import paths
from .errors import Path
from .fields import Inputs, group, names, specs, text


@dataclass(frozen=True)
class Derivation:
    """What the library last gave a record. An input that differs from it has been overridden."""

    values: Mapping[str, Any]  # by dotted attribute, such as costs.downtime_rate
    origin: str  # in words, such as "the LRU 'Pump'"
    basis: Any = field(default=None, compare=False)  # what they follow from, to spare redoing it


@dataclass(frozen=True, kw_only=True)
class SystemSource(Inputs):
    """A section takes the hours, years, fleet size and cost of downtime of the LRUs' system."""

    overrides: tuple[str, ...] = names(
        "Overrides",
        "Inputs that are not taken from the library. A file lists only those that it leaves "
        "blank: any that it gives is an override as it is.",
        tag="override",
        aside=True,
    )
    problem: str = ""  # why nothing can be derived just now; no analysis runs meanwhile
    derivation: Derivation | None = field(default=None, hash=False, repr=False)


@dataclass(frozen=True, kw_only=True)
class Source(SystemSource):
    """A record takes its inputs from one LRU."""

    lru: str = text("LRU", "The LRU that this refers to.", attribute=True, names_lru=True)
    option: str = text(
        "Monitor From Option",
        "The option that describes its monitor. Left empty, the LRU's own inputs do.",
        "",
        attribute=True,
        aside=True,
    )


def from_lru() -> Any:
    return group(Source, "From the LRU", None, aside=True, newer=True, tag="from-lru")


def from_system() -> Any:
    label = "From the LRUs' System"
    return group(SystemSource, label, None, aside=True, newer=True, tag="from-system")


class DerivedInput(NamedTuple):
    """How one input of a record that refers stands to the library."""

    holder: Path  # of the record
    name: str
    value: Any  # the library's
    origin: str
    is_overridden: bool


def path_of(name: str) -> Path:
    return tuple(name.split("."))


def value_of(record: Any, name: str) -> Any:
    return attrgetter(name)(record)


@cache
def referring_lists(section: type) -> tuple[str, ...]:
    """The lists of a section whose items can refer to an LRU."""
    lists = (spec for spec in specs(section).values() if spec.kind == "items")
    return tuple(spec.name for spec in lists if "source" in specs(spec.of))


def referring(section: Any) -> Iterator[tuple[Path, Any]]:
    """Each record of a section that refers to the library, itself first, with its path in it."""
    if not hasattr(section, "source"):
        return
    if section.source:
        yield (), section
    for name in referring_lists(section.__class__):
        for index, item in enumerate(getattr(section, name)):
            if item.source:
                yield (name, index), item


def problem_in(section: Any) -> str:
    """Why a section's references cannot be derived, if they cannot. Each of them says the same."""
    return next((record.source.problem for _, record in referring(section)), "")


def overrides_of(record: Any) -> set[str]:
    """Those that its source lists, and any input that was changed since it was last derived."""
    source: SystemSource = record.source
    given = source.derivation.values if source.derivation else {}
    return {*source.overrides, *(x for x, value in given.items() if value_of(record, x) != value)}


def takes_its_life(record: Any) -> bool:
    """Whether a record that refers to an LRU has that LRU's life, and none of its own."""
    return overrides_of(record).isdisjoint({"life", "time_to_failure"})


def with_overrides(source: SystemSource, overrides: Iterable[str]) -> SystemSource:
    return replace(source, overrides=tuple(sorted(set(overrides))))


def derived_input(root: Any, path: Path) -> DerivedInput | None:
    """For the input at `path`, or a parameter of its distribution, if the library gives it."""
    for end in reversed(range(len(path))):
        record = paths.get(root, path[:end])
        source = getattr(record, "source", None)
        if not isinstance(source, SystemSource) or source.derivation is None:
            continue
        for name, value in source.derivation.values.items():
            if path[end : end + name.count(".") + 1] == path_of(name):
                is_overridden = name in source.overrides or value_of(record, name) != value
                origin = source.derivation.origin
                return DerivedInput(path[:end], name, value, origin, is_overridden)
    return None


def putting_back(root: Any, inputs: Iterable[Path]) -> dict[Path, Any]:
    """The edits that make these inputs follow the library again."""
    changes: dict[Path, Any] = {}
    for path in inputs:
        if (each := derived_input(root, path)) and each.is_overridden:
            changes[(*each.holder, *path_of(each.name))] = each.value
            place = (*each.holder, "source")
            source = changes.get(place) or paths.get(root, place)
            changes[place] = with_overrides(source, set(source.overrides) - {each.name})
    return changes


def overriding(root: Any, inputs: Iterable[Path]) -> dict[Path, Any]:
    """The edits that hold these inputs at their values, even where those are the library's."""
    changes: dict[Path, Any] = {}
    for path in inputs:
        if each := derived_input(root, path):
            place = (*each.holder, "source")
            source = changes.get(place) or paths.get(root, place)
            changes[place] = with_overrides(source, (*source.overrides, each.name))
    return changes
