"""The options of the commands that read work orders."""

from typing import Annotated

from .common import Text, option
from .tables import FILE, column

PANEL = "Work orders"

Only = Annotated[
    list[str] | None,
    option("COLUMN=A,B", "Keep the rows with one of these values; repeatable.", PANEL),
]
MergeWithin = Annotated[
    float | None,
    option("HOURS", "Make one event of the orders that follow a first so soon.", PANEL),
]
FromDate = Annotated[Text, option("DATE", "The first day of the period watched.", PANEL, "--from")]
ToDate = Annotated[Text, option("DATE", "Its last day.", PANEL, "--to")]
Planned = Annotated[
    Text, option("A,B", "The kinds of work that are planned jobs, and end no life.", PANEL)
]
Replaced = Annotated[
    Text, option("A,B", "The planned replacements, which end a life as a suspension.", PANEL)
]
QuietAssets = Annotated[
    Text, option("HOW", "Assets whose orders stop early: retired or running.", PANEL)
]
CostColumn = Annotated[Text, column("What each work order cost.")]
DowntimeColumn = Annotated[Text, column("Each work order's downtime.")]
FinishColumn = Annotated[Text, column("When the asset was back in service.")]
DescriptionColumn = Annotated[Text, column("Each work order's text.")]
DateOrder = Annotated[Text, option("ORDER", "dmy, mdy or ymd: what 03/04/24 means.", FILE)]
