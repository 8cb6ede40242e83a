"""PHM ROI: does health monitoring pay on your equipment? See docs/reference/python.md."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .version import VERSION as __version__

if TYPE_CHECKING:
    from .api import (
        analyse,
        change,
        compute,
        decide,
        import_register,
        load,
        pilot,
        plan,
        report,
        roi,
        save,
    )
    from .api_review import approve, review, take_in
    from .api_studies import break_even, compare, doubt, one_life, optimize, sweep, tornado
    from .files.fitting import fit_life_data as fit
    from .files.predictions.reader import price_predictions as predictions
    from .model.distributions import (
        Exponential,
        Gamma,
        Lognormal,
        Normal,
        Triangular,
        Uniform,
        Weibull,
    )
    from .model.errors import Cancelled, InputError
    from .model.progress import Progress
    from .model.project import Project
    from .model.results import Result

__all__ = [
    "Cancelled",
    "Exponential",
    "Gamma",
    "InputError",
    "Lognormal",
    "Normal",
    "Progress",
    "Project",
    "Result",
    "Triangular",
    "Uniform",
    "Weibull",
    "__version__",
    "analyse",
    "approve",
    "break_even",
    "change",
    "compare",
    "compute",
    "decide",
    "doubt",
    "fit",
    "import_register",
    "load",
    "one_life",
    "optimize",
    "pilot",
    "plan",
    "predictions",
    "report",
    "review",
    "roi",
    "save",
    "sweep",
    "take_in",
    "tornado",
]
_HOMES = ("model.errors", "model.distributions", "api", "api_studies", "api_review")


def _as_html(result: "Result") -> str:
    from .files.report.notebook import result_html

    return result_html(result)


def __getattr__(name: str) -> Any:
    """Import on first use, so that the command and the window load only what they need."""
    if name in __all__:
        import_module(".model.results", __name__).Result.as_html = _as_html
    if name == "fit":
        return import_module(".files.fitting", __name__).fit_life_data
    if name == "predictions":
        return import_module(".files.predictions.reader", __name__).price_predictions
    for home in _HOMES if name in __all__ else ():
        if hasattr(module := import_module(f".{home}", __name__), name):
            return getattr(module, name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return list(__all__)
