"""Naming parts and modes by the words in a description."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache

from ...model.errors import InputError, quoted
from ...model.modes import OTHER
from ...model.progress import Progress
from ...model.wording import capitalised
from ..tables.grid import watched
from ..tables.words import vocabulary

_WORD = re.compile(r"[^\W\d_]{2,}")
_NOT_OFFERED = vocabulary(
    "and the for from with not out off has are was all new replace replaced repair repaired "
    "change changed changeout check fit refit fix remove install left right hand"
)


def words_in(text: str) -> list[str]:
    """In lower case, and a plural in s as its singular."""
    return [
        word[:-1] if len(word) > 3 and word[-1] == "s" and word[-2] not in "sui" else word
        for word in _WORD.findall(text.casefold())
    ]


def wording(description: str) -> str:
    """Its `words_in`, each between spaces. Orders that differ only in numbers have the same."""
    return _spaced(" ".join(_WORD.findall(description)))


@lru_cache(maxsize=50_000)
def _spaced(text: str) -> str:
    return f" {' '.join(words_in(text))} "


def commonest_words(
    descriptions: Mapping[str, int], most: int, progress: Progress | None = None
) -> dict[str, int]:
    """How many orders have each word, given how many have each description."""
    alike: Counter[str] = Counter()
    for text, count in watched(descriptions.items(), progress):
        alike[wording(text)] += count
    orders: Counter[str] = Counter()
    for text, count in watched(alike.items(), progress):
        for word in set(text.split()):
            orders[word] += count
    offered = [word for word in orders if len(word) > 2 and word not in _NOT_OFFERED]
    return {word: orders[word] for word in sorted(offered, key=lambda x: (-orders[x], x))[:most]}


class WordGroups:
    """Names a description by the first of the chosen words that it holds.

    A choice may be a phrase, or several with slashes between, and is then named by the first.
    """

    def __init__(self, chosen: Iterable[str], wordings: Sequence[str], progress: Progress) -> None:
        """`wordings` has that of each order."""
        phrases: dict[str, str] = {}
        for choice in chosen:
            for spelling in choice.split("/"):
                if not (phrase := " ".join(words_in(spelling))):
                    raise InputError(
                        f"{quoted(choice)} is not a word. Give words of two letters up."
                    )
                phrases.setdefault(f" {phrase} ", capitalised(choice.split("/")[0].strip()))
        self.orders = dict.fromkeys(phrases.values(), 0)  # how many went to each name
        self.with_several = 0
        name_of = {}
        for text, count in watched(Counter(wordings).items(), progress):
            held = [name for phrase, name in phrases.items() if phrase in text]
            name_of[text] = held[0] if held else OTHER
            if held:
                self.orders[held[0]] += count
            if len(set(held)) > 1:
                self.with_several += count
        self.names = [name_of[text] for text in wordings]
