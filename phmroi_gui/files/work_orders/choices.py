"""What the user can say about a table of work orders. What is None is found from the table."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from ...model.errors import InputError, quoted
from ..tables.roles import Role

MAX_ORDERS = 1_000_000
ROLES = (
    Role("unit", "Asset", "The tag or number of the equipment.", "asset"),
    Role("time", "Date", "When it failed, or else when the order was raised.", "date of each job"),
    Role("clock", "Time of day", "Where that has a column apart from the date.", "time of day"),
    Role("status", "Kind of work", "Tells failures from planned work.", "kind of work"),
    Role("description", "Description", "Free text, whose words can name parts and modes."),
    Role("group", "Part", "A code that names the part.", "part"),
    Role("mode", "Failure mode", "A code that says how it failed.", "failure mode"),
    Role("cost", "Cost", "What the job cost. 0 is taken as unknown."),
    Role("downtime", "Downtime", "How long it was out of service; in hours, unless headed so."),
    Role("finish", "Back in service", "When it ran again, which gives the downtime.", "finish"),
    Role("finish_clock", "Time back", "Its time of day, where that has a column apart."),
)
QUIET_ASSETS = {
    "retired": "They left service after their last order",
    "running": "They ran on without a job",
}
Names = str | Iterable[str | int]
"""Text with commas between the names, or a list of them."""
Only = Mapping[str, Names] | Iterable[str] | str
"""The values to keep in each column, or texts such as "Work Type=CM,EM"."""


@dataclass(frozen=True)
class OrderChoices:
    """Columns are by name or by number from 1, and "none" does without one."""

    columns: Mapping[str, str | None] = field(default_factory=dict)  # by the role's key
    ignored: frozenset[int] = frozenset()  # columns, by position, that are to have no role
    only: tuple[tuple[str, tuple[str, ...]], ...] = ()  # a column, and the values to keep
    failed: tuple[str, ...] | None = None  # the kinds of work that are failures
    planned: tuple[str, ...] | None = None  # planned jobs, after which the life goes on
    replaced: tuple[str, ...] | None = None  # planned replacements, which end a life
    others_replace: bool = False  # whether kinds that are not listed as failures end a life
    flip: bool = False  # swaps failures and replacements
    part_words: tuple[str, ...] = ()  # each may be several with slashes between: tooth/teeth
    mode_words: tuple[str, ...] = ()
    merge_within: float | None = None  # hours
    from_date: str | None = None
    to_date: str | None = None
    quiet_assets: str | None = None
    assets_with_part: int | None = None  # those that never failed included

    def __post_init__(self) -> None:
        if self.assets_with_part is not None and not 0 <= self.assets_with_part <= MAX_ORDERS:
            raise InputError(f"The assets with the part must number from 0 to {MAX_ORDERS:,}.")
        if self.merge_within is not None and not 0 <= self.merge_within < math.inf:
            raise InputError("The hours within which orders are merged must be 0 or more.")
        if self.quiet_assets is not None and self.quiet_assets not in QUIET_ASSETS:
            raise InputError(
                f"Quiet assets cannot be {quoted(self.quiet_assets)}. Use retired or running."
            )


def names_in(given: Names | None) -> tuple[str, ...] | None:
    if given is None:
        return None
    listed = str(given).split(",") if isinstance(given, str | int) else map(str, given)
    return tuple(name.strip() for name in listed if name.strip())


def filters_in(only: Only | None) -> tuple[tuple[str, tuple[str, ...]], ...]:
    if isinstance(only, Mapping):
        return tuple((str(column), names_in(kept) or ("",)) for column, kept in only.items())
    filters = []
    for text in [only] if isinstance(only, str) else only or ():
        column, equals, kept = text.partition("=")
        if not (equals and column.strip()):
            raise InputError(f"--only {quoted(text)} names no column. Write --only COLUMN=A,B.")
        filters.append((column, names_in(kept) or ("",)))
    return tuple(filters)
