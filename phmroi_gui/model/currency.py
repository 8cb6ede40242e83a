"""The project's currency, which is in force for the length of a job.

`wording.money` and the units of money write it, so that no study needs to know it. Nothing with
money in it may therefore be put into words at import, or kept from one project for the next.
"""

import dataclasses
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TypeVar

from .progress import Progress
from .project import Project
from .results import Result
from .texts import with_each
from .units import CURRENCY, DOLLAR, InCurrency

T = TypeVar("T")
R = TypeVar("R", bound=Result)


@contextmanager
def currency_of(project: Project) -> Iterator[None]:
    """Money is written in this project's currency within the block, on this thread."""
    before = CURRENCY.set(project.currency)
    try:
        yield
    finally:
        CURRENCY.reset(before)


def with_units_fixed(value: T) -> T:
    """A table, a chart or a result whose units keep the currency that is now in force."""
    if CURRENCY.get() == DOLLAR:
        return value
    fixed: T = with_each(value, InCurrency, lambda unit: unit.fixed())
    return fixed


def in_currency(result: R, project: Project) -> R:
    """A result as it leaves its job. Its units and data name the currency from then on."""
    if "currency" in result.data:
        return result
    with currency_of(project):
        fixed = with_units_fixed(result)
    return dataclasses.replace(fixed, data={**fixed.data, "currency": project.currency})


def run_study(study: Callable[[Project, Progress], R], project: Project, progress: Progress) -> R:
    """How the window, the terminal and the API run a study: in the project's currency."""
    with currency_of(project):
        return in_currency(study(project, progress), project)
