"""What a study found out, kept as data until its result is put into words."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from typing import ClassVar


class Finding(ABC):
    """Each kind is a frozen dataclass of names and numbers, with the sentence that tells it.

    A headline is built from the findings themselves, and never from their sentences.
    """

    unsettles: ClassVar[bool] = False  # the recommendation is provisional while this holds

    @abstractmethod
    def in_words(self) -> str:
        """One or more whole sentences."""


def worded(findings: Iterable[Finding]) -> tuple[str, ...]:
    return tuple(each.in_words() for each in findings)
