"""Inputs of the fault-tree workspace."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from graphlib import CycleError, TopologicalSorter

from ..distributions import Uncertain
from ..economics import Economics, own_base_year, own_escalation_rate, project_escalation_flag
from ..errors import InputError, quoted, suggestion
from ..fields import (
    Inputs,
    choice,
    flag,
    fraction,
    group,
    integer,
    items,
    names,
    number,
    text,
    uncertain,
)
from ..solution import MAX_SEED
from ..sources import Source, SystemSource, from_lru, from_system
from ..studies import Studies
from ..units import FRACTION, HOURS, MONEY, Fraction

MAX_NODES = 10_000
MAX_DEPTH = 200
MAX_LINKS = 100_000
GATE_KINDS = {
    "or": "OR",
    "and": "AND",
    "vote": "k of n",
    "pand": "Priority AND",
    "csp": "Cold spare",
    "wsp": "Warm spare",
    "hsp": "Hot spare",
    "fdep": "Functional dependency",
    "seq": "Sequence",
}
SPARES = ("csp", "wsp", "hsp")
NO_OUTPUT = ("fdep", "seq")
BASELINE = "No monitors"


@dataclass(frozen=True, kw_only=True)
class Gate(Inputs):
    """A failure that follows from those of its inputs, by the rule of its kind."""

    name: str = text("Name", "Differs from every other gate's and component's.", attribute=True)
    kind: str = choice("Kind", "How the gate follows from its inputs.", GATE_KINDS, attribute=True)
    k: int | None = integer(
        "k",
        "inputs",
        "A k-of-n gate stops when this many of its inputs have failed. With 4 installed and 3 "
        "needed, k is 2.",
        None,
        low=1,
        high=MAX_NODES,
        attribute=True,
    )
    inputs: tuple[str, ...] = names(
        "Inputs",
        "Gates and components, in order. The first is a spare gate's primary unit, and a "
        "functional dependency's trigger.",
        tag="input",
    )

    def check(self) -> None:
        if self.kind == "vote" and self.k is None:
            raise InputError("A k-of-n gate needs k. Enter how many inputs must fail.", ("k",))
        if self.kind != "vote" and self.k is not None:
            raise InputError("Only a k-of-n gate (kind vote) takes k. Remove it.", ("k",))

    @property
    def caption(self) -> str:
        if not self.k:
            return GATE_KINDS[self.kind]
        verb = "has" if self.k == 1 else "have"
        return f"Stops when {self.k} of {len(self.inputs)} {verb} failed"


@dataclass(frozen=True, kw_only=True)
class Component(Inputs):
    """A basic event: a part's life, the cost of work on it, and the monitor that it could have."""

    name: str = text("Name", "Differs from every other component's and gate's.", attribute=True)
    life: Uncertain = uncertain(
        "Life",
        HOURS,
        "Operating hours to the first failure of a new unit. For an MTBF of 30,000 hours, enter "
        "exponential(30000): a plain number is a fixed life. Enter never if it cannot fail.",
        above=True,
        infinite=True,
    )
    dormancy: float | None = number(
        "Dormancy",
        FRACTION,
        "How fast it ages while it waits as a spare: 0 not at all, 1 as in use. Blank means 0 "
        "under a cold spare gate, and otherwise 1.",
        None,
    )
    corrective_cost: float = number(
        "Corrective Cost", MONEY, "One repair or replacement after a failure.", 0.0
    )
    preventive_cost: float = number(
        "Preventive Cost", MONEY, "One repair or replacement after an alarm.", 0.0
    )
    monitor_cost: float = number(
        "Monitor Cost", MONEY, "The investment in this component's monitor, paid at the start.", 0.0
    )
    detection: float = fraction(
        "Detection Probability",
        "The chance that the monitor alarms before a mission that the unit would not last: for "
        "each failure or for each reading, as the tree's Detection Basis says.",
        0.0,
    )
    repair_limit: int = integer(
        "Repair Limit",
        "repairs",
        "Minimal repairs, which leave the unit as old as it was, before an action replaces it. "
        "With 0, every action is a replacement.",
        0,
        high=1_000_000_000,
    )
    probability: float = fraction(
        "Failed at Start",
        "The chance that it is failed from the start of a mission, whatever its age (Galileo's "
        "prob). It applies to every mission, and no monitor foresees it.",
        0.0,
    )
    start_failure: float = fraction(
        "Fails to Start",
        "The chance that a standby unit fails at the moment that a spare gate calls on it. It "
        "counts only then, and no monitor foresees it.",
        0.0,
        newer=True,
    )
    monitor_yearly_cost: float = number(
        "Monitor Yearly Cost",
        MONEY.per("year"),
        "Running this component's monitor: licence, calibration, analysis. It is paid at the "
        "start of each year, and counts as investment.",
        0.0,
        newer=True,
    )
    false_alarms: float = number(
        "False Alarms",
        "a year",
        "Alarms from this component's monitor when nothing is wrong.",
        0.0,
        high=1_000_000,
        newer=True,
    )
    false_alarm_cost: float | None = number(
        "False Alarm Cost",
        MONEY,
        "Answering one false alarm, which leaves the unit as it was. Blank means the preventive "
        "cost.",
        None,
        newer=True,
    )
    source: Source | None = from_lru()


@dataclass(frozen=True, kw_only=True)
class Strategy(Inputs):
    """A named set of components to monitor."""

    name: str = text("Name", "Shown in the results.", attribute=True)
    monitors: tuple[str, ...] = names(
        "Monitors", "The components that get a monitor.", tag="monitor"
    )


@dataclass(frozen=True, kw_only=True)
class FaultTree(Inputs):
    """Every name resolves and nothing loops. `Structure` checks the rest, before a run."""

    top: str = text("Top Event", "The gate whose failure is the system's.", attribute=True)
    mission_length: float = number(
        "Mission Length",
        HOURS,
        "Nothing is maintained during a mission. For a plant, it is the time between the "
        "visits at which monitors are read and failed units are repaired.",
        200.0,
        low=1e-12,
        asked=True,
    )
    missions: int = integer(
        "Missions",
        "",
        "Missions in the system's life, back to back.",
        1000,
        low=1,
        high=1_000_000,
        asked=True,
    )
    failure_cost: float = number(
        "System Failure Cost", MONEY, "Recovering the system after it fails, besides repairs.", 0.0
    )
    hourly_value: float = number(
        "Value of Operation", MONEY.per("hour"), "Charged for each mission hour that is lost.", 0.0
    )
    restoration_time: float | None = number(
        "Restoration Time",
        HOURS,
        "How long the system is down after it fails, before it runs again. Blank means the rest "
        "of the mission, as for a vessel that is lost to its voyage.",
        None,
        low=0.001,
        newer=True,
    )
    degraded_share: float = fraction(
        "Loss when Degraded",
        "The share of an hour's value that is lost while the system runs with a failed component.",
        0.0,
    )
    detection_basis: str = choice(
        "Detection Basis",
        "For each failure, a detection probability of 0.5 foresees half of the failures. For each "
        "reading, a monitor that missed has another try whenever the unit outlasts the mission. A "
        "component that comes from an LRU always goes by failure.",
        {"failure": "For each failure", "reading": "For each reading"},
        "reading",
        newer=True,
    )
    shared_cost: float = number(
        "Shared Investment",
        MONEY,
        "Paid once by any strategy that has a monitor: software, data links, training.",
        0.0,
    )
    use_project_rate: bool = flag(
        "Use the Project's Discount Rate",
        "Discount as the other workspaces do. Untick it to give the tree a rate of its own.",
        newer=True,
    )
    discount_rate: float = number(
        "Tree's Own Discount Rate",
        Fraction("fraction/year"),
        "Used unless the project's is. 0 turns discounting off.",
        0.0,
        high=1,
    )
    use_project_escalation: bool = project_escalation_flag()
    escalation_rate: float = own_escalation_rate()
    base_year: float = own_base_year()
    hours_per_year: float = number(
        "Mission Hours a Year",
        HOURS,
        "Turns mission hours into years, for discounting, yearly costs and false alarms.",
        8760.0,
        above=True,
        high=8784,
    )
    samples: int = integer(
        "Samples",
        "lives",
        "System lives to simulate for each strategy.",
        1000,
        low=2,
        high=100_000_000,
    )
    seed: int = integer("Seed", "", "The same seed gives the same figures.", 1, high=MAX_SEED)
    budget: float | None = number(
        "Budget",
        MONEY,
        "The most that may be invested: monitors, their yearly costs and the shared investment. "
        "Blank means no limit.",
        None,
        aside=True,
    )
    unreliability_time: float | None = number(
        "Time",
        HOURS,
        "The unreliability is the chance of failing within this time. Blank means one mission.",
        None,
        aside=True,
    )
    source: SystemSource | None = from_system()
    gates: tuple[Gate, ...] = items(Gate, "The list of gates", tag="gate")
    components: tuple[Component, ...] = items(Component, "The list of components", tag="component")
    strategies: tuple[Strategy, ...] = items(Strategy, "The list of strategies", tag="strategy")
    studies: Studies = group(Studies, "Studies", Studies(), aside=True)

    def check(self) -> None:
        self._check_size()
        parts = {each.name for each in self.components}
        known = parts | {gate.name for gate in self.gates}
        if self.top not in known:
            raise InputError(f"The top event {_undefined(self.top, known)}", ("top",))
        for index, gate in enumerate(self.gates):
            if gate.name in parts:
                message = f"{quoted(gate.name)} names both a gate and a component. Rename one."
                raise InputError(message, ("gates", index, "name"))
            if not known.issuperset(gate.inputs):
                name = next(each for each in gate.inputs if each not in known)
                message = f"In the gate {quoted(gate.name)}, the input {_undefined(name, known)}"
                raise InputError(message, ("gates", index, "inputs"))
        for index, strategy in enumerate(self.strategies):
            for name in (each for each in strategy.monitors if each not in parts):
                raise InputError(
                    f"The strategy {quoted(strategy.name)} monitors {quoted(name)}, which is not "
                    f"a component. {suggestion(name, sorted(parts))}",
                    ("strategies", index, "monitors"),
                )
        heights(self.gates)

    @property
    def years(self) -> float:
        return self.missions * self.mission_length / self.hours_per_year

    @property
    def own_rate(self) -> float | None:
        return None if self.use_project_rate else self.discount_rate

    @property
    def economics(self) -> Economics:
        """Those that apply, once the tree is `within` its project."""
        return Economics(self.discount_rate, self.escalation_rate, self.base_year)

    def within(self, project: Economics) -> "FaultTree":
        """With a project's economics, where the tree sets none of its own."""
        applied = project.overridden_by(self)
        if replace(applied, currency=self.economics.currency) == self.economics:
            return self  # a large tree takes a while to check again
        return replace(
            self,
            discount_rate=applied.rate,
            escalation_rate=applied.escalation,
            base_year=applied.base_year,
        )

    @property
    def failure_stake(self) -> float:
        """The most that one system failure costs, besides repairs."""
        outage = self.restoration_time or self.mission_length
        return self.failure_cost + self.hourly_value * outage

    def detects_by_failure(self, part: Component) -> bool:
        """Whether its detection probability is a share of its failures, as an LRU's is."""
        return self.detection_basis == "failure" or part.source is not None

    def _check_size(self) -> None:
        if (count := len(self.gates) + len(self.components)) > MAX_NODES:
            raise InputError(
                f"The tree has {count:,} gates and components; the limit is {MAX_NODES:,} nodes. "
                "Split it, or merge components."
            )
        if (count := sum(len(gate.inputs) for gate in self.gates)) > MAX_LINKS:
            raise InputError(
                f"The gates have {count:,} inputs in all; the limit is {MAX_LINKS:,}. Put inputs "
                "that recur under a gate of their own."
            )


def _undefined(name: str, known: set[str]) -> str:
    return f"{quoted(name)} is not defined. {suggestion(name, sorted(known))}"


def heights(gates: Sequence[Gate]) -> list[int]:
    """For each gate, the gates on the longest way down from it. Refuses loops and great depth.

    FDEP and SEQ have no output, so a gate that lists one does not rest on it.
    """
    place = {gate.name: i for i, gate in enumerate(gates) if gate.kind not in NO_OUTPUT}
    below = [[place[name] for name in gate.inputs if name in place] for gate in gates]
    try:
        upwards = list(TopologicalSorter(dict(enumerate(below))).static_order())
    except CycleError as error:
        raise _loop(gates, error.args[1][::-1]) from None
    height = [0] * len(gates)
    for index in upwards:
        height[index] = 1 + max((height[each] for each in below[index]), default=0)
        if height[index] > MAX_DEPTH:
            raise InputError(
                f"The gate {quoted(gates[index].name)} takes the tree past the depth limit of "
                f"{MAX_DEPTH} levels of gates. Merge nested gates of the same kind.",
                ("gates", index, "inputs"),
            )
    return height


def _loop(gates: Sequence[Gate], downwards: list[int]) -> InputError:
    loop = [quoted(gates[each].name) for each in downwards]
    shown = loop if len(loop) <= 8 else [*loop[:6], "...", loop[-1]]
    return InputError(
        f"The gates form a cycle: {' > '.join(shown)}. Remove one of these inputs.",
        ("gates", downwards[0], "inputs"),
    )
