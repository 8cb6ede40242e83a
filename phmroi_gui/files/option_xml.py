"""An option as a project file has it: names and text, in place of addresses and values."""

from dataclasses import dataclass

from ..model.addresses import name_of
from ..model.change_text import as_text
from ..model.fields import Inputs, Spec, items, text
from ..model.options import ChangeText, Option
from ..model.project import Project


@dataclass(frozen=True, kw_only=True)
class OptionText(Inputs):
    """The element of an option."""

    name: str = text("Name", "What this option is called.", attribute=True)
    optimize: str = text(
        "Optimise First",
        "An interval, distance, margin or coincident time, named as for --set, "
        "whose cheapest value is found before the options are compared. "
        "With all or class.NAME, that is done for the own setting of each of those LRUs.",
        "",
        attribute=True,
    )
    changes: tuple[ChangeText, ...] = items(ChangeText, "Changed inputs", tag="set")

    @classmethod
    def of(cls, project: Project, option: Option) -> "OptionText":
        optimize = option.optimize
        return cls(
            name=option.name,
            optimize=optimize if isinstance(optimize, str) else name_of(project, optimize),
            changes=tuple(as_text(project, each) for each in option.changes),
        )

    def unparsed(self) -> Option:
        return Option(name=self.name, optimize=self.optimize, changes=self.changes)


def stored_class(spec: Spec) -> type:
    """The class that declares the element of a group, or of a list's items."""
    held: type = spec.of
    return OptionText if held is Option else held
