#include "pg/register/names.h"

#include "catalog/pg_collation.h"
#include "common/hashfn.h"
#include "port/pg_bitutils.h"
#include "utils/formatting.h"

#include "core/host.h"
#include "pg/args.h"

#define HASHED (UINT64CONST(1) << 63)
#define MAX_REMEMBERED_SPELLINGS 200000

typedef struct NameSlot {
    uint64 key;
    const char *name; /* NULL: the slot is free */
    int value;
} NameSlot;

/* A short name is its own key, which saves reading the stored text: a cache miss on each event. */
static uint64 name_key(const char *name)
{
    size_t length = strlen(name);
    uint64 key = 0;
    if (length >= sizeof key)
        return hash_bytes_extended((const unsigned char *)name, (int)length, 0) | HASHED;
    for (size_t i = 0; i < length; i++)
        key = key << 8 | (unsigned char)name[i];
    return key;
}

static NameSlot *slot_for(const NameTable *table, uint64 key, const char *name)
{
    uint64 mixed = (key ^ key >> 29) * UINT64CONST(0x9e3779b97f4a7c15);
    for (size_t i = mixed >> 32;; i++) {
        NameSlot *slot = &table->slots[i & table->mask];
        if (!slot->name || (slot->key == key && (!(key & HASHED) || strcmp(slot->name, name) == 0)))
            return slot;
    }
}

NameTable new_name_table(size_t expected)
{
    size_t size = pg_nextpower2_64(expected + expected / 2 + 16);
    return (NameTable){CurrentMemoryContext, NEW_ARRAY(NameSlot, size), size - 1, 0};
}

void free_name_table(NameTable *table)
{
    pfree(table->slots);
}

static void grow(NameTable *table)
{
    MemoryContext caller = MemoryContextSwitchTo(table->memory);
    NameTable larger = new_name_table(table->mask);
    for (size_t i = 0; i <= table->mask; i++)
        if (table->slots[i].name)
            *slot_for(&larger, table->slots[i].key, table->slots[i].name) = table->slots[i];
    larger.count = table->count;
    free_name_table(table);
    *table = larger;
    MemoryContextSwitchTo(caller);
}

void add_name(NameTable *table, const char *name, int value)
{
    if (++table->count > table->mask / 4 * 3)
        grow(table);
    uint64 key = name_key(name);
    *slot_for(table, key, name) = (NameSlot){key, name, value};
}

int find_name(const NameTable *table, const char *name)
{
    const NameSlot *slot = slot_for(table, name_key(name), name);
    return slot->name ? slot->value : NOT_FOUND;
}

Vocabulary new_vocabulary(void)
{
    return (Vocabulary){new_name_table(0), new_name_table(0)};
}

char *folded(const char *word)
{
    const char *bare = trimmed(word);
    return str_tolower(bare, strlen(bare), DEFAULT_COLLATION_OID);
}

int find_word(Vocabulary *vocabulary, const char *word, bool *is_new_spelling)
{
    NameTable *spellings = &vocabulary->spellings;
    int index = find_name(spellings, word);
    if (is_new_spelling)
        *is_new_spelling = index == NOT_FOUND;
    if (index != NOT_FOUND)
        return index;

    index = find_name(&vocabulary->folded, folded(word));
    if (index != NOT_FOUND && spellings->count < MAX_REMEMBERED_SPELLINGS)
        add_name(spellings, MemoryContextStrdup(spellings->memory, word), index);
    return index;
}

int add_word(Vocabulary *vocabulary, const char *word)
{
    NameTable *table = &vocabulary->folded;
    int index = (int)table->count;
    add_name(table, MemoryContextStrdup(table->memory, folded(word)), index);
    return index;
}

bool is_blank(const char *word)
{
    if (word && *word > ' ' && !IS_HIGHBIT_SET(*word))
        return false;
    return !word || *trimmed(word) == '\0';
}
