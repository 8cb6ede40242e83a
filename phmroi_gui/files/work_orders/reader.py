"""The one reader of work orders: from a table to each asset's history, and its lives."""

from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace

from ...model.errors import InputError
from ...model.progress import Progress
from ...model.results import Result
from ...studies.fit import FieldData
from ...studies.work_orders.history import History, Job, Work, merged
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
from .rows import NOTHING_KEPT, OrderReader, OrderRows

CUTTING = 0.3  # the share of the time that goes on cutting a file into cells


@dataclass(frozen=True, eq=False)
class WorkOrders:
    """What was read. `field` has the lives, with the notes and warnings about the reading."""

    history: History
    field: FieldData
    gaps: str  # what they are between, in words
    to_date: float | None  # the end of the period, if the user gave it
    meanings: Mapping[Value, Work]  # of each kind of work that was kept
    skipped: Mapping[int, str]  # why each row was left out, by its number

    def summary(self, parts: Collection[str], progress: Progress) -> Result:
        """Failures, gaps, downtime and costs. Its verdict says what was read of these parts."""
        lives = sum(len(self.field.lives_of(part)) for part in parts)
        running = sum(map(self.history.still_running, parts))
        read = account.first_sentence(self.gaps, lives - running, running, self.to_date)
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
    return understand_orders(layout, column_roles, choices, reading, progress)


def understand_orders(
    layout: Layout,
    column_roles: ColumnRoles,
    choices: OrderChoices,
    reading: Reading,
    progress: Progress,
) -> WorkOrders:
    """Of a table whose columns have their roles."""
    progress.report(0, "Reading the orders")
    reader = OrderReader(layout, column_roles, choices, reading, progress)
    rows = reader.read(progress.part(0.15, 0.75, "Reading the orders"))
    left_out = rows.bad.settle(len(rows.orders))
    if not rows.orders:
        raise InputError(NOTHING_KEPT)
    meant = _meanings(reader, rows, choices)
    watch = Watch(rows.days_seen, _kept_assets(reader, rows), choices, reader.cells.date_order)
    progress.tick(0.77)
    orders = [
        Job(asset, part, day, meant[kind], mode, cost, downtime, line)
        for asset, part, day, kind, mode, cost, downtime, line in rows.orders
        if watch.covers(day)
    ]
    if not orders:
        raise InputError("No work order that is kept falls in the period. Widen it.")
    progress.tick(0.8)
    orders, coarse = _without_whole_days(orders, column_roles)
    jobs = merged(orders, choices.merge_within or 0, progress, not column_roles.has("downtime"))
    history = History(jobs, watch.periods)
    progress.tick(0.9)
    parts = watched(history.by_part.values(), progress)
    lives = [life for of_part in parts for life in history.lives(of_part)]
    progress.tick(0.95)
    counts = {
        "work orders": len(rows.orders) + rows.not_kept.total(),
        "not kept": rows.not_kept.total(),
        "outside the period": len(rows.orders) - len(orders),
        "merged into an earlier one": len(orders) - len(jobs),
    }
    notes = (
        *layout.grid.notes,
        account.rows_note(reader, counts, watch.whole),
        account.columns_note(reader, meant),
        *layout.grid.left_out(rows.no_orders),
    )
    warnings = (
        *left_out,
        *account.short_gap_warnings(lives, len(orders) - len(jobs), choices),
        *account.kind_warnings(reader, meant, jobs, choices),
        *account.unfailed_warnings(history),
        *watch.warnings,
        *reader.cells.assumed,
        *account.cost_warnings(reader, jobs, sum(order.cost < 0 for order in orders)),
        *coarse,
        *account.word_warnings(reader),
    )
    field = FieldData(
        lives,
        "days",
        _named_by(column_roles, "group", choices.part_words),
        _named_by(column_roles, "mode", choices.mode_words),
        tuple(filter(None, notes)),
        warnings,
    )
    to_date = watch.whole.end if choices.to_date else None
    return WorkOrders(history, field, account.gaps_of(reader), to_date, meant, rows.bad.reasons)


def _meanings(reader: OrderReader, rows: OrderRows, choices: OrderChoices) -> dict[Value, Work]:
    meant: dict[Value, Work] = {"": Work.FAILURE}
    if status := reader.column_roles["status"]:
        kinds = [kind for kind, _ in Counter(order.kind for order in rows.orders).most_common()]
        meant = meanings(status, kinds, reader.layout.distinct(status), choices)
    if not choices.flip:
        return meant
    flipped = {Work.FAILURE: Work.REPLACEMENT, Work.REPLACEMENT: Work.FAILURE}
    return {kind: flipped.get(work, work) for kind, work in meant.items()}


def _kept_assets(reader: OrderReader, rows: OrderRows) -> set[str]:
    """An asset with only planned work was watched too, but not one that a filter leaves out."""
    status = reader.column_roles["status"]
    if set(reader.filter.kept) <= {status.index if status else None}:
        return set(rows.days_seen)
    return {order.asset for order in rows.orders}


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
