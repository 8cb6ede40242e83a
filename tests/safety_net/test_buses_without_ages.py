"""Ordering the brake pads' spare ahead moved every figure of the buses, and nothing else may."""

import json

from .released import DATA, flattened, recorded
from .test_released_results import is_same


def test_without_the_pads_planned_age_the_buses_keep_their_released_figures(cli):
    no_age = "Brake pads.replacement-age=INF"
    code, output, errors = cli(
        "fleet", DATA / "buses.xml", "--samples=3", "--set", no_age, "--json"
    )
    assert code == 0, errors
    now = {path: value for path, _, value in flattened(json.loads(output))}
    every = flattened(recorded("buses-without-ages"))
    then = {path: value for path, _, value in every if not isinstance(value, dict | list)}
    assert len(then) > 300
    assert [path for path, value in then.items() if not is_same(now[path], value)] == []
