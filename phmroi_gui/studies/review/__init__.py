"""Did it pay? A log of catches, misses and false alarms, against the forecast that was approved.

`forecasting` makes the forecast, and nothing after it runs the equipment again: `matching` reads
the log, `estimates` learns from it, `keeping` looks ahead, and `verdict` says what to do.
"""

from dataclasses import replace

from .. import sockets
from .approving import forecast_from, with_approved
from .business_case import business_case, dossier_of
from .result import Review, review, warned_of_days_to_come
from .taking_in import with_log_taken_in

ANALYSIS = replace(sockets.ANALYSIS, headline=review, business_case=business_case)

__all__ = [
    "ANALYSIS",
    "Review",
    "dossier_of",
    "forecast_from",
    "review",
    "warned_of_days_to_come",
    "with_approved",
    "with_log_taken_in",
]
