"""Buy now, do not buy, or pilot first: the findings, on the shared appraisal."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from ...model.findings import Finding
from ...model.wording import counted, joined
from ..appraisal.appraisal import Appraisal
from ..appraisal.course import Course
from ..appraisal.findings import ChanceOfBeingBest, TooCloseToCall
from ..appraisal.learning import chance_of_regret
from ..appraisal.ranking import Ranking
from ..appraisal.risk import LongShot
from ..plan.cautions import LikelyGain
from . import findings
from .prospects import Prospects, TechniqueOnTrial
from .search import PilotDesign
from .watching import COUNTS

Advice = Literal["buy", "do not buy", "pilot", "too rare"]
_SLIGHT_GAIN = 0.02  # of what it is worth to know the coverage; less is within the draws' noise
_SLIGHT_WORTH = 0.01  # of the best course's saving
_FEW_FAULTS = 3
_NOISE_CARRIED = 0.5  # about the most chance that a pilot turns the choice, and with it the error


class PilotAppraisal(Appraisal):
    """What follows from the ranking is told by Decide or the plan, and is not told again."""

    @cached_property
    def findings(self) -> tuple[Finding, ...]:
        return self._given


@dataclass(frozen=True, eq=False)
class PilotVerdict:
    """From the prospects, and every pilot that was weighed."""

    prospects: Prospects
    designs: Sequence[PilotDesign]

    @cached_property
    def leading(self) -> TechniqueOnTrial | None:
        """The one that is piloted, or else whose coverage it is worth most to know."""
        if self.best:
            return self.best.technique
        return max(self.prospects.techniques, key=lambda x: x.worth_of_knowing, default=None)

    @cached_property
    def best(self) -> PilotDesign | None:
        """None if deciding now is as good."""
        worthwhile = (
            each
            for each in sorted(self.designs, key=lambda each: -each.gain)
            if each.gain > _SLIGHT_GAIN * each.technique.worth_of_knowing and _telling_count(each)
        )
        return next((each for each in worthwhile if _could_matter(each.technique)), None)

    @cached_property
    def pass_mark(self) -> tuple[int, int] | None:
        """So many catches of so many faults."""
        if self.best is None:
            return None
        faults = _telling_count(self.best)
        return self.best.pass_mark(faults) or 0, faults

    @cached_property
    def largest(self) -> PilotDesign | None:
        own = (each for each in self.designs if each.technique is self.leading)
        return max(own, key=lambda each: (each.assets, each.months), default=None)

    @property
    def advice(self) -> Advice:
        if self.best:
            return "pilot"
        if isinstance(self._opening, findings.FaultsTooRareToTell):
            return "too rare"
        return "buy" if self._buys else "do not buy"

    @cached_property
    def appraisal(self) -> Appraisal:
        basis, chosen = self.prospects.appraisal, self.prospects.best_now
        courses = basis.ranking.courses
        if self.best:
            chosen = Course("Pilot first", None)
            courses += (chosen,)
        every = self._opening, *self._support(), *self._carried_over()
        ranking = Ranking(courses, chosen)
        return PilotAppraisal(ranking, basis.whole, basis.evidence, every, basis.scale)

    @property
    def _buys(self) -> bool:
        return self.prospects.appraisal.returns_of(self.prospects.best_now).investment > 0

    @cached_property
    def _opening(self) -> Finding:
        if (best := self.best) and self.pass_mark:
            name = best.technique.name
            return findings.PilotFirst(name, _where(best), best.months, best.cost, *self.pass_mark)
        if self.leading is None:
            has_evidence = any(each.evidence for each in self.prospects.project.techniques)
            return findings.NothingToFindOut(has_evidence or bool(self.prospects.parts))
        if not _could_matter(self.leading):
            return findings.NoResultWouldMatter(self._buys)
        if self.largest is None and (self.leading.assets < 2 or self.leading.sites):
            return findings.NoRoomForAPilot(self.leading.name)
        if self.largest is None or self.largest.faults < _FEW_FAULTS:
            return findings.FaultsTooRareToTell()
        return findings.NoPilotPays(self._buys)

    def _support(self) -> Iterator[Finding]:
        prospects, leading = self.prospects, self.leading
        if self.best:
            yield from self._about_the_pilot(self.best)
        elif leading is None:
            techniques = prospects.project.techniques
            if not (techniques and all(each.evidence for each in techniques)):
                yield findings.HowToEnterDoubt(bool(techniques))
        elif _could_matter(leading):
            if largest := self.largest:
                assets = counted(largest.assets, leading.noun)
                yield findings.LargestPilot(leading.name, assets, largest.months, largest.faults)
            risk = chance_of_regret(leading.sequels.savings)
            if risk and not any(isinstance(each, LongShot) for each in self._carried_over()):
                yield findings.RiskThatRemains(leading.name, risk)
        if leading:
            drawn, faults = leading.drawn, leading.drawn.technique.evidence or 0.0
            low, high = np.percentile(drawn.true, (5, 95)).tolist()
            yield findings.CoverageRestsOn(leading.name, drawn.stated, faults, (low, high))
        if not self.best and prospects.best_now is not prospects.appraisal.ranking.chosen:
            yield findings.BetterOverTheDoubts(prospects.appraisal.chosen.name)
        if prospects.parts and prospects.perfect_information >= 1:
            first, its_part = max(prospects.parts.items(), key=lambda each: each[1])
            named = first if len(prospects.parts) > 1 and its_part >= 1 else ""
            yield findings.FindOutFirst(prospects.perfect_information, named, its_part)

    def _about_the_pilot(self, best: PilotDesign) -> Iterator[Finding]:
        sequels = best.technique.sequels
        otherwise = "buying now" if self._buys else "deciding against it now"
        yield findings.WhyPilot(best.gain, otherwise, best.faults, best.chance_of_going_on())
        featured = self.prospects.appraisal.featured
        if featured and featured.saving and best.gain < _NOISE_CARRIED * featured.saving.margin:
            yield findings.GainWithinNoise()
        if sequels.savings[0].mean() >= 1:
            yield findings.Meanwhile(sequels.names[0])
        assert self.largest
        limits = []
        if best.months == self.largest.months:
            limits.append(f"of over {best.months} months")
        if best.assets == self.largest.assets:
            limits.append(f"on more than {counted(best.assets, best.technique.noun)}")
        if limits:
            yield findings.AtTheEdge(joined(limits, "or"))

    def _carried_over(self) -> Iterator[Finding]:
        """Warnings, and the caveats of the headline but for the doubt that is weighed here."""
        basis = self.prospects.appraisal
        is_same_choice = not self.best and self.prospects.best_now is basis.ranking.chosen
        for each in basis.findings:
            if isinstance(each, LikelyGain) or (
                isinstance(each, ChanceOfBeingBest) and self.leading
            ):
                continue
            if isinstance(each, LongShot | TooCloseToCall) and not is_same_choice:
                continue
            if each.unsettles or each.place in ("warning", "headline"):
                yield each


def _could_matter(technique: TechniqueOnTrial) -> bool:
    best = technique.sequels.savings.mean(axis=1).max()
    return bool(technique.worth_of_knowing > max(_SLIGHT_WORTH * best, 1e-6))


def _telling_count(design: PilotDesign) -> int:
    """The number of faults, nearest to that expected, whose catches decide it; 0 if none does."""
    expected = min(design.faults, COUNTS[-1])
    near = sorted(range(1, round(2 * expected) + 5), key=lambda count: abs(count - expected))
    return next((count for count in near[:20] if design.pass_mark(count)), 0)


def _where(design: PilotDesign) -> str:
    if len(design.fitted) <= 3 and all(site.units == 1 for site, _ in design.fitted):
        return joined([site.name for site, _ in design.fitted])
    return f"{design.assets:,} of the {counted(design.technique.assets, design.technique.noun)}"
