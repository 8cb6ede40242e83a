"""What a result leaves out of its project, and where to find that."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ...model.findings import Finding
from ...model.option_edits import as_read
from ...model.project import Project
from ...model.wording import counted, listed
from ..fit.doubt import fitted_lives


@dataclass(frozen=True)
class OptionsLeftOut(Finding):
    """ROI and Compare read the inputs as entered, and a purchase's prices may be in an option."""

    options: int

    def in_words(self) -> str:
        return (
            f"This leaves out the project's {counted(self.options, 'option')} and the prices "
            "entered there: for those, use Decide (phmroi decide)."
        )


@dataclass(frozen=True)
class OtherLrusUntouched(Finding):
    """The options are about only some of the LRUs that were costed."""

    place = "headline"
    touched: tuple[str, ...]
    others: int

    def in_words(self) -> str:
        rest = "LRU" if self.others == 1 else f"{self.others:,} LRUs"
        return (
            f"The options change only {listed(self.touched, 3)}: no purchase was tried for the "
            f"other {rest}."
        )


@dataclass(frozen=True)
class TunedToTheFit(Finding):
    """ROI and Compare search on the best fit, and Decide on all the lives that the data allow."""

    def in_words(self) -> str:
        return (
            "The alternatives were tuned and ranked with the fitted life taken as true: Decide "
            "(phmroi decide) allows for its doubt, and may choose otherwise."
        )


def tuned_to_the_fit(project: Project) -> Iterator[Finding]:
    if project.solution.monte_carlo and any(fitted_lives(project)):
        yield TunedToTheFit()


def options_left_out(project: Project) -> Iterator[Finding]:
    if any(option.changes for option in project.options):
        yield OptionsLeftOut(len(project.options))


def lrus_untouched(options: Sequence[Project]) -> Iterator[Finding]:
    """`options` are the projects that the user's own options make."""
    each_lru = list(zip(*(as_read(option).lrus for option in options), strict=True))
    touched = tuple(ways[0].name for ways in each_lru if len(set(ways)) > 1)
    if 0 < len(touched) < len(each_lru):
        yield OtherLrusUntouched(touched, len(each_lru) - len(touched))
