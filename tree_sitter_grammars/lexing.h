// Runs a generated parser's lexers over UTF-8 bytes.

#ifndef LEXING_H_
#define LEXING_H_

#include "tree_sitter/parser.h"

enum { MEMO_COUNT = 4096, MEMO_BYTES = 27 };

// What an external scanner remembers between tokens.
typedef struct {
    uint8_t length;
    char bytes[7];
} ScannerMemory;

// The token that a lexer mode found at the start of these bytes, having looked at no others.
typedef struct {
    uint16_t mode;
    TSSymbol symbol;
    uint8_t length, token_length;
    uint8_t bytes[MEMO_BYTES];
} Memo;

typedef struct {
    TSLexer lexer;
    const TSLanguage *language;
    void *scanner;
    Memo *memos;
    const uint8_t *text;
    uint32_t length, at, width, furthest, token_start, token_end;
    bool marked;
} Reader;

// `memos` has MEMO_COUNT entries, zeroed at first, and serves one language. False if memory ran out.
bool reader_open(Reader *reader, const TSLanguage *language, Memo *memos, const char *text, uint32_t length);
void reader_close(Reader *reader);

// Sets `token_start`, and if there is a token `token_end`, `lexer.result_symbol` and `memory`.
bool reader_next(Reader *reader, uint32_t offset, TSLexerMode mode, ScannerMemory *memory);

#endif
