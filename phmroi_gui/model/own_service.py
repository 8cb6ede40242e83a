"""The service that one LRU sees: its own hours and losses, and how many of its units run."""

from dataclasses import replace

from .sockets import Lru
from .system import OperationalProfile, Phase, System


def spare_units(lru: Lru) -> int:
    """How many of its units can be down without stopping anything."""
    return 0 if lru.needed is None else lru.quantity - lru.needed


def idle_units(lru: Lru) -> int:
    return spare_units(lru) if lru.standby == "idle" else 0


def running_units(lru: Lru) -> int:
    return lru.quantity - idle_units(lru)


def has_own_losses(lru: Lru) -> bool:
    return lru.loss_per_hour is not None or lru.planned_loss_per_hour is not None


def own_hours(system: System, lru: Lru) -> float:
    """Running hours a year."""
    return lru.running_hours_per_year or system.operational_hours_per_year


def own_system(system: System, lru: Lru) -> System:
    """The system as this LRU's costs see it: the same object, if the LRU has nothing of its own."""
    if lru.running_hours_per_year is None and not has_own_losses(lru) and not spare_units(lru):
        return system
    return replace(
        system,
        operational_hours_per_year=own_hours(system, lru),
        operational_profile=_own_profile(system.operational_profile, lru),
    )


def _own_profile(profile: OperationalProfile, lru: Lru) -> OperationalProfile:
    if spare_units(lru):  # planned work waits until it stops nothing
        profile = replace(profile, scheduled_value_per_hour=0.0)
    elif lru.planned_loss_per_hour is not None:
        profile = replace(profile, scheduled_value_per_hour=lru.planned_loss_per_hour)
    if (loss := lru.loss_per_hour) is None:
        return profile
    if not profile.defined:
        return replace(profile, during_mission=Phase(percent=100, value_per_hour=loss))
    before, during, after = (replace(each, value_per_hour=loss) for each in profile.phases)
    return replace(profile, before_mission=before, during_mission=during, after_mission=after)
