"""A register once it has been read, before it enters a project."""

import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ...model.register import KeptColumn

Figures = Mapping[str, Any]
"""By the names of `RegisterRow`'s fields. What a row does not give is absent."""


class CalendarYears(float):
    """An interval or an MTBF by the calendar, which the running hours turn into hours."""


@dataclass(frozen=True)
class RegisteredAsset:
    """One row."""

    tag: str
    place: str  # such as "Line 5"
    figures: Figures
    kept: tuple[KeptColumn, ...] = ()
    borrowed: frozenset[str] = frozenset()  # figures that are not its own, and so are assumed

    @property
    def lru_class(self) -> str:
        return str(self.figures.get("lru_class", ""))


@dataclass(frozen=True)
class Register:
    """Its assets have distinct tags."""

    assets: tuple[RegisteredAsset, ...]
    kept_headers: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    read: str = ""  # the sentence that says what was read


def tag_key(tag: str) -> str:
    """Tags that differ only in capitals, spaces or encoding are one."""
    return " ".join(unicodedata.normalize("NFKC", tag).casefold().split())
