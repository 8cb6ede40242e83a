"""Running a block of samples: draw, schedule and price, until every sample has ended."""

from collections.abc import Sequence

import numpy as np

from ..case import Approaches, Case
from ..independent import LANES, part_of
from ..ledger import Ledger, Tick
from ..limits import Pace
from .lanes import Lanes
from .pricing import close_books, open_books, price
from .scheduler import ROW, advance

_ROWS_A_KIND = 8000  # in the log, so that each LRU has enough to be worth pricing
_MOST_ROWS = 2_000_000
_ROWS_A_CALL = 200_000  # the compiled loop cannot be stopped, so it comes back this often
_FIRST_PACE_CHECK = 128  # turns


def run_block(
    case: Case, arms: Sequence[Approaches], ledgers: Sequence[Ledger], samples: range, tick: Tick
) -> None:
    for place, (approaches, ledger) in enumerate(zip(arms, ledgers, strict=True)):
        ledger.go_by(case.clock)
        _run(case, approaches, ledger, samples, part_of(tick, place, 1, len(arms)))


def _run(case: Case, approaches: Approaches, ledger: Ledger, samples: range, tick: Tick) -> None:
    share, rows = 0.0, 0
    lanes = Lanes(case, approaches, samples, lambda: tick(share))
    batch = min(max(LANES, _ROWS_A_KIND * len(case.lrus)), _MOST_ROWS)
    log = np.empty(batch + case.sockets, dtype=ROW)
    pace, next_check = Pace(case), _FIRST_PACE_CHECK
    open_books(lanes, ledger)
    waiting = np.arange(lanes.kinds.size)
    while waiting.size:
        lanes.draw_for(waiting)
        sample, run_out, turn = 0, [], 0
        while sample < lanes.size:
            tick(share)
            before = rows
            room = log[: rows + _ROWS_A_CALL + case.sockets]
            rows, sample = advance(lanes.state, room, rows, sample)
            last = before + np.flatnonzero(log["waiting"][before:rows])
            run_out.append(log["lane"][last].astype(np.intp))
            turn = max(turn, int(log["turn"][last].max(initial=0)))
            stepwise = last[lanes.stepwise[lanes.kinds[run_out[-1]]]]
            if stepwise.size:
                log["worn"][stepwise] = lanes.worn[log["lane"][stepwise]]
                lanes.carry_over(log.take(stepwise))
            if sample < lanes.size and rows > batch:  # the log is full
                price(lanes, ledger, log[:rows])
                rows = 0
            share = float(lanes.state.now.mean()) / case.clock.end
        waiting = np.concatenate(run_out)
        if turn >= next_check:
            _check_pace(lanes, pace)
            next_check = 2 * turn
    price(lanes, ledger, log[:rows])
    close_books(lanes, ledger)


def _check_pace(lanes: Lanes, pace: Pace) -> None:
    going = lanes.state.now < lanes.case.clock.end
    turns = lanes.turns.reshape(-1, lanes.size)[:, going]
    busiest = int(lanes.kinds[turns.max(axis=1).argmax() * lanes.size])
    pace.check(busiest, np.median(turns.max(axis=0)), np.median(lanes.state.now[going]))
