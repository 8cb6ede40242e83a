"""What each vehicle and the stock do during a stretch of one replication."""

from ...engines.fleet.trace import MOST_LANES, Trace, trace
from ...model.fleet import CASE_LABELS, HOURS_PER_DAY, Fleet, Words
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Chart, Column, Plot, Result, Series, Table, Timeline
from ...model.wording import capitalised
from ..catalog import located
from .exhibits import state_labels
from .figures import DOWN, UP
from .runs import fleet_of

_DAY = "Time (days from the start)"


def timeline(project: Project, progress: Progress | None = None) -> Result:
    """The first replication of each case, over the days that the fleet's timeline names."""
    fleet, progress = fleet_of(project), progress or Progress()
    cases, traces = fleet.cases[::-1], {}
    with located("fleet"):
        for place, case in enumerate(cases):
            part = progress.part(place / len(cases), (place + 1) / len(cases))
            traces[CASE_LABELS[case]] = trace(fleet, case, part)
    first, last = next(iter(traces.values())).times[[0, -1]] / HOURS_PER_DAY
    nouns = fleet.words.nouns
    which = f"first {MOST_LANES} {nouns}" if fleet.aircraft > MOST_LANES else nouns
    shares = " and ".join(f"{_up(each):.1%} ({name.lower()})" for name, each in traces.items())
    return Result(
        title="Fleet timeline",
        verdict=f"From day {first:,g} to {last:,g}, the {which} are up {shares} of the time.",
        charts=tuple(
            chart for name, each in traces.items() for chart in _charts(fleet, name, each)
        ),
        tables=tuple(_table(fleet.words, name, each) for name, each in traces.items()),
        notes=(f"This is the first replication of seed {fleet.seed}: one history, not a mean.",),
        data={"seed": fleet.seed, "first_day": first, "last_day": last},
    )


def _up(history: Trace) -> float:
    up = sum(end - start for _, start, end, state in history.spans if state in UP)
    return up / (sum(end - start for _, start, end, _ in history.spans) or 1.0)


def _lane_states(fleet: Fleet) -> dict[str, tuple[str, ...]]:
    """The states that each colour stands for, without stages that the fleet does not have."""
    labels, sortie = state_labels(fleet.words), fleet.sortie
    states: dict[str, tuple[str, ...]] = {labels["flight"]: ("flight",)}
    if any((sortie.preparation, sortie.taxi, sortie.landing, fleet.baseline.routine_inspection)):
        states[fleet.words.fill("Before and after the {trip}")] = ("preparation", "taxi", "routine")
    return states | {labels[state]: (state,) for state in DOWN}


def _charts(fleet: Fleet, name: str, history: Trace) -> tuple[Chart, Chart]:
    words, shown = fleet.words, _lane_states(fleet)
    places = {state: place for place, group in enumerate(shown.values()) for state in group}
    numbers = range(1, min(fleet.aircraft, MOST_LANES) + 1)
    lanes = tuple(f"{capitalised(words.noun)} {number}" for number in numbers)
    spans = tuple(
        (lane, start / HOURS_PER_DAY, end / HOURS_PER_DAY, places[state])
        for lane, start, end, state in history.spans
        if state != "standby"
    )
    counts = {
        "On the shelf": history.on_shelf,
        "On order": history.on_order,
        "Waited for": history.owed,
    }
    series = tuple(Series(n, history.times / HOURS_PER_DAY, y, "step") for n, y in counts.items())
    what = f"Spares of {fleet.timeline.part}" if fleet.timeline.part else "Spares of all parts"
    gap = words.fill("A gap is {standby}.")
    return (
        Timeline(f"{name}: {words.nouns}", _DAY, lanes, tuple(shown), spans, gap),
        Plot(f"{name}: stock", _DAY, what, series),
    )


def _table(words: Words, name: str, history: Trace) -> Table:
    labels = state_labels(words)
    columns = Column(capitalised(words.noun), "", 0), Column("State"), Column("From", "day", 3)
    rows = tuple(
        (lane + 1, labels[state], start / HOURS_PER_DAY, end - start)
        for lane, start, end, state in history.spans
    )
    return Table(f"{name}: log", (*columns, Column("Length", "hours", 2)), rows)
