"""Sizes at which recursion would overflow, and quadratic work would not finish."""

from lotus_lang.formatting import format_source
from lotus_lang.languages import all_languages

SIZE = 20_000


def formatted(source):
    return format_source(all_languages()["lotus"], "spec", source.encode()).decode()


def test_nested_parentheses():
    assert formatted(f"x={'( ' * SIZE}1{' )' * SIZE};") == f"x = {'(' * SIZE}1{')' * SIZE};\n"


def test_a_long_sum():
    assert formatted(f"x={'1+' * SIZE}1;") == f"x = {'1 + ' * SIZE}1;\n"


def test_many_lines():
    assert formatted("x=1;-- a\n" * (SIZE // 2)) == "x = 1; -- a\n" * (SIZE // 2)


def test_indentation_has_a_deepest_level():
    lines = formatted("if(a){" * 1000 + "}" * 1000).splitlines()
    assert lines[100] == "    " * 100 + "if (a) {"
    assert lines[500] == lines[999]
    assert lines[-2:] == ["    }", "}"]
