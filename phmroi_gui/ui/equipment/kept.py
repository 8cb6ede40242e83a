"""What the table shows of a register: its other columns, and the figures that were assumed."""

import math
import re
from dataclasses import dataclass, replace
from typing import Any

from ...files.sheets.columns import SheetColumn
from ...model.fields import specs
from ...model.register import KeptColumn
from ...model.sockets import Lru
from ...studies.register import kept_cell
from ...studies.register.inputs import PATHS
from ...studies.register.marks import assumed_values

_NUMBER = re.compile(r"-?[0-9]+(\.[0-9]+)?")
ASSUMED = "Assumed: the register did not give it. Type the real figure over it."
_KEPT = "From the register, to sort and filter by. It is not costed, and a newer export updates it."


@dataclass(frozen=True)
class ReadOnlyColumn(SheetColumn):
    """A column of the register that is no input. It can be read, and not edited."""

    def value(self, item: Any) -> str:
        return kept_cell(item, self.label)

    def rank(self, lru: Lru) -> tuple[float, str]:
        """Numbers come first, by their value."""
        cell = self.value(lru)
        return (float(cell), "") if _NUMBER.fullmatch(cell) else (math.inf, cell.casefold())


def register_column(header: str) -> ReadOnlyColumn:
    spec = replace(specs(KeptColumn)["value"], label=header, help=_KEPT)
    return ReadOnlyColumn(("register", header), spec, header, header)


def assumption_at(lru: Lru, column: SheetColumn) -> str:
    """What to say of a cell whose figure was assumed. Counts and MTBFs show in the life."""
    paths = (PATHS.get(key, ("time_to_failure",)) for key in assumed_values(lru))
    return ASSUMED if column.path in paths else ""
