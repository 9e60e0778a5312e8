"""Features in programs that are broken, and at every position."""

import random
import re
from contextlib import suppress

import pytest

from lotus_lang.languages import all_languages
from lotus_ls.features import call_hierarchy, names, navigation
from lotus_ls.features.code_lenses import start_of_program
from lotus_ls.features.completion import completions
from lotus_ls.features.folding import folds
from lotus_ls.features.hover import hover
from lotus_ls.features.inlay_hints import inlay_hints
from lotus_ls.features.inline_values import inline_values
from lotus_ls.features.outline import flattened, outline
from lotus_ls.features.quick_fixes import quick_fixes
from lotus_ls.features.rename import RenameError, prepare_rename, rename
from lotus_ls.features.selection import selections
from lotus_ls.features.semantic_tokens import item_tokens
from lotus_ls.features.signature_help import signature_help
from support.cursors import SAMPLES, analysed, in_english
from support.mutants import mutants
from support.repairs import garbled, leaves


def exercise(analysis):
    length = len(analysis.text.data)
    spans = [start_of_program(analysis), *(entry.whole for entry, _ in flattened(outline(analysis)))]
    spans += [(hint.offset, hint.offset) for hint in inlay_hints(analysis, 0, length)]
    spans += [edit for fix in quick_fixes(analysis, analysis.diagnostics, 0, length) for edit in fix.edits]
    for index, base in enumerate(analysis.starts):
        spans += [(base + token.start, base + token.end) for token in item_tokens(analysis, index)]
    assert all(0 <= fold.first < fold.last < len(analysis.text.line_starts) for fold in folds(analysis))
    for offset in range(length + 1):
        if offset < length and 0x80 <= analysis.text.data[offset] < 0xC0:
            continue
        if found := hover(analysis, offset):
            assert found.start <= offset <= found.end
            assert all(map(in_english, found.paragraphs))
        spans += [(completions(analysis, offset).start, offset), *selections(analysis, offset)]
        spans += [navigation.definition(analysis, offset), navigation.type_definition(analysis, offset)]
        spans += navigation.references(analysis, offset)
        signature_help(analysis, offset)
        if offset in analysis.text.line_starts:
            spans += inline_values(analysis, 0, length, offset)
        if function := call_hierarchy.function_at(analysis, offset):
            for direction in (call_hierarchy.incoming, call_hierarchy.outgoing):
                spans += [span for calls in direction(analysis, function.symbol) for span in calls.places]
        with suppress(RenameError):
            if prepare_rename(analysis, offset).start == offset:
                spans += rename(analysis, offset, "other")
    assert all(0 <= start <= end <= length for start, end, *_ in filter(None, spans))


@pytest.mark.parametrize("sample", [name for name in SAMPLES if not name.startswith("programs")])
def test_every_feature_at_every_position_of_an_example(sample):
    exercise(analysed(*SAMPLES[sample]))


@pytest.mark.parametrize("seed", range(15))
def test_every_feature_at_every_position_of_a_garbled_program(seed):
    language, source = garbled(random.Random(seed))
    exercise(analysed(language, source.decode("utf-8", "replace").encode()))


@pytest.mark.parametrize("language", all_languages())
def test_hover_and_completion_go_on_working_in_mutants(language):
    """On a variable that is read on some other line than the mistake's."""
    rng, tried, failed = random.Random(2), 0, []
    for source in [source for written_in, source in SAMPLES.values() if written_in == language]:
        whole = analysed(language, source)
        reads = [
            (base + use.start, use.symbol.name)
            for base, _, facts in whole
            for use in facts.occurrences
            if use.role == "read" and use.symbol.kind in ("variable", "parameter", "constant")
        ]
        everyone = list(mutants(whole.language, source, seed=2))
        for mutant in rng.sample(everyone, min(30, len(everyone))):
            broken = analysed(language, mutant.source)
            for start, name in rng.sample(reads, min(3, len(reads))):
                line, column = whole.text.position(start, "utf-8")
                if line not in mutant.lines:
                    offset = broken.text.line_starts[line] + column
                    found, offered = hover(broken, offset), completions(broken, offset + 1).items
                    tried += 1
                    if not (
                        found
                        and re.search(rf"\b{name}\b", found.code)
                        and name in [item.label for item in offered]
                    ):
                        failed.append((line + 1, name, mutant.source.decode()))
    assert tried > 100
    assert failed == []


@pytest.mark.parametrize("keeps_the_rest", [True, False])
@pytest.mark.parametrize("language", all_languages())
def test_each_word_of_a_program_is_offered_as_it_is_typed(language, keeps_the_rest):
    """The line stops after the word's first letter. The file goes on, or stops there too."""
    rng, missed = random.Random(3), []
    for source in [source for written_in, source in SAMPLES.values() if written_in == language]:
        whole = analysed(language, source)
        for leaf in leaves(whole.parsed.tree.root_node):
            start, word = leaf.start_byte, leaf.text.decode()
            named, declared = names.mention_at(whole, start), navigation.definition(whole, start)
            if named and named.start == start:
                is_known = named.role != "declaration" and (keeps_the_rest or declared.start < start)
            else:
                is_known = word in whole.rules.reserved and leaf.type != "print_text"
            if is_known and rng.random() < 0.4:
                line = whole.text.line_of(start)
                rest = source[whole.text.line_span(line)[1] :] if keeps_the_rest else b""
                typed = analysed(language, source[: start + 1] + rest, whole)
                if word not in [item.label for item in completions(typed, start + 1).items]:
                    missed.append((word, whole.text.line(line)))
    assert missed == []


@pytest.mark.parametrize(
    "source",
    [b"a = " + b"(" * 20_000 + b"a" + b")" * 20_000 + b";", b"while (true) {\n" * 300, b"a;\n" * 1_400_000],
    ids=["deep", "nested", "too large"],
)
def test_features_answer_past_the_limits(source):
    analysis, middle = analysed("lotus", b"let a: int;\n" + source), len(source) // 2
    assert "limit-exceeded" in [diagnostic.code for diagnostic in analysis.diagnostics]
    for feature in (hover, completions, signature_help, navigation.references):
        feature(analysis, middle)
    assert len(selections(analysis, middle)) <= 101
    assert len(folds(analysis)) <= 300
