"""Results about items that users named, such as candidate tools and repair scenarios."""

import dataclasses
from collections.abc import Mapping
from typing import TypeVar

from ..model.errors import InputError, quoted, suggestion
from ..model.results import Result

Item = TypeVar("Item")
AnyResult = TypeVar("AnyResult", bound=Result)


def called(items: Mapping[str, Item], name: str, kind: str) -> Item:
    """The item with the name that a user gave. `kind` is such as "repair route"."""
    if name not in items:
        hint = suggestion(name, items) if items else "The project has none."
        raise InputError(f"No {kind} is called {quoted(name)}. {hint}")
    return items[name]


def with_detail(overview: AnyResult, detail: Result) -> AnyResult:
    """The overview's verdict and figures, with the charts, tables and data of both."""
    return dataclasses.replace(
        overview,
        charts=overview.charts + detail.charts,
        tables=overview.tables + detail.tables,
        data={**detail.data, **overview.data},
    )


def item_key(prefix: str, *names: str) -> str:
    """The key of an output about items that users named. No two lists of names share one."""
    return f"{prefix}:" + "/".join(name.replace("%", "%25").replace("/", "%2F") for name in names)


def in_a_sentence(label: str) -> str:
    """A figure's label without its leading capital, unless it is an abbreviation."""
    return label if label.isupper() else label[0].lower() + label[1:]
