"""Through pytest-lsp, which checks answers against the protocol's types and the client's capabilities."""

import asyncio

import pytest
import pytest_lsp
from lsprotocol import types
from pytest_lsp import ClientServerConfig, LanguageClient, client_capabilities

from support.cursors import SAMPLES
from support.editor import COMMAND, ENVIRONMENT

pytestmark = [
    pytest.mark.asyncio(loop_scope="module"),
    pytest.mark.filterwarnings("error::pytest_lsp.LspSpecificationWarning"),
]


@pytest_lsp.fixture(
    scope="module",
    loop_scope="module",
    params=["visual-studio-code", "neovim", "emacs"],
    config=ClientServerConfig(server_command=list(COMMAND), server_env=ENVIRONMENT),
)
async def client(request, lsp_client: LanguageClient):
    started = await lsp_client.initialize_session(types.InitializeParams(client_capabilities(request.param)))
    lsp_client.offered = started.capabilities
    yield
    await lsp_client.shutdown_session()


def opened(client, uri, language, text):
    client.text_document_did_open(
        types.DidOpenTextDocumentParams(types.TextDocumentItem(uri, language, 1, text))
    )
    return types.TextDocumentIdentifier(uri)


async def diagnostics(client, document):
    if client.offered.diagnostic_provider:
        return (await client.text_document_diagnostic_async(types.DocumentDiagnosticParams(document))).items
    await client.text_document_code_lens_async(types.CodeLensParams(document))
    return client.diagnostics[document.uri]


@pytest.mark.parametrize(
    ("sample", "name"),
    [
        ("lotus/grades.lt", "total"),
        ("yail/fence.yail", "metres"),
        ("isengard/sort.isg", "sorted"),
        ("fiattipo/fractions.fiat", "Common"),
        ("yapl/root.ypl", "guess"),
    ],
)
async def test_every_feature_answers(client, sample, name):
    language, source = SAMPLES[sample]
    document, lines = (
        opened(client, f"untitled:{sample}", language, source.decode()),
        source.decode().splitlines(),
    )
    line = max(number for number, each in enumerate(lines) if name in each and '"' not in each)
    place = types.Position(line, lines[line].index(name) + 1)
    whole = types.Range(types.Position(0, 0), types.Position(len(lines), 0))
    here = {"text_document": document, "position": place}
    stopped = types.InlineValueContext(0, types.Range(place, place))

    assert list(await diagnostics(client, document)) == []
    assert name in (await client.text_document_hover_async(types.HoverParams(**here))).contents.value
    offered = await client.text_document_completion_async(types.CompletionParams(**here))
    item = next(each for each in offered.items if each.label == name)
    assert (await client.completion_item_resolve_async(item)).label == name
    declared = (await client.text_document_definition_async(types.DefinitionParams(**here))).range
    assert lines[declared.start.line][declared.start.character : declared.end.character] == name
    uses = await client.text_document_references_async(
        types.ReferenceParams(types.ReferenceContext(True), **here)
    )
    marks = await client.text_document_document_highlight_async(types.DocumentHighlightParams(**here))
    assert [each.range for each in uses] == [each.range for each in marks]
    edit = await client.text_document_rename_async(types.RenameParams(**here, new_name="other"))
    edits = edit.document_changes[0].edits if edit.document_changes else edit.changes[document.uri]
    assert [each.range for each in edits] == [each.range for each in uses]
    answers = await asyncio.gather(
        client.text_document_prepare_rename_async(types.PrepareRenameParams(**here)),
        client.text_document_document_symbol_async(types.DocumentSymbolParams(document)),
        client.workspace_symbol_async(types.WorkspaceSymbolParams("")),
        client.text_document_folding_range_async(types.FoldingRangeParams(document)),
        client.text_document_selection_range_async(types.SelectionRangeParams(document, [place])),
        client.text_document_code_lens_async(types.CodeLensParams(document)),
        client.text_document_inlay_hint_async(types.InlayHintParams(document, whole)),
        client.text_document_inline_value_async(types.InlineValueParams(document, whole, stopped)),
    )
    assert all(answers)
    tokens = await client.text_document_semantic_tokens_full_async(types.SemanticTokensParams(document))
    ranged = await client.text_document_semantic_tokens_range_async(
        types.SemanticTokensRangeParams(document, whole)
    )
    assert len(tokens.data) > 5 * len(uses)
    assert tokens.data == ranged.data


async def test_calls_and_types(client):
    text = (
        "structs { p { int x; }; }\nf(p a, int n) int { f = a.x + n; }\n"
        "main() bool { local { p b; } write(f(b, 1)); }"
    )
    document = opened(client, "untitled:calls", "yail", text)
    call, argument = types.Position(2, 35), types.Position(2, 40)
    helped = await client.text_document_signature_help_async(types.SignatureHelpParams(document, argument))
    assert (helped.signatures[0].label, helped.active_parameter) == ("f(p a, int n) int", 1)
    held = await client.text_document_type_definition_async(
        types.TypeDefinitionParams(document, types.Position(1, 4))
    )
    assert held.range.start == types.Position(0, 10)
    (item,) = await client.text_document_prepare_call_hierarchy_async(
        types.CallHierarchyPrepareParams(document, call)
    )
    (caller,) = await client.call_hierarchy_incoming_calls_async(types.CallHierarchyIncomingCallsParams(item))
    (callee,) = await client.call_hierarchy_outgoing_calls_async(
        types.CallHierarchyOutgoingCallsParams(caller.from_)
    )
    assert (caller.from_.name, callee.to.name, callee.from_ranges[0].start) == ("main", "f", call)


@pytest.mark.parametrize(
    ("name", "text", "wrong", "right"),
    [
        ("emoji", 'let a = "😋": string; print($a + b$);', "b", None),
        ("semicolon", "let a: int\nprint($a$);", "int", ";"),
        ("hidden", "let a: int; a = ; print($a$);", "=", None),
        ("quotes", "let a = “x”: string; print($a$);", "“", '"'),
        ("space", "let\xa0a: int; print($a$);", "\xa0", " "),
        ("dash", "let a = 2 – 1: int; print($a$);", "–", "-"),
    ],
)
async def test_one_mistake_is_one_error_in_its_place(client, name, text, wrong, right):
    document = opened(client, f"untitled:{name}", "lotus", text)
    (found,) = await diagnostics(client, document)
    codec, width = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}[
        client.offered.position_encoding
    ]
    line = text.splitlines()[found.range.start.line].encode(codec)
    assert (
        line[found.range.start.character * width : found.range.end.character * width]
        .decode(codec)
        .startswith(wrong)
    )
    params = types.CodeActionParams(document, found.range, types.CodeActionContext([found]))
    actions = await client.text_document_code_action_async(params)
    assert right is None or right in str(actions[0].edit)


async def commanded(client, name, uri):
    return await client.workspace_execute_command_async(types.ExecuteCommandParams(name, [uri]))


@pytest.mark.parametrize(
    ("text", "line", "column", "expected"),
    [
        *((f"-- a{odd}b\nprint(x)\n", 1, 8, f"-- a{odd}b\nprint(x);\n") for odd in "\f\u2028\x85"),
        ("-- a\rprint(x)\r", 1, 8, "-- a\rprint(x);\r"),
        ("print(x)\r\n", 0, 99, "print(x);\r\n"),
        ("print(x)", 7, 0, "print(x);"),
    ],
)
async def test_an_edit_lands_in_place(client, text, line, column, expected):
    document, place = opened(client, "untitled:edited", "lotus", text), types.Position(line, column)
    changes = [types.TextDocumentContentChangePartial(types.Range(place, place), ";")]
    versioned = types.VersionedTextDocumentIdentifier(2, document.uri)
    client.text_document_did_change(types.DidChangeTextDocumentParams(versioned, changes))
    assert (await commanded(client, "lotus.debug", document.uri))["source"] == expected
    assert list(await diagnostics(client, document)) == []
    client.text_document_did_close(types.DidCloseTextDocumentParams(document))


async def test_a_windows_path_that_does_not_exist_here(client):
    uri = opened(client, "file:///C%3A/Aulas%20pr%C3%A1ticas/a.lt", "plaintext", "print(ok);").uri
    assert (await commanded(client, "lotus.run", uri))["stdout"] == "ok"
    program = (await commanded(client, "lotus.debug", uri))["program"]
    assert program.replace("\\", "/") == "c:/Aulas práticas/a.lt"
