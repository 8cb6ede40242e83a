"""The limits for each kind of tool, and how each candidate fares."""

from dataclasses import dataclass
from functools import cached_property

from ...engines.age_terms import AgeTerms
from ...engines.best_care.long_run import LongRunAge
from ...engines.event_tree import Quantity, probabilities
from ...engines.monitor_value import Payoff, payoff, service
from ...engines.requirements import limits, outcomes
from ...engines.requirements.targets import (
    BASES,
    FALSE_ALARM,
    ZERO,
    Basis,
    MaintenanceTarget,
    Performance,
    performance,
    saving,
    targets,
    tree,
)
from ...model.project import Project
from ...model.requirements import Requirements, Tool
from ..catalog import SECTIONS, located
from ..monitor_findings import MonitorWorth
from ..monitor_value import each_one

TODAY = "No monitoring"
BASIS_LABELS: dict[Basis, str] = {
    "exact_data": "ignoring doubt",
    "paper": "by the published shortcut",
    "exact": "allowing for doubt",
}
LIMIT_KEYS: dict[Basis, str] = {
    "exact_data": "limit_exact_data",
    "paper": "limit_at_confidence",
    "exact": "limit_exact_variance",
}


@dataclass(frozen=True)
class ErrorKind:
    """One error probability of a tool of one kind, which is otherwise perfect."""

    key: str
    label: str
    noun: str
    name: str  # of the probability, as a field of Tool
    outcome: str  # that such a tool brings about
    duty: str = ""  # as a tender would put it

    @property
    def perfect(self) -> Performance:
        return {self.name: ZERO} | ({"false_negative": ZERO} if self.name == FALSE_ALARM else {})


KINDS = (
    ErrorKind(
        "long_term",
        "Early warning misses",
        "early warning",
        "long_term_miss",
        "long_term",
        "foresee at least {share} of failures in time for a planned service",
    ),
    ErrorKind(
        "short_term",
        "Late warning misses",
        "late warning",
        "short_term_miss",
        "short_term",
        "warn of at least {share} of failures just before they happen",
    ),
    ErrorKind(
        "false_negative",
        "Diagnosis misses",
        "diagnosis",
        "false_negative",
        "diagnosed",
        "identify the cause of at least {share} of failures",
    ),
    ErrorKind("false_alarm", "False alarms an hour", "diagnosis", FALSE_ALARM, FALSE_ALARM),
)
MISSES = KINDS[:3]


class Assessment:
    """The targets of a project, and what follows from them."""

    def __init__(self, project: Project) -> None:
        SECTIONS["requirements"].require(project)
        assert project.requirements is not None
        self.inputs: Requirements = project.requirements
        hours = self.inputs.remaining_flying_hours
        with located("requirements"):
            self.targets = targets(self.inputs)
            self.served = service(self.inputs, project.economics, hours)
        self.each_one = each_one(project, self.inputs)
        self.not_entered = outcomes.not_entered(self.inputs)
        self.full_costs = outcomes.with_downtime(self.inputs)
        self.cost, self.time = self.targets
        self.cost_today = self.cost.failure.mean * self.full_costs["missed"].mean  # with downtime
        exact = self.inputs.judge_by == "exact"
        self.basis: Basis = "exact" if exact else "paper"
        self.other_basis: Basis = "paper" if exact else "exact"

    @cached_property
    def limits(self) -> dict[ErrorKind, dict[Basis, limits.Limit]]:
        return {
            kind: {b: limits.limit(self.targets, kind.perfect, kind.name, b) for b in BASES}
            for kind in KINDS
        }

    @cached_property
    def candidates(self) -> list["Candidate"]:
        return [Candidate(self, tool) for tool in self.inputs.tools]

    @cached_property
    def best(self) -> "Candidate | None":
        """Of those that can be judged: by passing, then by having a price, then by gain."""

        def merit(one: Candidate) -> tuple[bool, bool, float]:
            gain = one.payoff.saving.mean if one.payoff else one.saving.mean
            return one.passes, one.investment is not None, gain - (one.investment or 0.0)

        return max((each for each in self.candidates if not each.lacks), key=merit, default=None)

    @cached_property
    def age_terms(self) -> AgeTerms | None:
        if "long_term" in self.not_entered or self.inputs.time_to_failure is None:
            return None
        planned = self.full_costs["long_term"].mean
        if self.inputs.long_term.cost is None:  # a shorter cycle already pays for the life lost
            planned -= self.inputs.parts.long_term_life_lost
        return AgeTerms(self.inputs.time_to_failure, planned, self.full_costs["missed"].mean)

    @cached_property
    def fixed_age(self) -> LongRunAge | None:
        """The obvious rival of a monitor, where the component wears out."""
        return self.age_terms.best() if self.age_terms else None

    def fixed_age_doubt(self, rival: LongRunAge) -> float:
        """The standard deviation of its saving an hour. A shorter life needs a shorter age."""
        failure, costs = self.cost.failure, self.full_costs
        changes = 1 / (rival.time_in_use * failure.mean)  # for each of today's failures
        spared, planned = 1 - changes * rival.failure_chance, changes * (1 - rival.failure_chance)
        variance = spared**2 * costs["missed"].variance + planned**2 * costs["long_term"].variance
        saved = (self.cost_today - rival.cost_per_hour) / failure.mean
        return (failure * Quantity(saved, variance)).sd

    @property
    def fixed_age_saving(self) -> float:
        """Over the service, against having no tool; 0 if there is no such rival."""
        if not self.fixed_age or not self.served:
            return 0.0
        return (self.cost_today - self.fixed_age.cost_per_hour) * self.served.present_hours

    def is_entered(self, kind: ErrorKind) -> bool:
        """Whether the costs that its limit rests on are there."""
        needed = {kind.outcome, "missed"} | ({"diagnosed"} if kind.name == FALSE_ALARM else set())
        return needed.isdisjoint(self.not_entered)

    def worth(self, tool: Performance) -> float | None:
        """What a tool saves over the fleet's service, if the length of that is known."""
        saved = saving(self.cost.failure, tool, self.full_costs).mean
        return saved * self.served.present_hours if self.served else None

    @property
    def worth_on_target(self) -> float | None:
        """The saving in maintenance cost of a tool whose mean cost is on target."""
        saved = self.cost.today.mean - self.cost.level
        return saved * self.served.present_hours if self.served else None

    def worth_at_limit(self, kind: ErrorKind) -> float | None:
        """The most that the worst admissible tool of this kind may cost."""
        if (largest := self.limits[kind][self.basis].largest) is None:
            return None
        return self.worth({**kind.perfect, kind.name: Quantity(largest)})


class Candidate:
    """One tool against the targets, with what it saves and costs."""

    def __init__(self, assessment: Assessment, tool: Tool) -> None:
        self.name = tool.name
        with located("requirements"):
            self.performance = performance(assessment.inputs, tool)
        self._targets, self._basis = assessment.targets, assessment.basis
        self._totals = {
            (each.name, basis): each.per_hour(self.performance, basis)
            for each in self._targets
            for basis in (assessment.basis, assessment.other_basis)
        }
        failure, served = assessment.cost.failure, assessment.served
        self.chances = probabilities(tree(failure, self.performance))
        # The outcomes that it needs the cost of, and that have none yet.
        self.lacks = [x for x in assessment.not_entered if self.chances[x] or x == "missed"]
        self.saving = saving(failure, self.performance, assessment.full_costs)
        self.payoff: Payoff | None = payoff(served, tool, self.saving) if served else None
        self.worth = self.payoff.saving.mean if self.payoff else None
        self.investment = self.payoff.investment if self.payoff else None
        self.money = MonitorWorth(
            tool.name,
            TODAY,
            assessment.each_one,
            tool.is_priced,
            self.saving,
            self.payoff,
            assessment.fixed_age_saving,
        )
        self.conclusive = not self.lacks and self.money.is_settled

    def total(self, target: MaintenanceTarget, basis: Basis | None = None) -> Quantity:
        return self._totals[target.name, basis or self._basis]

    def confidence(self, target: MaintenanceTarget, basis: Basis | None = None) -> float:
        return target.reached(self.total(target, basis))

    def failed(self, basis: Basis | None = None) -> list[MaintenanceTarget]:
        return [each for each in self._targets if not each.is_met(self.total(each, basis))]

    @property
    def passes(self) -> bool:
        return not self.failed()

    @property
    def binding(self) -> str:
        """The targets that it fails, or else the one that it passes most narrowly."""

        def slack(target: MaintenanceTarget) -> tuple[float, float]:
            total = self.total(target)
            return target.score(total) - target.z, target.room(total.mean) / (target.level or 1.0)

        return " and ".join(each.name for each in self.failed() or [min(self._targets, key=slack)])
