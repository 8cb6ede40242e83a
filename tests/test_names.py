"""Rules of the source that ruff cannot hold."""

import ast
from collections import Counter
from pathlib import Path

import pytest

import phmroi_gui


@pytest.fixture(scope="module")
def classes():
    sources = (file.read_bytes() for file in Path(phmroi_gui.__file__).parent.rglob("*.py"))
    statements = (each for source in sources for each in ast.parse(source).body)
    return [each for each in statements if isinstance(each, ast.ClassDef)]


def test_no_two_classes_share_a_name(classes):
    uses = Counter(each.name.lstrip("_") for each in classes)
    assert uses and [name for name, count in uses.items() if count > 1] == []


def test_every_class_says_what_it_is_for(classes):
    assert [each.name for each in classes if not ast.get_docstring(each)] == []
