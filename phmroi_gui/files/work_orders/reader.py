"""The one reader of work orders: from a table to each asset's history, and its lives."""

from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from operator import attrgetter

from ...model.errors import InputError
from ...model.modes import OTHER
from ...model.progress import Progress
from ...model.results import Result
from ...studies.fit import FieldData
from ...studies.work_orders.history import History, Job, Work, merged
from ...studies.work_orders.service import PartService, gaps_alone, part_service
from ...studies.work_orders.summary import summary
from ..tables.grid import Grid, Reading, Value, watched
from ..tables.layout import Layout, layout_of
from ..tables.reader import Source, read_table
from ..tables.roles import ColumnRoles
from . import account
from .choices import MAX_ORDERS, OrderChoices
from .columns import find_order_roles, order_roles
from .kinds import meanings
from .period import Watch
from .rows import NOTHING_KEPT, KeptOrders, OrderRows
from .unfailed import unfailed_warnings

CUTTING = 0.3  # the share of the time that goes on cutting a file into cells


@dataclass(frozen=True, eq=False)
class WorkOrders:
    """What was read. `field` has the lives, with the notes and warnings about the reading."""

    history: History
    field: FieldData
    services: Mapping[str, PartService]  # by part
    gaps: str  # what they are between, in words
    to_date: float | None  # the end of the period, if the user gave it
    meanings: Mapping[Value, Work]  # of each kind of work that was kept
    skipped: Mapping[int, str]  # why each row was left out, by its number
    about_unfailed: tuple[str, ...]  # those of the warnings that matter only to a fitted life

    def summary(self, parts: Collection[str], progress: Progress) -> Result:
        """Failures, gaps, downtime and costs. Its verdict says what was read of these parts."""
        services = [self.services[part] for part in parts if part in self.services]
        running = sum(map(self.history.still_running, watched(parts, progress)))
        read = account.first_sentence(self.gaps, services, running, self.to_date)
        return summary(self.history, read, progress)


def with_order_limits(reading: Reading | None) -> Reading:
    return replace(reading or Reading(), max_rows=MAX_ORDERS, spare_rows=100)


def read_work_orders(
    source: Source,
    choices: OrderChoices | None = None,
    reading: Reading | None = None,
    progress: Progress | None = None,
) -> WorkOrders:
    """Of a file or of pasted cells. Raises Ambiguous where the table must be asked about."""
    chosen, how, handle = (
        choices or OrderChoices(),
        with_order_limits(reading),
        progress or Progress(),
    )

    def interpret(grid: Grid) -> WorkOrders:
        return orders_in(layout_of(grid), chosen, how, handle.part(CUTTING, 1))

    return read_table(source, interpret, how, handle.part(0, CUTTING, "Reading"))


def orders_in(
    layout: Layout, choices: OrderChoices, reading: Reading, progress: Progress
) -> WorkOrders:
    column_roles = order_roles(layout, choices)
    find_order_roles(column_roles, layout, choices)
    rows = OrderRows(layout, column_roles, reading, progress.part(0, 0.6, "Reading the orders"))
    return understand_orders(rows, column_roles, choices, reading, progress.part(0.6, 1))


def understand_orders(
    rows: OrderRows,
    column_roles: ColumnRoles,
    choices: OrderChoices,
    reading: Reading,
    progress: Progress,
) -> WorkOrders:
    progress.report(0, "Sorting the orders")
    kept = KeptOrders(rows, column_roles, choices, progress)
    bad = kept.bad_rows(reading)
    left_out = bad.settle(len(kept.orders))
    if not kept.orders:
        raise InputError(NOTHING_KEPT)
    progress.tick(0.1)
    meant = _meanings(kept, choices)
    progress.tick(0.2)
    watch = Watch(rows.days_seen, _kept_assets(kept), choices, rows.cells.date_order)
    orders = [job for job in watched(kept.jobs(meant), progress) if watch.covers(job.day)]
    if not orders:
        raise InputError("No work order that is kept falls in the period. Widen it.")
    progress.tick(0.4)
    orders, coarse = _without_whole_days(orders, column_roles)
    jobs = merged(orders, choices.merge_within or 0, progress, not column_roles.has("downtime"))
    history = History(jobs, watch.periods)
    progress.tick(0.7)
    services = {
        part: _service(history, part, choices, progress.part(0.7, 0.7))
        for part in watched(history.by_part, progress)
    }
    lives = [life for service in services.values() for life in service.lives]
    progress.tick(0.9)
    counts = {
        "work orders": len(rows.orders),
        "not kept": len(rows.orders) - len(kept.orders),
        "outside the period": len(kept.orders) - len(orders),
        "merged into an earlier one": len(orders) - len(jobs),
    }
    notes = (
        *rows.layout.grid.notes,
        account.rows_note(kept, counts, watch.whole),
        account.columns_note(kept, meant),
        *rows.layout.grid.left_out(rows.no_orders),
    )
    about_unfailed = tuple(unfailed_warnings(history, services, choices))
    progress.tick(0.95)
    warnings = (
        *left_out,
        *account.short_gap_warnings(lives, len(orders) - len(jobs), choices),
        *account.kind_warnings(kept, meant, jobs, choices),
        *about_unfailed,
        *watch.warnings,
        *rows.cells.assumed,
        *account.cost_warnings(kept, jobs, sum(order.cost < 0 for order in orders)),
        *coarse,
        *account.word_warnings(kept),
    )
    progress.tick(1)
    field = FieldData(
        lives,
        "days",
        _named_by(column_roles, "group", choices.part_words),
        _named_by(column_roles, "mode", choices.mode_words),
        tuple(filter(None, notes)),
        warnings,
    )
    to_date = watch.whole.end if choices.to_date else None
    gaps = account.gaps_of(kept)
    return WorkOrders(history, field, services, gaps, to_date, meant, bad.reasons, about_unfailed)


def _service(history: History, part: str, choices: OrderChoices, progress: Progress) -> PartService:
    """A log of replacements has always given its gaps alone, and Other is no part."""
    given = choices.assets_with_part
    if (choices.others_replace and given is None) or (choices.part_words and part == OTHER):
        return gaps_alone(history, part)
    return part_service(history, part, given, progress)


def _meanings(kept: KeptOrders, choices: OrderChoices) -> dict[Value, Work]:
    meant: dict[Value, Work] = {"": Work.FAILURE}
    if status := kept.column_roles["status"]:
        kinds = [kind for kind, _ in Counter(map(attrgetter("kind"), kept.orders)).most_common()]
        meant = meanings(status, kinds, kept.rows.layout.distinct(status), choices)
    if not choices.flip:
        return meant
    flipped = {Work.FAILURE: Work.REPLACEMENT, Work.REPLACEMENT: Work.FAILURE}
    return {kind: flipped.get(work, work) for kind, work in meant.items()}


def _kept_assets(kept: KeptOrders) -> set[str]:
    """An asset with only planned work was watched too, but not one that a filter leaves out."""
    status = kept.column_roles["status"]
    if set(kept.filter.kept) <= {status.index if status else None}:
        return set(kept.rows.days_seen)
    return {order.asset for order in kept.orders}


def _without_whole_days(
    orders: list[Job], column_roles: ColumnRoles
) -> tuple[list[Job], list[str]]:
    """Two dates with no time of day cannot tell a stop of an hour from one of two days."""
    finish = column_roles["finish"]
    if (
        finish is None
        or column_roles.has("downtime")
        or any(order.downtime % 24 for order in orders)
    ):
        return orders, []
    said = f"The dates in {finish.name} have no time of day, so they give no downtime."
    return [order._replace(downtime=0.0) for order in orders], [said]


def _named_by(column_roles: ColumnRoles, key: str, words: tuple[str, ...]) -> str:
    if words:
        return f"the words of {column_roles.by_role['description'].name}"
    return column.name if (column := column_roles[key]) else ""
