"""The server gives an editor only what it can take."""

import pytest

from support.editor import Editor, RefusedError, at, between

COMMENT = "*Not* <b>bold</b> [x](http://a) `c`"
PROGRAM = f"# {COMMENT}\nFunct Int f(Int n) Begin\n  Int spare;\n  Return f();\nEnd\n"


@pytest.fixture
def both(editor, rich):
    """A feature's answers to the editor with no capabilities, and to the one with all."""
    for each in (editor, rich):
        each.open("untitled:a", PROGRAM, "isengard")
    return lambda feature, **params: [each.ask(feature, "untitled:a", **params) for each in (editor, rich)]


def test_markdown_keeps_a_comment_as_text(both):
    plain, marked = (each["contents"] for each in both("hover", position=at(3, 9)))
    assert plain == {
        "kind": "plaintext",
        "value": "Funct Int f(Int n)\n\n*Not* <b>bold</b> [x](http://a) `c`",
    }
    escaped = r"\*Not\* \<b\>bold\</b\> \[x\](http\://a) \`c\`"
    assert marked == {"kind": "markdown", "value": f"```isengard\nFunct Int f(Int n)\n```\n\n{escaped}"}


def test_snippets(both):
    plain, snippets = (
        [item["textEdit"]["newText"] for item in each["items"]]
        for each in both("completion", position=at(2, 12))
    )
    assert {"f", "If"} <= set(plain)
    assert not any("$" in each for each in plain)
    assert {"f(${1:n});$0", "If (${1:condition}) Begin\n\t$0\nEnd"} <= set(snippets)


def test_resolving_a_completion_adds_the_comment(both, editor):
    item = next(each for each in both("completion", position=at(2, 12))[0]["items"] if each["label"] == "f")
    assert editor.request("completionItem/resolve", item) == {**item, "documentation": COMMENT}


def test_symbols_are_flat_or_nested(both):
    flat, nested = both("documentSymbol")
    assert [(each["name"], each.get("containerName")) for each in flat] == [
        ("f", None),
        ("n", "f"),
        ("spare", "f"),
    ]
    assert [(each["name"], len(each["children"])) for each in nested] == [("f", 2)]


def test_edits_carry_the_version_where_they_can(both):
    plain, versioned = both("rename", position=at(2, 6), newName="other")
    edits = [{"range": between(2, 6, 2, 11), "newText": "other"}]
    assert plain == {"changes": {"untitled:a": edits}}
    assert versioned == {
        "documentChanges": [{"textDocument": {"uri": "untitled:a", "version": 0}, "edits": edits}]
    }


def test_parameters_are_labelled_by_text_or_offsets(both):
    labels = [
        each["signatures"][0]["parameters"][0]["label"] for each in both("signatureHelp", position=at(3, 11))
    ]
    assert labels == ["Int n", [12, 17]]


def test_diagnostics_are_pushed_or_pulled_but_never_both(both, editor, rich):
    pushed, pulled = editor.diagnostics("untitled:a"), rich.ask("diagnostic", "untitled:a")["items"]
    assert [each["message"] for each in pushed] == [each["message"] for each in pulled]
    assert "diagnosticProvider" not in editor.offered
    assert rich.told("textDocument/publishDiagnostics") == []
    assert not any("tags" in each or "relatedInformation" in each for each in pushed)
    by_code = {each["code"]: each for each in pulled}
    assert by_code["unused-variable"]["tags"] == [1]
    assert by_code["argument-count"]["relatedInformation"][0]["location"]["range"] == between(1, 10, 1, 11)


def test_only_the_kinds_of_action_asked_for(both):
    line = between(2, 0, 2, 0)
    assert [len(each) for each in both("codeAction", range=line, context={"only": ["quickfix"]})] == [2, 2]
    assert both("codeAction", range=line, context={"only": ["source.organizeImports"]}) == [[], []]


def test_a_refused_rename_gives_its_reason(both):
    with pytest.raises(RefusedError, match="`While` is a reserved word") as refusal:
        both("rename", position=at(2, 6), newName="While")
    assert refusal.value.code == -32803


def test_what_the_server_offers(editor, rich):
    plain = (
        "hover definition declaration typeDefinition references documentHighlight documentSymbol "
        "workspaceSymbol callHierarchy foldingRange selectionRange documentFormatting "
        "documentRangeFormatting inlayHint inlineValue rename"
    )
    legend = {
        "tokenTypes": ["variable", "parameter", "property", "function", "struct"],
        "tokenModifiers": ["declaration", "modification", "readonly", "static", "defaultLibrary"],
    }
    assert editor.offered == {
        "positionEncoding": "utf-16",
        "textDocumentSync": {"openClose": True, "change": 2, "save": True},
        **{f"{name}Provider": True for name in plain.split()},
        "completionProvider": {"triggerCharacters": [".", "$", "!", "@"], "resolveProvider": True},
        "signatureHelpProvider": {"triggerCharacters": ["(", ",", "-"], "retriggerCharacters": [")"]},
        "codeActionProvider": {"codeActionKinds": ["quickfix"]},
        "codeLensProvider": {},
        "executeCommandProvider": {"commands": ["lotus.run", "lotus.debug", "lotus.explain"]},
        "semanticTokensProvider": {"legend": legend, "full": True, "range": True},
        "workspace": {"workspaceFolders": {"supported": True, "changeNotifications": True}},
    }
    assert rich.offered == {
        **editor.offered,
        "workspace": {**editor.offered["workspace"], "textDocumentContent": {"schemes": ["lotus-explain"]}},
        "renameProvider": {"prepareProvider": True},
        "diagnosticProvider": {"interFileDependencies": False, "workspaceDiagnostics": False},
    }


def test_the_first_format_listed_wins_and_folds_keep_to_the_limit():
    wishes = {"hover": {"contentFormat": ["plaintext", "markdown"]}, "foldingRange": {"rangeLimit": 1}}
    with Editor().start({"textDocument": wishes}) as editor:
        uri = editor.open("untitled:a", PROGRAM * 2, "isengard")
        assert editor.ask("hover", uri, position=at(1, 10))["contents"]["kind"] == "plaintext"
        assert editor.ask("foldingRange", uri) == [{"startLine": 1, "endLine": 3}]
