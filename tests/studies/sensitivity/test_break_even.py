import dataclasses
import math

import pytest

from phmroi_gui.model.errors import Cancelled, InputError
from phmroi_gui.model.progress import Progress
from phmroi_gui.model.studies import BreakEven
from phmroi_gui.studies import sockets
from phmroi_gui.studies.sensitivity.break_even import break_even
from phmroi_gui.studies.sockets import ANALYSIS
from tests.studies.cases import ANNUITY, example, stopping_at, toy


def run(project=None, analysis=ANALYSIS, progress=None, **setup):
    return break_even(analysis, project or example(), BreakEven(**setup), progress or Progress())


def of(formula, now=90, best="high", reach=None, **setup):
    analysis = toy(lambda p: formula(p.system.socket_cost), best, reach)
    return run(example(socket_cost=now), analysis, input="socket-cost", **setup)


def test_the_yearly_cost_breaks_even_when_it_has_eaten_the_saving():
    saving = sockets.roi(example(), Progress()).figure("mean_saving")
    result = run()
    assert result["break_even_value"] == pytest.approx(450 + saving.value / ANNUITY, rel=1e-4)
    wanted = [450 + end / ANNUITY for end in saving.interval]
    assert result["break_even_value_interval"] == pytest.approx(wanted, rel=1e-3)


def test_an_availability_target():
    # One deterministic life has 5 failures, of which 80% count: 4 x the time to replace.
    project = example(approach="unscheduled", monte_carlo=False)
    result = run(project, input="unscheduled.time-to-replace", output="availability", target=99.9)
    assert result["break_even_value"] == pytest.approx(140.16 / 4, rel=1e-5)


@pytest.mark.parametrize("now", [0, 90])
@pytest.mark.parametrize("root", [0.003, 70, 4e7])
def test_it_finds_its_own_bracket(now, root):
    assert of(lambda x: math.sqrt(root) - math.sqrt(x), now)["break_even_value"] == pytest.approx(
        root, rel=1e-5
    )


def test_several_crossings_are_all_given_and_the_nearest_leads():
    result = of(lambda x: (x - 20) * (x - 120) * (x - 500))
    assert [each["value"] for each in result["crossings"]] == pytest.approx([20, 120, 500])
    assert [each["rising"] for each in result["crossings"]] == [True, False, True]
    assert result["break_even_value"] == pytest.approx(120) and "more than once" in result.verdict


def test_a_narrow_peak_between_the_first_values_is_found():
    result = of(lambda x: 9 - (x - 150) ** 2)
    assert [each["value"] for each in result["crossings"]] == pytest.approx([147, 153])


def test_a_crossing_just_before_the_output_is_undefined_is_found():
    result = of(lambda x: None if x > 110 else 105 - x)
    assert result["break_even_value"] == pytest.approx(105) and "no figure" in result.warnings[0]


def test_a_step_is_called_a_jump():
    result = of(lambda x: 1.0 if x < 200 else -1.0)
    assert result["break_even_value"] == pytest.approx(200, rel=1e-4) and "jumps" in result.verdict


def test_a_whole_number_is_the_one_that_meets_the_target():
    count = toy(lambda p: 37.5 - p.lrus[0].quantity)
    assert run(analysis=count, input="quantity")["break_even_value"] == 37
    cost = toy(lambda p: 37.5 - p.lrus[0].quantity, best="low")
    assert run(analysis=cost, input="quantity")["break_even_value"] == 38


def test_the_interval_follows_from_the_slope():
    result = of(lambda x: 100 - x / 2, reach=3)
    assert result["break_even_value_interval"] == pytest.approx([194, 206])


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        (lambda x: -1 - x, "No value meets the target: Y stays below 0"),
        (lambda x: 1 + x, "There is no break-even: Y stays at or above 0"),
        (lambda x: 2.0, "Y is 2 at every"),
    ],
)
def test_no_crossing_is_said_plainly(formula, words):
    result = of(formula)
    assert result["break_even_value"] is None and words in result.verdict


def test_the_search_keeps_to_the_range_given():
    result = of(lambda x: (x - 20) * (x - 700), low=300, high=1000)
    assert [each["value"] for each in result["crossings"]] == pytest.approx([700])
    assert result["searched"] == [300, 1000]


def test_an_output_without_a_natural_target_asks_for_one():
    with pytest.raises(InputError, match="Give the target") as caught:
        run(output="availability")
    assert caught.value.path == ("studies", "break_even", "target")


def test_a_value_that_would_run_without_end_is_named_and_not_run():
    quick = toy(lambda p: 1.0)

    def evaluate(project, progress):
        progress.part(0, 1).spend(1e12 if project.system.socket_cost > 200 else 1)
        return quick.evaluate(project, progress)

    result = run(analysis=dataclasses.replace(quick, evaluate=evaluate), input="socket-cost")
    assert "too long" in result.warnings[0] and result["searched"][1] <= 200


def test_a_stop_gives_no_answer():
    with pytest.raises(Cancelled):
        run(progress=stopping_at(0.1))
