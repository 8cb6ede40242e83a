"""phmroi review"""

import datetime
from dataclasses import asdict, dataclass, replace
from typing import Annotated, Any

import typer

from .. import api_review, reporting
from ..files import project_xml
from ..files.export import checked_ending
from ..files.tables.grid import Ambiguous
from ..model.errors import FileError, InputError, quoted
from ..model.progress import Progress
from ..model.results import Result
from ..studies.review import Review, dossier_of, warned_of_days_to_come
from ..studies.review.matching import EVERY_UNWATCHED, OutsideThePeriod, UnknownWords
from . import common, tables
from .common import Text, option

_WORDS = "What the log's words mean; repeatable"
Log = Annotated[
    Text,
    typer.Argument(metavar="LOG", help="A table of dates, assets and outcomes; by default FILE's."),
]
OptionName = Annotated[
    Text, option("NAME", "What was bought; by default the approved forecast.", flag="--option")
]
OfPlan = Annotated[bool, typer.Option("--plan", help="The plan, in place of an option.")]
From = Annotated[Text, option("DATE", "The day on which the monitoring started.", flag="--from")]
To = Annotated[Text, option("DATE", "The last day that the log covers.", flag="--to")]
SkipOutside = Annotated[
    bool, typer.Option("--skip-outside", help="Leave out rows of other dates, and list them.")
]
Save = Annotated[Text, option("FILE", "Save the project with the log and the period.")]
TakeIn = Annotated[
    bool, typer.Option("--take-in", help="With --save, update the inputs from the log too.")
]
Report = Annotated[Text, option("FILE", "Also write the brief: .pdf, .html or .xlsx.")]


@dataclass(frozen=True)
class LogOptions:
    """How to read the log."""

    asset: Annotated[list[str] | None, option("WORD=NAME", "none leaves it out.", _WORDS)] = None
    outcome: Annotated[
        list[str] | None, option("WORD=OUTCOME", "caught, missed, false alarm or none.", _WORDS)
    ] = None
    technique: Annotated[list[str] | None, option("WORD=NAME", "none is unknown.", _WORDS)] = None
    mode: Annotated[list[str] | None, option("WORD=NAME", "none is unknown.", _WORDS)] = None
    time_column: Annotated[Text, tables.column("The dates.")] = None
    asset_column: Annotated[Text, tables.column("The assets.")] = None
    outcome_column: Annotated[Text, tables.column("The outcomes.")] = None
    technique_column: Annotated[Text, tables.column("The techniques.")] = None
    mode_column: Annotated[Text, tables.column("The failure modes.")] = None
    cost_column: Annotated[Text, tables.column("The costs.")] = None
    date_order: Annotated[Text, option("ORDER", "dmy, mdy or ymd.", tables.FILE)] = None
    decimal: tables.Decimal = None
    separator: tables.Separator = None
    sheet: tables.Sheet = None
    encoding: tables.Encoding = None
    skip_bad_rows: tables.SkipBadRows = False

    def arguments(self) -> dict[str, Any]:
        given = asdict(self)
        columns = "asset", "outcome", "technique", "mode"
        means = {x: dict(_meaning(x, each) for each in given.pop(x) or ()) for x in columns}
        return {**given, "means": means}


def _meaning(column: str, text: str) -> tuple[str, str]:
    word, equals, meant = text.rpartition("=")
    if not equals or not meant.strip():
        raise InputError(f"--{column} {quoted(text)} gives no meaning. Write WORD=MEANING.")
    return word.strip(), meant.strip()


@common.with_options(without=("workspace", "lru", "every_lru"), also=LogOptions)
def command(
    request: common.Request,
    reading: LogOptions,
    log: Log = None,
    name: OptionName = None,
    plan: OfPlan = False,
    from_date: From = None,
    to_date: To = None,
    skip_outside: SkipOutside = False,
    save: Save = None,
    take_in: TakeIn = False,
    report: Report = None,
) -> None:
    """Set a log of catches, misses and false alarms against the forecast, and say what to do."""
    common.refuse_to_replace(request.file, (request.export, report), "is the project itself")
    common.refuse_to_replace(log or "", (request.export, report), "is being read")
    if take_in and not save:
        raise InputError("--take-in changes the project. Say where to keep it, with --save FILE.")
    if save:
        checked_ending(save, (".xml",))
    write = reporting.writer_for([report] if report else [])
    project, _ = request.open("plan")
    arguments = reading.arguments()
    arguments |= {"from_date": from_date, "to_date": to_date}
    arguments |= {"option": name or "", "plan": plan, "skip_outside": skip_outside}

    def job(progress: Progress) -> Result:
        try:
            return api_review.review(project, log, progress=progress, **arguments)
        except Ambiguous as error:
            raise FileError(f"{error.message} {tables.options_for(error)}") from None
        except (UnknownWords, OutsideThePeriod) as error:
            raise FileError(f"{log or request.file}: {error.message} {_remedy(error)}") from None

    result = common.run(request.file, job, request.as_json)
    assert isinstance(result, Review)
    result = warned_of_days_to_come(result, datetime.date.today())
    dossier = dossier_of(result.project, result)
    if report:
        write(report, dossier)
    if save and take_in:
        taken = api_review.take_in(result)
        project_xml.save(taken.project, save)
        result = replace(result, support=(*result.support, taken.remark))
    elif save:
        project_xml.save(result.project, save)
    common.show_with_workbook(request, result, lambda _: dossier)


def _remedy(error: UnknownWords | OutsideThePeriod) -> str:
    if isinstance(error, OutsideThePeriod):
        return "Widen it, or add --skip-outside to leave those rows out."
    column, word, _, choices, _ = error.words[0]
    otherwise = "leave its rows out" if column in ("asset", "outcome") else "take it as not known"
    if any(each.is_unwatched for each in error.words):
        otherwise += (
            f'. --asset "{EVERY_UNWATCHED}=none" leaves out all that are not in the forecast'
        )
    return (
        f'Say what each means, as in --{column} "{word}={choices[0]}", or write "{word}=none" to '
        f"{otherwise}."
    )
