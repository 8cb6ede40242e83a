"""Lives that cannot be meant, in whichever workspace they were typed."""

from collections.abc import Iterator

from ...model.distributions import Uncertain, Weibull, mean_of
from ...model.findings import advised
from ...model.numbers import readable

_STEEPEST_SHAPE = 50
_SHORTEST_MEAN = 0.1  # hours


def implausible_life(who: str, life: Uncertain) -> Iterator[str]:
    """`who` starts the sentence, such as "LRU 'Pump'". The life is in hours."""
    if isinstance(life, Weibull) and life.shape > _STEEPEST_SHAPE and life.scale < life.shape:
        shape, scale = readable(life.shape), readable(life.scale)
        yield advised(
            f"{who}: the life is a Weibull of shape {shape} and scale {scale}, so every one lasts "
            f"about {scale} hours.",
            f"The shape comes first: if the two are swapped, enter Weibull({life.scale:g}, "
            f"{life.shape:g}).",
        )
    elif 0 < (mean := mean_of(life)) < _SHORTEST_MEAN:
        yield advised(
            f"{who}: the mean life is {readable(mean * 3600)} seconds.",
            f"If {mean:g} is a failure rate an hour, enter its inverse, {readable(1 / mean)} "
            "hours, as the mean.",
        )
