"""Whether following a review's advice does better than deciding at once, on simulated truths.

A sensor on 100 units claims 60% of their 10 faults a year, on the evidence of 5 faults. Each
catch saves 10,000. The true coverage and fault rate are drawn here, and so are the logs. It is
reviewed at the end of years 1, 2 and 4, and a cancellation is final. Money is over years 2 to 10.
"""

import datetime
from collections.abc import Iterator

import numpy as np

import phmroi_gui as phmroi
from phmroi_gui.files import project_xml
from phmroi_gui.model.review import LogEntry

TRUTHS = 300
_PROJECT = b"""<phmroi version="1">
  <system>
    <operational-hours-per-year>8000</operational-hours-per-year>
    <support-life-years>10</support-life-years>
    <fleet-units><systems>100</systems></fleet-units>
  </system>
  <technique name="Sensor">
    <evidence>5</evidence><sees><coverage>0.6</coverage><warning-time>1</warning-time></sees>
  </technique>
  <lru name="Unit">
    <approach>unscheduled</approach><time-to-failure><exponential mean="80000"/></time-to-failure>
    <unscheduled><extra-cost>10000</extra-cost></unscheduled>
  </lru>
  <option name="Today"/><option name="Monitor"><set input="techniques">Sensor</set></option>
</phmroi>"""
_CASES = (  # a name, the yearly price of a unit, and the true coverage's Beta distribution
    ("Cheap", 300, (3, 2)),
    ("A close call", 550, (3, 2)),
    ("Dear", 700, (3, 2)),
    ("A close call, and the claim is twice the truth", 550, (1.5, 3.5)),
)
_REVIEWS, _LIFE, _CLAIMED_SAVING = (1, 2, 4), 10, 60_000


def _log(random: np.random.Generator, faults: float, coverage: float) -> Iterator[LogEntry]:
    for year in range(_REVIEWS[-1]):
        for _ in range(random.poisson(faults)):
            day = datetime.date(2027 + year, 1, 1) + datetime.timedelta(int(random.integers(365)))
            outcome = "caught" if random.random() < coverage else "missed"
            yield LogEntry(date=day.isoformat(), asset="Unit", outcome=outcome)


def _advice(project: phmroi.Project, log: tuple[LogEntry, ...]) -> Iterator[tuple[int, str]]:
    logged = project.with_values({"review": project.review.with_values({"entries": log})})
    for year in _REVIEWS:
        period = {"from_date": "2027-01-01", "to_date": f"{2026 + year}-12-31"}
        yield year, (advice := phmroi.review(logged, skip_outside=True, **period)["advice"])
        if advice == "cancel":
            return


def row(approved: phmroi.Project, name: str, price: int, beta: tuple[float, float]) -> str:
    random = np.random.default_rng(price)
    project = phmroi.change(approved, {"technique.Sensor.yearly-cost": price})
    at_once, followed, knowing, right = [], [], [], []
    for _ in range(TRUTHS):
        faults, coverage = random.gamma(10), random.beta(*beta)
        yearly = 10_000 * faults * coverage - 100 * price
        advice = list(_advice(project, tuple(_log(random, faults, coverage))))
        until = advice[-1][0] if advice[-1][1] == "cancel" else _LIFE
        at_once.append(yearly * (_LIFE - 1) if 100 * price < _CLAIMED_SAVING else 0.0)
        followed.append(yearly * (until - 1))
        knowing.append(max(yearly, 0.0) * (_LIFE - 1))
        if advice[0][1] != "too early":
            right.append((advice[0][1] == "renew") == (yearly > 0))
    gains = np.subtract(followed, at_once)
    means = (f"{round(float(np.mean(each)), -3):,.0f}" for each in (at_once, followed, knowing))
    gain = f"{round(gains.mean(), -3):,.0f} ± {round(2 * gains.std() / TRUTHS**0.5, -3):,.0f}"
    told = f"{len(right) / TRUTHS:.0%}, {np.mean(right):.0%}"
    return f"| {name} | {' | '.join(means)} | {gain} | {told} |"


def table() -> Iterator[str]:
    approved = phmroi.approve(project_xml.loads(_PROJECT), "Monitor", date="2026-12-01")
    yield (
        "| Case | Deciding at once | Following the reviews | Knowing the truth | Gain "
        "| Told after a year, and rightly |"
    )
    yield "|---|---|---|---|---|---|"
    yield from (row(approved, *case) for case in _CASES)


if __name__ == "__main__":
    print(*table(), sep="\n")
