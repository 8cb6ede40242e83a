"""Regenerate the XML schema and docs/reference/inputs.md from the inputs' declarations.

python -m scripts.reference
"""

from collections.abc import Iterator

from phmroi_gui.files.option_xml import stored_class
from phmroi_gui.files.resources import DOCS, RESOURCES
from phmroi_gui.files.schema import schema
from phmroi_gui.model.fields import Spec, specs
from phmroi_gui.model.project import Project
from phmroi_gui.model.values import to_text

HEAD = """# Inputs

Every input of a [project file](file-format.md), by element. A name with `@` is an attribute. The
same names serve `--set`. Records that the program writes are only named here: the schema,
`resources/phmroi-1.xsd`, has their layout. `python -m scripts.reference` writes both.
"""
# No one types these. The schema has their layout.
RECORDS = ("life-fit", "pooled", "register", "priced-model", "forecast")


def _allowed(spec: Spec) -> str:
    if spec.kind == "choice":
        return ", ".join(f"`{each}`" for each in spec.choices)
    kinds = {
        "flag": "true or false",
        "integer": "whole number",
        "uncertain": "number or distribution",
        "names": "names, with commas between" if spec.commas else "text, repeated",
    }
    bounds = spec.bounds if spec.numeric else ""
    return ", ".join(
        filter(None, (kinds.get(spec.kind, spec.kind), bounds, "or INF" * spec.infinite))
    )


def _row(spec: Spec) -> str:
    default = "required" if spec.required else to_text(spec, spec.default) or "none"
    name = "its text" if spec.content else f"`{'@' * spec.attribute}{spec.tag}`"
    meaning = f"{spec.title}. {spec.help}".replace("|", "/")
    return f"| {name} | {meaning} | {_allowed(spec)} | {default} |"


def _table(plain: list[Spec], name: str, listed: dict[str, str]) -> Iterator[str]:
    """`listed` has the element under which each row first stood. It is not printed again."""
    repeated: dict[str, list[str]] = {}
    rows = []
    for spec in plain:
        first = listed.setdefault(row := _row(spec), name)
        if first == name or spec.content or spec.attribute:
            rows.append(row)
        else:
            repeated.setdefault(first, []).append(f"`{spec.tag}`")
    if rows:
        yield "| Name | Meaning | Value | If omitted |\n|---|---|---|---|"
        yield from rows
    for first, tags in repeated.items():
        yield f"\nAs under {first}: {', '.join(tags)}."


def _sections(cls: type, name: str, seen: dict[type, str], listed: dict[str, str]) -> Iterator[str]:
    seen[cls] = name
    declared = specs(cls).values()
    nested = [spec for spec in declared if spec.kind in ("group", "items")]
    yield f"\n{'###' if '.' in name else '##'} {name or 'phmroi'}\n"
    yield from _table([spec for spec in declared if spec not in nested], name, listed)
    for spec in nested:
        if spec.tag in RECORDS:
            yield f"\n`{spec.tag}` ({spec.label}) is a record that the program writes."
    nested = [spec for spec in nested if spec.tag not in RECORDS]
    paths = {spec.name: f"{name}.{spec.tag}".lstrip(".") for spec in nested}
    first = dict(seen)
    for spec in nested:
        like = first.setdefault(spec.of, paths[spec.name])
        if like != paths[spec.name]:
            yield f"\n`{spec.tag}` ({spec.label}) holds the same as {like}."
    for spec in nested:
        if spec.of not in seen:
            yield from _sections(stored_class(spec), paths[spec.name], seen, listed)


def inputs_page() -> str:
    return HEAD + "\n".join(_sections(Project, "", {}, {})) + "\n"


def main() -> None:
    (RESOURCES / "phmroi-1.xsd").write_bytes(schema())
    (DOCS / "reference/inputs.md").write_bytes(inputs_page().encode())


if __name__ == "__main__":
    main()
