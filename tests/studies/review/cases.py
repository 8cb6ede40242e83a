"""Projects with an approved forecast, which no test makes again.

sensor.xml: 100 units have 10 faults a year for 10 years. A sensor claims 60% of them on the
evidence of 5 faults, and each catch saves 10,000. Nothing is discounted.
"""

from pathlib import Path

import phmroi_gui as phmroi
from phmroi_gui.model.review import LogEntry

DATA = Path(__file__).parents[2] / "data"
SENSOR, PUMPS = DATA / "approved" / "sensor.xml", DATA / "approved" / "pumps.xml"
UNAPPROVED, LOG = DATA / "evidence" / "pilot.xml", DATA / "evidence" / "log.csv"
YEAR = {"from_date": "2027-01-01", "to_date": "2027-12-31"}


def rows(count, outcome, asset="Unit", date="2027-06-01", **more):
    return [LogEntry(date=date, asset=asset, outcome=outcome, **more)] * count


def logged(project, *entries, **setup):
    project = phmroi.load(project) if isinstance(project, Path) else project
    values = {**YEAR, "entries": [x for each in entries for x in each], **setup}
    return project.with_values({"review": project.review.with_values(values)})


def sensor(caught, missed, price=0, **setup):
    """With the yearly price of each unit as it is today."""
    project = logged(SENSOR, rows(caught, "caught"), rows(missed, "missed"), **setup)
    return phmroi.change(project, {"technique.Sensor.yearly-cost": price})


def with_twin(project, failure_cost):
    unit = project.lrus[0]
    twin = unit.as_new("Twin").with_values(
        {"unscheduled": unit.unscheduled.with_values({"extra_cost": failure_cost})}
    )
    return project.with_values({"lrus": (unit, twin)})
