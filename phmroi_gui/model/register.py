"""What an asset register says of an LRU, and what had to be assumed where it said nothing."""

from dataclasses import dataclass
from typing import Any

from .failure_count import MAX_FAILURES
from .fields import Inputs, choice, flag, group, integer, items, names, number, text
from .units import HOURS, MONEY, OPERATING_HOURS, YEARS

MAX_KEPT_COLUMNS = 30


def _figure(label: str, unit: str, help: str, **bounds: Any) -> Any:
    return number(label, unit, help, None, attribute=True, **bounds)


def _count(label: str, help: str, low: int, high: int) -> Any:
    return integer(label, "", help, None, low=low, high=high, attribute=True)


@dataclass(frozen=True, kw_only=True)
class RegisterRow(Inputs):
    """The columns that a register can have. All but the tag may be left out."""

    tag: str = text("Tag", "Names the asset, and finds it in a newer export.", "", attribute=True)
    lru_class: str = text(
        "Class", "The kind of equipment, such as Pump.", "", attribute=True, tag="class"
    )
    quantity: int | None = _count("Quantity", "How many units the row stands for.", 1, 1000)
    needed: int | None = _count("Needed", "How many of them must work.", 1, 1000)
    standby_state: str | None = choice(
        "Standby State",
        "Whether the units beyond those needed run too.",
        {"running": "Running", "idle": "Idle"},
        None,
        attribute=True,
    )
    running_hours: float | None = _figure(
        "Running Hours", "hours/year", "How long one unit runs in a year.", above=True, high=8784
    )
    points: int | None = _count("Measuring Points", "On one unit.", 1, 10_000)
    failures: int | None = _count(
        "Failures", "Of all the row's units, in the years counted.", 0, MAX_FAILURES
    )
    years_counted: float | None = _figure(
        "Years Counted", YEARS, "The time over which failures were counted.", above=True, high=200
    )
    faults_caught: int | None = _count(
        "Faults Caught", "By techniques in use, in the same years.", 0, MAX_FAILURES
    )
    mtbf: float | None = _figure(
        "MTBF", OPERATING_HOURS, "Of one unit. It is used where there is no count.", above=True
    )
    shape: float | None = _figure("Weibull Shape", "", "Above 1, it wears out.", low=0.1, high=100)
    failure_cost: float | None = _figure(
        "Cost of a Failure", MONEY, "Parts and labour for one failure, without lost production."
    )
    failure_downtime: float | None = _figure(
        "Downtime of a Failure", HOURS, "How long one failure stops it."
    )
    planned_cost: float | None = _figure(
        "Cost of a Planned Job", MONEY, "Mending the same fault by plan, before it fails."
    )
    planned_downtime: float | None = _figure(
        "Downtime of a Planned Job", HOURS, "0 if the job waits for a stop that is due anyway."
    )
    loss: float | None = _figure(
        "Production Loss", MONEY.per("hour"), "The value of an hour for which it is stopped."
    )
    planned_loss: float | None = _figure(
        "Planned Production Loss", MONEY.per("hour"), "Where a planned hour costs less than that."
    )
    lead_time: float | None = _figure("Lead Time", HOURS, "Calendar time to get the part.")
    task: str = text("Task", "Today's planned task, such as Overhaul.", "", attribute=True)
    interval: float | None = _figure(
        "Task Interval", OPERATING_HOURS, "The time between those tasks. 0 is none."
    )
    task_required: bool = flag(
        "Task Is Required", "For safety or by law, so that a plan keeps it.", attribute=True
    )
    techniques: tuple[str, ...] = names(
        "Techniques", "Those in use today, with commas between.", commas=True
    )


@dataclass(frozen=True, kw_only=True)
class KeptColumn(Inputs):
    """A cell that is no input, such as an asset's criticality or area."""

    name: str = text("Column", "Its header in the register.", attribute=True)
    value: str = text("Value", "What it says of this asset.", attribute=True)


@dataclass(frozen=True, kw_only=True)
class RegisterEntry(Inputs):
    """What an import last gave an LRU. An input that differs from it is the user's own edit."""

    figures: RegisterRow = group(RegisterRow, "As Imported", RegisterRow(), aside=True)
    assumed: tuple[str, ...] = names(
        "Assumed", "Those of the figures that the register did not give.", commas=True
    )
    columns: tuple[KeptColumn, ...] = items(
        KeptColumn, "The list of other columns", tag="column", high=MAX_KEPT_COLUMNS
    )


@dataclass(frozen=True, kw_only=True)
class StarterMark(Inputs):
    """On a class or a technique whose figures were made up to start from."""

    name: str = text(
        "Starter",
        "Which one it was. A figure counts as assumed while it is that starter's.",
        attribute=True,
    )
