"""Tables that count, at each age, the units that were found failed and found working."""

from collections import Counter
from itertools import pairwise
from math import inf
from typing import NamedTuple

from ...model.errors import InputError
from ...model.numbers import readable
from ...studies.fit import ObservedLife
from ...studies.fit.field import by_part
from ..tables.grid import Ambiguous
from . import headers
from .choices import INSPECTIONS
from .rows import RowReader

NOTES = {
    "once": "Each unit was inspected once: one found failed did so at some earlier age.",
    "repeated": (
        "The same units were inspected again and again: one found failed did so since the "
        "inspection before."
    ),
    "followed": "Each row counts all the units that were left, and its failures came at its age.",
    "cumulative": "The failures are running totals: each new one came since the inspection before.",
}


class Round(NamedTuple):
    """The counts of one round of inspection."""

    age: float
    failed: float
    working: float

    @property
    def seen(self) -> float:
        return self.failed + self.working


def kind_of_inspections(lives: list[ObservedLife], reader: RowReader) -> str | None:
    """A key of INSPECTIONS, or None for a table of another kind. Raises Ambiguous."""
    column_roles, way = reader.column_roles, reader.choices.inspections
    time, counted = column_roles["time"], column_roles["inspected"]
    if time is None or column_roles.has("lower") or reader.is_dated:
        if way not in (None, "exact"):
            raise InputError("Inspections go with one column of ages. Leave that choice out.")
        return None
    if way in ("cumulative", "followed") and not (counted or column_roles.has("suspensions")):
        raise InputError("That needs the number of units at each age. Choose the inspected column.")
    if way:
        return way
    at_inspections = headers.inspection_age(time.header)
    if counted:
        possible = _possible(lives, not at_inspections and headers.at_risk(counted.header))
    elif _counts_survivors(lives, reader):
        possible = ["repeated"] if at_inspections else ["repeated", "followed"]
    elif at_inspections and all(life.upper in (life.lower, inf) for life in lives):
        possible = ["once", "repeated", "exact"]
    else:
        return None
    if len(possible) > 1:
        raise Ambiguous(
            f"The table counts failures at each age in {time.name}, but does not say whether the "
            "same units were inspected each time. When did the failures of a row happen?",
            "inspections",
            {key: INSPECTIONS[key] for key in possible},
        )
    return possible[0]


def inspected(lives: list[ObservedLife], reader: RowReader, way: str) -> list[ObservedLife]:
    """The lives that such a table stands for."""
    all_counted = (
        reader.column_roles.has("inspected")
        or way in ("cumulative", "followed")
        or _counts_survivors(lives, reader)
    )
    return [life for each in by_part(lives).values() for life in _inspected(each, way, all_counted)]


def _rounds(lives: list[ObservedLife]) -> list[Round]:
    failed: Counter[float] = Counter()
    working: Counter[float] = Counter()
    for life in lives:
        (failed if life.failed else working)[life.lower] += int(life.units)
    return [Round(age, failed[age], working[age]) for age in sorted(failed.keys() | working.keys())]


def _steps(lives: list[ObservedLife]) -> list[tuple[Round, Round]]:
    return [pair for each in by_part(lives).values() for pair in pairwise(_rounds(each))]


def _is_chain(steps: list[tuple[Round, Round]]) -> bool:
    """Whether each round is just the survivors of the one before."""
    return len(steps) > 1 and all(after.seen == before.working for before, after in steps)


def _counts_survivors(lives: list[ObservedLife], reader: RowReader) -> bool:
    """Whether a column of suspensions is really the number still working at each age."""
    if (column := reader.column_roles["suspensions"]) is None or not reader.column_roles.has(
        "failures"
    ):
        return False
    steps = _steps(lives)
    falling = len(steps) > 1 and all(after.seen <= before.working for before, after in steps)
    return _is_chain(steps) or (falling and headers.survivors(column.header))


def _possible(lives: list[ObservedLife], may_be_exact: bool) -> list[str]:
    steps = _steps(lives)
    same_units = ["repeated", "followed"] if may_be_exact else ["repeated"]
    if _is_chain(steps):
        return same_units
    possible = ["once"]
    if all(after.seen <= before.working for before, after in steps):
        possible += same_units
    if all(after.seen == before.seen and before.failed <= after.failed for before, after in steps):
        possible.append("cumulative")
    return [*possible, "exact"] if may_be_exact else possible


def _inspected(lives: list[ObservedLife], way: str, all_counted: bool) -> list[ObservedLife]:
    """`all_counted` says that each round counts every unit that was still working."""
    rounds = _rounds(lives)
    ages = [each.age for each in rounds]
    earliest = {"once": [0.0] * len(ages), "followed": ages}.get(way, [0.0, *ages])
    since = dict(zip(ages, earliest, strict=False))
    failures = [
        life._replace(lower=max(since[life.lower], life.entry)) for life in lives if life.failed
    ]
    if way == "once" or not all_counted:
        return failures + [life for life in lives if not life.failed]
    at = {life.lower: life for life in lives}
    observed = [] if way == "cumulative" else failures
    counted = 0.0  # failures that a running total holds from earlier rounds
    for (age, failed, working), after in zip(rounds, [*rounds[1:], None], strict=True):
        if way == "cumulative":
            observed.append(at[age]._replace(lower=since[age], upper=age, units=failed - counted))
            counted = failed
        returning = after.seen - counted if after else 0.0
        if returning > working or (after and after.failed < counted):
            raise InputError(
                f"The counts at and after the age {readable(age)} cannot be of the same units. "
                "If each row is of other units, set inspections to once."
            )
        observed.append(at[age]._replace(upper=inf, units=working - returning))
    return observed
