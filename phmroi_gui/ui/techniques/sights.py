"""The rows of the grid of modes against techniques, and what typing in a cell changes."""

import math
from collections import Counter
from dataclasses import dataclass, replace
from typing import Any

from ...model.coverage import modes_seen
from ...model.modes import OTHER, class_key
from ...model.project import Project
from ...model.techniques import Sight, Technique


@dataclass(frozen=True)
class ModeRow:
    """One mode within one class. With no LRUs, it is a rule that a technique states besides."""

    mode: str
    lru_class: str
    lrus: int
    is_only_one: bool = False  # no other class has a mode of this name

    @property
    def key(self) -> tuple[str, str]:
        return class_key(self.mode), class_key(self.lru_class)

    @property
    def title(self) -> str:
        mode = self.mode or "Any mode"
        if self.lrus and self.mode == OTHER:
            mode = "Other failures"
        return f"{self.lru_class.strip()}: {mode}" if self.lru_class.strip() else mode

    def own_sight(self, technique: Technique) -> Sight | None:
        """The one that holds here, unless it is a wider rule that other rows share."""
        sight = technique.sight_of(self.mode, self.lru_class)
        own = [self.key, (self.key[0], "")] if self.is_only_one else [self.key]
        return sight if sight and sight.key in own else None


def mode_rows(project: Project) -> list[ModeRow]:
    """Class by class, with the modes in the order that the equipment has them."""
    kinds = Counter((x.class_key, x.modes, x.time_to_failure == math.inf) for x in project.lrus)
    rows: dict[tuple[str, str], ModeRow] = {}
    for lru in project.lrus:
        if count := kinds.pop((lru.class_key, lru.modes, lru.time_to_failure == math.inf), 0):
            for seen in modes_seen(lru, project.classes, ()):
                row = ModeRow(seen.mode.name, lru.lru_class, 0)
                row = rows.get(row.key, row)
                rows[row.key] = replace(row, lrus=row.lrus + count)
    classes_with = Counter(mode for mode, _ in rows)
    listed = [
        replace(row, is_only_one=classes_with[row.key[0]] == 1 and row.mode != OTHER)
        for row in sorted(rows.values(), key=lambda row: row.key[1])
    ]
    rules: dict[tuple[str, str], ModeRow] = {}
    for technique in project.techniques:
        shown = {sight.key for row in listed if (sight := row.own_sight(technique))}
        for sight in technique.sights:
            if sight.key not in shown:
                rules.setdefault(sight.key, ModeRow(sight.mode, sight.lru_class, 0))
    return [*listed, *rules.values()]


def with_sight(technique: Technique, row: ModeRow, name: str, value: Any) -> Technique:
    """With a row's coverage or warning time set. Its other value stays as it was shown."""
    if own := row.own_sight(technique):
        sights = (replace(x, **{name: value}) if x is own else x for x in technique.sights)
        return replace(technique, sights=tuple(sights))
    shown = technique.sight_of(row.mode, row.lru_class)
    is_by_class = not row.is_only_one
    new = replace(shown or Sight(), mode=row.mode, lru_class=row.lru_class if is_by_class else "")
    return replace(technique, sights=(*technique.sights, replace(new, **{name: value})))


def without_sight(technique: Technique, row: ModeRow) -> Technique:
    """A row's own values go. Where it had none, it is made blind to a wider rule."""
    if own := row.own_sight(technique):
        return replace(technique, sights=tuple(x for x in technique.sights if x is not own))
    if row.lrus and technique.sight_of(row.mode, row.lru_class):
        return with_sight(technique, row, "coverage", 0.0)
    return technique
