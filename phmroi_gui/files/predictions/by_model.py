"""A table with one model a row, turned into one with a column for each."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...model.distributions import Floats
from ...model.predictions import Records
from .columns import check_model_count


def side_by_side(records: Records, models: Sequence[str]) -> Records:
    """`models` names each row's model. Rows of one unit and moment become one."""
    names = list(dict.fromkeys(models))
    check_model_count(len(names) * len(records.predictions))
    truths = [x for x in (records.age, records.true_rul, records.failure_age) if x is not None]
    moments = zip(
        records.unit.tolist(), *(np.nan_to_num(x, nan=-1).tolist() for x in truths), strict=True
    )
    # A model's second row for a moment stays a row of its own, to be judged as a repeat.
    turns: Counter[tuple[object, ...]] = Counter()
    merged: dict[tuple[object, ...], int] = {}
    places = []
    for moment, model in zip(moments, models, strict=True):
        turns[moment, model] += 1
        places.append(merged.setdefault((moment, turns[moment, model]), len(merged)))
    place, whose = np.array(places), np.array(models)
    first = np.unique(place, return_index=True)[1]
    predictions = {}
    for title, values in records.predictions.items():
        for name in names:
            own, column = whose == name, np.full(len(first), np.nan)
            column[place[own]] = values[own]
            predictions[name if len(records.predictions) == 1 else f"{name}: {title}"] = column

    def once(values: Floats | None) -> Floats | None:
        return None if values is None else values[first]

    return replace(
        records,
        unit=records.unit[first],
        line=records.line[first],
        age=once(records.age),
        true_rul=once(records.true_rul),
        failure_age=once(records.failure_age),
        predictions=predictions,
    )
