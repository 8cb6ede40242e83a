"""An asset register as LRUs: what it lacks, what its work orders add, and updating by tag."""

from .applying import Applied, apply_register
from .assets import Register, RegisteredAsset
from .kept import criticality_ranks, kept_cell, kept_headers
from .log import with_log
from .marks import assumed_figures
from .missing import Assumption, Missing, Unanswered, missing_from
from .starters import STARTER_CLASSES, STARTER_TECHNIQUES, assumed_in_starter, with_starters

__all__ = [
    "STARTER_CLASSES",
    "STARTER_TECHNIQUES",
    "Applied",
    "Assumption",
    "Missing",
    "Register",
    "RegisteredAsset",
    "Unanswered",
    "apply_register",
    "assumed_figures",
    "assumed_in_starter",
    "criticality_ranks",
    "kept_cell",
    "kept_headers",
    "missing_from",
    "with_log",
    "with_starters",
]
