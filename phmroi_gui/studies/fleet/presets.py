"""The two sweeps of the source paper."""

from ...model.studies import Sweep

UNCERTAINTY_SWEEP = Sweep(
    input="fleet.monitoring.uncertainty-factor",
    values=(0, 2, 5, 7, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100),
    second_input="fleet.monitoring.false-alarm-limit",
    second_values=(0, 10_000),
    output="daily_flying_hours",
)
DEGRADATION_SWEEP = Sweep(
    input="fleet.monitoring.false-alarm-limit",
    values=(0, 2, 4, 6, 10, 20, 40, 60, 100),
    second_input="fleet.monitoring.growth-factor",
    second_values=(50, 200),
    output="operational_availability",
)
