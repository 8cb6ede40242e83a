"""A workspace's derived inputs, listed for the user."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from ...model import paths
from ...model.errors import Path
from ...model.fields import Spec
from ...model.project import Project
from ...model.sources import overrides_of, path_of, referring, value_of


class ListedInput(NamedTuple):
    """One input that the library gives."""

    path: Path  # in the project
    label: str
    spec: Spec
    given: Any  # by the library
    value: Any  # in force
    is_overridden: bool


def listed_inputs(
    project: Project, name: str, only_overrides: bool = False
) -> Iterator[ListedInput]:
    """Of a section that has been derived."""
    for place, record in referring(getattr(project, name)):
        overrides = overrides_of(record)
        for attribute, given in record.source.derivation.values.items():
            if only_overrides and attribute not in overrides:
                continue
            path = path_of(attribute)
            labels = [paths.spec_at(record, path[: end + 1]).label for end in range(len(path))]
            if place:
                labels.insert(0, record.name)
            yield ListedInput(
                (name, *place, *path),
                " › ".join(labels),
                paths.spec_at(record, path),
                given,
                value_of(record, attribute),
                attribute in overrides,
            )
