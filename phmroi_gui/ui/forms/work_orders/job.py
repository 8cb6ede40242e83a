"""What the dialog of work orders runs off the GUI thread. It gets as far as the table allows."""

from collections import Counter
from dataclasses import dataclass, field, replace

from ....files.tables.grid import Reading, as_text, watched
from ....files.tables.layout import Layout, layout_of
from ....files.tables.reader import Source, read_table
from ....files.tables.roles import ColumnRoles
from ....files.work_orders.choices import OrderChoices
from ....files.work_orders.columns import find_order_roles, order_roles
from ....files.work_orders.descriptions import commonest_words
from ....files.work_orders.reader import CUTTING, WorkOrders, understand_orders, with_order_limits
from ....files.work_orders.rows import OrderRows
from ....model.errors import InputError
from ....model.modes import OTHER
from ....model.progress import Progress
from ....model.results import Result
from ....studies.work_orders.lives import PartFit, fit_parts, with_fits

_MOST_WORDS = 200


@dataclass
class OrdersAttempt:
    """A table, and whatever could be made of it before the first problem."""

    layout: Layout
    words: dict[int, dict[str, int]] = field(default_factory=dict)  # by the column's position
    column_roles: ColumnRoles | None = None
    rows: OrderRows | None = None
    orders: WorkOrders | None = None
    fits: dict[str, PartFit] = field(default_factory=dict)
    result: Result | None = None
    problem: InputError | None = None


def open_and_read(
    source: Source, reading: Reading, choices: OrderChoices, model: str | None, progress: Progress
) -> OrdersAttempt:
    cutting = progress.part(0, CUTTING, "Reading")
    layout = read_table(source, layout_of, with_order_limits(reading), cutting)
    return read_again(OrdersAttempt(layout), reading, choices, model, progress.part(CUTTING, 1))


def read_again(
    before: OrdersAttempt,
    reading: Reading,
    choices: OrderChoices,
    model: str | None,
    progress: Progress,
) -> OrdersAttempt:
    layout = before.layout
    attempt = OrdersAttempt(layout, dict(before.words), rows=before.rows)
    try:
        column_roles = attempt.column_roles = order_roles(layout, choices)
        find_order_roles(column_roles, layout, choices)
        if (column := column_roles["description"]) and column.index not in attempt.words:
            texts = Counter(as_text(x.cell(column.index)) for x in watched(layout.body, progress))
            attempt.words[column.index] = commonest_words(texts, _MOST_WORDS, progress)
        if not (attempt.rows and attempt.rows.serve(column_roles, reading)):
            reading_rows = progress.part(0, 0.5, "Reading the orders")
            attempt.rows = OrderRows(layout, column_roles, reading, reading_rows)
            progress = progress.part(0.5, 1)
        sorting = progress.part(0, 0.6, "Sorting the orders")
        orders = understand_orders(attempt.rows, column_roles, choices, reading, sorting)
        attempt.orders = orders
        parts = [x for x in orders.history.by_part if not (choices.part_words and x == OTHER)]
        result = orders.summary(parts, progress)
        attempt.result = replace(
            result, warnings=orders.field.warnings, notes=(*orders.field.notes, *result.notes)
        )
        fitting = progress.part(0.7, 1, "Fitting")
        services = {part: orders.services[part] for part in parts}
        attempt.fits, unfitted = fit_parts(orders.history, orders.field, services, model, fitting)
        attempt.result = with_fits(attempt.result, attempt.fits, unfitted)
    except InputError as error:
        attempt.problem = error
    return attempt
