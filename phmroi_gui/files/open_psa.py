"""Fault trees in the Open-PSA Model Exchange Format. What is not supported is refused by name."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import nullcontext
from typing import NamedTuple

from ..model.distributions import Exponential, Uncertain, Weibull
from ..model.errors import InputError, LineError, about_file, quoted, suggestion
from ..model.fault_tree.inputs import MAX_DEPTH, MAX_NODES, Component, FaultTree, Gate
from ..model.fault_tree.structure import Structure
from ..model.fields import BLANK, LARGEST
from . import xml_text
from .xml_text import Element

ROOT = "opsa-mef"
_REMARKS = ("label", "attributes")
_CONTAINERS = ("define-fault-tree", "define-component", "model-data")
_EVENTS = {
    "define-gate": "gate",
    "define-basic-event": "basic-event",
    "define-house-event": "house-event",
}
_CONNECTIVES = {"and": "and", "or": "or", "atleast": "vote"}
_UNITS = ("bool", "int", "float", "hours", "hours-1", "demands")
_TRUTH = {"true": True, "1": True, "false": False, "0": False}
_FORMULAS = "Gates may be and, or and atleast."
_LAWS = "An event may be a constant, exponential or Weibull, of numbers and parameters."
_MISSION_TIME = "system-mission-time"
OTHER_FILES = (
    "If the model has more files, give them all to the command, or use Import in the Fault Tree "
    "workspace."
)


class MissingDefinition(LineError):
    """The model lacks something that another of its files may hold."""


def at(element: Element, message: str, kind: type[LineError] = LineError) -> LineError:
    """An error on the element's line. In a model of several files it names the file too."""
    error = kind(element.sourceline or 1, message)
    if file := element.getroottree().docinfo.URL:
        error.message = f"{file}, {error.message}"
        error.args, error.names_its_file = (error.message,), True
    return error


class _Definition(NamedTuple):
    """A named element of the model, and the scope in which its name holds."""

    element: Element
    scope: tuple[str, ...]  # the fault tree and the components that it is in
    private: bool

    @property
    def path(self) -> str:
        return ".".join((*self.scope, _name(self.element)))

    @property
    def name(self) -> str:
        return self.path if self.private else _name(self.element)

    @property
    def lacks_value(self) -> bool:
        return _tag(self.element) == "define-basic-event" and not _content(self.element)


def _tag(element: Element) -> str:
    return str(element.tag).rpartition("}")[2]


def _unsupported(element: Element, supported: str) -> LineError:
    owner = next((each for each in element.iterancestors() if each.get("name")), None)
    where = "" if owner is None else f" in {quoted(_name(owner))}"
    return at(
        element,
        f"<{_tag(element)}>{where} is not supported. {supported} Rewrite it so, or remove it.",
    )


def _name(element: Element) -> str:
    if not (name := (element.get("name") or "").strip()):
        raise at(element, f'<{_tag(element)}> has no name. Add name="...".')
    return name


def _content(element: Element) -> list[Element]:
    with about_file(file) if (file := element.getroottree().docinfo.URL) else nullcontext():
        xml_text.refuse_loose_text(element, _tag(element))
    return [child for child in element if _tag(child) not in _REMARKS]


def _only(element: Element, what: str) -> Element:
    if len(content := _content(element)) != 1:
        raise at(
            element,
            f"{quoted(_name(element))} needs exactly one {what}, and has {len(content)}. "
            "Correct it.",
        )
    return content[0]


def _definitions(holder: Element, scope: tuple[str, ...], private: bool) -> Iterator[_Definition]:
    for element in _content(holder):
        tag = _tag(element)
        hidden = element.get("role", "private" if private else "public") == "private"
        if tag in _CONTAINERS:
            inner = scope if tag == "model-data" else (*scope, _name(element))
            yield from _definitions(element, inner, hidden)
        elif tag in _EVENTS or tag == "define-parameter":
            yield _Definition(element, scope, hidden)
        else:
            raise _unsupported(element, "A model may hold fault trees, events and parameters.")


class _Names:
    """Definitions of one kind, found from inside their container or by their whole path."""

    def __init__(self) -> None:
        self.defined: dict[str, _Definition] = {}
        self._by_path: dict[str, _Definition] = {}

    def add(self, new: _Definition) -> None:
        if (first := self.defined.setdefault(new.name, new)) is not new:
            file = first.element.getroottree().docinfo.URL
            place = f"line {first.element.sourceline}" + (f" of {file}" if file else "")
            message = f"is defined twice, first on {place}."
            raise at(new.element, f"{quoted(new.name)} {message} Remove or rename one.")
        self._by_path[new.path] = new

    def find(self, reference: Element, scope: tuple[str, ...]) -> _Definition:
        name = _name(reference)
        for depth in range(len(scope), -1, -1):
            if definition := self._by_path.get(".".join((*scope[:depth], name))):
                return definition
        if name not in self.defined:
            hint = suggestion(name, self.defined)
            remedy = hint if hint.startswith("Did") else "Define it."
            message = f"the {_tag(reference)} {quoted(name)} is not defined. {remedy}"
            raise at(reference, f"{message} {OTHER_FILES}", MissingDefinition)
        return self.defined[name]


class _ModelReader:
    """Gathers the gates and events of one or more files into a tree."""

    def __init__(self, roots: Sequence[Element], values: Mapping[str, float]) -> None:
        self.events, self.parameters, self._values = _Names(), _Names(), values
        self.gates: list[Gate] = []
        self.components: list[Component] = []
        self.sources: dict[str, Element] = {}
        self._nested: Counter[str] = Counter()
        for each in (each for root in roots for each in _definitions(root, (), False)):
            if _tag(each.element) in _EVENTS:
                self.events.add(each)
                self._note(each.name, each.element)
            else:
                self.parameters.add(each)
        valueless = [name for name, each in self.events.defined.items() if each.lacks_value]
        for name in sorted(values.keys() - {*self.parameters.defined, *valueless}):
            hint = suggestion(name, [*self.parameters.defined, *valueless])
            raise InputError(f"No parameter is called {quoted(name)}. {hint}")
        for each in self.events.defined.values():
            try:
                self._read(each)
            except InputError as error:
                if isinstance(error, LineError) or error.names_its_file:
                    raise
                raise at(each.element, f"{quoted(each.name)}: {error.message}") from None

    def _note(self, name: str, element: Element) -> None:
        self.sources[name] = element
        if len(self.sources) > MAX_NODES:
            raise at(element, f"the tree passes the limit of {MAX_NODES:,} nodes here. Split it.")

    def _read(self, event: _Definition) -> None:
        element, kind = event.element, _EVENTS[_tag(event.element)]
        if kind == "gate":
            self._gate(event.name, _only(element, "formula"), event)
        elif event.lacks_value and event.name in self._values:
            chance = self._values[event.name]
            self.components.append(Component(name=event.name, life=math.inf, probability=chance))
        elif event.lacks_value:  # a run will ask for it
            self.components.append(Component(name=event.name, life=BLANK))
        elif kind == "basic-event":
            life, chance = self._law(_only(element, "probability or law"), event.scope)
            self.components.append(Component(name=event.name, life=life, probability=chance))
        else:  # the standard takes a house event without a value as false
            self._house(event.name, _only(element, "constant") if _content(element) else None)

    def _house(self, name: str, constant: Element | None) -> None:
        if constant is not None and _tag(constant) not in ("constant", "bool"):
            raise _unsupported(constant, 'A house event holds <constant value="true"/> or false.')
        chance = 0.0 if constant is None else _truth(constant)
        self.components.append(Component(name=name, life=math.inf, probability=chance))

    # Formulas

    def _gate(self, name: str, formula: Element, owner: _Definition) -> None:
        kind = _CONNECTIVES.get(_tag(formula))
        k = None
        if kind == "vote":
            least = formula.get("min", "").strip()
            if not (least.isascii() and least.isdigit() and len(least) < 9 and int(least)):
                raise at(
                    formula,
                    f"<atleast> in {quoted(owner.name)} needs a whole number from 1, as "
                    'in min="2".',
                )
            k = int(least)
        arguments = _content(formula) if kind else [formula]
        inputs = tuple(self._argument(each, owner) for each in arguments)
        self.gates.append(Gate(name=name, kind=kind or "or", k=k, inputs=inputs))

    def _argument(self, element: Element, owner: _Definition) -> str:
        """The name of an input. A nested formula becomes a gate of its own."""
        tag = _tag(element)
        if tag in ("event", *_EVENTS.values()):
            definition = self.events.find(element, owner.scope)
            kind = _EVENTS[_tag(definition.element)]
            if (said := element.get("type", tag)) not in ("event", kind):
                raise at(
                    element, f"{quoted(definition.name)} is a {kind}, not a {said}. Write <{kind}>."
                )
            return definition.name
        if tag != "constant" and tag not in _CONNECTIVES:
            raise _unsupported(element, _FORMULAS)
        name = owner.name
        while name in self.sources:
            self._nested[owner.name] += 1
            name = f"{owner.name} ({self._nested[owner.name]})"
        self._note(name, element)
        if tag == "constant":
            self._house(name, element)
        else:
            self._gate(name, element, owner)
        return name

    # Probabilities

    def _resolved(
        self, element: Element, scope: tuple[str, ...]
    ) -> tuple[Element | float, tuple[str, ...]]:
        """What an expression stands for once parameters are followed, and where that is."""
        for _ in range(MAX_DEPTH):
            if _tag(element) not in ("parameter", _MISSION_TIME):
                return element, scope
            _check_unit(element)
            if _tag(element) == _MISSION_TIME:
                return element, scope
            definition = self.parameters.find(element, scope)
            _check_unit(definition.element)
            if definition.name in self._values:
                return self._values[definition.name], scope
            element, scope = _only(definition.element, "value"), definition.scope
        raise at(
            element,
            f"the parameter {quoted(_name(element))} rests on itself, or on too many "
            "others. Give it a number.",
        )

    def _number(self, expression: Element, scope: tuple[str, ...]) -> float:
        element, _ = self._resolved(expression, scope)
        if isinstance(element, float | int):
            return element
        if _tag(element) == "bool":
            return _truth(element)
        if _tag(element) not in ("float", "int"):
            raise _unsupported(element, _LAWS)
        text = element.get("value", "")
        try:
            value = float(text) if text.isascii() and "_" not in text else math.nan
        except ValueError:
            value = math.nan
        if not 0 <= value < math.inf:
            raise at(
                element,
                f"the value {quoted(text)} is not a number of 0 or more. Write it like "
                "0.002 or 2e-3, with a decimal point.",
            )
        return value

    def _law(self, expression: Element, scope: tuple[str, ...]) -> tuple[Uncertain, float]:
        """A life, and a chance of being failed from the start."""
        element, inner = self._resolved(expression, scope)
        if isinstance(element, float | int) or _tag(element) not in ("exponential", "Weibull"):
            if (chance := self._number(expression, scope)) > 1:
                raise at(expression, f"the probability is {chance:g}. It must be between 0 and 1.")
            return math.inf, chance
        is_weibull = _tag(element) == "Weibull"
        wanted = ("scale", "shape", "time shift", "time") if is_weibull else ("rate", "time")
        if len(arguments := _content(element)) != len(wanted):
            raise at(
                element, f"<{_tag(element)}> takes, in order: {', '.join(wanted)}. Correct it."
            )
        first, *rest = (self._number(each, inner) for each in arguments[:-1])
        if not is_weibull and first == 0:
            return math.inf, 0.0
        if not is_weibull and 1 / first > LARGEST:
            raise at(element, f"the rate is {first:g}. Write 0, or at least {1 / LARGEST:g}.")
        life = Weibull(rest[0], first, rest[1]) if is_weibull else Exponential(1 / first)
        time, _ = self._resolved(arguments[-1], inner)
        if not isinstance(time, float | int) and _tag(time) == _MISSION_TIME:
            return life, 0.0
        return math.inf, float(life.cdf(self._number(arguments[-1], inner)))


def _truth(element: Element) -> float:
    if (text := element.get("value", "").strip().lower()) not in _TRUTH:
        raise at(
            element, f"the value {quoted(text)} is neither true nor false. Write one of those."
        )
    return float(_TRUTH[text])


def _check_unit(element: Element) -> None:
    if (unit := element.get("unit", "float")) not in _UNITS:
        raise at(
            element,
            f"the unit {quoted(unit)} is not supported. Give times in hours and rates in hours-1.",
        )


def loads(data: bytes, values: Mapping[str, float] | None = None) -> FaultTree:
    """Read a model, whose top event is the first gate that no other lists.

    `values` set parameters, and the probabilities of events that have no expression.
    """
    return _tree([_root(data)], values or {})


def loads_several(
    files: Mapping[str, bytes], values: Mapping[str, float] | None = None
) -> FaultTree:
    """Read one model from these files, by name. Every message names its file."""
    roots = []
    for name, data in files.items():
        with about_file(name):
            roots.append(_root(data))
        roots[-1].getroottree().docinfo.URL = name
    return _tree(roots, values or {})


def _root(data: bytes) -> Element:
    root = xml_text.parse(data)
    if _tag(root) != ROOT:
        raise at(root, f"this is not an Open-PSA model: it does not start with <{ROOT}>.")
    return root


def _tree(roots: Sequence[Element], values: Mapping[str, float]) -> FaultTree:
    reader = _ModelReader(roots, values)
    if not reader.gates:
        message = f"the model has no gate. Choose the file that holds the fault tree. {OTHER_FILES}"
        raise at(roots[0], message, MissingDefinition)
    used = {name for gate in reader.gates for name in gate.inputs}
    top = next((gate for gate in reader.gates if gate.name not in used), reader.gates[0])
    try:
        tree = FaultTree(
            top=top.name, gates=tuple(reader.gates), components=tuple(reader.components)
        )
        Structure(tree)
    except InputError as error:
        at_gate = len(error.path) > 1 and error.path[0] == "gates"
        culprit = reader.gates[int(error.path[1])] if at_gate else top
        raise at(reader.sources[culprit.name], error.message) from None
    return tree
