import ast
from collections import Counter
from pathlib import Path

import morph


def test_no_two_classes_share_a_name():
    modules = (ast.parse(path.read_text("utf-8")) for path in Path(morph.__file__).parent.rglob("*.py"))
    names = Counter(node.name for module in modules for node in module.body if isinstance(node, ast.ClassDef))
    assert [name for name, classes in names.items() if classes > 1 and not name.startswith("_")] == []
