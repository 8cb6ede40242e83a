"""What the author adds to a report."""

from dataclasses import dataclass

from .fields import Inputs, items, text


@dataclass(frozen=True, kw_only=True)
class Remark(Inputs):
    """One paragraph of the author's."""

    words: str = text("Remark", "One paragraph.", "", content=True)


@dataclass(frozen=True, kw_only=True)
class SignOff(Inputs):
    """The author, date and remarks that a report carries."""

    author: str = text("Author", "Who prepared the report.", "", attribute=True, aside=True)
    date: str = text(
        "Date",
        "As it should be printed. Left empty, it is the day on which the report is written.",
        "",
        attribute=True,
        aside=True,
    )
    remarks: tuple[Remark, ...] = items(Remark, "Remarks", tag="remark", aside=True)


def remarks_from(typed: str) -> tuple[Remark, ...]:
    """A paragraph for each line that is not blank."""
    lines = (" ".join(line.split()) for line in typed.splitlines())
    return tuple(Remark(words=line) for line in lines if line)
