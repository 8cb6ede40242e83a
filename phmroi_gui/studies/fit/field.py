"""A whole table of field data, which may hold several parts and several failure modes."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from math import inf
from typing import NamedTuple

from ...model.errors import InputError, quoted, suggestion
from .data import LifeData


class ObservedLife(NamedTuple):
    """Units whose life ended after `lower` and by `upper`."""

    lower: float
    upper: float  # equal to `lower` for an exact failure, and infinite for a suspension
    units: float = 1.0
    entry: float = 0.0  # the age at which observation began
    part: str = ""
    mode: str = ""
    line: int = 0  # where the table has it

    @property
    def failed(self) -> bool:
        return self.upper != inf


def by_part(lives: Sequence[ObservedLife]) -> dict[str, list[ObservedLife]]:
    lives_of: dict[str, list[ObservedLife]] = {}
    for life in lives:
        lives_of.setdefault(life.part, []).append(life)
    return lives_of


@dataclass(frozen=True, eq=False)
class FieldData:
    """The lives that a table gave, their unit, and what to say of how it was read."""

    lives: Sequence[ObservedLife]
    unit: str = ""
    part_column: str = ""  # as a sentence names it, such as "column 'Part'"
    mode_column: str = ""
    notes: tuple[str, ...] = ()  # how the table was read
    warnings: tuple[str, ...] = ()
    read: str = ""  # what the lives are, to follow their counts: "from the ages in column 'Hours'"

    @cached_property
    def _by_part(self) -> dict[str, list[ObservedLife]]:
        return by_part(self.lives)

    @property
    def parts(self) -> list[str]:
        """In the table's order. Without a column of parts there is one, with no name."""
        return list(self._by_part) or [""]

    def lives_of(self, part: str | None) -> Sequence[ObservedLife]:
        return self.lives if part is None else self._by_part.get(part, [])

    def modes(self, part: str | None = None) -> list[str]:
        """The failure modes that are named, the commonest first."""
        counts: Counter[str] = Counter()
        for life in self.lives_of(part):
            if life.failed and life.mode:
                counts[life.mode] += int(life.units)
        return [mode for mode, _ in counts.most_common()]

    def part_called(self, name: str) -> str:
        if not self.part_column:
            raise InputError("No column names the parts. Choose the group column too.")
        return _called(name, self.parts, f"No part in {self.part_column}")

    def mode_called(self, name: str, part: str | None) -> str:
        if not self.mode_column:
            raise InputError("No column names the failure modes. Choose the mode column too.")
        return _called(name, self.modes(part), f"No failure mode in {self.mode_column}")

    def data(self, part: str | None = None, mode: str | None = None) -> LifeData:
        """The lives of a part, or of all. Given a mode, other failures count as suspensions."""
        lives, notes = self.lives_of(part), list(self.notes)
        if part:
            notes.append(f"Only the part {quoted(part)} is fitted.")
        if mode:
            notes.append(
                f"Only {quoted(mode)} counts as a failure. A unit that failed in another way is a "
                "suspension at the last age when it was known to work."
            )
        data = LifeData.between(
            [life.lower for life in lives],
            [life.upper if mode in (None, life.mode) else inf for life in lives],
            [life.units for life in lives],
            [life.entry for life in lives],
        )
        return replace(
            data, notes=tuple(notes), warnings=self.warnings, unit=self.unit, read=self.read
        )


def _called(name: str, known: list[str], lack: str) -> str:
    wanted = " ".join(name.split()).casefold()
    for each in known:
        if each.casefold() == wanted:
            return each
    hint = suggestion(name, known) if known else "It names none."
    raise InputError(f"{lack} is called {quoted(name)}. {hint}")
