"""Finding and changing inputs by path, and by the dotted names that users type."""

import dataclasses
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any, TypeVar

from .distributions import Distribution
from .errors import InputError, Path, UnknownInput, quoted, suggestion
from .fields import BLANK, Inputs, Spec, specs
from .values import from_text

Root = TypeVar("Root", bound=Inputs)
Scope = Sequence[str] | None
"""The attributes of the root to look under; None for all of them."""


@dataclass(frozen=True)
class Leaf:
    """One settable input: a field, or a parameter of the distribution that a field holds."""

    path: Path
    spec: Spec
    value: Any
    parts: tuple[tuple[str, bool], ...]  # each piece of the name, and whether it may be left out
    labels: tuple[str, ...]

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
    return dataclasses.replace(node, **new)


def leaves(root: Inputs, scope: Scope = None) -> Iterator[Leaf]:
    """Every input of the model under `root`, in declared order."""
    for name, spec in specs(type(root)).items():
        if scope is None or name in scope:
            yield from _walk(spec, getattr(root, name), (name,), (), ())


def _walk(
    spec: Spec, value: Any, path: Path, parts: tuple[tuple[str, bool], ...], labels: tuple[str, ...]
) -> Iterator[Leaf]:
    if spec.aside or spec.name == "name":
        return
    if spec.kind == "items":
        for index, item in enumerate(value):
            name = getattr(item, "name", str(index + 1))
            named = (*parts, (spec.tag, True), (name, True))
            yield from _inside(item, (*path, index), named, (*labels, name))
        return
    parts = (*parts, (spec.tag, False))
    if spec.kind == "group":
        if value is not None:  # a whole section's label would only lengthen every menu entry
            yield from _inside(
                value, path, parts, (*labels, spec.label) if len(path) > 1 else labels
            )
        return
    yield Leaf(path, spec, value, parts, (*labels, spec.label))
    if isinstance(value, Distribution):
        for leaf in _inside(value, path, (*parts, (value.kind, True)), (*labels, spec.label)):
            if leaf.spec.name not in value.unitless:
                leaf = dataclasses.replace(
                    leaf, spec=dataclasses.replace(leaf.spec, unit=spec.unit)
                )
            yield leaf


def _inside(
    node: Inputs, path: Path, parts: tuple[tuple[str, bool], ...], labels: tuple[str, ...]
) -> Iterator[Leaf]:
    for name, spec in specs(type(node)).items():
        yield from _walk(spec, getattr(node, name), (*path, name), parts, labels)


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
    if exact := next((x for x in _along(root, name, scope) if x.name == name), None):
        return exact
    every = list(leaves(root, scope))
    wanted = _folded(name.strip())
    likely = [leaf for leaf in every if wanted.endswith(_folded(leaf.spec.tag))]
    older = [leaf for leaf in likely if not _is_newer(root, leaf.path)]

    def matching(among: list[Leaf], loose: bool) -> list[Leaf]:
        return [
            leaf
            for leaf in among
            if any(f".{_folded(each)}".endswith(f".{wanted}") for each in leaf.spellings(loose))
        ]

    found = matching(older, loose=False) or matching(older, loose=True)
    found = found or matching(likely, loose=False) or matching(likely, loose=True)
    if len(found) > 1:  # an exact ending beats one that skips a name or changes its case
        found = [leaf for leaf in found if f".{leaf.name}".endswith(f".{name}")] or found
    if len(found) == 1:
        return found[0]
    if found:
        listed = ", ".join(leaf.name for leaf in found[:8]) + (", ..." if len(found) > 8 else "")
        raise InputError(f"{quoted(name)} could be any of: {listed}. Give more of the name.")
    depth = name.count(".") + 1
    endings = (".".join(part for part, _ in leaf.parts[-depth:]) for leaf in every)
    raise UnknownInput(f"No input is called {quoted(name)}. {suggestion(name, endings)}")


def _along(root: Inputs, name: str, scope: Scope) -> Iterator[Leaf]:
    """The inputs that a full name could be: of a long list, only the named item's."""
    for attribute, spec in specs(type(root)).items():
        if (scope is not None and attribute not in scope) or not name.startswith(spec.tag):
            continue
        value = getattr(root, attribute)
        if spec.kind != "items" or spec.aside:
            yield from _walk(spec, value, (attribute,), (), ())
            continue
        for index, item in enumerate(value):
            if name.startswith(f"{spec.tag}.{(own := getattr(item, 'name', str(index + 1)))}."):
                parts = (spec.tag, True), (own, True)
                yield from _inside(item, (attribute, index), parts, (own,))


def _is_newer(root: Inputs, path: Path) -> bool:
    ends = (place + 1 for place, step in enumerate(path) if isinstance(step, str))
    return any(spec_at(root, path[:end]).newer for end in ends)


def _folded(name: str) -> str:
    return name.lower().replace("_", "-")


def apply_settings(root: Root, settings: Iterable[tuple[str, Any]], scope: Scope = None) -> Root:
    """Set inputs by name, to values or their text.

    Settings that are only valid together, such as percentages, may come in any order.
    """
    waiting: dict[Path, Any] = {}
    failure: InputError | None = None
    for name, value in settings:
        leaf = find(root, name, scope)
        try:
            waiting[leaf.path] = from_text(leaf.spec, value) if isinstance(value, str) else value
        except InputError as error:
            raise InputError(f"{name}: {error.message}", leaf.path) from None
        try:
            root, waiting, failure = replace(root, waiting), {}, None
        except InputError as error:
            failure = InputError(f"{name}: {error.message}", error.path)
    if failure:
        raise failure
    return root
