"""Finding and changing inputs by path, and by the dotted names that users type."""

import dataclasses
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import islice, product
from typing import Any, NamedTuple, TypeVar

from .distributions import KINDS, Distribution
from .errors import InputError, Path, UnknownInput, quoted, suggestion
from .fields import BLANK, Inputs, Spec, specs, validated
from .values import from_text
from .vocabulary import IS_PLAIN

Root = TypeVar("Root", bound=Inputs)
Scope = Sequence[str] | None
"""The attributes of the root to look under; None for all of them."""
_MOST_SUGGESTED = 20_000  # inputs that are looked through for the nearest name


@dataclass(frozen=True)
class Leaf:
    """One settable input: a field, or a parameter of the distribution that a field holds."""

    path: Path
    spec: Spec
    value: Any
    parts: tuple[tuple[str, bool], ...]  # each piece of the name, and whether it may be left out
    labels: tuple[str, ...]
    newer: int = 0  # its generation, or that of what holds it; a short name goes to the oldest
    distribution: str = ""  # the kind, if this is one of its parameters

    @property
    def name(self) -> str:
        """The full dotted name, such as lru.Pump.time-to-failure.weibull.scale."""
        return ".".join(part for part, _ in self.parts)

    @property
    def label(self) -> str:
        return " › ".join(self.labels)

    def labels_in(self, project: Any) -> tuple[str, ...]:
        """An LRU's name goes without saying while there is only one."""
        return self.labels[1:] if self.path[0] == "lrus" and len(project.lrus) == 1 else self.labels

    @property
    def is_number(self) -> bool:
        """Whether it holds a plain number now, so that a study can vary it."""
        return self.spec.numeric and isinstance(self.value, int | float) and self.value is not BLANK

    def spellings(self, loose: bool) -> Iterator[str]:
        """Without the optional pieces in every way, or if `loose` without any but the last."""
        *pieces, (last, _) = self.parts
        options = [(part, None) if optional or loose else (part,) for part, optional in pieces]
        for chosen in product(*options):
            yield ".".join(part for part in (*chosen, last) if part is not None)


def get(root: Any, path: Path) -> Any:
    for step in path:
        root = root[step] if isinstance(step, int) else getattr(root, step)
    return root


def spec_at(root: Inputs, path: Path) -> Spec:
    return specs(type(get(root, path[:-1])))[str(path[-1])]


def replace(root: Root, changes: Mapping[Path, Any]) -> Root:
    """A copy with all of `changes` made at once. An error's path starts from `root`."""
    result: Root = _replace(root, changes)
    return result


def _replace(node: Any, changes: Mapping[Path, Any]) -> Any:
    node = changes.get((), node)
    below: dict[Any, dict[Path, Any]] = {}
    for path, value in changes.items():
        if path:
            below.setdefault(path[0], {})[path[1:]] = value
    new = {}
    for step, inner in below.items():
        try:
            new[step] = _replace(get(node, (step,)), inner)
        except InputError as error:
            raise error.under(step) from None
    if not new:
        return node
    if isinstance(node, tuple):
        return tuple(new.get(index, each) for index, each in enumerate(node))
    if isinstance(node, Inputs):
        return node.with_values(new)
    return dataclasses.replace(node, **new)


def leaves(root: Inputs, scope: Scope = None) -> Iterator[Leaf]:
    """Every input of the model under `root`, in declared order."""
    return Finder(root, scope).leaves()


def item_name(item: Any, place: int) -> str:
    """What an item of a list is called in a dotted name."""
    return getattr(item, "name", None) or str(place + 1)


def blanks(root: Inputs, scope: Scope = None) -> Iterator[Path]:
    """Where required numbers have not been entered yet."""
    for name, spec in specs(type(root)).items():
        value = getattr(root, name)
        if value is BLANK:
            yield (name,)
        elif not (spec.of and value) or spec.aside or (scope is not None and name not in scope):
            continue
        elif spec.kind == "group":
            yield from ((name, *path) for path in blanks(value))
        else:
            for index, item in enumerate(value):
                yield from ((name, index, *path) for path in blanks(item))


def find(root: Inputs, name: str, scope: Scope = None) -> Leaf:
    """The one input whose dotted name ends in `name`."""
    return Finder(root, scope).find(name)


def apply_settings(root: Root, settings: Iterable[tuple[str, Any]], scope: Scope = None) -> Root:
    """Set inputs by name, to values or their text.

    Settings that are only valid together, such as percentages, may come in any order.
    """
    finder = Finder(root, scope)
    values: dict[Path, Any] = {}
    names: dict[Path, str] = {}
    for name, given in settings:
        leaf = finder.find(name)
        if isinstance(leaf.value, Distribution):  # what was said of its parameters goes with it
            for parameter in specs(type(leaf.value)):
                values.pop((*leaf.path, parameter), None)
        values[leaf.path] = finder.assumed[leaf.path] = value_for(leaf, name, given)
        names[leaf.path] = name
    try:
        return replace(root, values)
    except InputError as error:
        raise InputError(
            f"{names[nearest(values, error.path)]}: {error.message}", error.path
        ) from None


def value_for(leaf: Leaf, name: str, given: Any) -> Any:
    """The validated value of a setting, which is given as that or as text."""
    try:
        if isinstance(given, str):
            return from_text(leaf.spec, given)
        return validated(leaf.spec, given)
    except InputError as error:
        raise InputError(f"{name}: {error.message}", leaf.path) from None


def nearest(among: Iterable[Path], path: Path) -> Path:
    """The last of those that share the longest start with `path`."""

    def shared(other: Path) -> int:
        return sum(other[:end] == path[:end] for end in range(1, len(path) + 1))

    return max(reversed(list(among)), key=shared)


class _WalkSoFar(NamedTuple):
    """How far a walk has come: what the inputs below here have in common."""

    path: Path = ()
    parts: tuple[tuple[str, bool], ...] = ()
    labels: tuple[str, ...] = ()
    newer: int = 0
    in_list: bool = False


class Finder:
    """Looks up many names in one root, each in a time that does not grow with its lists."""

    def __init__(self, root: Inputs, scope: Scope = None) -> None:
        self._root, self._scope = root, scope
        self._indexes: dict[Path, dict[str, list[int]]] = {}
        self.assumed: dict[Path, Any] = {}
        """Values to take as set already, since a distribution brings its parameters' names."""

    def leaves(self, item: Path = (), tag: str = "", words: Sequence[str] = ()) -> Iterator[Leaf]:
        """Those of the root or of one item of its lists, and with a `tag` only those so called.

        Items are skipped unless their names hold all of `words`.
        """
        if item:
            return self._inside(get(self._root, item), _WalkSoFar(item, in_list=True), tag, words)
        return self._inside(self._root, _WalkSoFar(), tag, words)

    def find(self, name: str, item: Path = ()) -> Leaf:
        """The one input whose dotted name ends in `name`."""
        matches = self.matches(name, item)
        if len(matches) == 1:
            return matches[0]
        if matches:
            listed = ", ".join(leaf.name for leaf in matches[:8])
            if len(matches) > 8:
                listed += ", ..."
            raise InputError(f"{quoted(name)} could be any of: {listed}. Give more of the name.")
        depth = name.count(".") + 1
        some = islice(self.leaves(item), _MOST_SUGGESTED)
        endings = (".".join(part for part, _ in leaf.parts[-depth:]) for leaf in some)
        raise UnknownInput(f"No input is called {quoted(name)}. {suggestion(name, endings)}")

    def matches(self, name: str, item: Path = ()) -> list[Leaf]:
        """All that a name could mean. An input of an earlier release comes before a newer one."""
        wanted = _folded(name.strip())
        *pieces, tag = wanted.split(".")
        if not tag:
            return []
        cls: type = type(self._root)
        declared = _tags_under(cls)
        likely = list(self.leaves(item, tag, [each for each in pieces if each not in declared]))
        for leaf in likely:
            if leaf.name == name:
                return [leaf]
        generations = sorted({leaf.newer for leaf in likely})
        for latest, loose in product(generations, (False, True)):
            among = (leaf for leaf in likely if leaf.newer <= latest)
            if matches := [leaf for leaf in among if _ends_in(leaf, wanted, loose)]:
                # An exact ending beats one that skips a name or changes its case.
                return [x for x in matches if f".{x.name}".endswith(f".{name}")] or matches
        return []

    def _inside(
        self, node: Inputs, at: _WalkSoFar, tag: str, words: Sequence[str]
    ) -> Iterator[Leaf]:
        for spec in settable(type(node), tag):
            if not at.path and self._scope is not None and spec.name not in self._scope:
                continue
            path, newer = (*at.path, spec.name), max(at.newer, spec.newer)
            value = self.assumed.get(path, getattr(node, spec.name))
            parts, labels = (*at.parts, (spec.tag, False)), (*at.labels, spec.label)
            if spec.kind == "items":
                for place in self._places(value, path, () if at.in_list else words):
                    name = item_name(value[place], place)
                    parts = (*at.parts, (spec.tag, True), (name, True))
                    below = _WalkSoFar((*path, place), parts, (*at.labels, name), newer, True)
                    yield from self._inside(value[place], below, tag, words)
            elif spec.kind != "group":
                leaf = Leaf(path, spec, value, parts, labels, newer)
                if tag in ("", spec.tag):
                    yield leaf
                if isinstance(value, Distribution):
                    for each in settable(type(value), tag):
                        yield parameter_of(leaf, type(value), each.name, getattr(value, each.name))
            elif value is not None:
                if not at.path:  # a whole section's label would only lengthen every menu entry
                    labels = ()
                below = _WalkSoFar(path, parts, labels, newer, at.in_list)
                yield from self._inside(value, below, tag, words)

    def _places(self, items: Sequence[Inputs], path: Path, words: Sequence[str]) -> Iterable[int]:
        if not words:
            return range(len(items))
        if path not in self._indexes:
            self._indexes[path] = {}
            for place, item in enumerate(items):
                for word in set(_words_in(item, item_name(item, place))):
                    self._indexes[path].setdefault(word, []).append(place)
        return min((self._indexes[path].get(word, []) for word in words), key=len)


def parameter_of(holder: Leaf, kind: type[Distribution], name: str, value: Any = None) -> Leaf:
    """One parameter of the distribution that an input holds, in that input's unit."""
    spec = specs(kind)[name]
    if name not in kind.unitless:
        spec = dataclasses.replace(spec, unit=holder.spec.unit)
    parts = (*holder.parts, (kind.kind, True), (spec.tag, False))
    labels, newer = (*holder.labels, spec.label), max(holder.newer, spec.newer)
    return Leaf((*holder.path, name), spec, value, parts, labels, newer, kind.kind)


def settable(cls: type, tag: str = "") -> tuple[Spec, ...]:
    """The fields that are inputs of the model or hold some; with a `tag`, only those so called."""
    return _leading_to(cls, tag, IS_PLAIN.get())


@cache
def _leading_to(cls: type, tag: str, is_plain: bool) -> tuple[Spec, ...]:
    inputs = (spec for spec in specs(cls).values() if not spec.aside and spec.name != "name")
    return tuple(spec for spec in inputs if not tag or tag in _tags_of(spec))


@cache
def _tags_under(cls: type) -> frozenset[str]:
    return frozenset().union(*map(_tags_of, settable(cls)))


def _tags_of(spec: Spec) -> frozenset[str]:
    if spec.kind == "uncertain":
        kinds: Iterable[type] = KINDS.values()
        return frozenset((spec.tag, *KINDS)).union(*map(_tags_under, kinds))
    return frozenset((spec.tag, *(_tags_under(spec.of) if spec.of else ())))


@cache
def _holders(cls: type) -> tuple[Spec, ...]:
    """The fields that are lists, or that have one inside."""
    nested = (spec for spec in settable(cls) if spec.of)
    return tuple(spec for spec in nested if spec.kind == "items" or _holders(spec.of))


def _words_in(node: Inputs, name: str) -> Iterator[str]:
    """The pieces of an item's name, and of the names of all the items inside it."""
    yield from _folded(name).split(".")
    cls: type = type(node)
    for spec in _holders(cls):
        value = getattr(node, spec.name)
        if spec.kind == "items":
            for place, item in enumerate(value):
                yield from _words_in(item, item_name(item, place))
        elif value is not None:
            yield from _words_in(value, name)


def _ends_in(leaf: Leaf, wanted: str, loose: bool) -> bool:
    return any(f".{_folded(each)}".endswith(f".{wanted}") for each in leaf.spellings(loose))


def _folded(name: str) -> str:
    return name.lower().replace("_", "-")
