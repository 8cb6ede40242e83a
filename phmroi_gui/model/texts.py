"""Finding the texts in inputs and results."""

import dataclasses
from collections.abc import Callable, Iterator
from typing import Any, TypeVar

from .fields import Inputs, specs

Text = TypeVar("Text", bound=str)


def users_texts(inputs: Inputs) -> Iterator[str]:
    """Every name, title and remark in these inputs."""
    for name, spec in specs(type(inputs)).items():
        value = getattr(inputs, name)
        if spec.kind == "text" and value and name != "currency":
            yield value
        elif spec.of and value:
            for each in value if spec.kind == "items" else (value,):
                yield from users_texts(each)


def with_each(value: Any, kind: type[Text], change: Callable[[Text], str]) -> Any:
    """With each text of this type changed, at any depth. A user's inputs stay as they are.

    What holds no such text is not copied.
    """
    if isinstance(value, kind):
        return change(value)
    parts = _parts_of(value)
    changed = {key: with_each(each, kind, change) for key, each in parts.items()}
    if all(changed[key] is each for key, each in parts.items()):
        return value
    if isinstance(value, dict):
        return changed
    if isinstance(value, tuple | list):
        return type(value)(changed.values())
    return dataclasses.replace(value, **changed)


def _parts_of(value: Any) -> dict[Any, Any]:
    if type(value) is dict:
        return value
    if type(value) in (tuple, list):
        return dict(enumerate(value))
    if dataclasses.is_dataclass(value) and not isinstance(value, Inputs | type):
        return {x.name: getattr(value, x.name) for x in dataclasses.fields(value) if x.init}
    return {}
