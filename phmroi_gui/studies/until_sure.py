"""Run Until Sure: a study again with more samples, until its verdict holds or a limit is met."""

import dataclasses

from ..model import paths
from ..model.errors import Cancelled, Path
from ..model.progress import Progress
from ..model.project import Project
from ..model.results import Result
from .analysis import Study
from .pacing import step

PRECISION = 0.1
GROWTH = 5


def is_sure(result: Result, key: str) -> bool:
    """The noise is settled, and the figure `key` is known to within PRECISION.

    That is of itself or, since samples cannot shrink doubt, of its range from the doubts.
    """
    data = result.to_dict()
    ends, doubted = data.get(f"{key}_interval"), data.get(f"{key}_range") or (0.0, 0.0)
    size = max(abs(data[key]), (doubted[1] - doubted[0]) / 2) if ends else 0.0
    precise = not ends or (ends[1] - ends[0]) / 2 <= PRECISION * size
    settled = data.get("noise_settled", data["conclusive"]) or data.get("overturned")
    return bool(settled) and precise


def until_sure(
    study: Study, project: Project, progress: Progress, *, samples: Path, most: int, key: str
) -> Result:
    """`samples` is where the project counts them, and `key` the saving that must be precise.

    Stopped, it gives the last run that was whole.
    """
    count = paths.get(project, samples)
    result = study(project, step(progress, 0, 1, f"{count:,} samples"))
    while not (is_sure(result, key) or result.partial or count >= most):
        count = min(count * GROWTH, most)
        more = paths.replace(project, {samples: count})
        try:
            longer = study(more, step(progress, 0, 1, f"{count:,} samples"))
        except Cancelled:
            longer = None
        if longer is None or longer.partial:
            return dataclasses.replace(result, partial=True)
        result = longer
    if is_sure(result, key):
        said = f"Run Until Sure took {count:,} samples to know the saving within {PRECISION:.0%}."
        if result.data.get("noise_settled") and not result.data["conclusive"]:
            said = (
                f"Run Until Sure stopped at {count:,} samples. What is left is doubt about the "
                "inputs, which more samples cannot shrink."
            )
        return dataclasses.replace(result, notes=(said, *result.notes))
    if result.partial:
        return result
    said = (
        f"Run Until Sure ended at its limit of {count:,} samples, with the saving not yet known "
        f"within {PRECISION:.0%}. Go by the interval, not by the mean."
    )
    return dataclasses.replace(result, warnings=(said, *result.warnings))
