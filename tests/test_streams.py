from types import SimpleNamespace

import pytest

from lotus_ls.streams import wants_colour


@pytest.mark.parametrize(
    ("is_terminal", "variables", "is_coloured"),
    [
        (True, {}, True),
        (False, {}, False),
        (True, {"NO_COLOR": "1"}, False),
        (True, {"NO_COLOR": ""}, True),
        (True, {"TERM": "dumb"}, False),
    ],
)
def test_only_a_willing_terminal_gets_colour(monkeypatch, is_terminal, variables, is_coloured):
    for name, value in {"NO_COLOR": "", "TERM": "xterm", "TERM_PROGRAM": "vscode", **variables}.items():
        monkeypatch.setenv(name, value)
    assert wants_colour(SimpleNamespace(isatty=lambda: is_terminal)) is is_coloured
