"""A result is plain data. The window, terminal, JSON, spreadsheets and reports all render it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, ClassVar, Literal, TypeAlias

import numpy as np
from numpy.typing import NDArray

from .distributions import Distribution
from .numbers import readable
from .wording import titled

Cell: TypeAlias = str | float | int | None
Values: TypeAlias = Sequence[float] | NDArray[np.float64]


def _is_over(value: float | None, ceiling: float | None) -> bool:
    return value is not None and ceiling is not None and value > ceiling


@dataclass(frozen=True)
class Figure:
    """One named number. JSON has it under `key`, and its interval under `key`_interval."""

    key: str
    label: str
    value: float | None  # None where it is undefined
    unit: str = ""
    interval: tuple[float, float] | None = None  # 95%
    decimals: int | None = None  # None: four significant digits
    headline: bool = False  # one of the few that are shown large
    stands_for: str = ""  # whose figure it is, where that is the best of several
    doubt_range: tuple[float, float] | None = None  # 90%, from the doubts about the inputs
    ceiling: float | None = None  # a value above it is shown as "over" that, and exported whole

    @property
    def is_over(self) -> bool:
        return _is_over(self.value, self.ceiling)

    @property
    def text(self) -> str:
        if self.is_over:
            return f"over {readable(self.ceiling, 0)}"
        return readable(self.value, self.decimals)

    @property
    def interval_text(self) -> str:
        return " to ".join(readable(end, self.decimals) for end in self.interval or ())

    @property
    def range_text(self) -> str:
        """What stands beside the value: the range from the doubts, or else the interval."""
        if self.doubt_range:
            return "90%: " + " to ".join(readable(x, self.decimals) for x in self.doubt_range)
        return f"95%: {self.interval_text}" if self.interval else ""


@dataclass(frozen=True)
class Column:
    """The heading of a table's column, and how its numbers are written."""

    label: str
    unit: str = ""
    decimals: int | None = None
    ceiling: float | None = None  # as a Figure's

    @property
    def title(self) -> str:
        return titled(self.label, self.unit)

    def is_over(self, value: float) -> bool:
        return _is_over(value, self.ceiling)

    def text(self, cell: Cell) -> str:
        if cell is None or isinstance(cell, str):
            return cell or ""
        if self.is_over(cell):
            return f"over {readable(self.ceiling, 0)}"
        return readable(cell, self.decimals)


@dataclass(frozen=True)
class Table:
    """Rows of plain cells. Those that are `marked` are shown as the ones that matter."""

    title: str
    columns: tuple[Column, ...]
    rows: tuple[tuple[Cell, ...], ...]
    marked: tuple[int, ...] = ()  # rows to stress: the best, or a total
    note: str = ""


@dataclass(frozen=True, eq=False)
class Series:
    """Points of a chart. With `low` and `high` a line gets a band, and others get error bars.

    A NaN breaks a line, so one "faint" series carries any number of thin histories. An "area"
    is filled from `low` (or 0) to y. "histogram" has one more x, its edges, than it has y.
    """

    name: str
    x: Values
    y: Values
    style: Literal["line", "dashed", "step", "points", "faint", "area", "histogram"] = "line"
    low: Values | None = None
    high: Values | None = None
    colour: int | str | None = None  # a place in the palette, or #rrggbb; by default its own place
    labels: tuple[str, ...] = ()  # one a point, written beside it
    legend: bool = True


@dataclass(frozen=True)
class Marker:
    """A labelled vertical line (x only), horizontal line (y only) or point (both)."""

    label: str
    x: float | None = None
    y: float | None = None


@dataclass(frozen=True, eq=False)
class Plot:
    """Series against two numeric axes."""

    title: str
    x_label: str
    y_label: str
    series: tuple[Series, ...]
    markers: tuple[Marker, ...] = ()
    log_x: bool = False
    log_y: bool = False
    y_ticks: tuple[tuple[float, str], ...] = ()  # replaces the numbers, as on probability paper
    note: str = ""


@dataclass(frozen=True, eq=False)
class BarSet:
    """One bar a category, with an optional interval."""

    name: str
    values: Values
    low: Values | None = None
    high: Values | None = None


@dataclass(frozen=True, eq=False)
class Bars:
    """Bars by category.

    "overlaid" bars run from `base` to their value (a tornado). A "waterfall" has one set, whose
    first and last values are totals and whose others are steps.
    """

    title: str
    category_label: str
    value_label: str
    categories: tuple[str, ...]
    sets: tuple[BarSet, ...]
    layout: Literal["grouped", "stacked", "overlaid", "waterfall"] = "grouped"
    horizontal: bool = False
    base: float = 0.0
    note: str = ""


@dataclass(frozen=True, eq=False)
class HeatMap:
    """z[row, column] at y[row] and x[column], drawn as equal cells."""

    title: str
    x_label: str
    y_label: str
    z_label: str
    x: Values
    y: Values
    z: NDArray[np.float64]
    markers: tuple[Marker, ...] = ()
    note: str = ""


@dataclass(frozen=True, eq=False)
class Timeline:
    """Lanes of coloured spans: (lane, start, end, state), with lanes and states by position."""

    title: str
    x_label: str
    lanes: tuple[str, ...]
    states: tuple[str, ...]
    spans: tuple[tuple[int, float, float, int], ...]
    note: str = ""


@dataclass(frozen=True)
class Branch:
    """A node of an event tree. Its probability is conditional on its parent."""

    label: str
    probability: float = 1.0
    branches: tuple["Branch", ...] = ()
    cells: tuple[Cell, ...] = ()  # at a leaf, one for each of the tree's columns


@dataclass(frozen=True, eq=False)
class EventTree:
    """A tree drawn from left to right, with a row of cells beside each leaf."""

    title: str
    root: Branch
    columns: tuple[Column, ...]
    note: str = ""


Chart: TypeAlias = Plot | Bars | HeatMap | Timeline | EventTree


@dataclass(frozen=True, eq=False)
class Result:
    """What an analysis found. `verdict` is the sentence that every rendering leads with."""

    title: str
    verdict: str
    figures: tuple[Figure, ...] = ()
    charts: tuple[Chart, ...] = ()
    tables: tuple[Table, ...] = ()
    warnings: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()  # method and assumptions
    data: Mapping[str, Any] = field(default_factory=dict)  # further JSON keys: samples, seed, ...
    partial: bool = False  # stopped before the end
    detail: Distribution | None = None  # what a fit found. Subclasses hold more for the window
    support: tuple[str, ...] = ()  # sentences under the verdict, which do not unsettle it
    # The package supplies this to whoever uses its API, since renderers are of a higher layer.
    as_html: ClassVar[Callable[["Result"], str] | None] = None

    def figure(self, key: str) -> Figure:
        for each in self.figures:
            if each.key == key:
                return each
        raise KeyError(key)

    def __getitem__(self, key: str) -> Any:
        """The value that JSON has under `key`."""
        return self.to_dict()[key]

    def _repr_html_(self) -> str | None:
        """What a notebook shows."""
        return Result.as_html(self) if Result.as_html else None

    def to_dict(self) -> dict[str, Any]:
        """The figures and data as strict JSON values: whatever is not finite is None."""
        keys: dict[str, Any] = {"verdict": self.verdict, "support": self.support}
        for each in self.figures:
            keys[each.key] = each.value
            if each.interval is not None:
                keys[f"{each.key}_interval"] = each.interval
        keys |= {**self.data, "partial": self.partial}
        keys |= {"warnings": self.warnings, "notes": self.notes}
        return {key: _strict(value) for key, value in keys.items()}


def _strict(value: Any) -> Any:
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, Mapping):
        return {str(key): _strict(each) for key, each in value.items()}
    if isinstance(value, list | tuple):
        return [_strict(each) for each in value]
    return None if isinstance(value, float) and not np.isfinite(value) else value
