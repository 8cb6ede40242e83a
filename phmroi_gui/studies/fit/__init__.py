"""Life distributions fitted to failures and suspensions by maximum likelihood."""

from .data import LifeData
from .models import MODELS, Fit, Ranking, fit_models
from .result import fit, fit_result

__all__ = ["MODELS", "Fit", "LifeData", "Ranking", "fit", "fit_models", "fit_result"]
