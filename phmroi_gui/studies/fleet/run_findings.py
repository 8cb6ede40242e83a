"""What the runs of a fleet's cases show, whatever they are compared with."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import ClassVar

from ...engines.fleet.run import Totals
from ...model.errors import quoted
from ...model.findings import Finding, Place, advised
from ...model.fleet import BASELINE, CASE_LABELS, MONITORED, Fleet, FleetCase, Words
from ...model.numbers import readable
from ...model.wording import in_round_numbers
from .figures import AVAILABILITY, FLYING, LIFE_CYCLE_COST, MANY_FAILURES, TIME, Runs, total

_FEW = 10
_MUCH_TIME = 0.1
_MANY_LATE = 0.25


@dataclass(frozen=True)
class OneCaseOnly(Finding):
    """What the fleet does in the one case that was run. There is nothing to compare it with."""

    place = "opening"
    fleet: Fleet
    case: FleetCase
    daily_hours: float | None
    availability: float | None
    cost: float | None

    def in_words(self) -> str:
        words, years = self.fleet.words, self.fleet.years
        how = "monitoring" if self.case == MONITORED else "time-based maintenance"
        said = (
            f"With {how}, the fleet {words.fill('{operates}')} {readable(self.daily_hours, 1)} "
            f"hours a day at an availability of {readable(self.availability, 3)}"
        )
        if self.cost:
            period = "1 year" if years == 1 else f"{years:g} years"
            whole = words.counted(self.fleet.aircraft)
            said += f", and costs {in_round_numbers(self.cost)} for {whole} over {period}"
        return f"{said}. Only one case was run, so nothing is recommended."


@dataclass(frozen=True)
class AvailabilityChange(Finding):
    """From the baseline as entered to monitoring as entered."""

    place: ClassVar[Place] = "support"
    before: float | None
    after: float | None

    def in_words(self) -> str:
        for decimals in (3, 4):
            before, after = readable(self.before, decimals), readable(self.after, decimals)
            if before != after:
                return f"Monitoring takes availability from {before} to {after}."
        return f"Availability is {after} either way."


@dataclass(frozen=True)
class AvailabilityAlone(AvailabilityChange):
    """With no costs, that is all the answer."""

    place = "opening"


@dataclass(frozen=True)
class FewReplications(Finding):
    """Too few for their scatter to be trusted."""

    count: int

    def in_words(self) -> str:
        if self.count == 1:
            return advised(
                "One replication gives no intervals.", "Run more to see how sure the figures are."
            )
        return advised(
            f"Intervals from {self.count} replications are rough.", f"Run {_FEW} or more."
        )


@dataclass(frozen=True)
class NeverOperates(Finding):
    """In this case no work is done at all."""

    case: FleetCase
    words: Words

    def in_words(self) -> str:
        label = CASE_LABELS[self.case].lower()
        return self.words.fill(f"In the {label} case no {{noun}} ever {{operates}}.")


@dataclass(frozen=True)
class ChecksCountAsUp(Finding):
    """Routine inspection takes enough time to flatter the availability."""

    case: FleetCase
    share: float
    availability: float

    def in_words(self) -> str:
        up, label = self.availability, CASE_LABELS[self.case].lower()
        return advised(
            f"Routine inspection takes {self.share:.0%} of all hours in the {label} case, and "
            f"counts as up. Counted as down, availability is {up - self.share:.3f}, not {up:.3f}.",
            "If it is done while idle anyway, take its time off the idle time.",
        )


@dataclass(frozen=True)
class LateWarnings(Finding):
    """A part often fails though it was warned of."""

    part: str
    share: float
    trip: str

    def in_words(self) -> str:
        return advised(
            f"About {self.share:.0%} of the warnings for {quoted(self.part)} come too late: it "
            f"fails before the {self.trip} ends or a spare is there.",
            "Hold more of it in the monitored case, or check its Warning Time and Delivery.",
        )


def one_case_only(fleet: Fleet, case: FleetCase, totals: Totals) -> OneCaseOnly:
    values = (each.figure(totals).value for each in (FLYING, AVAILABILITY, LIFE_CYCLE_COST))
    return OneCaseOnly(fleet, case, *values)


def availabilities(runs: Runs) -> tuple[float | None, float | None]:
    return AVAILABILITY.figure(runs[BASELINE]).value, AVAILABILITY.figure(runs[MONITORED]).value


def about_the_runs(fleet: Fleet, runs: Runs) -> Iterator[Finding]:
    if (samples := len(runs[fleet.cases[-1]]["flight"])) < _FEW:
        yield FewReplications(samples)
    for case, totals in runs.items():
        if not totals["flight"].any():
            yield NeverOperates(case, fleet.words)
        if (share := float(totals["routine"].sum() / total(totals, TIME).sum())) > _MUCH_TIME:
            yield ChecksCountAsUp(case, share, AVAILABILITY.figure(totals).value or 0.0)
    if MONITORED in runs:
        late = max(_late_warnings(fleet, runs[MONITORED]), key=lambda x: x.share, default=None)
        if late and late.share > _MANY_LATE:
            yield late


def _late_warnings(fleet: Fleet, totals: Totals) -> Iterator[LateWarnings]:
    """Of each part that warns often enough to tell."""
    for place, part in enumerate(fleet.parts):
        lives = float(totals["part_demands"][:, place].sum())
        warns = part.monitored and not part.is_forecast
        if warns and lives * part.detection_probability >= MANY_FAILURES:
            failed = float(totals["part_failures"][:, place].sum()) / lives
            share = 1 - (1 - failed) / part.detection_probability
            yield LateWarnings(part.name, share, fleet.words.trip)
