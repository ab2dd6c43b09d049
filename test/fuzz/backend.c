/* Each palloc is a malloc of exactly its size, so that AddressSanitizer sees every overrun. */
#include "backend.h"

#include "libpq/pqformat.h"
#include "mb/pg_wchar.h"

#include <setjmp.h>

#include "../unit/harness.h"
#include "core/support/host.h"

static jmp_buf on_error;
static int error_code;

int backend_call(PGFunction function, Datum argument, Datum *result)
{
    FunctionCallInfo fcinfo = host_alloc(1, SizeForFunctionCallInfo(1));
    fcinfo->nargs = 1;
    fcinfo->args[0].value = argument;
    if (setjmp(on_error) != 0)
        return error_code;
    *result = function(fcinfo);
    return 0;
}

void backend_reset(void)
{
    host_free_all();
}

volatile sig_atomic_t InterruptPending;

void ProcessInterrupts(void)
{
}

void *palloc(Size size)
{
    return host_resize(NULL, size, 1);
}

void *repalloc(void *pointer, Size size)
{
    return host_resize(pointer, size, 1);
}

void pfree(void *pointer)
{
    host_free(pointer);
}

char *pnstrdup(const char *in, Size len)
{
    return psprintf("%.*s", (int)len, in);
}

struct varlena *pg_detoast_datum(struct varlena *datum)
{
    return datum;
}

bool errstart(int elevel, const char *domain)
{
    (void)domain;
    error_code = ERRCODE_INTERNAL_ERROR;
    return elevel >= ERROR;
}

bool errstart_cold(int elevel, const char *domain)
{
    return errstart(elevel, domain);
}

int errcode(int sqlerrcode)
{
    error_code = sqlerrcode;
    return 0;
}

/* Formatting reads the arguments, which is where a bad pointer would show. */
#define MESSAGE_PART(name)                                                                         \
    int name(const char *fmt, ...)                                                                 \
    {                                                                                              \
        char text[1024];                                                                           \
        va_list arguments;                                                                         \
        va_start(arguments, fmt);                                                                  \
        vsnprintf(text, sizeof text, fmt, arguments);                                              \
        va_end(arguments);                                                                         \
        return 0;                                                                                  \
    }

MESSAGE_PART(errmsg)
MESSAGE_PART(errmsg_internal)
MESSAGE_PART(errdetail)
MESSAGE_PART(errhint)

void errfinish(const char *filename, int lineno, const char *funcname)
{
    (void)filename, (void)lineno, (void)funcname;
    longjmp(on_error, 1);
}

#if PG_VERSION_NUM >= 160000
/* The readers are called with no context to note an error in, so each one is raised. */
bool errsave_start(struct Node *context, const char *domain)
{
    (void)context;
    return errstart(ERROR, domain);
}

void errsave_finish(struct Node *context, const char *filename, int lineno, const char *funcname)
{
    (void)context;
    errfinish(filename, lineno, funcname);
}
#endif

int pg_mbcliplen(const char *mbstr, int len, int limit)
{
    return (int)strnlen(mbstr, Min(len, limit));
}

static uint64 take_bytes(StringInfo message, int count)
{
    if (count > message->len - message->cursor)
        ereport(ERROR, errcode(ERRCODE_PROTOCOL_VIOLATION), errmsg("the message is too short"));
    uint64 value = 0;
    while (count-- > 0)
        value = value << 8 | (unsigned char)message->data[message->cursor++];
    return value;
}

int pq_getmsgbyte(StringInfo msg)
{
    return (int)take_bytes(msg, 1);
}

unsigned int pq_getmsgint(StringInfo msg, int b)
{
    return take_bytes(msg, b);
}

float8 pq_getmsgfloat8(StringInfo msg)
{
    uint64 bits = take_bytes(msg, sizeof bits);
    float8 value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

void pq_begintypsend(StringInfo buf)
{
    initStringInfo(buf);
    appendStringInfoSpaces(buf, VARHDRSZ);
}

void pq_sendfloat8(StringInfo buf, float8 f)
{
    uint64 bits;
    memcpy(&bits, &f, sizeof bits);
    pq_sendint64(buf, bits);
}

bytea *pq_endtypsend(StringInfo buf)
{
    SET_VARSIZE(buf->data, buf->len);
    return (bytea *)buf->data;
}
