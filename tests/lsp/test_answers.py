"""Each feature's whole answer, decoded, for an editor with no capabilities and for one with all."""

import pytest

from support.buffers import Buffer, named
from support.editor import RefusedError

# It has a name of every kind, in every role.
PROGRAM = """\
# A point.
# It has one field.
structs {
    point { int x; };
}
const { int LIMIT = 3; }
global { float total; }

# Moves a point.
moved(point from, int by) int {
    moved = from.x + by;
}

main() bool {
    local { point here; }
    here.x = LIMIT;
    total = moved(here, 1);
    write(pow(total, 2), moved(here, 2));
    main = true;
}
"""
MISTAKES = """\
Funct Int f(Int n) Begin
    Int spare;
    Int count = 1;
    Return f() + cuont;
End
Funct Int Main() Begin Return f(1); End
"""


@pytest.fixture(params=[False, True], ids=["minimal", "rich"])
def is_rich(request):
    return request.param


@pytest.fixture
def opened(editor, rich, is_rich):
    chosen = rich if is_rich else editor
    return lambda text, language: Buffer(chosen.open("untitled:answers", text, language), text, chosen)


@pytest.fixture
def buffer(opened):
    return opened(PROGRAM, "yail")


def documentation(text, is_rich):
    return {"kind": "markdown", "value": text} if is_rich else text


def test_diagnostics(opened, is_rich):
    buffer = opened(MISTAKES, "isengard")
    faded = " Unnecessary" if is_rich else ""
    assert buffer.diagnostics(buffer.editor.diagnostics(buffer.uri)) == [
        f"Warning unused-variable{faded}: Int «spare»;",
        "  The value of `spare` is never used.",
        "Error argument-count: Return «f()» + cuont;",
        "  Wrong number of arguments: `f` takes 1, and this call has 0. "
        "Give one value for each parameter of `f(Int n)`, in that order.",
        *["  Funct Int «f»(Int n) Begin: `f` is declared here."] * is_rich,
        "Error undefined-name: Return f() + «cuont»;",
        "  No variable named `cuont` is declared. Did you mean `count`?",
    ]


@pytest.mark.parametrize("severity", ["Error", "Warning", "Information", "Hint"])
def test_each_severity(opened, severity):
    buffer = opened(f"-- lotus-ls: unused-variable={severity.lower()}\nlet a: int;", "lotus")
    (found,) = buffer.editor.diagnostics(buffer.uri)
    assert named("severity", found["severity"]) == severity


def test_hover(buffer, is_rich):
    answer, heading = buffer.ask("hover", "= mo|ved(here, 1"), "moved(point from, int by) int"
    assert buffer.marked(answer["range"]) == "total = «moved»(here, 1);"
    assert answer["contents"] == {
        "kind": "markdown" if is_rich else "plaintext",
        "value": (f"```yail\n{heading}\n```" if is_rich else heading) + "\n\nMoves a point.",
    }
    assert buffer.ask("hover", "\n|\nmain") is None


def completions(buffer, around):
    answer = buffer.ask("completion", around)
    assert answer["isIncomplete"] is False
    ranks = [item["sortText"] for item in answer["items"]]
    assert ranks == sorted(set(ranks))
    return {f"{named('completion', item['kind'])} {item['label']}": item for item in answer["items"]}


def test_the_kinds_and_order_of_completions(buffer, is_rich):
    built_ins = ["read", "read_all", "read_string", "gen", "size", "resize", "pow", "square_root"]
    assert list(completions(buffer, "= |from")) == [
        *("Variable by", "Variable from", "Variable moved", "Function moved", "Variable total"),
        "Constant LIMIT" if is_rich else "Variable LIMIT",
        *(f"Function {name}" for name in built_ins),
        *("Keyword false", "Keyword not", "Keyword true"),
    ]
    assert list(completions(buffer, "from.|x")) == ["Field x"]
    assert list(completions(buffer, "local { |point")) == [
        "Struct point" if is_rich else "Class point",
        *("Keyword bool", "Keyword float", "Keyword int"),
    ]


def test_a_completion_replaces_what_is_typed(buffer, is_rich):
    offered = completions(buffer, "pow(to|tal")
    variable, built_in = offered["Variable total"], offered["Function pow"]
    assert buffer.marked(variable["textEdit"]["range"]) == "write(pow(«to»tal, 2), moved(here, 2));"
    assert (variable["textEdit"]["newText"], variable["detail"]) == ("total", "float")
    assert "insertTextFormat" not in variable
    inserted = ("pow(${1:base}, ${2:exponent})$0", 2) if is_rich else ("pow", None)
    assert (built_in["textEdit"]["newText"], built_in.get("insertTextFormat")) == inserted
    words = "The base raised to the exponent: `pow(2, 3)` is 8."
    assert built_in["documentation"] == documentation(words, is_rich)


def test_only_an_editor_that_takes_snippets_gets_templates(opened, is_rich):
    offered = completions(opened("\n", "isengard"), "|\n")
    templates = {label: item.get("filterText") for label, item in offered.items() if "Snippet" in label}
    expected = {
        "Snippet Funct Int Main() Begin … Return 0; End": "Main",
        "Snippet Funct Void name(Int n) Begin … End": "Funct",
    }
    assert templates == (expected if is_rich else {})


def test_a_long_list_of_completions_is_incomplete(opened):
    buffer = opened("".join(f"let v{number}: int;\n" for number in range(150)) + "v0 = v;", "lotus")
    answer = buffer.ask("completion", "= v|;")
    variables = [item for item in answer["items"] if named("completion", item["kind"]) == "Variable"]
    assert (answer["isIncomplete"], len(variables)) == (True, 100)


def test_resolving_a_completion(buffer, is_rich):
    offered = completions(buffer, "= |from")
    function, local = offered["Function moved"], offered["Variable by"]
    resolved = buffer.editor.request("completionItem/resolve", function)
    assert resolved == {**function, "documentation": documentation("Moves a point.", is_rich)}
    assert buffer.editor.request("completionItem/resolve", local) == local


@pytest.mark.parametrize(("around", "active"), [("moved(|here, 1", 0), ("moved(here, |1", 1)])
def test_signature_help(buffer, is_rich, around, active):
    labels = [[6, 16], [18, 24]] if is_rich else ["point from", "int by"]
    signature = {
        "label": "moved(point from, int by) int",
        "parameters": [{"label": label} for label in labels],
        "documentation": documentation("Moves a point.", is_rich),
    }
    expected = {"signatures": [signature], "activeSignature": 0, "activeParameter": active}
    assert buffer.ask("signatureHelp", around) == expected
    assert buffer.ask("signatureHelp", "main = |true") is None


@pytest.mark.parametrize(
    ("feature", "expected"),
    [
        ("definition", "local { point «here»; }"),
        ("declaration", "local { point «here»; }"),
        ("typeDefinition", "«point» { int x; };"),
    ],
)
def test_going_to_a_place(buffer, feature, expected):
    assert buffer.located(buffer.ask(feature, "|here.x")) == expected
    assert buffer.ask(feature, "|true") is None


@pytest.mark.parametrize("with_declaration", [True, False])
def test_references(buffer, with_declaration):
    answer = buffer.ask("references", "|here.x", context={"includeDeclaration": with_declaration})
    assert [buffer.located(location) for location in answer] == [
        *["local { point «here»; }"] * with_declaration,
        "«here».x = LIMIT;",
        "total = moved(«here», 1);",
        "write(pow(total, 2), moved(«here», 2));",
    ]


def test_highlights_tell_writes_from_reads(buffer):
    assert buffer.highlights(buffer.ask("documentHighlight", "|total = ")) == [
        "Write: global { float «total»; }",
        "Write: «total» = moved(here, 1);",
        "Read: write(pow(«total», 2), moved(here, 2));",
    ]
    assert buffer.highlights(buffer.ask("documentHighlight", "|moved = ")) == [
        "Write: «moved»(point from, int by) int {",
        "Write: «moved» = from.x + by;",
        "Read: total = «moved»(here, 1);",
        "Read: write(pow(total, 2), «moved»(here, 2));",
    ]
    assert buffer.highlights(buffer.ask("documentHighlight", "|point here")) == [
        "Write: «point» { int x; };",
        "Read: moved(«point» from, int by) int {",
        "Read: local { «point» here; }",
    ]


def test_folds(buffer):
    assert buffer.folds(buffer.ask("foldingRange")) == [
        "comment: # A point. … # It has one field.",
        "code: structs { … point { int x; };",
        "code: moved(point from, int by) int { … moved = from.x + by;",
        "code: main() bool { … main = true;",
    ]


def test_selections(buffer):
    field, constant = buffer.ask(
        "selectionRange", positions=[buffer.cursor("from.|x"), buffer.cursor("= |LIMIT")]
    )
    assert buffer.selections(field) == [
        "moved = from.«x» + by;",
        "moved = «from.x» + by;",
        "moved = «from.x + by»;",
        "«moved = from.x + by;»",
        "moved(point from, int by) int «{ … }»",
        "«moved(point from, int by) int { … }»",
        "«# A point. … »",
    ]
    assert buffer.marked(constant["range"]) == "here.x = «LIMIT»;"


def test_nested_symbols(rich):
    buffer = Buffer(rich.open("untitled:answers", PROGRAM, "yail"), PROGRAM, rich)
    heading = "moved(point from, int by) int"
    assert buffer.symbols(buffer.ask("documentSymbol")) == [
        "Struct point: «point» { int x; }; within «point { int x; };»",
        "  Field x [int]: point { int «x»; };",
        "Constant LIMIT [int]: const { int «LIMIT» = 3; }",
        "Variable total [float]: global { float «total»; }",
        f"Function moved [{heading}]: «moved»(point from, int by) int {{ within «{heading} {{ … }}»",
        "  Variable from [point]: moved(point «from», int by) int {",
        "  Variable by [int]: moved(point from, int «by») int {",
        "Function main [main() bool]: «main»() bool { within «main() bool { … }»",
        "  Variable here [point]: local { point «here»; }",
    ]


def test_flat_symbols(editor):
    buffer = Buffer(editor.open("untitled:answers", PROGRAM, "yail"), PROGRAM, editor)
    assert buffer.symbols(buffer.ask("documentSymbol")) == [
        "Class point: «point { int x; };»",
        "Field x in point: point { int «x»; };",
        "Constant LIMIT: const { int «LIMIT» = 3; }",
        "Variable total: global { float «total»; }",
        "Function moved: «moved(point from, int by) int { … }»",
        "Variable from in moved: moved(point «from», int by) int {",
        "Variable by in moved: moved(point from, int «by») int {",
        "Function main: «main() bool { … }»",
        "Variable here in main: local { point «here»; }",
    ]


def test_workspace_symbols(buffer, is_rich):
    def found(query):
        return buffer.symbols(buffer.editor.request("workspace/symbol", {"query": query}))

    assert found("t") == [
        f"{'Struct' if is_rich else 'Class'} point: «point {{ int x; }};»",
        "Constant LIMIT: const { int «LIMIT» = 3; }",
        "Variable total: global { float «total»; }",
    ]
    assert found("x") == ["Field x in point: point { int «x»; };"]
    assert found("here") == []


def calls(buffer, direction, item):
    end = {"incoming": "from", "outgoing": "to"}[direction]
    answer = buffer.editor.request(f"callHierarchy/{direction}Calls", {"item": item})
    return [(call[end], [buffer.marked(place) for place in call["fromRanges"]]) for call in answer]


def test_the_call_hierarchy(buffer):
    (moved,) = buffer.ask("prepareCallHierarchy", "= |moved(here, 1")
    (main,) = buffer.ask("prepareCallHierarchy", "|main() bool")
    assert buffer.symbols([main]) == [
        "Function main [main() bool]: «main»() bool { within «main() bool { … }»"
    ]
    assert (moved["name"], moved["uri"]) == ("moved", buffer.uri)
    places = ["total = «moved»(here, 1);", "write(pow(total, 2), «moved»(here, 2));"]
    assert calls(buffer, "incoming", moved) == [(main, places)]
    assert calls(buffer, "outgoing", main) == [(moved, places)]
    assert calls(buffer, "incoming", main) == calls(buffer, "outgoing", moved) == []
    assert calls(buffer, "outgoing", {**main, "name": "gone"}) == []
    assert buffer.ask("prepareCallHierarchy", "|here.x") is None


def test_code_outside_every_function_calls_under_the_name_of_the_file(opened):
    buffer = opened("Funct Int one() Begin Return 1; End\nInt a = one();", "isengard")
    (one,) = buffer.ask("prepareCallHierarchy", "= |one")
    ((file, places),) = calls(buffer, "incoming", one)
    assert (named("symbol", file["kind"]), file["name"], file["range"]) == ("File", "answers", buffer.whole)
    assert places == ["Int a = «one»();"]
    assert calls(buffer, "outgoing", file) == [(one, places)]
    assert calls(buffer, "incoming", file) == []


def test_semantic_tokens(buffer):
    legend = buffer.editor.offered["semanticTokensProvider"]["legend"]
    assert buffer.tokens(buffer.ask("semanticTokens/full"), legend) == [
        *("point struct declaration", "x property declaration"),
        "LIMIT variable declaration readonly",
        "total variable declaration static",
        *("moved function declaration", "point struct"),
        *("from parameter declaration", "by parameter declaration"),
        *("moved variable modification", "from parameter", "x property", "by parameter"),
        "main function declaration",
        *("point struct", "here variable declaration"),
        *("here variable modification", "x property modification", "LIMIT variable readonly"),
        *("total variable modification static", "moved function", "here variable"),
        *("write function defaultLibrary", "pow function defaultLibrary", "total variable static"),
        *("moved function", "here variable"),
        "main variable modification",
    ]
    part = buffer.ask("semanticTokens/range", range=buffer.between("= LIM|IT;", "= moved(|here"))
    assert buffer.tokens(part, legend) == [
        "LIMIT variable readonly",
        "total variable modification static",
        "moved function",
    ]


def test_inlay_hints(buffer):
    answer = buffer.ask("inlayHint", range=buffer.between("|total = ", "|write"))
    assert buffer.hints(answer) == [
        "Parameter: total = moved(‹from:› here, 1);",
        "Parameter: total = moved(here, ‹by:› 1);",
        "Type: total = moved(here, 1) ‹int→float›;",
    ]
    why = "Here it is converted from `int` to `float`. The whole number becomes a floating-point number."
    assert [hint.get("tooltip") for hint in answer] == [None, None, why]


def test_inline_values(buffer):
    context = {"frameId": 1, "stoppedLocation": buffer.between("|total = ", "|main = ")}
    assert buffer.inline_values(buffer.ask("inlineValue", range=buffer.whole, context=context)) == [
        "here: local { point «here»; }",
        "here: «here».x = LIMIT;",
        "LIMIT: here.x = «LIMIT»;",
        "total: «total» = moved(here, 1);",
        "here: total = moved(«here», 1);",
    ]


def test_code_lenses(buffer, opened):
    assert buffer.lenses(buffer.ask("codeLens")) == [
        "▶ Run (lotus.run): «main»() bool {",
        "Debug (lotus.debug): «main»() bool {",
    ]
    assert opened("# Nothing to run.", "yail").ask("codeLens") == []


def test_rename(buffer):
    prepared = buffer.ask("prepareRename", "from.|x")
    assert (buffer.marked(prepared["range"]), prepared["placeholder"]) == ("moved = from.«x» + by;", "x")
    assert buffer.changed_lines(buffer.ask("rename", "from.|x", newName="east")) == [
        "point { int east; };",
        "moved = from.east + by;",
        "here.east = LIMIT;",
    ]
    with pytest.raises(RefusedError) as refused:
        buffer.ask("prepareRename", "|pow")
    assert (refused.value.code, str(refused.value)) == (
        -32803,
        "`pow` is part of YAIL, so it cannot be renamed.",
    )


def test_quick_fixes(opened):
    buffer = opened(MISTAKES, "isengard")
    shown = buffer.editor.diagnostics(buffer.uri)
    offered = buffer.ask(
        "codeAction", range=buffer.between("|Return f()", "cuont|"), context={"diagnostics": []}
    )
    actions = [action for action in offered if "edit" in action]
    assert [
        (action["title"], action["kind"], action["isPreferred"], buffer.changed_lines(action["edit"]))
        for action in actions
    ] == [("Change to `count`", "quickfix", True, ["Return f() + count;"])]
    fixed = [found for found in shown if found["code"] == "undefined-name"]
    assert [action["diagnostics"] for action in actions] == [fixed]


@pytest.mark.parametrize(("has_spaces", "indent"), [(True, "   "), (False, "\t")])
def test_formatting(opened, has_spaces, indent):
    buffer = opened("if (true){\nprint(a);\nprint(b);\n}\n", "lotus")
    options = {"tabSize": 3, "insertSpaces": has_spaces}
    whole = buffer.ask("formatting", options=options)
    part = buffer.ask("rangeFormatting", options=options, range=buffer.between("|print(b)", "(b)|"))
    assert buffer.applied(whole) == f"if (true) {{\n{indent}print(a);\n{indent}print(b);\n}}\n"
    assert buffer.applied(part) == f"if (true){{\nprint(a);\n{indent}print(b);\n}}\n"
