"""The ways in which an LRU fails, and the classes of equipment that hold them for many LRUs."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from .distributions import Uncertain
from .errors import InputError, quoted
from .fields import Inputs, fraction, group, items, text, uncertain
from .life_fit import LifeFit
from .register import StarterMark
from .units import HOURS, MONEY, OPERATING_HOURS

MAX_MODES = 30
MAX_CLASSES = 1000
OTHER = "Other"
"""The mode of the failures that no share accounts for."""
_ROUNDING = 1e-9


def class_key(name: str) -> str:
    """Pump and pump are one class, as Seal and seal are one mode."""
    return name.strip().casefold()


@dataclass(frozen=True, kw_only=True)
class FailureMode(Inputs):
    """One way to fail. It has a life of its own, or a share of its LRU's failures."""

    name: str = text("Mode", "What this way of failing is called, such as Bearing.", attribute=True)
    time_to_failure: Uncertain | None = uncertain(
        "Life",
        OPERATING_HOURS,
        "The life until this mode, were there no other. Give this or a Share.",
        None,
        above=True,
        infinite=True,
    )
    share: float | None = fraction(
        "Share", "The share of the failures at the LRU's own life that are by this mode.", None
    )
    extra_cost: Uncertain = uncertain(
        "Extra Cost", MONEY, "Added to the cost of a failure by this mode.", 0.0
    )
    extra_time: Uncertain = uncertain(
        "Extra Time", HOURS, "Added to the time out of service after a failure by this mode.", 0.0
    )
    life_fit: LifeFit | None = group(LifeFit, "Fit from Field Data", None, aside=True)

    def check(self) -> None:
        if self.time_to_failure is None and self.share is None:
            raise InputError(
                f"The mode {quoted(self.name)} has no Life and no Share. Give it one.", ("share",)
            )
        if self.time_to_failure is not None and self.share is not None:
            raise InputError(
                f"The mode {quoted(self.name)} has both a Life and a Share. Keep one.", ("share",)
            )


@dataclass(frozen=True, kw_only=True)
class EquipmentClass(Inputs):
    """The modes of each LRU of one class that has none of its own."""

    name: str = text("Class", "The kind of equipment, such as Pump.", attribute=True)
    modes: tuple[FailureMode, ...] = items(
        FailureMode, "The list of failure modes", tag="mode", high=MAX_MODES, newer=2
    )
    starter: StarterMark | None = group(StarterMark, "Assumed, to Start From", None, aside=True)

    def check(self) -> None:
        for place, mode in enumerate(self.modes):
            if mode.share is None:
                raise InputError(
                    f"The mode {quoted(mode.name)} has a Life, but the modes of a class "
                    "go by share. Give it a Share, or move it into the LRU.",
                    ("modes", place, "time_to_failure"),
                )
        check_modes(self.modes)


def check_modes(modes: Sequence[FailureMode]) -> None:
    """Of the list `modes` of an LRU or a class."""
    check_spellings([mode.name for mode in modes], "modes", "mode")
    total = 0.0
    for place, mode in enumerate(modes):
        total += mode.share or 0.0
        if total > 1 + _ROUNDING:
            whole = math.fsum(each.share or 0.0 for each in modes)
            raise InputError(
                f"The shares of the failure modes sum to {whole:.10g}. Lower them so that they "
                "sum to at most 1.",
                ("modes", place, "share"),
            )


def check_spellings(names: Sequence[str], field: str, noun: str) -> None:
    """Refuse two names in a list that differ only by capitals or spaces."""
    first: dict[str, str] = {}
    for place, name in enumerate(names):
        if (other := first.setdefault(class_key(name), name)) != name:
            raise InputError(
                f"{quoted(other)} and {quoted(name)} are one {noun}. Rename or remove one of them.",
                (field, place, "name"),
            )


def share_left(modes: Sequence[FailureMode]) -> float:
    """What the shares leave of 1, which is the mode "Other"."""
    left = 1 - math.fsum(mode.share or 0.0 for mode in modes)
    return left if left > _ROUNDING else 0.0
