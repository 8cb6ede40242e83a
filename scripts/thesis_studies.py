"""Regenerate docs/project/thesis-studies.md by running the commands that it shows.

python -m scripts.thesis_studies

The page's words are in thesis_studies.md, beside this file. Their comparisons with the thesis are
not checked here: read them again when a figure moves.
"""

import contextlib
import io
import json
import shlex
from functools import cache
from pathlib import Path
from typing import Any

from phmroi_gui.cli.main import main as phmroi
from phmroi_gui.files.resources import DOCS
from phmroi_gui.model.approaches import APPROACHES

TEMPLATE = Path(__file__).with_suffix(".md")
EXAMPLES = {1: "example:avionics", 2: "example:avionics-2", 3: "example:avionics-3"}
FUSE = "--set approach=lru-independent"
YEARLY = "--input annual-infrastructure-cost"
WIDTHS = "--second-input sustainment-distribution.width --second-values 1000,3000"
NONE = "None beats running to failure"


@cache
def run(command: str) -> dict[str, Any]:
    with contextlib.redirect_stdout(io.StringIO()) as printed:
        assert phmroi([*shlex.split(command), "--json"]) == 0, command
    return json.loads(printed.getvalue())


def rows(*lines: list[str]) -> str:
    return "\n".join(f"| {' | '.join(cells)} |" for cells in lines)


def optima() -> str:
    def line(case: int, setting: str, thesis: int) -> list[str]:
        variable = setting.lower().replace(" ", "-")
        found = run(f"optimize {EXAMPLES[case]} --variable {variable}")
        if found["best_value"] is None:
            return [str(case), setting, f"{thesis} h", NONE, ""]
        noise = "{:,.0f} to {:,.0f} h".format(*found["within_noise"])
        return [str(case), setting, f"{thesis} h", f"{found['best_value']:,.0f} h", noise]

    distance, margin = "Prognostic distance", "Safety margin"
    return rows(
        line(1, distance, 485), line(2, distance, 470), line(1, margin, 490), line(2, margin, 300)
    )


def break_evens() -> str:
    def cell(example: str, how: str) -> str:
        value = run(f"break-even {example} {YEARLY} {how}")["break_even_value"]
        return "It does not pay at $0" if value is None else f"${value:,.0f}"

    return rows(*([str(case), cell(x, ""), cell(x, FUSE)] for case, x in EXAMPLES.items()))


def widths() -> str:
    def at_450(how: str) -> list[str]:
        points = run(f"sweep {EXAMPLES[2]} {YEARLY} --values 450 {WIDTHS} {how}")["points"]
        return [f"{each['roi']:.2f}" for each in points]

    distances = "--input prognostic-distance --from 0 --to 2000 --points 21"
    best = run(f"sweep {EXAMPLES[2]} {distances} {WIDTHS}")["best"]
    return rows(
        ["Precursor, distance as entered", *at_450(""), "The narrower is higher"],
        [
            "Precursor, best distance of the third sweep",
            *(f"{each['roi']:.2f} at {each['value']:,.0f} h" for each in best),
            "",
        ],
        ["LRU independent", *at_450(FUSE), "Unlikely to be positive at either"],
    )


def locations() -> str:
    places = 5000, 15_000, 25_000, 35_000
    points = run(
        f"sweep {EXAMPLES[1]} --input time-to-failure.location --values "
        f"{','.join(map(str, places))}"
        " --second-input annual-infrastructure-cost --second-values 100,450,1000"
    )["points"]
    return rows(
        *([f"{x:,} h", *(f"{p['roi']:.2f}" for p in points if p["value"] == x)] for x in places)
    )


def extremes() -> str:
    def line(name: str, how: str) -> list[str]:
        points = run(f"sweep {EXAMPLES[1]} --from 50 --to 1000 --points 20 {how}")["points"]
        points = sorted(points, key=lambda each: each["mean_life_cycle_cost"])
        return [
            name,
            *(
                f"${x['mean_life_cycle_cost']:,.0f}, ROI {x['roi']:.2f}"
                for x in (points[0], points[-1])
            ),
        ]

    return rows(
        line("Precursor", "--input prognostic-distance"),
        line("LRU independent", f"--input safety-margin {FUSE}"),
    )


def ranking(how: str = "") -> str:
    found = run(f"compare {EXAMPLES[1]} {how}")["lrus"][0]
    ranked = (
        [
            APPROACHES[x["approach"]].name,
            "" if x["value"] is None else f"{x['value']:,.0f} h",
            f"${x['mean_life_cycle_cost']:,.0f}",
            "" if x["roi"] is None else f"{x['roi']:.2f}",
        ]
        for x in found["ranking"]
    )
    return rows(
        *ranked, *([APPROACHES[x["approach"]].name, NONE, "", ""] for x in found["not_ranked"])
    )


def main() -> None:
    page = TEMPLATE.read_text(encoding="utf-8").format(
        optima=optima(),
        break_evens=break_evens(),
        widths=widths(),
        locations=locations(),
        extremes=extremes(),
        ranking=ranking(),
        ranking_at_constant_hazard=ranking("--set time-to-failure=exponential(20000)"),
    )
    (DOCS / "project/thesis-studies.md").write_bytes(page.encode())


if __name__ == "__main__":
    main()
