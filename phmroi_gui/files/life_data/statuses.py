"""What the cells of a status column mean."""

from collections.abc import Collection
from enum import Enum, auto

from ...model.errors import InputError, quoted, suggestion
from ...model.wording import listed
from ..tables import words
from ..tables.grid import Ambiguous, Value, as_text, computed
from ..tables.layout import Layout, SourceColumn
from ..tables.words import same_code
from . import headers
from .choices import Choices

MOST_CODES = 200
_MOST_NAMED = 8
_FAILED_SIDES = ("left", "interval")


class Status(Enum):
    """How a row says that a life ended."""

    FAILED = auto()
    RUNNING = auto()
    FAILED_EARLIER = auto()  # left-censored
    FAILED_BETWEEN = auto()  # interval-censored


class UnknownStatus(Ambiguous):
    """Its choices are the column's values, of which any number may mean a failure."""

    arguments = "Pass them as a list, in failed=, and any that is left-censored in failed_earlier=."


class Statuses:
    """Reads the cells of one status column, with the codes that the user has explained."""

    def __init__(
        self, layout: Layout, column: SourceColumn, choices: Choices, of_modes: bool
    ) -> None:
        """`of_modes` says that the column names failure modes, and suspensions among them."""
        failed = choices.failed
        self.column, self._given = column, failed is not None
        self.cells = layout.distinct(column)
        self.codes = self._known() if failed is None else self._listed(failed)
        if of_modes and failed is None:
            self.codes = {
                cell: x for cell, x in self.codes.items() if not self._may_name_mode(cell)
            }
        if choices.failed_earlier:
            self.codes |= dict.fromkeys(self._listed(choices.failed_earlier), Status.FAILED_EARLIER)
        # Only these show that a row is a record: any footer would pass for a mode.
        self.telling = frozenset(self.codes) - {""}
        self.open_ended = self._given or of_modes
        if self._given:
            self.codes = dict.fromkeys(("", *self.cells), Status.RUNNING) | self.codes
        elif of_modes:
            self.codes = self._modes() | self.codes

    def _known(self) -> dict[Value, Status]:
        one = words.one_means_failed(self.column.header) is not False
        sides = {_side(cell) for cell in self.cells}
        codes: dict[Value, Status] = {}
        for cell in self.cells:
            if (truth := words.truth(cell, self.cells)) is not None:
                codes[cell] = Status.FAILED if truth == one else Status.RUNNING
            elif (failed := words.status_word(cell)) is not None:
                codes[cell] = Status.FAILED if failed else Status.RUNNING
            elif _side(cell) == "right":
                codes[cell] = Status.RUNNING
            elif _side(cell) == "interval":
                codes[cell] = Status.FAILED_BETWEEN
            elif _side(cell) == "left" and (
                sides & {"right", "interval"} or "cens" in same_code(cell)
            ):
                codes[cell] = Status.FAILED_EARLIER
        if len(codes) == 1 and (mark := next(iter(codes))) in ("x", "X", "+"):  # a column of ticks
            codes[""] = Status.RUNNING if codes[mark] is Status.FAILED else Status.FAILED
        return codes

    def _listed(self, failed: Collection[str]) -> dict[Value, Status]:
        held = {same_code(cell) for cell in self.cells}
        joined = same_code(",".join(failed))  # one status may have a comma in it
        wanted = {joined} if joined in held else set(map(same_code, failed))
        for name in sorted(wanted - held):
            hint = suggestion(name, map(as_text, self.cells))
            raise InputError(f"No status in {self.column.name} is {quoted(name)}. {hint}")
        return {cell: Status.FAILED for cell in self.cells if same_code(cell) in wanted}

    def _modes(self) -> dict[Value, Status]:
        """A mode is a failure. Whatever may be a planned removal is left to be asked about."""
        codes: dict[Value, Status] = {"": Status.RUNNING}
        for cell in self.cells:
            text = as_text(cell)
            if words.is_gap(cell) or words.says_suspended(text):
                codes[cell] = Status.RUNNING
            elif not (headers.planned(text) or self._may_name_mode(cell)):
                codes[cell] = Status.FAILED
        return codes

    def _may_name_mode(self, cell: Value) -> bool:
        """Whether a code that could be a status, such as 0 or C, is one in a series of codes."""
        letters = sum(len(as_text(each)) == 1 for each in self.cells)
        return self.column.numeric or (letters > 2 and cell in ("C", "c", "N", "n"))

    def of(self, cell: Value) -> Status:
        if (status := self.codes.get(computed(cell))) is not None:
            return status
        if cell == "" or len(self.cells) > MOST_CODES:
            content = "is empty" if cell == "" else f"is {quoted(as_text(cell))}"
            raise InputError(
                f"The status in {self.column.name} {content}. Write F for a failure and S for a "
                "suspension (or 1 and 0), or choose another status column."
            )
        raise UnknownStatus(
            f"The status in {self.column.name} is {quoted(as_text(cell))}. Say which of "
            f"{listed(map(as_text, self.cells), _MOST_NAMED)} mean that the unit failed; the "
            "others are then suspensions.",
            "failed",
            {as_text(each): as_text(each) for each in self.cells},
        )

    def meaning(self, status: Status) -> list[Value]:
        return [cell for cell in self.cells if self.codes.get(cell) is status]

    def failed_codes(self, used: Collection[Value]) -> str:
        """`used` are the cells of the rows that were read."""
        failed = sorted(
            {
                as_text(cell) or "empty"
                for cell in used
                if self.codes.get(cell, Status.RUNNING) is not Status.RUNNING
            }
        )
        more = f" (or {len(failed) - 4:,} others)" if len(failed) > 4 else ""
        return f"{' or '.join(failed[:4]) or 'nothing'}{more}"

    def note(self, used: Collection[Value]) -> str:
        """On the statuses that the first sentence does not explain."""
        said = []
        if earlier := self.meaning(Status.FAILED_EARLIER):
            said.append(f"Failed at some earlier age: {listed(map(as_text, earlier))}.")
        running = [as_text(cell) for cell in self.meaning(Status.RUNNING) if cell in used]
        if self.open_ended and running:
            said.append(f"Taken as suspensions: {listed(running, _MOST_NAMED)}.")
        return " ".join(said)

    def doubts(self, used: Collection[Value], flipped: bool) -> list[str]:
        column, doubts = self.column, []
        unexplained = column.binary and words.one_means_failed(column.header) is None
        if unexplained and not (flipped or self._given):
            doubts.append(
                f"Nothing says what the codes in {column.name} mean. 1 or True was taken as "
                "failed: check the counts, and flip them if they are the wrong way round."
            )
        if self.open_ended and "" in used:
            doubts.append(
                f"Rows with nothing in {column.name} were taken as suspensions. Fill it in for "
                "any unit that failed."
            )
        exact = self.meaning(Status.FAILED)
        if column.numeric and len(exact) > 1 and not headers.mode(column.header):
            doubts.append(
                f"In {column.name}, {listed(map(as_text, exact))} all count as failures at that "
                "very age. If one is left-censored, name it as a status that failed earlier."
            )
        others = self.meaning(Status.RUNNING)[:MOST_CODES] if self._given else []
        alike = [cell for cell in others if words.status_word(cell) or _side(cell) in _FAILED_SIDES]
        if alike:
            doubts.append(
                f"In {column.name}, {listed(map(as_text, alike), _MOST_NAMED)} counted as a "
                "suspension, but reads like a failure. Add it to the statuses that mean failure if "
                "it is one."
            )
        return doubts


def _side(cell: Value) -> str:
    """The side in a status such as "Right" or "left-censored"."""
    named = {word for word in words.tokens(as_text(cell)) if not word.startswith("cens")}
    return min(named) if len(named) == 1 and named <= {"left", "right", "interval"} else ""
