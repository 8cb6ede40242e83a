"""The lives of a family. Its members' samples lie one after another, as the samples of one LRU."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from ....model.approaches import Approach
from ....model.distributions import Floats, Uncertain
from ..case import Case, Indices
from ..draws import Amount, Draws
from ..independent import Lives
from ..ledger import Owners
from ..life import Life, Past
from ..streams import Keys, Use, lane_keys
from .members import Member, OwnNumber


class FamilyLives(Lives):
    """The case's one LRU is the pattern. Each member has these samples."""

    def __init__(self, case: Case, members: Sequence[Member], samples: range) -> None:
        super().__init__(case, 0)
        self.members, self.samples = members, samples
        self.numbers = np.array([each.numbers for each in members])
        self.ages = np.array([each.ages for each in members])
        factors = np.array([(x.stretch, x.life, x.interval) for x in members])
        self.stretches, self.lives, self.intervals = np.ascontiguousarray(factors.T)
        self._last: tuple[Keys, OwnValues] | None = None

    @property
    def size(self) -> int:
        return len(self.members) * len(self.samples)

    def keys(self, sockets: range, samples: range) -> Keys:
        seeds = (each.luck ^ (self.case.solution.seed << 12) for each in self.members)
        keys = [lane_keys(x, 0, sockets, self.samples).reshape(len(sockets), -1) for x in seeds]
        return np.hstack(keys).ravel()

    def life(self, keys: Keys, turn: int, owners: Owners) -> Life:
        if self._last is None or self._last[0] is not keys:
            samples = np.arange(keys.size) % self.size if owners is None else owners
            self._last = keys, OwnValues(self, samples // len(self.samples))
        life = FamilyLife(self.case, self.case.lrus[0], keys, turn)
        life.own = self._last[1]
        return life


class OwnValues:
    """Each lane's member, and that member's numbers."""

    def __init__(self, family: FamilyLives, members: Indices) -> None:
        self.members, self._numbers, self.ages = members, family.numbers, family.ages
        self.stretch, self.life = family.stretches[members], family.lives[members]
        self._intervals = family.intervals

    @cached_property
    def interval(self) -> Floats:
        return np.asarray(self._intervals[self.members])

    def number(self, mark: OwnNumber) -> Floats:
        return np.asarray(self._numbers[:, mark.place].take(self.members))

    def picked(self, codes: Indices, options: Sequence[Uncertain | OwnNumber]) -> Floats:
        """0 where a lane's option is no number of its own."""
        table = np.zeros((len(self._numbers), len(options)))
        for code, option in enumerate(options):
            if isinstance(option, OwnNumber):
                table[:, code] = self._numbers[:, option.place]
        return table.take(self.members * len(options) + codes)


class FamilyDraws(Draws):
    """What the pattern would draw, turned into each member's."""

    own: OwnValues

    def branch(self, keys: Keys, number: int) -> Draws:
        made = FamilyDraws(keys, number)
        made.own = self.own
        return made

    def drawn(self, value: Uncertain | OwnNumber, use: Use) -> Amount:
        if isinstance(value, OwnNumber):
            return self.own.number(value)
        values = super().drawn(value, use)
        return values * self.own.stretch if use is Use.WARNING else values

    def picked(self, codes: Indices, options: Sequence[Uncertain | OwnNumber], use: Use) -> Floats:
        shared = [0.0 if isinstance(each, OwnNumber) else each for each in options]
        if not any(isinstance(each, OwnNumber) for each in options):
            values = super().picked(codes, shared, use)
            return values * self.own.stretch if use is Use.WARNING else values
        values = self.own.picked(codes, options)
        return values + super().picked(codes, shared, use) if any(shared) else values

    def life_left(self, life: Uncertain, worn: Floats | None) -> Floats:
        factors: Floats = self.own.life
        return super().life_left(life, None if worn is None else worn / factors) * factors


class FamilyLife(FamilyDraws, Life):
    """One life of each of a family's lanes."""

    def first_past(self, approach: Approach, age: Floats | None = None) -> Past:
        if (table := self.own.ages).size:
            places = (self.stream.uniform(Use.INITIAL_AGE) * table.shape[1]).astype(np.intp)
            age = table[self.own.members, places]
        return super().first_past(approach, age)

    def planned_age(self, approach: Approach, past: Past) -> Amount:
        if approach.key != "fixed-interval":
            return super().planned_age(approach, past)
        factors = self.own.interval
        if past.served is not None:
            past = replace(past, served=past.served / factors)
        return super().planned_age(approach, past) * factors

    def price(self, value: Uncertain | OwnNumber, use: Use) -> Amount:
        if isinstance(value, OwnNumber):
            return self.own.number(value)
        return super().price(value, use)
