"""Write docs/project/fleet-validation.md: `python -m scripts.fleet_validation [--fit]`.

With --fit, the squadron example's unstated inputs are first fitted again, and saved.
"""

# ruff: noqa: E501  (the page's paragraphs are wrapped once their figures are filled in)

import argparse
import textwrap
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from pathlib import Path

from phmroi_gui.files import project_xml
from phmroi_gui.model.fleet import Words
from phmroi_gui.model.numbers import readable
from phmroi_gui.model.paths import find
from phmroi_gui.model.project import Project
from phmroi_gui.model.results import Figure
from phmroi_gui.studies.fleet.figures import MEASURES
from phmroi_gui.studies.fleet.presets import DEGRADATION_SWEEP
from scripts import fleet_paper as paper
from scripts.fleet_paper import (
    ALARMS,
    AVAILABILITY,
    FLYING,
    HIGH,
    LEAN,
    LOW,
    NO_LIMIT,
    PERFECT,
    STOCKED,
    WORST,
    WORST_FREE,
    Point,
    monitored,
)

ROOT = Path(__file__).resolve().parents[1]
EXAMPLE = ROOT / "resources" / "examples" / "squadron.xml"
PAGE = ROOT / "docs" / "project/fleet-validation.md"
AIM = 0.10
LABELS = {each.key: each.worded(Words.of("aircraft", "")).label for each in MEASURES}
Row = tuple[Point, str, float | str]


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = (header, ["---"] * len(header), *rows)
    return "\n".join(f"| {' | '.join(map(str, line))} |" for line in lines)


def wrapped(page: str) -> str:
    blocks = (
        block if block.startswith("|") else textwrap.fill(block, 100, break_on_hyphens=False)
        for block in page.strip().split("\n\n")
    )
    return "\n\n".join(blocks) + "\n"


def rows_of(published: dict[str, dict[Point, float | str]]) -> list[Row]:
    return [(at, key, value) for key, found in published.items() for at, value in found.items()]


class Page:
    def __init__(self, project: Project) -> None:
        self.project = project
        self.at: Callable[[Point], dict[str, Figure]] = cache(lambda point: point.run(project))
        flying = {
            monitored(factor, limit): value
            for place, limit in enumerate((0, NO_LIMIT))
            for factor, pair in paper.TABLE_2.items()
            for value in [pair[place]]
        }
        self.table_2 = rows_of({FLYING: flying | paper.BASELINE_FLYING})

    def ours(self, point: Point, key: str) -> float:
        return self.at(point)[key].value or 0.0

    def judge(self, point: Point, key: str, published: float | str) -> tuple[str, str]:
        """The difference, and what it comes to."""
        ours = self.ours(point, key)
        if isinstance(published, str):
            met = (ours > float(published[1:])) == published.startswith(">")
            return "", "agrees" if met else "**miss**"
        if published == 0:
            return "", "agrees" if ours == 0 else "**miss**"
        gap = ours / published - 1
        verdict = "agrees" if abs(gap) <= AIM else "**miss**"
        return f"{gap:+.1%}", "calibrated" if (point, key) in paper.CALIBRATED else verdict

    def compared(self, rows: list[Row], named: bool = True) -> str:
        header = ["Figure", "Case", "Study", "Ours", "95% interval", "Difference", "Verdict"]
        lines = []
        for point, key, published in rows:
            figure = self.at(point)[key]
            shown = published if isinstance(published, str) else f"{published:,g}"
            cells = [LABELS[key], point.name, shown, figure.text, figure.interval_text]
            lines.append([*cells, *self.judge(point, key, published)][not named :])
        return table(header[not named :], lines)

    def score(self, name: str, rows: list[Row]) -> list[object]:
        verdicts = [self.judge(*row)[1] for row in rows]
        return [name, *map(verdicts.count, ("calibrated", "agrees", "**miss**"))]

    def calibration(self) -> str:
        rows = [
            (
                find(self.project, name).spec.title,
                f"{paper.fitted_value(self.project, name):g}",
                f"{LABELS[key]}",
                point.name,
            )
            for name, (_, point, key, _) in paper.FITTED.items()
        ]
        return table(("Input", "Value", "Fitted to", "At"), rows)

    def best_limit(self, growth: float, key: str) -> str:
        limits = [int(each) for each in DEGRADATION_SWEEP.values]
        return str(max(limits, key=lambda limit: self.ours(monitored(20, limit, growth), key)))

    def differences(self) -> list[tuple[str, str, str]]:
        ours = self.ours
        middling = max(
            ours(monitored(factor, 0), FLYING) / paper.TABLE_2[factor][0] - 1
            for factor in (20, 30, 40, 50, 60)
        )
        per_alarm = ours(WORST, "false_alarm_downtime") / ours(WORST, ALARMS)
        waits = [ours(point, "supply_wait") for point in (STOCKED, LEAN)]
        return [
            (
                f"At factors 20 to 60 with limit 0, we fly up to {middling:.0%} more, with too few false alarms and maintenance hours",
                "Changes during standby remove parts before a small error can raise an alarm, and our false alarms grow faster with the factor than the study's",
                "A Forecast Error is not a false-alarm rate. Check the false alarms in the results against your monitor's, or enter a Warning Time and False Alarms a year",
            ),
            (
                "At factor 100 with limit 0, downtime and maintenance hours are too high",
                f"The study loses more flying than its downtime explains. To match its flying, each of our alarms costs {per_alarm:.0f} hours down, against its 21",
                "Enter your own Sensor Service time: the example's is a fitted one",
            ),
            (
                "Life lost grows too slowly with the factor",
                "It depends on how wide forecasts are well before failure. Our copy of the study lacks that equation",
                "With a poor forecast, allow for more spares than the results show",
            ),
            (
                "The baseline's life lost is about half as large again",
                "A part that does not wear has its whole MTBF left at any age. The study's 377 hours is below all but five of its twenty MTBFs, and it does not say how it counts them",
                "Compare life lost between runs of this model, not with the study",
            ),
            (
                "The baselines' mean down times miss, in opposite directions",
                f"No one receipt time gives both of the study's waits for supply, about 50 and 3,000 hours an aircraft-year (ours: {waits[0]:,.0f} and {waits[1]:,.0f}). It also seems to count visits differently",
                "Enter your own Delivery and Receipt times, and go by availability rather than mean down time",
            ),
            (
                "With degrading sensors, maintenance hours, sorties completed and the best limit all miss",
                "Nothing was fitted here, and our copy lacks the equations. Our worn sensor raises its false alarms in a run, shortly before its part is due, so a low limit brings many services",
                "Treat the best limit as specific to the service time and the drift that you enter",
            ),
        ]

    def text(self) -> str:
        fleet, ours = self.project.fleet, self.ours
        assert fleet is not None
        quoted, degraded = rows_of(paper.QUOTED), rows_of(paper.DEGRADED)
        groups = {"Table 2": self.table_2, "In the text": quoted, "With degradation": degraded}
        scores = [self.score(*each) for each in groups.items()]
        drops = [ours(PERFECT, FLYING) - ours(point, FLYING) for point in (WORST, WORST_FREE)]
        falls = [
            ("Daily, limit 0", "19.04", f"{drops[0]:.2f}"),
            ("Daily, limit 10,000", "3.45", f"{drops[1]:.2f}"),
            ("Yearly, limit 0", "6,949", readable(365 * drops[0], 0)),
            ("Yearly, limit 10,000", "1,261", readable(365 * drops[1], 0)),
        ]
        bests = [
            (name, 4, self.best_limit(growth, AVAILABILITY), self.best_limit(growth, FLYING))
            for name, growth in (("Slow", LOW), ("Fast", HIGH))
        ]
        return f"""\
# Fleet validation

This page sets `example:squadron` beside the study that the [fleet model](../reference/fleet.md) follows: a simulation
of 12 aircraft over 15 years with uncertain forecasts, published in the International Journal of
Prognostics and Health Management. `python -m scripts.fleet_validation` writes it, from
{fleet.samples} replications a case with seed {fleet.seed}.

It compares one model with another, and neither has been checked against a real squadron. The study has no
costs, so nothing here bears on the example's ROI. Warning times, replacement ages, repair loops and the
stock search are not in the study: they are checked [against closed forms](checks.md#fleet).

In the study's terms, the *factor* is Forecast Error, and the *limit* is False Alarms Before Service.
"Baseline (4, 2)" is time-based maintenance with a stock level of 4 and a reorder point of 2.

## What agrees

A figure agrees if it is within {AIM:.0%} of the study's, or on the right side of a bound that the study
gives in words. For an availability that is a loose test, so read the figures too. A calibrated
figure was used to set an input, and tests nothing.

{table(("Figures", "Calibrated", "Agree", "Miss"), scores)}

Flying hours agree at every factor when sensors are never serviced, and with degrading sensors. So do
the false alarms at the largest factor. Both models find that servicing a sensor after every false
alarm is the worst choice.

## What does not, and what that means for you

{table(("What differs", "Why", "What to do"), self.differences())}

## Calibration

The study does not state these inputs. They are fitted at four points: factor 0, factor 100 with
limit 0, and the two baselines. `--fit` repeats the fit and saves the example.

{self.calibration()}

Assumed, and not fitted: {fleet.sortie.preparation:g} hours of preparation; landing as long as taxi; standby uniform within half its
mean; {fleet.baseline.no_fault_found:.0%} of the baseline's flights ending in a no-fault-found.

Three rules of the model were also chosen to suit those four points: the way in which forecasts sharpen, the
standby that follows a sensor service, and asking for spares one by one. The other published figures
were known when they were chosen, so those are not a blind test.

## Table 2: daily flying hours

A perfect forecast raises no false alarm, so factor 0 is one case for both limits.

{self.compared(self.table_2, named=False)}

## Figures in the text

Units are those of the [outputs](../reference/fleet.md#outputs).

{self.compared(quoted)}

The flying hours lost from factor 0 to factor 100 follow from table 2:

{table(("Hours lost", "Study", "Ours"), falls)}

## With sensor degradation

The uncertainty factor is 20. Slow degradation is growth factor {LOW}, and fast is {HIGH}. The study gives
0.3 and 0.96 as rough values.

{self.compared(degraded)}

The best false-alarm limit, among {", ".join(f"{each:g}" for each in DEGRADATION_SWEEP.values)}:

{table(("Degradation", "Study, by availability", "Ours, by availability", "Ours, by flying hours"), bests)}
"""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--fit", action="store_true", help="fit and save the example first")
    project = project_xml.load(EXAMPLE)
    if parser.parse_args().fit:
        project = paper.fit(project)
        project_xml.save(project, EXAMPLE)
    PAGE.write_text(wrapped(Page(project).text()), encoding="utf-8", newline="\n")
    print(f"Wrote {PAGE.relative_to(ROOT)}")


if __name__ == "__main__":
    main()
