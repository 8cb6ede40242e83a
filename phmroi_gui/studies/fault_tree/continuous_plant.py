"""Pointing a tree of plant that never stops to the socket model's standby."""

from ...model.fault_tree.inputs import SPARES, FaultTree
from ...model.findings import advised
from ...model.wording import amount, listed

_ALL_YEAR = 8000  # hours


def standby_notes(tree: FaultTree) -> list[str]:
    """For a tree that runs all year, and has like units that back each other up."""
    if tree.hours_per_year < _ALL_YEAR or tree.missions == 1:
        return []
    lives = {part.name: part.life for part in tree.components}
    groups = [
        gate.name
        for gate in tree.gates
        if (gate.kind in ("and", *SPARES) or (gate.k or 1) > 1)
        and len(gate.inputs) > 1
        and all(name in lives for name in gate.inputs)
        and len({lives[name] for name in gate.inputs}) == 1
    ]
    if not groups:
        return []
    return [
        advised(
            f"A failed unit under {listed(groups)} waits for the end of its mission of "
            f"{amount(tree.mission_length)} hours, and the answer rests on that length.",
            "If this plant runs without missions and is repaired at once, enter each such group as "
            "one LRU with a Quantity and the number Needed. Standby needs no tree.",
        )
    ]
