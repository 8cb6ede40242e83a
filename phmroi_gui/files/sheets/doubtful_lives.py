"""Distributions in a sheet that are valid, but can hardly be meant."""

from typing import Any

from ...model import units
from ...model.distributions import Distribution, Exponential, Weibull
from ...model.errors import InputError, quoted
from ...model.numbers import readable
from ..tables.grid import Ambiguous, Row, as_text
from .columns import Names, SheetColumn
from .parts_list import MTBF, SHAPE

MEND, KEEP = "mend", "keep"
_STEEPEST_SHAPE = 20
_SHORTEST_MEAN = 0.1  # hours
_LIFE_UNITS = (units.OPERATING_HOURS, units.FLYING_HOURS)


def likelier(value: object, is_life: bool) -> Distribution | None:
    """What may have been meant: a Weibull's numbers the other way round, or a rate for a mean."""
    try:
        if isinstance(value, Weibull) and value.shape > max(_STEEPEST_SHAPE, value.scale):
            return Weibull(value.scale, value.shape, value.location)
        if isinstance(value, Exponential) and is_life and value.mean < _SHORTEST_MEAN:
            return Exponential(1 / value.mean, value.location)
    except InputError:
        pass  # that is no distribution either
    return None


def settle(
    values: dict[Names, Any],
    row: Row,
    columns: dict[int, SheetColumn],
    life: Names,
    answer: str | None,
) -> bool:
    """Change a row's doubtful values as `answer` says, or ask. Says whether any was changed.

    Parameters that a cell names are taken at their word.
    """
    changed = False
    for index, column in columns.items():
        text = as_text(row.cell(index))
        path = life if column in (SHAPE, MTBF) else column.path
        meant = likelier(values.get(path), column.spec.unit in _LIFE_UNITS)
        if column is MTBF and not isinstance(meant, Exponential):
            continue
        if meant is None or not text or "=" in text or answer == KEEP:
            continue
        if answer != MEND:
            raise _question(column, text, values[path], meant)
        values[path], changed = meant, True
    return changed


def _question(
    column: SheetColumn, text: str, written: Distribution, meant: Distribution
) -> Ambiguous:
    if isinstance(meant, Weibull):
        reason = "The shape comes first, so the two may be swapped"
    else:
        reason = "That number is the mean, and it may be a failure rate"
    return Ambiguous(
        f"{column.label} {quoted(text)} gives {_spelt(written)}. {reason}: is {_spelt(meant)} "
        f"meant? Writing {meant} would settle it. The answer holds for each row like this.",
        "parameters",
        {MEND: f"Take {_spelt(meant)}", KEEP: "Keep it as written"},
    )


def _spelt(life: Distribution) -> str:
    if isinstance(life, Weibull):
        return f"shape {readable(life.shape)} and scale {readable(life.scale)}"
    return f"a mean life of {readable(life.expectation)} hours"
