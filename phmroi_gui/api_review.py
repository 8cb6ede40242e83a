"""The Python API for approving a forecast, and for reviewing it against a log."""

import datetime
import os
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, Unpack

from .api import Options, Source, load, ready
from .files.review_log import ROLES, ReadLog, read_log
from .files.tables.grid import Reading
from .files.tables.roles import NONE
from .model.currency import currency_of, run_study
from .model.errors import InputError
from .model.project import Project
from .model.renaming import Followed
from .model.results import Result
from .model.review import LogMeaning, day_written
from .studies import plan as planning
from .studies import review as reviewing
from .studies.sockets.decision.decide import decide

Day = str | datetime.date
_OF_THE_FILE = "sheet", "decimal", "separator", "encoding", "date_order", "skip_bad_rows"


def approve(
    source: Source,
    option: str = "",
    *,
    plan: bool = False,
    date: Day | None = None,
    **options: Unpack[Options],
) -> Project:
    """The project with the forecast of an option or of the plan, in place of any earlier one.

    By default it is of the course that `decide` recommends, and is dated today.
    """
    _refuse_both(option, plan)
    day = day_written(str(date or datetime.date.today())[:10])
    whole = source if isinstance(source, Project) else load(source)
    project, _, progress = ready(whole, "main", options)
    with currency_of(project):
        first = progress.part(0, 0.6)
        result = planning.plan(project, first) if plan else decide(project, first)
        forecast = reviewing.forecast_from(result, option, progress.part(0.6, 1))
    return reviewing.with_approved(whole, forecast, day)


def review(
    source: Source,
    log: str | os.PathLike[str] | None = None,
    *,
    option: str = "",
    plan: bool = False,
    from_date: Day | None = None,
    to_date: Day | None = None,
    means: Mapping[str, Mapping[str, str]] | None = None,
    skip_outside: bool = False,
    **options: Any,
) -> Result:
    """A log against the forecast, and what to do next. What is not given is the project's own.

    `means` has the meanings of the log's words by column, as {"asset": {"P1": "Pump"}}. The other
    options are those of `decide`, those of a table as for `fit`, and `outcome_column` and so on.
    """
    _refuse_both(option, plan)
    reading = Reading(**{key: options.pop(key) for key in _OF_THE_FILE if key in options})
    columns = {each.key: options.pop(f"{each.key}_column", None) for each in ROLES}
    shared: Any = options
    project, _, progress = ready(source, "main", shared)
    read = ReadLog(project.review.entries)
    if log is not None:
        read = read_log(log, columns, reading, progress.part(0, 0.1))
    values: dict[str, Any] = {"entries": read.entries, "meanings": _meanings(project, means or {})}
    days = {"from_date": from_date, "to_date": to_date}
    values |= {name: day_written(str(day)[:10]).isoformat() for name, day in days.items() if day}
    if option or plan:
        values |= {"option": option, "of_plan": plan}
    if skip_outside:
        values["skip_outside"] = True
    project = project.with_values({"review": project.review.with_values(values)})
    result = run_study(reviewing.review, project, progress.part(0.1, 1))
    warnings, notes = (*read.warnings, *result.warnings), (*result.notes, *read.notes)
    return replace(result, warnings=warnings, notes=notes)


def take_in(result: Result) -> Followed:
    """A review's `.project`, with its log and the log's estimates. `.remark` says what changed."""
    if not isinstance(result, reviewing.Review):
        raise TypeError("take_in needs what review returned")
    return reviewing.with_log_taken_in(result.project, result)


def _refuse_both(option: str, plan: bool) -> None:
    if option and plan:
        raise InputError("Give an option or the plan, not both.")


def _meanings(project: Project, means: Mapping[str, Mapping[str, str]]) -> tuple[LogMeaning, ...]:
    new = [
        LogMeaning(column=column, word=word, means="" if meant.lower() == NONE else meant)
        for column, words in means.items()
        for word, meant in words.items()
    ]
    return tuple({(x.column, x.word): x for x in (*project.review.meanings, *new)}.values())
