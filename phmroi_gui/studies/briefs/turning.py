"""The inputs that would change a decision, and at what values."""

import math
import time
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial

from ...model.errors import Cancelled, InputError
from ...model.numbers import readable, significant
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Cell, Column, Table
from ...model.units import FRACTION, PERCENT, Money
from ...model.wording import amount, counted, money_decimals, with_unit
from ..analysis import Analysis
from ..pacing import Deadline, patience, step
from ..sensitivity.variables import Variable, turned, variables
from .own_words import own_label, own_unit

SHOWN = 3
_FACTORS = (1.5, 3.0, 10.0)
_MOST_REFINED = 5
_MORE_HALVINGS = 4  # for a change that is small beside the step in which it was found
_AS_A_RULE = ("replacement_fraction", "quantity", "percent")  # left alone, they are no estimates


@dataclass(frozen=True)
class Lead:
    """How far the recommendation is ahead. Below 0, `instead` says what is best in its place."""

    margin: float
    instead: str


@dataclass(frozen=True)
class Knob:
    label: str
    unit: str
    variable: Variable
    lead_at: Callable[[float, Progress], Lead]


@dataclass(frozen=True)
class Effort:
    followed: int | None  # how many moves go on past the first step; None for all
    halvings: int  # of the step in which the decision changes
    digits: int = 3  # of a value that is found


CLOSED_FORM = Effort(None, 13)
SAMPLED = Effort(10, 5)
SLOW = Effort(5, 2, digits=2)


def is_worth_turning(variable: Variable) -> bool:
    """A size that a reader could doubt: of a distribution, its mean or a Weibull's shape."""
    leaf = variable.leaf
    if not 0 < variable.value < math.inf or variable.kind == "width":
        return False
    is_parameter = len(leaf.parts) > 1 and leaf.parts[-2][1] and isinstance(leaf.path[-2], str)
    if leaf.spec.name in _AS_A_RULE and variable.value == leaf.spec.default:
        return False
    return leaf.spec.name == "shape" or not (is_parameter or leaf.spec.name == "base_year")


def plain_label(variable: Variable, project: Project) -> str:
    leaf = variable.leaf
    *owners, _ = leaf.labels_in(project)
    label = ": ".join((*owners, own_label(leaf.spec, project)))
    return f"{label}, on average" if variable.kind == "mean" else label


def knobs_of(
    analysis: Analysis, project: Project, lead: Callable[[Project, Progress], Lead]
) -> list[Knob]:
    """For a workspace whose options are all in one set of inputs."""

    def lead_at(variable: Variable, value: float, progress: Progress) -> Lead:
        return lead(turned(project, {variable: value}), progress)

    return [
        Knob(
            plain_label(each, project),
            own_unit(each.spec.unit, project),
            each,
            partial(lead_at, each),
        )
        for each in variables(analysis, project)
        if is_worth_turning(each)
    ]


class _Move:
    """One input on its way up or down: the furthest value that holds, and the first that fails."""

    def __init__(self, knob: Knob, direction: int, margin: float) -> None:
        self.knob, self.direction = knob, direction
        self.held, self.margin = knob.variable.value, margin
        self.failed: tuple[float, Lead] | None = None
        self.ended = False

    def go_to(self, value: float, progress: Progress, seconds: float) -> None:
        progress.check()
        if value == self.held or (self.failed and value == self.failed[0]):
            return
        try:
            lead = self.knob.lead_at(value, Deadline(progress, seconds))
        except (InputError, Cancelled):  # the other inputs do not allow it, or it takes too long
            progress.check()
            self.ended = True
            return
        if lead.margin < 0:
            self.failed = value, lead
        else:
            self.held, self.margin = value, lead.margin

    def rules_out_up(self, margin: float) -> bool:
        """Where runs are dear: if less of an input harms the lead, more is taken not to."""
        moved = self.held != self.knob.variable.value
        return bool(self.failed) or (moved and self.margin <= margin)

    def scaled(self, factor: float) -> float:
        variable = self.knob.variable
        return variable.within_bounds(variable.value * factor**self.direction)

    def close_in(self, halvings: int, progress: Progress, seconds: float) -> None:
        variable, count = self.knob.variable, 0
        while self.failed and not self.ended:
            gap = abs(self.failed[0] - self.held)
            is_close = gap < 0.3 * abs(self.failed[0] - variable.value)
            enough = count >= halvings + (0 if is_close else _MORE_HALVINGS)
            if gap <= 1 if variable.whole else enough:
                return
            self.go_to(variable.within_bounds((self.held + self.failed[0]) / 2), progress, seconds)
            count += 1

    @property
    def value(self) -> float:
        """Where the decision changes; or, if it does not, how far the input was moved."""
        if not self.failed:
            return self.held
        beyond, lead = self.failed
        if self.knob.variable.whole:
            return beyond
        return self.held + (beyond - self.held) * self.margin / (self.margin - lead.margin)

    @property
    def distance(self) -> float:
        return abs(math.log(max(self.value / self.knob.variable.value, 1e-3)))


def turning_points(
    knobs: Sequence[Knob], effort: Effort, progress: Progress, method: str = ""
) -> Table | None:
    """The three inputs that need to move least, by ratio. `method` is added to the note."""
    if not knobs:
        return None
    began = time.monotonic()
    margin = knobs[0].lead_at(knobs[0].variable.value, progress.part(0, 0)).margin
    seconds = patience(time.monotonic() - began)
    moves = [_Move(knob, side, max(margin, 0.0)) for knob in knobs for side in (-1, 1)]
    going, caption = moves, "Looking for what would change the decision"
    for level, factor in enumerate(_FACTORS):
        part = progress.part(*((0, 0.5), (0.5, 0.65), (0.65, 0.8))[level])
        for index, move in enumerate(going):
            down = going[index - 1]
            if effort.followed and not level and move.direction > 0 and down.rules_out_up(margin):
                move.ended = True
                continue
            move.go_to(move.scaled(factor), step(part, index, len(going), caption), seconds)
        if len({id(each.knob) for each in moves if each.failed}) >= SHOWN:
            break
        going = [each for each in going if not (each.failed or each.ended)]
        going = sorted(going, key=lambda each: each.margin)[: effort.followed]
    turning = sorted((each for each in moves if each.failed), key=lambda each: each.distance)
    turning = turning[: _MOST_REFINED if effort.followed else None]
    for index, move in enumerate(turning):
        part = step(progress.part(0.8, 1), index, len(turning), caption)
        move.close_in(effort.halvings, part, seconds)
    turning.sort(key=lambda each: round(each.distance, 3))
    nearest = sorted(
        (x for x in moves if not x.failed and x.margin < margin), key=lambda x: x.margin
    )
    return _table(_one_each([*turning, *nearest])[:SHOWN], len(knobs), effort, method)


def _one_each(moves: Iterable[_Move]) -> list[_Move]:
    first: dict[int, _Move] = {}
    for move in moves:
        first.setdefault(id(move.knob), move)
    return list(first.values())


def _shown(value: float, unit: str) -> str:
    if unit == FRACTION:
        return amount(100 * value, PERCENT)
    if isinstance(unit, Money):
        return with_unit(
            readable(value, 0 if value == round(value) else max(money_decimals(value), 2)), unit
        )
    return amount(value, unit)


def _row(move: _Move, digits: int) -> tuple[Cell, ...]:
    variable, unit, rises = move.knob.variable, move.knob.unit, move.direction > 0
    change = move.value / variable.value - 1
    digits += 2 * (abs(change) < 0.02) + (abs(change) < 0.2 and digits < 3)
    value = _shown(move.value if variable.whole else significant(move.value, digits), unit)
    now = _shown(
        variable.value if variable.kind == "plain" else significant(variable.value, 4), unit
    )
    if not move.failed:
        return move.knob.label, now, f"not even at {value}", "The recommendation stands"
    if variable.whole:
        limit = f"{value} or {'more' if rises else 'fewer'}"
    else:
        limit = f"{'above' if rises else 'below'} {value}"
    return move.knob.label, now, limit, move.failed[1].instead


def _table(moves: Sequence[_Move], tried: int, effort: Effort, method: str) -> Table:
    columns = tuple(map(Column, ("Input", "Now", "The decision changes", "Then")))
    note = f"Each of {counted(tried, 'input')} was moved by itself"
    if effort.followed:
        note += ", and those with most effect as far as a tenth or ten times their value."
    else:
        note += ", as far as a tenth or ten times its value."
    changing = sum(bool(each.failed) for each in moves)
    if changing < SHOWN:
        which = "No other" if changing else "None"
        note += f" {which} of them changed the decision."
    rows = tuple(_row(each, effort.digits) for each in moves)
    return Table("What would change the decision", columns, rows, note=f"{note} {method}".strip())
