"""Dates in tables. Whether 03/04/2024 is in March is decided from the other cells, or asked."""

import datetime
import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from ...model.errors import InputError, quoted
from .grid import Ambiguous, Value, as_text

ORDERS = {"dmy": "Day first", "mdy": "Month first", "ymd": "Year first"}
NOT_YET = datetime.date(2099, 1, 1).toordinal()  # from here on, a date stands for that
_MONTHS = (
    "jan ene gen",
    "feb fev",
    "mar mrz mrt",
    "apr avr abr",
    "may mai mag mei",
    "jun juin giu",
    "jul juil lug",
    "aug aou ago",
    "sep set",
    "oct okt ott out",
    "nov",
    "dec dez dic",
)
_MONTH_NUMBERS = {name: i for i, names in enumerate(_MONTHS, 1) for name in names.split()}
_DAY = (
    r"(?P<numbers>(\d{1,4})([-/.]) ?(\d{1,2})\3 ?(\d{1,4}))"
    r"|(?P<worded>(?:\d{1,4}[-/. ]{0,2}[a-z]{3,10}[-/., ]{0,2}|[a-z]{3,10}\.? \d{1,2},? )\d{2,4})"
    r"|(?P<packed>(?:19|20|99)\d{6})"
)
_CLOCK = (
    r"(?:(?:t|,? +|:)(?P<hour>\d{1,2}):(?P<minute>\d\d)(?::(?P<second>\d\d)(?:[.,]\d+)?)?"
    r" ?(?P<half>[ap]m)? ?(?:z|utc|gmt|[-+]\d\d(?::?\d\d)?)?)?"
)
_DATE = re.compile(f"(?:{_DAY}){_CLOCK}")
_TIME_OF_DAY = re.compile(_CLOCK)
_SERIAL = re.compile(r"([2-7]\d{4})(?:[.,](\d+))?")
_SERIAL_ORIGIN = datetime.date(1899, 12, 30).toordinal()
_LAST_CENTURY = 69  # a year of two digits from this on is 19xx


@lru_cache(maxsize=1024)
def _matched(text: str) -> re.Match[str] | None:
    if not 6 <= len(text) <= 50:
        return None
    if not text.isascii():
        text = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()
    match = _DATE.fullmatch(text.lower())
    return None if match and match["worded"] and not _month(match["worded"]) else match


def is_date(cell: Value) -> bool:
    """Whether it is written as one. A plain number is not, though `day_of` takes some."""
    match = _matched(cell) if isinstance(cell, str) else None
    if match is None or match["packed"]:
        return False
    return bool(match["worded"]) or (len(match[2]), len(match[5]) % 2) in (
        (1, 0),
        (2, 0),
        (4, 0),
        (4, 1),
    )


def is_numbered_day(cell: Value) -> bool:
    """Whether it could be a spreadsheet's day number, or a date such as 20240131."""
    text = as_text(cell)
    return bool(_SERIAL.fullmatch(text) or ((match := _matched(text)) and match["packed"]))


def is_packed(cell: Value) -> bool:
    """Whether it is a real date written as in 20240131."""
    match = _matched(as_text(cell))
    return bool(match and match["packed"] and _day(match, "ymd"))


def date_order(cells: Iterable[Value], given: str | None) -> str:
    """The order of day, month and year in these cells. Raises Ambiguous if they do not show it."""
    if given is not None:
        if given.lower() not in ORDERS:
            raise InputError(f"{quoted(given)} is no order of dates. Use {', '.join(ORDERS)}.")
        return given.lower()
    matches = (_matched(cell) for cell in dict.fromkeys(cells) if isinstance(cell, str))
    unsure = [match for match in matches if match and match["numbers"] and len(match[2]) < 3]
    if not unsure:
        return "ymd"
    orders = ["dmy", "mdy"]
    # Years vary less than days do.
    firsts, lasts = ({match[place] for match in unsure} for place in (2, 5))
    if all(len(last) < 3 for last in lasts) and len(firsts) <= len(lasts):
        orders.append("ymd")
    read = {order: [_day(match, order) for match in unsure] for order in orders}
    fewest = min(days.count(None) for days in read.values())  # a bad date is reported by its line
    possible = [order for order in orders if read[order].count(None) == fewest]
    for index, match in enumerate(unsure):
        days = {order: day for order in possible if (day := read[order][index])}
        if len(set(days.values())) > 1:
            raise Ambiguous(
                f"The date {quoted(match[0])} could be "
                f"{' or '.join(map(spelt, dict.fromkeys(days.values())))}, and no other date "
                "shows which.",
                "date_order",
                {order: f"It means {spelt(day)}" for order, day in days.items()},
            )
    return possible[0]


def day_of(cell: Value, order: str) -> float:
    """The date as a number of days, with the time of day as their fraction."""
    text = as_text(cell)
    if serial := _SERIAL.fullmatch(text):
        return _SERIAL_ORIGIN + float(f"{serial[1]}.{serial[2] or 0}")
    match = _matched(text)
    if match is None or (day := _day(match, order)) is None:
        how = ""
        if order != "ymd":
            how = f", with the {ORDERS[order].lower()} as in the other rows"
        raise InputError(f"{quoted(text)} is not a date{how}. Write it as in 2024-12-31.")
    if (fraction := _fraction(match)) is None:
        raise InputError(f"{quoted(text)} has no such time of day. Correct it.")
    return day + fraction


def given_day(text: str | None, order: str, what: str) -> float | None:
    """Of a date that the user typed, for a table whose dates have this order."""
    if text is None:
        return None
    try:
        order = date_order([text.strip()], None) if order == "ymd" else order
        return day_of(text.strip(), order)
    except InputError:
        raise InputError(
            f"The {what} {quoted(text)} is not clear. Write it as in 2024-12-31."
        ) from None


def time_of_day(cell: Value) -> float | None:
    """As a fraction of a day, of a cell such as 14:30, 2:30 PM or 143000. None of any other."""
    text = as_text(cell).lower()
    if len(text) == 6 and text.isdecimal():
        text = f"{text[:2]}:{text[2:4]}:{text[4:]}"
    match = _TIME_OF_DAY.fullmatch(f" {text}")
    return _fraction(match) if match else None


def _fraction(match: re.Match[str]) -> float | None:
    hour, minute, second = (int(match[part] or 0) for part in ("hour", "minute", "second"))
    if match["half"]:
        hour = hour % 12 + 12 * (match["half"] == "pm")
    if hour > 24 or minute > 59 or second > 60:
        return None
    return (hour + minute / 60 + second / 3600) / 24


def spelt(day: float) -> str:
    """Such as "3 April 2024"."""
    date = datetime.date.fromordinal(int(day))
    return f"{date.day} {date:%B} {date.year}"


def _month(text: str) -> int | None:
    name = re.sub("[^a-z]", "", text)
    return _MONTH_NUMBERS.get(name[:4]) or _MONTH_NUMBERS.get(name[:3])


def _day(match: re.Match[str], order: str) -> int | None:
    if packed := match["packed"]:
        year, month, day = packed[:4], packed[4:6], packed[6:]
    elif worded := match["worded"]:
        day, year = re.findall(r"\d+", worded)
        day, year = (year, day) if len(day) == 4 else (day, year)
        month = str(_month(worded))
    else:
        fields = dict(zip("ymd" if len(match[2]) > 2 else order, match.group(2, 4, 5), strict=True))
        year, month, day = fields["y"], fields["m"], fields["d"]
    if len(year) == 2:
        year = ("19" if int(year) >= _LAST_CENTURY else "20") + year
    try:
        return (
            datetime.date(int(year), int(month), int(day)).toordinal() if len(year) == 4 else None
        )
    except ValueError:
        return None
