"""What a prognostic model is worth, from its predictions on units that ran to failure."""

from .result import PricedPredictions, price

__all__ = ["PricedPredictions", "price"]
