"""What a study found out, kept as data until its result is put into words."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from typing import ClassVar, Literal, TypeAlias

Place: TypeAlias = Literal["opening", "headline", "support", "warning", "sureness"]
"""Where a finding is told: before the recommendation or after it, under the headline, among the
warnings, or under "How sure it is"."""


class Advised(str):
    """Words that hold advice to whoever operates the program. `says` is all that is not advice.

    The window and the terminal show the whole, and a brief only what it says.
    """

    says: str


def advised(says: str, advice: str) -> Advised:
    """A caveat and its remedy, each in whole sentences. Either may be empty."""
    return _holding(says, f"{says} {advice}".strip())


def without_advice(words: str) -> str:
    return words.says if isinstance(words, Advised) else words


def run_together(parts: Iterable[str]) -> Advised:
    """Joined by spaces. A plain join would forget which of them are advice."""
    every = list(parts)
    says = filter(None, map(without_advice, every))
    return _holding(" ".join(says), " ".join(filter(None, every)))


def _holding(says: str, whole: str) -> Advised:
    words = Advised(whole)
    words.says = says
    return words


class Finding(ABC):
    """Each kind is a frozen dataclass of names and numbers, with the sentence that tells it.

    A headline is built from the findings themselves, and never from their sentences.
    """

    unsettles: ClassVar[bool] = False  # the recommendation is provisional while this holds
    place: ClassVar[Place] = "warning"

    @abstractmethod
    def in_words(self) -> str:
        """One or more whole sentences. Advice to the program's operator goes in `advised`."""


def worded(findings: Iterable[Finding]) -> tuple[str, ...]:
    return tuple(each.in_words() for each in findings)
