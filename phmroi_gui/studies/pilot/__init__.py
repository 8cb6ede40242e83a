"""Whether to try a technique on a few assets before buying it for all.

`of_options` and `of_plan` give the `Prospects`: what each course saves in each draw from the
doubts. `watching` says what a count of catches would tell, and `search` finds the best pilot.
"""

from .result import USUAL_FAULTS, Pilot, dossier_of, is_for_a_plan, pilot_of_options, pilot_of_plan

__all__ = [
    "USUAL_FAULTS",
    "Pilot",
    "dossier_of",
    "is_for_a_plan",
    "pilot_of_options",
    "pilot_of_plan",
]
