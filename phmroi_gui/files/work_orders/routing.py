"""Which reader takes a table that is to be fitted: that of lives, or that of work orders."""

from dataclasses import replace

from ...model.progress import Progress
from ...model.wording import counted
from ...studies.fit import FieldData
from ..life_data.choices import Choices
from ..life_data.reader import lives_in
from ..life_data.repeats import DatedLog
from ..tables.grid import Grid, Reading
from ..tables.layout import Layout, layout_of
from ..tables.reader import Source, read_table
from ..tables.roles import column_named
from .choices import ROLES, OrderChoices
from .reader import CUTTING, WorkOrders, orders_in, with_order_limits
from .recognising import holds_orders
from .rows import RowFilter

_SHARED_ROLES = frozenset(role.key for role in ROLES)


def read_records(
    source: Source,
    choices: Choices,
    for_orders: OrderChoices,
    said_orders: bool,
    reading: Reading,
    progress: Progress,
) -> FieldData | WorkOrders:
    """`for_orders` has the options that only work orders have."""
    rest = progress.part(CUTTING, 1)

    def interpret(grid: Grid) -> FieldData | WorkOrders:
        layout = layout_of(grid)
        if not (
            said_orders
            or _only_for_orders(for_orders)
            or are_orders(layout, choices, bool(for_orders.only))
        ):
            reading.check_rows(len(grid.rows))
            try:
                return _kept_lives(layout, choices, for_orders, reading, rest)
            except DatedLog:
                pass
        return orders_in(layout, _order_choices(choices, for_orders), reading, rest)

    limits = with_order_limits(reading)
    return read_table(source, interpret, limits, progress.part(0, CUTTING, "Reading"))


def are_orders(layout: Layout, choices: Choices, filtered: bool = False) -> bool:
    """By the table, and by what the user has said of it as a table of lives. It may ask."""
    chosen = {key for key, name in choices.columns.items() if name not in (None, "none")}
    if choices.repeats not in (None, "gaps") or choices.inspections or chosen - _SHARED_ROLES:
        return False
    if choices.time_column is None:
        return holds_orders(layout, said_so=filtered or choices.repeats == "gaps")
    time = column_named(layout.columns, choices.time_column)
    if time is None or not time.dated:
        return False
    return filtered or choices.repeats == "gaps"


def _only_for_orders(choices: OrderChoices) -> bool:
    """Whether an option was given that no table of lives can take."""
    named = any(name is not None for name in choices.columns.values())
    return named or replace(choices, columns={}, only=()) != OrderChoices()


def _order_choices(choices: Choices, for_orders: OrderChoices) -> OrderChoices:
    shared = {key: name for key, name in choices.columns.items() if key in _SHARED_ROLES}
    return replace(
        for_orders,
        columns={**shared, **for_orders.columns},
        failed=choices.failed,
        # In a log of replacements, as `gaps` calls it, every row renews the part.
        others_replace=choices.repeats == "gaps",
        flip=choices.flip,
        to_date=for_orders.to_date or choices.as_of,
    )


def _kept_lives(
    layout: Layout, choices: Choices, for_orders: OrderChoices, reading: Reading, progress: Progress
) -> FieldData:
    if not for_orders.only:
        return lives_in(layout, choices, reading, progress)
    kept = RowFilter(layout, for_orders.only).kept_part_of(layout)
    field = lives_in(kept, choices, reading, progress)
    note = f"{len(kept.body):,} of {counted(len(layout.body), 'row')} were kept."
    return replace(field, notes=(note, *field.notes))
