# shellcheck shell=bash
# Timing and reporting for the benchmarks in test/bench.

# shellcheck source=cluster.sh
source "$(dirname "${BASH_SOURCE[0]}")/cluster.sh"
ROUNDS=${ROUNDS:-5}

# median_times QUERY...: each single statement's median milliseconds, on one line. The queries take
# turns in one session, after a round to warm up, so that drift in the machine hits them alike.
median_times() {
    local round times index
    times=$({
        printf '\\timing on\n\\o /dev/null\n'
        for ((round = 0; round <= ROUNDS; round++)); do
            printf '%s;\n' "$@"
        done
    } | sql -f - |
        awk -v count=$# '/^Time:/ && seen++ >= count { print (seen - 1) % count, $2 }') || return
    for ((index = 0; index < $#; index++)); do
        awk -v wanted=$index '$1 == wanted { print $2 }' <<<"$times" | sort -g |
            sed -n "$(((ROUNDS + 1) / 2))p"
    done | xargs
}

# peak_megabytes QUERY: how far the query raises a new backend's peak of private memory.
peak_megabytes() {
    local pid peak=0 start now
    coproc SESSION { sql -f -; }
    echo 'SELECT pg_backend_pid() FROM weibull_model(1, 1);' >&"${SESSION[1]}"
    read -r pid <&"${SESSION[0]}"
    start=$(private_kilobytes "$pid")
    printf '\\o /dev/null\n%s;\n\\echo done\n' "$1" >&"${SESSION[1]}"
    # Sampled, because the kernel's own high-water mark counts shared buffers too.
    until read -r -t 0.002 -u "${SESSION[0]}"; do
        now=$(private_kilobytes "$pid") || return
        ((now <= peak)) || peak=$now
    done
    printf '\\q\n' >&"${SESSION[1]}"
    wait
    calculate "($peak > $start ? $peak - $start : 0) / 1024"
}

private_kilobytes() {
    local name value
    while read -r name value _; do
        [[ $name != RssAnon: ]] || { echo "$value" && return; }
    done <"/proc/$1/status"
    return 1
}

calculate() {
    awk "BEGIN { print ($1) }"
}

# report WORK FORMULA UNIT RELATION TARGET [DETAIL]: one line of results; RELATION is <= or >=.
report() {
    local figure verdict=met
    figure=$(calculate "$2")
    [[ $(calculate "$figure $4 $5") == 1 ]] || verdict=MISSED
    printf '%-52s %8.2f %-22s %s %-5s %-6s %s\n' "$1" "$figure" "$3" "$4" "$5" "$verdict" "${6:-}"
}
