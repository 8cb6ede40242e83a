"""The columns that stand for an Inputs class in a table, and their cells."""

import dataclasses
import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from ...model import units
from ...model.errors import InputError, quoted
from ...model.fields import BLANK, Spec, specs, validated
from ...model.modes import FailureMode
from ...model.numbers import parse_number, significant
from ...model.results import Cell
from ...model.values import from_text, to_text
from ...model.vocabulary import vocabulary
from ...model.wording import titled
from ..tables.grid import PercentCell, Value, as_text, computed
from ..tables.write import unguard

Names = tuple[str, ...]
_UNIT = re.compile(r"(.*\S)\s*[(\[]([^()\[\]]*)[)\]]")
_SAME_UNITS = (
    {"h", "hr", "hrs", "hour", "hours", "fh", "flyinghours", "enginehours"}
    | {"ophours", "operatinghours", "operationalhours"},
    {"perophour", "peroperatinghour", "perflyinghour", "perhour"},
    {"peryear", "ayear"},
    {"$", "€", "£", "¥", "usd", "eur", "gbp"},
    {"%", "percent"},
)


@dataclass(frozen=True)
class SheetColumn:
    """One input of an item as a column: its headings, and its cell in each row."""

    path: Names  # attribute names from the item down
    spec: Spec
    label: str  # with the labels of its groups in front
    xml_name: str

    @property
    def title(self) -> str:
        return titled(self.label, self.spec.unit)

    @property
    def declared_title(self) -> str:
        """The same in every project, since any money is written with a dollar sign."""
        return titled(self.label, str.__str__(self.spec.unit))

    def value(self, item: Any) -> Any:
        for name in self.path:
            item = None if item is None else getattr(item, name)
        return item

    def cell(self, item: Any) -> Cell:
        """What a sheet holds for this item."""
        value = self.value(item)
        if value is BLANK:
            return None
        if value is None or (self.spec.numeric and isinstance(value, int | float)):
            return value
        if self.spec.kind == "choice":
            return self.spec.choices[value]
        if self.spec.kind == "names" and any(";" in name for name in value):
            raise InputError(f"{self.label} lists a name that holds ';'. Rename it first.")
        text = to_text(self.spec, value)
        return f"'{text}'" if _needs_quotes(text) else text

    def read(self, cell: Value, decimal: str, guarded: bool) -> Any:
        """The validated value of a cell. `guarded` says that it comes from text, not a workbook."""
        if isinstance(cell, float) and self.spec.numeric:
            as_percent = isinstance(cell, PercentCell) and isinstance(self.spec.unit, units.Percent)
            return validated(self.spec, significant(cell * 100, 15) if as_percent else float(cell))
        text = as_text(computed(cell))
        text = unguard(text) if guarded else text
        text = text[1:-1] if _needs_quotes(text) else text
        if self.spec.kind == "choice":  # whatever dashes and spaces a word processor put in
            same = (k for k, v in self.spec.choices.items() if _folded(v) == _folded(text))
            text = text if text in self.spec.choices else next(same, text)
        return from_text(self.spec, text, lambda number: parse_number(number, decimal))

    @property
    def may_be_empty(self) -> bool:
        """Whether an empty cell is a value, and not the lack of one."""
        empty_kind = self.spec.kind in ("text", "names", "numbers")
        return self.spec.optional or (empty_kind and not self.spec.required)


def _needs_quotes(text: str) -> bool:
    """Cells are trimmed when read, so spaces at the ends of a name are kept inside quotes."""
    while len(text) > 2 and text[0] == text[-1] == "'":
        text = text[1:-1]
    return text != text.strip()


@cache
def columns_of(cls: type) -> tuple[SheetColumn, ...]:
    """Every field, with groups flattened. Lists, and groups that are aside, have no column."""
    with vocabulary(is_plain=False):  # a sheet's headers are the same from every page
        return tuple(_columns(cls, (), (), ()))


@cache
def plain_columns(cls: type) -> dict[str, SheetColumn]:
    """The same by their dotted names, labelled in plain words, as "Call-out When Planned"."""
    with vocabulary(is_plain=True):
        columns = {".".join(each.path): each for each in _columns(cls, (), (), ())}
        for name, column in columns.items():
            if len(column.path) > 1 and (group := specs(cls)[column.path[0]].plain):
                columns[name] = dataclasses.replace(column, label=f"{column.spec.label} {group}")
    return columns


def _columns(cls: type, path: Names, labels: Names, tags: Names) -> Iterator[SheetColumn]:
    for name, spec in specs(cls).items():
        inner = (*path, name), (*labels, spec.label), (*tags, spec.tag)
        if spec.kind == "group" and not spec.aside:
            yield from _columns(spec.of, *inner)
        elif spec.kind not in ("group", "items"):
            yield SheetColumn(inner[0], spec, ": ".join(inner[1]), ".".join(inner[2]))


def plain_words(header: str) -> str:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", header[:200]).replace("#", " number ")
    return " ".join(re.findall(r"[^\W_]+", spaced.casefold()))


def ranked(*names_by_key: dict[str, str]) -> dict[str, tuple[str, int]]:
    """For each of the names, which have commas between them: its key, and its place in the list."""
    return {
        name: (key, rank)
        for each in names_by_key
        for key, names in each.items()
        for rank, name in enumerate(names.split(", "))
    }


def _folded(text: str) -> str:
    return re.sub(r"[^\w%$€£¥]|_", "", text.casefold())


@cache
def _spellings(cls: type) -> dict[str, SheetColumn]:
    columns = columns_of(cls)
    # A field of a group may go without the group's name where no other field is called that.
    short = [(key, c) for c in columns for key in {_folded(c.spec.label), _folded(c.spec.tag)}]
    uses = Counter(key for key, _ in short)
    by_spelling = {key: column for key, column in short if uses[key] == 1}
    for spelling in ("xml_name", "label", "declared_title"):
        by_spelling |= {_folded(getattr(column, spelling)): column for column in columns}
    return by_spelling


def column_called(cls: type, header: str) -> SheetColumn | None:
    """The column with this label or XML name, whatever unit follows it."""
    known = _spellings(cls)
    with_unit = _UNIT.fullmatch(header[:300])
    return known.get(_folded(header)) or (known.get(_folded(with_unit[1])) if with_unit else None)


def unit_in(cls: type, header: str) -> str:
    """The unit that a header adds to a column's name, unless it is that column's own title."""
    with_unit = _UNIT.fullmatch(header[:300])
    return with_unit[2] if with_unit and _folded(header) not in _spellings(cls) else ""


def check_unit(column: SheetColumn, unit: str) -> None:
    """Refuse another unit than the field's: nothing is converted."""
    given, wanted = _folded(unit), _folded(column.spec.unit)
    if given == _folded(str(column.spec.unit)):  # in the project's own currency
        return
    if isinstance(column.spec.unit, units.Money) and given in ("each", "ea"):
        return
    if column.spec.unit in (units.OPERATING_HOURS, units.FLYING_HOURS) and given in _SAME_UNITS[0]:
        return
    if given and given != wanted and not any({given, wanted} <= same for same in _SAME_UNITS):
        raise InputError(
            f"The unit {quoted(unit)} is not that of {quoted(column.title)}. Convert the "
            "column's values, and change its header."
        )


def built(cls: type, values: Mapping[Names, Any], base: Any = None) -> Any:
    """An item with these values. The others come from `base`, or else are the defaults."""
    given: dict[str, Any] = _displaced(cls, values)
    for name, spec in specs(cls).items():
        if (name,) in values:
            given[name] = values[(name,)]
        elif spec.kind == "group":
            inner = {path[1:]: value for path, value in values.items() if path[0] == name}
            start = getattr(base, name, None if spec.required else spec.default)
            if start is None and not spec.required and _all_empty(list(inner.values())):
                continue
            try:
                given[name] = built(spec.of, inner, start) if inner or start is None else start
            except InputError as error:
                raise InputError(f"{spec.label}: {error.message}", (name, *error.path)) from None
        elif spec.required and base is None:
            raise InputError(f"{spec.label} is empty. Enter a value.", (name,))
    return cls(**given) if base is None else dataclasses.replace(base, **given)


def _displaced(cls: type, values: Mapping[Names, Any]) -> dict[str, Any]:
    """A mode has a life or a share, so giving it one takes the other away."""
    either = ("time_to_failure", "share") if cls is FailureMode else ()
    return dict.fromkeys(either) if any(values.get((x,)) is not None for x in either) else {}


def _all_empty(values: Sequence[Any]) -> bool:
    return all(value in (None, "", ()) for value in values)
