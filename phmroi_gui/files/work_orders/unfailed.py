"""What was done about the assets on which a part never failed, in words."""

from collections.abc import Iterator, Mapping

from ...model.errors import quoted
from ...model.modes import OTHER
from ...model.wording import first_few
from ...studies.work_orders.history import History
from ...studies.work_orders.service import PartService
from .choices import OrderChoices

_MOST_NAMED = 3
_FEWEST_ASSETS = 5
_FEW_JOBS_EACH = 2  # with fewer, a fifth of the assets would be expected to have none
_REMEDY = "give the number of assets with the part"


def unfailed_warnings(
    history: History, services: Mapping[str, PartService], choices: OrderChoices
) -> Iterator[str]:
    watched, was_told = len(history.watched), choices.assets_with_part is not None
    counted, explained, left_out = [], [], []
    for part, service in services.items():
        if service.unfailed == service.assets or (choices.part_words and part == OTHER):
            continue
        whose = f" for {quoted(part)}" if part else ""
        if service.first_lives:
            counted.append(f"{service.unfailed:,} of {service.assets:,}{whose}")
        elif service.unfailed:
            explained.append(f"{service.unfailed:,} of {service.assets:,}{whose}")
        if service.assets < watched and not was_told:
            left_out.append(f"{watched - service.assets:,} of {watched:,}{whose}")
    if counted:
        yield (
            f"Assets that never failed count as suspensions: {first_few(counted, _MOST_NAMED)}. "
            "Their ages are unknown, so each asset's first life runs from the start of the period, "
            "which can hide wear-out." + ("" if was_told else f" If not all have it, {_REMEDY}.")
        )
    if explained:
        yield (
            "No more assets lasted the whole period than wear-out explains: "
            f"{first_few(explained, _MOST_NAMED)}. Their ages are unknown, so the life is from the "
            "gaps alone."
        )
    if left_out:
        yield (
            "Assets that never failed were taken not to have the part: "
            f"{first_few(left_out, _MOST_NAMED)}. If they have it, the life is too short: "
            f"{_REMEDY}."
        )
    few_each = watched >= _FEWEST_ASSETS and len(history.jobs) < _FEW_JOBS_EACH * watched
    if few_each and not was_told:
        yield (
            f"The table shows only the {watched:,} assets that had an order. If others ran without "
            f"one, the life is too short: {_REMEDY}."
        )
