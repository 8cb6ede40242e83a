"""The guided start's questions. An answer is BLANK until it is given."""

from dataclasses import dataclass
from typing import Any

from .ages import ListedAges, MixedAges
from .distributions import Uncertain
from .fields import (
    BLANK,
    Inputs,
    choice,
    flag,
    fraction,
    group,
    integer,
    items,
    names,
    number,
    specs,
    text,
    uncertain,
)
from .project import Project
from .sockets import MAX_SOCKETS, Lru
from .system import MAX_YEARS
from .techniques import EVIDENCE_IN_WORDS
from .units import HOURS, MONEY, OPERATING_HOURS, YEARS

COURSES = {
    "failure": "Run to failure",
    "monitor": "Condition monitoring",
    "inspection": "Inspection",
    "age": "Replace at a fixed age",
}
MOST_PARTS = 20
_NO_LIFE = Lru(name="Part", approach="unscheduled", time_to_failure=BLANK)


def _unanswered(kind: type) -> Any:
    return kind(**{name: BLANK for name, spec in specs(kind).items() if spec.may_be_blank})


def _name() -> Any:
    return text("Call this option", "Its name in the verdict and in reports.", "")


@dataclass(frozen=True, kw_only=True)
class Equipment(Inputs):
    """The fleet, and the part of it that is in question."""

    noun: str = text("One system is called", "Your word for one, such as turbine or bus.", "")
    systems: int = integer("How many you have", "", "For the whole fleet's figures.", low=1)
    currency: str = text("Currency", "A symbol or a code, such as € or CHF.", "$")
    hours_per_year: float = number(
        "Hours each runs a year",
        "hours/year",
        "Such as 6000, or 16 hours a day.",
        above=True,
        high=8784,
    )
    years: float = number(
        "Years to look ahead", YEARS, "How long they stay in service.", above=True, high=MAX_YEARS
    )
    discount_rate: float = fraction("Discount rate", "The yearly cost of money, such as 7%.")
    name: str = text("The part that fails", "Such as gearbox or pump.", "")
    quantity: int = integer(
        "How many in each system", "", "Each fails on its own.", low=1, high=MAX_SOCKETS
    )
    needed: int = integer(
        "How many must work", "", "Any others are standby.", low=1, high=MAX_SOCKETS
    )
    standby: str = choice(
        "The standby units",
        "An idle unit does not age.",
        {"running": "Run too", "idle": "Stand idle"},
        "running",
    )
    price: Uncertain = uncertain("Price", MONEY, "Of a new one, paid at each replacement.")
    installed: bool = flag("Already in service", "The first ones need not be bought.")
    age: Uncertain = uncertain(
        "Age now", OPERATING_HOURS, "How long they have run.", also=(MixedAges, ListedAges)
    )
    mtbf: float = number(
        "Mean life (MTBF)", OPERATING_HOURS, "The mean time between failures.", above=True
    )
    shape: float = number(
        "Wear-out (Weibull shape)",
        "",
        "1: failures come at any age. 2 to 4: they come with wear.",
        low=0.2,
        high=100,
    )
    life: Lru = group(Lru, "Life", _NO_LIFE)  # an LRU holds a life together with its fit's record

    def check(self) -> None:
        Project(currency=self.currency)


@dataclass(frozen=True, kw_only=True)
class JobAnswers(Inputs):
    """What one job takes, after a failure or when planned."""

    hours: Uncertain = uncertain("Time down", HOURS, "Out of service, besides any wait.")
    rate: Uncertain = uncertain(
        "Loss per hour", MONEY.per("hour"), "Lost output or hire, averaged over day and night."
    )
    visit: Uncertain = uncertain("Call-out", MONEY, "Bringing the crew, crane or vessel.")
    extra: Uncertain = uncertain("Other costs", MONEY, "Labour, secondary damage, penalties.")


@dataclass(frozen=True, kw_only=True)
class MonitorAnswers(Inputs):
    """How well the monitor on offer works, and what it costs."""

    catches: float = fraction("Share of failures it catches", "Such as 80%.", above=True)
    blind_to: tuple[str, ...] = names("It can see", "The failure modes that give it no sign.")
    basis: str = choice(
        "That share is",
        "Unless it is certain, the verdict allows for the doubt, and Pilot says whether to try it.",
        {"unanswered": "Choose…", **EVIDENCE_IN_WORDS},
        "unanswered",
    )
    records: int = integer("Faults in those records", "", "Caught and missed together.", low=1)
    false_alarms: float = number(
        "False alarms a year", "per part", "One in four years is 1/4, or 0.25."
    )
    false_alarm_cost: Uncertain = uncertain("Cost of a false alarm", MONEY, "Checking it out.")
    price: Uncertain = uncertain("Price, fitted", MONEY.per("part"), "Paid once for each part.")
    yearly: Uncertain = uncertain(
        "Running cost a year", MONEY.per("part"), "Licences, data and analysis, for each part."
    )
    set_up: float = number(
        "Set-up for the whole fleet", MONEY, "Software, integration and training, paid once."
    )
    name: str = _name()


@dataclass(frozen=True, kw_only=True)
class Inspection(Inputs):
    """Rounds of inspection, as a course to compare."""

    interval: float = number(
        "Inspect every", OPERATING_HOURS, "Such as 1 year or 3 months.", above=True
    )
    cost: Uncertain = uncertain("Cost of one inspection", MONEY.per("part"), "Of one part.")
    catches: float = fraction("Chance that it finds a defect", "Such as 90%.", above=True)
    hours: Uncertain = uncertain("Time down for it", HOURS, "At the planned job's hourly cost.")
    name: str = _name()


@dataclass(frozen=True, kw_only=True)
class FixedAge(Inputs):
    """Replacement at a fixed age, as a course to compare."""

    age: float = number("Replace at age", OPERATING_HOURS, "Such as 10 years.", above=True)
    name: str = _name()


@dataclass(frozen=True, kw_only=True)
class Answers(Inputs):
    """Everything that the guided start asks, from which it builds a project."""

    equipment: Equipment = group(Equipment, "The equipment", _unanswered(Equipment))
    failure: JobAnswers = group(JobAnswers, "After a failure", _unanswered(JobAnswers))
    planned: JobAnswers = group(JobAnswers, "A planned job", _unanswered(JobAnswers))
    wait: Uncertain = uncertain(
        "Wait for the part", HOURS, "Or for the crew. Calendar time, such as 6 weeks."
    )
    more_parts: tuple[Lru, ...] = items(Lru, "The list of parts", tag="lru", high=MOST_PARTS)
    today: str = choice("What you do today", "Savings are measured against it.", COURSES, "failure")
    warning: Uncertain = uncertain(
        "Warning before a failure",
        OPERATING_HOURS,
        "How long before a failure the defect can be seen: the P-F interval.",
    )
    notice: float = number(
        "Notice that a planned job needs",
        HOURS,
        "From an alarm to the job. With none, an hour's warning is as good as a month's.",
    )
    monitor: MonitorAnswers = group(MonitorAnswers, COURSES["monitor"], _unanswered(MonitorAnswers))
    inspection: Inspection = group(Inspection, COURSES["inspection"], _unanswered(Inspection))
    age: FixedAge = group(FixedAge, COURSES["age"], _unanswered(FixedAge))


UNANSWERED: Answers = _unanswered(Answers)
