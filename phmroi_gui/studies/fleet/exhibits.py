"""The tables and charts of a fleet's cases."""

from ...model.fleet import BASELINE, CASE_LABELS, MONITORED, Fleet, Words
from ...model.numbers import significant
from ...model.results import Bars, BarSet, Cell, Chart, Column, Figure, Table
from ...model.units import MONEY
from .figures import COSTS, DOWN, HOURS_A_YEAR, LIFE_CYCLE_COST, MEASURES, YEARLY, Measure, Runs

_STATES = {
    "standby": "{Standby}",
    "preparation": "Preparation",
    "taxi": "{Taxi} and {landing}",
    "flight": "{Flight}",
    "routine": "Routine inspection",
    "preventive": "Preventive work",
    "corrective": "Corrective work",
    "no_spare": "Waiting for a spare",
    "no_crew": "Waiting for a crew",
}
_OPTIONAL_STATES = ("standby", "preparation", "taxi", "routine")
_OPTIONAL_COSTS = ("cost_repairs", "cost_failures")
Measures = tuple[Measure, ...]


def state_labels(words: Words) -> dict[str, str]:
    return {state: words.fill(label) for state, label in _STATES.items()}


def _occurs(name: str, runs: Runs) -> bool:
    return any(totals[name].any() for totals in runs.values())


def cost_measures(words: Words, runs: Runs) -> Measures:
    return tuple(
        Measure(key, label, MONEY, (key,), decimals=0).worded(words)
        for key, label in COSTS.items()
        if key not in _OPTIONAL_COSTS or _occurs(key, runs)
    )


def _time_measures(words: Words, runs: Runs) -> Measures:
    """Without the stages that this fleet does not have."""
    return tuple(
        Measure(key, label, HOURS_A_YEAR, (key,), YEARLY, decimals=1).worded(words)
        for key, label in _STATES.items()
        if key not in _OPTIONAL_STATES or _occurs(key, runs)
    )


def tables(fleet: Fleet, runs: Runs) -> tuple[Table, ...]:
    words = fleet.words
    outputs = tuple(
        each.worded(words)
        for each in MEASURES
        if each.key != "sensor_services" or _occurs(each.key, runs)
    )
    costs = (*cost_measures(words, runs), LIFE_CYCLE_COST)
    return (
        _table("Side by side" if len(runs) > 1 else "Outputs", "Output", outputs, runs),
        _table("Time by state", "State", _time_measures(words, runs), runs),
        _table("Cost by category", "Cost", costs, runs, has_total=True),
    )


def _cells(figure: Figure) -> tuple[Cell, Cell]:
    """A value, and half its interval: to two digits, and no finer than the value is shown."""
    if figure.value is None or figure.interval is None:
        return figure.value, None
    half = max(figure.value - figure.interval[0], figure.interval[1] - figure.value)
    if half and figure.decimals is not None:
        half = max(half, 10.0**-figure.decimals)
    return figure.value, significant(half, 2)


def _table(
    title: str, first: str, measures: Measures, runs: Runs, has_total: bool = False
) -> Table:
    alike = len({(each.unit, each.decimals) for each in measures}) == 1
    unit, decimals = (measures[0].unit, measures[0].decimals) if alike else ("", None)
    names = [CASE_LABELS[case] for case in runs]
    if len(runs) > 1:
        names.append("Change")
    columns = [Column(first, unit)]
    for name in names:
        columns += [Column(name, "", decimals), Column("±")]
    rows = []
    for measure in measures:
        figures = [measure.figure(totals) for totals in runs.values()]
        if len(runs) > 1:
            figures.append(measure.difference(runs[BASELINE], runs[MONITORED]))
        label = measure.label if alike else Column(measure.label, measure.unit).title
        rows.append((label, *(cell for figure in figures for cell in _cells(figure))))
    note = "± is half the 95% interval. A blank figure is undefined: nothing of the kind happened."
    marked = (len(rows) - 1,) if has_total else ()
    return Table(title, tuple(columns), tuple(rows), marked, note)


def _bars(title: str, category: str, value: str, measures: Measures, runs: Runs) -> Bars:
    sets = []
    for case, totals in runs.items():
        figures = [measure.figure(totals) for measure in measures]
        values = [each.value or 0.0 for each in figures]
        low, high = zip(
            *(each.interval or (x, x) for each, x in zip(figures, values, strict=True)), strict=True
        )
        sets.append(BarSet(CASE_LABELS[case], values, low, high))
    labels = tuple(each.label for each in measures)
    return Bars(title, category, value, labels, tuple(sets), horizontal=True)


def charts(fleet: Fleet, runs: Runs) -> tuple[Chart, ...]:
    hours = f"Hours per {fleet.words.noun}-year"
    times, costs = _time_measures(fleet.words, runs), cost_measures(fleet.words, runs)
    down = tuple(each for each in times if each.key in DOWN)
    shown: list[Chart] = [
        _bars("Where the time goes", "State", hours, times, runs),
        _bars("Downtime by cause", "Cause", hours, down, runs),
    ]
    money = f"Present cost of the fleet ({MONEY})"
    means = {case: [float(totals[x.key].mean()) for x in costs] for case, totals in runs.items()}
    if not any(map(any, means.values())):
        return tuple(shown)
    shown.append(_bars("Where the money goes", "Cost", money, costs, runs))
    if len(runs) > 1:
        before, after = means[BASELINE], means[MONITORED]
        steps = [sum(before), *(b - a for a, b in zip(before, after, strict=True)), sum(after)]
        labels = CASE_LABELS[BASELINE], *(each.label for each in costs), CASE_LABELS[MONITORED]
        title = "Where the return comes from"
        shown.append(Bars(title, "Cost", money, labels, (BarSet("Cost", steps),), "waterfall"))
    return tuple(shown)
