"""An approved forecast. It holds its own figures, so no edit and no release can change it."""

from dataclasses import dataclass
from itertools import pairwise

from .errors import InputError, quoted
from .fields import LARGEST, Inputs, flag, fraction, group, integer, items, number, numbers, text
from .modes import MAX_CLASSES, MAX_MODES, EquipmentClass
from .sockets import MAX_LRUS, Lru
from .solution import Solution
from .system import MAX_YEARS, System
from .techniques import MAX_TECHNIQUES, Technique
from .units import MONEY, YEARS

_BY_EACH_DATE = "In the whole fleet, from the asset's start to each of the forecast's years."


@dataclass(frozen=True, kw_only=True)
class ForecastClaim(Inputs):
    """What one technique was to see of one mode."""

    name: str = text("Technique", "Which one.", attribute=True)
    coverage: float = fraction("Coverage", "Of this mode.", above=True, attribute=True)
    caught: tuple[float, ...] = numbers("Caught", "faults", _BY_EACH_DATE, attribute=True)


@dataclass(frozen=True, kw_only=True)
class ForecastMode(Inputs):
    """The faults that one asset was to have of one mode."""

    name: str = text("Mode", "Which one.", attribute=True)
    failure_cost: float = number("Cost of a Failure", MONEY, "With downtime.", attribute=True)
    missed: tuple[float, ...] = numbers("Missed", "faults", _BY_EACH_DATE, attribute=True)
    claims: tuple[ForecastClaim, ...] = items(ForecastClaim, "What sees it", tag="claim")


@dataclass(frozen=True, kw_only=True)
class ForecastWatch(Inputs):
    """What one technique was to cost on one asset, in the whole fleet and without its set-up."""

    name: str = text("Technique", "Which one.", attribute=True)
    is_new: bool = flag("New", "It was not in use there before.", attribute=True, tag="new")
    install: float = number("Install Cost", MONEY, "If it is new.", 0.0, attribute=True)
    yearly: float = number("Running Cost", MONEY.per("year"), "With rounds.", 0.0, attribute=True)
    false_alarms: float = number("False Alarms", "a year", "On average.", 0.0, attribute=True)
    alarm_cost: float = number("False Alarm Cost", MONEY, "Of each.", 0.0, attribute=True)


@dataclass(frozen=True, kw_only=True)
class ForecastAsset(Inputs):
    """One LRU that was to be watched."""

    name: str = text("Asset", "What it was called when the forecast was made.", attribute=True)
    lru: str = text("LRU", "What it is called now.", attribute=True, names_lru=True)
    start_year: int = integer("Start Year", "", "From 1.", 1, low=1, attribute=True)
    planned_cost: float = number("Cost of a Planned Job", MONEY, "With downtime.", attribute=True)
    savings: tuple[float, ...] = numbers(
        "Savings", MONEY, f"On jobs, by the new monitoring. {_BY_EACH_DATE}", low=-LARGEST
    )
    forgone: tuple[float, ...] = numbers(
        "Savings Forgone", MONEY, f"What another care would save without it. {_BY_EACH_DATE}"
    )
    modes: tuple[ForecastMode, ...] = items(
        ForecastMode, "Its faults", tag="faults", high=MAX_MODES + 2
    )
    watches: tuple[ForecastWatch, ...] = items(ForecastWatch, "What watches it", tag="watch")
    before: Lru = group(Lru, "Its Inputs Before")
    approved: Lru = group(Lru, "Its Inputs as Approved")

    def check(self) -> None:
        if not self.modes or not any(each.is_new for each in self.watches):
            raise _damaged(f"The asset {quoted(self.name)} lacks its faults or its monitoring.")


@dataclass(frozen=True, kw_only=True)
class ForecastTechnique(Inputs):
    """A technique, or the LRUs' own condition monitoring, over all the assets."""

    name: str = text("Technique", "Which one.", attribute=True)
    coverage: float = fraction(
        "Mean Coverage", "Of the modes that it sees.", above=True, below=True, attribute=True
    )
    evidence: float | None = number(
        "Evidence", "faults", "What that rested on.", None, above=True, attribute=True
    )
    setup: float = number("Set-up Cost", MONEY, "If it was not in use.", 0.0, attribute=True)
    setup_yearly: float = number(
        "Yearly Set-up Cost", MONEY.per("year"), "Likewise.", 0.0, attribute=True
    )


@dataclass(frozen=True, kw_only=True)
class ApprovedForecast(Inputs):
    """What an option or a plan was expected to do, and the inputs from which that followed."""

    name: str = text("Approved", "The option, or the plan.", attribute=True)
    date: str = text("Date", "Of the approval, as in 2027-01-31.", "", attribute=True)
    release: str = text("Release", "That made the forecast.", "", attribute=True)
    whole: str = text("For", "What its figures are for, such as 60 turbines.", attribute=True)
    systems: float = number("Systems", "", "In the fleet.", 1.0, above=True, attribute=True)
    npv: float | None = number("NPV", MONEY, "As approved.", None, low=-LARGEST, attribute=True)
    counted_until: str = text(
        "Log Counted Until",
        "The last day of a log that its inputs had taken in already.",
        "",
        attribute=True,
        aside=True,
    )
    fallback: str = text("Instead", "What follows a cancellation, in words.", attribute=True)
    years: tuple[float, ...] = numbers(
        "Years", YEARS, "The dates of its running totals.", above=True, high=MAX_YEARS
    )
    watchers: tuple[ForecastTechnique, ...] = items(
        ForecastTechnique, "Its techniques", tag="watcher", high=MAX_TECHNIQUES + 1
    )
    assets: tuple[ForecastAsset, ...] = items(
        ForecastAsset, "Its assets", tag="asset", high=MAX_LRUS
    )
    solution: Solution = group(Solution, "Its Run Settings", Solution())
    system: System = group(System, "Its System")
    classes: tuple[EquipmentClass, ...] = items(
        EquipmentClass, "Its classes", tag="class", high=MAX_CLASSES
    )
    techniques: tuple[Technique, ...] = items(
        Technique, "Its techniques' inputs", tag="technique", high=MAX_TECHNIQUES
    )

    def check(self) -> None:
        if not (self.years and self.assets) or any(a >= b for a, b in pairwise(self.years)):
            raise _damaged("The forecast lacks its assets, or its years in rising order.")
        known = {each.name for each in self.watchers}
        for asset in self.assets:
            totals = [asset.savings, asset.forgone, *(mode.missed for mode in asset.modes)]
            totals += [claim.caught for mode in asset.modes for claim in mode.claims]
            if any(len(each) != len(self.years) for each in totals):
                raise _damaged(f"The asset {quoted(asset.name)} lacks a figure for some year.")
            if any(each.name not in known for each in asset.watches):
                raise _damaged(f"The asset {quoted(asset.name)} has an unknown technique.")


def _damaged(what: str) -> InputError:
    return InputError(f"{what} Restore the file, or remove the forecast and approve again.")
