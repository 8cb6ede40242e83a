import inspect

import pytest

from phmroi_gui.cli import fit, predictions
from phmroi_gui.files.fitting import fit_life_data
from phmroi_gui.files.predictions.reader import price_predictions


@pytest.mark.parametrize(
    ("command", "function", "its_own"),
    [
        (fit.command, fit_life_data, {"data"}),
        (predictions.command, price_predictions, {"file", "currency", "report"}),
    ],
)
def test_no_option_is_dropped_on_the_way_to_the_function(command, function, its_own):
    options, taken = (set(inspect.signature(each).parameters) for each in (command, function))
    assert options - taken == its_own | {"context", "as_json", "export"}
