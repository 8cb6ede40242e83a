"""What a study of ROI must say besides its own finding: that PHM loses to a rival."""

from collections.abc import Iterator

from ...engines.statistics import is_conclusive
from ...model.care import cares_in_words
from ...model.progress import Progress
from ...model.project import Project
from .figures import roi_figures
from .rivals import face_rivals
from .sampling import KEPT_SAMPLES, case_of, tally_of, with_solution
from .verdict import for_the_fleet, rival_warnings


def lost_to_rival(project: Project, progress: Progress) -> Iterator[str]:
    """A sentence if a course without PHM is cheaper, or if foresight moves the saving."""
    samples = min(project.solution.samples, KEPT_SAMPLES)
    project = with_solution(project, samples=samples)
    case = case_of(project)
    tally = tally_of(case, progress.part(0, 0.2), baseline=True, keep=samples)
    rivals = face_rivals(project, tally, progress.part(0.2, 1))
    named = {each.key: each for each in roi_figures(case, tally)}
    saving, course = rivals.saving, cares_in_words(rivals.cares)
    if (
        case.has_phm
        and not rivals.is_baseline
        and saving.mean < 0
        and is_conclusive(saving.interval)
    ):
        yield (
            f"PHM is not the cheapest: {course} is cheaper by {for_the_fleet(case, -saving.mean)}."
        )
    elif case.has_phm and not rivals.is_baseline:
        weaker = (named["mean_saving"].value or 0.0) - saving.mean
        if weaker > 0.1 * abs(saving.mean):
            yield (
                f"The baseline is not the best course without PHM: {course} is cheaper than it "
                f"by {for_the_fleet(case, weaker)}, which comes off any saving."
            )
    yield from rival_warnings(case, named, rivals)
