"""Optimise: the cheapest interval, prognostic distance, safety margin or coincident time."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from ...engines.best_care import limits_beside_the_verdict
from ...engines.statistics import Estimate, excess
from ...model.approaches import APPROACHES, ApproachKey
from ...model.care import RUN_TO_FAILURE
from ...model.distributions import Floats
from ...model.errors import InputError, quoted, suggestion
from ...model.findings import Finding
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Column, Figure, Marker, Plot, Series, Table
from ...model.sockets import Lru
from ...model.studies import TIMINGS, Optimize
from ...model.units import MONEY, OPERATING_HOURS, Money
from ...model.vocabulary import socket
from ...model.wording import amount, counted, money_decimals, places, titled
from ..appraisal.appraisal import Appraisal
from ..appraisal.course import Course
from ..appraisal.headline import headline
from ..appraisal.ranking import Judgement, Ranking
from ..appraisal.risk import outcomes_plot, risk_data
from ..catalog import SECTIONS
from ..checks import input_warnings
from ..mixed_ages import with_ages_settled
from ..pacing import step
from .courses import as_reference, run_course
from .decision.standings import Standings
from .figures import per
from .findings import PhmIsBeaten
from .remarks import JoinsAheadOfFailures
from .rivals import as_rival, best_without_phm
from .sampling import case_of
from .scope import ChosenForFree, has_phm_price, tuned_to_the_fit
from .search.curves import (
    CostCurve,
    coincident_curve,
    costs_if_quick,
    fresh,
    most_actions,
    on_search_seed,
    setting_curve,
)
from .search.findings import (
    AtAnEnd,
    BesideARefusal,
    BestSetting,
    JustPastTheEnd,
    NoSettingPays,
    OtherApproach,
    TooEarlyAtZero,
    about_the_search,
)
from .search.plans import Advice, CarePlan, lru_plan
from .search.ranges import COINCIDENT, SETTING_OF

_SETUP = ("studies", "optimize")
_SEARCH_SHARE = 0.85


def optimize(project: Project, setup: Optimize, progress: Progress) -> Advice:
    """Search, and cost the best value on fresh samples."""
    SECTIONS["main"].require(project)
    if setup.high is not None and setup.high <= (setup.low or 0.0):
        raise InputError("The search range is empty. Put To above From.", (*_SETUP, "high"))
    project = replace(with_ages_settled(project), options=())
    searching = progress.part(0, _SEARCH_SHARE)
    lru, searched = None, on_search_seed(project)
    approach: ApproachKey = "unscheduled"
    if setup.variable == "coincident-time":
        if case_of(project).sockets < 2:
            message = "A coincident time needs two or more LRUs. Add one, or raise a quantity."
            raise InputError(message, (*_SETUP, "variable"))
        curve = coincident_curve(searched, searching, setup.low, setup.high)
        idle = CarePlan(coincident_time=0.0)
    else:
        lru = chosen_lru(project, setup)
        approach = approach_for(lru, setup)
        curve = setting_curve(searched, lru.name, approach, searching, setup.low, setup.high)
        idle = lru_plan(lru.name, "unscheduled")
    curve.sharpen()
    ending = progress.part(_SEARCH_SHARE, 1)
    optimum = _Optimum.judged(project, lru, approach, curve, idle, ending.part(0, 0.6))
    return optimum.result(ending.part(0.6, 1))


def chosen_lru(project: Project, setup: Optimize) -> Lru:
    SECTIONS["main"].require(project)
    chosen = project.lru_with(setup.lru)
    if setup.lru and not chosen:
        names = [lru.name for lru in project.lrus]
        message = f"{quoted(setup.lru)} is not among the LRUs being analysed."
        raise InputError(f"{message} {suggestion(setup.lru, names)}", (*_SETUP, "lru"))
    wanted = setup.variable.replace("-", "_")
    using = (lru for lru in project.lrus if SETTING_OF.get(lru.approach) == wanted)
    planned = (lru for lru in project.lrus if lru.approach in SETTING_OF)
    return chosen or next(using, None) or next(planned, project.lrus[0])


def approach_for(lru: Lru, setup: Optimize) -> ApproachKey:
    own = APPROACHES[lru.approach].key
    if setup.variable == "auto":
        return own if own in SETTING_OF else "fixed-interval"
    using = [x.key for x in APPROACHES.values() if x.setting == setup.variable.replace("-", "_")]
    return own if own in using else using[0]


def cost_unit(project: Project) -> Money:
    return MONEY.per(per(case_of(project)))


def mean_figure(
    project: Project, decimals: int, key: str, label: str, costs: Floats, large: bool = True
) -> Figure:
    cost = Estimate.of(costs)
    interval = cost.interval if len(costs) > 1 else None
    return Figure(key, label, cost.mean, cost_unit(project), interval, decimals, large)


def warnings_under(project: Project, plan: CarePlan) -> Iterator[str]:
    """About the inputs that a plan reads, which the approaches as entered may not."""
    advised = plan.applied(project)
    yield from input_warnings("main", advised)
    for lru in advised.lrus:
        if lru.name in plan.cares and lru.has_phm and not has_phm_price(advised, lru):
            yield (
                f"LRU {quoted(lru.name)} has no PHM costs, so PHM is taken to be free. Enter them."
            )


def sampling_note(project: Project, searched: int) -> str:
    again, seed = fresh(project).solution, on_search_seed(project).solution.seed
    return (
        f"The search used the same {searched:,} samples (seed {seed}) for every value. The "
        f"costs reported are from the project's own {again.samples:,} (seed {again.seed}), "
        "since the samples that picked a value flatter it."
    )


@dataclass(frozen=True, eq=False)
class _Optimum:
    """A searched curve, with its best value and doing nothing both run on fresh samples."""

    project: Project
    lru: Lru | None  # None for the coincident time
    approach: str
    curve: CostCurve
    idle: CarePlan
    best: Course
    reference: Course
    now: Floats | None

    @classmethod
    def judged(
        cls,
        project: Project,
        lru: Lru | None,
        approach: str,
        curve: CostCurve,
        idle: CarePlan,
        progress: Progress,
    ) -> "_Optimum":
        again, plan = fresh(project), curve.plan(curve.best)
        names = "shared maintenance", f"independent {socket()}s"
        if lru:
            names = plan.cares[lru.name].in_words(), RUN_TO_FAILURE.in_words()
        best, reference = (
            run_course(name, each.applied(again), step(progress, index, 3, "Fresh samples"))
            for index, (name, each) in enumerate(zip(names, (plan, idle), strict=True))
        )
        # What neither set of samples finds cheaper is no rival to doing nothing.
        best = replace(best, allowed=curve.pays or best.cost < reference.cost)
        reference = as_reference(reference, is_entered=idle.applied(again) == again)
        allowed = most_actions(plan.applied(again))  # as entered, it may be slow
        now = costs_if_quick(again, step(progress, 2, 3, "Fresh samples"), allowed)
        return cls(project, lru, approach, curve, idle, best, reference, now)

    @property
    def setting(self) -> str:
        return SETTING_OF[self.approach] if self.lru else COINCIDENT

    @property
    def label(self) -> str:
        return TIMINGS[self.setting.replace("_", "-")]

    @property
    def alternative(self) -> str:
        return self.reference.name

    @cached_property
    def pays(self) -> bool:
        return Judgement.of(self.best.saving_on(self.reference).interval) is Judgement.PAYS

    def _appraisal(self, progress: Progress) -> Appraisal:
        """PHM that pays is also set against the best course without it."""
        courses, findings = [self.reference, self.best], list(self._findings())
        advised = self.curve.plan(self.curve.best).applied(fresh(self.project))
        case = case_of(advised)
        if self.pays and self.lru and APPROACHES[self.approach].is_phm:
            rival = as_rival(advised, best_without_phm(advised, progress.part(0, 0.8)))
            course = run_course(rival.name, rival.project, progress.part(0.8, 1))
            courses.append(replace(course, setting=rival.setting, added=True))
            findings += limits_beside_the_verdict(rival.findings, 0.0, course.cost)
            if Ranking(courses).judge(courses[-1], self.best) is Judgement.PAYS:
                findings.append(PhmIsBeaten())
            elif not has_phm_price(advised, self.lru):
                findings.append(ChosenForFree())
        if case.foresees and self.pays:
            findings.append(JoinsAheadOfFailures())
        return Standings(Ranking(courses)).appraisal(case, findings)

    def result(self, progress: Progress) -> Advice:
        curve, solution, appraisal = self.curve, self.project.solution, self._appraisal(progress)
        advised = (self.best if self.pays else self.reference).known_costs.totals
        chosen = appraisal.chosen
        checks = warnings_under(self.project, curve.plan(curve.best))
        return Advice(
            title=f"Optimum {self.label}",
            verdict=headline(appraisal),
            support=appraisal.told_as("support"),
            figures=tuple(self._figures(advised)),
            charts=(*self._charts(), *filter(None, [outcomes_plot(chosen, appraisal.whole)])),
            tables=(self._table(),),
            warnings=(*checks, *appraisal.told_as("warning")),
            notes=(*appraisal.told_as("sureness"), *self._notes()),
            data={
                "best_value": curve.best if self.pays else None if self.lru else 0.0,
                "conclusive": appraisal.conclusive,
                "variable": self.setting.replace("_", "-"),
                "lru": self.lru.name if self.lru else None,
                "approach": (self.approach if self.pays else "unscheduled") if self.lru else None,
                "within_noise": curve.within_noise() if self.pays else None,
                "cheapest_value_tried": curve.best,
                "curve": [{"value": x, "mean_cost": curve.means[x]} for x in sorted(curve.means)],
                **risk_data(chosen),
                "samples": len(advised),
                "seed": solution.seed,
                "search_seed": curve.project.solution.seed,
                "fresh_seed": fresh(self.project).solution.seed,
            },
            plan=curve.plan(curve.best) if self.pays else self.idle,
        )

    def _figures(self, advised: Floats) -> Iterator[Figure]:
        if self.pays:
            value, label = self.curve.best, f"Best {self.label}"
            yield Figure("best_value", label, value, OPERATING_HOURS, None, places([value]), True)
        mean = partial(mean_figure, self.project, money_decimals(float(advised.mean())))
        idle = self.reference.known_costs.totals
        yield mean("mean_life_cycle_cost", "Mean Life Cycle Cost", advised)
        yield mean("mean_saving", f"Saving on {self.alternative}", idle - advised, self.pays)
        yield mean("mean_reference_cost", f"Cost of {self.alternative}", idle, large=False)
        if self.now is not None:
            yield mean("mean_saving_on_entered", "Saving on the inputs now", self.now - advised)
            yield mean("mean_cost_as_entered", "Cost with the inputs now", self.now, large=False)

    def _charts(self) -> tuple[Plot, ...]:
        curve, values = self.curve, sorted(self.curve.costs)
        low, high = min(curve.range.core), max(curve.range.core)
        core = [x for x in values if low <= x <= high]
        gaps, best = curve.excesses(), curve.best
        whole = self._plot("Cost" if core == values else "All values tried", values)
        charts = [self._plot("Cost", core), whole] if best in core and core != values else [whole]
        ends = curve.within_noise()
        if self.pays and ends[0] < ends[1] and self.project.solution.monte_carlo:
            near = [x for x in values if abs(x - best) <= 2.5 * (ends[1] - ends[0])]
            above, reach = np.array([(gaps[x].mean, gaps[x].margin) for x in near]).T
            series = Series("Above the best", near, above, "line", above - reach, above + reach)
            charts.append(
                Plot(
                    "Near the best",
                    titled(self.label, OPERATING_HOURS),
                    f"Cost above the best ({MONEY})",
                    (series,),
                    (Marker("Best", best, 0.0), Marker("", y=0.0)),
                    note="Paired differences. A value is within noise where its band reaches 0.",
                )
            )
        return tuple(charts)

    def _plot(self, title: str, values: list[float]) -> Plot:
        curve, best = self.curve, self.curve.best
        means = [Estimate.of(curve.costs[x]) for x in values]
        cost, reach = np.array([(each.mean, each.margin) for each in means]).T
        band = (cost - reach, cost + reach) if reach.any() else (None, None)
        series = [Series("Mean cost", values, cost, "line", *band)]
        idle = float(curve.reference.mean())
        if idle <= cost.max() + 2 * np.ptp(cost) or not self.pays:  # else it flattens the curve
            ends = values[0], values[-1]
            series.append(Series(self.alternative.capitalize(), ends, (idle, idle), "dashed"))
        markers = []
        if self.pays:
            low, high = curve.within_noise()
            close = [x for x in values if low <= x <= high]
            if len(close) > 1:
                series.append(
                    Series(
                        "Within noise", close, [curve.means[x] for x in close], "points", colour=2
                    )
                )
            markers.append(Marker(f"Best {amount(best)}", best, curve.means[best]))
        return Plot(
            title,
            titled(self.label, OPERATING_HOURS),
            self._cost_title(),
            tuple(series),
            tuple(markers),
        )

    def _cost_title(self) -> str:
        if self.lru and len(self.curve.project.lrus) < len(self.project.lrus):
            return f"Cost of {self.lru.name} ({MONEY})"
        return titled("Mean Life Cycle Cost", cost_unit(self.project))

    def _table(self) -> Table:
        curve, gaps = self.curve, self.curve.excesses()
        values = sorted({*gaps, *curve.skipped})
        decimals = money_decimals(curve.means[curve.best])
        columns = (
            Column(self.label, OPERATING_HOURS, places(values)),
            Column(self._cost_title(), "", decimals),
            Column("Above the best", MONEY, decimals),
            Column("Noise, 95%", MONEY, decimals),
            Column("Remark"),
        )

        def row(value: float) -> tuple[str | float | None, ...]:
            if (gap := gaps.get(value)) is None:
                return value, None, None, None, curve.skipped[value].message
            remark = "Within noise" if gap.mean <= gap.margin else ""
            remark = "Cheapest" if value == curve.best else remark
            return value, curve.means[value], gap.mean, gap.margin, remark

        note = "From the search's own samples, so the costs differ a little from those reported."
        return Table(
            "Values tried", columns, tuple(map(row, values)), (values.index(curve.best),), note
        )

    def _findings(self) -> Iterator[Finding]:
        project, label = self.project, self.label
        if self.lru and len(project.lrus) > 1:
            label = f"{label} of {self.lru.name}"
        yield from about_the_search(project)
        yield from tuned_to_the_fit(project)
        if not self.pays:
            yield NoSettingPays(label, self.alternative)
            return
        as_good = self.curve.within_noise()
        yield BestSetting(label, self.curve.best, as_good, project.solution.monte_carlo)
        if self.lru and self.lru.approach != self.approach:
            yield OtherApproach(APPROACHES[self.approach].label)
        yield from self._about_the_curve()

    def _about_the_curve(self) -> Iterator[Finding]:
        curve = self.curve
        level = all(gap.mean <= gap.margin for gap in curve.excesses().values())
        ends = {min(curve.costs), max(curve.costs)} & set(curve.within_noise())
        if any(ends) and not level:
            yield AtAnEnd()
        elif self.lru and curve.best == 0 and not level:
            yield TooEarlyAtZero(self.label)
        beside = curve.neighbours(curve.best, or_skipped=True)
        if refused := [each for each in beside if each in curve.skipped]:
            yield BesideARefusal(refused[0], str(curve.skipped[refused[0]]))
        if self.approach in ("fixed-interval", "block") and self._on_a_tooth():
            yield JustPastTheEnd()

    def _on_a_tooth(self) -> bool:
        curve, best = self.curve, self.curve.best
        tooth = curve.tooth() or 0.0
        if not (below := [x for x in curve.costs if 0.98 * tooth < x < tooth]):
            return False
        gap = excess(curve.costs[max(below)], curve.costs[best])
        return gap.mean > max(gap.margin, 0.005 * curve.means[best])

    def _notes(self) -> Iterator[str]:
        curve = self.curve
        yield (
            f"{counted(len(curve.costs), 'value')} from {amount(min(curve.costs))} to "
            f"{amount(max(curve.costs), OPERATING_HOURS)} were tried, "
            "with all other inputs as entered."
        )
        if curve.skipped:
            first = next(iter(curve.skipped))
            yield f"Values such as {amount(first)} were left out. {curve.skipped[first]}"
        if self.project.solution.monte_carlo:
            yield sampling_note(self.project, len(curve.reference))
            yield (
                "Within noise means that the 95% interval of the paired difference from the best "
                "holds 0. More samples narrow that range."
            )
