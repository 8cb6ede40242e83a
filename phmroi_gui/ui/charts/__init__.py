"""Charts of results. pyqtgraph is imported with the first chart, so that the window starts fast."""


def warm_up() -> None:
    """Draw a small chart out of sight, so that the first real one appears at once."""
    from ...model.results import Plot, Series
    from .still import chart_pictures

    series = (Series("a", (0, 1), (0, 1), low=(0, 0), high=(1, 1)),)
    chart_pictures(Plot("", "x", "y", series), 200, 120)[0].image(1)
