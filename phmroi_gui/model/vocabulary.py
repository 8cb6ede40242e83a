"""Which names the inputs go by: the CALCE tool's, as declared, or plain ones.

An input that has two declares both, with `plain=`, and `fields.specs` gives the one in force. The
plain ones are in force on every page of the window but LRU ROI, and in the jobs that they start.
Like money, a label is therefore never put into words at import, nor cached for both.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

IS_PLAIN = ContextVar("is_plain", default=False)
NEVER, NO_LIMIT = "never", "no limit"
"""The plain words for INF. Either is read wherever INF is allowed."""


@contextmanager
def vocabulary(is_plain: bool) -> Iterator[None]:
    """These names are in force within the block, on this thread."""
    before = IS_PLAIN.set(is_plain)
    try:
        yield
    finally:
        IS_PLAIN.reset(before)


def term(declared: str, plain: str) -> str:
    """For words that are no input's label, in a text that LRU ROI shares with other pages."""
    return plain if IS_PLAIN.get() else declared


def socket() -> str:
    """What one installed LRU is called."""
    return term("socket", "LRU")
