"""What each input of an LRU and of its system becomes in the other workspaces, or why it does not.

A cell names the derived inputs of `rules.py` that take it in. An input may also move others a
little, as a price moves the value of the life that a monitor throws away.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

from ...model.approaches import APPROACHES
from .equipment import DerivedLru


class NotCarried(NamedTuple):
    """`matters` says whether to tell the user, for an LRU that has a value for it."""

    reason: str
    matters: Callable[[DerivedLru], bool] = lambda each: True


class Becomes(NamedTuple):
    """For each workspace, its derived inputs with spaces between, or why there is none."""

    fault_tree: str | NotCarried
    fleet: str | NotCarried
    requirements: str | NotCarried
    repair_scenarios: str | NotCarried


def _nowhere(reason: str, matters: Callable[[DerivedLru], bool]) -> Becomes:
    return Becomes(*[NotCarried(reason, matters)] * len(Becomes._fields))


def _never(each: DerivedLru) -> bool:
    return False


def _is_repaired(each: DerivedLru) -> bool:
    return (
        min(each.lru.unscheduled.replacement_fraction, each.lru.scheduled.replacement_fraction) < 1
    )


_LIFE = Becomes("life", "life", "time_to_failure", "time_to_failure")
_FORECAST = Becomes("detection", "warning_time", "long_term_miss", "long_term_miss")
_FAILURE_COST = Becomes("corrective_cost", "failure_cost", "missed.cost", "unscheduled_part")
_FAILURE_TIME = Becomes("restoration_time", "failure_time", "missed.time", "repair_time")
_PLANNED_COST = Becomes("preventive_cost", "price", "parts.scheduled_component", "scheduled_part")
_PLANNED_TIME = Becomes("preventive_cost", "replacement", "long_term.time", "planned_downtime")
_ALARMS = Becomes("false_alarms", *["false_alarms_per_year"] * 3)
_ALARM_COST = Becomes(
    "false_alarm_cost", "false_alarm_cost", "false_alarm.cost", "false_alarm_part"
)
_HOUR_DOWN = Becomes("hourly_value", "failure_cost", "downtime_cost", "downtime_cost")
_A_LABEL = _nowhere("It changes no cost.", _never)
_A_RECORD = _nowhere("It only records how other inputs were worked out.", _never)
_INSPECTION = _nowhere("There are no inspections here.", _never)  # the approach itself is named
_MONITOR_PRICE = Becomes("monitor_cost", "costs.phm_installation", "price", "price")
_PLANNED_HOUR_DOWN = Becomes(
    "preventive_cost", "costs.downtime_rate", "planned_downtime_cost", "planned_downtime_cost"
)
_CAUGHT = Becomes("detection", "detection_probability", "long_term_miss", "long_term_miss")
_NO_AGE = NotCarried("Its age at the start is not modelled here.")
_NO_FIXED_AGE = NotCarried(
    "Savings here are counted against running to failure.",
    lambda each: each.replacement_age < math.inf and not APPROACHES[each.lru.approach].on_dates,
)

OF_THE_LRU: dict[str, Becomes] = {
    "name": _A_LABEL,
    "lru_class": _FAILURE_COST._replace(repair_scenarios="secondary_damage"),  # by its modes
    "approach": Becomes("detection", "monitored", "long_term_miss", "long_term_miss"),
    "quantity": Becomes("components", "quantity", "quantity", "quantity"),
    "base_cost": Becomes(
        "corrective_cost preventive_cost",
        "price",
        "parts.scheduled_component short_term.cost diagnosed.cost missed.cost",
        "scheduled_part unscheduled_part",
    ),
    "phm_cost": Becomes(
        "monitor_cost monitor_yearly_cost", "phm_price", "price yearly_cost", "price yearly_cost"
    ),
    "non_recurring_cost": Becomes(
        "monitor_cost", "costs.phm_development", "setup_cost", "setup_cost"
    ),
    "time_to_failure": _LIFE,
    "random_failure_percent_per_year": _LIFE,
    "environmental_stress": _LIFE,
    "maintenance_interval": Becomes(_NO_FIXED_AGE, "replacement_age", _NO_FIXED_AGE, _NO_FIXED_AGE),
    "prognostic_distance": _FORECAST,
    "safety_margin": _FORECAST,
    "sustainment_distribution": _FORECAST,
    "warning_time": _FORECAST,
    "detection_probability": _CAUGHT,
    "false_alarm_fraction": _ALARMS,
    "false_alarms_per_year": _ALARMS,
    "false_alarm_time": _ALARM_COST,
    "false_alarm_cost": _ALARM_COST,
    "restoration_factor": _nowhere("Repairs are as new.", _is_repaired),
    "initial_age": Becomes(_NO_AGE, "initial_age", _NO_AGE, _NO_AGE),
    "inspection_interval": _INSPECTION,
    "inspection_cost": _INSPECTION,
    "inspection_time": _INSPECTION,
    "lead_time": Becomes(
        "restoration_time detection",
        "delivery",
        "short_term.time missed.time long_term_miss",
        "no_stock_delay long_term_miss",
    ),
    "unscheduled.time_to_repair": _FAILURE_TIME,
    "unscheduled.time_to_replace": _FAILURE_TIME,
    "unscheduled.repair_materials_cost": _FAILURE_COST,
    "unscheduled.replacement_fraction": _FAILURE_COST,
    "unscheduled.visit_cost": _FAILURE_COST,
    "unscheduled.extra_cost": _FAILURE_COST._replace(repair_scenarios="secondary_damage"),
    "scheduled.time_to_repair": _PLANNED_TIME,
    "scheduled.time_to_replace": _PLANNED_TIME,
    "scheduled.repair_materials_cost": _PLANNED_COST,
    "scheduled.replacement_fraction": _PLANNED_COST,
    "scheduled.visit_cost": _PLANNED_COST,
    "scheduled.extra_cost": _PLANNED_COST,
    "running_hours_per_year": Becomes("life", "life", "hours_per_year", "hours_per_year"),
    "loss_per_hour": _HOUR_DOWN,
    "planned_loss_per_hour": _PLANNED_HOUR_DOWN,
    "techniques": Becomes(
        "detection monitor_cost",
        "detection_probability costs.phm_installation",
        "long_term_miss price",
        "long_term_miss price",
    ),
    "points": _MONITOR_PRICE,
    "needed": _FAILURE_TIME,
    "standby": Becomes("components", "quantity", "quantity", "quantity"),
    "takeover_failure": _FAILURE_TIME,
    "modes": Becomes(
        "life corrective_cost",
        "life failure_cost",
        "time_to_failure missed.cost",
        "time_to_failure secondary_damage",
    ),
    "implementation_costs": _A_RECORD,
    "life_fit": _A_RECORD,
    "failure_count": _A_RECORD,
    "register": _A_RECORD,
    "shape_assumed": _A_LABEL,
    "task_required": _A_LABEL,
}
OF_THE_SYSTEM: dict[str, Becomes] = {
    "socket_cost": _MONITOR_PRICE,
    "annual_infrastructure_cost": Becomes(
        "monitor_yearly_cost", "costs.phm_support", "yearly_cost", "yearly_cost"
    ),
    "operational_hours_per_year": Becomes(
        "hours_per_year", "sortie.flight sortie.standby", "hours_per_year", "hours_per_year"
    ),
    "support_life_years": Becomes("missions", "years", "years", "years"),
    "coincident_time": _nowhere("No two changes share a visit or their downtime.", lambda x: True),
    "notice": _CAUGHT,
    "coincident_basis": _nowhere("No two changes share a visit.", _never),
    "already_installed": _nowhere("It changes no saving.", _never),
    "residual_value": _nowhere("What is fitted at the end is worth nothing.", lambda x: True),
    "operational_profile.hours_per_mission": Becomes(
        "mission_length", "sortie.flight", *[NotCarried("There are no missions here.", _never)] * 2
    ),
    "operational_profile.scheduled_value_per_hour": _PLANNED_HOUR_DOWN,
    "operational_profile.before_mission": _HOUR_DOWN,
    "operational_profile.during_mission": _HOUR_DOWN,
    "operational_profile.after_mission": _HOUR_DOWN,
    "fleet_units": Becomes(
        NotCarried("A tree is one system.", _never), "aircraft", "systems", "systems"
    ),
    "implementation_costs": _A_RECORD,
}
