"""What reports are called."""

import re

from ..export import ENDINGS, FileName, checked_ending

DRAWN = (".pdf", ".html", ".htm")


def project_name(file_name: str) -> str:
    """Without its ending. The .2 of "Pump v1.2" is none."""
    return re.sub(r"\.[A-Za-z]{1,4}$", "", file_name)


def is_drawn(path: FileName) -> bool:
    """True for pages, and False for a spreadsheet. Raises InputError for any other name."""
    return checked_ending(path, DRAWN + ENDINGS) in DRAWN
