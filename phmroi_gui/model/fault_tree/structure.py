"""What follows from a fault tree's shape: its order, its spares' activation, and its modules."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import reduce
from itertools import pairwise
from operator import or_

from ..errors import InputError, quoted
from ..wording import listed
from .inputs import NO_OUTPUT, SPARES, FaultTree, Gate, heights


@dataclass(frozen=True)
class Module:
    """An independent part of the tree that can fail the system by itself."""

    heads: tuple[str, ...]  # the failure of any of these is the system's
    components: tuple[str, ...]

    @property
    def name(self) -> str:
        more = f" + {len(self.heads) - 2} more" if len(self.heads) > 2 else ""
        return " + ".join(self.heads[:2]) + more


class _Groups:
    """Names that have been joined, directly or through others."""

    def __init__(self) -> None:
        self._leader: dict[str, str] = {}

    def of(self, name: str) -> str:
        while (leader := self._leader.get(name, name)) != name:
            self._leader[name] = self._leader.get(leader, leader)
            name = self._leader[name]
        return name

    def join(self, name: str, others: Iterable[str]) -> None:
        leader = self.of(name)
        for each in others:
            self._leader[self.of(each)] = leader


class Structure:
    """Raises InputError for a tree that has no clear meaning."""

    def __init__(self, tree: FaultTree) -> None:
        self.tree = tree
        self.gates = {gate.name: gate for gate in tree.gates}
        self._silent = {gate.name for gate in tree.gates if gate.kind in NO_OUTPUT}
        self.inputs = {
            gate.name: [name for name in gate.inputs if name not in self._silent]
            for gate in tree.gates
        }
        """Each gate's inputs, without the FDEP and SEQ gates that it only lists."""
        self.dependencies = [
            (gate.inputs[0], name)
            for gate in tree.gates
            for name in (gate.inputs[1:] if gate.kind == "fdep" else ())
        ]
        """Each trigger with each of its dependents, in listed order."""
        self.warnings: list[str] = []
        self._check_gates()
        self._name_listed_sequences()
        ranked = sorted(zip(heights(tree.gates), tree.gates, strict=True), key=lambda x: x[0])
        self.order = [gate for _, gate in ranked if gate.kind not in NO_OUTPUT]
        """The gates that have an output, each after its inputs."""
        self.spare_gates = [gate for gate in self.order if gate.kind in SPARES]
        self._check_sequences()
        self.members: dict[str, list[str]] = {}
        """For each input of a spare gate, the components and spare gates that start with it."""
        self.active: set[str] = set()
        """The components and spare gates that are in use when a mission starts."""
        self._find_spare_modules()
        self.dormancy = self._dormancies()
        self.modules: list[Module] = []
        self.module_of: dict[str, int] = {}
        self._find_modules()
        is_split = self.is_any(tree.top)
        self.subsystems = list(dict.fromkeys(self.inputs[tree.top])) if is_split else [tree.top]

    def is_any(self, name: str) -> bool:
        """Whether this is a gate that fails with any one of its inputs."""
        gate = self.gates.get(name)
        return gate is not None and (gate.kind == "or" or gate.k == 1)

    def need(self, gate: Gate) -> int:
        """How many of a gate's inputs must have failed for it to, in whatever order."""
        return gate.k or (1 if gate.kind == "or" else max(len(self.inputs[gate.name]), 1))

    def critical(self) -> list[str]:
        """The components whose failure alone fails a sound system at once."""
        fatal = {head for module in self.modules for head in module.heads}
        triggers: dict[str, list[str]] = {}
        for trigger, name in self.dependencies:
            triggers.setdefault(name, []).append(trigger)
        critical = list(fatal)
        for name in critical:
            for cause in self.inputs[name] if self.is_any(name) else triggers.get(name, ()):
                if cause not in fatal:
                    fatal.add(cause)
                    critical.append(cause)
        return [each.name for each in self.tree.components if each.name in fatal]

    def _is_spare(self, name: str) -> bool:
        return name in self.gates and self.gates[name].kind in SPARES

    def _refuse(self, gate: Gate, message: str) -> InputError:
        path = ("gates", self.tree.gates.index(gate), "inputs")
        return InputError(f"The gate {quoted(gate.name)} {message}", path)

    def _check_gates(self) -> None:
        if self.tree.top in self._silent:
            raise InputError(
                f"The top event {quoted(self.tree.top)} is an FDEP or SEQ gate, which has no "
                "output. Choose another top event.",
                ("top",),
            )
        primaries: dict[str, str] = {}
        idle = []
        for gate in self.tree.gates:
            if problem := self._problem(gate):
                raise self._refuse(gate, problem)
            inputs = self.inputs[gate.name]
            if len(inputs) < (gate.k or 1):
                idle.append(gate.name)
            elif gate.kind in SPARES and primaries.setdefault(inputs[0], gate.name) != gate.name:
                raise self._refuse(
                    gate,
                    f"has the same primary unit, {quoted(inputs[0])}, as "
                    f"{quoted(primaries[inputs[0]])}. Only spares can be shared: give each gate "
                    "its own first input.",
                )
        if idle:
            self.warnings.append(
                f"FDEP and SEQ gates have no output, so {listed(idle)} can never fail."
            )

    def _name_listed_sequences(self) -> None:
        listed_by_gates = {name for gate in self.tree.gates for name in gate.inputs}
        sequences = [gate.name for gate in self.tree.gates if gate.kind == "seq"]
        if misplaced := [name for name in sequences if name in listed_by_gates]:
            self.warnings.append(
                f"The SEQ gate {listed(misplaced)} is an input of another gate. Here a SEQ only "
                "orders failures and never fails itself, though other tools make it fail with "
                "its last input. If you mean that, list an AND of the same inputs in its place."
            )

    def _problem(self, gate: Gate) -> str:
        count = len(gate.inputs)
        if count == 0:
            return "has no inputs. Add one, or remove the gate."
        if gate.k and gate.k > count:
            return f"needs {gate.k} failed inputs but has only {count}. Lower k, or add inputs."
        if gate.kind not in ("and", "or", "fdep") and len(set(gate.inputs)) < count:
            twice = Counter(gate.inputs).most_common(1)[0][0]
            return f"lists {quoted(twice)} twice. Remove one."
        if gate.kind not in NO_OUTPUT:
            return ""
        if count < 2:
            wanted = "a trigger and a dependent" if gate.kind == "fdep" else "two inputs or more"
            return f"needs {wanted}. Add an input."
        for name in (each for each in gate.inputs if each in self._silent):
            return f"lists {quoted(name)}, an FDEP or SEQ gate, which has no output. Remove it."
        for name in gate.inputs[1:] if gate.kind == "fdep" else ():
            if name in self.gates:
                return (
                    f"has the gate {quoted(name)} as a dependent, which is not supported. List "
                    "the components under it instead."
                )
        return ""

    def _check_sequences(self) -> None:
        """Warn where a component must wait for a gate that itself rests on that component."""
        pairs = [
            (before, after)
            for gate in self.tree.gates
            for before, after in pairwise(gate.inputs if gate.kind == "seq" else ())
            if before in self.gates and after not in self.gates
        ]
        bits = {after: 1 << place for place, after in enumerate({after for _, after in pairs})}
        for gate in self.order if pairs else ():
            bits[gate.name] = reduce(or_, (bits.get(each, 0) for each in self.inputs[gate.name]), 0)
        if stuck := [after for before, after in pairs if bits[before] & bits[after]]:
            self.warnings.append(
                f"A SEQ makes {listed(stuck)} wait for a gate that it is itself an input of. It "
                "cannot fail until that gate has failed without it; other tools may differ."
            )

    def _find_spare_modules(self) -> None:
        """Whatever ordinary gates tie to a spare gate's input starts with it, as in Storm."""
        groups = _Groups()
        ordinary = [gate.name for gate in self.order if gate.kind not in SPARES]
        for name in ordinary:
            groups.join(name, (each for each in self.inputs[name] if not self._is_spare(each)))
        spares = self.spare_gates
        units = [each.name for each in self.tree.components] + [gate.name for gate in spares]
        content: dict[str, dict[str, None]] = {}
        for name in units:
            content.setdefault(groups.of(name), {})[name] = None
        for name in ordinary:
            nested = filter(self._is_spare, self.inputs[name])
            content.setdefault(groups.of(name), {}).update(dict.fromkeys(nested))
        at_top = set(content[groups.of(self.tree.top)])
        in_use = {key for key, inside in content.items() if not at_top.isdisjoint(inside)}
        owner: dict[str, str] = {}
        for gate in spares:
            for head in (each for each in self.inputs[gate.name] if each not in self.members):
                key = groups.of(head)
                self.members[head] = [] if key in in_use else list(content[key])
                for name in self.members[head]:
                    if owner.setdefault(name, head) != head:
                        raise self._refuse(
                            gate,
                            f"has the input {quoted(head)}, which overlaps the spare gate input "
                            f"{quoted(owner[name])}: both are tied to {quoted(name)}. Overlapping "
                            "spare modules are not supported. Keep them apart, and let a common "
                            "cause trigger a functional dependency.",
                        )
        waiting = {name for gate in spares for name in self.inputs[gate.name][1:]}
        if early := [
            name for name in self.members if name in waiting and groups.of(name) in in_use
        ]:
            self.warnings.append(
                f"A spare that also feeds the rest of the tree is in use from the start, whatever "
                f"its dormancy: {listed(early)}."
            )
        started = [name for name in units if name not in owner]
        for name in started:
            self.active.add(name)
            if self._is_spare(name) and self.inputs[name]:
                started.extend(self.members[self.inputs[name][0]])

    def _dormancies(self) -> list[float]:
        """Each component's rate of ageing until it is called on: 1 if it never waits."""
        waits_under: dict[str, set[str]] = {}
        for gate in reversed(self.spare_gates):
            for place, head in enumerate(self.inputs[gate.name]):
                kinds = {gate.kind} if place else waits_under.get(gate.name, set())
                for name in self.members[head]:
                    waits_under.setdefault(name, set()).update(kinds)
        factors, assumed, at_odds = [], [], []
        for index, part in enumerate(self.tree.components):
            kinds, factor = waits_under.get(part.name, set()), part.dormancy
            if part.name in self.active:
                factor = 1.0
            elif factor is None:
                factor = 0.0 if "csp" in kinds else 1.0
                if "wsp" in kinds or len(kinds) > 1:
                    assumed.append(part.name)
            elif factor > 1:
                raise InputError(
                    f"The spare {quoted(part.name)} has a dormancy (dorm) of {factor:g}. A spare's "
                    "must be between 0 and 1.",
                    ("components", index, "dormancy"),
                )
            elif (kinds == {"csp"} and factor > 0) or (kinds == {"hsp"} and factor < 1):
                at_odds.append(part.name)
            factors.append(factor)
        if assumed:
            self.warnings.append(
                f"No dormancy (dorm) is given for {listed(assumed)}. It is taken as 1, so that a "
                "warm spare ages as if in use, or as 0 if a cold spare gate shares it."
            )
        if at_odds:
            self.warnings.append(
                f"The dormancy of {listed(at_odds)} is not that of its cold or hot spare gate. "
                "The component's own dormancy is used."
            )
        return factors

    def _find_modules(self) -> None:
        """Go down from the top through OR gates, and merge the branches that share anything."""
        spine: set[str] = set()
        heads: dict[str, None] = {}
        stack = [self.tree.top]
        while stack:
            if not self.is_any(name := stack.pop()):
                heads[name] = None
            elif name not in spine:
                spine.add(name)
                stack.extend(reversed(self.inputs[name]))
        groups = _Groups()
        binding = [name for name in self.gates if name not in spine]
        for name in binding:
            groups.join(name, self.inputs[name])
            reused = spine.intersection(self.inputs[name])  # such as a trigger
            spine -= reused
            binding.extend(reused)
        modules: dict[str, tuple[list[str], list[str]]] = {}
        for name in heads:
            modules.setdefault(groups.of(name), ([], []))[0].append(name)
        loose: list[str] = []
        for part in self.tree.components:
            key = groups.of(part.name)
            (modules[key][1] if key in modules else loose).append(part.name)
        self.modules = [Module(tuple(tops), tuple(parts)) for tops, parts in modules.values()]
        place = {key: index for index, key in enumerate(modules)}
        for name in (*self.gates, *(part.name for part in self.tree.components)):
            if name not in spine and (key := groups.of(name)) in place:
                self.module_of[name] = place[key]
        if loose:
            self.warnings.append(
                f"Not connected to the top event: {listed(loose)}. Such a component cannot fail "
                "the system, but its failures count as repairs and degraded time."
            )
