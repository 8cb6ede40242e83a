"""A life fitted to a user's records: a table of lives, or a log of work orders."""

import dataclasses
import math

from numpy.typing import ArrayLike

from ..model.errors import InputError
from ..model.numbers import readable
from ..model.progress import Progress
from ..model.results import Result
from ..studies.fit import FieldData, LifeData, ObservedLife, fit_field_data
from ..studies.fit.data import HOURS_NAME
from ..studies.work_orders.summary import with_summary
from .life_data.choices import Choices
from .tables.grid import Reading
from .tables.reader import Source
from .work_orders.choices import Names, Only, OrderChoices, filters_in, names_in
from .work_orders.reader import WorkOrders
from .work_orders.recognising import ORDERS
from .work_orders.routing import read_records

_READING = 0.7  # of the progress bar


def fit_life_data(
    source: Source | None = None,
    distribution: str | None = None,
    *,
    failures: ArrayLike = (),
    suspensions: ArrayLike = (),
    time_column: str | None = None,
    status_column: str | None = None,
    quantity_column: str | None = None,
    entry_column: str | None = None,
    lower_column: str | None = None,
    upper_column: str | None = None,
    start_column: str | None = None,
    end_column: str | None = None,
    unit_column: str | None = None,
    group_column: str | None = None,
    mode_column: str | None = None,
    inspected_column: str | None = None,
    failures_column: str | None = None,
    suspensions_column: str | None = None,
    cost_column: str | None = None,
    downtime_column: str | None = None,
    finish_column: str | None = None,
    description_column: str | None = None,
    clock_column: str | None = None,
    finish_clock_column: str | None = None,
    only: Only | None = None,
    planned: Names | None = None,
    replaced: Names | None = None,
    part_words: Names | None = None,
    mode_words: Names | None = None,
    merge_within: float | None = None,
    from_date: str | None = None,
    to_date: str | None = None,
    quiet_assets: str | None = None,
    assets_with_part: int | None = None,
    failed: Names | None = None,
    failed_earlier: Names | None = None,
    repeats: str | None = None,
    inspections: str | None = None,
    group: str | None = None,
    mode: str | None = None,
    as_of: str | None = None,
    date_order: str | None = None,
    time_unit: str | None = None,
    hours_per_unit: float | None = None,
    flip: bool = False,
    decimal: str | None = None,
    separator: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    skip_bad_rows: bool = False,
    progress: Progress | None = None,
) -> Result:
    """Fit a life distribution to a file, or to lists of times. The options are the command's.

    `result["shape"]` and the like are the estimates, and `result.detail` is the distribution.
    A file of several parts gives `result["groups"]` instead, unless `group` names one.
    Work orders also give `result["assets"]` and `result["parts"]`.
    """
    said_orders = (repeats or "").lower() == ORDERS
    repeats = None if said_orders else repeats
    choices = Choices(
        time_column=time_column,
        status_column=status_column,
        quantity_column=quantity_column,
        entry_column=entry_column,
        lower_column=lower_column,
        upper_column=upper_column,
        start_column=start_column,
        end_column=end_column,
        unit_column=unit_column,
        group_column=group_column,
        mode_column=mode_column,
        inspected_column=inspected_column,
        failures_column=failures_column,
        suspensions_column=suspensions_column,
        failed=_failed_codes(failed),
        failed_earlier=_failed_codes(failed_earlier),
        repeats=repeats and repeats.lower(),
        inspections=inspections and inspections.lower(),
        as_of=None if as_of is None else str(as_of),
        time_unit=time_unit,
        flip=flip,
    )
    for_orders = OrderChoices(
        columns={
            "cost": cost_column,
            "downtime": downtime_column,
            "finish": finish_column,
            "description": description_column,
            "clock": clock_column,
            "finish_clock": finish_clock_column,
        },
        only=filters_in(only),
        planned=names_in(planned),
        replaced=names_in(replaced),
        part_words=names_in(part_words) or (),
        mode_words=names_in(mode_words) or (),
        merge_within=merge_within,
        from_date=None if from_date is None else str(from_date),
        to_date=None if to_date is None else str(to_date),
        quiet_assets=quiet_assets and quiet_assets.lower(),
        assets_with_part=assets_with_part,
    )
    progress = progress or Progress()
    lost, running = LifeData.of(failures), LifeData.of(suspensions)
    if source is None:
        lives = [
            ObservedLife(time, time if ended != flip else math.inf, units)
            for data, ended in ((lost, True), (running, False))
            for time, units in zip(data.times.tolist(), data.failed.tolist(), strict=True)
        ]
        records: FieldData | WorkOrders = FieldData(lives, time_unit or "")
    elif lost.failures or running.failures:
        raise InputError("Give a file or lists of times, not both.")
    else:
        reading = Reading(
            sheet, decimal, separator, encoding, date_order, skip_bad_rows=skip_bad_rows
        )
        records = read_records(
            source, choices, for_orders, said_orders, reading, progress.part(0, _READING)
        )
        progress = progress.part(_READING, 1)
    model = distribution and distribution.lower()
    field = records.field if isinstance(records, WorkOrders) else records
    result = fit_field_data(_in_hours(field, hours_per_unit), model, group, mode, progress)
    if isinstance(records, WorkOrders):
        parts = field.parts if group is None else [field.part_called(group)]
        return with_summary(result, records.summary(parts, progress))
    return result


def _failed_codes(given: Names | None) -> tuple[str, ...] | None:
    if (codes := names_in(given)) == ():
        raise InputError("No status is given as meaning failure. Name at least one.")
    return codes


def _in_hours(field: FieldData, hours_per_unit: float | None) -> FieldData:
    """With every age converted, if there is a factor."""
    if (factor := hours_per_unit) is None:
        return field
    if not 0 < factor < math.inf:
        raise InputError(f"The hours per unit are {readable(factor)}. Give a number above 0.")
    lives = [
        life._replace(
            lower=life.lower * factor, upper=life.upper * factor, entry=life.entry * factor
        )
        for life in field.lives
    ]
    note = (
        f"The times, in {field.unit or 'the unit of the data'}, were multiplied by {factor:,.6g} "
        "to give hours."
    )
    return dataclasses.replace(field, lives=lives, unit=HOURS_NAME, notes=(*field.notes, note))
