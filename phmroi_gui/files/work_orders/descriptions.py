"""Naming parts and modes by the words in a description."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence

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


def commonest_words(
    descriptions: Mapping[str, int], most: int, progress: Progress | None = None
) -> dict[str, int]:
    """How many orders have each word, given how many have each description."""
    orders: Counter[str] = Counter()
    for text, count in watched(descriptions.items(), progress):
        for word in set(words_in(text)):
            orders[word] += count
    offered = [word for word in orders if len(word) > 2 and word not in _NOT_OFFERED]
    return {word: orders[word] for word in sorted(offered, key=lambda x: (-orders[x], x))[:most]}


class WordGroups:
    """Names a description by the first of the chosen words that it holds.

    A choice may be a phrase, or several with slashes between, and is then named by the first.
    """

    def __init__(self, chosen: Iterable[str]) -> None:
        self._phrases: list[tuple[str, str]] = []
        for choice in chosen:
            spellings = [" ".join(words_in(each)) for each in choice.split("/")]
            if not all(spellings):
                raise InputError(f"{quoted(choice)} is not a word. Give words of two letters up.")
            name = capitalised(choice.split("/")[0].strip())
            self._phrases += [(f" {spelling} ", name) for spelling in spellings]
        self._named: dict[str, Sequence[str]] = {}
        self.orders: Counter[str] = Counter({name: 0 for _, name in self._phrases})
        self.with_several = 0

    def name_of(self, description: str) -> str:
        """It also counts the order."""
        description = " ".join(_WORD.findall(description))  # without the numbers that vary
        if (names := self._named.get(description)) is None:
            text = f" {' '.join(words_in(description))} "
            held = dict.fromkeys(name for phrase, name in self._phrases if phrase in text)
            names = self._named[description] = tuple(held)
        if not names:
            return OTHER
        self.with_several += len(names) > 1
        self.orders[names[0]] += 1
        return names[0]
