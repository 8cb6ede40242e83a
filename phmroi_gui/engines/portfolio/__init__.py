"""One choice for each asset, to make the total worth greatest within yearly budgets.

`programme` is the integer programme. For a portfolio that is too large for it, `search` settles
the set-ups by branching, and `prices` all but the closest choices, which the programme then makes.
"""

from .problem import Portfolio, Selection
from .search import best_selection

__all__ = ["Portfolio", "Selection", "best_selection"]
