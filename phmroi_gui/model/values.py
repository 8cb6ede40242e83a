"""A field's value to and from text, for files, the command line, forms and table cells."""

import math
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, cast

from .distributions import KINDS, Custom, Distribution
from .errors import InputError, quoted, suggestion
from .fields import BLANK, NO_VALUE, Spec, specs, validated
from .numbers import AmbiguousNumber, exact, parse_number, significant
from .units import Fraction, Percent
from .vocabulary import NEVER, NO_LIMIT

CALL = re.compile(r"\s*([A-Za-z]+)\s*\((.*)\)\s*", re.DOTALL)
_FLAGS = {"true": True, "yes": True, "on": True, "1": True}
_FLAGS |= {"false": False, "no": False, "off": False, "0": False}


def from_text(spec: Spec, text: str, read: Callable[[str], float] = parse_number) -> Any:
    """The validated value that `text` gives this field. `read` reads a single number."""
    with naming(spec):
        is_infinite = spec.infinite and text.strip().lower() in (NEVER, NO_LIMIT)
        value = math.inf if is_infinite else _parsed(spec, text, read)
    return validated(spec, value)


@contextmanager
def naming(spec: Spec) -> Iterator[None]:
    """Put the field's label and path into an error in reading its text."""
    try:
        yield
    except AmbiguousNumber as error:
        error.message, error.path = f"{spec.label}: {error.message}", (spec.name,)
        error.args = (error.message,)
        raise
    except InputError as error:
        raise InputError(f"{spec.label}: {error.message}", (spec.name,)) from None


def to_text(spec: Spec, value: Any) -> str:
    """Text that `from_text` reads back exactly. Names come back only if they hold no `;`."""
    if value is None or value is BLANK:
        return ""
    if isinstance(value, Distribution):
        return str(value)
    match spec.kind:
        case "number" | "uncertain" | "integer":
            return exact(value)
        case "numbers":
            return " ".join(map(exact, value))
        case "names":
            return (", " if spec.commas else "; ").join(value)
        case "flag":
            return "true" if value else "false"
    return str(value)


def _parsed(spec: Spec, text: str, read: Callable[[str], float]) -> Any:
    word = text.strip()
    if spec.kind == "text":
        return text
    if spec.optional and word.lower() in ("", NO_VALUE) and word not in spec.choices:
        return None
    if special := _special(spec, word, read):
        return special
    match spec.kind:
        case "uncertain" if call := CALL.fullmatch(text):
            number = read if ";" in call[2] else parse_number
            return distribution_from(call[1].lower(), call[2], lambda _, each: number(each))
        case "numbers":
            return tuple(read(each) for each in re.split(r",\s+|[;\s]+", word) if each)
        case "names":
            return _names(spec, word)
        case "flag":
            return _flag(word)
        case "choice":
            return _choice(spec, word)
    if word.endswith("%") and isinstance(spec.unit, Fraction | Percent):
        return significant(read(word[:-1]) / (1 if isinstance(spec.unit, Percent) else 100), 15)
    try:
        return read(word)
    except AmbiguousNumber as error:
        whole, fraction = error.readings
        if spec.kind == "integer" and not (fraction.is_integer() and "." in word):
            return whole  # nobody writes a count with three decimals
        raise


def _flag(word: str) -> bool:
    if word.lower() not in _FLAGS:
        raise InputError(f"{quoted(word)} is neither true nor false. Enter one of those.")
    return _FLAGS[word.lower()]


def _names(spec: Spec, word: str) -> tuple[str, ...]:
    if spec.commas:
        word = "" if word.lower() == NO_VALUE else word.replace(",", ";")
    return tuple(each.strip() for each in word.split(";") if each.strip())


def _special(spec: Spec, word: str, read: Callable[[str], float]) -> Distribution | None:
    """A kind that only this field takes: its name alone, or with its list in brackets."""
    call = CALL.fullmatch(word)
    for kind in spec.also:
        if not specs(kind) and word.lower() == kind.kind:
            return cast(Distribution, kind())
        if specs(kind) and call and call[1].lower() == kind.kind:
            (listed,) = specs(kind).values()
            return cast(Distribution, kind(_parsed(listed, call[2], read)))
    return None


def _choice(spec: Spec, word: str) -> str:
    key = re.sub(r"[\s_]+", "-", word.lower())
    for value, label in (*spec.choices.items(), *spec.plain_choices.items()):
        if key in (value.lower(), re.sub(r"\s+", "-", label.lower())):
            return value
    return word


def distribution_from(kind: str, inside: str, read: Callable[[str, str], float]) -> Distribution:
    """`inside` is the text between the brackets. `read` gets each parameter's name and text."""
    if kind not in KINDS:
        raise InputError(f"{quoted(kind)} is no distribution. {suggestion(kind, KINDS)}")
    mark = ";" if ";" in inside else ","
    parts = [each for each in inside.split(mark) if each.strip()]
    if mark == "," and re.search(r"\d,\d{3}(?!\d)", inside) and re.search(r",\s", inside):
        raise InputError(f"Write the numbers in {kind}(...) without thousands separators.")
    if kind == Custom.kind:
        return Custom(tuple(map(parse_number, parts)))
    declared = specs(KINDS[kind])
    usage = f"Write {kind}({', '.join(f'{name}=...' for name in declared)})."
    given: dict[str, float] = {}
    named = False
    for position, part in zip(declared, parts, strict=False):
        name, equals, value = part.rpartition("=")
        name = name.strip().lower() or position
        if name not in declared or name in given or (named and not equals):
            raise InputError(f"{quoted(part.strip())} is out of place. {usage}")
        named = bool(equals)
        given[name] = read(name, value)
    if len(parts) > len(declared) or any(
        s.required and n not in given for n, s in declared.items()
    ):
        raise InputError(f"The wrong number of parameters. {usage}")
    return KINDS[kind](**given)
