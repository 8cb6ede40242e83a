"""Galileo (.dft) fault trees, read and written. What is not supported is refused by name."""

import math
import os
import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from ..model.distributions import Exponential, Lognormal, Uncertain, Weibull
from ..model.errors import InputError, LineError, quoted, suggestion
from ..model.fault_tree.inputs import MAX_LINKS, MAX_NODES, Component, FaultTree, Gate
from ..model.fault_tree.structure import Structure
from ..model.fields import BLANK, LARGEST
from ..model.numbers import exact, significant
from . import atomic, galileo_numbers
from .galileo_numbers import Parameters

_TOKEN = re.compile(
    r"""(?P<skip>[\s\ufeff\u200b\x1a]+|//[^\n]*|/\*.*?\*/)
      | ["“”](?P<name>[^"“”\n]*)["“”]
      | (?P<mark>[;=])
      | (?P<word>pand<=|(?:[^\s;="“”/]++|/(?![/*]))++)""",
    re.VERBOSE | re.DOTALL,
)
_VOTE = re.compile(r"([0-9]{1,9})of([0-9]{1,9})|vot([0-9]{1,9})")
_KINDS = {kind: kind for kind in ("and", "or", "pand", "csp", "wsp", "hsp", "fdep", "seq")}
_KINDS |= {"spare": "wsp", "pand-incl": "pand", "pand<=": "pand"}
_LIVES = (("lambda",), ("prob",), ("shape", "rate"), ("mean", "stddev"))
_NEUTRAL = {"res": 0, "repl": 1}  # a restoration factor and a replication that change nothing
_ATTRIBUTES = (*(name for life in _LIVES for name in life), "dorm", *_NEUTRAL)
_UNSUPPORTED = re.compile(
    r"pdep|rdep|mutex|por(-incl|-excl|<)?|pand(-excl|<)|[0-9]*insp[0-9.]*|ru\w*|repair|cov"
    r"|phases|interval|maintain|aph|transient"
)


class _Token(NamedTuple):
    """A word or mark of the file, with its line for messages."""

    text: str
    kind: str  # name (quoted), word or mark
    line: int


def loads(text: str, values: Mapping[str, float] | None = None) -> FaultTree:
    """Read Galileo text, or raise LineError. `values` are for its parameters."""
    if re.match(r'\s*\{\s*"', text):
        raise LineError(
            1,
            "this is JSON, such as Storm's format for fault trees, and not Galileo text. Save the "
            "tree as Galileo (.dft) or Open-PSA (.xml).",
        )
    statements = list(_statements(text))
    parameters = _parameters([each for each in statements if _is_parameter(each)], values or {})
    top: _Token | None = None
    gates: list[Gate] = []
    components: list[Component] = []
    lines: dict[str, int] = {}
    for first, *rest in (each for each in statements if not _is_parameter(each)):
        if first.kind == "word" and first.text.lower() == "toplevel":
            top = _top(first, rest, top)
            continue
        if first.text in lines:
            message = f"is defined twice, first on line {lines[first.text]}. Remove or rename one."
            raise LineError(first.line, f"{quoted(first.text)} {message}")
        lines[first.text] = first.line
        if len(lines) > MAX_NODES:
            message = f"the tree passes the limit of {MAX_NODES:,} nodes here. Split it."
            raise LineError(first.line, message)
        try:
            node = _node(first, rest, parameters)
        except LineError:
            raise
        except InputError as error:
            raise LineError(first.line, f"{quoted(first.text)}: {error.message}") from None
        gates.append(node) if isinstance(node, Gate) else components.append(node)
    if top is None:
        raise LineError(1, 'the top event is not named. Add a line such as: toplevel "System";')
    try:
        tree = FaultTree(top=top.text, gates=tuple(gates), components=tuple(components))
        Structure(tree)
    except InputError as error:
        line = top.line
        if len(error.path) > 1:
            nodes = gates if error.path[0] == "gates" else components
            line = lines[nodes[int(error.path[1])].name]
        raise LineError(line, error.message) from None
    return tree


def _statements(text: str) -> Iterator[list[_Token]]:
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    statement: list[_Token] = []
    position, line, count = 0, 1, 0
    while position < len(text):
        if not (match := _TOKEN.match(text, position)):
            what = "comment has no closing */" if text[position] == "/" else 'name has no closing "'
            raise LineError(line, f"a {what}. Add it.")
        position, kind = match.end(), match.lastgroup or ""
        if (count := count + 1) > 2 * MAX_LINKS + 40 * MAX_NODES:
            message = f"the text is too long for the limits of {MAX_NODES:,} nodes and"
            raise LineError(line, f"{message} {MAX_LINKS:,} inputs. Split the tree.")
        if kind == "skip":
            line += match[0].count("\n")
        elif match[0] != ";":
            statement.append(_Token(match[kind], kind, line))
        elif statement:
            yield statement
            statement = []
    if statement:
        message = f"the statement that starts with {quoted(statement[0].text)} has no closing ';'."
        raise LineError(statement[0].line, f"{message} Add it, or check that the file is whole.")


def _top(keyword: _Token, rest: list[_Token], earlier: _Token | None) -> _Token:
    if earlier:
        message = f"toplevel is given twice, first on line {earlier.line}. Remove one."
        raise LineError(keyword.line, message)
    if len(rest) != 1 or rest[0].kind == "mark":
        message = "toplevel takes one name and then ';', as in: toplevel \"System\";"
        raise LineError(keyword.line, message)
    return rest[0]


def _unsupported(token: _Token, owner: _Token) -> LineError:
    return LineError(
        token.line,
        f"{quoted(token.text)} in {quoted(owner.text)} is not supported. Remove it, or model it "
        "with the supported gates and lives.",
    )


def _is_parameter(statement: list[_Token]) -> bool:
    """Such as `param x;` or `param x = 0.5;`, and not a node that is called param."""
    first, *rest = statement
    if first.kind != "word" or first.text.lower() not in ("param", "parameter") or not rest:
        return False
    word = rest[0].text.lower()
    return len(rest) == 1 or not (word in _ATTRIBUTES or _starts_definition(rest[0]))


def _parameters(statements: list[list[_Token]], values: Mapping[str, float]) -> Parameters:
    parameters: Parameters = {}
    for _, name, *rest in statements:
        if name.text in parameters:
            raise LineError(
                name.line, f"the parameter {quoted(name.text)} is there twice. Remove one."
            )
        formula = rest[1:] if rest and rest[0].kind == "mark" else rest
        own = _value(name.text, formula, parameters) if formula else None
        parameters[name.text] = values.get(name.text, own)
    for unknown in sorted(values.keys() - parameters.keys()):
        raise InputError(
            f"No parameter is called {quoted(unknown)}. {suggestion(unknown, parameters)}"
        )
    return parameters


def _value(owner: str, formula: list[_Token], parameters: Parameters) -> float:
    text = " ".join(each.text for each in formula)
    try:
        return galileo_numbers.value_of(text, parameters)
    except InputError as error:
        raise LineError(formula[0].line, f"{owner} is {quoted(text)}, {error.message}") from None


def _node(name: _Token, rest: list[_Token], parameters: Parameters) -> Gate | Component:
    if name.kind == "mark" or not rest or rest[0].kind != "word":
        raise LineError(
            name.line,
            f"after {quoted(name.text)}, expected a gate such as 'and', or a life such as "
            "'lambda=0.001'. Put a name that holds spaces in double quotes.",
        )
    if len(rest) > 1 and rest[1].kind == "mark":
        return _component(name, rest, parameters)
    return _gate(name, rest[0], rest[1:])


def _gate(name: _Token, keyword: _Token, inputs: list[_Token]) -> Gate:
    word = keyword.text.lower()
    vote = _VOTE.fullmatch(word)
    if _UNSUPPORTED.fullmatch(word):
        raise _unsupported(keyword, name)
    if word in _ATTRIBUTES:
        raise LineError(keyword.line, f"{word} needs '=' and a number, as in {word}=0.5.")
    if not vote and word not in _KINDS:
        hint = suggestion(word, [*list(_KINDS)[:8], "2of3", "vot2"])
        raise LineError(keyword.line, f"{quoted(keyword.text)} is not a kind of gate. {hint}")
    for before, this, after in zip([keyword, *inputs], inputs, [*inputs[1:], None], strict=False):
        if this.kind == "mark":
            raise LineError(this.line, f"'=' does not belong in the gate {quoted(name.text)}.")
        if this.line > before.line and after and _starts_definition(after):
            message = f"the gate {quoted(name.text)} has no closing ';'. Add it."
            raise LineError(before.line, message)
    names = tuple(each.text for each in inputs)
    if not vote:
        return Gate(name=name.text, kind=_KINDS[word], inputs=names)
    if vote[2] and int(vote[2]) != len(names):
        raise LineError(
            keyword.line,
            f"{quoted(name.text)} is {word} but has {len(names)} inputs. Correct the "
            f"{int(vote[2])}, or the inputs.",
        )
    return Gate(name=name.text, kind="vote", k=int(vote[1] or vote[3]), inputs=names)


def _starts_definition(token: _Token) -> bool:
    word = token.text
    return token.kind == "word" and (
        word in _KINDS or word == "lambda" or bool(_VOTE.fullmatch(word))
    )


def _formula_end(tokens: list[_Token], start: int) -> int:
    """A value is one word, and any more that an operator or a bracket joins to it."""
    end = start + 1
    while end < len(tokens) and tokens[end].kind == "word":
        if not (tokens[end - 1].text.endswith(tuple("+-*/^(")) or tokens[end].text[0] in "+-*/^)"):
            break
        end += 1
    return end


def _component(name: _Token, tokens: list[_Token], parameters: Parameters) -> Component:
    given: dict[str, float] = {}
    end = 0
    while (start := end) < len(tokens):
        end = _formula_end(tokens, start + 2)
        key, *rest = tokens[start:end]
        word = key.text.lower()
        if key.kind == "word" and _UNSUPPORTED.fullmatch(word):
            raise _unsupported(key, name)
        if key.kind != "word" or len(rest) < 2 or rest[0].kind != "mark":
            raise LineError(
                tokens[max(start - 1, 0)].line,
                f"in {quoted(name.text)}, expected attribute=number or ';' at {quoted(key.text)}.",
            )
        if word not in _ATTRIBUTES:
            hint = suggestion(word, _ATTRIBUTES)
            raise LineError(key.line, f"the attribute {quoted(key.text)} is not known. {hint}")
        if word in given:
            raise LineError(key.line, f"{quoted(name.text)} has {word} twice. Remove one.")
        given[word] = _number(word, rest[1:], parameters)
        if word in _NEUTRAL and given.pop(word) != _NEUTRAL[word]:
            raise _unsupported(key, name)
    dormancy = given.pop("dorm", None)
    if not any(set(given) == set(life) for life in _LIVES):
        raise InputError(
            f"it has {' and '.join(given) or 'no life'}. Give exactly one of: lambda; prob; shape "
            "with rate; mean with stddev."
        )
    return Component(
        name=name.text, life=_life(given), dormancy=dormancy, probability=given.get("prob", 0.0)
    )


def _number(attribute: str, formula: list[_Token], parameters: Parameters) -> float:
    value = _value(attribute, formula, parameters)
    if (value < 0 and attribute != "mean") or (attribute == "prob" and value > 1):
        wanted = "between 0 and 1" if attribute == "prob" else "at least 0"
        raise LineError(formula[0].line, f"{attribute} is {value:g}. It must be {wanted}.")
    return value


def _life(given: dict[str, float]) -> Uncertain:
    if "shape" in given:
        return Weibull(given["shape"], given["rate"])
    if "mean" in given:
        return Lognormal(given["mean"], given["stddev"])
    if not (rate := given.get("lambda", 0.0)):
        return math.inf
    if 1 / rate > LARGEST:
        raise InputError(f"lambda is {rate:g}. Write 0, or at least {1 / LARGEST:g}.")
    return Exponential(1 / rate)


def save_tree(tree: FaultTree, path: str | os.PathLike[str]) -> None:
    """Write a .dft file, with every dormancy spelled out so that other tools read the same."""
    for part in (each for each in tree.components if each.life is BLANK):
        raise InputError(f"The life of {quoted(part.name)} is empty. Enter it.")
    for part in (each for each in tree.components if each.start_failure):
        raise InputError(
            f"Galileo cannot express that {quoted(part.name)} fails to start. Set that to 0, or "
            "save the project instead."
        )
    atomic.write_bytes(path, dumps(tree, Structure(tree).dormancy).encode("utf-8"))


def dumps(tree: FaultTree, dormancies: list[float] | None = None) -> str:
    """The gates and lives as Galileo text. `dormancies` fills in those that are blank."""
    lines = [f"toplevel {_quote(tree.top)};"]
    for gate in tree.gates:
        kind = f"{gate.k}of{len(gate.inputs)}" if gate.k else gate.kind
        lines.append(" ".join((_quote(gate.name), kind, *map(_quote, gate.inputs))) + ";")
    for index, part in enumerate(tree.components):
        factor = dormancies[index] if dormancies and part.dormancy is None else part.dormancy
        dorm = "" if factor is None else f" dorm={exact(factor)}"
        lines.append(f"{_quote(part.name)} {_life_text(part)}{dorm};")
    return "\n".join(lines) + "\n"


def _quote(name: str) -> str:
    if any(mark in name for mark in '"“”'):
        raise InputError(f"A Galileo name cannot hold a double quote. Rename {quoted(name)}.")
    return f'"{name}"'


def _life_text(part: Component) -> str:
    life = part.life
    if life is BLANK:
        return "lambda=?"
    if life == math.inf:
        return f"prob={exact(part.probability)}" if part.probability else "lambda=0"
    if part.probability == 0 and not getattr(life, "location", 0):
        if isinstance(life, Exponential):
            short = significant(1 / life.mean, 15)
            return f"lambda={exact(short if 1 / short == life.mean else 1 / life.mean)}"
        if isinstance(life, Weibull):
            return f"shape={exact(life.shape)} rate={exact(life.scale)}"
        if isinstance(life, Lognormal):
            return f"mean={exact(life.mu)} stddev={exact(life.sigma)}"
    raise InputError(
        f"Galileo cannot express the life of {quoted(part.name)}. It takes an exponential, "
        "Weibull or lognormal life with no location, or a chance of being failed at the start "
        "with an infinite life. Change that life, or save the project instead."
    )
