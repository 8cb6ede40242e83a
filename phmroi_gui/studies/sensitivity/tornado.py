"""Tornado: each input moved down and up alone, ranked by how far the output moves."""

import math
from dataclasses import dataclass, field

from ...model.errors import Cancelled, quoted
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Bars, BarSet, Column, Result, Table
from ...model.studies import Tornado
from ...model.wording import amount, counted, titled
from ..analysis import Analysis, Output
from ..pacing import step
from .evaluation import Evaluator, Point, cell
from .variables import Variable, variables

DEFAULT_PERCENT = 20.0
MOST_BARS = 12
_ROUNDING = 1e-12


def tornado(analysis: Analysis, project: Project, setup: Tornado, progress: Progress) -> Result:
    """Run the tornado. A stop gives the inputs done so far, marked partial."""
    evaluator = Evaluator(analysis, project, "tornado", setup.output)
    percent = setup.percent or DEFAULT_PERCENT
    words = setup.only.casefold().split()
    offered = [
        variable
        for variable in variables(analysis, evaluator.project)
        if _stands_alone(variable)
        and all(word in f"{variable.name} {' '.join(variable.labels)}".casefold() for word in words)
    ]
    if words and not offered:
        raise evaluator.refusal(f"No input in use matches {quoted(setup.only)}. Change it.", "only")
    moved = [each for each in offered if _movable(each, evaluator.output)]
    steps = 2 * len(moved) + 1
    base = evaluator.as_entered(step(progress, 0, steps))
    if math.isnan(base.value(evaluator.output.key)):
        message = f"{evaluator.output.label} is undefined with these inputs. Choose another output."
        raise evaluator.refusal(message, "output")
    fixed = [each for each in offered if not _movable(each, evaluator.output)]
    findings = _Findings(evaluator, percent, base, len(moved), fixed)
    try:
        for index, variable in enumerate(moved):
            ends = _ends(variable, percent)
            message = f"Input {index + 1:,} of {len(moved):,}"
            down, up = (
                base
                if value == variable.value
                else evaluator.at(
                    {variable: value}, step(progress, 2 * index + side, steps, message)
                )
                for side, value in enumerate(ends, 1)
            )
            findings.add(variable, ends, down, up)
            progress.preview(findings.result)
    except Cancelled:
        if not findings.swings:
            raise
    return evaluator.cautioned(findings.result(), progress)


def _stands_alone(variable: Variable) -> bool:
    """Each distribution is moved by the parameters for which a percentage means something."""
    kind = (
        variable.leaf.parts[-2][0]
        if variable.kind == "plain" and len(variable.leaf.parts) > 1
        else ""
    )
    if variable.kind == "mean":
        return variable.leaf.value.kind in ("uniform", "triangular", "custom", "lognormal")
    if kind in ("uniform", "triangular") and variable.spec.name in ("low", "mode", "high"):
        return False
    return (kind, variable.spec.name) != ("lognormal", "mu")


def _movable(variable: Variable, output: Output) -> bool:
    if output.extensive and variable.spec.name == "quantity":
        return False  # twice the sockets give twice the figure, which is no finding
    return math.isfinite(variable.value) and (variable.whole or variable.value != 0)


def _ends(variable: Variable, percent: float) -> tuple[float, float]:
    reach = abs(variable.value) * percent / 100
    if variable.whole:
        reach = max(round(reach), 1)
    return variable.within_bounds(variable.value - reach), variable.within_bounds(
        variable.value + reach
    )


@dataclass(frozen=True)
class _Swing:
    """The output with one input at its low end and at its high end."""

    variable: Variable
    ends: tuple[float, float]
    outputs: tuple[float, float]  # NaN where there is none
    size: float
    remark: str


@dataclass
class _Findings:
    """The swings so far, from which a result can be made at any time."""

    evaluator: Evaluator
    percent: float
    as_entered: Point
    wanted: int
    fixed: list[Variable]
    swings: list[_Swing] = field(default_factory=list)

    @property
    def base(self) -> float:
        return self.as_entered.value(self.evaluator.output.key)

    def add(self, variable: Variable, ends: tuple[float, float], down: Point, up: Point) -> None:
        output = self.evaluator.output
        outputs = down.value(output.key), up.value(output.key)
        known = [self.base, *(each for each in outputs if not math.isnan(each))]
        size = max(known) - min(known)
        remarks = [
            f"At {amount(end)}: {remark}"
            for end, point in zip(ends, (down, up), strict=True)
            if (remark := point.remark(output))
        ]
        size = size if size > _ROUNDING * abs(self.base) else 0.0
        self.swings.append(_Swing(variable, ends, outputs, size, " ".join(remarks)))

    def result(self) -> Result:
        evaluator, ranked = self.evaluator, sorted(self.swings, key=lambda each: -each.size)
        failed = [each for each in ranked if each.remark]
        warnings = [f"{evaluator.label(each.variable)}. {each.remark}" for each in failed[:3]]
        if len(failed) > 3:
            warnings.append(f"{counted(len(failed) - 3, 'more input')} lack a side: see the table.")
        return Result(
            title=f"Tornado of {evaluator.output.label}",
            verdict=self._verdict(ranked),
            charts=self._charts([each for each in ranked if each.size]),
            tables=(
                self._table([each for each in ranked if each.size or each.remark]),
                *self._fixed_table(),
            ),
            warnings=tuple(warnings),
            notes=(
                f"Each input is moved {self.percent:g}% down and up while the others stay, on the "
                "same random numbers. That shows leverage, not how unsure anyone is of the input.",
                "A move stops at the input's bounds. A whole number moves by at least 1. Shares "
                "that must sum to a whole keep doing so. An infinite input is not moved, nor one "
                "at 0 unless it is a whole number.",
            ),
            data={
                "output": evaluator.output.key,
                "percent": self.percent,
                "base": self.base,
                "inputs": [self._record(each) for each in ranked],
                "not_varied": [each.name for each in self.fixed],
                **evaluator.run_data(),
            },
            partial=len(self.swings) < self.wanted,
        )

    def _verdict(self, ranked: list[_Swing]) -> str:
        evaluator, change = self.evaluator, f"±{self.percent:g}%"
        if not ranked or not ranked[0].size:
            base = evaluator.text(self.base)
            return f"No input moves {evaluator.output.label} from {base} at {change}."
        top, *rest = (each for each in ranked if each.size)
        unit = top.variable.spec.unit
        sides = " and ".join(
            f"{evaluator.text(output)} at {amount(end, unit)}"
            for end, output in zip(top.ends, top.outputs, strict=True)
            if end != top.variable.value and not math.isnan(output)
        )
        said = (
            f"{evaluator.label(top.variable)} matters most: it takes {evaluator.output.label} from "
            f"{evaluator.text(self.base)} to {sides}."
        )
        return f"{said} Next is {evaluator.label(rest[0].variable)}." if rest else said

    def _charts(self, moving: list[_Swing]) -> tuple[Bars, ...]:
        if not (shown := moving[:MOST_BARS]):
            return ()
        sets = tuple(
            BarSet(name, [self.base if math.isnan(x := e.outputs[side]) else x for e in shown])
            for side, name in enumerate(("Input lower", "Input higher"))
        )
        output = self.evaluator.output
        note = f"The {len(shown)} largest of {len(moving):,}." if len(moving) > MOST_BARS else ""
        bars = Bars(
            "Tornado",
            "Input",
            titled(output.label, output.unit),
            tuple(map(self._category, shown)),
            sets,
            "overlaid",
            horizontal=True,
            base=self.base,
            note=note,
        )
        return (bars,)

    def _category(self, swing: _Swing) -> str:
        """A whole number may move by far more than the percentage, so its bar says how far."""
        span = f" ({' to '.join(map(amount, swing.ends))})" if swing.variable.whole else ""
        return self.evaluator.label(swing.variable) + span

    def _table(self, ranked: list[_Swing]) -> Table:
        output, decimals = self.evaluator.output, self.evaluator.decimals
        remarks = any(each.remark for each in ranked)
        columns = (
            Column("Input"),
            Column("Swing", output.unit, decimals),
            Column("At lower", output.unit, decimals),
            Column("At higher", output.unit, decimals),
            Column("Lower"),
            Column("Now"),
            Column("Higher"),
            Column("Unit"),
            *([Column("Remark")] if remarks else []),
        )
        rows = tuple(
            (
                self.evaluator.label(each.variable),
                each.size,
                *map(cell, each.outputs),
                each.ends[0],
                each.variable.value,
                each.ends[1],
                each.variable.spec.unit,
                *([each.remark] if remarks else []),
            )
            for each in ranked
        )
        still = len(self.swings) - len(ranked)
        note = f"Left out: {counted(still, 'input')} that did not move {output.label} at all."
        return Table("Inputs by swing", columns, rows, note=note if still else "")

    def _fixed_table(self) -> tuple[Table, ...]:
        rows = tuple((self.evaluator.label(each), amount(each.value)) for each in self.fixed)
        note = "These cannot be moved by a percentage. Sweep them to see whether they matter."
        table = Table("Not varied", (Column("Input"), Column("Now")), rows, note=note)
        return (table,) if rows else ()

    def _record(self, swing: _Swing) -> dict[str, object]:
        return {
            "input": swing.variable.name,
            "value": swing.variable.value,
            "low": swing.ends[0],
            "high": swing.ends[1],
            "output_at_low": cell(swing.outputs[0]),
            "output_at_high": cell(swing.outputs[1]),
            "swing": swing.size,
            "problem": swing.remark or None,
        }
