"""The usual columns of SAP PM, Maximo and Odoo, by their labels and their field names."""

import re

from ..life_data.time_units import unit_named
from ..tables.layout import SourceColumn
from ..tables.words import tokens, vocabulary

# Each role's names in tiers. A later tier counts only if no column has a name of an earlier one:
# the start of a malfunction is the date of a failure, whatever other dates its order has.
_KNOWN = {
    "unit": (
        "equipment equnr equipmentid equipmentno equipmentnumber asset assetnum assetid assetno "
        "assetnumber assettag tag tagno tagnumber",
        "functionallocation functionalloc functlocation funcloc tplnr",
    ),
    "time": (
        "malfunctionstart malfunctionstartdate malfunctstart malfstart ausvn faildate failuredate "
        "startofmalfunctn startofmalfunction faileddate breakdowndate",
        "reportdate reporteddate requestdate notificationdate notifdate qmdat",
        "actualstart actualstartdate actstart gstri",
        "basicstartdate bscstartdate basstartdate bscstart gstrp",
    ),
    "finish": (
        "malfunctionend malfunctionenddate malfunctend malfend endofmalfunctn endofmalfunction "
        "ausbs backinservice",
    ),
    "status": (
        "ordertype auart worktype wotype workordertype maintenancetype pmtype jobtype",
        "notificationtype notifictntype qmart",
    ),
    "description": (
        "description shorttext originalshorttext ktext qmtxt orderdescription subjects subject",
    ),
    "group": ("objectpart objectpartcode oteil",),
    "mode": ("damagecode damage fecod problemcode", "failurecode failuremode"),
    "cost": (
        "totalactcosts totalactualcosts totalactualcost totalcostsactual actualtotalcost "
        "acttotalcost actualcost actualcosts",
        "totalcost totalcosts cost costs",
    ),
    "downtime": ("breakdownduration breakdowndur auszt downtime",),
}
_TIERS = {key: [vocabulary(tier) for tier in tiers] for key, tiers in _KNOWN.items()}
_ASIDE = re.compile(r"[(\[][^)\]]{0,8}[)\]]$|\b(?:hours|hrs|minutes|mins?|days)$")
_SAP_TIMES = {
    "ausvn": "auztv",
    "ausbs": "auztb",
    "qmdat": "mzeit",
    "gstri": "gsuzi",
    "gstrp": "gsuzp",
}
_OF_A_MOMENT = vocabulary("date time of day")
_OF_A_JOB = vocabulary("duration actual act work labor labour estimated spent")
_HOURS_IN = {"seconds": 1 / 3600, "minutes": 1 / 60, "days": 24.0, "weeks": 168.0}


def known_as(key: str, columns: list[SourceColumn]) -> list[SourceColumn]:
    """The columns whose header is a usual one for this role."""
    for tier in _TIERS[key]:
        if named := [column for column in columns if _bare(column.header) in tier]:
            return named
    return []


def _bare(header: str) -> str:
    """Without its unit, spaces and marks: "Total act.costs (EUR)" is totalactcosts."""
    return re.sub(r"[\W_]+", "", _ASIDE.sub("", header.casefold().replace("_", " ").strip()))


def time_of(date: SourceColumn, clock: SourceColumn) -> bool:
    """Whether a column's name makes it a date's time of day, as "Malfunction start (time)"."""
    if _SAP_TIMES.get(date.header.casefold()) == clock.header.casefold():
        return True
    ours, theirs = ({word[:3] for word in tokens(x.header) - _OF_A_MOMENT} for x in (date, clock))
    return ours == theirs and bool(tokens(clock.header) & _OF_A_MOMENT)


def of_a_job(header: str) -> bool:
    """Whether a column of times could be how long each job took, and so no age."""
    return bool(tokens(header) & _OF_A_JOB)


def hours_in_unit(header: str) -> float:
    """Of a column of downtimes."""
    return _HOURS_IN.get(unit_named(header), 1.0)
