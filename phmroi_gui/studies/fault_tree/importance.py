"""Importance measures and minimal cut sets, as charts, tables and JSON."""

import math
from typing import Any

from ...engines.fault_tree.chances import Importance
from ...engines.fault_tree.cut_sets import CutSets
from ...model.numbers import readable
from ...model.results import Bars, BarSet, Chart, Column, Table
from ...model.units import PERCENT

_MOST_BARS = 15
IMPORTANCE_COLUMNS = tuple(
    map(Column, ("Fussell-Vesely", "Birnbaum", "Risk achievement", "Risk reduction"))
)
IMPORTANCE_NOTE = (
    "Fussell-Vesely is the share of the system's chance of failing that would go if this never "
    "failed. Birnbaum is that chance with this failed, less the chance with it sound. Risk "
    "achievement is how many times likelier failure is with this failed from the start, and risk "
    "reduction how many times less likely if it never fails."
)


def as_number(count: int | None) -> float | None:
    return count if count is None or count < 1e300 else math.inf


def importance_cells(each: Importance) -> tuple[float | None, ...]:
    return each.fussell_vesely, each.birnbaum, each.achievement, each.reduction


def importance_data(each: Importance | None) -> dict[str, Any]:
    """For JSON, which has no infinity."""
    if each is None:
        return {}
    keys = "fussell_vesely", "birnbaum", "risk_achievement_worth", "risk_reduction_worth"
    cells = ("INF" if cell == math.inf else cell for cell in importance_cells(each))
    return {"probability": each.chance, **dict(zip(keys, cells, strict=True))}


def importance_bars(ranked: list[tuple[str, Importance]]) -> tuple[Chart, ...]:
    shown = [(name, each.fussell_vesely) for name, each in ranked[:_MOST_BARS]]
    chart = Bars(
        "What the failures hang on",
        "Component or module",
        "Share of system failures that need it (%)",
        tuple(name for name, _ in shown),
        (BarSet("Fussell-Vesely importance", [100 * (share or 0) for _, share in shown]),),
        horizontal=True,
        note=f"Fussell-Vesely importance: the highest {len(shown)} of {len(ranked):,}.",
    )
    return (chart,) if any(share for _, share in shown) else ()


def importance_tables(ranked: list[tuple[str, Importance]]) -> tuple[Table, ...]:
    table = Table(
        "Importance",
        (Column("Component or module"), Column("Probability"), *IMPORTANCE_COLUMNS),
        tuple((name, each.chance, *importance_cells(each)) for name, each in ranked),
        note=IMPORTANCE_NOTE,
    )
    return (table,) if ranked else ()


def cut_set_tables(cut_sets: CutSets | None, system: float) -> tuple[Table, ...]:
    if not cut_sets or not cut_sets.count:
        return ()
    table = Table(
        "Likeliest minimal cut sets",
        (Column("Events"), Column("Probability"), Column("Share of system failures", PERCENT)),
        tuple(
            (
                ", ".join(sorted(events)) or "None: the system is failed from the start",
                chance,
                100 * chance / system if system else None,
            )
            for chance, events in cut_sets.likeliest
        ),
        note=f"{len(cut_sets.likeliest):,} of {readable(as_number(cut_sets.count), 0)}. A minimal "
        "cut set fails the system if all its events happen, and has none to spare. Sets overlap, "
        "so the shares may add up to more than 100%.",
    )
    return (table,)
