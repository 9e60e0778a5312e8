"""The compiled parsers against the corpus, without the tree-sitter CLI."""

import pytest
from tree_sitter import Parser

from lotus_lang.languages import all_languages
from support.corpus import corpus_cases, descendants


def each_case(broken):
    return pytest.mark.parametrize(
        ("language", "case"),
        [
            pytest.param(language, case, id=f"{language.id}: {case.name}")
            for language in all_languages().values()
            for case in corpus_cases(language.id, broken=broken)
        ],
    )


@each_case(broken=False)
def test_a_valid_case_gives_its_tree_with_any_line_end(language, case):
    for line_end in (b"\n", b"\r\n", b"\r"):
        root = Parser(language.grammar).parse(case.source.replace(b"\n", line_end)).root_node
        assert not root.has_error
        assert str(root) == case.tree


# The shape of a recovered tree belongs to one version of tree-sitter, so only the pinned CLI compares it.
@each_case(broken=True)
def test_a_broken_case_has_an_error(language, case):
    assert Parser(language.grammar).parse(case.source).root_node.has_error


@pytest.mark.parametrize("language", all_languages().values(), ids=all_languages())
def test_the_corpus_shows_every_kind_of_node(language):
    grammar = language.grammar
    kinds = {
        grammar.node_kind_for_id(kind)
        for kind in range(grammar.node_kind_count)
        if grammar.node_kind_is_named(kind) and grammar.node_kind_is_visible(kind)
    }
    roots = [Parser(grammar).parse(case.source).root_node for case in corpus_cases(language.id)]
    assert kinds == {node.type for root in roots for node in descendants(root) if node.is_named}
