"""A small dynamic module whose lives are exponential, solved exactly as a Markov chain.

The gates' rules are those of `logic` and `mission`, here in plain Python on whole states.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

import numpy as np

from ...model.distributions import Exponential, Floats, Uncertain, Weibull
from ...model.fault_tree.inputs import SPARES, Gate
from ...model.fault_tree.structure import Structure
from ...model.progress import Progress
from .diagram import TooHard

MOST_EFFORT = 600_000  # nodes visited in listing the states: about a second
_MOST_SUDDEN = 10  # units that may fail at one instant
_MOST_STEPS = 50_000
_MOST_PRODUCTS = 3e8


class _State(NamedTuple):
    """One state of the chain: what has failed, and which spares are in use."""

    failed: frozenset[str]
    spoilt: frozenset[str]  # priority ANDs whose order is broken
    using: tuple[int, ...]  # for each spare gate, the place of its input in use
    active: frozenset[str]


_Outcomes = Iterator[tuple[float, _State]]


def _rate(life: Uncertain) -> float:
    match life:
        case Exponential(mean=mean, location=0) | Weibull(shape=1, scale=mean, location=0):
            return 1 / mean
        case math.inf:
            return 0.0
    raise TooHard


@dataclass
class Allowance:
    """The effort that is left, which several chains may share."""

    left: int = MOST_EFFORT


class _Rules:
    """The module's gates, as the moves from each state of the chain."""

    def __init__(self, structure: Structure, allowance: Allowance) -> None:
        tree = structure.tree
        self.structure, self.top, self._allowance = structure, tree.top, allowance
        self.rates = {part.name: _rate(part.life) for part in tree.components}
        self.dormancy = dict(zip(self.rates, structure.dormancy, strict=True))
        self.at_start = {p.name: p.probability for p in tree.components if p.probability}
        self.on_call = {p.name: p.start_failure for p in tree.components if p.start_failure}
        self.sequences = [gate.inputs for gate in tree.gates if gate.kind == "seq"]
        self.spares = {gate.name: place for place, gate in enumerate(structure.spare_gates)}
        sudden = len(self.at_start) + len(self.on_call)
        if sudden > _MOST_SUDDEN or (sudden and self.sequences):
            raise TooHard
        if not all(structure.inputs[gate.name] for gate in structure.order):
            raise TooHard

    def starts(self) -> _Outcomes:
        new = _State(
            frozenset(), frozenset(), (0,) * len(self.spares), frozenset(self.structure.active)
        )
        for chance, failing in _subsets(self.at_start):
            yield from self._settle(chance, new, failing)

    def moves(self, state: _State) -> _Outcomes:
        """Each state that follows, and the rate of going there."""
        for name, rate in self.rates.items():
            rate *= 1.0 if name in state.active else self.dormancy[name]
            if rate and name not in state.failed:
                yield from self._settle(rate, state, [name])

    def _settle(self, weight: float, state: _State, failing: list[str]) -> _Outcomes:
        """These fail in a tie, with any spares that fail to start. Dependents follow singly."""
        before = state
        for name in failing:
            state = self._fail(state, name) or state
        called = {
            name: chance
            for name, chance in self.on_call.items()
            if name in state.active - before.active - state.failed
        }
        for chance, unstarted in _subsets(called):
            if unstarted:
                yield from self._settle(weight * chance, state, unstarted)
            else:
                yield from self._spread(weight * chance, self._judge_order(state))

    def _spread(self, weight: float, state: _State) -> _Outcomes:
        for trigger, name in self.structure.dependencies if self.top not in state.failed else ():
            if trigger in state.failed and name not in state.failed and self._fail(state, name):
                yield from self._settle(weight, state, [name])
                return
        yield weight, state

    def _judge_order(self, state: _State) -> _State:
        """A tie is over: a priority AND with a later input failed before an earlier is spoilt."""
        spoilt = {
            gate.name
            for gate in self.structure.order
            if gate.kind == "pand" and not _in_order(gate.name, self.structure, state.failed)
        }
        return state._replace(spoilt=state.spoilt | spoilt)

    def _fail(self, state: _State, name: str) -> _State | None:
        """The gates after one unit's failure; None if a SEQ forbids that."""
        self._allowance.left -= len(self.structure.order) + 3
        if self._allowance.left < 0:
            raise TooHard
        for inputs in (each for each in self.sequences if name in each[1:]):
            if inputs[inputs.index(name) - 1] not in state.failed:
                return None
        failed, using = {*state.failed, name}, list(state.using)
        for gate in self.structure.order:
            if gate.name not in failed and self._fails(gate, failed, using):
                failed.update({gate.name} - state.spoilt)
        if not all(_is_prefix([each in failed for each in inputs]) for inputs in self.sequences):
            return None
        active = set(state.active)
        starting = [gate for gate in self.spares if gate in active]
        for spare in starting:
            for head in self.structure.inputs[spare][using[self.spares[spare]] :][:1]:
                fresh = [each for each in self.structure.members[head] if each not in active]
                active.update(fresh)
                starting += (each for each in fresh if each in self.spares)
        return _State(frozenset(failed), state.spoilt, tuple(using), frozenset(active))

    def _fails(self, gate: Gate, failed: set[str], using: list[int]) -> bool:
        inputs = self.structure.inputs[gate.name]
        if gate.kind not in SPARES:
            return sum(each in failed for each in inputs) >= self.structure.need(gate)
        own = self.spares[gate.name]
        if inputs[using[own]] not in failed:
            return False
        in_use = {
            name
            for spare, place in self.spares.items()
            for name in self.structure.inputs[spare][using[place] :][:1]
        }
        free = (at for at, name in enumerate(inputs) if name not in failed and name not in in_use)
        using[own] = next((at for at in free if at > using[own]), len(inputs))
        return using[own] == len(inputs)


def _is_prefix(flags: list[bool]) -> bool:
    return flags == sorted(flags, reverse=True)


def _in_order(gate: str, structure: Structure, failed: frozenset[str]) -> bool:
    return _is_prefix([name in failed for name in structure.inputs[gate]])


def _subsets(chances: dict[str, float]) -> Iterator[tuple[float, list[str]]]:
    for flags in product((False, True), repeat=len(chances)):
        pairs = list(zip(chances.items(), flags, strict=True))
        if chance := math.prod(p if fails else 1 - p for (_, p), fails in pairs):
            yield chance, [name for (name, _), fails in pairs if fails]


def failure_chance(
    structure: Structure, times: Floats, allowance: Allowance, progress: Progress
) -> Floats:
    """That the top event has happened by each of these rising times. Raises TooHard."""
    rules = _Rules(structure, allowance)
    states: list[_State] = []
    numbers: dict[_State, int] = {}

    def number_of(state: _State) -> int:
        """0 stands for every state in which the top event has happened."""
        if rules.top in state.failed:
            return 0
        if state not in numbers:
            states.append(state)
            numbers[state] = len(states)
        return numbers[state]

    starts = [(number_of(state), chance) for chance, state in rules.starts()]
    moves = [(0, 0, 0.0)]
    for source, state in enumerate(states, 1):  # which grows meanwhile
        progress.check()
        moves += [(source, number_of(to), rate) for rate, to in rules.moves(state) if to != state]
    spread = np.zeros(len(states) + 1)
    for number, chance in starts:
        spread[number] += chance
    return _uniformised(spread, moves, times, len(rules.rates), progress)


def _uniformised(
    spread: Floats,
    moves: list[tuple[int, int, float]],
    times: Floats,
    depth: int,
    progress: Progress,
) -> Floats:
    """Steps at the ticks of a Poisson clock. Every term is positive, so a tiny sum stays exact."""
    sources, targets, rates = (np.array(each) for each in zip(*moves, strict=True))
    leaving = np.bincount(sources, rates, len(spread))
    pace = float(leaving.max()) or 1 / max(times[-1], 1.0)
    ticks = pace * times
    steps = ticks[-1] + 10 * math.sqrt(ticks[-1]) + depth + 30
    if steps > _MOST_STEPS or steps * len(moves) > _MOST_PRODUCTS:
        raise TooHard
    chances = np.zeros(len(times))
    log_ticks = np.log(np.maximum(ticks, 1e-300))
    for step in range(int(steps)):
        progress.check()
        chances += spread[0] * np.exp(step * log_ticks - ticks - math.lgamma(step + 1))
        arriving = np.bincount(targets, spread[sources] * rates / pace, len(spread))
        spread = spread * (1 - leaving / pace) + arriving
    return np.minimum(chances, 1.0)
