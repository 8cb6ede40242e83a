"""What a decision on a register's assets must say of the figures that were only assumed."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from ...model.fields import specs
from ...model.findings import Finding, advised
from ...model.modes import class_key
from ...model.own_service import own_hours, running_units
from ...model.project import Project
from ...model.register import RegisterRow
from ...model.sockets import Lru
from ...model.wording import amount, counted, joined, listed
from .marks import assumed_values
from .starters import STARTER_TECHNIQUES, assumed_in_starter


@dataclass(frozen=True)
class RestsOnAssumptions(Finding):
    """The verdict's own word of them. The warnings name each."""

    place = "headline"

    def in_words(self) -> str:
        return "Some of the figures behind this are assumed."


@dataclass(frozen=True)
class FigureAssumed(Finding):
    """One figure that the register did not give."""

    key: str
    least: float
    most: float
    names: tuple[str, ...]

    def in_words(self) -> str:
        spec = specs(RegisterRow)[self.key]
        size = amount(self.most, spec.unit)
        if self.least < self.most:
            size = f"{amount(self.least, spec.unit)} to {size}"
        return (
            f"Assumed, not from the register: {spec.label.lower()} of {size}, for "
            f"{counted(len(self.names), 'asset')} ({listed(self.names, 3)})."
        )


@dataclass(frozen=True)
class StarterAssumed(Finding):
    """Techniques still have figures that were made up to start from."""

    names: tuple[str, ...]
    labels: tuple[str, ...]

    def in_words(self) -> str:
        return advised(
            f"Assumed for {joined(self.names)}, and still the starter's figures: "
            f"{joined(self.labels)}.",
            "Replace them with a quotation and your own experience.",
        )


@dataclass(frozen=True)
class SharesAssumed(Finding):
    """Classes still have the starters' failure modes."""

    names: tuple[str, ...]

    def in_words(self) -> str:
        return advised(
            f"Assumed for {joined(self.names)}, and still the starter's figures: shares of the "
            "failure modes.",
            "Replace them with those of your own records.",
        )


@dataclass(frozen=True)
class CountedInOtherHours(Finding):
    """The hours behind a count are fixed when it is imported."""

    names: tuple[str, ...]

    def in_words(self) -> str:
        return advised(
            f"The running hours or the quantity of {listed(self.names)} changed after the "
            "failures were counted, and the failures a year changed with them.",
            "If that was a correction, import the register again.",
        )


def about_the_register(project: Project) -> Iterator[Finding]:
    if assumed := [*_figures(project), *_starters(project)]:
        yield RestsOnAssumptions()
        yield from assumed
    if names := sorted(lru.name for lru in project.lrus if _has_other_hours(project, lru)):
        yield CountedInOtherHours(tuple(names))


def _figures(project: Project) -> Iterator[Finding]:
    values: dict[str, dict[str, float]] = defaultdict(dict)
    for lru in project.lrus:
        for key, value in assumed_values(lru).items():
            values[key][lru.name] = value
    for key in specs(RegisterRow):
        if of := values.get(key):
            yield FigureAssumed(key, min(of.values()), max(of.values()), tuple(sorted(of)))


def _starters(project: Project) -> Iterator[Finding]:
    as_offered = {each.name: assumed_in_starter(each) for each in STARTER_TECHNIQUES}
    assumed = {each.name: assumed_in_starter(each) for each in project.techniques}
    if whole := tuple(name for name, labels in assumed.items() if labels == as_offered.get(name)):
        yield StarterAssumed(whole, ("prices", "coverage", "warning times", "false alarms"))
    for name, labels in assumed.items():
        if labels and name not in whole:
            yield StarterAssumed((name,), tuple(labels))
    used = {lru.class_key for lru in project.lrus if not lru.modes}
    classes = (each for each in project.classes if class_key(each.name) in used)
    if names := tuple(each.name for each in classes if assumed_in_starter(each)):
        yield SharesAssumed(names)


def _has_other_hours(project: Project, lru: Lru) -> bool:
    count, years = lru.failure_count, lru.register and lru.register.figures.years_counted
    if not (count and years and count.describes(lru.time_to_failure)):
        return False
    hours = years * own_hours(project.main_system, lru) * running_units(lru)
    return not math.isclose(count.hours, hours, rel_tol=1e-6)
