"""What the dialog runs off the GUI thread. It gets as far as the table and the costs allow."""

from dataclasses import dataclass, replace

from ...files.predictions.columns import (
    DATA_SET,
    PREDICTION,
    SINGLE_ROLES,
    Columns,
    PredictionChoices,
)
from ...files.predictions.reader import READING, located, records_of
from ...files.tables.grid import Reading
from ...files.tables.layout import Layout, layout_of
from ...files.tables.reader import Source, read_table
from ...model.errors import InputError
from ...model.fields import BLANK
from ...model.predictions import Pricing, Records
from ...model.progress import Progress
from ...studies.predictions import PricedPredictions, price
from ...studies.predictions.histories import histories_of


@dataclass(frozen=True)
class ChosenTable:
    """A table, and all that decides how it is understood."""

    source: Source
    reading: Reading = READING
    choices: PredictionChoices = PredictionChoices()  # noqa: RUF009 (it is frozen)
    score: bool = False


@dataclass
class MeasuredTable:
    """As far as the reading and pricing of a table got."""

    table: ChosenTable
    layout: Layout
    columns: Columns | None = None
    records: Records | None = None
    priced: PricedPredictions | None = None
    problem: InputError | None = None


def measure(
    table: ChosenTable, pricing: Pricing, before: MeasuredTable | None, progress: Progress
) -> MeasuredTable:
    """Whatever still holds of the outcome `before` is not worked out again."""
    if before and before.table == table and before.records:
        outcome = replace(before, priced=None, problem=None)
    elif before and (before.table.source, before.table.reading) == (table.source, table.reading):
        outcome = MeasuredTable(table, before.layout)
    else:
        progress.report(0, "Reading")
        outcome = MeasuredTable(
            table, read_table(located(table.source), layout_of, table.reading, progress)
        )
    try:
        if outcome.records is None:
            progress.report(0.5, "Reading")
            columns = outcome.columns = Columns(outcome.layout, table.choices)
            columns.find(table.score)
            outcome.records = records_of(
                columns, table.choices, table.reading, table.source, progress
            )
        if BLANK in (pricing.planned_cost, pricing.failure_cost):
            histories_of(outcome.records, pricing.lead_time)  # a refusal need not wait for costs
        else:
            outcome.priced = price(outcome.records, pricing, progress.part(0.8, 1))
    except InputError as error:
        outcome.problem = error
    return outcome


def with_role(outcome: MeasuredTable, index: int, key: str) -> PredictionChoices:
    """The roles as they are shown, but for this column's. An empty `key` gives it none."""
    columns, choices = outcome.columns, outcome.table.choices
    shown = {x.index: columns.role_of(x) for x in outcome.layout.columns} if columns else {}
    truths = ("rul", "life")
    rivals = {"rul": truths, "life": truths, PREDICTION: (), DATA_SET: ()}.get(key, (key,))
    roles = {place: role for place, role in shown.items() if role not in rivals} | {index: key}

    def having(wanted: str) -> tuple[str, ...]:
        return tuple(str(place + 1) for place, role in sorted(roles.items()) if role == wanted)

    time, rul, life, model = (next(iter(having(each)), None) for each in SINGLE_ROLES)
    return replace(
        choices,
        unit_column=",".join(having(DATA_SET) + having("unit")) or None,
        model_column=model,
        time_column=time,
        rul_column=rul,
        life_column=life,
        prediction_columns=having(PREDICTION) or None,
        ignored=choices.ignored - {index} if key else choices.ignored | {index},
    )
