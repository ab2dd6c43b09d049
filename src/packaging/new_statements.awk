# Prints the statements of the second script that the first one lacks. A routine that both define
# is replaced. A statement starts in the first column, and a body's own statements are indented.

function squeezed(text) {
    gsub(/[ \n]+/, " ", text)
    gsub(/\( /, "(", text)
    gsub(/ \)/, ")", text)
    sub(/ $/, "", text)
    return text
}

# The kind, name and arguments, for a routine.
function heading(text) {
    return match(text, /^CREATE (FUNCTION|PROCEDURE|AGGREGATE) [^)]*/) ? substr(text, 1, RLENGTH) : ""
}

function finish(    key) {
    key = squeezed(statement)
    if (key == "")
        return
    if (is_released) {
        released[key]
        routines[heading(key)]
    } else if (!(key in released)) {
        if (heading(key) != "" && heading(key) in routines)
            sub(/^CREATE/, "CREATE OR REPLACE", statement)
        print statement
    }
    statement = ""
}

/^(--|\\|$)/ { next }
/^(CREATE|COMMENT|ALTER|GRANT|REVOKE|UPDATE|DO) / { finish(); is_released = NR == FNR }
{ statement = statement $0 "\n" }
END { finish() }
