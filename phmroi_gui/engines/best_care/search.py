"""Choosing among the shortlisted cares with a workspace's own engine."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Protocol

from ...model.approaches import ApproachKey
from ...model.care import RUN_TO_FAILURE, Care, Cares
from ...model.distributions import Floats
from ...model.errors import InputError
from ...model.findings import Finding, advised
from ...model.numbers import significant
from ...model.progress import Progress
from ...model.wording import listed
from ..statistics import excess
from .parts import PartInCare, ServicePeriod
from .shortlist import Shortlist, rounded, shortlist, teeth

_RATIOS = (1.3, 1.12, 1.04)  # by which a setting is moved, for as long as that pays
_SURELY, _LIKELY = 1.0, 0.5  # how much of its 95% margin a saving must exceed
_MOST_REFUSED = 10  # runs that would overspend, after which no more are asked for
_NARROW_LEAD = 0.05  # of the rival's cost; it only says how prominently a limit is told
_SHORTLISTING = 0.1  # of the progress bar


class Costing(Protocol):
    """A workspace's engine, on random numbers that the result will not be judged on."""

    def costs(self, cares: Cares, progress: Progress) -> Floats:
        """Each sample's cost, on the same random numbers for any cares. May raise InputError."""

    def effort(self, cares: Cares) -> float:
        """The share of the search's whole work that this run takes, from the inputs alone."""


@dataclass(frozen=True)
class OnlyCalculated(Finding):
    """The search's work ran out before it had varied these parts one by one."""

    place = "support"
    parts: tuple[str, ...]

    def in_words(self) -> str:
        return (
            f"The search for the best care of {listed(self.parts)} without a purchase reached its "
            "limit of work, so a better choice may exist."
        )


@dataclass(frozen=True)
class NarrowLead(Finding):
    """A purchase is only just ahead of a rival whose search was cut short."""

    place = "headline"
    parts: tuple[str, ...]

    def in_words(self) -> str:
        return advised(
            f"That lead is narrow, and the search for the best care of {listed(self.parts)} was "
            "cut short.",
            "Try your own intervals before you buy.",
        )


def limits_beside_the_verdict(
    limits: Iterable[Finding], lead: float, rival_cost: float
) -> tuple[Finding, ...]:
    """Each kind of limit that some searches reached, told once.

    It is in the headline itself where a purchase saves only a narrow `lead` on its rival.
    """
    limits = list(limits)

    def parts(kind: type[OnlyCalculated | AtShortestInterval]) -> tuple[str, ...]:
        return tuple(
            dict.fromkeys(x for each in limits if isinstance(each, kind) for x in each.parts)
        )

    told: list[Finding] = []
    if cut_short := parts(OnlyCalculated):
        is_narrow = 0 < lead < _NARROW_LEAD * rival_cost
        told.append(NarrowLead(cut_short) if is_narrow else OnlyCalculated(cut_short))
    if at_shortest := parts(AtShortestInterval):
        told.append(AtShortestInterval(at_shortest))
    return tuple(told)


@dataclass(frozen=True)
class AtShortestInterval(Finding):
    """These parts' best interval is the shortest that the search tries."""

    place = "support"
    parts: tuple[str, ...]

    def in_words(self) -> str:
        return advised(
            f"The best interval for {listed(self.parts)} is the shortest that was tried, so a "
            "shorter one may cost less.",
            "Check that planned work and inspections have their costs.",
        )


@dataclass(frozen=True)
class BestCare:
    """A care for each part, and any limit of the search that could have changed it."""

    cares: Cares
    only_calculated: tuple[str, ...] = ()
    at_shortest: tuple[str, ...] = ()
    left_out: tuple[Finding, ...] = ()  # parts that the workspace could not have searched

    @classmethod
    def together(cls, searches: Sequence["BestCare"]) -> "BestCare":
        """Of parts that do not affect each other, and so were searched apart."""
        return cls(
            {name: care for each in searches for name, care in each.cares.items()},
            tuple(name for each in searches for name in each.only_calculated),
            tuple(name for each in searches for name in each.at_shortest),
        )

    @property
    def intervals(self) -> dict[str, float]:
        """Of the parts that are not run to failure."""
        return {name: care.setting for name, care in self.cares.items() if care.setting}

    @property
    def findings(self) -> tuple[Finding, ...]:
        limits = OnlyCalculated(self.only_calculated), AtShortestInterval(self.at_shortest)
        return (*(each for each in limits if each.parts), *self.left_out)


def best_care(
    parts: Sequence[PartInCare], period: ServicePeriod, costing: Costing | None, progress: Progress
) -> BestCare:
    """The cheapest care of each part. Without a `costing` it is as calculated.

    The calculation has no noise, so its choice stands unless the engine finds a cheaper one.
    """
    shortlists: dict[str, list[Shortlist]] = {}
    alike: dict[object, list[Shortlist]] = {}
    for done, part in enumerate(parts):
        progress.tick(_SHORTLISTING * done / len(parts))
        if (kind := (part.upkeeps, part.approaches)) not in alike:
            alike[kind] = [shortlist(part, each, period) for each in part.upkeeps]
        shortlists[part.name] = alike[kind]
    search = _CareSearch(parts, shortlists, period, costing, progress.part(_SHORTLISTING, 1))
    search.run()
    cares = {part.name: search.cares[part.name] for part in parts}
    shortest = 1.02 * period.shortest
    return BestCare(
        cares,
        tuple(name for name in cares if name in search.cut_short),
        tuple(
            part.name
            for part in parts
            if 0 < (cares[part.name].setting or 0) <= shortest
            and cares[part.name] not in part.entered
        ),
    )


class _CareSearch:
    """Tries whole plans, and then one part at a time, those with most at stake first."""

    def __init__(
        self,
        parts: Sequence[PartInCare],
        shortlists: dict[str, list[Shortlist]],
        period: ServicePeriod,
        costing: Costing | None,
        progress: Progress,
    ) -> None:
        self._shortlists, self._period = shortlists, period
        self._costing, self._progress = costing, progress
        self._parts = sorted(parts, key=lambda part: (-self._stake(part), part.name))
        self._known: dict[tuple[Care, ...], Floats | None] = {}
        self._spent, self._refused = 0.0, 0
        self.cares = self._calculated(0)
        self.cut_short: set[str] = set()

    def run(self) -> None:
        if len(self._parts) > 1:
            self.cares = self._cheapest(self.cares, self._whole_plans(), _SURELY)
            scaled = (self._scaled(ratio) for ratio in (1 / _RATIOS[0], _RATIOS[0]))
            self.cares = self._cheapest(self.cares, list(scaled), _SURELY)
            for part in self._parts:  # a first look at each, in case the work runs out
                held = self.cares[part.name]
                beside = [RUN_TO_FAILURE, *part.entered, *self._beside(held, _RATIOS[0])]
                self.cares[part.name] = self._cheapest_care(part, held, beside, _SURELY)
        self._take_turns()

    def _take_turns(self) -> None:
        """One part's best can depend on another's, so a change reopens those that went before."""
        unsettled = list(self._parts)
        seen: list[Cares] = []
        while unsettled and self.cares not in seen:
            seen.append(self.cares)
            turn, unsettled = unsettled, []
            for place, part in enumerate(turn):
                before, refused = self.cares, self._refused
                self._improve(part)
                if self._refused > refused and not self._is_exact(part):
                    self.cut_short.add(part.name)
                if self.cares != before:
                    unsettled = turn[:place]

    @property
    def _is_spent(self) -> bool:
        """Asking the cost of each further run would itself take long where the parts are many."""
        return self._costing is None or self._refused >= _MOST_REFUSED

    def _stake(self, part: PartInCare) -> float:
        return part.quantity * max((x.saving for x in self._shortlists[part.name]), default=0.0)

    def _is_exact(self, part: PartInCare) -> bool:
        return part.is_exact and "inspection" not in part.approaches

    def _calculated(self, view: int) -> dict[str, Care]:
        """Each part's best under its upkeep of this number, or its last."""
        cares = {}
        for part in self._parts:
            views = self._shortlists[part.name][: view + 1]
            cares[part.name] = views[-1].best if views else RUN_TO_FAILURE
        return cares

    def _whole_plans(self) -> Iterator[dict[str, Care]]:
        yield dict.fromkeys(self.cares, RUN_TO_FAILURE)
        yield {part.name: (*part.entered, RUN_TO_FAILURE)[0] for part in self._parts}
        views = max(len(part.upkeeps) for part in self._parts)
        for view in range(1, views):
            yield self._calculated(view)
        # Parts that fall due together can share a visit.
        planned = self._calculated(views)
        shared = (x.name for x in self._parts if "block" in x.approaches)
        ages = {x: planned[x].setting for x in shared if planned[x].approach != "inspection"}
        for setting in [each for each in dict.fromkeys(ages.values()) if each][:2]:
            yield planned | {name: Care("block", setting) for name, age in ages.items() if age}

    def _scaled(self, ratio: float) -> dict[str, Care]:
        return {name: self._moved(care, ratio) for name, care in self.cares.items()}

    def _moved(self, care: Care, ratio: float) -> Care:
        if care.setting is None:
            return care
        setting = rounded(min(care.setting * ratio, 1e300), self._period)
        return Care(care.approach, significant(setting, 12))

    def _beside(self, care: Care, ratio: float) -> list[Care]:
        return [self._moved(care, 1 / ratio), self._moved(care, ratio)]

    def _improve(self, part: PartInCare) -> None:
        views, held = self._shortlists[part.name], self.cares[part.name]
        others = [RUN_TO_FAILURE, *part.entered]
        for approach in views[0].settings if views else ():
            leader = self._best_setting(part, approach)
            if approach == held.approach:
                held = leader
            others.append(leader)
        if held.approach == "inspection" and self._can_cost(part, [held, RUN_TO_FAILURE]):
            held = RUN_TO_FAILURE  # their calculation is too rough to stand unconfirmed
        sureness = _SURELY if held == RUN_TO_FAILURE or self._is_exact(part) else _LIKELY
        self.cares = self.cares | {part.name: self._cheapest_care(part, held, others, sureness)}

    def _can_cost(self, part: PartInCare, cares: Iterable[Care]) -> bool:
        plans = (self.cares | {part.name: care} for care in cares)
        return not self._is_spent and all(self._costs(each) is not None for each in plans)

    def _best_setting(self, part: PartInCare, approach: ApproachKey) -> Care:
        views, held = self._shortlists[part.name], self.cares[part.name]
        leader = held if held.approach == approach else Care(approach, views[0].settings[approach])
        if part.is_exact and approach != "inspection":
            if leader == held:  # a check on the calculation
                return self._climbed(part, leader, _RATIOS[0], _SURELY)
            return leader
        settings = [each.settings[approach] for each in views]
        if approach != "inspection":
            settings += views[0].scan
        others = [Care(approach, significant(each, 12)) for each in settings]
        others += [each for each in part.entered if each.approach == approach]
        leader = self._cheapest_care(part, leader, others, _LIKELY)
        for ratio in _RATIOS:
            leader = self._climbed(part, leader, ratio, _LIKELY)
        if approach == "inspection" or leader.setting is None:
            return leader
        near = (significant(x, 12) for x in teeth(min(leader.setting, 1e300), self._period, 2))
        return self._cheapest_care(part, leader, [Care(approach, x) for x in near], _LIKELY)

    def _climbed(self, part: PartInCare, leader: Care, ratio: float, sureness: float) -> Care:
        while True:
            beside = self._beside(leader, ratio)
            if (better := self._cheapest_care(part, leader, beside, sureness)) == leader:
                return leader
            leader = better

    def _cheapest_care(
        self, part: PartInCare, held: Care, others: Iterable[Care], sureness: float
    ) -> Care:
        if self._is_spent:
            self._refused += any(care != held for care in others)
            return held
        plans = (self.cares | {part.name: care} for care in others if care != held)
        return self._cheapest(self.cares | {part.name: held}, plans, sureness)[part.name]

    def _cheapest(
        self, held: dict[str, Care], others: Iterable[dict[str, Care]], sureness: float
    ) -> dict[str, Care]:
        """The plan that saves most on `held` beyond the noise, if any does."""
        best, most = held, 0.0
        for other in others:
            if (own := self._costs(held)) is None:
                return held
            if self._cannot_beat(other, own) or (costs := self._costs(other)) is None:
                continue
            saving = excess(own, costs)
            if saving.mean > max(sureness * saving.margin, most):
                best, most = other, saving.mean
        return best

    def _cannot_beat(self, cares: Cares, costs: Floats) -> bool:
        """Whether their jobs alone cost more. Such short intervals are the slowest to run."""
        least = sum(part.least_cost(cares[part.name], self._period) for part in self._parts)
        return 0 < float(costs.mean()) < least

    def _costs(self, cares: Cares) -> Floats | None:
        """None if they cannot be run, or not with the work that is left."""
        plan = tuple(cares.values())
        if plan in self._known:
            return self._known[plan]
        self._progress.check()
        try:
            if self._costing is None or self._spent + (effort := self._costing.effort(cares)) > 1:
                self._refused += 1
                return None
            run = self._progress.part(self._spent, self._spent + effort)
            self._spent += effort
            self._known[plan] = self._costing.costs(cares, run)
        except InputError:
            self._known[plan] = None
        return self._known[plan]
