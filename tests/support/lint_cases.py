"""Tables of one-line programs for a lint. What `«` and `»` enclose is what it must mark."""

import re

import pytest

from lotus_lang.diagnostics.catalogue import render
from support.running import analysed

_ENTRY_POINTS = {
    "yail": "main() bool {{ {} }}",
    "isengard": "Funct Int Main() Begin {} Return 0; End",
    "fiattipo": "Funcao Inteiro Principal() Inicio {} Devolve 0; Fim",
}


def whole(language, program):
    """Puts statements in an entry point where one is needed. What stands before `§` goes above that."""
    above, _, statements = program.rpartition("§")
    return above + _ENTRY_POINTS.get(language, "{}").format(statements.strip())


def bare(language, program):
    return re.sub("[«»]", "", whole(language, program))


def found(code, language, program):
    """Asserts that the program has no error, and that the lint marks just what is enclosed."""
    source = bare(language, program).encode()
    diagnostics = analysed(language, source.decode()).diagnostics
    assert [render(problem.message) for problem in diagnostics if problem.severity == "error"] == []
    own = [problem for problem in diagnostics if problem.code == code]
    for problem in reversed(own):
        start, end = problem.start, problem.end
        source = source[:start] + "«".encode() + source[start:end] + "»".encode() + source[end:]
    assert source.decode() == whole(language, program)
    return own


def said(code, language, program):
    return [f"{problem.severity}: {render(problem.message)}" for problem in found(code, language, program)]


def codes(language, program):
    return [problem.code for problem in analysed(language, bare(language, program)).diagnostics]


def cases(names, /, **rows):
    """Parametrises a test, with each row named by its keyword."""
    return pytest.mark.parametrize(names, rows.values(), ids=rows)
