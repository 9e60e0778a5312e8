"""Through pytest-lsp, which checks answers against the protocol's types and the client's capabilities."""

import json

import pytest
import pytest_lsp
from lsprotocol import converters, types
from pytest_lsp import ClientServerConfig, LanguageClient, client_capabilities
from syrupy.extensions.amber import AmberSnapshotExtension

from support.buffers import Buffer
from support.cursors import SAMPLES
from support.editor import COMMAND, ENVIRONMENT

pytestmark = [
    pytest.mark.asyncio(loop_scope="module"),
    pytest.mark.filterwarnings("error::pytest_lsp.LspSpecificationWarning"),
]
CONVERTER = converters.get_converter()


class SharedByEditors(AmberSnapshotExtension):
    """Names a snapshot without the test's parameters, so that all editors are held to the same one."""

    @classmethod
    def get_snapshot_name(cls, *, test_location, index=0):
        return f"{test_location.methodname}[{index}]"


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
    ("sample", "around"),
    [
        ("lotus/grades.lt", "average = t|otal"),
        ("yail/fence.yail", '", m|etres'),
        ("isengard/sort.isg", "Not s|orted"),
        ("fiattipo/fractions.fiat", "Top / C|ommon"),
        ("yapl/root.ypl", "dspl g|uess"),
    ],
)
async def test_every_feature_in_every_language(client, sample, around, snapshot):
    language, source = SAMPLES[sample]
    buffer = Buffer(f"untitled:{sample}", source.decode().replace("\r\n", "\n"))
    document = opened(client, buffer.uri, language, buffer.text)
    place = types.Position(**buffer.cursor(around))
    whole = CONVERTER.structure(buffer.whole, types.Range)
    line = types.Range(types.Position(place.line, 0), types.Position(place.line + 1, 0))
    here = {"text_document": document, "position": place}

    async def ask(method, params):
        answer = await client.protocol.send_request_async(method, params)
        return json.loads(json.dumps(answer, default=CONVERTER.unstructure))

    async def about(feature, params):
        return await ask(f"textDocument/{feature}", params)

    assert list(await diagnostics(client, document)) == []
    hover = await about("hover", types.HoverParams(**here))
    prepared = await about("prepareRename", types.PrepareRenameParams(**here))
    assert prepared["range"] == hover["range"]
    offered = await about("completion", types.CompletionParams(**here))
    item = next(item for item in offered["items"] if item["label"] == prepared["placeholder"])
    resolved = await ask("completionItem/resolve", CONVERTER.structure(item, types.CompletionItem))
    assert {name: resolved[name] for name in item} == item
    uses = await about("references", types.ReferenceParams(types.ReferenceContext(True), **here))
    marks = await about("documentHighlight", types.DocumentHighlightParams(**here))
    assert [use["range"] for use in uses] == [mark["range"] for mark in marks]
    tokens = await about("semanticTokens/full", types.SemanticTokensParams(document))
    assert await about("semanticTokens/range", types.SemanticTokensRangeParams(document, whole)) == tokens
    legend = CONVERTER.unstructure(client.offered.semantic_tokens_provider.legend)
    (selection,) = await about("selectionRange", types.SelectionRangeParams(document, [place]))
    everywhere = await ask("workspace/symbol", types.WorkspaceSymbolParams(""))
    stopped = types.InlineValueContext(0, line)
    new_name = "Other" if language == "fiattipo" else "other"
    seen = {
        "hover": [buffer.marked(hover["range"]), hover["contents"]["value"].splitlines()[1]],
        "completion": [buffer.marked(item["textEdit"]["range"]), item["textEdit"]["newText"], item["detail"]],
        "definition": buffer.located(await about("definition", types.DefinitionParams(**here))),
        "highlights": buffer.highlights(marks),
        "rename": buffer.changed_lines(await about("rename", types.RenameParams(**here, new_name=new_name))),
        "tokens": sorted(set(buffer.tokens(tokens, legend))),
        "symbols": buffer.symbols(await about("documentSymbol", types.DocumentSymbolParams(document))),
        "globals": [symbol["name"] for symbol in everywhere if symbol["location"]["uri"] == buffer.uri],
        "folds": buffer.folds(await about("foldingRange", types.FoldingRangeParams(document))),
        "selections": buffer.selections(selection),
        "lenses": buffer.lenses(await about("codeLens", types.CodeLensParams(document))),
        "hints": buffer.hints(await about("inlayHint", types.InlayHintParams(document, whole))),
        "values": buffer.inline_values(
            await about("inlineValue", types.InlineValueParams(document, line, stopped))
        ),
    }
    assert seen == snapshot(name=language, extension_class=SharedByEditors)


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
    ("name", "wrong", "fixed"),
    [
        ("emoji", 'let a = "😋": string; print($a + «b»$);', []),
        ("semicolon", "let a: «int»\nprint($a$);", ["let a: int;"]),
        ("hidden", "let a: int; a «=» ; print($a$);", []),
        ("quotes", "let a = «“x”»: string; print($a$);", ['let a = "x": string; print($a$);']),
        ("space", "let«\xa0»a: int; print($a$);", ["let a: int; print($a$);"]),
        ("dash", "let a = 2 «–» 1: int; print($a$);", ["let a = 2 - 1: int; print($a$);"]),
    ],
)
async def test_one_mistake_is_one_error_in_its_place(client, name, wrong, fixed):
    text = wrong.replace("«", "").replace("»", "")
    buffer = Buffer(f"untitled:{name}", text, encoding=client.offered.position_encoding)
    document = opened(client, buffer.uri, "lotus", text)
    (found,) = await diagnostics(client, document)
    assert buffer.marked(CONVERTER.unstructure(found.range)) == wrong.split("\n")[0]
    params = types.CodeActionParams(document, found.range, types.CodeActionContext([found]))
    *fixes, explaining = await client.text_document_code_action_async(params)
    assert explaining.title == f"Explain `{found.code}`"
    edits = [action.edit for action in fixes]
    assert [line for edit in edits for line in buffer.changed_lines(CONVERTER.unstructure(edit))] == fixed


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
