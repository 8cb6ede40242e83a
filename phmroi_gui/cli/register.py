"""The options of `phmroi plan` that bring in a register, its work orders and the starters."""

from dataclasses import dataclass
from typing import Annotated, cast

from ..files.register_options import RegisterOptions
from ..files.registering import with_assets
from ..files.tables.grid import Ambiguous
from ..model.currency import currency_of
from ..model.errors import FileError, InputError, quoted
from ..model.progress import Progress
from ..model.project import Project
from ..studies.register import Applied, Unanswered
from . import orders
from .common import Text, option
from .tables import FILE, Decimal, Encoding, Separator, SkipBadRows, column, options_for

_REGISTER = "The register"


@dataclass(frozen=True)
class Assets:
    """Each field is one of `RegisterOptions`."""

    register: Annotated[
        Text, option("SHEET", "Add a register's assets, or update them by tag.", _REGISTER)
    ] = None
    work_orders: Annotated[
        Text, option("LOG", "Count the failures in these work orders.", _REGISTER)
    ] = None
    starters: Annotated[
        Text,
        option(
            "A,B",
            "Add classes and techniques with assumed figures: all, or any of pump, fan, motor, "
            "gearbox, vibration, route, oil and thermography.",
            _REGISTER,
        ),
    ] = None
    assume: Annotated[
        list[str] | None,
        option(
            "[CLASS.]FIGURE=VALUE",
            "For the assets that lack a figure, such as Pump.planned-cost=1500; repeatable.",
            _REGISTER,
        ),
    ] = None
    columns: Annotated[
        list[str] | None,
        option(
            "FIGURE=COLUMN",
            "The register's column for a figure, or none; repeatable.",
            _REGISTER,
            "--column",
        ),
    ] = None
    columns_meant: Annotated[
        Text, option("N,N", "Where several columns could give one figure.", _REGISTER)
    ] = None
    only: orders.Only = None
    merge_within: orders.MergeWithin = None
    from_date: orders.FromDate = None
    to_date: orders.ToDate = None
    failed: Annotated[Text, option("A,B", "The kinds of work that are failures.", orders.PANEL)] = (
        None
    )
    planned: orders.Planned = None
    replaced: orders.Replaced = None
    quiet_assets: orders.QuietAssets = None
    unit_column: Annotated[Text, column("Each work order's asset.")] = None
    time_column: Annotated[Text, column("Each work order's date.")] = None
    status_column: Annotated[Text, column("Each work order's kind of work.")] = None
    group_column: Annotated[Text, column("Each work order's part.")] = None
    mode_column: Annotated[Text, column("Each work order's failure mode.")] = None
    cost_column: orders.CostColumn = None
    downtime_column: orders.DowntimeColumn = None
    finish_column: orders.FinishColumn = None
    description_column: orders.DescriptionColumn = None
    sheet: Annotated[Text, option("NAME", "The register's sheet of a workbook.", FILE)] = None
    log_sheet: Annotated[Text, option("NAME", "The work orders' sheet.", FILE)] = None
    date_order: orders.DateOrder = None
    decimal: Decimal = None
    separator: Separator = None
    encoding: Encoding = None
    skip_bad_rows: SkipBadRows = False

    def added_to(self, project: Project, progress: Progress) -> Applied:
        pairs = {
            "assume": _pairs("--assume", self.assume),
            "columns": _pairs("--column", self.columns),
        }
        try:
            with currency_of(project):
                return with_assets(project, cast(RegisterOptions, vars(self) | pairs), progress)
        except Ambiguous as error:
            raise FileError(f"{error.message} {options_for(error)}") from None
        except Unanswered as error:
            flags = " ".join(f"--assume {each.spec.tag}=VALUE" for each in error.missing)
            raise FileError(
                f"{self.register}: {error.message} For all, add {flags}. For a class, put its "
                f"name in front, as in Pump.{error.missing[0].spec.tag}. If a column has a figure "
                f"under another name, add --column {error.missing[0].spec.tag}=HEADER."
            ) from None


def _pairs(flag: str, texts: list[str] | None) -> dict[str, str]:
    pairs = {}
    for text in texts or ():
        name, equals, value = text.partition("=")
        if not (equals and name.strip() and value.strip()):
            raise InputError(f"{flag} {quoted(text)} has no value. Write {flag} FIGURE=VALUE.")
        pairs[name] = value
    return pairs
