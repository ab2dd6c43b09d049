#include "core/import/file/code_page.h"

#include <string.h>

#include "core/import/file/likeness.h"
#include "core/support/host.h"

#define MAX_WORDS 1000
#define MAX_WORD_BYTES 2000
#define SAMPLE_BYTES 32768
#define SEEN_SLOTS 8192

static const char *const western[] = {"äöüßé",         "àâæçéèêëîïôœùûüÿ", "áéíñóúü", "àèéìòóù",
                                      "áâãàçéêíóôõúü", "àçèéíïòóúü",       "æøåäöéü", "áðéíóúýþæö",
                                      "áéèëíïóöúü",    "äöõüšž",           NULL};
static const char *const central[] = {
    "ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "áéíóöőúüű", "čćđšž", "ăâîşţ", NULL};
static const char *const turkish[] = {"çğıöşüâîû", NULL};
static const char *const baltic[] = {"ąčęėįšųūž", "āčēģīķļņšūž", NULL};

/* One with neither alphabets nor codes is Cyrillic. The first is the commonest by far. */
static const struct CodePage {
    const char *name;
    const char *const *alphabets;
    CommonCodes codes;
} pages[MAX_CODE_PAGES] = {
    {"WIN1252", western, {0}},
    {"WIN1250", central, {0}},
    {"WIN1254", turkish, {0}},
    {"WIN1257", baltic, {0}},
    {"WIN1251", NULL, {0}},
    {"GB18030", NULL, {0xa1, 0xa3, 0xb0, 0xd7, 0xa1, 0xa8}},
    {"BIG5", NULL, {0xa1, 0xa2, 0xa4, 0xc6, 0x40, 0}},
    {"SJIS", NULL, {0x81, 0x83, 0x88, 0x9f, 0x40, 0}},
    {"UHC", NULL, {0xa1, 0xa3, 0xb0, 0xc8, 0xa1, 0}},
};

/* Different words that have bytes beyond ASCII, each followed by a space. */
typedef struct Sample {
    char bytes[SAMPLE_BYTES];
    size_t length;
    int count;
    Span words[MAX_WORDS];
    bool seen[SEEN_SLOTS];
} Sample;

/* No code page uses these bytes inside a character. */
static bool ends_word(unsigned char byte)
{
    return byte < '0' || (byte > '9' && byte < '@');
}

static void add_word(Sample *sample, Span word)
{
    uint32_t hash = 0;
    for (size_t i = 0; i < word.length; i++)
        hash = (hash ^ (unsigned char)word.bytes[i]) * 16777619;
    if (sample->seen[hash % SEEN_SLOTS])
        return;
    sample->seen[hash % SEEN_SLOTS] = true;
    sample->words[sample->count++] = word;
    memcpy(sample->bytes + sample->length, word.bytes, word.length);
    sample->length += word.length;
    sample->bytes[sample->length++] = ' ';
}

static void take_sample(Span content, Sample *sample)
{
    size_t start = 0;
    unsigned char bits = 0;
    for (size_t i = 0; i <= content.length; i++) {
        unsigned char byte = i < content.length ? content.bytes[i] : ' ';
        host_poll_sometimes(i);
        bits |= byte;
        if (!ends_word(byte))
            continue;
        if (bits & 0x80 && i - start <= MAX_WORD_BYTES) {
            add_word(sample, (Span){content.bytes + start, i - start});
            if (sample->count == MAX_WORDS || sample->length + MAX_WORD_BYTES >= SAMPLE_BYTES)
                return;
        }
        start = i + 1;
        bits = 0;
    }
}

/* Code pages make valid UTF-8 by chance, but not mostly; and no Latin one makes an Ã before a sign.
 */
static bool is_partly_utf8(const Sample *sample, bool is_latin)
{
    int valid = 0, invalid = 0, accented = 0;
    for (const char *at = sample->bytes, *end = at + sample->length; at < end;) {
        uint32_t character = next_character(&at, end);
        invalid += character == NO_CHARACTER;
        valid += character != NO_CHARACTER && character >= 0x80;
        accented += character >= 0xc0 && character <= 0xff;
    }
    return is_latin ? accented > 0 : valid > invalid;
}

static Likeness likeness_in(const struct CodePage *page, Span sample, Span text)
{
    if (page->alphabets)
        return latin_likeness(text, page->alphabets);
    return page->codes.first_lead ? double_byte_likeness(sample, page->codes)
                                  : cyrillic_likeness(text);
}

static bool are_same(Span left, Span right)
{
    return left.length == right.length && memcmp(left.bytes, right.bytes, left.length) == 0;
}

/* The first word that the first two candidates read differently. */
static Span telling_word(const Sample *sample, const CodePageGuess *guess)
{
    for (int i = 0; i < sample->count && guess->count > 1; i++) {
        Span one, other;
        convert_to_utf8(guess->candidates[0], sample->words[i], &one);
        convert_to_utf8(guess->candidates[1], sample->words[i], &other);
        if (!are_same(one, other))
            return sample->words[i];
    }
    return sample->words[0];
}

CodePageGuess guess_code_page(Span content)
{
    Sample *sample = NEW_ARRAY(Sample, 1);
    take_sample(content, sample);
    Span bytes = {sample->bytes, sample->length};
    CodePageGuess likely = {0}, fitting = {0};
    Span first_text = {0};
    bool is_western = false, is_latin = false;
    for (int i = 0; i < MAX_CODE_PAGES && sample->count > 0; i++) {
        const struct CodePage *page = &pages[i];
        const Encoding *encoding = encoding_named(page->name);
        Span text;
        if (convert_to_utf8(encoding, bytes, &text) != CONVERSION_DONE)
            continue;
        fitting.candidates[fitting.count++] = encoding;
        Likeness likeness = likeness_in(page, bytes, text);
        if (8 * likeness.oddities > likeness.characters)
            continue;
        /* Names from abroad are common in the west. Elsewhere one alphabet must explain it all. */
        if (i == 0)
            is_western = likeness.foreign_letters == 0 && likeness.oddities == 0;
        else if (page->alphabets && (is_western || likeness.foreign_letters > 0))
            continue;
        if (likely.count > 0 && are_same(text, first_text))
            continue;
        if (likely.count == 0) {
            first_text = text;
            is_latin = page->alphabets != NULL;
        }
        likely.candidates[likely.count++] = encoding;
    }
    CodePageGuess guess = likely.count > 0 ? likely : fitting;
    guess.is_partly_utf8 = (likely.count == 0 || is_latin) && is_partly_utf8(sample, is_latin);
    guess.is_certain = likely.count == 1 && !guess.is_partly_utf8;
    guess.word = telling_word(sample, likely.count > 1 ? &likely : &fitting);
    host_free(sample);
    return guess;
}
