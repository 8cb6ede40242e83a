"""A fault tree as the arrays that the kernel works on."""

import hashlib
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

import numpy as np

from ...model.distributions import Distribution, Uncertain, nominal
from ...model.fault_tree.inputs import SPARES, Gate
from ...model.fault_tree.structure import Structure
from .. import records
from ..dating import Calendar
from ..discounting import Discounting
from . import lives, logic, mission
from .dated import new_book
from .diagram import Diagram
from .timetable import new_timetable

_LISTS = ("inputs", "parents", "members", "triggers", "waiters")
_BLOCK_EFFORT = 100_000  # component failures in one block of samples, roughly
_PROBES = 16


@dataclass(frozen=True, eq=False)
class Policy:
    """What is done before units fail: monitors on some, or replacement at an age."""

    monitors: Collection[str] = ()
    replace_at: Mapping[str, float] = field(default_factory=dict)


class TreePlan:
    """What every run of one tree shares: its lifetime, or else one mission of the given length."""

    def __init__(self, structure: Structure, one_mission: float | None = None) -> None:
        self.structure, self.tree = structure, structure.tree
        self.missions, self.length = self.tree.missions, self.tree.mission_length
        self._restoration = self.tree.restoration_time or 0.0
        if one_mission is not None:
            self.missions, self.length, self._restoration = 1, one_mission, 0.0
        self.guide: Diagram | None = None
        """With a guide, system failures are estimated by probes; see `rare`."""
        self.variants: list[TreePlan] = []
        """Where its lives are in doubt, equally likely others over which ages are searched for."""
        self._gates = [*structure.order, *(g for g in self.tree.gates if g.kind == "seq")]
        names = [each.name for each in self.tree.components] + [g.name for g in self._gates]
        self.index = {name: place for place, name in enumerate(names)}
        count = len(self.tree.components)
        self.corrective, self.preventive = slice(0, count), slice(count, 2 * count)
        self.modules = slice(2 * count, 2 * count + len(structure.modules))
        self.subsystems = slice(self.modules.stop, self.modules.stop + len(structure.subsystems))
        self.nodes = np.zeros(len(names), logic.NODE)
        self._link()
        self._set_start()
        self.units = np.zeros(count, mission.UNIT)
        self._describe_units()

    @property
    def effort(self) -> float:
        """About how many failures of components one sample holds."""
        return self._failures + self.probes * len(self.units) / 4

    @cached_property
    def _failures(self) -> float:
        horizon = self.missions * self.length
        return 1 + sum(
            0.1
            + min(horizon / nominal(each.life) + each.probability * self.missions, self.missions)
            for each in self.tree.components
        )

    @property
    def block_size(self) -> int:
        """Samples in a block. It follows from the inputs alone, and so do the figures."""
        return max(1, int(_BLOCK_EFFORT / self.effort))

    @property
    def probes(self) -> int:
        """In each life."""
        return min(_PROBES, self.missions**2) if self.guide else 0

    def new_world(
        self, policy: Policy, first: int, samples: int, dated: bool = False
    ) -> mission.TreeState:
        """For a block of samples, of which the first has this number."""
        tree, at_start = self.tree, self.tree.economics.at_start
        decay = Discounting(tree.economics, tree.hours_per_year).decay(self.length)
        run = records.new(
            mission.RUN,
            length=self.length,
            missions=self.missions,
            failure_cost=tree.failure_cost * at_start,
            hourly_value=tree.hourly_value * at_start,
            degraded_share=tree.degraded_share,
            decay=min(decay, 1e6),
            restoration=self._restoration,
            periods_a_mission=self._periods_a_mission() if dated else 0.0,
            probes=self.probes,
            top=self.index[tree.top],
            first_sample=first,
            mission=-1,
            touched=-1,
        )
        units = self.units.copy()
        for name in policy.monitors:
            part = tree.components[self.index[name]]
            units["detection"][self.index[name]] = part.detection
            if tree.detects_by_failure(part):
                units["foreseen"][self.index[name]] = part.detection
        for name, age in policy.replace_at.items():
            units["replace_at"][self.index[name]] = age * (1 - 1e-9)  # whatever the rounding
        units["watched"] = (units["detection"] > 0) | (units["replace_at"] > 0)
        dependencies = len(self.structure.dependencies)
        items = max(len(self.nodes), dependencies)
        return mission.TreeState(
            run,
            units,
            self.nodes.copy(),
            self.links,
            self.values,
            np.zeros((1 + 4 * len(self.nodes) + 2 * len(self.links), 3), np.int64),
            np.zeros((3, items + 1), logic.ENTRY),
            new_timetable(len(units)),
            new_timetable(len(units)),
            np.zeros(len(units) + dependencies, np.int64),
            np.zeros((samples, mission.TOTALS)),
            np.zeros((3, self.subsystems.stop)),
            new_book(tree) if dated else np.zeros((0, 0)),
        )

    def _periods_a_mission(self) -> float:
        return Calendar.monthly(self.tree.years).per_year * self.length / self.tree.hours_per_year

    def _inputs(self, gate: Gate) -> list[int]:
        return [self.index[name] for name in self.structure.inputs[gate.name]]

    def _link(self) -> None:
        """`links` starts with the dependents of every FDEP, in listed order."""
        lists: dict[str, dict[int, list[int]]] = {name: {} for name in _LISTS}
        links: list[int] = []
        for trigger, name in self.structure.dependencies:
            lists["triggers"].setdefault(self.index[trigger], []).append(len(links))
            links.append(self.index[name])
        for gate in self._gates:
            node, inputs = self.index[gate.name], self._inputs(gate)
            lists["inputs"][node] = inputs
            for each in inputs:
                lists["parents"].setdefault(each, []).append(node)
            for before, after in pairwise(inputs if gate.kind == "seq" else ()):
                if after < len(self.tree.components):
                    lists["waiters"].setdefault(before, []).append(after)
                    self.nodes["state"][after, logic.WAITS] += 1
        for head, members in self.structure.members.items():
            lists["members"][self.index[head]] = [self.index[name] for name in members]
        starts: dict[str, list[int]] = {name: [] for name in (*_LISTS, "end")}
        for node in range(len(self.nodes)):
            for name in _LISTS:
                starts[name].append(len(links))
                links += lists[name].get(node, ())
            starts["end"].append(len(links))
        for name, column in starts.items():
            self.nodes[name] = column
        self.links = np.array(links, np.int64)

    def _set_start(self) -> None:
        nodes, state = self.nodes, self.nodes["state"]
        for gate in self._gates:
            node, inputs = self.index[gate.name], self._inputs(gate)
            kind = {"pand": logic.PAND, "seq": logic.SEQ}.get(gate.kind, logic.THRESHOLD)
            nodes["kind"][node] = logic.SPARE if gate.kind in SPARES else kind
            nodes["need"][node] = len(inputs) if gate.kind in ("and", "pand") else gate.k or 1
            state[node, logic.USING] = nodes["inputs"][node]
            if gate.kind in SPARES and inputs:
                state[inputs[0], logic.TAKEN] = 1
        state[[self.index[name] for name in self.structure.active], logic.ACTIVE] = 1
        nodes["module"] = nodes["subsystem"] = -1
        for name, module in self.structure.module_of.items():
            if name in self.index:
                nodes["module"][self.index[name]] = self.modules.start + module
        for place, name in enumerate(self.structure.subsystems, self.subsystems.start):
            nodes["subsystem"][self.index[name]] = place

    def _describe_units(self) -> None:
        parts, units = self.tree.components, self.units
        costs = "corrective_cost", "preventive_cost"
        for name in ("probability", "start_failure", "repair_limit", *costs):
            units[name] = [getattr(each, name) for each in parts]
        for name in costs:
            units[name] *= self.tree.economics.at_start
        units["dormancy"] = self.structure.dormancy
        units["key"] = [_key(self.tree.seed, each.name) for each in parts]
        values: list[float] = []
        known: dict[Uncertain, tuple[int, int, int, float]] = {}
        for life in dict.fromkeys(each.life for each in parts):
            kind, parameters = lives.encode(life)
            outlasts = _survival(life, (self.missions + 1) * self.length)
            known[life] = kind, len(values), len(values) + len(parameters) - 1, outlasts
            values += parameters
        for place, name in enumerate(("kind", "first", "last", "outlasts")):
            units[name] = [known[each.life][place] for each in parts]
        self.values = np.array(values, np.float64)


def _key(seed: int, name: str) -> int:
    """A component's random numbers follow its name, so other edits leave them as they are."""
    digest = hashlib.blake2b(f"{seed}:{name}".encode(), digest_size=8).digest()
    return int.from_bytes(digest, "little", signed=True)


def _survival(life: Uncertain, age: float) -> float:
    """No more than the chance that a new unit passes this age."""
    return max(1 - float(life.cdf(age)) - 1e-12, 0.0) if isinstance(life, Distribution) else 0.0
