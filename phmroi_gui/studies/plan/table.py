"""The rows of a plan's costing: one for each kind of asset, start year and care."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...engines.discounting import Discounting
from ...engines.portfolio.problem import Indices
from ...engines.sockets.case import Case
from ...engines.sockets.families import LruRequest, LruValues, ages_after, outcomes
from ...model.care import Care
from ...model.distributions import Floats
from ...model.progress import Progress
from ..sockets.unseen import mean_failure_cost
from .kinds import AssetKind
from .prices import units_of


class CareTable:
    """A row with a later start covers only the years from then on, as does its row for today."""

    def __init__(self, case: Case, kinds: Sequence[AssetKind], years: int) -> None:
        self.case, self.kinds, self.years = case, kinds, years
        cares = np.array([len(each.cares) for each in kinds])
        self.counts: Indices = cares * years
        self.firsts: Indices = np.cumsum(self.counts) - self.counts
        self.kind: Indices = np.repeat(np.arange(len(kinds)), self.counts)
        rows = np.arange(len(self.kind))
        self.start, self.care = np.divmod(rows - self.firsts[self.kind], cares[self.kind])
        self.today: Indices = rows - self.care
        self.sizes: Indices = np.array([len(each.places) for each in kinds])
        self.units: Floats = np.array([units_of(each.lru) for each in kinds], dtype=float)
        names = [each.name for each in case.techniques]
        added = [
            [name in care.techniques and name not in kind.lru.techniques for name in names]
            for kind in kinds
            for care in kind.cares
        ]
        of_cares = np.array(added, dtype=bool).reshape(cares.sum(), len(names))
        self.added = of_cares[(self.firsts // years)[self.kind] + self.care]
        self.shrinking: Floats = np.exp(-Discounting(case.economics).per_year * np.arange(years))
        dearest = case.economics.most_worth(case.system.support_life_years)
        costs = [mean_failure_cost(case, each.lru) for each in kinds]
        self.failure_costs: Floats = dearest * np.array(costs)  # present values, by kind
        self._members = [[each.member for each in kinds]]

    def care_in(self, row: int) -> Care:
        return self.kinds[int(self.kind[row])].cares[int(self.care[row])]

    def age(self, progress: Progress) -> None:
        """Find the ages that today's care leaves by each later start."""
        first = self._members[0]
        ageing = [number for number, member in enumerate(first) if not member.is_memoryless]
        lrus = [self.kinds[number].lru for number in ageing]
        requests = [
            LruRequest(lru.name, first[number], (lru.techniques,))
            for number, lru in zip(ageing, lrus, strict=True)
        ]
        for start in range(1, self.years):
            self._members.append(members := list(first))
            for place, ages in ages_after(self.case, requests, start, progress):
                members[ageing[place]] = replace(first[ageing[place]], ages=ages)

    def run(
        self, kinds: Sequence[int], samples: range, progress: Progress
    ) -> Iterator[tuple[int, LruValues]]:
        """Each row of these kinds, with present values as of its own start."""
        for start, members in enumerate(self._members):
            rows, requests = [], []
            for number in kinds:
                kind = self.kinds[number]
                first = int(self.firsts[number]) + start * len(kind.cares)
                for cares, request in kind.requests(members[number]):
                    rows.append([first + care for care in cares])
                    requests.append(request)
            part = progress.part(start / self.years, (start + 1) / self.years)
            for place, answers in outcomes(self.case, requests, samples, part, start):
                yield from zip(rows[place], answers, strict=True)

    def totals(self, kinds: Sequence[int], samples: range, progress: Progress) -> Floats:
        """Each row's present value in each sample; 0 for other kinds."""
        totals = np.zeros((len(self.kind), len(samples)), dtype=np.float32)
        for row, outcome in self.run(kinds, samples, progress):
            totals[row] = outcome.totals * self.shrinking[self.start[row]]
        return totals  # type: ignore[return-value]

    def rows_of(self, kinds: Indices) -> tuple[Indices, Indices]:
        """All the rows of these kinds, and for each the place of its kind among them."""
        counts = self.counts[kinds]
        places = np.repeat(np.arange(len(kinds)), counts)
        within = np.arange(counts.sum()) - (np.cumsum(counts) - counts)[places]
        return self.firsts[kinds][places] + within, places
