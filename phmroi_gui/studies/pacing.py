"""Progress through the runs of a study."""

from ..model.progress import Progress


def step(progress: Progress, index: int, count: int, message: str = "") -> Progress:
    """The handle for one of `count` equal steps, which all show `message`."""
    progress.report(index / count, message)
    return progress.part(index / count, (index + 1) / count, message)
