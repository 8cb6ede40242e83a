"""Sweep: the outputs over a range of one input, or over a grid of two."""

import math
from dataclasses import dataclass, field

import numpy as np

from ...model.errors import Cancelled
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Cell, Chart, Column, HeatMap, Marker, Plot, Result, Series, Table
from ...model.studied_inputs import input_name
from ...model.studies import MAX_CURVES, MAX_POINTS, Sweep
from ...model.wording import amount, counted, places, titled
from ..analysis import Analysis, Output
from ..pacing import step
from .evaluation import Evaluator, Point, cell, curve, is_level
from .variables import Variable, clash, shares_with, tidy

MOST_OTHER_OUTPUTS = 8  # in the charts and the table; the JSON has them all
_ROI, _COST = "roi", "mean_life_cycle_cost"


def sweep(analysis: Analysis, project: Project, setup: Sweep, progress: Progress) -> Result:
    """Run the sweep. A stop gives the points done so far, marked partial."""
    grid = _SweptPoints.of(Evaluator(analysis, project, "sweep", setup.output), setup)
    wanted = [(x, y) for y in grid.ys for x in grid.xs]
    try:
        for index, (x, y) in enumerate(wanted):
            settings = {grid.first: x} | ({grid.second: y} if grid.second else {})
            part = step(progress, index, len(wanted), f"Point {index + 1:,} of {len(wanted):,}")
            grid.points[x, y] = grid.evaluator.at(settings, part)
            progress.preview(grid.result)
    except Cancelled:
        if not grid.points:
            raise
    if all(each.problem for each in grid.points.values()):
        analysis.evaluate(grid.evaluator.project, progress)  # the project's own fault, if any
        (x, _), point = next(iter(grid.points.items()))
        at = amount(x, grid.first.spec.unit)
        raise grid.evaluator.refusal(f"No point of the sweep can run. At {at}: {point.problem}")
    return grid.evaluator.cautioned(grid.result(), progress)


def default_range(variable: Variable) -> tuple[float, float] | None:
    """Half its value either side. An input at 0 or INF has a range only if it has bounds."""
    if variable.value and math.isfinite(variable.value):
        return variable.either_side(0.5)
    if variable.spec.high <= 100:
        return 0.0, variable.within_bounds(variable.spec.high / 2)
    return (0.0, 5.0) if variable.whole else None


def _first_values(evaluator: Evaluator, variable: Variable, setup: Sweep) -> list[float]:
    if setup.values:
        return _listed(evaluator, variable, setup.values, MAX_POINTS, "values")
    usual = default_range(variable) or ((None, None) if variable.value else (0.0, None))
    low = usual[0] if setup.low is None else setup.low
    high = usual[1] if setup.high is None else setup.high
    if low is None or high is None:
        message = (
            f"{evaluator.label(variable)} is {amount(variable.value)}, which suggests no range."
        )
        raise evaluator.refusal(f"{message} Give From and To.", "low" if low is None else "high")
    if low >= high:
        message = f"The sweep runs from {amount(low)} to {amount(high)}. Put To above From."
        raise evaluator.refusal(message, "low" if setup.high is None else "high")
    return _spaced(variable, low, high, setup.points)


def _spaced(variable: Variable, low: float, high: float, count: int) -> list[float]:
    values = np.linspace(low, high, count)
    return sorted({tidy(each) + 0.0 for each in (np.round(values) if variable.whole else values)})


def _listed(
    evaluator: Evaluator, variable: Variable, values: tuple[float, ...], most: int, field: str
) -> list[float]:
    if len(values) > most:
        message = f"{evaluator.label(variable)} has {len(values):,} values. Give at most {most}."
        raise evaluator.refusal(message, field)
    return sorted(set(values))


def _second_values(evaluator: Evaluator, variable: Variable, setup: Sweep) -> list[float]:
    if setup.second_values:
        return _listed(evaluator, variable, setup.second_values, MAX_CURVES, "second_values")
    if usual := default_range(variable):
        return _spaced(variable, *usual, 3)
    message = f"{evaluator.label(variable)} is {amount(variable.value)}, which suggests no range."
    raise evaluator.refusal(f"{message} Give its values.", "second_values")


@dataclass
class _SweptPoints:
    """The values to try, and the figures at those that have been run."""

    evaluator: Evaluator
    first: Variable
    xs: list[float]
    second: Variable | None = None
    ys: list[float] = field(default_factory=lambda: [0.0])
    points: dict[tuple[float, float], Point] = field(default_factory=dict)

    @classmethod
    def of(cls, evaluator: Evaluator, setup: Sweep) -> "_SweptPoints":
        first = evaluator.variable(setup.input, "input")
        xs = _first_values(evaluator, first, setup)
        if not input_name(evaluator.project, setup.second_input).strip():
            if setup.second_values:
                message = "Second values are given without a second input. Choose one."
                raise evaluator.refusal(message, "second_input")
            return cls(evaluator, first, xs)
        second = evaluator.variable(setup.second_input, "second_input")
        if clash(first, second):
            message = f"{evaluator.label(second)} would undo the first input. Choose another."
            raise evaluator.refusal(message, "second_input")
        return cls(evaluator, first, xs, second, _second_values(evaluator, second, setup))

    def result(self) -> Result:
        evaluator, output = self.evaluator, self.evaluator.output
        turned = [variable for variable, _ in self._axes()]
        notes = []
        if any(each.interval(output.key) for each in self.points.values()):
            notes.append(
                "Every point uses the same random numbers, so differences along a curve are "
                "surer than its band suggests. A band is the 95% interval of each point alone."
            )
        notes += (
            f"The shares that sum to a whole with {evaluator.label(each)} keep their proportions."
            for each in turned
            if shares_with(evaluator.project, each)
        )
        return Result(
            title=f"Sweep of {' and '.join(map(evaluator.label, turned))}",
            verdict=self._verdict(),
            charts=tuple(self._charts()),
            tables=(*self._best_table(), self._table()),
            warnings=tuple(self._warnings()),
            notes=tuple(notes),
            data={
                "input": self.first.name,
                "second_input": self.second.name if self.second else None,
                "output": output.key,
                "points": [self._record(*each) for each in self.points],
                "best": [self._record(*each) for each in self._best(output)],
                **evaluator.run_data(),
            },
            partial=len(self.points) < len(self.xs) * len(self.ys),
        )

    def _axes(self) -> list[tuple[Variable, list[float]]]:
        return [(self.first, self.xs), *([(self.second, self.ys)] if self.second else [])]

    def _row(self, y: float) -> list[Point]:
        return [self.points.get((x, y), Point()) for x in self.xs]

    def _best(self, output: Output) -> list[tuple[float, float]]:
        """Where each curve is best, unless it is flat or its output has no better end."""
        optima = []
        for y in self.ys:
            values = curve(self._row(y), output.key)[0]
            if output.best and not np.isnan(values).all() and not is_level(values):
                place = np.nanargmax(values if output.best == "high" else -values)
                optima.append((self.xs[int(place)], y))
        return optima

    def _where(self, x: float, y: float) -> str:
        at = amount(x, self.first.spec.unit)
        if not self.second:
            return at
        return f"{at} with {self.evaluator.label(self.second)} {amount(y, self.second.spec.unit)}"

    def _verdict(self) -> str:
        evaluator, output = self.evaluator, self.evaluator.output
        known = {at: x for at, p in self.points.items() if not math.isnan(x := p.value(output.key))}
        if not known:
            return f"{output.label} is undefined at every point of the sweep."
        least, most = min(known, key=known.__getitem__), max(known, key=known.__getitem__)
        if is_level(np.array(list(known.values()))):
            said = f"{output.label} is {evaluator.text(known[most])}"
            return f"{said} at {'every point' if len(known) > 1 else self._where(*most)}."
        ends = [("highest", most), ("lowest", least)][:: -1 if output.best == "low" else 1]
        said, other = (f"{w}, {evaluator.text(known[at])}, at {self._where(*at)}" for w, at in ends)
        return f"Over {evaluator.label(self.first)}, {output.label} is {said}, and {other}."

    def _warnings(self) -> list[str]:
        remarks: dict[str, list[tuple[float, float]]] = {}
        for at, point in self.points.items():
            if remark := point.remark(self.evaluator.output):
                remarks.setdefault(remark, []).append(at)
        said = [
            f"At {self._where(*places[0])}"
            + (f" and {counted(len(places) - 1, 'other point')}" if len(places) > 1 else "")
            + f": {remark}"
            for remark, places in remarks.items()
        ]
        if len(said) > 3:
            said[3:] = ["More points have no figure: see the table's last column."]
        of_the_model = (x for x, _ in self._axes() if x.spec.name not in ("samples", "seed"))
        return [*said, *self._changes(), *self.evaluator.without_effect(of_the_model)]

    def _changes(self) -> list[str]:
        """Where the best of several alternatives, whose figure is drawn, becomes another."""
        output = self.evaluator.output
        firsts: dict[str, tuple[float, float]] = {}
        for at, point in self.points.items():
            if name := point.stands_for(output.key):
                firsts.setdefault(name, at)
        if len(firsts) < 2:
            return []
        stretches = ", then ".join(f"“{x}” from {self._where(*at)}" for x, at in firsts.items())
        return [f"{output.label} is not that of one alternative throughout: it is {stretches}."]

    def _charts(self) -> list[Chart]:
        chosen = self.evaluator.output
        defined = [
            output
            for output in self.evaluator.outputs
            if any(not math.isnan(each.value(output.key)) for each in self.points.values())
        ]
        charts: list[Chart] = [self._plot(chosen)] if chosen in defined else []
        if charts and self.second:
            charts.append(self._heat_map(self.second))
        by_key = {each.key: each for each in defined}
        if _ROI in by_key and _COST in by_key:
            charts.append(self._against(by_key[_COST], by_key[_ROI]))
        return charts + [self._plot(each) for each in self._others() if each in defined]

    def _others(self) -> list[Output]:
        return [each for each in self.evaluator.outputs if each != self.evaluator.output][
            :MOST_OTHER_OUTPUTS
        ]

    def _name(self, y: float, output: Output) -> str:
        return f"{self.second.labels[-1]} {amount(y)}" if self.second else output.label

    def _plot(self, output: Output) -> Plot:
        series = []
        xs = [x if math.isfinite(x) else math.nan for x in self.xs]
        for place, y in enumerate(self.ys):
            values, low, high = curve(self._row(y), output.key)
            name = self._name(y, output)
            series.append(Series(name, xs, values, "line", low, high, place))
            if len(self.xs) <= 25:  # a point between two gaps would otherwise not be seen
                series.append(Series(name, xs, values, "points", colour=place, legend=False))
        markers = [
            Marker("Best", x, self.points[x, y].value(output.key))
            for x, y in self._best(output)
            if math.isfinite(x)
        ]
        drawn = [x for x in self.xs if math.isfinite(x)] or [0.0]
        if drawn[0] <= self.first.value <= drawn[-1]:
            markers.append(Marker("Now", self.first.value))
        seen = curve(self.points.values(), output.key)[0]
        if output.key == _ROI and np.nanmin(seen) < 0 < np.nanmax(seen):
            markers.append(Marker("Break-even", y=0.0))
        x_label, y_label = self.evaluator.title(self.first), titled(output.label, output.unit)
        note = f"One curve for each {self.evaluator.title(self.second)}." if self.second else ""
        if math.isinf(self.xs[-1]):
            note += " The infinite value is in the table, not here."
        # Values such as 1, 10, 100 would crowd together at the left of an even axis.
        crowded = drawn[0] > 0 and len(drawn) > 2 and drawn[-1] >= 10 * drawn[len(drawn) // 2]
        return Plot(
            output.label,
            x_label,
            y_label,
            tuple(series),
            tuple(markers),
            log_x=crowded,
            note=note.strip(),
        )

    def _heat_map(self, second: Variable) -> HeatMap:
        output = self.evaluator.output
        return HeatMap(
            f"Map of {output.label}",
            self.evaluator.title(self.first),
            self.evaluator.title(second),
            titled(output.label, output.unit),
            self.xs,
            self.ys,
            np.array([curve(self._row(y), output.key)[0] for y in self.ys]),
            tuple(Marker("Best", x, y) for x, y in self._best(output)),
        )

    def _against(self, across: Output, up: Output) -> Plot:
        series = tuple(
            Series(
                self._name(y, up),
                curve(self._row(y), across.key)[0],
                curve(self._row(y), up.key)[0],
                "points",
            )
            for y in self.ys
        )
        labels = (titled(each.label, each.unit) for each in (across, up))
        return Plot(f"{up.label} against cost", next(labels), next(labels), series)

    def _table(self, title: str = "Points", only: list[tuple[float, float]] | None = None) -> Table:
        chosen, points = self.evaluator.output, self.points
        others = self._others()
        banded = any(each.interval(chosen.key) for each in points.values())
        remarks = any(each.remark(chosen) for each in points.values()) or self._changes()
        columns = [Column(self.evaluator.label(x), x.spec.unit, places(v)) for x, v in self._axes()]
        columns.append(self.evaluator.column(chosen))
        columns += [
            Column(f"95% {e}", "", self.evaluator.decimals) for e in ("low", "high") if banded
        ]
        columns += [*map(self.evaluator.column, others), *([Column("Remark")] if remarks else [])]
        rows: list[tuple[Cell, ...]] = []
        for x, y in only or points:
            point = points[x, y]
            rows.append(
                (
                    x,
                    *([y] if self.second else []),
                    cell(point.value(chosen.key)),
                    *((point.interval(chosen.key) or (None, None)) if banded else ()),
                    *(cell(point.value(each.key)) for each in others),
                    *([point.remark(chosen) or point.stands_for(chosen.key)] if remarks else []),
                )
            )
        best = self._best(chosen)
        marked = () if only else tuple(row for row, at in enumerate(points) if at in best)
        return Table(title, tuple(columns), tuple(rows), marked)

    def _best_table(self) -> list[Table]:
        best = self._best(self.evaluator.output)
        return [self._table("Best point of each curve", best)] if self.second and best else []

    def _record(self, x: float, y: float) -> dict[str, object]:
        point = self.points[x, y]
        inputs = {"value": x} | ({"second_value": y} if self.second else {})
        record: dict[str, object] = {k: v if v < math.inf else "INF" for k, v in inputs.items()}
        for output in self.evaluator.outputs:
            record[output.key] = cell(point.value(output.key))
            if interval := point.interval(output.key):
                record[f"{output.key}_interval"] = interval
        return record | {"problem": point.problem or None}
