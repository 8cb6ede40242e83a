"""The saved set-ups of the decision studies.

Whatever is left empty, the study chooses. Fields are checked against each other when the study
runs, since most of that depends on the project.
"""

from dataclasses import dataclass, field
from typing import Any

from .fields import LARGEST, Inputs, choice, flag, group, integer, items, number, numbers, text
from .options import Address, Steps
from .units import PERCENT

MAX_POINTS = 201
MAX_CURVES = 25
MAX_DRAWS = 100_000
MAX_RANGES = 100
TIMINGS = {
    "auto": "Its approach's own setting",
    "prognostic-distance": "Prognostic Distance",
    "safety-margin": "Safety Margin",
    "maintenance-interval": "Fixed Maintenance Interval",
    "inspection-interval": "Inspection Interval",
    "coincident-time": "Coincident Time",
}


@dataclass(frozen=True)
class StudiedInput:
    """An input of the main workspace that a study varies.

    In its place a set-up may hold a name, as for `--set`: that of another workspace's own input,
    or one that fits no single input. `studied_inputs.py` turns one into the other.
    """

    address: Address
    parameter: Steps = ()  # of its distribution, such as ("weibull", "scale") or ("width",)
    spelling: str = field(default="", compare=False)  # the name that it was read from


def _word(label: str, help: str) -> Any:
    return text(label, help, "", attribute=True, aside=True)


def _input(label: str = "Input", help: str = "The input to vary, by its dotted name.") -> Any:
    return text(label, help, "", attribute=True, aside=True, parsed_as=StudiedInput)


def _output() -> Any:
    return _word("Output", "The figure to study, by its JSON key; by default the first.")


def _optional(label: str, help: str) -> Any:
    return number(label, "", help, None, low=-LARGEST, attribute=True)


def _list(label: str, help: str) -> Any:
    return numbers(label, "", help, low=-LARGEST, infinite=True, attribute=True, aside=True)


@dataclass(frozen=True, kw_only=True)
class Sweep(Inputs):
    """The outputs over a range of one input, or a grid of two."""

    input: StudiedInput | str = _input()
    low: float | None = _optional("From", "The first value; by default half the present one.")
    high: float | None = _optional("To", "The last value; by default 1.5 times the present one.")
    points: int = integer(
        "Points",
        "",
        "How many equally spaced values to try.",
        11,
        low=2,
        high=MAX_POINTS,
        attribute=True,
    )
    values: tuple[float, ...] = _list(
        "Values", "The values to try, with spaces between, in place of From, To and Points."
    )
    second_input: StudiedInput | str = _input(
        "Second Input", "Gives a family of curves and a heat map."
    )
    second_values: tuple[float, ...] = _list(
        "Second Values", "One curve each, with spaces between; by default three about its value."
    )
    output: str = _output()


@dataclass(frozen=True, kw_only=True)
class Tornado(Inputs):
    """Each input moved down and up alone."""

    percent: float | None = number(
        "Change",
        PERCENT,
        "How far each input is moved down and up; by default 20%.",
        None,
        above=True,
        high=100,
        below=True,
        attribute=True,
    )
    only: str = _word("Only", "Vary only the inputs whose name or label holds all of these words.")
    output: str = _output()


@dataclass(frozen=True, kw_only=True)
class BreakEven(Inputs):
    """The value of an input at which an output meets a target."""

    input: StudiedInput | str = _input()
    output: str = _output()
    target: float | None = _optional("Target", "The output to meet; 0 for an ROI or a saving.")
    low: float | None = _optional("From", "Search no lower than this.")
    high: float | None = _optional("To", "Search no higher than this.")


@dataclass(frozen=True, kw_only=True)
class Range(Inputs):
    """What the user believes of one input that they do not know."""

    input: StudiedInput | str = text(
        "Input", "The input in doubt, by its dotted name.", attribute=True, parsed_as=StudiedInput
    )
    low: float = number("Low", "", "The least that it could be.", low=-LARGEST, attribute=True)
    likely: float | None = _optional(
        "Likely", "Its most likely value. Without one, all values in the range are equally likely."
    )
    high: float = number("High", "", "The most that it could be.", low=-LARGEST, attribute=True)


@dataclass(frozen=True, kw_only=True)
class Doubt(Inputs):
    """Runs with the inputs drawn from their ranges."""

    ranges: tuple[Range, ...] = items(Range, "Ranges", tag="range")
    draws: int = integer(
        "Draws",
        "",
        "How many sets of inputs to try. Each is a full run.",
        200,
        low=10,
        high=MAX_DRAWS,
        attribute=True,
    )
    output: str = _output()
    target: float | None = _optional("Target", "The output to beat; 0 for an ROI or a saving.")


@dataclass(frozen=True, kw_only=True)
class Optimize(Inputs):
    """The search for the cheapest value of one setting."""

    variable: str = choice(
        "Optimise",
        "The setting to find. The LRU is given the approach that uses it.",
        TIMINGS,
        "auto",
        attribute=True,
    )
    lru: str = text(
        "LRU",
        "Whose setting it is; by default the first with planned maintenance.",
        "",
        attribute=True,
        aside=True,
        names_lru=True,
    )
    low: float | None = number(
        "From", "", "Search no lower than this, in operational hours.", None, attribute=True
    )
    high: float | None = number(
        "To", "", "Search no higher than this, in operational hours.", None, attribute=True
    )


@dataclass(frozen=True, kw_only=True)
class Compare(Inputs):
    """The ranking of the approaches for each LRU."""

    as_entered: bool = flag(
        "Use the settings as entered",
        "Compare the approaches at the interval, distance and "
        "margin in LRU Details, instead of each at its optimum.",
        attribute=True,
    )
    report: bool = flag(
        "Save for reports", "Have the report command run this comparison.", attribute=True
    )


@dataclass(frozen=True, kw_only=True)
class Studies(Inputs):
    """The study set-ups of one workspace. Only the main one has Optimise and Compare."""

    optimize: Optimize = group(Optimize, "Optimise", Optimize(), aside=True)
    compare: Compare = group(Compare, "Compare", Compare(), aside=True)
    sweep: Sweep = group(Sweep, "Sweep", Sweep(), aside=True)
    tornado: Tornado = group(Tornado, "Tornado", Tornado(), aside=True)
    break_even: BreakEven = group(BreakEven, "Break-even", BreakEven(), aside=True)
    doubt: Doubt = group(Doubt, "Doubt", Doubt(), aside=True)
