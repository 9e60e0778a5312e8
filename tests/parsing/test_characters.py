"""Every pasted character and foreign comment marker is fixed to the right text.

Characters go by their Unicode names, from which a reader can tell what each should become.
"""

import unicodedata

import pytest

from lotus_lang.parsing.recovery.proposers.characters import LOOK_ALIKES
from support.repairs import after_its_fix, repaired, within

LOOKS_LIKE = {
    "HYPHEN": "-",
    "NON-BREAKING HYPHEN": "-",
    "FIGURE DASH": "-",
    "EN DASH": "-",
    "EM DASH": "-",
    "HORIZONTAL BAR": "-",
    "MINUS SIGN": "-",
    "MULTIPLICATION SIGN": "*",
    "ASTERISK OPERATOR": "*",
    "MIDDLE DOT": "*",
    "DOT OPERATOR": "*",
    "DIVISION SIGN": "/",
    "DIVISION SLASH": "/",
    "FRACTION SLASH": "/",
    "TILDE OPERATOR": "~",
    "SMALL TILDE": "~",
    "LESS-THAN OR EQUAL TO": "<=",
    "LESS-THAN OR SLANTED EQUAL TO": "<=",
    "GREATER-THAN OR EQUAL TO": ">=",
    "GREATER-THAN OR SLANTED EQUAL TO": ">=",
    "NOT EQUAL TO": "!=",
    "LEFTWARDS ARROW": "<-",
    "MODIFIER LETTER CIRCUMFLEX ACCENT": "^",
    "GREEK QUESTION MARK": ";",
}
# Unicode itself says what these stand for, so they need no table.
COMPATIBLE = {"FULLWIDTH PLUS SIGN": "+", "FULLWIDTH SEMICOLON": ";", "SMALL ASTERISK": "*"}
# Where a sign cannot stand between two values: a language, and code that needs it at `§`.
NEEDED_IN = {"~": ("isengard", "x = § 1;"), "<-": ("yapl", "x § 1;"), ";": ("lotus", "x = 1 §")}
DOUBLE_QUOTES = (
    "LEFT DOUBLE QUOTATION MARK",
    "RIGHT DOUBLE QUOTATION MARK",
    "DOUBLE LOW-9 QUOTATION MARK",
    "DOUBLE HIGH-REVERSED-9 QUOTATION MARK",
    "DOUBLE PRIME",
    "LEFT-POINTING DOUBLE ANGLE QUOTATION MARK",
    "RIGHT-POINTING DOUBLE ANGLE QUOTATION MARK",
)
SINGLE_QUOTES = (
    "LEFT SINGLE QUOTATION MARK",
    "RIGHT SINGLE QUOTATION MARK",
    "SINGLE LOW-9 QUOTATION MARK",
    "PRIME",
    "ACUTE ACCENT",
    "GRAVE ACCENT",
)
# Each language's statement, and its comment marker.
COMMENTED = {
    "lotus": ("x = 1;", "--"),
    "isengard": ("x = 1;", "#"),
    "fiattipo": ("x = 1;", "#"),
    "yail": ("x = 1;", "#"),
    "yapl": ("x <- 1;", "#"),
}


def test_every_look_alike_is_listed():
    assert {unicodedata.name(character): plain for character, plain in LOOK_ALIKES.items()} == LOOKS_LIKE


@pytest.mark.parametrize(("name", "plain"), [*LOOKS_LIKE.items(), *COMPATIBLE.items()])
def test_a_look_alike_becomes_its_plain_sign(name, plain):
    language, code = NEEDED_IN.get(plain, ("lotus", "x = a § 1;"))
    source = within(language, code.replace("§", unicodedata.lookup(name)))
    assert after_its_fix(language, source, "look-alike") == within(language, code.replace("§", plain))


@pytest.mark.parametrize(
    ("name", "key", "plain"),
    [
        ("NO-BREAK SPACE", "no-break-space", " "),
        ("NARROW NO-BREAK SPACE", "no-break-space", " "),
        ("EM SPACE", "odd-space", " "),
        ("LINE SEPARATOR", "odd-space", " "),
        ("PARAGRAPH SEPARATOR", "odd-space", " "),
        ("ZERO WIDTH SPACE", "invisible", ""),
        ("ESCAPE", "invisible", ""),
        ("SNOWMAN", "strange-character", ""),
    ],
)
def test_a_character_with_no_plain_sign_becomes_a_space_or_nothing(name, key, plain):
    source = within("lotus", f"x ={unicodedata.lookup(name)}1;")
    assert after_its_fix("lotus", source, key) == within("lotus", f"x ={plain}1;")


@pytest.mark.parametrize("name", [*DOUBLE_QUOTES, *SINGLE_QUOTES])
def test_curly_quotes_become_plain(name):
    curly = unicodedata.lookup(name)
    for text, plain in (("abc", '"'), ("a", "'" if name in SINGLE_QUOTES else '"')):
        source = within("isengard", f"x = {curly}{text}{curly};")
        right = within("isengard", f"x = {plain}{text}{plain};")
        assert after_its_fix("isengard", source, "curly-quotes") == right


@pytest.mark.parametrize("written", ["//", "///", "#", "--", "–", "—", "%", "/* */", '""" """', "(* *)"])
@pytest.mark.parametrize("language", COMMENTED)
def test_a_foreign_comment_takes_the_language_s_marker(language, written):
    statement, marker = COMMENTED[language]
    opener, _, closer = written.partition(" ")
    source = within(language, f"{opener} a note{closer}\n{statement}")
    if written == marker:
        assert repaired(language, source).diagnostics == ()
    else:
        assert after_its_fix(language, source, "comment") == within(language, f"{marker} a note\n{statement}")
