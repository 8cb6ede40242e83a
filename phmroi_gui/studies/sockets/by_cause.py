"""Results by failure mode and by technique: which mode earns the saving, and which nothing sees."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from ...engines.sockets.case import Case
from ...engines.sockets.causes import RANDOM_FAILURE, CauseBook
from ...engines.sockets.tally import Sums
from ...model.errors import quoted
from ...model.own_service import own_hours
from ...model.results import Cell, Column, Table
from ...model.units import MONEY
from ...model.wording import in_round_numbers, joined, listed, money_decimals

_MOST_ROWS = 40
_MOST_NAMED = 3
_NOTHING = "Nothing"
CAUTIOUS = (
    "A fault that is too sudden for one technique is taken to be too sudden for any other of no "
    "greater coverage. So a second sensor of the same kind adds nothing, and the saving from "
    "combining unlike techniques is a cautious one."
)


class ModeKey(NamedTuple):
    """One mode of one LRU."""

    lru: str
    mode: str


@dataclass
class ModeOutcome:
    """Means for one system. `cost` is that of its failures."""

    seen_by: tuple[str, ...] = ()
    failures: float = 0.0
    caught: float = 0.0
    cost: float = 0.0
    cost_of_catches: float = 0.0


@dataclass(frozen=True, eq=False)
class Causes:
    """One run's jobs and costs, by what caused them."""

    case: Case
    sums: Sums

    @property
    def _book(self) -> CauseBook:
        return self.sums.causes or CauseBook()

    @cached_property
    def modes(self) -> dict[ModeKey, ModeOutcome]:
        """Of the LRUs that have modes."""
        outcomes, samples = {}, self.sums.cost.count
        for lru, approach in zip(self.case.lrus, self.case.approaches, strict=True):
            if not self.sums.causes or not (table := self.case.modes_of(lru)).is_declared:
                continue
            lookouts = table.lookouts(approach, own_hours(self.case.system, lru))
            forecast = [approach.name] if approach.is_phm and not approach.alarms else []
            for place, mode in enumerate(table.modes):
                seeing = (x.name for x in lookouts if x.coverages[place] and x.warnings[place])
                outcomes[ModeKey(lru.name, mode.name)] = ModeOutcome((*forecast, *seeing))
            if lru.random_failure_percent_per_year:
                outcomes[ModeKey(lru.name, RANDOM_FAILURE)] = ModeOutcome()
        for cause, jobs in self._book.jobs.items():
            if outcome := outcomes.get(ModeKey(cause.lru, cause.mode)):
                cost = self._book.costs.get(cause, 0.0) / samples
                if cause.outcome == "failure":
                    outcome.failures += jobs / samples
                    outcome.cost += cost
                else:
                    outcome.caught += jobs / samples
                    outcome.cost_of_catches += cost
        return outcomes

    @cached_property
    def techniques(self) -> list[dict[str, Any]]:
        """Those in use, as JSON has them."""
        book, samples = self._book, self.sums.cost.count
        used = {name for lru in self.case.lrus for name in lru.techniques}
        return [
            {
                "name": name,
                "caught": sum(n for x, n in book.jobs.items() if x.technique == name) / samples,
                "false_alarms": book.false_alarms.get(name, 0.0) / samples,
                "cost": book.spent.get(name, 0.0) / samples,
            }
            for name in (each.name for each in self.case.techniques)
            if name in used
        ]

    @property
    def planned_cost(self) -> float:
        """Of all jobs that followed no failure. A catch may just take another job's place."""
        costs = (cost for cause, cost in self._book.costs.items() if cause.outcome != "failure")
        return sum(costs) / self.sums.cost.count

    def data(self) -> dict[str, Any]:
        """For JSON; empty where the project has no modes and no techniques."""
        if not self.sums.causes:
            return {}
        modes = [
            key._asdict() | vars(each) | {"seen_by": list(each.seen_by)}
            for key, each in self.modes.items()
        ]
        return {"by_mode": modes, "by_technique": self.techniques}

    def label(self, key: ModeKey) -> str:
        return key.mode if len(self.case.lrus) == 1 else f"{key.lru}: {key.mode}"


@dataclass(frozen=True, eq=False)
class CauseExhibits:
    """Of one run, perhaps against another, for `whole`, which is `scale` systems."""

    run: Causes
    whole: str
    scale: float = 1.0
    against: Causes | None = None
    names: tuple[str, str] = "", "the baseline"  # of the run, if it has one, and of the other

    @cached_property
    def _savings(self) -> dict[ModeKey, float]:
        before = self.against.modes if self.against else {}
        return {
            key: (before.get(key, ModeOutcome()).cost - each.cost) * self.scale
            for key, each in self.run.modes.items()
        }

    def sentences(self) -> Iterator[str]:
        yield from self._earner()
        yield from self._unseen()

    def _earner(self) -> Iterator[str]:
        if self.against is None or len(self._savings) < 2:
            return
        key = max(self._savings, key=self._savings.__getitem__)
        pays = self.run.sums.cost.mean() < self.against.sums.cost.mean()
        if pays and self._savings[key] > 0:
            before, after = (
                x.modes.get(key, ModeOutcome()).failures for x in (self.against, self.run)
            )
            places = self._count_decimals
            yield (
                f"The failure mode that earns most is {quoted(self.run.label(key))}: its failures "
                f"go from {before * self.scale:,.{places}f} to {after * self.scale:,.{places}f}, "
                f"and cost {in_round_numbers(self._savings[key])} less for {self.whole}."
            )

    def _unseen(self) -> Iterator[str]:
        modes = self.run.modes
        unseen = [key for key, each in modes.items() if each.failures and not each.seen_by]
        if not unseen or not any(each.seen_by for each in modes.values()):
            return
        unseen.sort(key=lambda key: -modes[key].cost)
        cost = in_round_numbers(sum(modes[key].cost for key in unseen) * self.scale)
        who = f"Under {self.names[0]}, nothing" if self.names[0] else "Nothing"
        yield (
            f"{who} sees {listed([self.run.label(key) for key in unseen], _MOST_NAMED)}. Those "
            f"failures still cost {cost} for {self.whole}."
        )

    def tables(self) -> tuple[Table, ...]:
        return tuple(filter(None, (self.mode_table(), self.technique_table())))

    @property
    def _count_decimals(self) -> int:
        return 0 if self.run.sums.actions.mean((1, 0)) * self.scale >= 200 else 2

    def _count(self, label: str) -> Column:
        return Column(label, "", self._count_decimals)

    def _money(self, label: str) -> Column:
        return Column(label, MONEY, money_decimals(self.run.sums.cost.mean() * self.scale))

    def _title(self, kind: str) -> str:
        return f"By {kind}, under {self.names[0]}" if self.names[0] else f"By {kind}"

    def mode_table(self) -> Table | None:
        if not (modes := self.run.modes):
            return None
        keys = sorted(modes, key=lambda key: -modes[key].cost - max(self._savings[key], 0.0))
        rows = [self._mode_row(key) for key in keys[:_MOST_ROWS]]
        cost = self.run.sums.cost.mean() * self.scale
        planned = self.run.planned_cost * self.scale
        rest = cost - planned - sum(modes[key].cost for key in keys[:_MOST_ROWS]) * self.scale
        last: list[tuple[Cell, ...]] = [
            ("Planned work, with the catches", None, None, None, planned),
            ("Monitoring and all else", None, None, None, rest),
            ("Total", None, None, None, cost),
        ]
        columns = [Column("Failure Mode"), Column("Seen By"), self._count("Failures")]
        columns += [self._count("Caught"), self._money("Cost")]
        note = f"Means for {self.whole}. A mode's cost is that of its failures."
        if len(keys) > _MOST_ROWS:
            note += f" The {_MOST_ROWS} costliest are listed, and the rest count under all else."
        if self.against:
            saving = self.against.sums.cost.mean() * self.scale - cost
            on_planned = self.against.planned_cost * self.scale - planned
            rest = saving - on_planned - sum(self._savings[key] for key in keys[:_MOST_ROWS])
            last = [(*x, None, y) for x, y in zip(last, (on_planned, rest, saving), strict=True)]
            columns += [self._count("Failures Before"), self._money("Saving")]
            note += f" The last two columns are against {self.names[1]}."
        title = self._title("failure mode")
        return Table(title, tuple(columns), (*rows, *last), (len(rows) + 2,), note)

    def _mode_row(self, key: ModeKey) -> tuple[Cell, ...]:
        own = self.run.modes[key]
        means = (each * self.scale for each in (own.failures, own.caught, own.cost))
        seen_by = joined(own.seen_by) if own.seen_by else _NOTHING
        row: tuple[Cell, ...] = self.run.label(key), seen_by, *means
        if self.against is None:
            return row
        before = self.against.modes.get(key, ModeOutcome()).failures
        return *row, before * self.scale, self._savings[key]

    def technique_table(self) -> Table | None:
        if not self.run.techniques:
            return None
        columns = Column("Technique"), self._count("Caught"), self._count("False Alarms")
        rows = tuple(
            (each["name"], *(each[key] * self.scale for key in ("caught", "false_alarms", "cost")))
            for each in self.run.techniques
        )
        note = (
            f"Means for {self.whole}. A catch goes to the technique whose alarm came first, though "
            "another might have been in time too. The cost is the technique's own."
        )
        return Table(self._title("technique"), (*columns, self._money("Cost")), rows, note=note)


def technique_notes(case: Case) -> Iterator[str]:
    if any(len(each.techniques) + each.alarms > 1 for each in case.approaches):
        yield CAUTIOUS
