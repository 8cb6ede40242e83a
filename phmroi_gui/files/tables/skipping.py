"""Rows that cannot be read. They stop a reading, unless the user has agreed to leave them out."""

from ...model.errors import InputError
from ...model.wording import counted, first_few
from .grid import Ambiguous, Grid, Reading, Row, Way

SKIP = "skip_bad_rows"
_MOST_EXPLAINED = 5
_MOST_LISTED = 100


class Unreadable(Ambiguous):
    """Some rows cannot be read. Its one answer is to leave them out."""

    def __init__(self, message: str, count: int) -> None:
        super().__init__(message, SKIP, {})
        self.ways = [Way(f"Leave out {counted(count, 'row')}", {SKIP: "yes"})]

    @property
    def arguments(self) -> str:
        return f"Or pass {SKIP}=True to {self.ways[0].aside}."


class BadRows:
    """A reader adds each row that it cannot read, and settles them all at the end."""

    def __init__(self, grid: Grid, reading: Reading) -> None:
        self._grid, self._skip = grid, reading.skip_bad_rows
        self.reasons: dict[int, str] = {}  # by the row's number

    def add(self, row: Row, reason: str) -> None:
        """`reason` names the cell in its first sentence, and may go on to the remedy."""
        self.reasons.setdefault(row.number, reason)

    def settle(self, rows_read: int) -> list[str]:
        """A warning that counts and lists the rows left out, if any were.

        Raises Unreadable until the user has agreed, and a plain refusal if nothing would be left.
        """
        if not self.reasons:
            return []
        word, numbers = self._grid.row_word, sorted(self.reasons)
        if self._skip and rows_read:
            return [self._listing(numbers, rows_read)]
        message = f"{word.title()} {numbers[0]}: {self.reasons[numbers[0]]}"
        if not rows_read:
            raise InputError(message)
        if others := numbers[1:]:
            places = first_few(map(str, others), _MOST_EXPLAINED)
            message += f" {counted(len(others), 'other ' + word)} cannot be read either: {places}."
        raise Unreadable(message, len(numbers))

    def _listing(self, numbers: list[int], rows_read: int) -> str:
        word = self._grid.row_word
        said = [f"Left out as unreadable: {len(numbers):,} of {len(numbers) + rows_read:,} rows."]
        for number in numbers[:_MOST_EXPLAINED]:
            cause = self.reasons[number].split(". ")[0].removesuffix(".")
            said.append(f"{word.title()} {number}: {cause}.")
        if others := numbers[_MOST_EXPLAINED:]:
            said.append(f"The other {word}s: {first_few(map(str, others), _MOST_LISTED)}.")
        return " ".join(said)
