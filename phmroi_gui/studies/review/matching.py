"""The log's rows, as events of the forecast's assets. What is not plain is asked about."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ...model.errors import InputError, quoted, suggestion
from ...model.findings import Finding
from ...model.forecast import ApprovedForecast, ForecastAsset
from ...model.project import Project
from ...model.review import CAUGHT, FALSE_ALARM, MISSED, OUTCOMES, LogEntry, day_written
from ...model.wording import capitalised, counted, first_few
from .timeline import ReviewPeriod

_PLAIN_WORDS = {
    CAUGHT: "caught, catch, true alarm, true positive",
    MISSED: "missed, miss, missed failure, failure, failed, breakdown, false negative",
    FALSE_ALARM: "false alarm, false positive, no fault found",
}
_OUTCOME_OF = {word: key for key, words in _PLAIN_WORDS.items() for word in words.split(", ")}
_MOST_ROWS = 8
_MOST_WORDS = 5
EVERY_UNWATCHED = "*"  # as an asset's word: all that the project has and the forecast has not


def folded(word: str) -> str:
    """The same for every spelling that differs only in capitals or spaces."""
    return " ".join(word.casefold().split())


def _spaced(word: str) -> str:
    return folded(word.replace("-", " ").replace("_", " "))


def is_an_outcome(word: str) -> bool:
    """Whether it is one of the plain words, which need no asking."""
    return _spaced(word) in _OUTCOME_OF


def rows_in_words(rows: Sequence[int]) -> str:
    return f"{'row' if len(rows) == 1 else 'rows'} {first_few(map(str, rows), _MOST_ROWS)}"


class LoggedEvent(NamedTuple):
    """A row of the log that counts."""

    years: float  # from the start of the period
    asset: int  # its place in the forecast
    outcome: str
    technique: str = ""  # empty where it is not known
    mode: str = ""
    cost: float | None = None


class UnknownWord(NamedTuple):
    """A word of the log, with the rows that have it and what it could mean."""

    column: str
    word: str
    rows: list[int]
    choices: tuple[str, ...]
    is_unwatched: bool = False  # an asset of the project that is not in the forecast

    def in_words(self) -> str:
        where = capitalised(rows_in_words(self.rows))
        if not self.word:
            return f"{where}: no {self.column} is given."
        if self.is_unwatched:
            return f"{where}: {quoted(self.word)} is in the project, but not in the forecast."
        hint = suggestion(self.word, self.choices)
        return f"{where}: the {self.column} {quoted(self.word)} is not known. {hint}"


class UnknownWords(InputError):
    """The log has words whose meaning the user must give."""

    def __init__(self, words: Sequence[UnknownWord]) -> None:
        said = [each.in_words() for each in words[:_MOST_WORDS]]
        if more := len(words[_MOST_WORDS:]):
            said.append(f"The log has {counted(more, 'more such word')}.")
        super().__init__(" ".join(said))
        self.words, self.names_its_file = words, True


class OutsideThePeriod(InputError):
    """Some rows have other dates, and the user has not agreed to leave them out."""

    def __init__(self, rows: Sequence[int], period: ReviewPeriod) -> None:
        dates = "date is" if len(rows) == 1 else "dates are"
        where = capitalised(rows_in_words(rows))
        super().__init__(f"{where}: the {dates} outside the period, {period.in_words}.")
        self.rows, self.names_its_file = rows, True


@dataclass(frozen=True)
class RowsLeftOut(Finding):
    """Rows of the log that do not count, and why."""

    by_reason: tuple[tuple[str, tuple[int, ...]], ...]

    def in_words(self) -> str:
        parts = (f"{rows_in_words(rows)} ({reason})" for reason, rows in self.by_reason)
        return f"Left out of the log: {'; '.join(parts)}."


class LogMatcher:
    """An asset or a technique goes by its name now, or by that which it has in the forecast."""

    def __init__(self, project: Project, forecast: ApprovedForecast, period: ReviewPeriod) -> None:
        self._forecast, self._period, self._setup = forecast, period, project.review
        self._meant = {(x.column, folded(x.word)): x.means for x in project.review.meanings}
        now = [project.lru_with(each.lru) for each in forecast.assets]
        self._names = tuple((x or y).name for x, y in zip(now, forecast.assets, strict=True))
        places = {folded(x.name): place for place, x in enumerate(now) if x}
        self._unwatched = {folded(each.name) for each in project.lrus} - places.keys()
        former = {folded(x.name): place for place, x in enumerate(forecast.assets)}
        self._places = {x: at for x, at in former.items() if x not in self._unwatched} | places
        if self._meant.get(("asset", EVERY_UNWATCHED)) == "":
            self._meant = {("asset", name): "" for name in self._unwatched} | self._meant
        if len(forecast.assets) == 1:
            self._places[""] = 0
        self._former = {folded(x.approved): folded(x.now) for x in project.review.renamed}
        self._unknown: dict[tuple[str, str], UnknownWord] = {}
        self._left_out: dict[str, list[int]] = defaultdict(list)

    def events(self, entries: Iterable[LogEntry]) -> list[LoggedEvent]:
        """In the order of time. Raises UnknownWords or OutsideThePeriod."""
        events, outside = [], []
        for place, entry in enumerate(entries):
            row = entry.row or place + 1
            if entry == LogEntry(asset=entry.asset):  # added, and never filled in
                continue
            if not entry.date.strip():
                path = "review", "entries", place, "date"
                raise InputError(f"Row {row} of the log has no date. Enter it.", path)
            day = day_written(entry.date, ("review", "entries", place, "date"))
            if not self._period.first <= day <= self._period.last:
                outside.append(row)
            elif event := self._event(entry, row, self._period.until(day)):
                events.append(event)
        if self._unknown:
            raise UnknownWords(list(self._unknown.values()))
        if outside and not self._setup.skip_outside:
            raise OutsideThePeriod(outside, self._period)
        self._left_out["outside the period"] = outside
        return sorted(events, key=lambda each: each.years)

    def findings(self) -> Iterator[Finding]:
        if by_reason := [(why, tuple(rows)) for why, rows in self._left_out.items() if rows]:
            yield RowsLeftOut(tuple(by_reason))

    def _event(self, entry: LogEntry, row: int, years: float) -> LoggedEvent | None:
        name = self._word("asset", entry.asset, row, self._places, self._names)
        if name == "" and ("asset", folded(entry.asset)) in self._meant:
            self._left_out["by choice"].append(row)
            return None
        place = None if name is None else self._places[name]
        word = _spaced(entry.outcome) if is_an_outcome(entry.outcome) else entry.outcome
        outcome = self._word("outcome", word, row, _OUTCOME_OF, OUTCOMES)
        if outcome == "":
            self._left_out["by choice"].append(row)
        if place is None or not outcome:
            return None
        asset, outcome = self._forecast.assets[place], _OUTCOME_OF[outcome]
        if years <= asset.start_year - 1:
            self._left_out["before the plan starts on the asset"].append(row)
            return None
        technique, mode = self._details(entry, row, asset, outcome)
        return LoggedEvent(years, place, outcome, technique, mode, entry.cost or None)

    def _details(
        self, entry: LogEntry, row: int, asset: ForecastAsset, outcome: str
    ) -> tuple[str, str]:
        """A miss has no technique, and a false alarm no mode."""
        technique = mode = ""
        if outcome != MISSED:
            claims = [claim.name for each in asset.modes for claim in each.claims]
            names = dict.fromkeys([*(each.name for each in asset.watches), *claims])
            technique = self._one_of("technique", entry.technique, row, tuple(names))
        if outcome != FALSE_ALARM and len(asset.modes) > 1:
            mode = self._one_of("mode", entry.mode, row, tuple(x.name for x in asset.modes))
        return technique, mode

    def _one_of(self, column: str, word: str, row: int, names: tuple[str, ...]) -> str:
        """A meaning that was given for another asset's row leaves this one's not known."""
        known = {folded(each): each for each in names}
        if column == "technique":
            known = {old: known[new] for old, new in self._former.items() if new in known} | known
        if folded(word) in known or not word.strip():
            return known.get(folded(word), "")
        if (meant := self._meant.get((column, folded(word)))) is not None:
            return known.get(folded(meant), "")
        self._ask(column, word, row, names)
        return ""

    def _word(
        self,
        column: str,
        word: str,
        row: int,
        known: Mapping[str, object],
        choices: tuple[str, ...],
    ) -> str | None:
        """Its key in `known`; empty if its rows are to be left out; None if it is not known."""
        meant = self._meant.get((column, folded(word)))
        if meant == "":
            return ""
        if (key := folded(word if meant is None else meant)) in known:
            return key
        self._ask(column, word, row, choices)
        return None

    def _ask(self, column: str, word: str, row: int, choices: tuple[str, ...]) -> None:
        is_unwatched = column == "asset" and folded(word) in self._unwatched
        first = UnknownWord(column, word.strip(), [], choices, is_unwatched)
        self._unknown.setdefault((column, folded(word)), first).rows.append(row)
