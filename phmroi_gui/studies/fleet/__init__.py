"""The fleet workspace's analyses."""

from functools import partial

from ..analysis import Analysis
from ..rivals import headline_rivals
from .business_case import business_case
from .comparison import compare, compare_until_sure
from .runs import evaluate, focus, matters, outputs
from .stock import cheapest_stock
from .timeline import timeline

ANALYSIS = Analysis(
    scope=("fleet",),
    studies=("fleet", "studies"),
    headline=compare,
    business_case=business_case,
    outputs=outputs,
    evaluate=evaluate,
    matters=matters,
    focus=focus,
    rivals=headline_rivals(partial(compare, draw_doubts=False)),
)

__all__ = ["ANALYSIS", "cheapest_stock", "compare", "compare_until_sure", "timeline"]
