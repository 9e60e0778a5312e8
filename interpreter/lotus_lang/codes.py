"""Every diagnostic code. A code, once released, keeps its name and its meaning."""

CODES = (
    *("syntax-error", "nonstandard-spelling", "ambiguous-comment", "quoted-print-text", "mixed-logic"),
    *("reserved-word", "identifier-case", "identifier-character", "identifier-length"),
    *("undefined-name", "duplicate-name"),
    *("type-mismatch", "lossy-coercion", "dialect-difference", "literal-out-of-range"),
    *("argument-count", "assign-to-constant", "array-size"),
    *("missing-entry-point", "entry-point-position", "section-order"),
    *("missing-return", "unused-variable", "unreachable-code"),
    *("division-by-zero", "index-out-of-range", "bad-input", "limit-exceeded"),
    *("zero-step", "invalid-number", "unset-variable", "bad-pattern"),
    "bad-setting",
)
# Editors fade the code that these mark.
UNNECESSARY = frozenset(("unused-variable", "unreachable-code"))
