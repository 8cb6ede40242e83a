"""What a study found out, kept as data until its result is put into words."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from typing import ClassVar, Literal, TypeAlias

Place: TypeAlias = Literal["opening", "headline", "support", "warning", "sureness"]
"""Where a finding is told: before the recommendation or after it, under the headline, among the
warnings, or under "How sure it is"."""


class Finding(ABC):
    """Each kind is a frozen dataclass of names and numbers, with the sentence that tells it.

    A headline is built from the findings themselves, and never from their sentences.
    """

    unsettles: ClassVar[bool] = False  # the recommendation is provisional while this holds
    place: ClassVar[Place] = "warning"

    @abstractmethod
    def in_words(self) -> str:
        """One or more whole sentences."""


def worded(findings: Iterable[Finding]) -> tuple[str, ...]:
    return tuple(each.in_words() for each in findings)
