"""Changes to and from the names and text of files, the command line and the Python API."""

import dataclasses
from typing import Any

from . import paths
from .addresses import address_at, declared, name_of, paths_of, unknown_class
from .errors import InputError, Path
from .fields import NO_VALUE
from .options import (
    ALL_LRUS,
    CLOSENESS,
    Address,
    Change,
    ChangeText,
    Option,
    Target,
    UnreadableValue,
)
from .paths import Leaf
from .project import MAIN, Project
from .values import to_text


class ChangeParser:
    """Reads changes in their order, as one may name a parameter that an earlier one brought.

    A name that fits an input of the project means that input. Only otherwise does `all.` stand
    for all LRUs, and `class.NAME.` for a class.
    """

    def __init__(self, project: Project, scope: paths.Scope = MAIN) -> None:
        self._project = project
        self._finder = paths.Finder(project, scope)
        self._closeness: dict[Path, int] = {}

    def fits(self, name: str) -> bool:
        """Whether a name fits any input of the project itself."""
        return bool(self._matches(name))

    def change(self, name: str, given: Any) -> Change:
        """`given` is a value or its text."""
        address, leaf = self.require(name)
        return self._made(name, address, leaf, paths.value_for(leaf, name, given))

    def parsed(self, written: ChangeText) -> Change | ChangeText:
        """The text itself if it names no single input. Nothing in a file is refused or lost."""
        if (located := self._locate(written.input, written.target)) is None:
            return written
        address, leaf = located
        try:
            value = paths.value_for(leaf, written.address, written.value)
        except InputError as error:
            value = UnreadableValue(written.value, error.message)
        return self._made(written.input, address, leaf, value)

    def setting(self, name: str) -> Address | str:
        """What an option optimises: all, class.NAME or one input. Otherwise the name itself."""
        head, _, rest = name.strip().partition(".")
        if head.lower() == "all" and not rest:
            return Address(ALL_LRUS)
        matches = self._finder.matches(name)
        if len(matches) == 1:
            return address_at(self._project, matches[0].path)
        if head.lower() == "class" and rest and not matches:
            return Address(Target("class", rest))
        return name

    def require(self, name: str, target: Target | None = None) -> tuple[Address, Leaf]:
        """The input that a name means, or an InputError that says why there is none."""
        if located := self._locate(name, target):
            return located
        if target is None and not self.fits(name):
            target, name = self._split(name)
        item: Path = ()
        if target is not None:
            if not (places := self._project.places_of(target)):
                raise self._no_lrus(target)
            item = ("lrus", places[0])
        leaf = self._finder.find(name, item)
        return address_at(self._project, leaf.path), leaf

    def note(self, change: Change) -> None:
        """Take a change as made, for the names that follow."""
        address = change.address
        if declared(address).spec.kind != "uncertain":
            return
        closeness = CLOSENESS[address.target.kind]
        for path in paths_of(self._project, address):
            if closeness >= self._closeness.get(path, 0):
                self._finder.assumed[path], self._closeness[path] = change.value, closeness

    def _matches(self, name: str) -> list[Leaf]:
        """class.NAME.INPUT is of the class's LRUs, unless it names one of the class's modes."""
        matches, spelt = self._finder.matches(name), name.strip().lower()
        if not spelt.startswith("class."):
            return matches
        return [
            leaf
            for leaf in matches
            if leaf.path[0] != "classes" or f".{leaf.labels[1].lower()}." in spelt
        ]

    def _made(self, name: str, address: Address, leaf: Leaf, value: Any) -> Change:
        is_named = leaf.distribution and leaf.distribution in name.lower().split(".")
        change = Change(address, value, leaf.distribution if is_named else "")
        self.note(change)
        return change

    def _locate(self, name: str, target: Target | None) -> tuple[Address, Leaf] | None:
        if target is None:
            if len(matches := self._matches(name)) == 1:
                return address_at(self._project, matches[0].path), matches[0]
            target, name = self._split(name)
            if matches or target is None:
                return None
        for place in self._project.places_of(target):
            if len(matches := self._finder.matches(name, ("lrus", place))) > 1:
                return None
            if matches:
                steps = address_at(self._project, matches[0].path).input
                return Address(self._as_spelt(target), steps), matches[0]
        return None

    def _split(self, name: str) -> tuple[Target | None, str]:
        """The class or all, if a name starts with one, and the rest of the name."""
        head, *rest = name.strip().split(".")
        if head.lower() == "all" and rest:
            return ALL_LRUS, ".".join(rest)
        if head.lower() != "class" or len(rest) < 2:
            return None, name
        for end in range(len(rest) - 1, 0, -1):  # the name of a class may hold dots
            target = Target("class", ".".join(rest[:end]))
            if self._project.places_of(target):
                break
        return target, ".".join(rest[end:])

    def _as_spelt(self, target: Target) -> Target:
        """A class under its LRUs' spelling, so that one input of it has one address."""
        if target.kind != "class":
            return target
        first = self._project.lrus[self._project.places_of(target)[0]]
        return Target("class", first.lru_class.strip())

    def _no_lrus(self, target: Target) -> InputError:
        if target.kind == "class":
            return unknown_class(self._project, target.key)
        return InputError("The project has no LRUs to change. Add one.")


def parsed(project: Project, option: Option) -> Option:
    """The option with all of its text parsed that names one input of this project."""
    if not option.has_text:
        return option
    parser = ChangeParser(project)
    changes: list[Change | ChangeText] = []
    for change in option.changes:
        if isinstance(change, ChangeText):
            changes.append(parser.parsed(change))
        else:
            parser.note(change)
            changes.append(change)
    optimize = option.optimize
    if optimize and isinstance(optimize, str):
        optimize = parser.setting(optimize)
    return dataclasses.replace(option, changes=tuple(changes), optimize=optimize)


def parsed_options(project: Project) -> tuple[Option, ...]:
    return tuple(parsed(project, option) for option in project.options)


def as_text(project: Project, change: Change | ChangeText) -> ChangeText:
    """The change as a file has it, under the name that its LRU has now."""
    if isinstance(change, ChangeText):
        return change
    address, leaf = change.address, declared(change.address, change.distribution)
    if isinstance(change.value, UnreadableValue):
        value = change.value.text
    else:
        value = to_text(leaf.spec, change.value)
        if change.value is None or change.value == ():
            value = NO_VALUE
    if address.target.kind == "class":
        return ChangeText(input=leaf.name, lru_class=address.target.key, value=value)
    if address.target == ALL_LRUS:
        return ChangeText(input=leaf.name, lrus="all", value=value)
    return ChangeText(input=name_of(project, address, change.distribution), value=value)
