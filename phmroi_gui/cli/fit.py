"""phmroi fit"""

from typing import Annotated

import typer

from ..files.fitting import fit_life_data
from ..studies.fit import MODELS
from . import orders
from .common import AsJson, Export, Text, option, refuse_to_replace, show
from .tables import Decimal, Encoding, Separator, Sheet, SkipBadRows, column, run_on_table

_MEANING = "What the rows mean"


def command(
    context: typer.Context,
    data: Annotated[str, typer.Argument(metavar="DATA", help="A CSV, text or xlsx file.")],
    distribution: Annotated[
        Text, option("NAME", f"{', '.join(MODELS)}; by default all of them, ranked.")
    ] = None,
    group: Annotated[Text, option("NAME", "Fit only this part; by default each.")] = None,
    mode: Annotated[
        Text, option("NAME", "Fit only this failure mode; the others are suspensions.")
    ] = None,
    time_column: Annotated[Text, column("Ages, or a log's readings or dates.")] = None,
    status_column: Annotated[Text, column("Tells failures from suspensions.")] = None,
    quantity_column: Annotated[Text, column("How many units a row stands for.")] = None,
    entry_column: Annotated[Text, column("The age at which observation began.")] = None,
    lower_column: Annotated[Text, column("The age when last seen working.")] = None,
    upper_column: Annotated[Text, column("The age when found failed.")] = None,
    start_column: Annotated[Text, column("The date or reading at installation.")] = None,
    end_column: Annotated[Text, column("The date or reading at removal.")] = None,
    unit_column: Annotated[Text, column("Names a unit that has several rows.")] = None,
    group_column: Annotated[Text, column("Names the kind of part.")] = None,
    mode_column: Annotated[Text, column("Names the failure mode.")] = None,
    inspected_column: Annotated[Text, column("How many units were inspected.")] = None,
    failures_column: Annotated[Text, column("How many failed, or their ages.")] = None,
    suspensions_column: Annotated[Text, column("How many still worked, or their ages.")] = None,
    cost_column: orders.CostColumn = None,
    downtime_column: orders.DowntimeColumn = None,
    finish_column: orders.FinishColumn = None,
    description_column: orders.DescriptionColumn = None,
    clock_column: Annotated[Text, column("The time of day of each work order's date.")] = None,
    finish_clock_column: Annotated[Text, column("That of the return to service.")] = None,
    only: orders.Only = None,
    merge_within: orders.MergeWithin = None,
    from_date: orders.FromDate = None,
    to_date: orders.ToDate = None,
    planned: orders.Planned = None,
    replaced: orders.Replaced = None,
    part_words: Annotated[
        Text, option("A,B", "Group into parts by these words of the description.", orders.PANEL)
    ] = None,
    mode_words: Annotated[
        Text, option("A,B", "Group into failure modes likewise. tooth/teeth is one.", orders.PANEL)
    ] = None,
    quiet_assets: orders.QuietAssets = None,
    assets_with_part: Annotated[
        int | None,
        option("NUMBER", "How many have each part, with those that never failed.", orders.PANEL),
    ] = None,
    failed: Annotated[
        Text, option("A,B", "The statuses, or kinds of work, that are failures.", _MEANING)
    ] = None,
    failed_earlier: Annotated[
        Text,
        option("A,B", "The statuses for a failure at some earlier age (left-censored).", _MEANING),
    ] = None,
    flip: Annotated[
        bool,
        typer.Option("--flip", help="Swap failures and suspensions.", rich_help_panel=_MEANING),
    ] = False,
    repeats: Annotated[
        Text,
        option(
            "HOW",
            "A unit's several rows: gaps (meter readings or a log of replacements), last (a "
            "sensor log), separate, or orders (work orders).",
            _MEANING,
        ),
    ] = None,
    inspections: Annotated[
        Text,
        option(
            "HOW",
            "Failures found by inspection: once, repeated, cumulative, followed or exact.",
            _MEANING,
        ),
    ] = None,
    as_of: Annotated[
        Text, option("DATE", "The day up to which lives with no end date count.", _MEANING)
    ] = None,
    time_unit: Annotated[
        Text, option("NAME", "The unit of the times, such as cycles.", _MEANING)
    ] = None,
    hours_per_unit: Annotated[
        float | None, option("NUMBER", "Convert the times to operational hours.", _MEANING)
    ] = None,
    date_order: orders.DateOrder = None,
    decimal: Decimal = None,
    separator: Separator = None,
    sheet: Sheet = None,
    encoding: Encoding = None,
    skip_bad_rows: SkipBadRows = False,
    as_json: AsJson = False,
    export: Export = None,
) -> None:
    """Fit a life distribution to failures and suspensions, or to work orders."""
    refuse_to_replace(data, [export], "holds the field data")
    show(run_on_table(fit_life_data, data, context, quiet=as_json), as_json, export)
