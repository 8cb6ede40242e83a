"""What Requirements finds: what a monitor must do, and how each candidate meets the targets."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import ClassVar

from ...engines.requirements.targets import Basis, MaintenanceTarget
from ...model.findings import Finding, Place, advised
from ...model.wording import amount, counted, joined, percent
from ..checks.event_trees import OUTCOME_NAMES
from .assessment import BASIS_LABELS, MISSES, Assessment, Candidate, ErrorKind
from .tender import least_caught


@dataclass(frozen=True)
class Requirement(Finding):
    """What a monitor of each kind must catch."""

    place: ClassVar[Place] = "support"
    cuts: tuple[tuple[str, float], ...]  # each target's name, and the share to be cut
    confidences: tuple[float, ...]  # in cost and in time; none where nothing is doubted
    largest_misses: tuple[tuple[ErrorKind, float | None], ...]

    def in_words(self) -> str:
        aim = joined([f"{name} by {amount(100 * share)}%" for name, share in self.cuts])
        duties = ", or ".join(
            kind.duty.format(share=f"{amount(least_caught(miss))}%")
            for kind, miss in self.largest_misses
            if miss is not None
        )
        said = (
            f"To cut maintenance {aim}{self._sure()}, a monitor with no false alarms must {duties}."
        )
        hopeless = [kind.noun for kind, miss in self.largest_misses if miss is None]
        return f"{said} No {' or '.join(hopeless)} alone can do it." if hopeless else said

    def _sure(self) -> str:
        if not self.confidences:
            return ""
        cost, time = (f"{100 * each:.10g}%" for each in self.confidences)
        if cost == time:
            return f", with {cost} confidence"
        return f", with {cost} confidence in cost and {time} in time"


@dataclass(frozen=True)
class OnlyARequirement(Requirement):
    """No candidate can be judged, so what to ask of one is the main news."""

    place = "opening"


@dataclass(frozen=True)
class CostsWanted(Finding):
    """No limit can be worked out yet."""

    unsettles = True
    place = "opening"
    has_a_warnings_cost: bool

    def in_words(self) -> str:
        wanted = "a failure, and of a change on a warning,"
        if self.has_a_warnings_cost:
            wanted = "a failure as it is today"
        return f"Enter the cost of {wanted} to see how good a monitor must be."


@dataclass(frozen=True)
class NoCutWanted(Finding):
    """With no target, there is no requirement."""

    place = "support"

    def in_words(self) -> str:
        return "No cut in cost or in time is asked for, so a monitor need only not raise them."


@dataclass(frozen=True)
class CutWanted(Finding):
    """There is neither a target nor a candidate."""

    place = "opening"

    def in_words(self) -> str:
        return "Enter the cut that you want in cost or in time to see how good a monitor must be."


@dataclass(frozen=True)
class TargetsOutOfReach(Finding):
    """No monitor of one of these kinds meets both targets, however good."""

    place = "opening"
    kinds: tuple[ErrorKind, ...]
    deepest_cuts: tuple[tuple[str, float], ...]  # of the targets that no kind meets on average
    is_met_on_average: bool

    def in_words(self) -> str:
        tool = " or ".join(kind.noun for kind in self.kinds)
        if len(self.kinds) == len(MISSES):
            tool = "tool"
        if self.deepest_cuts:
            cuts = joined([f"{name} by at most {percent(cut)}" for name, cut in self.deepest_cuts])
            return f"No {tool} can meet the targets: even a perfect one cuts {cuts}."
        if self.is_met_on_average:
            return (
                f"No {tool} is sure enough to meet the targets: a good one meets them on "
                "average, but the doubts in the inputs are too wide for the confidence asked for."
            )
        return (
            f"No {tool} of one kind alone can meet both targets: each falls short on one of them."
        )


@dataclass(frozen=True)
class NoCandidateYet(Finding):
    """What is recommended has been set against no monitor."""

    place = "headline"

    def in_words(self) -> str:
        return "There is no candidate monitor yet to set against that."


@dataclass(frozen=True)
class NoToolToBuy(Finding):
    """Every candidate misses a target, or loses to doing without."""

    place = "opening"
    any_meets_targets: bool

    def in_words(self) -> str:
        why = "pays well enough" if self.any_meets_targets else "meets the targets"
        return f"Buy no monitor yet: no candidate {why}."


@dataclass(frozen=True)
class BestCandidate(Finding):
    """It has neither an NPV nor a price limit."""

    place = "opening"
    name: str

    def in_words(self) -> str:
        return f"{self.name} meets the targets, and saves most to run."


@dataclass(frozen=True)
class CandidatesPassing(Finding):
    """How many meet both targets."""

    place = "support"
    passing: int
    count: int

    def in_words(self) -> str:
        return f"Candidates that meet the targets: {self.passing} of {self.count}."


@dataclass(frozen=True)
class CannotBeJudged(Finding):
    """A candidate brings about outcomes that have no cost yet."""

    unsettles = True
    place = "headline"
    name: str
    outcomes: tuple[str, ...]
    others: int = 0  # candidates of which the same holds

    def in_words(self) -> str:
        wanted = joined([OUTCOME_NAMES[each] for each in self.outcomes])
        said = f"{self.name} cannot be judged yet, for want of the cost of {wanted}."
        return f"{said} Nor can {counted(self.others, 'other')}." if self.others else said


@dataclass(frozen=True)
class MeetsTargets(Finding):
    """Of one candidate."""

    place = "support"
    name: str
    any_cut_wanted: bool

    def in_words(self) -> str:
        if self.any_cut_wanted:
            return f"{self.name} meets both targets."
        return f"{self.name} does not raise maintenance cost or time."


@dataclass(frozen=True)
class Shortfall:
    """How a candidate misses one target."""

    target: MaintenanceTarget
    mean: float  # an hour, with the candidate
    confidence: float

    def in_words(self) -> str:
        target, today = self.target, self.target.today.mean
        if target.room(self.mean) >= 0:
            return (
                f"it meets the {target.name} target with {_rounded_down(self.confidence)} "
                f"confidence, where {100 * target.confidence:.10g}% is asked for"
            )
        if self.mean >= today:
            return f"it does not cut maintenance {target.name} at all"
        cut = _rounded_down(1 - self.mean / today)
        return f"it cuts {target.name} by {cut}, where {amount(100 * target.reduction)}% is wanted"


@dataclass(frozen=True)
class MissesTargets(Finding):
    """Of one candidate."""

    place = "headline"
    name: str
    shortfalls: tuple[Shortfall, ...]

    def in_words(self) -> str:
        return f"{self.name} fails: {', and '.join(x.in_words() for x in self.shortfalls)}."


@dataclass(frozen=True)
class MustAlsoMiss(Finding):
    """A tool can be too good, which points to a slip in the outcomes."""

    kind: ErrorKind
    least_miss: float

    def in_words(self) -> str:
        return advised(
            f"With {self.kind.noun}, a tool must also miss at least {percent(self.least_miss)} of "
            "failures: what it catches takes more, or is less certain, than what it misses.",
            "Check those outcomes' costs, times and doubts.",
        )


@dataclass(frozen=True)
class CloseCall(Finding):
    """The two ways to combine doubts disagree on a candidate."""

    name: str
    passes: bool
    basis: Basis
    other_basis: Basis

    def in_words(self) -> str:
        return (
            f"{self.name} is a close call: it {'passes' if self.passes else 'fails'} "
            f"{BASIS_LABELS[self.basis]}, but not {BASIS_LABELS[self.other_basis]}."
        )


def requirement(assessed: Assessment) -> Finding:
    """What a monitor must do. A kind whose outcome has no cost yet is left out."""
    kinds = tuple(kind for kind in MISSES if assessed.is_entered(kind))
    if not kinds:
        return CostsWanted(any(kind.outcome not in assessed.not_entered for kind in MISSES))
    misses = tuple((kind, assessed.limits[kind][assessed.basis].largest) for kind in kinds)
    if all(miss is None for _, miss in misses):
        return _out_of_reach(assessed, kinds)
    targets = assessed.targets
    if not (cuts := tuple((each.name, each.reduction) for each in targets if each.reduction)):
        return NoCutWanted() if assessed.best else CutWanted()
    is_doubted = any(x.variance for each in targets for x in (each.failure, *each.values.values()))
    confidences = tuple(each.confidence for each in targets if is_doubted)
    return (Requirement if assessed.best else OnlyARequirement)(cuts, confidences, misses)


def _out_of_reach(assessed: Assessment, kinds: tuple[ErrorKind, ...]) -> TargetsOutOfReach:
    # A combination's mean lies between those of the single kinds, so it cannot do better.
    limits = [assessed.limits[kind]["exact_data"] for kind in kinds]
    beyond = (each for each in assessed.targets if all(x.by(each.name) is None for x in limits))
    cuts = tuple((each.name, _deepest_cut(each, kinds)) for each in beyond)
    return TargetsOutOfReach(kinds, cuts, any(each.span for each in limits))


def _deepest_cut(target: MaintenanceTarget, kinds: tuple[ErrorKind, ...]) -> float:
    least = min(target.per_hour(kind.perfect, "exact_data").mean for kind in kinds)
    return max(1 - least / target.today.mean, 0.0) if target.today.mean else 0.0


def judgement(assessed: Assessment, candidate: Candidate) -> Finding:
    if candidate.lacks:
        return CannotBeJudged(candidate.name, tuple(candidate.lacks))
    if candidate.passes:
        return MeetsTargets(candidate.name, any(each.reduction for each in assessed.targets))
    shortfalls = (
        Shortfall(each, candidate.total(each).mean, candidate.confidence(each))
        for each in candidate.failed()
    )
    return MissesTargets(candidate.name, tuple(shortfalls))


def cautions(assessed: Assessment) -> Iterator[Finding]:
    for kind in MISSES:
        span = assessed.limits[kind][assessed.basis].span
        if span and span[0] > 0 and assessed.is_entered(kind):
            yield MustAlsoMiss(kind, span[0])
    for each in assessed.candidates:
        if each.passes == bool(each.failed(assessed.other_basis)) and not each.lacks:
            yield CloseCall(each.name, each.passes, assessed.basis, assessed.other_basis)


def _rounded_down(share: float) -> str:
    """So that a figure that falls short never reads the same as its target."""
    return f"{amount(math.floor(round(1000 * share, 9)) / 10)}%"
