"""Programs of a line or two, for tables of cases. What a lint marks stands «between guillemets»."""

from typing import NamedTuple

import pytest

from lotus_lang.diagnostics.catalogue import render
from support import marks
from support.running import analysed, run


class Snippet(NamedTuple):
    language: str
    marked: str
    dialect: str = "spec"

    @property
    def source(self):
        return self.marked.replace("«", "").replace("»", "")


def lotus(statements, dialect="spec"):
    return Snippet("lotus", statements, dialect)


def yapl(statements, dialect="spec"):
    return Snippet("yapl", statements, dialect)


def yail(variables, statements, above=""):
    local = f"local {{ {variables} }}" if variables else ""
    return Snippet("yail", f"{above}\nmain() bool {{ {local} {statements} }}")


def isengard(statements, above=""):
    return Snippet("isengard", f"{above}\nFunct Int Main() Begin {statements} Return 0; End")


def fiattipo(statements, above="", dialect="spec"):
    return Snippet(
        "fiattipo", f"{above}\nFuncao Inteiro Principal() Inicio {statements} Devolve 0; Fim", dialect
    )


def cases(names, /, **table):
    """Runs a test on each row of a table, under the row's name."""
    return pytest.mark.parametrize(names, table.values(), ids=table)


def said(snippet, code):
    """Asserts that the marked places have diagnostics of one code, and that there is no other.

    Gives each as its severity and its words.
    """
    return _words(_at_marks(snippet, code, _analysed(snippet).diagnostics))


def found_by(snippet, code):
    """Gives the diagnostics of one code. They must be at the marks, in a program without errors."""
    diagnostics = _analysed(snippet).diagnostics
    return _at_marks(
        snippet, code, [found for found in diagnostics if found.code == code or found.severity == "error"]
    )


def said_by(snippet, code):
    """Does what `said` does, but lets other warnings pass, such as that a variable is unused."""
    return _words(found_by(snippet, code))


def printed_after_fix(snippet, code):
    """Runs the program after the fix, and asserts that no diagnostic is left."""
    mended = marks.fixed(snippet.language, snippet.source, code)
    assert marks.check(snippet.language, mended) == []
    return run(snippet.language, mended).stdout


def codes(snippet):
    return [found.code for found in _analysed(snippet).diagnostics]


def advice(snippet):
    """Gives the hint of the only diagnostic, and then the text and the words of each label."""
    analysis = _analysed(snippet)
    (found,) = analysis.diagnostics
    labels = [(analysis.text.slice(label.start, label.end), render(label.message)) for label in found.related]
    return [render(found.hint), *labels]


def mends(snippet, code, wrong, right):
    """Tells whether the fix changes just one text to another, and asserts that no diagnostic is left."""
    mended = marks.fixed(snippet.language, snippet.source, code)
    assert codes(snippet._replace(marked=mended)) == []
    return mended == snippet.source.replace(wrong, right).strip()


def has_fix(snippet, code):
    return marks.fixed(snippet.language, snippet.source, code) is not None


def _analysed(snippet):
    return analysed(snippet.language, snippet.source, snippet.dialect)


def _at_marks(snippet, code, diagnostics):
    shown = snippet.source.encode()
    for found in reversed(diagnostics):
        other = "" if found.code == code else f"{found.code}: "
        inside = shown[found.start : found.end]
        shown = shown[: found.start] + f"«{other}".encode() + inside + "»".encode() + shown[found.end :]
    assert shown.decode() == snippet.marked, shown.decode()
    return diagnostics


def _words(diagnostics):
    return [f"{found.severity}: {render(found.message)}" for found in diagnostics]
