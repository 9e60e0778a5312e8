import ast
import re
from pathlib import Path

import pytest

import lotus_lang
import lotus_ls
from lotus_lang.diagnostics.catalogue import LOCALES, entries, render, template
from lotus_lang.diagnostics.model import message
from support.catalogues import AREAS, FOLDERS, FULL_LOCALES, arguments

TRANSLATIONS = [(area, locale) for area in AREAS for locale in FULL_LOCALES if locale != "en"]


@pytest.fixture(scope="module")
def source_nodes():
    paths = [
        path for package in (lotus_lang, lotus_ls) for path in Path(package.__file__).parent.rglob("*.py")
    ]
    return [(path.name, node) for path in paths for node in ast.walk(ast.parse(path.read_bytes()))]


@pytest.mark.parametrize("area", sorted(FOLDERS))
def test_an_area_has_a_file_for_each_locale(area):
    assert set(FULL_LOCALES) <= {path.stem for path in FOLDERS[area].glob("*.toml")} <= set(LOCALES)


@pytest.mark.parametrize(("area", "locale"), TRANSLATIONS)
def test_a_translation_has_the_english_entries_and_their_arguments(area, locale):
    english, translated = (
        {name: arguments(text) for name, text in entries(area, each).items()} for each in ("en", locale)
    )
    assert english
    assert translated == english


@pytest.mark.parametrize("locale", LOCALES)
@pytest.mark.parametrize("area", AREAS)
def test_every_entry_renders(area, locale):
    for name, text in entries(area, locale).items():
        assert text.strip() and text.count("`") % 2 == 0, name
        values = {each: f"<{each}>" for each in arguments(text)}
        rendered = render(message(f"{area}.{name}", **values), locale)
        assert all(each.isidentifier() and value in rendered for each, value in values.items()), name


def test_every_key_in_the_source_is_in_a_catalogue(source_nodes):
    """Also those that reach `message` through a variable or a table."""
    key = re.compile(rf"(?:{'|'.join(AREAS)})\.(?!(?:toml|py)$)[a-z0-9-]*[a-z0-9]")
    found = {
        (file, node.value)
        for file, node in source_nodes
        if isinstance(node, ast.Constant) and isinstance(node.value, str) and key.fullmatch(node.value)
    }
    # The language server's commands are named like keys of Lotus's catalogue.
    commands = {"lotus.run", "lotus.debug", "lotus.explain"}
    assert found
    assert {(file, text) for file, text in found if template(text) is None and text not in commands} == set()


def test_every_call_gives_its_entry_the_arguments_it_needs(source_nodes):
    calls = [
        (file, node)
        for file, node in source_nodes
        if isinstance(node, ast.Call) and ast.unparse(node.func) == "message"
        if node.args and isinstance(node.args[0], ast.Constant)
    ]
    assert calls
    for file, call in calls:
        text, given = template(call.args[0].value), {each.arg for each in call.keywords}
        assert text is not None, f"{file}:{call.lineno}"
        # With `**names`, the arguments cannot be seen here.
        assert None in given or arguments(text) <= given, f"{file}:{call.lineno}"


def test_english_stands_in_for_a_missing_translation(monkeypatch):
    monkeypatch.delitem(entries("fix", "pt"), "insert")
    assert render(message("fix.insert", text=";"), "pt") == "Insert `;`"


def test_arguments_stay_text_and_inner_messages_are_translated():
    inner = message("names.did-you-mean", name="`{name}")
    assert render(message("cli.limit", problem=inner), "pl").endswith("Czy chodziło o ``{name}`?")
