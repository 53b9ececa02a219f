"""What `lint-imports` cannot see of the package's shape."""

import ast
from collections import Counter
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

import ttsprosody

SOURCES = {path: ast.parse(path.read_bytes()) for path in Path(ttsprosody.__file__).parent.rglob("*.py")}


def test_no_module_imports_itself_through_others():
    """Its contract compares the children of a folder, and so misses a cycle through an `__init__.py`."""
    grimp = pytest.importorskip("grimp", exc_type=ImportError)  # It does not load under Wine.
    graph = grimp.build_graph("ttsprosody", cache_dir=None)
    # The root names the public interface for type checkers, and loads nothing.
    imports = {one: graph.find_modules_directly_imported_by(one) - {"ttsprosody"} for one in graph.modules}
    assert len(list(TopologicalSorter(imports).static_order())) == len(imports) > 200


def test_no_class_name_is_used_twice():
    names = Counter(
        node.name for tree in SOURCES.values() for node in tree.body if type(node) is ast.ClassDef
    )
    assert [name for name, count in names.items() if count > 1] == []


def test_no_module_imports_a_private_name():
    imported = [
        f"{path.name}: {alias.name}"
        for path, tree in SOURCES.items()
        for node in ast.walk(tree)
        if isinstance(node, ast.ImportFrom)
        for alias in node.names
        if alias.name.startswith("_") and not alias.name.endswith("__")
    ]
    assert imported == []
