"""An approved forecast, read with its techniques under the names that they have now."""

from typing import Any

from ...model.forecast import ApprovedForecast, ForecastAsset
from ...model.review import ReviewSetup


def as_called_now(forecast: ApprovedForecast, setup: ReviewSetup) -> ApprovedForecast:
    """A removed technique whose name another has taken is told apart from that one."""
    if not (names := {each.approved: each.now for each in setup.renamed}):
        return forecast
    names = {each: f"{each} (as approved)" for each in names.values()} | names

    def called(parts: tuple[Any, ...]) -> tuple[Any, ...]:
        return tuple(x.with_values({"name": names.get(x.name, x.name)}) for x in parts)

    def followed(asset: ForecastAsset) -> ForecastAsset:
        values: dict[str, Any] = {
            "modes": tuple(x.with_values({"claims": called(x.claims)}) for x in asset.modes),
            "watches": called(asset.watches),
        }
        for key, lru in (("before", asset.before), ("approved", asset.approved)):
            values[key] = lru.with_values({"techniques": [names.get(x, x) for x in lru.techniques]})
        return asset.with_values(values)

    return forecast.with_values(
        {
            "watchers": called(forecast.watchers),
            "techniques": called(forecast.techniques),
            "assets": tuple(map(followed, forecast.assets)),
        }
    )
