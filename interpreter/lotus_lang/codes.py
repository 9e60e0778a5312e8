"""Every diagnostic code. A code, once released, keeps its name and its meaning."""

from lotus_lang.diagnostics.model import Tag
from lotus_lang.lints import all_lints, lint_codes

# These come during a run, and never stop it.
NOTE_CODES = ("integer-overflow", "input-not-a-number")
CODES = (
    *("syntax-error", "nonstandard-spelling", "ambiguous-comment", "quoted-print-text", "mixed-logic"),
    "currency-sign",
    *("reserved-word", "identifier-case", "identifier-character", "identifier-length"),
    *("undefined-name", "duplicate-name"),
    *("type-mismatch", "lossy-coercion", "dialect-difference", "literal-out-of-range"),
    *("argument-count", "assign-to-constant", "array-size"),
    *("missing-entry-point", "entry-point-position", "section-order"),
    *lint_codes(),
    *("division-by-zero", "index-out-of-range", "bad-input", "limit-exceeded"),
    *("zero-step", "invalid-number", "unset-variable", "bad-pattern"),
    *NOTE_CODES,
    "bad-setting",
)


def tags_of(code: str) -> tuple[Tag, ...]:
    lint = all_lints().get(code)
    return lint.TAGS if lint else ()
