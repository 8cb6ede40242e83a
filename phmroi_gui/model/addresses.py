"""What the input at an address is called, and where it is in a project."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from . import paths
from .distributions import KINDS
from .errors import Path, UnknownInput, quoted, suggestion
from .fields import specs
from .options import SHARED, Address, Steps, Target
from .paths import Leaf
from .project import Project
from .sockets import Lru
from .vocabulary import IS_PLAIN


def address_at(project: Project, path: Path) -> Address:
    """The address of one LRU's input, or of a shared one."""
    steps = tuple(
        step
        if isinstance(step, str)
        else paths.item_name(paths.get(project, path[: depth + 1]), step)
        for depth, step in enumerate(path)
    )
    if path[0] == "lrus":
        return Address(Target("lru", project.lrus[int(path[1])].identity), steps[2:])
    return Address(SHARED, steps)


def path_in(node: Any, steps: Steps) -> Path | None:
    """The steps with each item's position for its name. None if there is no such item or group."""
    path: list[str | int] = []
    for step in steps[:-1]:
        if isinstance(node, tuple):
            names = [paths.item_name(item, place) for place, item in enumerate(node)]
            if step not in names:
                return None
            path.append(names.index(step))
            node = node[names.index(step)]
        else:
            path.append(step)
            if (node := getattr(node, step)) is None:
                return None
    return (*path, steps[-1])


def paths_of(project: Project, address: Address) -> Iterator[Path]:
    """Where an input is: in each LRU of its target that has it, or once if it is shared."""
    if address.target == SHARED and (path := path_in(project, address.input)):
        yield path
    for place in project.places_of(address.target):
        if path := path_in(project.lrus[place], address.input):
            yield "lrus", place, *path


def declared(address: Address, distribution: str = "") -> Leaf:
    """The input's declaration, name and labels, without those of the target and with no value."""
    owner = Project if address.target == SHARED else Lru
    return _declared(owner, address.input, distribution, IS_PLAIN.get())


@lru_cache(maxsize=4096)
def _declared(cls: type, steps: Steps, distribution: str, is_plain: bool) -> Leaf:
    parts: tuple[tuple[str, bool], ...] = ()
    labels: tuple[str, ...] = ()
    rest = iter(steps)
    while (spec := specs(cls)[next(rest)]).of:
        if spec.kind == "items":
            name = next(rest)
            parts, labels = (*parts, (spec.tag, True), (name, True)), (*labels, name)
        else:
            parts = (*parts, (spec.tag, False))
            labels = () if cls is Project else (*labels, spec.label)
        cls = spec.of
    parts, labels = (*parts, (spec.tag, False)), (*labels, spec.label)
    if (parameter := next(rest, None)) is None:
        return Leaf(steps, spec, None, parts, labels)
    kind = KINDS.get(distribution) or next(x for x in KINDS.values() if parameter in specs(x))
    leaf = paths.parameter_of(Leaf(steps[:-1], spec, None, parts, labels), kind, parameter)
    named = leaf.parts if distribution else (*parts, leaf.parts[-1])
    return Leaf(steps, leaf.spec, None, named, leaf.labels, distribution=kind.kind)


def name_of(project: Project, address: Address, distribution: str = "") -> str:
    """The full name that --set takes, such as class.Pump.base-cost."""
    kind, key = address.target
    pieces = {"shared": [], "all": ["all"], "class": ["class", key], "lru": ["lru"]}[kind]
    if kind == "lru":
        pieces.append(project.lru_name(key))
    if address.input:
        pieces.append(declared(address, distribution).name)
    return ".".join(pieces)


def labels_of(project: Project, address: Address) -> tuple[str, ...]:
    """An LRU's name goes without saying while there is only one."""
    own = declared(address).labels if address.input else ("Own Interval, Distance or Margin",)
    kind, key = address.target
    if kind == "all":
        return "All LRUs", *own
    if kind == "class":
        return f"Class {key}", *own
    if kind == "lru" and (len(project.lrus) > 1 or key not in project.lru_places):
        return project.lru_name(key), *own
    return own


def unknown_class(project: Project, name: str) -> UnknownInput:
    remedy = "Give the LRUs a Class first."
    if known := project.class_names:
        remedy = suggestion(name, known)
    return UnknownInput(f"No LRU has the class {quoted(name)}. {remedy}")
