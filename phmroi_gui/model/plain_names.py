"""An LRU's inputs in a plant engineer's words, where those differ from the CALCE tool's labels."""

from .approaches import APPROACHES

PLAIN_APPROACHES = {key: each.name for key, each in APPROACHES.items()} | {
    "unscheduled": "Run to Failure"
}
PLAIN_NAMES = {
    "quantity": "Installed",
    "base_cost": "Price",
    "time_to_failure": "Life",
    "initial_age": "Age Now",
    "approach": "Approach",
    "lead_time": "Wait for the Part",
    "unscheduled.time_to_replace": "Time Down After a Failure",
    "scheduled.time_to_replace": "Time Down When Planned",
    "unscheduled.visit_cost": "Call-out After a Failure",
    "scheduled.visit_cost": "Call-out When Planned",
    "unscheduled.extra_cost": "Other Costs of a Failure",
    "scheduled.extra_cost": "Other Costs When Planned",
}
