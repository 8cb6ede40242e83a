"""The 13 steps of docs/guide/tutorial.md."""

import phmroi_gui as phmroi

from .driver import history_plots
from .tutorial import steps


def test_the_tutorial(qtbot, open_window, tmp_path):
    window, path, costs = open_window(None), tmp_path / "tutorial.xml", {}
    for step, _ in steps(qtbot, window, path):
        if step in (5, 12, 13):
            costs[step] = window.show_workspace("main").panel.result["mean_life_cycle_cost"]
    saved = phmroi.load(path)
    radar, fan = saved.lrus
    assert (radar.name, radar.approach, radar.base_cost) == ("Radar receiver", "precursor", 18_000)
    assert radar.time_to_failure == phmroi.Weibull(2, 2500, 8000)
    assert (fan.name, fan.time_to_failure) == ("Cooling fan", phmroi.Normal(12_000, 900))
    assert (saved.system.coincident_time, saved.solution.samples) == (1000, 2000)

    def cost(**options):
        return phmroi.compute(path, **options)["mean_life_cycle_cost"]

    before = {"Radar receiver.location": 19_900}
    assert costs == {
        5: cost(lrus="Radar receiver", settings=before),
        12: cost(settings=before),
        13: cost(),
    }
    assert costs[5] < costs[12] < costs[13]
    main = window.show_workspace("main")
    assert len(history_plots(main)) == 1 and main.histories.runs.count() == 2
    assert not window.isWindowModified()
