"""phmroi predictions"""

from typing import Annotated

import typer

from ..files.predictions.reader import EXAMPLE, price_predictions
from ..model.currency import currency_of, in_currency
from ..model.project import Project
from ..reporting import writer_for
from ..studies.predictions.result import dossier_of
from .common import AsJson, Export, Text, option, refuse_to_replace, show
from .tables import FILE, Decimal, Encoding, Separator, Sheet, SkipBadRows, column, run_on_table


def command(
    context: typer.Context,
    file: Annotated[
        str, typer.Argument(metavar="FILE", help=f"A CSV, text or xlsx file, or {EXAMPLE}.")
    ],
    planned_cost: Annotated[float, option("MONEY", "A replacement before failure.")],
    failure_cost: Annotated[float, option("MONEY", "A failure, with the new unit.")],
    lead_time: Annotated[
        float, option("TIME", "From alarm to replacement, in the file's unit of time.")
    ] = 0.0,
    threshold: Annotated[
        float | None, option("NUMBER", "Replay this threshold; by default one is chosen.")
    ] = None,
    in_a_row: Annotated[int, option("N", "Act only on this many alarms in a row.")] = 1,
    score: Annotated[
        bool, typer.Option("--score", help="Predictions are scores, which rise towards failure.")
    ] = False,
    currency: Annotated[str, option("SYMBOL", "The symbol or code of the money.")] = "$",
    unit_column: Annotated[
        list[str] | None, column("Names the unit; repeatable, where several do.")
    ] = None,
    time_column: Annotated[Text, column("The unit's age.")] = None,
    rul_column: Annotated[Text, column("The true remaining life.")] = None,
    life_column: Annotated[Text, column("Or else the age at failure.")] = None,
    prediction_column: Annotated[
        list[str] | None, column("A model's predictions; repeatable.")
    ] = None,
    model_column: Annotated[Text, column("Names the model, with one model a row.")] = None,
    time_unit: Annotated[Text, option("NAME", "The unit of time, such as cycles.", FILE)] = None,
    decimal: Decimal = None,
    separator: Separator = None,
    sheet: Sheet = None,
    encoding: Encoding = None,
    skip_bad_rows: SkipBadRows = False,
    report: Annotated[
        list[str] | None, option("FILE", "Write a .pdf, .html, .xlsx or .csv report; repeatable.")
    ] = None,
    as_json: AsJson = False,
    export: Export = None,
) -> None:
    """Price a prognostic model from its predictions on units that ran to failure."""
    project = Project(currency=currency)
    reports = list(dict.fromkeys(report or ()))
    write = writer_for(reports)
    refuse_to_replace(file, (*reports, export), "holds the predictions")
    with currency_of(project):
        result = in_currency(run_on_table(price_predictions, file, context, quiet=as_json), project)
    for path in reports:
        write(path, dossier_of(result, project))
    show(result, as_json, export)
    for path in () if as_json else reports:
        print(f"Wrote {path}")
