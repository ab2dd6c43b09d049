#include "pg/register/names.h"

#include "common/hashfn.h"
#include "port/pg_bitutils.h"

#include "core/support/host.h"

#define MAX_REMEMBERED_SPELLINGS 200000

typedef struct NameSlot {
    uint64 words[2]; /* a short name itself, or a long one's hash and address */
    int value;
    bool is_long;
    bool is_used;
} NameSlot;

static uint64 mix(const uint64 words[2])
{
    const uint64 odd = UINT64CONST(0x9e3779b97f4a7c15);
    uint64 hash = (words[0] ^ words[0] >> 32) * odd;
    hash = (hash ^ hash >> 32 ^ words[1]) * odd;
    hash = (hash ^ hash >> 32) * odd;
    return hash >> 32;
}

static uint64 pack_bytes(const char *bytes, size_t count)
{
    uint64 word = 0;
    if (count == sizeof word)
        memcpy(&word, bytes, sizeof word);
    else
        for (size_t i = 0; i < count; i++)
            word = word << 8 | (unsigned char)bytes[i];
    return word;
}

NameKey name_key(const char *name)
{
    size_t length = strlen(name);
    NameKey key = {.is_long = length > sizeof key.words};
    if (key.is_long) {
        key.hash = hash_bytes_extended((const unsigned char *)name, (int)length, 0);
        key.words[0] = key.hash;
        key.words[1] = (uintptr_t)name;
        return key;
    }
    key.words[0] = pack_bytes(name, Min(length, 8));
    key.words[1] = length > 8 ? pack_bytes(name + 8, length - 8) : 0;
    key.hash = mix(key.words);
    return key;
}

static bool slot_holds(const NameSlot *slot, const NameKey *key)
{
    if (slot->words[0] != key->words[0] || slot->is_long != key->is_long)
        return false;
    return key->is_long ? strcmp((const char *)(uintptr_t)slot->words[1],
                                 (const char *)(uintptr_t)key->words[1]) == 0
                        : slot->words[1] == key->words[1];
}

static NameSlot *slot_for(const NameTable *table, const NameKey *key)
{
    for (size_t i = key->hash;; i++) {
        NameSlot *slot = &table->slots[i & table->mask];
        if (!slot->is_used || slot_holds(slot, key))
            return slot;
    }
}

void prefetch_key(const NameTable *table, const NameKey *key)
{
    const NameSlot *slot = &table->slots[key->hash & table->mask];
    __builtin_prefetch(slot);
    __builtin_prefetch((const char *)slot + 64);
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
    for (size_t i = 0; i <= table->mask; i++) {
        const NameSlot *slot = &table->slots[i];
        NameKey key = {{slot->words[0], slot->words[1]},
                       slot->is_long ? slot->words[0] : mix(slot->words),
                       slot->is_long};
        if (slot->is_used)
            *slot_for(&larger, &key) = *slot;
    }
    larger.count = table->count;
    free_name_table(table);
    *table = larger;
    MemoryContextSwitchTo(caller);
}

void add_name(NameTable *table, const char *name, int value)
{
    if (++table->count > table->mask / 4 * 3)
        grow(table);
    NameKey key = name_key(name);
    *slot_for(table, &key) = (NameSlot){{key.words[0], key.words[1]}, value, key.is_long, true};
}

int find_key(const NameTable *table, const NameKey *key)
{
    const NameSlot *slot = slot_for(table, key);
    return slot->is_used ? slot->value : NOT_FOUND;
}

int find_name(const NameTable *table, const char *name)
{
    NameKey key = name_key(name);
    return find_key(table, &key);
}

Vocabulary new_vocabulary(void)
{
    return (Vocabulary){new_name_table(0), new_name_table(0)};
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
