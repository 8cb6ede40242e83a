"""What a review is given: its period, the log, what the log's words mean, and the forecast."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field

from .errors import InputError, quoted
from .fields import Inputs, choice, flag, group, items, number, text
from .forecast import ApprovedForecast
from .units import MONEY

MAX_LOG_ROWS = 20_000
CAUGHT, MISSED, FALSE_ALARM = "caught", "missed", "false alarm"
OUTCOMES = CAUGHT, MISSED, FALSE_ALARM


@dataclass(frozen=True, kw_only=True)
class LogEntry(Inputs):
    """One alarm or one failure, in the user's words."""

    date: str = text("Date", "When it happened, as in 2027-03-15.", "", attribute=True)
    asset: str = text("Asset", "The equipment's name.", "", attribute=True)
    outcome: str = text(
        "Outcome",
        "Caught: a real fault, mended before it failed. Missed: a failure. False alarm: nothing "
        "was wrong. Other words are asked about.",
        "",
        attribute=True,
    )
    technique: str = text(
        "Technique", "Which one raised the alarm, if known.", "", attribute=True, aside=True
    )
    mode: str = text("Mode", "The failure mode, if known.", "", attribute=True, aside=True)
    cost: float | None = number(
        "Cost", MONEY, "All that it cost, with its downtime. 0 is unknown.", None, attribute=True
    )
    row: int = field(default=0, compare=False)  # in the file that it was just read from


@dataclass(frozen=True, kw_only=True)
class LogMeaning(Inputs):
    """The user's answer about one word of the log."""

    column: str = choice(
        "Column",
        "Where the word stands.",
        {"asset": "Asset", "outcome": "Outcome", "technique": "Technique", "mode": "Mode"},
        attribute=True,
    )
    word: str = text("Word", "As the log has it.", "", attribute=True)
    means: str = text(
        "Means",
        "The asset, outcome, technique or mode. Empty, an asset's or an outcome's rows are left "
        "out, and a technique or a mode is taken as not known.",
        "",
        attribute=True,
    )


@dataclass(frozen=True, kw_only=True)
class RenamedTechnique(Inputs):
    """One of the approved forecast's techniques, whose name has changed since."""

    approved: str = text("Approved As", "Its name in the forecast.", attribute=True)
    now: str = text("Now", "Its name in the project.", attribute=True)


@dataclass(frozen=True, kw_only=True)
class ReviewSetup(Inputs):
    """A project's review."""

    from_date: str = text(
        "From",
        "The day on which the monitoring started, as in 2027-01-01.",
        "",
        attribute=True,
        aside=True,
        tag="from",
    )
    to_date: str = text(
        "To", "The last day that the log covers.", "", attribute=True, aside=True, tag="to"
    )
    option: str = text(
        "Option",
        "What to review on today's inputs, where no forecast is approved.",
        "",
        attribute=True,
        aside=True,
    )
    of_plan: bool = flag("The Plan", "Review the plan, likewise.", attribute=True, aside=True)
    skip_outside: bool = flag(
        "Leave Out Other Dates",
        "Rows that are outside the period are left out and counted, not asked about.",
        attribute=True,
        aside=True,
    )
    taken_from: str = text(
        "Taken In From",
        "The first day of the log that the project's inputs have taken in.",
        "",
        attribute=True,
        aside=True,
    )
    taken_until: str = text("Taken In Until", "Its last day.", "", attribute=True, aside=True)
    entries: tuple[LogEntry, ...] = items(LogEntry, "The log", tag="entry", high=MAX_LOG_ROWS)
    meanings: tuple[LogMeaning, ...] = items(LogMeaning, "What its words mean", tag="meaning")
    renamed: tuple[RenamedTechnique, ...] = items(
        RenamedTechnique, "Techniques renamed since the approval", tag="renamed"
    )
    renamed_option: str = text(
        "Approved Option's Name Now",
        "If the option has been renamed since the approval.",
        "",
        attribute=True,
        aside=True,
    )
    forecast: ApprovedForecast | None = group(ApprovedForecast, "Approved Forecast", None)

    def check(self) -> None:
        for name in ("from_date", "to_date", "taken_from", "taken_until"):
            if typed := getattr(self, name).strip():
                day_written(typed, (name,))

    def option_of(self, forecast: ApprovedForecast) -> str:
        """What the option of this forecast is called now."""
        is_approved = self.forecast and self.forecast.name == forecast.name
        return self.renamed_option if is_approved and self.renamed_option else forecast.name

    def with_option_renamed(self, old: str, new: str) -> "ReviewSetup":
        values = {"option": new} if self.option == old else {}
        if self.forecast and self.option_of(self.forecast) == old:
            values["renamed_option"] = new
        return self.with_values(values)

    def following(self, new_names: Mapping[str, str]) -> "ReviewSetup":
        """After techniques are renamed. The forecast itself stays as it was approved."""
        now = {each.name: each.name for each in self.forecast.techniques} if self.forecast else {}
        now |= {each.approved: each.now for each in self.renamed}
        pairs = ((approved, new_names.get(name, name)) for approved, name in now.items())
        renamed = tuple(RenamedTechnique(approved=x, now=y) for x, y in pairs if x != y)
        meanings = tuple(
            x.with_values({"means": new_names.get(x.means, x.means)})
            if x.column == "technique"
            else x
            for x in self.meanings
        )
        return self.with_values({"renamed": renamed, "meanings": meanings})


def day_written(typed: str, path: tuple[str | int, ...] = ()) -> datetime.date:
    try:
        return datetime.date.fromisoformat(typed.strip())
    except ValueError:
        raise InputError(
            f"{quoted(typed)} is not a date. Write it as in 2027-03-15.", path
        ) from None
