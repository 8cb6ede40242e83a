"""The one search for the best care that needs no purchase.

A workspace describes its parts (`parts`) and lends its own engine (`search.Costing`). A renewal
calculation over the period at hand shortlists settings (`shortlist`), and the engine chooses.
Where there is no period, only a cost an hour, `long_run` gives the best age.
"""

from .parts import InspectionRound, PartInCare, ServicePeriod, Upkeep
from .search import BestCare, Costing, best_care, limits_beside_the_verdict

__all__ = [
    "BestCare",
    "Costing",
    "InspectionRound",
    "PartInCare",
    "ServicePeriod",
    "Upkeep",
    "best_care",
    "limits_beside_the_verdict",
]
