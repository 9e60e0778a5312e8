import ctypes
import sys
from types import SimpleNamespace

import pytest

from lotus_ls.locales import locale_or_system


@pytest.mark.parametrize(
    ("variables", "chosen", "spoken"),
    [
        ({"LANG": "pt_BR.UTF-8"}, None, "pt"),
        ({"LANG": "pt_BR.UTF-8"}, "pl", "pl"),
        ({"LANG": "de_DE"}, None, "en"),
        ({"LANG": "pt_BR", "LC_MESSAGES": "pl_PL"}, None, "pl"),
        ({"LC_MESSAGES": "pl_PL", "LC_ALL": "C"}, None, "en"),
        ({"LC_ALL": "pt_PT", "LANGUAGE": "de:pl:pt"}, None, "pl"),
        ({"LC_ALL": "pt_PT", "LANGUAGE": ""}, None, "pt-PT"),
        ({"LANG": "pt_BR.UTF-8", "LANGUAGE": "pt_PT:pt"}, None, "pt-PT"),
        ({"LANG": "pt_PT.UTF-8"}, "pt", "pt"),
    ],
)
def test_a_choice_wins_and_then_the_strongest_variable(monkeypatch, variables, chosen, spoken):
    for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        monkeypatch.setenv(name, variables.get(name, ""))
    assert locale_or_system(chosen) == spoken


@pytest.mark.parametrize(
    ("identifier", "spoken"), [(0x0416, "pt"), (0x0816, "pt-PT"), (0x0415, "pl"), (0, "en")]
)
def test_windows_speaks_its_display_language(monkeypatch, identifier, spoken):
    for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        monkeypatch.delenv(name, raising=False)
    kernel = SimpleNamespace(GetUserDefaultUILanguage=lambda: identifier)
    monkeypatch.setattr(ctypes, "windll", SimpleNamespace(kernel32=kernel), raising=False)
    monkeypatch.setattr(sys, "platform", "win32")
    assert locale_or_system() == spoken
