"""A register and its work orders into a project, as the command line and the Python API ask."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any, TypeVar

from ..model.errors import InputError, quoted
from ..model.progress import Progress
from ..model.project import Project
from ..model.results import Result
from ..model.values import from_text
from ..studies.register import Applied, Assumption, Register, apply_register, with_log
from ..studies.register.log import register_in
from ..studies.register.missing import assumable
from ..studies.register.starters import with_starters
from .register_options import RegisterOptions
from .sheets.register import register_of, register_sheet, roles_named
from .tables.grid import Ambiguous, Grid, Reading, Way
from .tables.reader import Source, read_table
from .work_orders.choices import ROLES, OrderChoices, filters_in, names_in
from .work_orders.reader import WorkOrders, read_work_orders

R = TypeVar("R", bound=Result)
_OF_A_REGISTER = ("columns", "columns_meant", "sheet")
_OF_EITHER = ("assume", "decimal", "separator", "encoding")


def with_assets(project: Project, options: RegisterOptions, progress: Progress) -> Applied:
    """The project with the starters, the register and the work orders that the options name."""
    _refuse_idle(options)
    if starters := options.get("starters"):
        names = None if starters is True or starters == "all" else names_in(starters)
        project = with_starters(project, names)
    sheet, log = options.get("register"), options.get("work_orders")
    if not (sheet or log):
        return Applied(project, 0, 0, (), ())
    assumptions = [_assumption(*pair) for pair in (options.get("assume") or {}).items()]
    reading = Reading(
        options.get("sheet"),
        options.get("decimal"),
        options.get("separator"),
        options.get("encoding"),
        options.get("date_order"),
        skip_bad_rows=bool(options.get("skip_bad_rows")),
        columns_meant=options.get("columns_meant") or "",
    )
    if sheet:
        register = _read(sheet, options.get("columns") or {}, reading, progress.part(0, 0.2))
    else:
        register = register_in(project)
    if log:
        orders = _orders(log, options, reading, progress.part(0.2, 0.5))
        register = with_log(register, orders.history)
        of_gaps = orders.about_unfailed  # a count is not biased as the gaps are
        register = replace(
            register,
            notes=(*register.notes, *orders.field.notes),
            warnings=(*register.warnings, *(x for x in orders.field.warnings if x not in of_gaps)),
        )
    return apply_register(project, register, assumptions, progress.part(0.5, 1, "Importing"))


def told(result: R, applied: Applied) -> R:
    """A plan with what there is to say of the import that it rests on."""
    return replace(
        result,
        warnings=(*applied.warnings, *result.warnings),
        notes=(*applied.notes, *result.notes),
    )


def _refuse_idle(options: RegisterOptions) -> None:
    """An option that would do nothing is a mistake."""
    sheet, log = options.get("register"), options.get("work_orders")
    for name, value in options.items():
        if name not in RegisterOptions.__annotations__:
            raise TypeError(f"unexpected keyword argument {name!r}")
        if not value or name in ("register", "work_orders", "starters"):
            continue
        words = name.replace("_", "-").removesuffix("-date")
        if not sheet and (name in _OF_A_REGISTER or (name in _OF_EITHER and not log)):
            raise InputError(f"The option {quoted(words)} is for a register, and none is given.")
        if not log and name not in (*_OF_A_REGISTER, *_OF_EITHER, "skip_bad_rows"):
            raise InputError(f"The option {quoted(words)} is for work orders, and none are given.")


def _assumption(name: str, value: Any) -> Assumption:
    lru_class, _, figure = name.rpartition(".")
    key = figure.strip().lower().replace("-", "_")
    if isinstance(value, str):
        value = from_text(assumable(key), value)
    return Assumption(key, value, lru_class.strip())


def _read(
    source: Source, columns: Mapping[str, str], reading: Reading, progress: Progress
) -> Register:
    def use(grid: Grid) -> Register:
        roles = roles_named(grid, columns, reading) if columns else ()
        return register_of(register_sheet(grid, reading, progress, roles))

    return read_table(source, use, reading, progress)


def _orders(
    source: Source, options: RegisterOptions, reading: Reading, progress: Progress
) -> WorkOrders:
    given: Mapping[str, Any] = options
    first, last, quiet = (given.get(name) for name in ("from_date", "to_date", "quiet_assets"))
    choices = OrderChoices(
        columns={role.key: given.get(f"{role.key}_column") for role in ROLES},
        only=filters_in(options.get("only")),
        failed=names_in(options.get("failed")),
        planned=names_in(options.get("planned")),
        replaced=names_in(options.get("replaced")),
        merge_within=options.get("merge_within"),
        from_date=first and str(first),
        to_date=last and str(last),
        quiet_assets=quiet and quiet.lower(),
    )
    reading = replace(reading, sheet=options.get("log_sheet"), columns_meant="")
    try:
        return read_work_orders(source, choices, reading, progress)
    except Ambiguous as question:
        question.ways = list(_for_the_log(question.ways))
        raise


def _for_the_log(ways: Iterable[Way]) -> Iterable[Way]:
    for way in ways:
        settings = {"log_sheet" if x == "sheet" else x: value for x, value in way.settings.items()}
        yield Way(way.label, settings)
