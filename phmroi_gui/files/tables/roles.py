"""What each column of a table is for. A use of tables lists its roles, and finds them here.

A column gets a role because the user chose it or on evidence. Where the evidence points to more
than one column, the user is asked.
"""

from collections.abc import Callable, Collection, Hashable, Mapping, Sequence
from dataclasses import dataclass

from ...model.errors import InputError, quoted, suggestion
from ...model.wording import capitalised, first_few
from .grid import Ambiguous
from .layout import SourceColumn

NONE = "none"
_MOST_NAMED = 8


@dataclass(frozen=True)
class Role:
    """Something that a column can be for, such as the age at failure."""

    key: str  # the option that chooses its column is this with "_column"
    label: str
    help: str
    noun: str = ""  # as a sentence calls it, where that is not the key


def column_named(columns: Sequence[SourceColumn], name: str) -> SourceColumn | None:
    """The column with this header or this number from 1, or None for "none"."""
    wanted = name.strip().casefold()
    if wanted.isdecimal() and 1 <= int(wanted[:6]) <= len(columns):
        return columns[int(wanted) - 1]
    headed = [column for column in columns if column.header.casefold() == wanted]
    if len(headed) > 1:
        raise InputError(f"Several columns are called {quoted(name)}. Give its number instead.")
    if not headed and wanted != NONE:
        headers = [column.header for column in columns if column.header]
        hint = suggestion(name, headers or [column.number for column in columns])
        raise InputError(f"No column is called {quoted(name)}. {hint}")
    return headed[0] if headed else None


def columns_named(columns: Sequence[SourceColumn], names: str) -> list[SourceColumn]:
    """Several, with commas between their names, unless one header has those very commas."""
    whole = any(column.header.casefold() == names.strip().casefold() for column in columns)
    named = (column_named(columns, name) for name in ([names] if whole else names.split(",")))
    return list(filter(None, named))


class ColumnRoles:
    """The columns of one table, and the roles that they have been given so far."""

    def __init__(
        self,
        columns: Sequence[SourceColumn],
        roles: Sequence[Role],
        chosen: Mapping[str, str | None],
        ignored: Collection[int] = (),
        may_share: Collection[str] = (),
    ) -> None:
        """`chosen` has a column's name or number for a role, or "none" to do without the role.

        `ignored` columns get no role. The roles in `may_share` may have one column between them.
        """
        self.columns, self.roles = columns, {role.key: role for role in roles}
        named = {
            key: column_named(columns, name) for key, name in chosen.items() if name is not None
        }
        self.by_role = {key: column for key, column in named.items() if column}
        self.chosen = frozenset(named)
        self.ignored = set(ignored)
        self.warnings: list[str] = []
        for column in self.by_role.values():
            uses = {key for key, each in self.by_role.items() if each is column}
            if len(uses) > 1 and not uses <= set(may_share):
                raise InputError("One column is chosen twice. Choose a different one for each use.")

    def __getitem__(self, key: str) -> SourceColumn | None:
        return self.by_role.get(key)

    def has(self, *keys: str) -> bool:
        """Whether any of these roles has a column."""
        return any(key in self.by_role for key in keys)

    def wants(self, *keys: str) -> bool:
        """Whether all of these roles are still to be found."""
        return not any(key in self.by_role or key in self.chosen for key in keys)

    def declined(self, *keys: str) -> bool:
        """Whether the user chose to do without any of these roles."""
        return any(key in self.chosen and key not in self.by_role for key in keys)

    @property
    def free(self) -> list[SourceColumn]:
        """The columns that hold something and have no role."""
        taken = self.ignored | {column.index for column in self.by_role.values()}
        return [column for column in self.columns if column.sample and column.index not in taken]

    @property
    def free_dates(self) -> list[SourceColumn]:
        return [column for column in self.free if column.dated]

    def role_of(self, column: SourceColumn) -> str:
        return next((key for key in self.roles if self.by_role.get(key) is column), "")

    def give(self, key: str, column: SourceColumn) -> None:
        self.by_role[key] = column

    def settle(
        self,
        key: str,
        candidates: Sequence[SourceColumn],
        may_lack: bool = False,
        reading: Callable[[SourceColumn], Hashable] = id,
    ) -> None:
        """The rule of asking: a role is given unasked only where one column can have it.

        Columns with the same `reading` would give the same result, and count as one. Several
        that differ raise Ambiguous.
        """
        if len(candidates) > 1 and len(set(map(reading, candidates))) > 1:
            raise self.question(key, candidates, may_lack)
        if candidates:
            self.give(key, candidates[0])

    def question(
        self,
        key: str,
        candidates: Sequence[SourceColumn],
        may_lack: bool = False,
        message: str = "",
    ) -> Ambiguous:
        names = " or ".join(column.name for column in candidates[:_MOST_NAMED])
        options = {column.number: capitalised(column.name) for column in candidates}
        noun = self.roles[key].noun or key
        if may_lack:
            names += ", or in none"
        return Ambiguous(
            message or f"The {noun} could be in {names}.",
            f"{key}_column",
            options | ({NONE: "None"} if may_lack else {}),
        )


def listed(columns: Sequence[SourceColumn], most: int = 6) -> str:
    return first_few((column.name for column in columns), most)
