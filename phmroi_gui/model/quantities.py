"""A field's value from what a person types: numbers, units and sums.

Files and `--set` texts are read by `values.from_text` alone, and take no sums.
"""

import re
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

from .distributions import KINDS, Custom, Exponential
from .errors import InputError
from .fields import NO_VALUE, Spec, validated
from .measures import ParsedUnit, Terms
from .numbers import parse_number, parse_typed, plain_marks
from .sums import Sum
from .values import CALL, distribution_from, from_text, naming
from .vocabulary import NEVER, NO_LIMIT

_NOTHING_TO_WORK_OUT = re.compile(r"\s*[+-]?(?:[\d\s.,']*(?:e[+-]?\d+)?|inf\w*|∞)\s*", re.I)
_READ_AS = {
    "hours_per_year": "operating hours/year",  # it sets the year's length, so cannot go by it
    "remaining_flying_hours": "flying operating hours",  # of a whole fleet, not of one system
}


class Typed(NamedTuple):
    """The value of typed text, with how it was worked out and what to say of that."""

    value: Any
    worked_out: bool = False  # from a unit or a sum, so the user should see what came of it
    remarks: tuple[str, ...] = ()  # such as "a month is 730 hours"


def read_typed(spec: Spec, text: str, terms: Terms) -> Typed:
    """The validated value of `text` for this field. Raises InputError, which names the field."""
    call = CALL.fullmatch(text) if spec.kind == "uncertain" else None
    if not text.strip() or not (spec.numeric or spec.kind == "numbers"):
        return Typed(from_text(spec, text))
    word = (call[1] if call else text).strip().lower()
    if (spec.optional and word == NO_VALUE) or any(word == each.kind for each in spec.also):
        return Typed(from_text(spec, text, lambda each: parse_typed(each, terms.decimal)))
    if spec.infinite and word in (NEVER, NO_LIMIT) and not call:
        return Typed(from_text(spec, text))
    if spec.kind == "integer" and _NOTHING_TO_WORK_OUT.fullmatch(text):
        return Typed(from_text(spec, text, lambda each: parse_typed(each, terms.decimal)))
    reader = _QuantityReader(_READ_AS.get(spec.name, spec.unit), terms)
    value: Any
    with naming(spec):
        if call:
            value = reader.distribution(call[1].lower(), call[2])
        elif spec.kind == "numbers":
            value = reader.numbers(text)
        else:
            value = reader.number(text)
    return Typed(validated(spec, value), reader.worked_out, tuple(reader.remarks))


class _QuantityReader:
    """Reads the numbers of one entry in its field's unit, and gathers remarks on them."""

    def __init__(self, unit: str, terms: Terms) -> None:
        self._unit, self._terms = unit, terms
        self.worked_out = False
        self.remarks: dict[str, None] = {}

    def number(self, text: str, in_unit: bool = True, terms: Terms | None = None) -> float:
        plain = _NOTHING_TO_WORK_OUT.fullmatch(plain_marks(text))
        if plain and not re.search(r"\d", text):
            return parse_number(text)  # INF, or a message
        measure = ParsedUnit(self._unit if in_unit else "", terms or self._terms)
        total = Sum(text, measure)
        self.worked_out |= not plain
        self.remarks |= dict.fromkeys(measure.bases.values())
        if total.other_currency:
            self.remarks["no currency is converted"] = None
        return total.value

    def numbers(self, text: str) -> tuple[float, ...]:
        """Spaces part the numbers only where nothing else does, so `1 week; 2 weeks` is two."""
        numbers: list[float] = []
        for part in filter(str.strip, re.split(r";|,\s+", text)):
            words = part.split()
            several = all(re.match(r"[-+]?[.,]?\d|inf", each, re.IGNORECASE) for each in words)
            numbers += map(self.number, words if several else [part])
        return tuple(numbers)

    def distribution(self, kind: str, inside: str) -> Any:
        terms = self._terms
        if ";" not in inside:  # commas part the numbers, so none of them is a decimal mark
            _refuse_doubtful_commas(kind, inside, terms.decimal)
            if "," in inside:
                terms = replace(terms, decimal=".")

        def parameter(name: str, text: str) -> float:
            if name in KINDS[kind].unitless and terms.decimal in text:
                with suppress(InputError):
                    return parse_number(text, terms.decimal)  # a shape of 2.000 is 2
            return self.number(text, name not in KINDS[kind].unitless, terms)

        return distribution_from(kind, inside, parameter)


def _refuse_doubtful_commas(kind: str, inside: str, decimal: str) -> None:
    """exponential(12,500) would otherwise have a mean of 12, and start at 500."""
    tight = re.search(r"\d,\d" if decimal == "," else r"\d,\d{3}(?!\d)", inside)
    spaced = re.search(r",\s", inside)
    doubtful = tight and (spaced or kind == Exponential.kind)
    if kind != Custom.kind and (doubtful or re.search(r"\d,0\d", inside)):
        raise InputError(
            f"A comma in {kind}(...) could be inside a number or between two. Write the numbers "
            "without thousands separators, and put a semicolon after each."
        )
