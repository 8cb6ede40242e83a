"""The cells of a register: gaps, yes and no, and times in whatever unit they are given."""

import re
from dataclasses import dataclass, field
from typing import Any

from ...model.errors import InputError, quoted
from ...model.fields import validated
from ...model.numbers import parse_number, significant
from ...model.units import HOURS, HOURS_PER_YEAR, OPERATING_HOURS, Money
from ...studies.register.assets import CalendarYears
from ..tables import words
from ..tables.grid import Value, as_text, computed, prefixed
from .columns import SheetColumn, check_unit
from .register_headers import HOURS_IN, name_and_unit, time_words

_EVERY = {
    "daily": 24.0,
    "weekly": 168.0,
    "fortnightly": 336.0,
    "monthly": 730.0,
    "quarterly": 2190.0,
    "half-yearly": 4380.0,
    "yearly": 8760.0,
    "annual": 8760.0,
    "annually": 8760.0,
}
_WITH_UNIT = re.compile(r"(?:every )?([\d.,' ]*\d)[ -]*([a-z]+?)(?:ly)?\.?")
_CURRENCY = re.compile(r"(?:[$€£¥]|[A-Z]{3}|usd|eur|gbp)?")
_PER_HOUR = re.compile(r"(?:/|\bper\b|\b)\s*(?:h|hr|hour)\b", re.IGNORECASE)
_REQUIRED = frozenset(("required", "statutory", "mandatory", "legal", "law", "safety"))


@dataclass(frozen=True)
class RegisterColumn(SheetColumn):
    """One column of one register. A cell that gives nothing is read as None."""

    header: str = ""
    unit: float = 1.0  # the hours in its unit of time, or its periods in a year
    _read: dict[Value, Any] = field(default_factory=dict, compare=False)

    def read(self, cell: Value, decimal: str, guarded: bool) -> Any:
        if cell not in self._read:
            try:
                self._read[cell] = self._value(computed(cell), decimal, guarded)
            except InputError as error:
                raise prefixed(error, f"in column {quoted(self.header)}, ") from None
        return self._read[cell]

    @property
    def may_be_empty(self) -> bool:
        return True

    def _value(self, cell: Value, decimal: str, guarded: bool) -> Any:
        if self.spec.kind == "flag":
            return _says_required(cell)
        if self.spec.kind == "names" and (words.is_gap(cell) or words.truth(cell) is False):
            return ()
        if words.is_gap(cell):
            return "" if self.spec.name == "task" else None
        if self.spec.kind == "text":
            return super().read(" ".join(as_text(cell).split()), decimal, guarded)
        if self.spec.unit in (HOURS, OPERATING_HOURS):
            return self._time(cell, decimal)
        if self.unit != 1:
            return validated(self.spec, significant(self._number(cell, decimal) * self.unit))
        return super().read(cell, decimal, guarded)

    def _time(self, cell: Value, decimal: str) -> float:
        text, unit = as_text(cell).casefold(), self.unit
        if text in _EVERY and self.spec.name == "interval":
            cell, unit = 1.0, _EVERY[text]
        elif (match := _WITH_UNIT.fullmatch(text)) and match[2] in HOURS_IN:
            cell, unit = match[1], HOURS_IN[match[2]]
        hours: float = validated(self.spec, significant(self._number(cell, decimal) * unit, 12))
        if self.spec.unit == OPERATING_HOURS and unit > 1:
            return CalendarYears(hours / HOURS_PER_YEAR)
        return hours

    @staticmethod
    def _number(cell: Value, decimal: str) -> float:
        return parse_number(cell, decimal) if isinstance(cell, str) else float(cell)


def _says_required(cell: Value) -> bool:
    if words.is_gap(cell):
        return False
    if as_text(cell).casefold() in _REQUIRED:
        return True
    if (said := words.truth(cell)) is None:
        raise InputError(f"{quoted(as_text(cell))} is neither yes nor no. Enter one of those.")
    return said


def register_column(column: SheetColumn, header: str) -> RegisterColumn:
    """Times are converted from the unit in the header. Any other strange unit is refused."""
    unit, factor = name_and_unit(header)[1], 1.0
    times, spec = time_words(unit), column.spec
    if spec.name == "running_hours" and times[:1] == [1.0] and len(times) <= 2:
        factor = HOURS_PER_YEAR / times[1] if times[1:] not in ([], [1.0]) else 1.0
    elif spec.unit in (HOURS, OPERATING_HOURS) and len(set(times)) == 1:
        factor = times[0]
    elif isinstance(spec.unit, Money):
        rest = _PER_HOUR.sub("", unit) if spec.unit.basis else unit
        if not _CURRENCY.fullmatch(rest.strip()):
            check_unit(column, unit)
    elif spec.unit and not (spec.name == "running_hours" and times == [HOURS_PER_YEAR]):
        check_unit(column, unit)
    return RegisterColumn(column.path, spec, column.label, column.xml_name, header, factor)
