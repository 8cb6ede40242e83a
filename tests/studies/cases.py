"""Projects and toy models whose answers can be worked by hand."""

import dataclasses

from phmroi_gui.files.project_xml import load
from phmroi_gui.model.distributions import Weibull
from phmroi_gui.model.paths import apply_settings
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.project import Project
from phmroi_gui.model.results import Figure
from phmroi_gui.model.sockets import Action, Lru
from phmroi_gui.model.solution import Solution
from phmroi_gui.model.system import System
from phmroi_gui.studies.analysis import Output
from phmroi_gui.studies.sockets import ANALYSIS

ANNUITY = sum(1.07**-year for year in range(20))  # of the example's yearly costs


def example(name="avionics", samples=400, **settings):
    changes = [(key.replace("__", "."), value) for key, value in settings.items()]
    return apply_settings(load(f"example:{name}"), [("samples", samples), *changes])


def renewal(life=None, hours=2500, years=80, samples=600, monte_carlo=True, **lru):
    """A planned action costs 1 and a failure 5, with no purchase and no discounting."""
    part = Lru(
        **{"name": "Part", "approach": "fixed-interval", "maintenance_interval": 800} | lru,
        time_to_failure=life or Weibull(2.5, 1000),
        scheduled=Action(repair_materials_cost=1, replacement_fraction=0),
        unscheduled=Action(repair_materials_cost=5, replacement_fraction=0),
    )
    return Project(
        solution=Solution(samples=samples, monte_carlo=monte_carlo),
        system=System(operational_hours_per_year=hours, support_life_years=years),
        lrus=(part,),
    )


def toy(formula, best="high", reach=None, key="roi"):
    """An analysis whose one output is `formula(project)`, give or take `reach`."""

    def evaluate(project, progress):
        progress.check()
        value = formula(project)
        band = None if reach is None or value is None else (value - reach, value + reach)
        return {key: Figure(key, "Y", value, "", band)}

    outputs = (Output(key, "Y", "", best),)
    return dataclasses.replace(ANALYSIS, outputs=lambda project: outputs, evaluate=evaluate)


def stopping_at(share):
    """A handle that is cancelled once this share of the work is reported."""
    progress = Progress(lambda done, message: done >= share and progress.cancel())
    return progress
