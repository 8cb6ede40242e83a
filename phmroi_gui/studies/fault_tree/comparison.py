"""Sets of monitors and their rivals as one appraisal, and the result that tells it."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any, Self

from ...engines.best_care import limits_beside_the_verdict
from ...model.fault_tree.inputs import BASELINE
from ...model.findings import Finding, worded
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Column, Figure, Result, Table
from ...model.units import HOURS
from ...model.wording import listed, money, one
from ..appraisal.appraisal import Appraisal, Evidence
from ..appraisal.cost_draws import CostDraws, ranked_over_the_evidence
from ..appraisal.course import Course
from ..appraisal.exhibits import headline_figures
from ..appraisal.headline import headline, how_sure
from ..appraisal.ranking import Judgement, Ranking
from ..appraisal.risk import outcomes_plot, risk_data
from ..checks import input_warnings
from ..monitor_value import noun_of
from .costs import advice_for, course_of, tree_costs
from .doubt import TreeDoubts
from .findings import RUN_ON, ReturnOfMonitors, TreeRivalsNotTried, about_the_baseline
from .notes import lifetime_notes, run_data
from .outcomes import PolicyRun
from .rival import TreeRivals

FIXED_AGES = "Replacement at fixed ages"
MIX = "Monitors with fixed ages"


class TreeComparison:
    """The baseline, named sets of monitors and their rivals, from dated runs on the same lives.

    `rivals` is None where they have not been tried. With `advised`, the sets are a study's own,
    so that their names say nothing and a recommendation must spell them out.
    """

    def __init__(
        self,
        project: Project,
        baseline: PolicyRun,
        sets: Mapping[str, PolicyRun],
        rivals: TreeRivals | None,
        advised: bool = False,
    ) -> None:
        self.project, self.baseline, self.tree = project, baseline, baseline.plan.tree
        self.rivals, self.is_whole = rivals or TreeRivals(), rivals is not None or not sets
        self.runs = {Course(BASELINE, tree_costs(baseline)): baseline}
        self.sets = [self._add(name, run, advised) for name, run in sets.items()]
        self.ages, self.mix = (
            self._add(name, run, advised=True, added=True) if run else None
            for name, run in ((FIXED_AGES, self.rivals.ages), (MIX, self.rivals.mix))
        )
        if self.rivals.ages_in_doubt:
            self._add(FIXED_AGES, self.rivals.ages_in_doubt, advised=True, added=True)
        self.ranking = Ranking(list(self.runs))
        self._draws: CostDraws | None = None
        self._about_the_doubts: tuple[Finding, ...] = ()

    def in_doubt(self, doubts: TreeDoubts, progress: Progress) -> Self:
        """Cost the courses in each draw from the doubts too. That may change the choice."""
        self._about_the_doubts, self._draws = (
            doubts.findings,
            doubts.cost_draws(self.runs, progress),
        )
        if self._draws and doubts.is_of_evidence and self.ranking.cheapest_first[0].allowed:
            self.ranking = ranked_over_the_evidence(self.ranking, self._draws)
        return self

    def _add(self, name: str, run: PolicyRun, advised: bool, added: bool = False) -> Course:
        course = replace(course_of(name, run, self.baseline), added=added)
        if advised:
            course = replace(course, advice=advice_for(run))
        self.runs[course] = run
        return course

    @cached_property
    def contenders(self) -> list[Course]:
        """The sets within the budget, or all if none is. The cheapest is first."""
        ranked = sorted(self.sets, key=lambda each: each.cost)
        return [each for each in ranked if each.allowed] or ranked

    @property
    def best(self) -> Course | None:
        return next(iter(self.contenders), None)

    @property
    def without_monitors(self) -> Course:
        return self.ages or self.ranking.today

    @property
    def is_overturned(self) -> bool:
        """Whether a rival is surely better than a set that pays, or surely has better monitors."""
        ranking, best = self.ranking, self.best
        if best is None or not ranking.chosen.added or ranking.tied:
            return False
        pays = ranking.judge(best, ranking.today) is Judgement.PAYS
        if ranking.chosen is self.ages:
            return pays
        return not (pays and {*self.runs[best].monitors} == {*self.runs[ranking.chosen].monitors})

    def appraisal(self, findings: Iterable[Finding] = ()) -> Appraisal:
        """With a study's own findings."""
        whole, evidence = one(noun_of(self.project)), Evidence("sampled", "simulated lives")
        return Appraisal(
            self.ranking, whole, evidence, (*findings, *self._findings()), draws=self._draws
        )

    def _findings(self) -> Iterator[Finding]:
        yield from about_the_baseline(self.baseline)
        yield from self._about_the_doubts
        if best := self.best:
            run = self.runs[best]
            yield ReturnOfMonitors(best.name, run.net, run.investment, run.is_affordable)
        if not self.is_whole:
            yield TreeRivalsNotTried()
        if self.runs[self.ranking.chosen].monitors:
            rival = self.without_monitors.cost
            lead = rival - self.ranking.chosen.cost
            yield from limits_beside_the_verdict(self.rivals.search_limits, lead, rival)

    def told(self, appraisal: Appraisal, exhibits: Result) -> Result:
        """A study's own exhibits, with the appraisal's verdict, warnings, notes and data."""
        chart = outcomes_plot(appraisal.featured, appraisal.whole)
        sureness = " ".join(how_sure(appraisal)) if self.sets else ""
        notes = (sureness, *exhibits.notes)
        limits = worded(self.rivals.search_limits)
        return replace(
            exhibits,
            verdict=headline(appraisal, RUN_ON),
            support=appraisal.told_as("support"),
            charts=(*exhibits.charts, *filter(None, [chart])),
            tables=(*exhibits.tables, *self._tables_of_ages()),
            warnings=(*tree_warnings(self.project, self.baseline), *appraisal.told_as("warning")),
            notes=(*filter(None, notes), *lifetime_notes(self.baseline), *limits),
            data={**self._data(appraisal), **exhibits.data},
            partial=self.baseline.totals.count < self.tree.samples or not self.is_whole,
        )

    def figures(
        self, appraisal: Appraisal, shown: Course | None, its_figures: Iterable[Figure]
    ) -> tuple[Figure, ...]:
        """That course's are shown large, unless something else is to be done."""
        own, chosen = list(its_figures), headline_figures(appraisal)
        ends = appraisal.returns_of(shown).npv_range if shown else None
        own = [replace(x, doubt_range=ends) if x.key == "net_benefit" else x for x in own]
        if self.ranking.chosen in (shown, self.ranking.today):
            return *own, *(replace(each, headline=False) for each in chosen)
        return *chosen, *(replace(each, headline=False) for each in own)

    def _data(self, appraisal: Appraisal) -> dict[str, Any]:
        chances = self._draws.chances_of_being_best if self._draws else {}
        data = {
            **run_data(self.baseline),
            "recommended": self.ranking.chosen.name,
            "conclusive": appraisal.conclusive,
            "noise_settled": not appraisal.more_samples_could_help,
            "npv_range": appraisal.chosen.npv_range,
            "chance_of_best": chances.get(self.ranking.chosen),
            **risk_data(appraisal.chosen),
        }
        if self.is_whole and (self.best or self.ages):
            ages = dict(self.runs[self.without_monitors].policy.replace_at)
            data["best_without_phm"] = {
                "approach": "age-replacement" if ages else "unscheduled",
                "value": ages or None,
                "mean_life_cycle_cost": self.without_monitors.cost,
            }
            data |= self.against_the_rival(self.best or self.without_monitors)
        return data

    def against_the_rival(self, course: Course) -> dict[str, Any]:
        """For JSON."""
        saving = self.ranking.saving(course, self.without_monitors)
        return {"saving_against_best": saving.mean, "saving_against_best_interval": saving.interval}

    def _tables_of_ages(self) -> Iterator[Table]:
        columns = Column("Component"), Column("Replace at", HOURS, 0)
        for run in sorted(self.runs.values(), key=lambda each: not each.monitors):
            if not (ages := tuple(run.policy.replace_at.items())):
                continue
            title, note = "with no monitors", f"The life-cycle cost is {money(run.total)}."
            if run.monitors:
                title = "beside the monitors"
                note = f"The monitors are on {listed(run.monitors, 40)}."
            note = f"Each action is at its preventive cost. {note}"
            yield Table(f"{FIXED_AGES}, {title}", columns, ages, note=note)


def tree_warnings(project: Project, baseline: PolicyRun) -> tuple[str, ...]:
    """About the inputs, and the tree's shape."""
    return *input_warnings("fault-tree", project), *baseline.plan.structure.warnings
