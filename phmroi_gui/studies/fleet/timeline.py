"""What each aircraft and the stock do during a stretch of one replication."""

from ...engines.fleet.trace import MOST_LANES, Trace, trace
from ...model.fleet import CASE_LABELS, HOURS_PER_DAY, Fleet
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Chart, Column, Plot, Result, Series, Table, Timeline
from .comparison import STATE_LABELS
from .figures import DOWN, UP
from .runs import fleet_of, in_project

_DAY = "Time (days from the start)"
_LANE_STATES = {
    "Flight": ("flight",),
    "Ground handling": ("preparation", "taxi", "routine"),
    **{STATE_LABELS[state]: (state,) for state in DOWN},
}
_PLACES = {state: place for place, group in enumerate(_LANE_STATES.values()) for state in group}


def timeline(project: Project, progress: Progress | None = None) -> Result:
    """The first replication of each case, over the days that the fleet's timeline names."""
    fleet, progress = fleet_of(project), progress or Progress()
    cases, traces = fleet.cases[::-1], {}
    with in_project():
        for place, case in enumerate(cases):
            part = progress.part(place / len(cases), (place + 1) / len(cases))
            traces[CASE_LABELS[case]] = trace(fleet, case, part)
    first, last = next(iter(traces.values())).times[[0, -1]] / HOURS_PER_DAY
    which = f"first {MOST_LANES} aircraft" if fleet.aircraft > MOST_LANES else "aircraft"
    shares = " and ".join(f"{_up(each):.1%} ({name.lower()})" for name, each in traces.items())
    return Result(
        title="Fleet timeline",
        verdict=f"From day {first:,g} to {last:,g}, the {which} are up {shares} of the time.",
        charts=tuple(
            chart for name, each in traces.items() for chart in _charts(fleet, name, each)
        ),
        tables=tuple(_table(name, each) for name, each in traces.items()),
        notes=(f"This is the first replication of seed {fleet.seed}: one history, not a mean.",),
        data={"seed": fleet.seed, "first_day": first, "last_day": last},
    )


def _up(found: Trace) -> float:
    up = sum(end - start for _, start, end, state in found.spans if state in UP)
    return up / (sum(end - start for _, start, end, _ in found.spans) or 1.0)


def _charts(fleet: Fleet, name: str, found: Trace) -> tuple[Chart, Chart]:
    lanes = tuple(f"Aircraft {number + 1}" for number in range(min(fleet.aircraft, MOST_LANES)))
    spans = tuple(
        (lane, start / HOURS_PER_DAY, end / HOURS_PER_DAY, _PLACES[state])
        for lane, start, end, state in found.spans
        if state != "standby"
    )
    counts = {"On the shelf": found.on_shelf, "On order": found.on_order, "Waited for": found.owed}
    series = tuple(Series(n, found.times / HOURS_PER_DAY, y, "step") for n, y in counts.items())
    what = f"Spares of {fleet.timeline.part}" if fleet.timeline.part else "Spares of all parts"
    return (
        Timeline(f"{name}: aircraft", _DAY, lanes, tuple(_LANE_STATES), spans, "A gap is standby."),
        Plot(f"{name}: stock", _DAY, what, series),
    )


def _table(name: str, found: Trace) -> Table:
    columns = Column("Aircraft", "", 0), Column("State"), Column("From", "day", 3)
    rows = tuple(
        (lane + 1, STATE_LABELS[state], start / HOURS_PER_DAY, end - start)
        for lane, start, end, state in found.spans
    )
    return Table(f"{name}: log", (*columns, Column("Length", "hours", 2)), rows)
