"""An input is declared once, here.

A field's declaration gives its form row, tooltip, XML element, validation, `--set` path, sweep
menu entry and line in the docs.
"""

import dataclasses
import math
import re
from collections.abc import Mapping
from dataclasses import MISSING, dataclass
from numbers import Real
from typing import Any, Literal, Self, TypedDict, Unpack

from .errors import InputError, quoted, suggestion
from .numbers import exact
from .units import FRACTION
from .vocabulary import IS_PLAIN, NEVER
from .wording import titled

Kind = Literal[
    "number", "integer", "uncertain", "numbers", "flag", "text", "choice", "names", "group", "items"
]
LARGEST = 1e15
"""No number may pass this unless its field says so, which keeps every sum finite."""
LONGEST_TEXT = 1000
LONGEST_CONTENT = 20_000  # room for a custom distribution
NO_VALUE = "none"
"""Stands for an empty list or an omitted value, where no text would say nothing."""
_UNSTORABLE = re.compile(r"[\x00-\x1f\x7f\ud800-\udfff\ufffe\uffff]")


class _Blank(float):
    """Not a number, but equal to itself, so that projects that hold it can be compared."""

    def __eq__(self, other: object) -> bool:
        return other is self

    def __ne__(self, other: object) -> bool:
        return other is not self

    __hash__ = object.__hash__


BLANK: float = _Blank("nan")
"""A required number that has not been entered yet. It can be saved, and no analysis runs on it."""


@dataclass(frozen=True)
class Spec:
    """Everything that is known about one field."""

    kind: Kind
    label: str
    unit: str = ""
    help: str = ""
    low: float = 0.0
    high: float = LARGEST
    above: bool = False  # `low` itself is refused
    below: bool = False  # `high` itself is refused
    infinite: bool = False  # INF is allowed
    attribute: bool = False  # an XML attribute, not an element
    content: bool = False  # the text inside its owner's XML element
    aside: bool = False  # saved, but no input of the model: kept out of --set and the studies
    asked: bool = False  # a file may leave it out for its default, but a new project has it BLANK
    newer: int = 0  # its generation: it yields a short --set name to an input of a lower one
    names_lru: bool = False  # it holds an LRU's identity, for which a file has the LRU's name
    parsed_as: Any = ()  # the class that it holds in place of text that has been understood
    commas: bool = False  # its names are written in one text, with commas between
    also: tuple[Any, ...] = ()  # kinds of Scatter that it takes besides the general ones
    tag: str = ""  # the XML name; by default the attribute's name with hyphens
    choices: Mapping[str, str] = dataclasses.field(default_factory=dict)  # value -> label
    plain: str = ""  # its label in plain words, where that differs; see `vocabulary`
    plain_unit: str | None = None  # likewise; by default, a socket becomes an LRU
    plain_choices: Mapping[str, str] = dataclasses.field(default_factory=dict)  # likewise
    plain_infinity: str = NEVER
    infinity: str = "INF"  # as a field shows it
    of: Any = None  # the Inputs class of a group or of a list's items
    name: str = ""
    default: Any = dataclasses.field(default_factory=lambda: MISSING)

    @property
    def required(self) -> bool:
        return self.default is MISSING

    @property
    def optional(self) -> bool:
        return self.default is None

    @property
    def numeric(self) -> bool:
        return self.kind in ("number", "integer", "uncertain")

    @property
    def may_be_blank(self) -> bool:
        return (self.required or self.asked) and self.numeric and not self.attribute

    @property
    def title(self) -> str:
        """The label with its unit."""
        return titled(self.label, self.unit)

    @property
    def bounds(self) -> str:
        """The allowed range in words; empty if any number will do."""
        parts = []
        if self.low > -LARGEST:
            parts.append(f"{'above' if self.above else 'at least'} {self.low:,.15g}")
        if self.high < LARGEST:
            parts.append(f"{'below' if self.below else 'at most'} {self.high:,.15g}")
        return " and ".join(parts)

    def in_plain_words(self) -> "Spec":
        """The declared choices stay as `plain_choices`, so that both are still read."""
        unit = self.plain_unit
        if unit is None:
            unit = type(self.unit)(self.unit.replace("socket", "LRU"))
        changes: dict[str, Any] = {"label": self.plain or self.label, "unit": unit}
        if self.plain_choices:
            changes |= {"choices": self.plain_choices, "plain_choices": self.choices}
        if self.infinite:
            changes["infinity"] = self.plain_infinity
        if all(getattr(self, name) == value for name, value in changes.items()):
            return self
        return dataclasses.replace(self, **changes)


class SpecOptions(TypedDict, total=False):
    """The attributes of a Spec that a declaration may give by keyword."""

    low: float
    high: float
    above: bool
    below: bool
    infinite: bool
    attribute: bool
    content: bool
    aside: bool
    asked: bool
    newer: int
    names_lru: bool
    parsed_as: type
    commas: bool
    also: tuple[Any, ...]
    tag: str
    plain: str
    plain_unit: str
    plain_choices: Mapping[str, str]
    plain_infinity: str


def _declare(spec: Spec, default: Any) -> Any:
    spec = dataclasses.replace(spec, default=default)
    return dataclasses.field(default=default, metadata={"spec": spec})


def number(
    label: str, unit: str, help: str, default: Any = MISSING, **how: Unpack[SpecOptions]
) -> Any:
    """A float, at least 0 unless `low` says otherwise. Without a default it is required."""
    return _declare(Spec("number", label, unit, help, **how), default)


def fraction(label: str, help: str, default: Any = MISSING, **how: Unpack[SpecOptions]) -> Any:
    """A share, a rate or a probability, which is at most 1."""
    return _declare(Spec("number", label, FRACTION, help, **(how | {"high": 1})), default)


def integer(
    label: str, unit: str, help: str, default: Any = MISSING, **how: Unpack[SpecOptions]
) -> Any:
    """A whole number, or math.inf where `infinite` allows it."""
    return _declare(Spec("integer", label, unit, help, **how), default)


def uncertain(
    label: str, unit: str, help: str, default: Any = MISSING, **how: Unpack[SpecOptions]
) -> Any:
    """A float or a distribution, whose nominal value must be within the bounds."""
    return _declare(Spec("uncertain", label, unit, help, **how), default)


def numbers(label: str, unit: str, help: str, **how: Unpack[SpecOptions]) -> Any:
    """A tuple of floats, stored with spaces between."""
    return _declare(Spec("numbers", label, unit, help, **how), ())


def flag(label: str, help: str, default: bool = False, **how: Unpack[SpecOptions]) -> Any:
    """True or false."""
    return _declare(Spec("flag", label, "", help, **how), default)


def text(label: str, help: str, default: Any = MISSING, **how: Unpack[SpecOptions]) -> Any:
    """One line of text. Without a default it may not be blank."""
    return _declare(Spec("text", label, "", help, **how), default)


def choice(
    label: str,
    help: str,
    choices: Mapping[str, str],
    default: Any = MISSING,
    **how: Unpack[SpecOptions],
) -> Any:
    """One of the keys of `choices`, whose values are their labels."""
    return _declare(Spec("choice", label, "", help, choices=choices, **how), default)


def names(label: str, help: str, **how: Unpack[SpecOptions]) -> Any:
    """A tuple of texts, each stored as an element called `tag`, or with `commas` all in one."""
    return _declare(Spec("names", label, "", help, **how), ())


def group(of: type, label: str, default: Any = MISSING, **how: Unpack[SpecOptions]) -> Any:
    """Nested inputs. A default of None makes the group optional."""
    return _declare(Spec("group", label, of=of, **how), default)


def items(of: type, label: str, **how: Unpack[SpecOptions]) -> Any:
    """A tuple of nested inputs, at most `high`, each in an element `tag`. Names must differ."""
    return _declare(Spec("items", label, of=of, **how), ())


_SPECS: dict[type, tuple[dict[str, Spec], dict[str, Spec]]] = {}  # as declared, and plain


def specs(cls: type) -> dict[str, Spec]:
    """The declared fields of an Inputs class, by attribute name, in the vocabulary in force."""
    if cls in _SPECS:
        return _SPECS[cls][IS_PLAIN.get()]
    declared = {}
    for each in dataclasses.fields(cls):
        if spec := each.metadata.get("spec"):  # an identity is a field, but no input
            tag = spec.tag or each.name.replace("_", "-")
            declared[each.name] = dataclasses.replace(spec, name=each.name, tag=tag)
    plain = {name: spec.in_plain_words() for name, spec in declared.items()}
    return _SPECS.setdefault(cls, (declared, plain))[IS_PLAIN.get()]


def called(cls: type, name: str) -> str:
    """The label of a field, for a message that names it."""
    return specs(cls)[name].label


@dataclass(frozen=True)
class Inputs:
    """Base of every frozen input. Fields are validated when it is built, and then `check` runs."""

    def __post_init__(self) -> None:
        for name, spec in specs(type(self)).items():
            object.__setattr__(self, name, validated(spec, getattr(self, name)))
        self.check()

    def with_values(self, values: Mapping[str, Any]) -> Self:
        """As `dataclasses.replace`, but only the fields that change are validated again."""
        cls, declared = type(self), specs(type(self))
        if cls.__post_init__ is not Inputs.__post_init__ or not values.keys() <= declared.keys():
            return dataclasses.replace(self, **values)
        copy = object.__new__(cls)
        held = vars(copy)
        held.update(vars(self))
        if len(held) > len(cls.__dataclass_fields__):  # cached properties would be out of date
            for name in held.keys() - cls.__dataclass_fields__.keys():
                del held[name]
        for name, value in values.items():
            held[name] = validated(declared[name], value)
        copy.check()
        return copy

    @classmethod
    def implied_by(cls, values: Mapping[str, Any]) -> dict[str, Any]:
        """Required fields that a file may leave out, given the values that it has."""
        return {}

    def check(self) -> None:
        """Raise InputError, with the path of a field, if the fields contradict each other."""


class Scatter(Inputs):
    """What an uncertain field may hold besides a number; see `distributions`."""

    @property
    def nominal(self) -> float:
        raise NotImplementedError


def validated(spec: Spec, value: Any) -> Any:
    """`value` in the field's own type, or an InputError that names the field."""
    if (value is None and spec.optional) or (value is BLANK and spec.may_be_blank):
        return value
    try:
        return _validated(spec, value)
    except InputError as error:
        raise InputError(f"{spec.label} {error.message}", (spec.name, *error.path)) from None


def _validated(spec: Spec, value: Any) -> Any:
    match spec.kind:
        case "uncertain" if isinstance(value, Scatter):
            _bounded(spec, value.nominal, "has a nominal value of")
            return value
        case "number" | "uncertain":
            return _bounded(spec, value)
        case "integer":
            if math.isinf(size := _bounded(spec, value)):
                return size
            if not size.is_integer():
                raise InputError(f"is {exact(size)}. Enter a whole number.")
            return int(value)
        case "numbers":
            return tuple(_bounded(spec, each) for each in value)
        case "flag" if not isinstance(value, bool):
            raise InputError("must be true or false.")
        case "text" if not isinstance(value, spec.parsed_as):
            return _text(value, spec.required, LONGEST_CONTENT if spec.content else LONGEST_TEXT)
        case "names" if isinstance(value, str):
            raise InputError("must be a list of names.")
        case "names":
            return tuple(_text(each, True) for each in value)
        case "choice" if value not in spec.choices:
            hint = suggestion(str(value), spec.choices)
            raise InputError(f"cannot be {quoted(str(value))}. {hint}")
        case "group" if not isinstance(value, spec.of):
            raise InputError(f"must be a {spec.of.__name__}.")
        case "items":
            return _items(spec, tuple(value))
    return value


def _bounded(spec: Spec, value: Any, verb: str = "is") -> float:
    if type(value) is not float and (isinstance(value, bool) or not isinstance(value, Real)):
        raise InputError("must be a plain number.")
    size = float(value)
    if math.isnan(size):
        raise InputError("is not a number (NaN). Enter a number.")
    if size == math.inf and spec.infinite:
        return size
    too_low = size <= spec.low if spec.above else size < spec.low
    too_high = size >= spec.high if spec.below else size > spec.high
    if too_low or too_high:
        wanted = spec.bounds
        if abs(size) > LARGEST and abs(spec.low if too_low else spec.high) >= LARGEST:
            wanted = f"finite, and no larger than {max(spec.high, -spec.low):g}"
        raise InputError(f"{verb} {exact(size)}. It must be {wanted}.")
    return size


def _text(value: Any, needed: bool, longest: int = LONGEST_TEXT) -> str:
    if not isinstance(value, str):
        raise InputError("must be text.")
    if needed and not value.strip():
        raise InputError("is blank. Enter some text.")
    if len(value) > longest:
        raise InputError(f"is longer than {longest:,} characters. Shorten it.")
    if _UNSTORABLE.search(value):
        raise InputError("holds a line break or a control character. Remove it.")
    return value


def _items(spec: Spec, values: tuple[Any, ...]) -> tuple[Any, ...]:
    if len(values) > spec.high:
        message = f"has {len(values):,} entries. Keep at most {spec.high:,.0f}."
        raise InputError(message, (int(spec.high),))
    are_named = set(map(type, values)) == {spec.of} and "name" in specs(spec.of)
    if are_named and len({each.name for each in values}) == len(values):
        return values  # the loop below, which finds the fault, is slow on a long list
    seen: set[str] = set()
    for index, each in enumerate(values):
        if not isinstance(each, spec.of):
            raise InputError(f"must each be a {spec.of.__name__}.", (index,))
        if "name" in specs(spec.of) and (name := each.name) is not None:
            if name in seen:
                message = f"has the name {quoted(name)} twice. Rename one of them."
                raise InputError(message, (index, "name"))
            seen.add(name)
    return values
