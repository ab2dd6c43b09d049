/* Look-ups by name: exact for ids, and in any spelling for classes and kinds. */
#ifndef RELIAMAINT_PG_REGISTER_NAMES_H
#define RELIAMAINT_PG_REGISTER_NAMES_H

#include "pg/register/spelling.h"

#define NOT_FOUND (-1)

typedef struct NameTable {
    MemoryContext memory;
    struct NameSlot *slots;
    size_t mask;
    size_t count;
} NameTable;

NameTable new_name_table(size_t expected);
void free_name_table(NameTable *table);
/* The name must be new, and must outlive the table. */
void add_name(NameTable *table, const char *name, int value);

/* A name of up to 16 bytes is its own key, which saves a cache miss. A longer one must outlive it.
 */
typedef struct NameKey {
    uint64 words[2];
    uint64 hash;
    bool is_long;
} NameKey;

NameKey name_key(const char *name);
/* A large table is far from the cache: call this some rows before the key is needed. */
void prefetch_key(const NameTable *table, const NameKey *key);
int find_key(const NameTable *table, const NameKey *key);
int find_name(const NameTable *table, const char *name);

/* Numbers words from 0 in the order that they are added. */
typedef struct Vocabulary {
    NameTable folded;
    NameTable spellings; /* as they came, to save folding each row */
} Vocabulary;

Vocabulary new_vocabulary(void);
/* *is_new_spelling, which may be NULL, says whether these very bytes were met for the first time.
 */
int find_word(Vocabulary *vocabulary, const char *word, bool *is_new_spelling);
int add_word(Vocabulary *vocabulary, const char *word);

#endif
