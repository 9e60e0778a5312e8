"""Symbols and folds are kept for each item between edits, and must not show it."""

import random

import pytest

from support.cursors import SAMPLES
from support.editor import Editor, change

NESTED = {"textDocument": {"documentSymbol": {"hierarchicalDocumentSymbolSupport": True}}}


@pytest.mark.parametrize("capabilities", [{}, NESTED], ids=["flat", "nested"])
def test_they_equal_those_of_a_fresh_open(capabilities):
    rng = random.Random(4)
    with Editor().start(capabilities) as editor:
        for sample, (language, source) in SAMPLES.items():
            lines = source.decode().splitlines(keepends=True)
            uri = editor.open(f"untitled:a%20{sample}", "".join(lines), language)
            for version in range(2, 12):
                at = rng.randrange(len(lines))
                line = lines[at]
                choices = [["\n", line], [rng.choice(lines), line], ["  " + line], [line.rstrip()], [""]]
                lines[at : at + 1] = rng.choice(choices)
                editor.send(change(uri, version, "".join(lines)))
                fresh = editor.open(f"{uri}-fresh", "".join(lines), language)
                for feature in ("documentSymbol", "foldingRange"):
                    assert str(editor.ask(feature, uri)) == str(editor.ask(feature, fresh)).replace(
                        fresh, uri
                    )
                editor.notify("textDocument/didClose", {"textDocument": {"uri": fresh}})
