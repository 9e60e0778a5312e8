"""Offsets in a patched text lead back to the source, and trees follow the text through edits."""

import pytest

from lotus_lang.languages import all_languages
from lotus_lang.parsing.patches import Patch, PatchedText
from lotus_lang.parsing.tree import parse
from support.corpus import descendants

# A replacement that grows, an insertion and a removal.
TEXT = PatchedText(b"ab--cdef##gh", (Patch(2, 4, b"XYZ"), Patch(6, 6, b"_"), Patch(8, 10, b"")))


def test_the_patches_are_applied():
    assert TEXT.data == b"abXYZcd_efgh"


def test_each_byte_leads_back_to_what_it_stands_for():
    spans = [TEXT.source_span(offset, offset + 1) for offset in range(len(TEXT.data))]
    written = [TEXT.source[start:end].decode() for start, end in spans]
    assert written == ["a", "b", "--", "--", "--", "c", "d", "", "e", "f", "g", "h"]
    assert spans[TEXT.data.index(b"_")] == (6, 6)


def test_each_source_offset_has_its_place_in_the_patched_text():
    offsets = [TEXT.patched_offset(offset) for offset in range(len(TEXT.source) + 1)]
    assert offsets == [0, 1, 2, 2, 5, 6, 8, 9, 10, 10, 10, 11, 12]


def test_a_stretch_is_patched_if_it_touches_a_patch():
    touching = [offset for offset in range(len(TEXT.data) + 1) if TEXT.is_patched(offset, offset)]
    assert touching == [2, 3, 4, 5, 7, 8, 10]
    assert (TEXT.is_patched(0, 1), TEXT.is_patched(0, 12)) == (False, True)


@pytest.mark.parametrize("middle", [b"", b"y = 2;", b"while (a) {\n y = 2; y = 3;\n}", b"y = (2"])
def test_a_tree_after_an_edit_is_the_fresh_one(middle):
    def nodes(parsed):
        return [(node.type, node.byte_range) for node in descendants(parsed.tree.root_node)]

    lotus = all_languages()["lotus"]
    old, new = (b"x = 1;\n%b\nif (b) { z = 3; }\nw = 4;\n" % text for text in (b"scan(a, b);", middle))
    previous = parse(lotus, "spec", old)
    assert nodes(previous)[0] == ("program", (0, len(old)))
    assert nodes(parse(lotus, "spec", new, previous)) == nodes(parse(lotus, "spec", new))
