"""An operation's meaning is its opcode, so its template can be written in any equivalent way."""

import pytest

from lotus_lang.checking import dispatch, rules
from support.running import run

PROGRAMS = [
    (
        "lotus",
        "let n: int; for (n = 0; n < 3; n = n + 1) { print($n > 0 && 6 / n > 3$ $n == 0 || 6 / n < 4$,); }",
        "false true,true false,false true,",
    ),
    ("lotus", "let e = 0, n: int; print($(2 ^ e) > 5 && 1 / n > 0$ $(2 ^ e) || 1 / n$);", "false true"),
    ("yapl", "set n <- 0; n <- 0.5; loop n < 2 ^ n <- n + 1: @b dspl n; @e", "0.5\n1.5\n"),
]


@pytest.fixture
def parenthesised(monkeypatch):
    def reworded(choose):
        def chosen(*arguments):
            found = choose(*arguments)
            return found and found._replace(template=f"({found.template})")

        return chosen

    def resolve(rules, operands, choose, explain):
        return original(rules, operands, reworded(choose), explain)

    original = dispatch._resolve
    monkeypatch.setattr(dispatch, "_resolve", resolve)
    # Operations are remembered for each set of rules, so fresh rules get fresh ones.
    monkeypatch.setattr("lotus_lang.analysis.document.rules_of", rules.rules_of.__wrapped__)


@pytest.mark.usefixtures("parenthesised")
@pytest.mark.parametrize(("language", "source", "printed"), PROGRAMS)
def test_parentheses_around_every_template_change_nothing(language, source, printed):
    assert run(language, source) == (printed, None, [])
