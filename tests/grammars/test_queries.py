import pytest
from tree_sitter import Parser, Query, QueryCursor

from lotus_lang.languages import all_languages
from support.corpus import GRAMMARS, descendants, valid_programs

pytestmark = pytest.mark.parametrize("language", all_languages().values(), ids=all_languages())


def query_text(language, name):
    return (GRAMMARS / language.id / "queries" / f"{name}.scm").read_text(encoding="utf-8")


def captured(language, name):
    """For each valid program, its nodes and the query's captures in it."""
    query = Query(language.grammar, query_text(language, name))
    for source in valid_programs(language.id):
        root = Parser(language.grammar).parse(source).root_node
        yield list(descendants(root)), QueryCursor(query).captures(root)


def test_every_query_compiles(language):
    names = {path.stem for path in (GRAMMARS / language.id / "queries").glob("*.scm")}
    assert names >= {"highlights", "folds", "indents"}
    for name in names:
        assert Query(language.grammar, query_text(language, name)).pattern_count


def test_every_keyword_of_the_grammar_is_highlighted(language):
    grammar = language.grammar
    spellings = {
        grammar.node_kind_for_id(kind)
        for kind in range(grammar.node_kind_count)
        if grammar.node_kind_is_visible(kind) and not grammar.node_kind_is_named(kind)
    }
    keywords = {spelling for spelling in spellings if any(letter.isalpha() for letter in spelling)}
    highlighted = {
        node.text.decode()
        for _, captures in captured(language, "highlights")
        for name, nodes in captures.items()
        if name.startswith(("keyword", "type.builtin", "boolean", "constant.builtin", "function.builtin"))
        for node in nodes
    }
    assert keywords | {*language.keywords, *language.type_names, *language.literals} <= highlighted


def test_every_token_is_highlighted(language):
    for nodes, captures in captured(language, "highlights"):
        spans = {node.byte_range for nodes in captures.values() for node in nodes}
        assert [node.type for node in nodes if not node.child_count and node.byte_range not in spans] == []


def test_every_block_folds(language):
    for nodes, captures in captured(language, "folds"):
        folds = captures.get("fold", [])
        assert all(node in folds or node.parent in folds for node in nodes if node.type == "block")


def test_every_block_indents_up_to_its_closing_token(language):
    for nodes, captures in captured(language, "indents"):
        for block in (node for node in nodes if node.type == "block"):
            assert block in captures["indent.begin"]
            assert block.children[-1] in captures["indent.end"]
            assert block.children[-1] in captures["indent.branch"]
