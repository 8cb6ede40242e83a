"""Break-even: the value of one input at which an output meets a target."""

import math

from ...model.numbers import readable, significant
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Column, Figure, Marker, Plot, Result, Series, Table
from ...model.studies import BreakEven
from ...model.wording import amount, counted, joined, places, titled, with_unit
from ..analysis import Analysis
from .crossings import Crossing, CrossingSearch
from .evaluation import Evaluator, cell, curve, is_level
from .variables import shares_with


def break_even(
    analysis: Analysis, project: Project, setup: BreakEven, progress: Progress
) -> Result:
    """Search for the values that meet the target. A stop raises Cancelled."""
    evaluator = Evaluator(analysis, project, "break_even", setup.output)
    variable = evaluator.variable(setup.input, "input")
    if (target := evaluator.target(setup.target)) is None:
        message = f"{evaluator.output.label} has no break-even of its own. Give the target to meet."
        raise evaluator.refusal(message, "target")
    if setup.low is not None and setup.high is not None and setup.low >= setup.high:
        raise evaluator.refusal("The search range is empty. Put To above From.", "high")
    search = CrossingSearch(
        evaluator, variable, target, evaluator.as_entered(progress.part(0, 0)), progress
    )
    crossings = search.run(setup.low, setup.high)
    if not search.known():
        remark = next((each.remark(evaluator.output) for each in search.points.values()), "")
        message = f"No value of {evaluator.label(variable)} that was tried gives a figure. {remark}"
        raise evaluator.refusal(f"{message} Change the range or the output.", "output")
    now = variable.value if math.isfinite(variable.value) else search.known()[-1]
    nearest = min(crossings, key=lambda each: abs(each.value - now), default=None)
    figures = []
    if nearest:
        figures.append(
            Figure(
                "break_even_value",
                f"Break-even {variable.labels[-1]}",
                nearest.value,
                variable.spec.unit,
                nearest.interval,
                0 if variable.whole else None,
                headline=True,
            )
        )
    result = Result(
        title=f"Break-even of {evaluator.label(variable)}",
        verdict=_verdict(search, crossings, nearest),
        figures=tuple(figures),
        charts=(_plot(search, crossings),),
        tables=(*_crossing_table(search, crossings), _point_table(search)),
        warnings=tuple(_warnings(search, crossings)),
        notes=tuple(_notes(search, nearest)),
        data={
            "break_even_value": nearest.value if nearest else None,
            "input": variable.name,
            "value_now": variable.value,
            "output": evaluator.output.key,
            "target": target,
            "crossings": [vars(each) for each in crossings],
            "searched": (search.known()[0], search.known()[-1]),
            **evaluator.run_data(),
        },
    )
    return evaluator.cautioned(result, progress)


def _value(search: CrossingSearch, value: float) -> str:
    """Four digits, or more where the difference from the present value needs them."""
    close = abs(value - search.variable.value) < 0.01 * abs(value)
    rough = not (close or search.variable.whole or abs(value) >= 1000)
    digits = 4 if rough else 6 if close else max(4, len(f"{abs(value):.0f}"))
    return amount(significant(value, digits), search.variable.spec.unit)


def _verdict(search: CrossingSearch, crossings: list[Crossing], nearest: Crossing | None) -> str:
    evaluator, variable, known = search.evaluator, search.variable, search.known()
    output, input = evaluator.output.label, evaluator.label(variable)
    target = with_unit(f"{search.target:,.12g}", evaluator.output.unit)
    if nearest is None:
        tried = f"{input} from {amount(known[0])} to {amount(known[-1], variable.spec.unit)}"
        closest = min(known, key=lambda x: abs(search.gap(x)))
        reached = evaluator.text(search.gap(closest) + search.target)
        if is_level(curve(search.points.values(), evaluator.output.key)[0]):
            return f"There is no break-even: {output} is {reached} at every {tried}."
        side = "at or above" if search.gap(closest) >= 0 else "below"
        if evaluator.output.best == "low":
            side = "above" if search.gap(closest) > 0 else "at or below"
        lead = "There is no break-even" if search.meets(closest) else "No value meets the target"
        return (
            f"{lead}: {output} stays {side} {target} at every {tried} that was tried. "
            f"It comes closest, {reached}, at {_value(search, closest)}."
        )
    now = f"It is {amount(variable.value, variable.spec.unit)} now."
    if len(crossings) > 1:
        listed = ", ".join(
            f"{'up' if each.rising else 'down'} at {_value(search, each.value)}"
            for each in crossings
        )
        said = f"As {input} rises, {output} passes the target of {target} more than once"
        return f"{said}: {listed}. {now}"
    verb = "jumps past" if nearest.jump else "reaches"
    said = f"{output} {verb} {target} when {input} is {_value(search, nearest.value)}"
    wanted = "lower" if evaluator.output.best == "low" else "higher"
    way = "above" if nearest.rising == (wanted == "higher") else "below"
    return f"{said}, and is {wanted} {way} that. {now}"


def _warnings(search: CrossingSearch, crossings: list[Crossing]) -> list[str]:
    output, unit = search.evaluator.output, search.variable.spec.unit
    said = []
    points = sorted(search.points.items())
    if long := [amount(x, unit) for x, each in points if each.too_slow]:
        said.append(
            f"A run at {joined(long, 'or')} would take too long, so the search went no further "
            "that way. A crossing may lie beyond; a sweep runs whatever values it is given."
        )
    failed = [(x, why) for x, each in points if (why := each.remark(output)) and not each.too_slow]
    if failed:
        count = counted(len(failed), "value")
        said.append(f"{count} gave no figure. At {amount(failed[0][0], unit)}: {failed[0][1]}")
    if search.more:
        said.append(f"Only the {len(crossings)} crossings nearest the present value are given.")
    bands = (search.points[x].interval(output.key) for x in search.known())
    if not crossings and any(band and band[0] < search.target < band[1] for band in bands):
        said.append("The target is within the noise of some values. Use more samples.")
    return said + search.evaluator.without_effect([search.variable])


def _notes(search: CrossingSearch, nearest: Crossing | None) -> list[str]:
    known, unit = search.known(), search.variable.spec.unit
    said = [
        f"{counted(len(search.points), 'value')} from {amount(known[0])} to "
        f"{amount(known[-1], unit)} were tried, with all other inputs as entered. Two crossings "
        "between neighbouring values can be missed: narrow the range to look closer."
    ]
    if nearest and nearest.interval:
        said.append(
            "The interval holds the values at which the output's 95% interval holds the target."
        )
    if search.variable.whole and nearest:
        said.append("Of the two whole numbers beside a crossing, the one that meets it is given.")
    if shares_with(search.evaluator.project, search.variable):
        said.append("The shares that sum to a whole with this one keep their proportions.")
    return said


def _plot(search: CrossingSearch, crossings: list[Crossing]) -> Plot:
    evaluator, variable, xs = search.evaluator, search.variable, sorted(search.points)
    wanted = [x for x in (variable.value, *(each.value for each in crossings)) if math.isfinite(x)]
    if crossings and min(wanted) >= 0 and max(wanted) > 0:
        xs = [x for x in xs if x <= 3 * max(wanted)]
    positive = [x for x in xs if x > 0]
    wide = not crossings and xs[0] >= 0 and bool(positive) and positive[-1] > 100 * positive[0]
    xs = positive if wide else xs
    values, low, high = curve((search.points[x] for x in xs), evaluator.output.key)
    markers = [Marker("Target", y=search.target)]
    markers += [Marker(readable(e.value), e.value, search.target) for e in crossings]
    if xs[0] <= variable.value <= xs[-1]:
        markers.append(Marker("Now", variable.value))
    return Plot(
        "Break-even",
        evaluator.title(variable),
        titled(evaluator.output.label, evaluator.output.unit),
        (Series(evaluator.output.label, xs, values, "line", low, high),),
        tuple(markers),
        log_x=wide,
    )


def _crossing_table(search: CrossingSearch, crossings: list[Crossing]) -> list[Table]:
    unit = search.variable.spec.unit
    columns = Column("Value", unit), Column("95% low", unit), Column("95% high", unit)
    rows = tuple(
        (
            each.value,
            *(each.interval or (None, None)),
            f"{'jumps' if each.jump else 'passes'} {'up' if each.rising else 'down'}",
        )
        for each in crossings
    )
    return [Table("Crossings", (*columns, Column("The output")), rows)] if rows else []


def _point_table(search: CrossingSearch) -> Table:
    evaluator, output, xs = search.evaluator, search.evaluator.output, sorted(search.scanned)
    columns = (
        Column(evaluator.label(search.variable), search.variable.spec.unit, _few(places(xs))),
        Column(output.label, output.unit, evaluator.decimals),
        Column("Remark"),
    )
    rows = tuple(
        (
            x,
            cell(search.points[x].value(output.key)),
            search.points[x].remark(output) or ("Meets the target" if search.meets(x) else ""),
        )
        for x in xs
    )
    return Table("Values tried", columns, rows)


def _few(decimals: int | None) -> int | None:
    return decimals if decimals is not None and decimals <= 2 else None
