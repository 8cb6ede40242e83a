"""Numbers, units and money in sentences and headings."""

import math
from collections.abc import Iterable, Sequence

from .errors import quoted
from .numbers import exact, readable, significant
from .units import FRACTION, MONEY, Money, Percent


def titled(label: str, unit: str) -> str:
    return f"{label} ({unit})" if unit else label


def with_unit(number: str, unit: str) -> str:
    if isinstance(unit, Money):
        sign = "-" if number.startswith("-") else ""
        symbol = f"{unit.symbol} " if unit.symbol[-1].isalpha() else unit.symbol
        return f"{sign}{symbol}{number.removeprefix('-')}{str(unit).removeprefix(unit.symbol)}"
    if not unit or unit == FRACTION:
        return number
    return f"{number}{unit}" if isinstance(unit, Percent) else f"{number} {unit}"


def money_decimals(value: float) -> int:
    """Whole units from 100 up, cents from 1, and three significant digits below that."""
    size = abs(value)
    if not 0 < size < 100:
        return 0
    return min(max(2, 2 - math.floor(math.log10(size))), 12)


def money(value: float, decimals: int | None = None) -> str:
    """An amount for a sentence, such as -$1,250."""
    decimals = money_decimals(value) if decimals is None else decimals
    return with_unit(readable(value, decimals), MONEY)


def in_round_numbers(value: float) -> str:
    """An amount for a verdict: $3.10 million, $540,000, $1,250."""
    rounded = significant(value, 3)
    for size, word in ((1e9, "billion"), (1e6, "million")):
        if abs(rounded) >= size:
            decimals = max(2 - math.floor(math.log10(abs(rounded) / size)), 0)
            return f"{money(value / size, decimals)} {word}"
    return money(rounded if abs(value) >= 1000 else value)


def amount(value: float, unit: str = "") -> str:
    """An input's value for a sentence, to six significant digits."""
    if math.isinf(value):
        return exact(value)
    return with_unit(f"{significant(value) + 0.0:,.15g}", unit)


def percent(share: float, digits: int = 4) -> str:
    return f"{readable(significant(100 * share, digits))}%"


def places(values: Iterable[float]) -> int | None:
    """The decimals that a column of input values needs."""
    sizes = [significant(each) for each in values if math.isfinite(each)]
    return next((n for n in range(9) if all(round(each, n) == each for each in sizes)), None)


def shared_decimals(wanted: Iterable[int]) -> int | None:
    """For a column of figures that each ask for their own, as availabilities near 100 do."""
    listed = list(wanted)
    return min(max(listed), min(listed) + 3) if listed else None


def plural(noun: str) -> str:
    """By the regular rules of English, and for a few vehicles that break them."""
    if noun.lower().endswith(("craft", "equipment", "series", "machinery", "works")):
        return noun
    if noun.lower().endswith(("s", "x", "z", "ch", "sh")):
        return f"{noun}es"
    if noun.endswith("y") and noun[-2:-1].lower() not in "aeiou":
        return f"{noun[:-1]}ies"
    return f"{noun}s"


def capitalised(text: str) -> str:
    """With a capital first letter, and the rest as it was."""
    return text[:1].upper() + text[1:]


def one(noun: str) -> str:
    """The noun with "a" or "an"."""
    vowel = noun.lower().startswith(("a", "e", "i", "o", "u")) and not noun.lower().startswith(
        "uni"
    )
    return f"{'an' if vowel else 'a'} {noun}"


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun if count == 1 else plural(noun)}"


def joined(words: Sequence[str], last: str = "and") -> str:
    """As in "a, b and c"."""
    return f" {last} ".join(filter(None, (", ".join(words[:-1]), *words[-1:])))


def first_few(words: Iterable[str], most: int, separator: str = ", ") -> str:
    """As in "a, b and 12 more"."""
    every = list(words)
    more = f" and {len(every) - most:,} more" if len(every) > most else ""
    return separator.join(every[:most]) + more


def listed(names: Iterable[str], most: int = 5) -> str:
    """The first few of a user's names, in quotation marks."""
    return first_few(map(quoted, names), most)
