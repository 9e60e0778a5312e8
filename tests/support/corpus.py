"""The valid programs that the repository holds: the grammars' corpus cases and the examples."""

import re
from pathlib import Path
from typing import NamedTuple

from lotus_lang.languages import by_extension

ROOT = Path(__file__).resolve().parents[2]
GRAMMARS = ROOT / "tree_sitter_grammars"
_CASE = re.compile(r"^={3,}\n(.+?)\n={3,}\n(.*?)\n-{3,}\n(.*?)(?=^={3,}\n|\Z)", re.MULTILINE | re.DOTALL)


class Case(NamedTuple):
    name: str
    source: bytes
    # The expected tree on one line, as py-tree-sitter prints it.
    tree: str


def corpus_cases(language_id, *, broken=False):
    return [
        Case(f"{path.stem}: {title}", source.encode(), " ".join(tree.split()))
        for path in sorted((GRAMMARS / language_id / "test" / "corpus").glob("*.txt"))
        if (path.stem == "error_recovery") == broken
        for title, source, tree in _CASE.findall(path.read_text(encoding="utf-8"))
    ]


def example_paths(language_id):
    return sorted(path for path in (ROOT / "examples" / language_id).iterdir() if by_extension(path.name))


def valid_programs(language_id):
    examples = [path.read_bytes() for path in example_paths(language_id)]
    return examples + [case.source for case in corpus_cases(language_id)]


def descendants(root):
    """Every node, in the order of the text."""
    pending = [root]
    while pending:
        node = pending.pop()
        yield node
        pending += reversed(node.children)
