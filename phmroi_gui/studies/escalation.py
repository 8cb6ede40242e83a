"""What the studies of every workspace say and need about escalation and the base year."""

from ..model.economics import Economics, Overrides
from ..model.wording import amount, percent


def escalation_notes(economics: Economics) -> list[str]:
    """Nothing, where prices stay level and money is that of the start."""
    notes = []
    if economics.escalation:
        way = "rise" if economics.escalation > 0 else "fall"
        notes.append(f"All costs {way} by {percent(abs(economics.escalation), 3)} a year.")
    if economics.at_start != 1:
        notes.append(f"Present values are as of year {amount(economics.base_year)}.")
    return notes


def is_worth_varying(own: Overrides, name: str) -> bool:
    """For one of OWN_ESCALATION: whether the workspace uses it."""
    return not own.use_project_escalation
