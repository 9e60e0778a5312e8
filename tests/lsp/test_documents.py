"""The server's own text buffer, and when it publishes diagnostics."""

import random
import re
from contextlib import suppress

import pytest

from support.buffers import CODECS
from support.cursors import SAMPLES
from support.editor import Editor, RefusedError, at, between, change

PIECES = ["😋", "ação", "\r", "\n", "\r\n", "\f", "\u2028", "\x85", ";", "(", '"', " x ", "#", "--", "", "}"]
PUBLISH = "textDocument/publishDiagnostics"


def text_of(editor, uri):
    return editor.command("lotus.debug", uri)["source"]


def position(text, index, encoding):
    lines, (codec, width) = re.split(r"\r\n|\r|\n", text[:index]), CODECS[encoding]
    return at(len(lines) - 1, len(lines[-1].encode(codec)) // width)


@pytest.mark.parametrize("encoding", CODECS)
def test_after_any_edits_everything_equals_a_fresh_open(encoding):
    rng = random.Random(encoding)
    with Editor().start({"general": {"positionEncodings": [encoding]}}) as editor:
        assert editor.offered["positionEncoding"] == encoding
        for sample, (language, source) in rng.sample(sorted(SAMPLES.items()), 10):
            text = source.decode()
            uri = editor.open(f"untitled:{sample}", text, language)
            # A rename analyses another text, which must leave no trace.
            name = editor.ask("documentSymbol", uri)[-1:]
            with suppress(RefusedError):
                editor.ask(
                    "rename",
                    uri,
                    position=name[0]["location"]["range"]["start"] if name else at(0, 0),
                    newName="z",
                )
            for version in range(1, 13):
                places = [each for each in range(len(text) + 1) if text[each - 1 : each + 1] != "\r\n"]
                first = rng.randrange(len(places))
                start, end = places[first], places[min(len(places) - 1, first + rng.choice([0, 0, 1, 4, 30]))]
                new = rng.choice([*PIECES, text[first // 2 : first // 2 + 25]])
                stretch = {"start": position(text, start, encoding), "end": position(text, end, encoding)}
                editor.send(change(uri, version, new, stretch))
                text = text[:start] + new + text[end:]
                if version % 3 == 0:
                    fresh = editor.open(f"untitled:fresh/{version}/{sample}", text, language)
                    assert text_of(editor, uri) == text
                    assert editor.diagnostics(uri) == editor.diagnostics(fresh)
                    assert editor.ask("semanticTokens/full", uri) == editor.ask("semanticTokens/full", fresh)


@pytest.mark.parametrize(("encoding", "column"), [("utf-8", 33), ("utf-16", 29), ("utf-32", 28)])
def test_columns_count_in_the_agreed_encoding(encoding, column):
    with Editor().start({"general": {"positionEncodings": ["latin-1", encoding]}}) as editor:
        uri = editor.open("untitled:a", 'let a = "😋ação": string; a= b + a;', "lotus")
        assert [each["range"] for each in editor.diagnostics(uri)] == [between(0, column, 0, column + 1)]
        assert editor.ask("semanticTokens/full", uri)["data"][5:8] == [0, column - 7, 1]
        editor.send(change(uri, 1, "a", between(0, column, 0, column + 1)))
        assert editor.diagnostics(uri) == []


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_line_ends_make_no_difference(editor, end):
    lines = ["# The count.", "set n;", "check n: @b", "dspl n;", "@e", ""]
    uri = editor.open(f"untitled:ends{end.encode().hex()}", end.join(lines), "yapl")
    assert editor.diagnostics(uri) == []
    assert "The count.\n" in editor.ask("hover", uri, position=at(3, 5))["contents"]["value"]
    renamed = editor.ask("rename", uri, position=at(3, 5), newName="m")["changes"][uri]
    assert [each["range"]["start"] for each in renamed] == [at(1, 4), at(2, 6), at(3, 5)]
    edits = editor.ask("formatting", uri, options={"tabSize": 2, "insertSpaces": True})
    editor.send(*(change(uri, 1, each["newText"], each["range"]) for each in reversed(edits)))
    assert text_of(editor, uri) == end.join([*lines[:2], "check n:", "@b", "  dspl n;", "@e", ""])


def test_formatting_keeps_to_the_range_and_leaves_broken_text(editor):
    uri, tabs = (
        editor.open("untitled:range", "if (true) {\nprint(a);\nprint(b);\n}\n", "lotus"),
        {"insertSpaces": False},
    )
    edits = editor.ask("rangeFormatting", uri, range=between(2, 0, 2, 3), options=tabs)
    assert edits == [{"range": between(2, 0, 2, 0), "newText": "\t"}]
    editor.send(change(uri, 1, "", between(3, 0, 3, 1)))
    assert editor.ask("formatting", uri, options=tabs) is None


def test_a_byte_order_mark_in_the_text_is_kept_and_harmless(editor):
    uri = editor.open("untitled:marked", "\ufefflet  a: int;\nprint($a$);\n", "lotus")
    assert editor.diagnostics(uri) == []
    assert editor.ask("definition", uri, position=at(1, 7))["range"] == between(0, 6, 0, 7)
    assert editor.ask("formatting", uri, options={}) == [{"range": between(0, 5, 0, 6), "newText": ""}]
    assert editor.command("lotus.run", uri)["stdout"] == "0"


def test_a_burst_is_published_once_at_its_newest_version(editor):
    uri = editor.open("untitled:burst", "", "lotus")
    editor.diagnostics(uri)
    # Less than the 4096 bytes that a pipe delivers in one piece.
    editor.send(
        *(
            change(uri, number + 1, each, between(0, number, 0, number))
            for number, each in enumerate("print($a$);")
        )
    )
    assert [each["version"] for each in editor.told(PUBLISH) if each["uri"] == uri] == [0, 11]
    assert editor.codes(uri) == ["undefined-name"]


def test_a_request_sees_the_edits_sent_just_before_it(editor):
    uri = editor.open("untitled:newest", "let a: int;", "lotus")
    question = editor.question("textDocument/hover", {"textDocument": {"uri": uri}, "position": at(0, 4)})
    editor.send(change(uri, 1, "let b: bool;"), question, change(uri, 2, ""))
    assert editor.answer(question)["contents"]["value"] == "let b: bool"


def test_closing_clears_the_diagnostics_and_forgets_the_text(editor):
    uri = editor.open("untitled:closed", "let a: int;", "lotus")
    assert editor.codes(uri) == ["unused-variable"]
    editor.notify("textDocument/didClose", {"textDocument": {"uri": uri}})
    assert editor.codes(uri) == []
    assert editor.ask("hover", uri, position=at(0, 4)) is None


@pytest.mark.parametrize(
    ("uri", "named", "text", "language"),
    [
        ("file:///a/named.lt", "yail", "", "yail"),
        ("file:///C%3A/Aulas%20de%20programa%C3%A7%C3%A3o/A.ISG", "plaintext", "", "isengard"),
        ("file:///a/handed-in.txt", "plaintext", "def start_point: @b @e", "yapl"),
    ],
)
def test_the_language_comes_from_the_editor_the_extension_or_the_content(editor, uri, named, text, language):
    assert editor.command("lotus.debug", editor.open(uri, text, named))["language"] == language


def test_an_undecided_buffer_is_quiet_until_its_content_tells(editor):
    uri = editor.open("untitled:Untitled-1", "Dear teacher,")
    assert editor.diagnostics(uri) == []
    editor.send(change(uri, 1, "Funct Int Main() Begin Output(a); End"))
    assert editor.codes(uri) == ["undefined-name"]
    editor.send(change(uri, 2, "let a: int;"))
    assert editor.codes(uri) == ["unused-variable"]
