# shellcheck shell=bash
# TAP output for the shell tests in test/server.

# shellcheck source=cluster.sh
source "$(dirname "${BASH_SOURCE[0]}")/cluster.sh"
tap_count=0

# check DESCRIPTION COMMAND...: passes when the command succeeds.
check() {
    local description=$1 output
    shift
    tap_count=$((tap_count + 1))
    if output=$("$@" 2>&1); then
        echo "ok $tap_count - $description"
    else
        echo "not ok $tap_count - $description"
        echo "# ${output//$'\n'/$'\n'# }"
    fi
}

# check_equal DESCRIPTION GOT EXPECTED
check_equal() {
    check "$1" diff <(echo "$2") <(echo "$3")
}

# check_contains DESCRIPTION TEXT PART
check_contains() {
    check "$1" text_contains "$2" "$3"
}

text_contains() {
    [[ $1 == *"$2"* ]] || { echo "no \"$2\" in: $1" && false; }
}

finish() {
    echo "1..$tap_count"
}
