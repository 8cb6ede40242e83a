"""Working a sheet's rows into a list of items."""

import unicodedata
from collections.abc import Sequence
from typing import Any, NamedTuple

from ...model.errors import InputError, quoted
from ...model.fields import specs
from ...model.progress import Progress
from ...model.wording import first_few
from ..tables.grid import too_large, watched
from . import parts_list
from .columns import Names, SheetColumn, built, columns_of
from .items import MAX_ITEMS, Sheet


class Merged(NamedTuple):
    """A list after an import, with how many of its items were added and updated."""

    items: tuple[Any, ...]
    added: int
    updated: int
    notes: tuple[str, ...]
    read: str = ""


def merge(
    sheet: Sheet,
    existing: Sequence[Any] = (),
    template: Any = None,
    progress: Progress | None = None,
) -> Merged:
    """`existing` with the sheet's rows: one with a known name updates that item, others are added.

    What a new row does not give takes its default. The item `template` supplies fields that
    have no default and no column.
    """
    items = list(existing)
    places = {item.name: index for index, item in enumerate(items) if hasattr(item, "name")}
    lookalikes = {_as_it_looks(name): name for name in places}
    absent = [column for column in columns_of(sheet.cls) if column not in sheet.columns]
    lacking = [column for column in absent if _is_needed(sheet.cls, column)]
    seen: dict[str, str] = {}
    for place, values, _ in watched(sheet.records, progress):
        name = values.get(("name",), "")
        if name not in places and _as_it_looks(name) in lookalikes:
            name = lookalikes[_as_it_looks(name)]
            values = values | {("name",): name}
        if name and seen.setdefault(name, place) != place:
            raise InputError(
                f"{place}: The name {quoted(name)} is on {seen[name].lower()} too. Rename one."
            )
        if name not in places:
            values = _stand_ins(sheet, lacking, template) | values
        try:
            if name in places:
                items[places[name]] = built(sheet.cls, values, items[places[name]])
            else:
                items.append(built(sheet.cls, values))
        except InputError as error:
            raise InputError(f"{place}: {error.message}") from None
    if len(items) > MAX_ITEMS:
        raise too_large(f"{MAX_ITEMS:,} rows")
    added = len(items) - len(existing)
    notes = list(sheet.notes)
    if added and lacking:
        notes.append(
            f"Check {first_few([c.label for c in lacking], 4)}: the table had no such column."
        )
    if added and (unset := [column.label for column in absent if column not in lacking]):
        notes.append(f"New rows have the default where there is no column: {first_few(unset, 4)}.")
    return Merged(tuple(items), added, len(sheet.records) - added, tuple(notes), sheet.read)


def _stand_ins(sheet: Sheet, lacking: Sequence[SheetColumn], template: Any) -> dict[Names, Any]:
    """A new item's values for the needed inputs that have no column."""
    fallbacks = parts_list.FALLBACKS if sheet.is_parts_list or sheet.is_foreign else {}
    for column in lacking:
        if column.path not in fallbacks and (template is None or column.path == ("name",)):
            raise InputError(f"There is no column {quoted(column.label)}. Add it.")
    return {each.path: fallbacks.get(each.path, each.value(template)) for each in lacking}


def _as_it_looks(name: str) -> str:
    return " ".join(unicodedata.normalize("NFC", name).split())


def _is_needed(cls: type, column: SheetColumn) -> bool:
    return column.spec.required and specs(cls)[column.path[0]].required
