# Prints the statements of the second script that the first one lacks. A routine that both define
# is replaced. Layout and comments make no difference, except inside quotes.
# A statement starts in the first column, and those inside BEGIN ATOMIC are indented.

# Adds the first COUNT characters of the line's rest to the statement's key.
function keep(count) {
    key = key substr(rest, 1, count)
    rest = substr(rest, count + 1)
}

function add_space() {
    if (key !~ /(^|[ (])$/)
        key = key " "
}

function read_quoted(    end) {
    if (has_escapes)
        end = match(rest, /^([^'\\]|\\.|'')*'/) ? RLENGTH : 0
    else
        end = index(rest, closer) ? index(rest, closer) + length(closer) - 1 : 0
    if (closer == "*/")
        rest = end ? substr(rest, end + 1) : ""
    else
        keep(end ? end : length(rest))
    if (end)
        closer = ""
}

function read_unquoted() {
    if (match(rest, /^([ \t\r]+|--.*|\/\*)/)) {
        closer = rest ~ /^\/\*/ ? "*/" : ""
        has_escapes = 0
        rest = substr(rest, RLENGTH + 1)
        add_space()
    } else if (match(rest, /^([Ee]?'|"|\$([A-Za-z_][A-Za-z_0-9]*)?\$)/)) {
        has_escapes = rest ~ /^[Ee]/
        closer = has_escapes ? "'" : substr(rest, 1, RLENGTH)
        keep(RLENGTH)
    } else {
        if (rest ~ /^\)/)
            sub(/ $/, "", key)
        keep(match(rest, /^[A-Za-z_][A-Za-z_0-9$]*/) ? RLENGTH : 1)
    }
}

# The kind, name and arguments, for a routine.
function heading(text) {
    return match(text, /^CREATE (FUNCTION|PROCEDURE|AGGREGATE) [^)]*/) ? substr(text, 1, RLENGTH) : ""
}

function finish() {
    if (is_released) {
        released[key]
        routines[heading(key)]
    } else if (key != "" && !(key in released)) {
        if (heading(key) != "" && heading(key) in routines)
            sub(/^CREATE/, "CREATE OR REPLACE", statement)
        print statement
    }
    statement = key = ""
}

closer == "" && /^(--|\\|$)/ { next }
closer == "" && /^[A-Za-z]/ && !/^END/ && key ~ /(^|; )$/ {
    finish()
    is_released = NR == FNR
}
{
    statement = statement $0 "\n"
    for (rest = $0; rest != "";)
        if (closer == "")
            read_unquoted()
        else
            read_quoted()
    if (closer == "" || closer == "*/")
        add_space()
    else
        key = key "\n"
}
END { finish() }
