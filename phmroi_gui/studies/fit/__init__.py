"""Life distributions fitted to failures and suspensions by maximum likelihood."""

from .data import LifeData
from .doubt import fit_caveats, mean_life_range
from .field import FieldData, ObservedLife
from .models import MODELS, Fit, RankedFits, fit_models
from .result import fit, fit_result
from .several import fit_field_data
from .use import Fitted, fitted

__all__ = [
    "MODELS",
    "FieldData",
    "Fit",
    "Fitted",
    "LifeData",
    "ObservedLife",
    "RankedFits",
    "fit",
    "fit_caveats",
    "fit_field_data",
    "fit_models",
    "fit_result",
    "fitted",
    "mean_life_range",
]
