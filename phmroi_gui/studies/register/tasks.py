"""What a register's words for today's task mean."""

import re
from functools import lru_cache

from .assets import Figures

_NO_TASK = re.compile(
    r"none|no|nil|no task|rtf|run to fail(ure)?|breakdown|reactive|corrective|unscheduled"
    r"( maintenance)?"
)
_RENEWING = re.compile(
    r"\b(overhaul|replace|rebuild|renew|refurbish|recondition|exchange|time based|fixed interval)"
)
_OF_A_CONSUMABLE = re.compile(r"\b(oil|filters?|grease|lubricant|coolant|fluid|belts?)\b")


@lru_cache(maxsize=4096)
def _plain(task: str) -> str:
    return " ".join(re.findall(r"\w+", task.casefold()))


def is_no_task(task: str) -> bool:
    return not task or bool(_NO_TASK.fullmatch(_plain(task)))


def renews(figures: Figures) -> bool:
    """Whether today's task makes the asset as good as new, as one with only an interval does."""
    if figures.get("interval") == 0:
        return False
    if task := _plain(figures.get("task", "")):
        return bool(_RENEWING.search(task)) and not _OF_A_CONSUMABLE.search(task)
    return "interval" in figures
