"""Doubt about inputs: what the user does not know, carried through to the result.

Each draw is one possible world, the same for the whole fleet, and its output is that world's
mean. Chance between sockets averages out within a draw; doubt does not, however large the fleet.
"""

import math
from dataclasses import dataclass, field
from functools import partial

import numpy as np

from ...engines.statistics import Z95, is_conclusive
from ...model.distributions import Floats
from ...model.errors import Cancelled, quoted
from ...model.numbers import significant
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import (
    Bars,
    BarSet,
    Cell,
    Chart,
    Column,
    Figure,
    Marker,
    Plot,
    Result,
    Series,
    Table,
)
from ...model.studies import Doubt, Range
from ...model.units import HOURS, PERCENT
from ...model.wording import amount, counted, titled, with_unit
from ..analysis import Analysis
from ..fit.doubt import outdated_fits
from ..fit.posterior import PRIORS
from ..pacing import step
from .draws import DoubtDraws, drawn, has_evidence_doubts
from .evaluation import Evaluator, Point, cell
from .variables import Variable, default_variable, first_variables

USUAL_REACH = 0.25
_USUAL = ("non-recurring-cost", "annual-infrastructure-cost", "time-to-failure")
_LEVELS = (5, 50, 95)


def doubt(analysis: Analysis, project: Project, setup: Doubt, progress: Progress) -> Result:
    """Run the draws. A stop gives those done so far, marked partial."""
    evaluator = Evaluator(analysis, project, "doubt", setup.output)
    illustration = not (setup.ranges or has_evidence_doubts(analysis, project))
    ranges = usual_ranges(analysis, evaluator.project) if illustration else setup.ranges
    draws = drawn(evaluator, ranges, setup.draws)
    base = evaluator.as_entered(step(progress, 0, setup.draws + 1))
    worlds = _Worlds(evaluator, setup, draws, base, illustration)
    try:
        for index in range(setup.draws):
            text = f"Draw {index + 1:,} of {setup.draws:,}"
            part = step(progress, index + 1, setup.draws + 1, text)
            worlds.add(evaluator.of(partial(draws.world, index), part))
            if worlds.defined >= 2:
                progress.preview(worlds.result)
    except Cancelled:
        if worlds.defined < 2:
            raise
    if worlds.defined < 2:
        message = (
            f"The draws give no figure. {worlds.first_remark} Change the ranges or the output."
        )
        raise evaluator.refusal(message, "output")
    return evaluator.cautioned(worlds.result(), progress)


def usual_range(variable: Variable) -> Range:
    """A start for the user to change: a quarter of its value either side."""
    if variable.value and math.isfinite(variable.value):
        low, high = variable.either_side(USUAL_REACH)
    else:
        low, high = variable.within_bounds(0.0), variable.within_bounds(1.0)
    return Range(input=variable.name, low=low, high=high)


def usual_ranges(analysis: Analysis, project: Project) -> tuple[Range, ...]:
    """What stands in while the user has marked nothing."""
    usable = first_variables(analysis, project)
    chosen = [each for each in usable if each.leaf.spec.tag in _USUAL and each.kind != "width"]
    return tuple(map(usual_range, chosen[:8] or [default_variable(analysis, project)]))


def _wilson(share: float, count: int) -> tuple[float, float]:
    centre, scale = share + Z95**2 / (2 * count), 1 + Z95**2 / count
    reach = Z95 * math.sqrt(share * (1 - share) / count + Z95**2 / (4 * count**2))
    return max((centre - reach) / scale, 0.0), min((centre + reach) / scale, 1.0)


def _ranks(values: Floats) -> Floats:
    ordered = np.sort(values)
    return (np.searchsorted(ordered, values) + np.searchsorted(ordered, values, "right")) / 2


def _rank_correlation(one: Floats, other: Floats) -> float:
    if np.ptp(one) == 0 or np.ptp(other) == 0:
        return 0.0
    return float(np.corrcoef(_ranks(one), _ranks(other))[0, 1])


@dataclass
class _Worlds:
    """The outputs of the draws so far, from which a result can be made at any time."""

    evaluator: Evaluator
    setup: Doubt
    draws: DoubtDraws
    base: Point
    illustration: bool  # nothing is in doubt, so the usual ranges stand in
    rows: list[list[float]] = field(default_factory=list)  # every output, a row a draw
    noise: list[float] = field(default_factory=list)  # half of each draw's interval
    defined: int = 0
    first_remark: str = ""

    @property
    def ranges(self) -> dict[Variable, Range]:
        return self.draws.ranges

    def add(self, point: Point) -> None:
        output = self.evaluator.output
        self.rows.append([point.value(each.key) for each in self.evaluator.outputs])
        self.defined += not point.remark(output)
        self.first_remark = self.first_remark or point.remark(output)
        if band := point.interval(output.key):
            self.noise.append((band[1] - band[0]) / 2)

    def result(self) -> Result:
        evaluator, output = self.evaluator, self.evaluator.output
        table = np.array(self.rows)
        every = table[:, evaluator.outputs.index(output)]
        means = [each.values for each in self.draws.doubts]
        doubted = np.column_stack([self.draws.values, *means])
        values, inputs = every[~np.isnan(every)], doubted[: len(every)][~np.isnan(every)]
        target = evaluator.target(self.setup.target)
        chance = self._chance(values, target)
        sway = [_rank_correlation(column, values) for column in inputs.T]
        low, middle, high = map(float, np.percentile(values, _LEVELS))
        figures = [
            Figure(
                key, f"{output.label}, {label}", value, output.unit, None, evaluator.decimals, big
            )
            for key, label, value, big in (
                ("percentile_5", "5th percentile", low, True),
                ("median", "median", middle, True),
                ("percentile_95", "95th percentile", high, True),
                ("mean", "mean over the draws", float(values.mean()), False),
            )
        ]
        spread = f"90% of the draws give {evaluator.text(low)} to {evaluator.text(high)}."
        lead = f"{chance.label}: {self._share(chance)}." if chance else f"{output.label}:"
        conclusive, decision = self._decision(low, high, target)
        of_ranges, of_fits = sway[: len(self.ranges)], sway[len(self.ranges) :]
        tables = self._range_table(of_ranges), self._fit_table(of_fits), self._output_table(table)
        if self.illustration:
            lead = f"Illustration only. {lead}"
        return Result(
            title="Doubt about inputs",
            verdict=f"{lead} {spread}{decision}",
            figures=(*filter(None, [chance]), *figures),
            charts=self._charts(values, target, sway),
            tables=tuple(each for each in tables if each.rows),
            warnings=tuple(self._warnings(values)),
            notes=tuple(self._notes()),
            data={
                "output": output.key,
                "target": target,
                "probability": chance and (chance.value or 0.0) / 100,
                **({} if target is None else {"conclusive": conclusive}),
                "draws": len(every),
                "draws_without_figure": len(every) - len(values),
                "ranges": [
                    {**vars(each), "input": variable.name, "rank_correlation": correlation}
                    for (variable, each), correlation in zip(
                        self.ranges.items(), of_ranges, strict=True
                    )
                ],
                "fits": [
                    {
                        "lru": each.name,
                        "failures": each.fit.failures,
                        "suspensions": each.fit.suspensions,
                        "rank_correlation": correlation,
                    }
                    for each, correlation in zip(self.draws.doubts, of_fits, strict=True)
                    if each.fit
                ],
                **evaluator.run_data(),
            },
            partial=len(every) < self.setup.draws,
        )

    def _decision(self, low: float, high: float, target: float | None) -> tuple[bool, str]:
        """Whether 90% of the draws are clear of the target, and a sentence that says so."""
        if target is None or self.illustration:
            return False, ""
        sources = {
            "the marked ranges": self.ranges,
            "the doubt in the fitted life": [x for x in self.draws.doubts if x.fit],
            "the doubt in what was measured": [x for x in self.draws.doubts if not x.fit],
        }
        doubts = " and ".join(name for name, present in sources.items() if present)
        if not is_conclusive((low, high), target):
            return False, f" The decision does not survive {doubts}: it could go either way."
        noise = float(np.median(self.noise)) if self.noise else 0.0
        if not is_conclusive((low - noise, high + noise), target):
            return False, " Simulation noise could still change the decision: use more samples."
        now = self.base.value(self.evaluator.output.key)
        if not math.isnan(now) and (now > target) != (low > target):
            entered = self.evaluator.text(now)
            return True, f" That reverses the decision: the inputs as entered give {entered}."
        return True, f" The decision survives {doubts}."

    def _chance(self, values: Floats, target: float | None) -> Figure | None:
        if target is None:
            return None
        output = self.evaluator.output
        lower = output.best == "low"
        share = float(np.mean(values < target if lower else values > target))
        goal = f"{'below' if lower else 'above'} {with_unit(f'{target:,.12g}', output.unit)}"
        goal = "positive" if target == 0 and not lower else goal
        low, high = _wilson(share, len(values))
        label = f"Probability that {output.label} is {goal}"
        return Figure(
            "probability_percent", label, 100 * share, PERCENT, (100 * low, 100 * high), 1, True
        )

    def _share(self, chance: Figure) -> str:
        """Never "100%": a finite number of draws cannot show that."""
        low, high = chance.interval or (0.0, 100.0)
        if chance.value == 100:
            return f"over {math.floor(low)}% (all {self.defined:,} draws)"
        if chance.value == 0:
            return f"under {math.ceil(high)}% (none of {self.defined:,} draws)"
        return f"{chance.text}%"

    def _charts(self, values: Floats, target: float | None, sway: list[float]) -> tuple[Chart, ...]:
        output = self.evaluator.output
        axis = titled(output.label, output.unit)
        markers = []
        if target is not None and values.min() - np.ptp(values) <= target <= values.max() + np.ptp(
            values
        ):
            markers.append(Marker("Target" if target else "Break-even", target))
        if not math.isnan(now := self.base.value(output.key)):
            markers.append(Marker("As entered", now))
        bins = min(max(round(math.sqrt(len(values))), 5), 50)
        least = float(values.min())
        span = least, max(float(values.max()), least + 1e-9 * max(abs(least), 1))
        counts, edges = np.histogram(values, bins, span)
        bars = Series("Draws", edges, 100 * counts / len(values), "histogram")
        above = 100 - 100 * np.arange(len(values)) / len(values)
        order = sorted(range(len(sway)), key=lambda index: -abs(sway[index]))[:12]
        labels = [self.evaluator.label(variable) for variable in self.ranges]
        labels += [each.label for each in self.draws.doubts]
        return (
            Plot("Distribution", axis, "Share of the draws (%)", (bars,), tuple(markers)),
            Plot(
                "Probability of at least",
                axis,
                "Probability of at least this (%)",
                (Series("Draws", np.sort(values), above),),
                tuple(markers),
            ),
            Bars(
                "Which doubt matters",
                "Input",
                f"Rank correlation with {output.label}",
                tuple(labels[index] for index in order),
                (BarSet("Rank correlation", [sway[index] for index in order]),),
                horizontal=True,
            ),
        )

    def _range_table(self, sway: list[float]) -> Table:
        names = "Input", "Low", "Likely", "High", "As entered", "Unit"
        rows = tuple(
            (self.evaluator.label(k), each.low, each.likely, each.high, k.value, k.spec.unit, r)
            for (k, each), r in zip(self.ranges.items(), sway, strict=True)
        )
        note = "A range is triangular about its likely value, and uniform without one."
        return Table(
            "Ranges", (*map(Column, names), Column("Rank correlation", "", 2)), rows, note=note
        )

    def _fit_table(self, sway: list[float]) -> Table:
        columns = (
            *map(Column, ("LRU", "Failures", "Suspensions")),
            *(
                Column(f"Mean life, {level}", HOURS)
                for level in ("5th percentile", "95th percentile")
            ),
            Column("Rank correlation", "", 2),
        )
        rows: list[tuple[Cell, ...]] = []
        for each, correlation in zip(self.draws.doubts, sway, strict=True):
            if each.fit is None:
                continue
            low, high = np.percentile(each.values, (5, 95)).tolist()
            rows.append(
                (each.name, each.fit.failures, each.fit.suspensions, low, high, correlation)
            )
        note = "The parameters of a fitted life are drawn together, as the field data allow."
        return Table("Fitted lives", columns, tuple(rows), note=note)

    def _output_table(self, table: Floats) -> Table:
        columns = [Column("Case")]
        cells: list[list[Cell]] = [["As entered", "5th percentile", "Median", "95th percentile"]]
        for output, values in zip(self.evaluator.outputs, table.T, strict=True):
            if (known := values[~np.isnan(values)]).size:
                columns.append(self.evaluator.column(output))
                levels = np.percentile(known, _LEVELS).tolist()
                cells.append([cell(self.base.value(output.key)), *levels])
        return Table("Outputs", tuple(columns), tuple(zip(*cells, strict=True)))

    def _warnings(self, values: Floats) -> list[str]:
        evaluator, scope = self.evaluator, self.evaluator.analysis.scope
        said = list(outdated_fits(evaluator.project.lrus if "lrus" in scope else ()))
        said += [
            f"A range is marked on the life of {quoted(x.name)}, and is used in place of the doubt "
            "in its fit. Remove the range to draw from the fit."
            for x in self.draws.overruled
            if x.fit
        ]
        if self.illustration:
            said.append(
                f"No ranges are marked, so this is only an illustration: ±{USUAL_REACH:.0%} on "
                f"{', '.join(map(evaluator.label, self.ranges))}. "
                "Mark your own before you rely on it."
            )
        if lost := len(self.rows) - len(values):
            said.append(
                f"{lost:,} of {counted(len(self.rows), 'draw')} gave no figure, and the result is "
                f"of the others only. The first: {self.first_remark}"
            )
        said += evaluator.without_effect(self.ranges)
        if self.noise and np.median(self.noise) > values.std() > 1e-9 * abs(values.mean()):
            said.append("Simulation noise is as large as the doubt. Use more samples.")
        return said

    def _notes(self) -> list[str]:
        said = [
            "This is doubt about the inputs, not scatter from one unit or life to the next. "
            "Each draw sets the inputs for the whole fleet and gives its mean, so a larger fleet "
            "does not narrow it.",
            f"{counted(len(self.rows), 'draw')} of a Latin hypercube, the inputs independent of "
            "each other. All other inputs, maintenance settings too, stay as entered.",
        ]
        if any(each.fit for each in self.draws.doubts):
            said.append(PRIORS)
        if self.noise:
            reach = amount(significant(np.median(self.noise), 2), self.evaluator.output.unit)
            said.append(
                f"Each draw has a simulation noise of about ±{reach} (95%). The draws share their "
                "random numbers, so that shifts the distribution rather than widens it."
            )
        return said
