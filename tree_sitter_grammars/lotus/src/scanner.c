// The two things in Lotus that need to look ahead: where print text ends, and whether `--` starts
// a comment.

#include "tree_sitter/alloc.h"
#include "tree_sitter/parser.h"

enum Token {
    PRINT_TEXT,
    ESCAPE_SEQUENCE,
    INTERPOLATION_OPEN,
    INTERPOLATION_CLOSE,
    PRINT_CLOSE,
    STEP_PRINT_CLOSE,
    MINUS,
    CARET, // Never produced here: it is valid exactly where an operand has just ended.
    ERROR_RECOVERY,
};

typedef struct {
    bool in_interpolation;
} Scanner;

static void advance(TSLexer *lexer) { lexer->advance(lexer, false); }

static bool at_blank(const TSLexer *lexer) {
    return lexer->lookahead == ' ' || lexer->lookahead == '\t' || lexer->lookahead == '\f';
}

static bool at_line_end(const TSLexer *lexer) {
    return lexer->lookahead == '\n' || lexer->lookahead == '\r' || lexer->eof(lexer);
}

static void pass_blanks(TSLexer *lexer) {
    while (at_blank(lexer)) advance(lexer);
}

static bool at_operand(const TSLexer *lexer) {
    int32_t c = lexer->lookahead;
    return (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c >= 0xC0 ||
           c == '_' || c == '(' || c == '"' || c == '.' || c == '!';
}

// Having passed a `)`: does it close the print text? The last one on a line does even with no `;`
// after it, so that a forgotten `;` is reported as just that.
static bool closes_print(TSLexer *lexer, bool in_step) {
    pass_blanks(lexer);
    if (in_step) {
        if (lexer->lookahead != ')') return lexer->lookahead == '{' || at_line_end(lexer);
        advance(lexer);
        pass_blanks(lexer);
        if (lexer->lookahead == '{') return true;
        if (lexer->lookahead == '-') {
            advance(lexer);
            if (lexer->lookahead == '-') return true;
        }
    } else if (lexer->lookahead == ';') {
        return true;
    }
    for (; !at_line_end(lexer); advance(lexer)) {
        if (lexer->lookahead == ')') return false;
    }
    return true;
}

static bool emit(TSLexer *lexer, enum Token token) {
    lexer->result_symbol = token;
    return true;
}

static bool scan_backslash(TSLexer *lexer, bool in_step) {
    advance(lexer);
    lexer->mark_end(lexer);
    if (at_line_end(lexer)) return emit(lexer, PRINT_TEXT);
    if (lexer->lookahead == ')') {
        advance(lexer);
        return emit(lexer, closes_print(lexer, in_step) ? PRINT_TEXT : ESCAPE_SEQUENCE);
    }
    advance(lexer);
    lexer->mark_end(lexer);
    return emit(lexer, ESCAPE_SEQUENCE);
}

static bool scan_print_part(Scanner *scanner, TSLexer *lexer, bool in_step) {
    if (at_line_end(lexer)) return false;
    if (lexer->lookahead == '\\') return scan_backslash(lexer, in_step);
    if (lexer->lookahead == '$') {
        advance(lexer);
        scanner->in_interpolation = true;
        return emit(lexer, INTERPOLATION_OPEN);
    }
    if (lexer->lookahead == ')') {
        advance(lexer);
        lexer->mark_end(lexer);
        if (!closes_print(lexer, in_step)) return emit(lexer, PRINT_TEXT);
        return emit(lexer, in_step ? STEP_PRINT_CLOSE : PRINT_CLOSE);
    }
    while (!at_line_end(lexer) && lexer->lookahead != '\\' && lexer->lookahead != '$' && lexer->lookahead != ')') {
        advance(lexer);
    }
    return emit(lexer, PRINT_TEXT);
}

// Between `$` and `$` there are no comments: every `-` is a sign.
static bool scan_in_interpolation(Scanner *scanner, TSLexer *lexer, const bool *valid) {
    while (at_blank(lexer)) lexer->advance(lexer, true);
    if (lexer->lookahead == '$' && valid[INTERPOLATION_CLOSE]) {
        advance(lexer);
        scanner->in_interpolation = false;
        return emit(lexer, INTERPOLATION_CLOSE);
    }
    if (lexer->lookahead == '-' && valid[MINUS]) {
        advance(lexer);
        return emit(lexer, MINUS);
    }
    return false;
}

// The first `-` of `3--4`. No white space has been skipped, so the left operand touches it.
static bool scan_touching_minus(TSLexer *lexer) {
    if (lexer->lookahead != '-') return false;
    advance(lexer);
    lexer->mark_end(lexer);
    if (lexer->lookahead != '-') return false;
    advance(lexer);
    return at_operand(lexer) && emit(lexer, MINUS);
}

bool tree_sitter_lotus_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
    Scanner *scanner = payload;
    if (valid[ERROR_RECOVERY]) return false;
    if (valid[PRINT_TEXT]) return scan_print_part(scanner, lexer, valid[STEP_PRINT_CLOSE]);
    if (scanner->in_interpolation) return scan_in_interpolation(scanner, lexer, valid);
    return valid[CARET] && scan_touching_minus(lexer);
}

void *tree_sitter_lotus_external_scanner_create(void) { return ts_calloc(1, sizeof(Scanner)); }

void tree_sitter_lotus_external_scanner_destroy(void *payload) { ts_free(payload); }

unsigned tree_sitter_lotus_external_scanner_serialize(void *payload, char *buffer) {
    buffer[0] = 1;
    return ((Scanner *)payload)->in_interpolation ? 1 : 0;
}

void tree_sitter_lotus_external_scanner_deserialize(void *payload, const char *buffer, unsigned length) {
    (void)buffer;
    ((Scanner *)payload)->in_interpolation = length > 0;
}
