"""Which column tells failures from suspensions."""

from ...model.errors import InputError, quoted
from ...model.wording import capitalised, listed
from ..tables import words
from ..tables.grid import as_text
from ..tables.layout import Layout, SourceColumn
from ..tables.roles import ColumnRoles
from ..tables.words import same_code
from . import headers
from .choices import Choices

_FEW_VALUES = 8
_USUAL_CODES = {-1, 0, 1, 2, 3}  # as statistics programs number the kinds of censoring


def find_status(column_roles: ColumnRoles, layout: Layout, choices: Choices) -> None:
    """A column that says so is taken. One that only could be the status is asked about."""

    def could_be_the_time(column: SourceColumn) -> bool:
        alone = not any(other.numeric and other is not column for other in column_roles.free)
        timed = column_roles.has("time", "upper", "start")
        return column.numeric and not column.binary and alone and not timed

    free = [
        column for column in column_roles.free if not (could_be_the_time(column) or column.dated)
    ]
    mode = [column for column in (column_roles["mode"],) if column]
    if choices.failed is not None:
        _holding(column_roles, layout, [*free, *mode], choices.failed)
        return
    named = [column for column in free if words.names_status(column.header)]
    plain = [
        x for x in free if (x.worded and _varies(x)) or (x in named and (x.worded or x.binary))
    ]
    column_roles.settle("status", plain or named, may_lack=True, reading=_reading)
    if column_roles.has("status"):
        return
    # Bounds tell failures from suspensions by themselves, so only a clear status is used there.
    possible = [x for x in free if x.worded or (not column_roles.has("upper") and _may_tell(x))]
    if not (possible or column_roles.has("upper")):
        possible = mode
    if len(possible) == 1 and _is_unexplained(possible[0], choices):
        raise _whether_status(column_roles, layout, possible[0])
    column_roles.settle("status", possible, may_lack=True, reading=_reading)
    if not column_roles.has("status", "start"):  # an empty one will be reported
        empty = [x for x in layout.columns if not x.sample and words.names_status(x.header)]
        column_roles.settle("status", empty[:1])


def is_coded_in_numbers(column: SourceColumn) -> bool:
    return column.whole and 0 in column.numbers and set(column.numbers) <= _USUAL_CODES


def _varies(column: SourceColumn) -> bool:
    return len(set(column.sample)) > 1


def _may_tell(column: SourceColumn) -> bool:
    header, codes = column.header, set(column.sample)
    names_things = headers.identifier(header) or (
        headers.kind(header) and not headers.work_type(header)
    )
    if names_things and (column.numeric or column.binary or headers.unit(header)):
        return False
    if column.binary:
        return _varies(column) or not header
    if column.numeric:
        return is_coded_in_numbers(column) and not words.names_time(header)
    if headers.outcome(header):
        return True
    lettered = {"A", "B"} <= codes and "F" not in codes  # then C is a name, and not censored
    worded = any(words.status_word(code) is not None for code in codes) and not lettered
    of_work = headers.work_type(header) and any(headers.planned(as_text(code)) for code in codes)
    return len(codes) < _FEW_VALUES and (worded or (of_work and _varies(column)))


def _is_unexplained(column: SourceColumn, choices: Choices) -> bool:
    """Whether it holds bare codes under a header that does not say what they are."""
    if headers.mode(column.header) or choices.flip:
        return False
    return bool(column.header) and (column.binary or column.numeric)


def _whether_status(column_roles: ColumnRoles, layout: Layout, column: SourceColumn) -> InputError:
    then = "1 or True then means failed, unless you flip them"
    if not column.binary:
        then = "you are then asked what each code means"
    message = (
        f"{capitalised(column.name)} holds {listed(map(as_text, layout.distinct(column)))}, and "
        f"could say which units failed. Choose it as the status, and {then}. With none, every "
        "row is a failure."
    )
    return column_roles.question("status", [column], may_lack=True, message=message)


def _holding(
    column_roles: ColumnRoles, layout: Layout, free: list[SourceColumn], failed: tuple[str, ...]
) -> None:
    wanted = {*map(same_code, failed), same_code(",".join(failed))}
    holding = [c for c in free if wanted & set(map(same_code, layout.distinct(c)))]
    named = [c for c in free if words.names_status(c.header) or headers.outcome(c.header)]
    column_roles.settle(
        "status", [column for column in holding if column in named] or holding or named
    )
    if not column_roles.has("status"):
        raise InputError(f"No column holds the status {quoted(failed[0])}. Check its spelling.")


def _reading(column: SourceColumn) -> tuple[object, ...]:
    """What each cell would mean. A code that is not known means something of its own."""
    if not column.binary:
        meanings = ((words.status_word(cell), cell) for cell in column.sample)
        return tuple(cell if meaning is None else meaning for meaning, cell in meanings)
    one, distinct = words.one_means_failed(column.header) is not False, set(column.sample)
    return tuple(words.truth(cell, distinct) == one for cell in column.sample)
