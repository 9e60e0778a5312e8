"""YAIL says vector where the other languages say array."""

import json
import re

import pytest

from lotus_lang.diagnostics.catalogue import LOCALES, entries, render, template, variants, worded
from lotus_lang.diagnostics.model import message
from support.catalogues import AREAS, SHARED_AREAS, arguments, prose
from support.command import lotus_ls, saved
from support.editor import Editor

ARRAY = re.compile(r"\b(?:arrays?|tablic\w*|arranjos?)\b", re.IGNORECASE)
# YAIL is never shown these, or they speak of another language's arrays by its name.
NOT_ABOUT_YAIL = {
    "advice.array-copied",
    "advice.array-returned",
    "advice.size-of-one",
    "advice.text-has-no-positions",
    "advice.text-or-array",
    "editor.by-reference",
    "lost-change.meaning",
    "operator.size",
    "runtime.list-exact",
    "syntax.no-arrays",
}
EMPTY = "main() bool { local { int v[0]; } write(v[0]); }"
PAST_THE_END = "main() bool { local { int v[2]; int i; } i = read(); write(v[i]); }"


@pytest.mark.parametrize("locale", LOCALES)
def test_nothing_that_yail_is_shown_says_array(locale):
    keys = {f"{area}.{name}" for area in [*SHARED_AREAS, "yail", "yail:docs"] for name in entries(area, "en")}
    assert keys >= NOT_ABOUT_YAIL
    shown = {key: template(key, worded(locale, "vector")) for key in keys - NOT_ABOUT_YAIL}
    lacking = sorted(key for key, text in shown.items() if ARRAY.search(prose(text)))
    assert lacking == [], "Add `vector.<key>` under each: see docs/translations.md"


@pytest.mark.parametrize("locale", LOCALES)
def test_a_variant_stands_for_an_entry_and_has_its_arguments(locale):
    for area in AREAS:
        for name, text in variants(area, locale, "vector").items():
            general = template(f"{area}.{name}", locale)
            assert general not in (None, text), f"{area}.{name}"
            assert arguments(text) == arguments(general), f"{area}.{name}"
            assert text.count("`") % 2 == 0, f"{area}.{name}"


@pytest.mark.parametrize(
    ("locale", "wording", "words"),
    [
        ("en", "", "in this array."),
        ("en", "vector", "in this vector."),
        ("pl", "", "W tej tablicy"),
        ("pl", "vector", "W tym wektorze"),
        ("pt", "vector", "vetor"),
    ],
)
def test_an_inner_message_takes_the_wording_too(locale, wording, words):
    text = message("cli.limit", problem=message("runtime.some-index"))
    assert words in render(text, worded(locale, wording))


def test_a_run_says_vector(tmp_path):
    done = lotus_ls("run", "--locale=pl", saved(tmp_path, "a.yail", PAST_THE_END), stdin=b"2\n")
    assert "W tym wektorze nie ma pozycji 2." in done.stderr


def test_each_checked_file_gets_its_own_languages_noun(tmp_path):
    saved(tmp_path, "a.isg", "Funct Int Main() Begin Int v[0]; Return v[0]; End")
    saved(tmp_path, "b.yail", EMPTY)
    records = json.loads(lotus_ls("check", "--format=json", tmp_path).stdout)
    starts = [record["message"].split(" needs")[0] for record in records if record["code"] == "array-size"]
    assert starts == ["An array", "A vector"]


def test_marking_says_vector(tmp_path):
    report = lotus_ls("test", saved(tmp_path, "a.yail", f"{EMPTY}\n# expect: 0\n")).stdout
    assert "A vector needs" in report


def test_explain_says_vector_only_of_yail():
    assert "A vector's size" in lotus_ls("explain", "--language=yail", "array-size").stdout
    assert "An array's size" in lotus_ls("explain", "array-size").stdout


def test_the_editor_says_vector():
    with Editor().start() as editor:
        (found,) = editor.diagnostics(editor.open("untitled:a", EMPTY, "yail"))
    assert found["message"].startswith("A vector needs")
