"""The tree's dated book: present values by row and period, summed over the lives of a block.

The system's rows come first. Then each component has one for its repairs and one for planned work.
"""

from typing import Any

import numpy as np

from ...model.distributions import Floats
from ...model.fault_tree.inputs import FaultTree
from ..compiling import kernel_part
from ..costs import WHOLE_SYSTEM, Category, CostLine
from ..dating import Calendar, Dates

# The first two hold present value times mission number, of all that is paid before a mission and
# after one. These are NumPy's integers, or numba would compile a function anew for each.
_TIMED_BEFORE, _TIMED_AFTER, FAILURE_ROW, LOST_ROW, DEGRADED_ROW = np.arange(5, dtype=np.int64)
CORRECTIVE_ROW, PREVENTIVE_ROW = np.arange(5, 7, dtype=np.int64)  # of the first component

FAILURES = Category("system_failures", "System failures")
CORRECTIVE = Category("corrective", "Corrective actions")
PREVENTIVE = Category("preventive", "Preventive actions")
LOST = Category("lost_time", "Lost time")
DEGRADED = Category("degraded_time", "Degraded time")


def new_book(tree: FaultTree) -> Floats:
    rows = CORRECTIVE_ROW + 2 * len(tree.components)
    return np.zeros((rows, Calendar.monthly(tree.years).periods))


@kernel_part
def book_before(run: Any, book: Any, row: Any, present: float) -> None:
    """Book what is paid at the start of this mission."""
    period = min(int(run.mission * run.periods_a_mission * (1 + 1e-12)), book.shape[1] - 1)
    book[row, period] += present
    book[_TIMED_BEFORE, period] += present * run.mission


@kernel_part
def book_after(run: Any, book: Any, row: Any, mission: int, present: float) -> None:
    """Book what is paid at the end of a mission. One that ends with a period belongs to it."""
    period = min(int((mission + 1) * run.periods_a_mission * (1 - 1e-12)), book.shape[1] - 1)
    book[row, period] += present
    book[_TIMED_AFTER, period] += present * (mission + 1)


def lines_of(tree: FaultTree, book: Floats) -> list[CostLine]:
    """`book` holds the means for one life."""
    calendar, mission = Calendar.monthly(tree.years), tree.years / tree.missions
    corrective, preventive = book[CORRECTIVE_ROW::2], book[PREVENTIVE_ROW::2]
    paid_after = book[FAILURE_ROW:CORRECTIVE_ROW].sum(axis=0) + corrective.sum(axis=0)
    before, after = (
        Dates(calendar.mean_dates(present, book[timed] * mission), tree.economics)
        for present, timed in ((preventive.sum(axis=0), _TIMED_BEFORE), (paid_after, _TIMED_AFTER))
    )
    lines = after.lines(WHOLE_SYSTEM, FAILURES, book[FAILURE_ROW])
    for part, repairs, planned in zip(tree.components, corrective, preventive, strict=True):
        lines += after.lines(part.name, CORRECTIVE, repairs)
        lines += before.lines(part.name, PREVENTIVE, planned)
    lines += after.lines(WHOLE_SYSTEM, LOST, book[LOST_ROW])
    return lines + after.lines(WHOLE_SYSTEM, DEGRADED, book[DEGRADED_ROW])
