"""Where the featured option's saving comes from: by category, and by part."""

from collections.abc import Iterable, Sequence

from ...engines.costs import WHOLE_SYSTEM
from ...model.results import Bars, BarSet
from ...model.units import MONEY
from ...model.wording import titled
from .appraisal import Appraisal
from .exhibits import if_discounted

_MOST_BARS = 8
_SLIGHT = 0.005  # of the largest bar
Line = tuple[str, float]


def adding_up(values: Sequence[float], total: float, places: int) -> list[float]:
    """Rounded so that they add up to the rounded total. None moves by more than a last digit."""
    unit = 10.0**-places
    counts = [round(each / unit) for each in values]
    short = round(round(total, places) / unit) - sum(counts)
    side = 1 if short > 0 else -1
    nearest = sorted(range(len(values)), key=lambda at: side * (counts[at] - values[at] / unit))
    for at in nearest[: abs(short)]:
        counts[at] += side
    return [round(count * unit, places) for count in counts]


def lines_by_category(appraisal: Appraisal) -> list[Line]:
    if not appraisal.featured:
        return []
    savings = appraisal.featured.by_category().items()
    return _largest(appraisal, ((category.label, value) for category, value in savings))


def bars_by_category(appraisal: Appraisal) -> Bars | None:
    if not appraisal.featured or len(lines := lines_by_category(appraisal)) < 2:
        return None
    if appraisal.featured is appraisal.chosen:
        return _bars(appraisal, "Where the saving comes from", lines)
    return _bars(appraisal, f"What {appraisal.featured.name} would save and cost", lines)


def bars_by_part(appraisal: Appraisal) -> Bars | None:
    """None unless the option makes a difference to several parts."""
    if not appraisal.featured:
        return None
    savings = appraisal.featured.by_part()
    shared = savings.pop(WHOLE_SYSTEM, 0.0)
    if len(_beyond_rounding(savings.items())) < 2:
        return None
    lines = _largest(appraisal, (*savings.items(), ("The system as a whole", shared)))
    return _bars(appraisal, "Saving by part", lines)


def _beyond_rounding(savings: Iterable[Line]) -> list[Line]:
    """The greatest in size first."""
    lines = sorted(savings, key=lambda line: -abs(line[1]))
    return [line for line in lines if abs(line[1]) > 1e-9 * abs(lines[0][1])]


def _largest(appraisal: Appraisal, savings: Iterable[Line]) -> list[Line]:
    """From the greatest saving to the greatest cost, and then the rest as one."""
    assert appraisal.featured and appraisal.featured.npv is not None
    lines = _beyond_rounding(savings)
    kept = [x for x in lines[: _MOST_BARS - 1] if abs(x[1]) >= _SLIGHT * abs(lines[0][1])]
    rest = lines[len(kept) :]
    if len(rest) == 1:
        kept, rest = lines, []
    kept.sort(key=lambda line: -line[1])
    if rest:
        kept.append(("All else", sum(value for _, value in rest)))
    values = adding_up([value for _, value in kept], appraisal.featured.npv, appraisal.decimals)
    return [(label, value) for (label, _), value in zip(kept, values, strict=True)]


def _bars(appraisal: Appraisal, title: str, lines: Sequence[Line]) -> Bars:
    assert appraisal.featured and appraisal.featured.npv is not None
    labels, values = zip(*lines, strict=True)
    return Bars(
        title,
        "",
        titled("Saved (+) or spent (−)", MONEY),
        (*labels, "Net (NPV)"),
        (BarSet("", [*values, round(appraisal.featured.npv, appraisal.decimals)]),),
        horizontal=True,
        note=f"{appraisal.featured.name} against {appraisal.today.name}"
        f"{if_discounted(appraisal)}. The bars add up to the last one.",
    )
