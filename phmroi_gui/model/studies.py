"""The saved set-ups of the decision studies."""

from dataclasses import dataclass

from .fields import Inputs


@dataclass(frozen=True, kw_only=True)
class Studies(Inputs):
    """The study set-ups of one workspace."""
