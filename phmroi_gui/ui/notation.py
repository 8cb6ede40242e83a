"""How the window writes numbers and money.

The program's own words have a decimal point. Labels, tooltips, tables and charts pass them through
`written`, which puts in the locale's marks. The open project's currency is in force throughout.
"""

import re
from functools import cached_property
from typing import TypeVar

from PySide6.QtCore import QLocale

from ..model.distributions import KINDS
from ..model.project import Project
from ..model.texts import users_texts, with_each
from ..model.units import CURRENCY

T = TypeVar("T")
JOINER = "\u2060"
"""Unseen. After a decimal comma, it keeps 1,125 from being taken for thousands a second time."""
_NUMBER = r"(?<![\d.,\u2060])(?:[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?|\d+\.\d+)(?!\d|[.,]\d|\.[a-z])"
_QUOTED_OR_PATH = r"""(?<!\w)'[^'\n]*'(?!\w)|"[^"\n]*"|(?<!\S)(?:~?/\S+/|[A-Za-z]:[\\/])\S+"""
_CALL = rf"\b(?i:{'|'.join(KINDS)})\([^()]*\)"


def decimal_mark() -> str:
    return "," if QLocale().decimalPoint() == "," else "."


def local_number(number: str) -> str:
    """One number such as 12,345.6, with the locale's marks."""
    if decimal_mark() == ".":
        return number
    mark = f",{JOINER}" if re.search(r"(?<!\d)[1-9]\d{0,2}\.\d{3}(?!\d)", number) else ","
    return number.replace(",", "\u00a0").replace(".", mark)


class _Notation:
    """The project whose currency and names the window's texts are written for."""

    def __init__(self, project: Project) -> None:
        self.project = project

    @cached_property
    def numbers(self) -> re.Pattern[str]:
        """Finds numbers, and the text that must be passed over whole: names, quotes and paths."""
        names = {each for each in users_texts(self.project) if re.search(_NUMBER, each)}
        kept = [rf"(?<!\d){re.escape(x)}(?!\d)" for x in sorted(names, key=len, reverse=True)]
        kept.append(_QUOTED_OR_PATH)
        return re.compile("|".join([*kept, f"(?P<call>{_CALL})", f"(?P<number>{_NUMBER})"]))


_current = _Notation(Project())


def follow(project: Project) -> None:
    """Write in this project's terms from now on. `widgets.show_in` also rewrites what is shown."""
    global _current
    _current = _Notation(project)
    CURRENCY.set(project.currency)


def project() -> Project:
    return _current.project


def with_marks(text: str) -> str:
    """A text with the locale's marks in its numbers. Users' names stay as they are."""
    if decimal_mark() == "." or not re.search(r"\d[.,]\d", text):
        return text
    return _current.numbers.sub(_marked, text)


def _marked(match: re.Match[str]) -> str:
    if match["call"]:
        return re.sub(_NUMBER, lambda each: local_number(each[0]), match[0].replace(", ", "; "))
    return local_number(match[0]) if match["number"] else match[0]


def written(text: str) -> str:
    """The program's words as the window shows them. A second call changes nothing."""
    return with_marks(str(text))  # a unit of money takes the currency here


def applied(value: T) -> T:
    """A chart, or any tuple or dataclass of texts, with each text `written`."""
    if decimal_mark() == ".":
        return value
    changed: T = with_each(value, str, written)
    return changed
