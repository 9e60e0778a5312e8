// Parses as tree-sitter does, so tree-sitter accepts whatever this accepts. The grammars must have no
// conflicts.

#include "recognizer.h"

#include <string.h>

enum { START_STATE = 1, MAX_DEPTH = 200000, SHIFTED = 0, REJECTED = 1 };

static inline uint16_t look_up(const Grammar *grammar, TSStateId state, TSSymbol symbol) {
    return grammar->table[(size_t)state * grammar->language->symbol_count + symbol];
}

static inline int push(Recognizer *self, Entry entry) {
    if (self->depth == self->capacity) {
        if (self->depth >= MAX_DEPTH) return TOO_DEEP;
        size_t capacity = self->capacity * 2 < MAX_DEPTH ? self->capacity * 2 : MAX_DEPTH;
        Entry *stack = realloc(self->stack, capacity * sizeof(Entry));
        if (stack == NULL) return NO_MEMORY;
        self->stack = stack;
        self->capacity = capacity;
    }
    self->stack[self->depth++] = entry;
    return SHIFTED;
}

// Reduces until the token can be shifted. Where a cell has two actions, the second is a shift that
// only serves tree-sitter's reuse of old trees.
static inline int take(Recognizer *self, TSSymbol token, uint32_t start) {
    const Grammar *grammar = self->grammar;
    for (;;) {
        uint16_t cell = look_up(grammar, self->stack[self->depth - 1].state, token);
        const TSParseActionEntry *actions = &grammar->language->parse_actions[cell];
        if (actions->entry.count == 0) return REJECTED;
        const TSParseAction *action = &actions[1].action;
        if (action->type == TSParseActionTypeShift) {
            return action->shift.extra ? SHIFTED : push(self, (Entry){start, action->shift.state, token});
        }
        if (action->type == TSParseActionTypeAccept) return ACCEPTED;
        if (action->type != TSParseActionTypeReduce || action->reduce.child_count >= self->depth) return REJECTED;
        self->depth -= action->reduce.child_count;
        Entry reduced = {
            action->reduce.child_count ? self->stack[self->depth].start : start,
            look_up(grammar, self->stack[self->depth - 1].state, action->reduce.symbol),
            action->reduce.symbol,
        };
        int pushed = push(self, reduced);
        if (pushed != SHIFTED) return pushed;
    }
}

bool recognizer_takes(Recognizer *self, TSSymbol token) {
    int outcome = take(self, token, 0);
    return outcome == SHIFTED || outcome == ACCEPTED;
}

static int64_t run(Recognizer *self, Reader *reader, uint32_t *offset, uint32_t stop) {
    const TSLexerMode *modes = self->grammar->language->lex_modes;
    for (;;) {
        ScannerMemory memory = self->memory;
        bool found = reader_next(reader, *offset, modes[self->stack[self->depth - 1].state], &memory);
        if (reader->token_start >= stop) return PAUSED;
        int outcome = found ? take(self, reader->lexer.result_symbol, reader->token_start) : REJECTED;
        if (outcome == REJECTED) return reader->token_start;
        if (outcome != SHIFTED) return outcome;
        self->memory = memory;
        *offset = reader->token_end;
    }
}

int64_t recognizer_advance(Recognizer *self, const char *text, uint32_t length, uint32_t *offset, uint32_t stop) {
    Reader reader;
    if (!reader_open(&reader, self->grammar->language, self->grammar->memos, text, length)) return NO_MEMORY;
    int64_t outcome = run(self, &reader, offset, stop);
    reader_close(&reader);
    return outcome;
}

bool recognizer_restore(Recognizer *self, const Grammar *grammar, const char *saved, size_t size) {
    *self = (Recognizer){.grammar = grammar, .depth = size ? size / sizeof(Entry) - 1 : 1};
    if (size % sizeof(Entry) || self->depth == 0 || self->depth > MAX_DEPTH) return false;
    self->capacity = self->depth + 64 < MAX_DEPTH ? self->depth + 64 : MAX_DEPTH;
    self->stack = malloc(self->capacity * sizeof(Entry));
    if (self->stack == NULL) return false;
    self->stack[0] = (Entry){0, START_STATE, 0};
    if (size == 0) return true;
    memcpy(&self->memory, saved, sizeof(ScannerMemory));
    memcpy(self->stack, saved + sizeof(ScannerMemory), self->depth * sizeof(Entry));
    for (size_t i = 0; i < self->depth; i++) {
        if (self->stack[i].state >= grammar->language->state_count) return false;
    }
    return self->memory.length <= sizeof self->memory.bytes;
}

size_t recognizer_saved_size(const Recognizer *self) { return sizeof(ScannerMemory) + self->depth * sizeof(Entry); }

void recognizer_save(const Recognizer *self, char *saved) {
    memcpy(saved, &self->memory, sizeof(ScannerMemory));
    memcpy(saved + sizeof(ScannerMemory), self->stack, self->depth * sizeof(Entry));
}

bool grammar_load(Grammar *grammar, const TSLanguage *language) {
    size_t row = language->symbol_count;
    uint16_t *table = calloc(language->state_count * row, sizeof(uint16_t));
    Memo *memos = calloc(MEMO_COUNT, sizeof(Memo));
    if (table == NULL || memos == NULL) {
        free(table);
        free(memos);
        return false;
    }
    memcpy(table, language->parse_table, language->large_state_count * row * sizeof(uint16_t));
    for (uint32_t state = language->large_state_count; state < language->state_count; state++) {
        uint32_t index = language->small_parse_table_map[state - language->large_state_count];
        const uint16_t *data = &language->small_parse_table[index];
        for (uint16_t groups = *data++; groups > 0; groups--) {
            uint16_t value = *data++;
            for (uint16_t symbols = *data++; symbols > 0; symbols--) table[state * row + *data++] = value;
        }
    }
    *grammar = (Grammar){language, table, memos};
    return true;
}
