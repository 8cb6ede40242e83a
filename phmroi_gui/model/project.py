"""A project: the inputs of all five workspaces."""

import dataclasses
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property

from . import paths
from .economics import Economics
from .errors import InputError, quoted, suggestion
from .fault_tree.inputs import FaultTree
from .fields import Inputs, group, items, specs, text
from .fleet import Fleet
from .modes import MAX_CLASSES, EquipmentClass, check_spellings, class_key
from .naming import unused_name
from .options import MAX_OPTIONS, Address, Option, Target
from .plan import PlanSetup
from .priced_model import PricedModel
from .repair_scenarios import RepairScenarios
from .requirements import Requirements
from .review import ReviewSetup
from .sign_off import SignOff
from .sockets import MAX_LRUS, Lru
from .solution import Solution
from .studies import Studies
from .system import System
from .techniques import MAX_TECHNIQUES, Technique

MAIN = ("solution", "system", "classes", "techniques", "lrus")
"""The main workspace's part of a project. Each other workspace has one attribute."""


@dataclass(frozen=True, kw_only=True)
class Project(Inputs):
    """All that a project file holds. It is frozen: `change` gives a new one."""

    title: str = text("Title", "Shown on reports.", "", attribute=True, aside=True)
    currency: str = text(
        "Currency",
        "The symbol or code of all money, such as € or CHF. Nothing is converted.",
        "$",
        attribute=True,
        aside=True,
    )
    noun: str = text(
        "One System Is Called",
        "Your word for one system, such as turbine or bus.",
        "",
        attribute=True,
        aside=True,
    )
    report: SignOff = group(SignOff, "Author, Date and Remarks", SignOff(), aside=True)
    solution: Solution = group(Solution, "Solution Control", Solution(), plain="Run Settings")
    system: System | None = group(System, "System Details", None, plain="All Equipment")
    classes: tuple[EquipmentClass, ...] = items(
        EquipmentClass, "The list of classes", tag="class", high=MAX_CLASSES, newer=True
    )
    techniques: tuple[Technique, ...] = items(
        Technique, "The list of techniques", tag="technique", high=MAX_TECHNIQUES, newer=True
    )
    lrus: tuple[Lru, ...] = items(Lru, "The list of LRUs", tag="lru", high=MAX_LRUS)
    options: tuple[Option, ...] = items(
        Option, "The list of options", tag="option", aside=True, high=MAX_OPTIONS
    )
    priced_models: tuple[PricedModel, ...] = items(
        PricedModel, "The list of measured models", tag="priced-model", aside=True, newer=True
    )
    plan: PlanSetup = group(PlanSetup, "Plan", PlanSetup(), aside=True)
    studies: Studies = group(Studies, "Studies", Studies(), aside=True)
    fault_tree: FaultTree | None = group(FaultTree, "Fault Tree", None)
    fleet: Fleet | None = group(Fleet, "Fleet", None)
    requirements: Requirements | None = group(Requirements, "Requirements", None)
    repair_scenarios: RepairScenarios | None = group(RepairScenarios, "Repair Scenarios", None)
    review: ReviewSetup = group(ReviewSetup, "Review", ReviewSetup(), aside=True)

    @property
    def main_system(self) -> System:
        """For the main workspace, which is never shown or run without one."""
        assert self.system is not None
        return self.system

    @property
    def economics(self) -> Economics:
        return self.solution.economics_in(self.currency)

    @cached_property
    def lru_places(self) -> Mapping[str, int]:
        """Each LRU's position, by its identity."""
        return {lru.identity: place for place, lru in enumerate(self.lrus)}

    def lru_with(self, identity: str) -> Lru | None:
        place = self.lru_places.get(identity)
        return None if place is None else self.lrus[place]

    def lru_name(self, identity: str) -> str:
        """What an LRU is called now, or what it was first called if it is gone."""
        lru = self.lru_with(identity)
        return lru.name if lru else identity

    @cached_property
    def class_places(self) -> Mapping[str, Sequence[int]]:
        """The positions of each class's LRUs, by its `class_key`."""
        places: dict[str, list[int]] = {}
        for place, lru in enumerate(self.lrus):
            if key := lru.class_key:
                places.setdefault(key, []).append(place)
        return places

    @property
    def class_names(self) -> list[str]:
        return [self.lrus[places[0]].lru_class.strip() for places in self.class_places.values()]

    def places_of(self, target: Target) -> Sequence[int]:
        """The positions of the LRUs that a change to this target reaches."""
        if target.kind == "all":
            return range(len(self.lrus))
        if target.kind == "class":
            return self.class_places.get(class_key(target.key), ())
        if target.kind == "lru" and target.key in self.lru_places:
            return (self.lru_places[target.key],)
        return ()

    def check(self) -> None:
        if len(self.lru_places) < len(self.lrus):
            object.__setattr__(self, "lrus", _told_apart(self.lrus))
            del self.__dict__["lru_places"]
        if not re.fullmatch(r"[^\d\s/()]{1,8}", self.currency):
            raise InputError(
                f"Currency cannot be {quoted(self.currency)}. Enter a symbol or a short code, "
                "such as € or CHF.",
                ("currency",),
            )
        check_spellings([each.name for each in self.classes], "classes", "class")
        check_spellings([each.name for each in self.techniques], "techniques", "technique")
        for place, lru in enumerate(self.lrus):
            if lru.techniques and (fault := self.unknown_technique(lru)):
                raise fault.under("lrus", place)

    @cached_property
    def technique_called(self) -> Mapping[str, Technique]:
        return {each.name: each for each in self.techniques}

    def unknown_technique(self, lru: Lru) -> InputError | None:
        """The fault of an LRU that names a technique which is not declared."""
        for name in lru.techniques:
            if name not in self.technique_called:
                remedy = "Add it to the project's techniques first."
                if self.techniques:
                    remedy = suggestion(name, self.technique_called)
                message = f"No technique is called {quoted(name)}. {remedy}"
                return InputError(message, ("techniques",))
        return None

    def parts_changed_since(self, before: "Project") -> list[str]:
        """The attributes that the edits since then have replaced."""
        return [name for name in specs(Project) if getattr(self, name) is not getattr(before, name)]

    def choose(self, names: Iterable[str]) -> "Project":
        """The project with only these LRUs, in library order. Analyses run all that they get."""
        wanted = set(names)
        known = [lru.name for lru in self.lrus]
        for name in sorted(wanted - set(known)):
            raise InputError(f"No LRU is called {quoted(name)}. {suggestion(name, known)}")

        lrus = tuple(each for each in self.lrus if each.name in wanted)
        finder = paths.Finder(self, MAIN)

        @cache
        def reached(target: Target) -> bool:
            places = self.places_of(target)
            return not places or any(known[place] in wanted for place in places)

        def kept(address: Address | str) -> bool:
            """Whether an option's input is not only one of LRUs that are left out."""
            if not isinstance(address, str):
                return reached(address.target)
            matches = finder.matches(address)
            if len(matches) != 1 or matches[0].path[0] != "lrus":
                return True
            return known[int(matches[0].path[1])] in wanted

        options = tuple(
            each.keeping(kept) if each.has_text else each.for_targets(reached)
            for each in self.options
        )
        return self.with_values({"lrus": lrus, "options": options})


def _told_apart(lrus: tuple[Lru, ...]) -> tuple[Lru, ...]:
    """Of LRUs that have one identity the first keeps it, and the others get their own."""
    taken = {lru.identity for lru in lrus}
    distinct: dict[str, Lru] = {}
    for lru in lrus:
        if lru.identity in distinct:
            lru = dataclasses.replace(lru, identity=unused_name(lru.name, taken))
            taken.add(lru.identity)
        distinct[lru.identity] = lru
    return tuple(distinct.values())
