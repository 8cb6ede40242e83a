"""Each contender run on common random numbers, and made a course for the appraisal."""

from dataclasses import dataclass, replace
from functools import cached_property

from ....engines.sockets.case import Case
from ....engines.sockets.costs import costs_of
from ....engines.sockets.tally import Tally
from ....model.option_edits import about_option
from ....model.options import Option
from ....model.progress import Progress
from ....model.project import Project
from ....model.results import Figure
from ...appraisal.course import Course
from ...appraisal.ranking import Judgement
from ...catalog import SECTIONS
from ...pacing import step
from ..figures import cost_figures
from ..sampling import KEPT_SAMPLES, case_of, tally_of
from ..stops import standby_stops
from ..unseen import unseen_failures
from .contenders import Contender, contenders
from .part_by_part import where_it_pays


@dataclass(frozen=True, eq=False)
class OptionRun:
    """One contender's samples, for one system."""

    contender: Contender
    case: Case
    tally: Tally

    @classmethod
    def of(cls, contender: Contender, progress: Progress, keep: int = KEPT_SAMPLES) -> "OptionRun":
        case = case_of(contender.project)
        return cls(contender, case, tally_of(case, progress, False, keep, dated=True))

    @cached_property
    def course(self) -> Course:
        return Course(
            self.contender.name,
            costs_of(self.case, self.tally),
            setting=self.contender.setting,
            added=self.contender.added,
            buys_as=self.contender.buys_as,
            unseen=unseen_failures(self.case, self.tally.sums).cost,
            events=standby_stops(self.case, self.tally.sums),
            upkeep=_but_for_fixed_prices(self.case),
        )

    @cached_property
    def breakdown(self) -> dict[str, float]:
        """Present values, under every category's key."""
        return {key: total / self.tally.samples for key, total in self.tally.sums.totals.items()}

    @cached_property
    def figures(self) -> dict[str, Figure]:
        return {each.key: each for each in cost_figures(self.case, self.tally.sums)}


def _but_for_fixed_prices(case: Case) -> Case:
    """Without what PHM costs whether or not anything fails."""
    system = replace(case.system, socket_cost=0.0, annual_infrastructure_cost=0.0)
    lrus = tuple(replace(lru, non_recurring_cost=0.0) for lru in case.lrus)
    prices = "install_cost", "yearly_cost", "setup_cost", "setup_yearly_cost", "round_cost"
    free = tuple(each.with_values(dict.fromkeys(prices, 0.0)) for each in case.techniques)
    return replace(case, system=system, lrus=lrus, techniques=free)


def run_options(project: Project, progress: Progress) -> dict[Course, OptionRun]:
    """The first is what is done today."""
    SECTIONS["main"].require_present(project)
    entrants, runs = contenders(project, progress.part(0, 0.4)), []
    for index, each in enumerate(entrants):
        with about_option(project, Option(name=each.name)):
            part = step(progress.part(0.4, 1), index, len(entrants), each.name)
            runs.append(OptionRun.of(each, part))
    if trimmed := where_it_pays(
        {each.course: each.contender for each in runs}, progress.part(1, 1)
    ):
        run = OptionRun.of(trimmed, progress.part(1, 1))
        cheapest = min((each.course for each in runs), key=lambda course: course.cost)
        if Judgement.of(run.course.saving_on(cheapest).interval) is Judgement.PAYS:
            runs.append(run)
    return {each.course: each for each in runs}
