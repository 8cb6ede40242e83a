"""The care of every asset in a plant, chosen within yearly budgets.

`costing` costs each asset's choices with the socket engine, once. `choosing` solves a budget on
those, and `courses` judges the answer on fresh samples for the shared appraisal.
"""

from dataclasses import replace

from .. import sockets
from .as_option import with_plan_as_option
from .assets import AssetPlan
from .business_case import business_case, dossier_of
from .costing import CostedChoices
from .result import Plan, plan

ANALYSIS = replace(sockets.ANALYSIS, headline=plan, business_case=business_case)

__all__ = [
    "ANALYSIS",
    "AssetPlan",
    "CostedChoices",
    "Plan",
    "dossier_of",
    "plan",
    "with_plan_as_option",
]
