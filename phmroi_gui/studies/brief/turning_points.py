"""The search for the values at which an input changes a decision, and its table."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from ...model.errors import InputError
from ...model.numbers import readable, significant
from ...model.progress import Progress, TooMuchWork
from ...model.results import Column, Table
from ...model.units import FRACTION, PERCENT, Money
from ...model.wording import amount, capitalised, counted, first_few, money_decimals, with_unit
from ..appraisal.case import KeyAssumption
from ..pacing import step
from ..sensitivity.variables import Variable

SHOWN = 3
_FACTORS = (1.5, 3.0, 10.0)
_PROGRESS = (0.0, 0.5, 0.65, 0.8)  # at the start of each factor's trials, and of the closing in
_MOST_REFINED = 5
_MORE_HALVINGS = 4  # for a change that is small beside the step in which it was found
_CAPTION = "Looking for what would change the decision"


@dataclass(frozen=True)
class Standing:
    """How far the recommendation is ahead. Below 0, `instead` says what is best in its place."""

    margin: float
    instead: str


@dataclass(frozen=True, eq=False)
class TriedInput:
    """An input, with the recommendation's standing at any value of it."""

    label: str
    unit: str
    variable: Variable
    origin: Callable[[], str]
    standing_at: Callable[[float, Progress], Standing]


@dataclass(frozen=True)
class Effort:
    """The search's budget, in trials."""

    followed: int | None  # how many moves go on past the first step; None for all
    halvings: int  # of the step in which the decision changes
    digits: int = 3  # of a value that is found


@dataclass(frozen=True)
class TurningPoints(Table):
    """The table, and those of its rows at which the decision does change."""

    points: tuple[KeyAssumption, ...] = ()


CLOSED_FORM = Effort(None, 13)
SAMPLED = Effort(10, 5)
SLOW = Effort(5, 2, digits=2)


class _Move:
    """One input on its way up or down: the furthest value that holds, and the first that fails."""

    def __init__(self, tried: TriedInput, direction: int, margin: float) -> None:
        self.tried, self.variable, self.direction = tried, tried.variable, direction
        self.held, self.margin = self.variable.value, margin
        self.failed: tuple[float, Standing] | None = None
        self.ended = self.too_long = False

    def go_to(self, value: float, progress: Progress) -> None:
        progress.check()
        if value == self.held or (self.failed and value == self.failed[0]):
            return
        try:
            standing = self.tried.standing_at(value, progress)
        except InputError:  # the other inputs do not allow it
            self.ended = True
        except TooMuchWork:
            self.ended = self.too_long = True
        else:
            if standing.margin < 0:
                self.failed = value, standing
            else:
                self.held, self.margin = value, standing.margin

    def narrowed(self, margin: float) -> bool:
        """Whether it has changed the decision, or taken from this lead."""
        return bool(self.failed) or (self.held != self.variable.value and self.margin < margin)

    def scaled(self, factor: float) -> float:
        return self.variable.within_bounds(self.variable.value * factor**self.direction)

    def close_in(self, halvings: int, progress: Progress) -> None:
        count = 0
        while self.failed and not self.ended:
            gap = abs(self.failed[0] - self.held)
            is_close = gap < 0.3 * abs(self.failed[0] - self.variable.value)
            enough = count >= halvings + (0 if is_close else _MORE_HALVINGS)
            if gap <= 1 if self.variable.whole else enough:
                return
            self.go_to(self.variable.within_bounds((self.held + self.failed[0]) / 2), progress)
            count += 1

    @property
    def value(self) -> float:
        """Where the decision changes; or, if it does not, how far the input was moved."""
        if not self.failed:
            return self.held
        beyond, standing = self.failed
        if self.variable.whole:
            return beyond
        return self.held + (beyond - self.held) * self.margin / (self.margin - standing.margin)

    @property
    def distance(self) -> float:
        return abs(math.log(max(self.value / self.variable.value, 1e-3)))


def turning_points(
    inputs: Sequence[TriedInput], effort: Effort, progress: Progress, method: str = ""
) -> TurningPoints | None:
    """The three inputs that need to move least, by ratio. `method` is added to the note."""
    if not inputs:
        return None
    margin = max(inputs[0].standing_at(inputs[0].variable.value, progress.part(0, 0)).margin, 0.0)
    moves = [_Move(each, direction, margin) for each in inputs for direction in (-1, 1)]
    _step_outwards(moves, margin, effort, progress)
    turning = sorted((each for each in moves if each.failed), key=lambda each: each.distance)
    if effort.followed:
        turning = turning[:_MOST_REFINED]
    for index, move in enumerate(turning):
        part = step(progress.part(_PROGRESS[-1], 1), index, len(turning), _CAPTION)
        move.close_in(effort.halvings, part)
    turning.sort(key=lambda each: round(each.distance, 3))
    closing = (each for each in moves if not each.failed and each.margin < margin)
    shown = _one_each([*turning, *sorted(closing, key=lambda each: each.margin)])[:SHOWN]
    columns = tuple(map(Column, ("Input", "Now", "The decision changes", "Then")))
    rows = tuple(_row(each, effort.digits) for each in shown)
    note = f"{_note(moves, effort)} {method}".strip()
    points = tuple(
        KeyAssumption(
            label, now, x.tried.origin(), (x.variable.leaf.path,), capitalised(f"{at}: {then}")
        )
        for x, (label, now, at, then) in zip(shown, rows, strict=True)
        if x.failed
    )
    return TurningPoints("What would change the decision", columns, rows, (), note, points)


def _step_outwards(moves: list[_Move], margin: float, effort: Effort, progress: Progress) -> None:
    """`moves` has each input's way down, and then its way up."""
    going = moves
    for level, factor in enumerate(_FACTORS):
        part = progress.part(_PROGRESS[level], _PROGRESS[level + 1])
        for index, move in enumerate(going):
            is_first_rise = level == 0 and move.direction > 0
            if effort.followed and is_first_rise and going[index - 1].narrowed(margin):
                move.ended = True  # runs are dear: if less of it harms, more is taken not to
            else:
                move.go_to(move.scaled(factor), step(part, index, len(going), _CAPTION))
        if len({each.tried for each in moves if each.failed}) >= SHOWN:
            return
        going = [each for each in going if not (each.failed or each.ended)]
        going = sorted(going, key=lambda each: each.margin)[: effort.followed]


def _one_each(moves: Iterable[_Move]) -> list[_Move]:
    first: dict[TriedInput, _Move] = {}
    for move in moves:
        first.setdefault(move.tried, move)
    return list(first.values())


def _note(moves: Sequence[_Move], effort: Effort) -> str:
    """What was tried, with each limit that the search met."""
    note = f"Each of {counted(len(moves) // 2, 'input')} was moved by itself"
    if effort.followed:
        note += (
            f", by a factor of {_FACTORS[0]}, and the {effort.followed} with most effect as far "
            "as a tenth or ten times their value. Each was taken to act in one direction."
        )
    else:
        note += ", as far as a tenth or ten times its value."
    changing = len({each.tried for each in moves if each.failed})
    if changing < SHOWN:
        note += f" {'No other' if changing else 'None'} of them changed the decision that far."
    if cut_short := [each for each in moves if each.too_long]:
        where = [f"{x.tried.label} past {_shown(significant(x.held, 3), x)}" for x in cut_short]
        note += f" Not tried, as the runs would be too long: {first_few(where, 6, '; ')}."
    return note


def _shown(value: float, move: _Move) -> str:
    unit = move.tried.unit
    if unit == FRACTION:
        return amount(100 * value, PERCENT)
    if isinstance(unit, Money):
        decimals = 0 if value == round(value) else max(money_decimals(value), 2)
        return with_unit(readable(value, decimals), unit)
    return amount(value, unit)


def _row(move: _Move, digits: int) -> tuple[str, str, str, str]:
    variable, rises = move.variable, move.direction > 0
    change = abs(move.value / variable.value - 1)
    if change < 0.2:
        digits = max(digits, 3)
    if change < 0.02:
        digits += 2
    value = _shown(move.value if variable.whole else significant(move.value, digits), move)
    entered = variable.value if variable.kind == "plain" else significant(variable.value, 3)
    label, now = move.tried.label, _shown(entered, move)
    if not move.failed:
        return label, now, f"not even at {value}", "The recommendation stands"
    if variable.whole:
        limit = f"{value} or {'more' if rises else 'fewer'}"
    else:
        limit = f"{'above' if rises else 'below'} {value}"
    return label, now, limit, move.failed[1].instead
