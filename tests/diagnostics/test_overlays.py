"""`pt-PT` holds only what differs from `pt`."""

import pytest

from lotus_lang.diagnostics.catalogue import OVERLAYS, entries, render, template
from lotus_lang.diagnostics.model import message
from lotus_lang.settings import supported_locale
from support.catalogues import AREAS, arguments
from support.command import lotus_ls, saved
from support.editor import Editor

STRAY_BREAK = "break;\n"


@pytest.mark.parametrize(("overlay", "base"), OVERLAYS.items())
def test_an_overlays_entry_differs_from_its_base_and_has_its_arguments(overlay, base):
    for area in AREAS:
        for name, text in entries(area, overlay).items():
            assert entries(area, base).get(name) not in (None, text), f"{area}.{name}"
            assert arguments(text) == arguments(entries(area, base)[name]), f"{area}.{name}"


def test_an_overlay_falls_back_to_its_base_and_then_to_english(monkeypatch):
    assert template("fix.insert", "pt-PT") == template("fix.insert", "pt") == "Inserir `{text}`"
    monkeypatch.delitem(entries("fix", "pt"), "insert")
    assert render(message("fix.insert", text=";"), "pt-PT") == "Insert `;`"


@pytest.mark.parametrize(
    "name",
    [
        "pt-PT",
        "pt-pt",
        "pt_PT.UTF-8",
        "pt_PT@euro",
        "pt-AO",
        "pt_MZ",
        "pt-Latn-CV",
        "Portuguese_Portugal.1252",
    ],
)
def test_names_of_european_portuguese(name):
    assert supported_locale(name) == "pt-PT"


@pytest.mark.parametrize(
    "name", ["pt", "PT", "pt-BR", "pt-br", "pt_BR.UTF-8", "pt.UTF-8", "Portuguese_Brazil"]
)
def test_names_of_brazilian_portuguese(name):
    assert supported_locale(name) == "pt"


@pytest.mark.parametrize(
    ("flags", "comment", "stored", "system"),
    [
        (["--locale", "pt-PT"], "", "", "pt_BR"),
        ([], "-- lotus-ls: locale=pt-PT\n", "", "pt_BR"),
        ([], "", 'locale = "pt-PT"', "pt_BR"),
        ([], "", "", "pt_PT.UTF-8"),
    ],
)
def test_each_setting_chooses_the_overlay(tmp_path, flags, comment, stored, system):
    saved(tmp_path, "lotus-ls.toml", stored)
    done = lotus_ls("check", *flags, saved(tmp_path, "a.lt", comment + STRAY_BREAK), env={"LANGUAGE": system})
    assert "dentro de um ciclo" in done.stdout
    assert "bad-setting" not in done.stdout


@pytest.mark.parametrize(
    ("display", "setting", "loop"),
    [("pt-pt", "auto", "ciclo"), ("en", "pt-PT", "ciclo"), ("pt-br", "auto", "laço")],
)
def test_an_editor_chooses_the_overlay(display, setting, loop):
    with Editor().start(locale=display, initializationOptions={"locale": setting}) as editor:
        (found,) = editor.diagnostics(editor.open("untitled:a", STRAY_BREAK, "lotus"))
    assert loop in found["message"]
