"""From courses of action on the sockets to their appraisal, for every study that recommends one."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from ....engines.sockets.case import Case
from ....model import paths
from ....model.errors import InputError
from ....model.findings import Finding
from ....model.progress import Progress
from ....model.project import Project
from ...appraisal.appraisal import Appraisal, Evidence
from ...appraisal.cost_draws import CostDraws, ranked_over_the_evidence
from ...appraisal.course import Course
from ...appraisal.ranking import Ranking
from ...catalog import SECTIONS
from ...sensitivity.worlds import RangesLeftOut
from ..figures import whole_fleet
from .doubted import about_a_pilot, about_the_evidence, cost_draws

UNTIL_SURE = "Run Until Sure (--until-sure) takes more samples."


@dataclass(frozen=True)
class Standings:
    """A ranking, with the draws from any doubts and what was found about the evidence."""

    ranking: Ranking
    draws: CostDraws | None = None
    findings: tuple[Finding, ...] = ()

    @classmethod
    def in_doubt(
        cls, project: Project, entrants: Mapping[Course, Project], progress: Progress
    ) -> "Standings":
        """The first entrant is what is done today. `project` has the ranges that were marked."""
        ranking, findings = Ranking(list(entrants)), tuple(about_the_evidence(entrants.values()))
        in_order = sorted(ranking.cheapest_first, key=lambda x: (x is not ranking.today, x.added))
        projects = {each: entrants[each] for each in in_order}
        try:
            draws = cost_draws(SECTIONS["main"].analysis, project, projects, progress)
        except InputError as error:
            if not project.studies.doubt.ranges:
                raise
            unmarked = {course: _unmarked(own) for course, own in entrants.items()}
            rest = cls.in_doubt(_unmarked(project), unmarked, progress)
            return replace(rest, findings=(RangesLeftOut(error.message), *rest.findings))
        if draws and not project.studies.doubt.ranges:
            ranking = ranked_over_the_evidence(ranking, draws)
        if draws:
            findings += tuple(about_a_pilot(project, draws))
        return cls(ranking, draws, findings)

    def appraisal(self, case: Case, findings: Iterable[Finding]) -> Appraisal:
        """For the whole fleet, with the study's own findings."""
        evidence = Evidence("sampled" if case.solution.monte_carlo else "held", "simulated lives")
        scale, whole = whole_fleet(case)
        every = (*findings, *self.findings)
        return Appraisal(self.ranking, whole, evidence, every, scale, self.draws)


def _unmarked(project: Project) -> Project:
    return paths.replace(project, {("studies", "doubt", "ranges"): ()})
