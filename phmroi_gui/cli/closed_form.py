"""The common options of a command whose answer is a closed form."""

import sys
from typing import Annotated

import typer

_UNUSED = "No effect: the answer is a closed form."
Samples = Annotated[int | None, typer.Option("--samples", help=_UNUSED)]
Seed = Annotated[int | None, typer.Option("--seed", help=_UNUSED)]


def mention_unused(samples: int | None, seed: int | None) -> None:
    if samples is not None or seed is not None:
        print("phmroi: --samples and --seed have no effect on a closed form.", file=sys.stderr)
