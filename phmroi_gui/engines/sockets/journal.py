"""One sample, event by event, from the same engine and the same random numbers as a run."""

from dataclasses import dataclass

import numpy as np

from ...model.approaches import Approach
from ...model.distributions import Floats
from ...model.numbers import significant
from ...model.own_service import own_hours
from ...model.progress import Progress
from . import grouped, independent
from .case import Case, Flags, Indices
from .causes import RANDOM_FAILURE
from .ledger import CATEGORIES, Ledger, When
from .life import Amount, Life
from .limits import expected_actions
from .lookouts import OWN_PLACE
from .standing import pay_setups
from .streams import lane_keys

EVENTS = ("Alarm", "Defect found", "Failure", "Wait", "Planned work")
"""What a journal has besides the categories of cost, in the order that holds at one moment."""


@dataclass(frozen=True)
class Entry:
    """One thing that happened to a socket, and what it cost."""

    time: float  # operational hours, of its own LRU
    lru: int
    socket: int
    event: str  # one of EVENTS, or a key of CATEGORIES
    hours: float = 0.0  # out of service, or of a wait
    amount: float = 0.0  # discounted
    mode: str = ""  # of a failure or an alarm, where the LRU has modes
    technique: str = ""  # that raised an alarm, or is paid for


class _Journal(Ledger):
    """A ledger that also keeps each booking as an entry."""

    itemised = True

    def __init__(self, case: Case, sample: int) -> None:
        super().__init__(case, 1, np.zeros(0, dtype=np.intp))
        self.entries: list[Entry] = []
        self._sockets: dict[int, tuple[int, int]] = {}
        for index, lru in enumerate(case.lrus):
            keys = lane_keys(
                case.solution.seed, index, range(lru.quantity), range(sample, sample + 1)
            )
            self._sockets |= {int(key): (index, socket) for socket, key in enumerate(keys)}

    def note(
        self,
        category: str,
        life: Life,
        when: When,
        amounts: Floats,
        hours: Amount = 0.0,
        technique: str = "",
    ) -> None:
        always = category in ("inspections", "false_alarms")  # an event, even when it is free
        shown = when.happens & (always | (amounts != 0) | (np.asarray(hours) != 0))
        self._enter(category, life, shown, when.times, hours, amounts, technique=technique)

    def note_action(
        self,
        life: Life,
        approach: Approach,
        when: When,
        fitted: Floats,
        planned: Amount,
        failed: Flags,
        waits: Amount,
    ) -> None:
        if life.alarms:
            alarms, (lookouts, modes) = fitted + life.alarms.earliest, life.alarms.raised_by()
            came = (alarms * (1 - 1e-12) <= when.times) & (alarms < self.clock.end)
            times = np.minimum(alarms, when.times)
            for place, lookout in enumerate(life.alarms.lookouts):
                event = "Defect found" if lookout.interval else "Alarm"
                name = "" if lookout.place == OWN_PLACE else lookout.name
                shown = came & (lookouts == place)
                self._enter(event, life, shown, times, modes=modes, technique=name)
        failures = when.happens & failed
        self._enter("Failure", life, failures, when.times, modes=life.wear.failing_modes)
        self._enter("Wait", life, when.happens & (np.asarray(waits) > 0), when.times, waits)
        self._enter("Planned work", life, when.happens & ~failed, when.times)

    def _enter(
        self,
        event: str,
        life: Life,
        shown: Flags,
        times: Floats,
        hours: Amount = 0.0,
        amounts: Amount = 0.0,
        modes: Indices | None = None,
        technique: str = "",
    ) -> None:
        columns = np.broadcast_arrays(times, hours, amounts)
        names = [*(mode.name for mode in life.table.modes), RANDOM_FAILURE]
        for lane in np.flatnonzero(shown):
            time, taken, amount = (float(each[lane]) for each in columns)
            lru, socket = self._sockets[int(life.keys[lane])]
            mode = names[modes[lane]] if modes is not None and life.table.is_declared else ""
            self.entries.append(Entry(time, lru, socket, event, taken, amount, mode, technique))


def journal(case: Case, sample: int, progress: Progress) -> list[Entry]:
    """The events of sample number `sample`, from 0, in the order of time."""
    expected_actions(case, case.approaches, progress.check)
    books = _Journal(case, sample)
    run_block = grouped.prepare(progress) if case.grouped else independent.run_block
    pay_setups(case, case.approaches, books, range(sample, sample + 1))
    run_block(case, [case.approaches], [books], range(sample, sample + 1), progress.tick)
    order = {name: place for place, name in enumerate((*EVENTS, *CATEGORIES))}
    order["inspections"] = order["phm_rounds"] = -1  # before what it finds
    paces = [case.clock.hours_per_year / own_hours(case.system, lru) for lru in case.lrus]
    return sorted(
        books.entries,
        key=lambda x: (significant(x.time * paces[x.lru], 11), order[x.event], x.lru, x.socket),
    )
