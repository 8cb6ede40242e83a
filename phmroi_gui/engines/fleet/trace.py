"""A stretch of the first replication, event by event."""

from dataclasses import dataclass

import numpy as np

from ...model.distributions import Floats
from ...model.errors import InputError, quoted, suggestion
from ...model.fleet import HOURS_PER_DAY, Fleet, FleetCase
from ...model.progress import Progress
from .run import prepare

MOST_LANES = 24
MOST_ENTRIES = 50_000


@dataclass(frozen=True, eq=False)
class Trace:
    """Times are in hours. The stock's counts hold from each of `times` to the next."""

    spans: list[tuple[int, float, float, str]]  # aircraft, start, end, state
    times: Floats
    on_shelf: Floats
    on_order: Floats
    owed: Floats


def trace(fleet: Fleet, case: FleetCase, progress: Progress) -> Trace:
    """What `fleet.timeline` asks for. No event depends on the horizon, so the run ends with it."""
    view, names = fleet.timeline, [part.name for part in fleet.parts]
    start = view.first_day * HOURS_PER_DAY
    end = min(start + view.days * HOURS_PER_DAY, fleet.horizon)
    if start >= fleet.horizon:
        raise InputError(
            f"The timeline starts on day {view.first_day:,g}, and the service period ends on day "
            f"{fleet.horizon / HOURS_PER_DAY:,g}. Start it earlier.",
            ("timeline", "first_day"),
        )
    if view.part and view.part not in names:
        message = f"No part is called {quoted(view.part)}. {suggestion(view.part, names)}"
        raise InputError(message, ("timeline", "part"))
    (ready,) = prepare(fleet, [case], progress)
    from .world import NOBODY, STATES

    rules = ready.rules
    rules["horizon"], rules["log_from"], rules["log_aircraft"] = end, start, MOST_LANES
    rules["log_part"] = names.index(view.part) if view.part else NOBODY
    world = ready.run(0, progress.tick, MOST_ENTRIES)
    span_count, level_count = world.clock["spans"], world.clock["levels"] + 1
    if max(span_count, level_count) > MOST_ENTRIES:
        message = f"The timeline would hold more than {MOST_ENTRIES:,} changes. Show fewer days."
        raise InputError(message, ("timeline", "days"))
    spans: list[tuple[int, float, float, str]] = []
    logged = np.sort(world.spans[:span_count], order=["aircraft", "start"])
    for begin, finish, aircraft, state in logged.tolist():
        if spans and spans[-1][0] == aircraft and spans[-1][3] == STATES[state]:
            begin = spans.pop()[1]
        spans.append((aircraft, begin, finish, STATES[state]))
    levels = world.levels[:level_count]
    times = np.append(np.maximum(levels["time"], start), end)
    settled = np.append(times[:-1] < times[1:], True)  # the last change at each moment
    shelf, ordered, owed = (
        np.append(levels[name], 0).cumsum(dtype=float)[settled]
        for name in ("on_shelf", "on_order", "owed")
    )
    shelf += sum(fleet.stock_of(x, case)[0] for x in fleet.parts if view.part in ("", x.name))
    return Trace(spans, times[settled], shelf, ordered, owed)
