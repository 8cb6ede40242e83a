"""What can be said of a register and its work orders. It imports no reader until that is used."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypedDict

if TYPE_CHECKING:
    from .tables.reader import Source
    from .work_orders.choices import Names, Only


class RegisterOptions(TypedDict, total=False):
    """The options of `phmroi plan` that bring in assets."""

    register: "Source | None"
    work_orders: "Source | None"
    starters: "Names | bool | None"  # True or "all" for every one
    assume: Mapping[str, Any] | None  # as {"loss": 2000, "Pump.planned-cost": 1500}
    columns: Mapping[str, str] | None  # as {"failure-cost": "Avg. job"}
    columns_meant: str | None
    sheet: str | None
    decimal: str | None
    separator: str | None
    encoding: str | None
    log_sheet: str | None
    date_order: str | None
    skip_bad_rows: bool
    only: "Only | None"
    failed: "Names | None"
    planned: "Names | None"
    replaced: "Names | None"
    merge_within: float | None
    from_date: str | None
    to_date: str | None
    quiet_assets: str | None
    unit_column: str | None
    time_column: str | None
    status_column: str | None
    group_column: str | None
    mode_column: str | None
    cost_column: str | None
    downtime_column: str | None
    finish_column: str | None
    description_column: str | None
