"""Every row costed again on samples that no choice has seen, to judge whichever plan is chosen."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...engines.costs import Category
from ...engines.sockets.families import months_of
from ...engines.sockets.families.books import JOBS, OUTAGES, PARTS
from ...model.distributions import Floats
from ...model.progress import Progress
from .table import CareTable

CATEGORIES = (
    Category("repairs", "Repairs after failures"),
    Category("planned_jobs", "Planned jobs"),
    Category("unscheduled_downtime", "Unplanned downtime"),
    Category("scheduled_downtime", "Planned downtime"),
    Category("other_upkeep", "Other upkeep"),
)


@dataclass(frozen=True, eq=False)
class FreshCosts:
    """Present values for one asset in one system, by row, without what techniques cost."""

    samples: int
    means: Floats
    totals: NDArray[Any]  # the first samples
    by_step: NDArray[Any]  # of `months_of`
    by_category: Floats
    by_mode: NDArray[Any]  # what failures by each mode cost
    failures: Floats  # their discounted number


def fresh_costs(table: CareTable, samples: int, kept: int, progress: Progress) -> FreshCosts:
    rows, years = len(table.kind), table.case.system.support_life_years
    modes = max(len(each.modes) for each in table.kinds) + 1
    means = np.zeros(rows)
    totals = np.zeros((rows, kept), dtype=np.float32)
    by_step = np.zeros((rows, len(months_of(years))), dtype=np.float32)
    failed, planned = np.zeros((rows, 3, modes), dtype=np.float32), np.zeros((rows, 3))
    for row, outcome in table.run(range(len(table.kinds)), range(samples), progress):
        means[row], totals[row] = outcome.by_step.sum(), outcome.totals[:kept]
        by_step[row, -len(outcome.by_step) :] = outcome.by_step
        failed[row, :, : outcome.by_cause.shape[1] - 1] = outcome.by_cause[:, :-1]
        planned[row] = outcome.by_cause[:, -1]
    of_failures = failed.sum(axis=2, dtype=float)
    of_jobs = np.column_stack(
        [x[:, kind] for kind in (PARTS, OUTAGES) for x in (of_failures, planned)]
    )
    others = means - of_jobs.sum(axis=1)
    others[np.abs(others) < 1e-6 * np.abs(means)] = 0.0
    shrinking = table.shrinking[table.start][:, None]
    totals *= shrinking
    by_step *= shrinking
    return FreshCosts(
        samples,
        means * shrinking[:, 0],
        totals,
        by_step,
        np.column_stack([of_jobs, others]) * shrinking,
        (failed[:, PARTS] + failed[:, OUTAGES]) * shrinking,
        of_failures[:, JOBS] * shrinking[:, 0],
    )
