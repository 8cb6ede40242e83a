"""What the user can say about a table of field data. What is None is found from the table."""

from dataclasses import dataclass

from ...model.errors import InputError, quoted
from ..tables.roles import Role

ROLES = (
    Role(
        "time", "Time", "The age at failure or suspension, or a meter's reading or a date in a log."
    ),
    Role("status", "Status", "Tells failures from suspensions."),
    Role("quantity", "Quantity", "How many units a row stands for."),
    Role("entry", "Entry age", "The age at which the unit came under observation.", "entry age"),
    Role(
        "lower", "Last good at", "The age at which the unit was last seen working.", "lower bound"
    ),
    Role(
        "upper",
        "Failed by",
        "The age at which it was found failed; empty if it was not.",
        "upper bound",
    ),
    Role(
        "start",
        "Installed",
        "The date, or a meter's reading, at installation.",
        "start of each life",
    ),
    Role(
        "end",
        "Removed",
        "The date or reading at removal; empty if still in service.",
        "end of each life",
    ),
    Role("unit", "Unit", "Names the unit, such as its serial number, where it has several rows."),
    Role("group", "Part", "Names the kind of part. Each is fitted by itself.", "part"),
    Role("mode", "Failure mode", "How the unit failed.", "failure mode"),
    Role(
        "inspected", "Inspected", "How many units were inspected at that age.", "number inspected"
    ),
    Role("failures", "Failures", "How many failed at that age; with no time column, their ages."),
    Role(
        "suspensions",
        "Suspensions",
        "How many were still working; with no time column, their ages.",
    ),
)
REPEATS = {
    "gaps": "Lives are the gaps between them",
    "last": "Only the last one counts",
    "separate": "Each is a separate life",
}
INSPECTIONS = {
    "exact": "At that very age",
    "once": "At any earlier age",
    "repeated": "Since the inspection before",
    "followed": "At that very age, counting all units left",
    "cumulative": "Running totals of one batch",
}


@dataclass(frozen=True)
class Choices:
    """Columns are by name or by number from 1, and "none" does without one."""

    time_column: str | None = None
    status_column: str | None = None
    quantity_column: str | None = None
    flip: bool = False
    entry_column: str | None = None
    lower_column: str | None = None
    upper_column: str | None = None
    start_column: str | None = None
    end_column: str | None = None
    unit_column: str | None = None
    group_column: str | None = None
    mode_column: str | None = None
    inspected_column: str | None = None
    failures_column: str | None = None
    suspensions_column: str | None = None
    failed: tuple[str, ...] | None = None  # the statuses that are failures
    repeats: str | None = None
    inspections: str | None = None
    as_of: str | None = None
    time_unit: str | None = None
    ignored: frozenset[int] = frozenset()  # columns, by position, that are to have no role
    failed_earlier: tuple[str, ...] | None = None  # the statuses that are left-censored

    def __post_init__(self) -> None:
        for name, known in (("repeats", REPEATS), ("inspections", INSPECTIONS)):
            if (value := getattr(self, name)) not in (None, *known):
                raise InputError(
                    f"{name.title()} cannot be {quoted(value)}. Use {', '.join(known)}."
                )

    @property
    def columns(self) -> dict[str, str | None]:
        return {role.key: getattr(self, f"{role.key}_column") for role in ROLES}
