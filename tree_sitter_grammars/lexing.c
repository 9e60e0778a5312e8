// Lexes as tree-sitter does, with one difference: a keyword is never taken for a name.

#include "lexing.h"

#include <string.h>

// As in tree-sitter, a byte that is not valid UTF-8 reads as -1.
static void decode_wide(Reader *reader) {
    static const int32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};
    const uint8_t *bytes = reader->text + reader->at;
    uint32_t width = bytes[0] >= 0xF0 ? 4 : bytes[0] >= 0xE0 ? 3 : 2;
    reader->lexer.lookahead = -1;
    if (bytes[0] < 0xC2 || bytes[0] > 0xF4 || width > reader->length - reader->at) return;
    int32_t code = bytes[0] & (0x7F >> width);
    for (uint32_t i = 1; i < width; i++) {
        if ((bytes[i] & 0xC0) != 0x80) return;
        code = code << 6 | (bytes[i] & 0x3F);
    }
    if (code < smallest[width] || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF)) return;
    reader->lexer.lookahead = code;
    reader->width = width;
}

static inline void move_to(Reader *reader, uint32_t at) {
    reader->at = at;
    if (at > reader->furthest) reader->furthest = at;
    reader->width = at < reader->length;
    reader->lexer.lookahead = reader->width ? reader->text[at] : 0;
    if (reader->lexer.lookahead >= 0x80) decode_wide(reader);
}

static void advance(TSLexer *lexer, bool skip) {
    Reader *reader = (Reader *)lexer;
    move_to(reader, reader->at + reader->width);
    if (skip) reader->token_start = reader->at;
}

static void mark_end(TSLexer *lexer) {
    Reader *reader = (Reader *)lexer;
    reader->token_end = reader->at;
    reader->marked = true;
}

static bool at_end(const TSLexer *lexer) { return ((const Reader *)lexer)->width == 0; }

static inline void begin_token(Reader *reader, uint32_t at) {
    move_to(reader, at);
    reader->token_start = at;
    reader->marked = false;
}

static bool scan_external(const TSLanguage *language, void *scanner, Reader *reader, uint16_t mode,
                          ScannerMemory *memory) {
    const bool *valid = language->external_scanner.states + language->external_token_count * mode;
    if (!language->external_scanner.scan(scanner, &reader->lexer, valid)) return false;
    if (!reader->marked) mark_end(&reader->lexer);
    char buffer[TREE_SITTER_SERIALIZATION_BUFFER_SIZE];
    unsigned length = language->external_scanner.serialize(scanner, buffer);
    if (length > sizeof memory->bytes) return false;
    memory->length = (uint8_t)length;
    memcpy(memory->bytes, buffer, length);
    reader->lexer.result_symbol = language->external_scanner.symbol_map[reader->lexer.result_symbol];
    return true;
}

static bool scan_generated(const TSLanguage *language, Reader *reader, uint16_t mode) {
    if (!language->lex_fn(&reader->lexer, mode)) return false;
    if (!reader->marked) mark_end(&reader->lexer);
    TSSymbol word = language->keyword_capture_token;
    if (word == 0 || reader->lexer.result_symbol != word) return true;
    uint32_t start = reader->token_start, end = reader->token_end;
    begin_token(reader, start);
    if (!language->keyword_lex_fn(&reader->lexer, 0) || reader->token_end != end) {
        reader->lexer.result_symbol = word;
    }
    reader->token_start = start;
    reader->token_end = end;
    return true;
}

static inline bool is_space(uint8_t byte) { return byte == ' ' || byte == '\n' || byte == '\r' || byte == '\t'; }

static inline bool is_word_byte(uint8_t byte) {
    return (uint8_t)((byte | 0x20) - 'a') < 26 || (uint8_t)(byte - '0') < 10 || byte == '_';
}

// The generated lexers search Unicode ranges for each letter, and read each word twice. A program
// repeats its words and signs, so each is lexed once, together with the byte that ends it.
static bool scan_remembering(Reader *reader, uint32_t start, uint16_t mode) {
    const uint8_t *bytes = reader->text + start;
    uint32_t available = reader->length - start < MEMO_BYTES ? reader->length - start : MEMO_BYTES;
    uint32_t length = 0, hash = mode;
    while (length < available) {
        uint8_t byte = bytes[length++];
        hash = hash * 31 + byte;
        if (length > 1 && !(is_word_byte(byte) && is_word_byte(bytes[0]))) break;
    }
    Memo *memo = &reader->memos[(hash * 2654435761u >> 16) % MEMO_COUNT];
    if (length && memo->length == length && memo->mode == mode && memcmp(memo->bytes, bytes, length) == 0) {
        reader->token_start = start;
        reader->token_end = start + memo->token_length;
        reader->lexer.result_symbol = memo->symbol;
        return true;
    }
    reader->furthest = 0;
    begin_token(reader, start);
    if (!scan_generated(reader->language, reader, mode)) return false;
    if (reader->token_start == start && reader->furthest < start + length && reader->text[reader->furthest] < 0x80) {
        *memo = (Memo){mode, reader->lexer.result_symbol, (uint8_t)length, (uint8_t)(reader->token_end - start), {0}};
        memcpy(memo->bytes, bytes, length);
    }
    return true;
}

bool reader_next(Reader *reader, uint32_t offset, TSLexerMode mode, ScannerMemory *memory) {
    const TSLanguage *language = reader->language;
    if (mode.external_lex_state) {
        begin_token(reader, offset);
        language->external_scanner.deserialize(reader->scanner, memory->bytes, memory->length);
        if (scan_external(language, reader->scanner, reader, mode.external_lex_state, memory)) return true;
    }
    // Every grammar here skips these between any two tokens.
    while (offset < reader->length && is_space(reader->text[offset])) offset++;
    return scan_remembering(reader, offset, mode.lex_state);
}

bool reader_open(Reader *reader, const TSLanguage *language, Memo *memos, const char *text, uint32_t length) {
    *reader = (Reader){
        .lexer = {.advance = advance, .mark_end = mark_end, .eof = at_end},
        .language = language,
        .scanner = language->external_token_count ? language->external_scanner.create() : NULL,
        .memos = memos,
        .text = (const uint8_t *)text,
        .length = length,
    };
    return reader->scanner || !language->external_token_count;
}

void reader_close(Reader *reader) {
    if (reader->scanner) reader->language->external_scanner.destroy(reader->scanner);
}
