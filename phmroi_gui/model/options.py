"""The alternatives that Decide weighs, each a name and the inputs that it changes."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import chain
from typing import Any, Literal, NamedTuple

from .errors import InputError
from .fields import Inputs, choice, text
from .modes import class_key

MAX_OPTIONS = 20
Steps = tuple[str, ...]
"""The way to an input: attribute names, and in a list the item's name."""


class Target(NamedTuple):
    """What a change applies to: what the LRUs share, all LRUs, a class of them, or one."""

    kind: Literal["shared", "all", "class", "lru"]
    key: str = ""  # the class's name, or the LRU's identity

    @property
    def folded(self) -> "Target":
        """The same for every spelling of one class."""
        return Target("class", class_key(self.key)) if self.kind == "class" else self


SHARED, ALL_LRUS = Target("shared"), Target("all")
CLOSENESS = {"shared": 0, "all": 1, "class": 2, "lru": 3}
"""Where changes to one input meet, the closest wins, and of equally close ones the last."""


class Address(NamedTuple):
    """One input of a target. Its steps start from an LRU, or for what is shared from the project.

    With no steps it is what an option can optimise: each LRU's own interval, distance or margin.
    """

    target: Target
    input: Steps = ()

    def holds(self, other: "Address") -> bool:
        """Whether the other is this input, or a parameter of its distribution."""
        return other.target == self.target and other.input[: len(self.input)] == self.input


class Change(NamedTuple):
    """The value that an input takes."""

    address: Address
    value: Any
    distribution: str = ""  # for a parameter, the kind that it is meant for; empty for any


@dataclass(frozen=True)
class UnreadableValue:
    """Text in a file that is no value of its input. It is kept, and stops the option's run."""

    text: str
    problem: str = field(compare=False)


@dataclass(frozen=True, kw_only=True)
class ChangeText(Inputs):
    """A change as a file has it. An option holds one only while its name fits no single input."""

    input: str = text("Input", "The input to change, named as for --set.", attribute=True)
    lru_class: str = text(
        "Class",
        "Change the input in every LRU of this class.",
        "",
        attribute=True,
        aside=True,
        tag="class",
    )
    lrus: str | None = choice(
        "LRUs", "Change the input in every LRU.", {"all": "All LRUs"}, None, attribute=True
    )
    value: str = text("Value", "Its value under this option, written as for --set.", content=True)

    def check(self) -> None:
        if self.lru_class and self.lrus:
            raise InputError("A change is for a class or for all LRUs, not both. Remove one.")

    @property
    def target(self) -> Target | None:
        """None if the input's name tells it."""
        if self.lru_class:
            return Target("class", self.lru_class)
        return ALL_LRUS if self.lrus else None

    @property
    def address(self) -> str:
        """The name as --set has it."""
        if self.lru_class:
            return f"class.{self.lru_class}.{self.input}"
        return f"all.{self.input}" if self.lrus else self.input


@dataclass(frozen=True, kw_only=True)
class Option(Inputs):
    """A course of action. `files/option_xml.py` declares how it is saved."""

    name: str = text("Name", "What this option is called.", attribute=True)
    optimize: Address | str = ""  # what to find the cheapest value of; text that fits no input
    changes: tuple[Change | ChangeText, ...] = ()

    @cached_property
    def by_target(self) -> Mapping[Target, Sequence[Change]]:
        """The changes of each folded target, in their order."""
        grouped: dict[Target, list[Change]] = {}
        for change in self.changes:
            if isinstance(change, Change):
                grouped.setdefault(change.address.target.folded, []).append(change)
        return grouped

    @cached_property
    def by_address(self) -> Mapping[Address | str, Change | ChangeText]:
        """The last change to each input of each target."""
        return {each.address: each for each in self.changes}

    @cached_property
    def addresses(self) -> frozenset[Address]:
        """Those of its parsed changes."""
        return frozenset([each.address for each in self.changes if isinstance(each, Change)])

    @cached_property
    def inputs(self) -> frozenset[Steps]:
        """What its parsed changes are to, whatever their targets."""
        return frozenset([each.input for each in self.addresses])

    @cached_property
    def has_text(self) -> bool:
        """Whether some of it has not been parsed."""
        if self.optimize and isinstance(self.optimize, str):
            return True
        return ChangeText in set(map(type, self.changes))

    def reaching(self, identity: str, key_of_class: str) -> list[Change]:
        """The changes to one LRU, with the closest last."""
        of = self.by_target
        return [
            *of.get(ALL_LRUS, ()),
            *of.get(Target("class", key_of_class), ()),
            *of.get(Target("lru", identity), ()),
        ]

    def keeping(self, kept: Callable[[Address | str], bool]) -> "Option":
        """With only the inputs that pass."""
        changes = tuple(each for each in self.changes if kept(each.address))
        optimize = self.optimize if self.optimize and kept(self.optimize) else ""
        if len(changes) == len(self.changes) and optimize == self.optimize:
            return self  # with all that it has cached
        return replace(self, changes=changes, optimize=optimize)

    def for_targets(self, kept: Callable[[Target], bool]) -> "Option":
        """As `keeping`, for a parsed option. It is quicker, as it goes target by target."""
        groups = [changes for target, changes in self.by_target.items() if kept(target)]
        optimize = self.optimize
        if isinstance(optimize, Address) and not kept(optimize.target):
            optimize = ""
        if len(groups) == len(self.by_target) and optimize == self.optimize:
            return self
        return replace(self, changes=tuple(chain.from_iterable(groups)), optimize=optimize)

    def with_changes(self, changes: Iterable[Change | ChangeText]) -> "Option":
        """With these as its last changes, in place of what it said of the same inputs."""
        new = tuple(changes)
        replaced = {each.address for each in new}
        kept = (each for each in self.changes if each.address not in replaced)
        return replace(self, changes=(*kept, *new))
