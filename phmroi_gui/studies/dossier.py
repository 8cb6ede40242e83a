"""Everything that one report says, and the runs that it takes."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

from ..model.currency import run_study
from ..model.errors import InputError
from ..model.progress import Progress
from ..model.project import Project
from ..model.results import Result
from .analysis import Study
from .brief import Brief, brief_of
from .catalog import Section
from .pacing import step

PARTS = {
    "results": "The main results in detail",
    "studies": "Studies",
    "fit": "Lives fitted to field data",
    "inputs": "Every input",
    "method": "Assumptions and method",
}
"""What a full report may add to the brief."""


@dataclass(frozen=True)
class Dossier:
    """Its results are in the project's currency."""

    project: Project
    section: Section
    brief: Brief | None = None
    analyses: tuple[Result, ...] = ()  # the workspace's main one, and then any that the brief used
    studies: tuple[Result, ...] = ()
    missing: tuple[str, ...] = ()  # a sentence for each thing that was asked for and is not here
    parts: Collection[str] | None = tuple(PARTS)  # None for the brief alone

    @property
    def results(self) -> list[Result]:
        return [*self.analyses, *self.studies]

    @property
    def telling(self) -> list[Result]:
        """The analyses, with the decision first.

        Where the options hold all the monitoring, the ROI of the inputs as entered says nothing.
        """
        project, results = self.project, list(reversed(self.analyses))
        if self.brief and project.options and not any(lru.has_phm for lru in project.lrus):
            return results[:1]
        return results


def needs_brief(project: Project, section: Section, is_drawn: bool) -> bool:
    """Whether a full report does. Sheets of data need it only to rank options."""
    return is_drawn or (section.key == "main" and bool(project.options))


def gather(
    project: Project,
    section: Section,
    progress: Progress,
    parts: Collection[str] | None,
    studies: Sequence[Study | Result] = (),
    with_brief: bool = True,
) -> Dossier:
    """Run the brief and, for a full report, the main analysis and whichever studies are jobs.

    A stop raises Cancelled, so that a good report is never replaced by part of one.
    """
    if parts is None:
        brief, basis = brief_of(section, project, progress)
        return Dossier(project, section, brief, (basis,), parts=None)
    count = 2 + sum(not isinstance(each, Result) for each in studies)
    steps = (step(progress, index, count) for index in range(count))

    def run(study: Study) -> Result:
        result = run_study(study, project, next(steps))
        progress.check()
        return result

    dossier = Dossier(project, section, parts=parts)
    rests_on_another = section.key == "main"  # on Decide, where the main analysis is ROI
    analyses = [run(section.analysis.headline)] if rests_on_another or not with_brief else []
    if with_brief:
        try:
            brief, basis = brief_of(section, project, next(steps))
        except InputError as error:
            analyses = analyses or [run(section.analysis.headline)]
            dossier = replace(dossier, missing=(f"The recommendation is missing. {error.message}",))
        else:
            dossier, analyses = replace(dossier, brief=brief), [*analyses, basis]
    results = tuple(each if isinstance(each, Result) else run(each) for each in studies)
    known = [table for each in analyses for table in each.tables]
    new = (x for x in results if not x.tables or any(table not in known for table in x.tables))
    return replace(dossier, analyses=tuple(analyses), studies=tuple(new))
