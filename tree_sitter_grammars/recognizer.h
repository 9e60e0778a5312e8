// Runs a generated parser's tables and lexers without building a tree or recovering from errors.

#ifndef RECOGNIZER_H_
#define RECOGNIZER_H_

#include <stddef.h>

#include "lexing.h"

// What `recognizer_advance` returns, besides the offset of a token that does not fit.
enum { PAUSED = -1, ACCEPTED = -2, TOO_DEEP = -3, NO_MEMORY = -4 };

typedef struct {
    uint32_t start;
    TSStateId state;
    TSSymbol symbol;
} Entry;

typedef struct {
    const TSLanguage *language;
    // The parse table with every row at full length: the generated one must be searched.
    uint16_t *table;
    // Shared by all calls, which Python's global lock keeps apart.
    Memo *memos;
} Grammar;

typedef struct {
    const Grammar *grammar;
    ScannerMemory memory;
    Entry *stack;
    size_t depth, capacity;
} Recognizer;

bool grammar_load(Grammar *grammar, const TSLanguage *language);

// `saved` is what `recognizer_save` wrote, or empty for the start of a text. False if it is neither,
// or memory ran out. The caller frees `stack` in any case.
bool recognizer_restore(Recognizer *self, const Grammar *grammar, const char *saved, size_t size);
size_t recognizer_saved_size(const Recognizer *self);
void recognizer_save(const Recognizer *self, char *saved);

// Takes the tokens that start before `stop`, moving `offset` past each. The end of the text is a token.
int64_t recognizer_advance(Recognizer *self, const char *text, uint32_t length, uint32_t *offset, uint32_t stop);

// Whether this token could come next. The stack is left in no useful state.
bool recognizer_takes(Recognizer *self, TSSymbol token);

#endif
