"""What a study of a return says when the workspace's own verdict finds a stronger rival."""

from collections.abc import Callable, Iterator

from ..model.progress import Progress
from ..model.project import Project
from ..model.wording import money
from .analysis import Study

_TELLING = 0.1  # the share of the saving that a rival must take to be worth a word


def headline_rivals(headline: Study) -> Callable[[Project, str, Progress], Iterator[str]]:
    """For `Analysis.rivals`, from a main result that has `saving_against_best`."""

    def rivals(project: Project, output: str, progress: Progress) -> Iterator[str]:
        keys = headline(project, progress).to_dict()
        saving = keys.get("mean_saving", keys.get("net_benefit"))
        against_best = keys.get("saving_against_best")
        if saving is None or against_best is None:
            return
        if saving - against_best > _TELLING * abs(saving):
            yield (
                "This study's baseline is not the best course without monitoring. As entered, "
                f"monitoring saves {money(saving)} against the baseline, and {money(against_best)} "
                "against the best course. The workspace's main result names it."
            )

    return rivals
