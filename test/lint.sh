#!/usr/bin/env bash
# Format, static analysis and strict compiler warnings. An argument keeps the files that match it.
set -euo pipefail
# shellcheck source=lib/build.sh
source "$(dirname "$0")/lib/build.sh"
cd "$PROJECT"
need_build_packages
need_packages clang-format clang-tidy shellcheck mypy python3

only=${1:-.}
flags=(-std=gnu11 -D_GNU_SOURCE -Isrc -Itest/unit -isystem "$(postgres_config --includedir-server)")
warnings=(-Werror -Wall -Wextra -Wshadow -Wstrict-prototypes -Wmissing-prototypes
    -Wold-style-definition -Wformat=2 -Wundef -Wvla -Wwrite-strings -Wfloat-conversion)

# on_files GLOB COMMAND...: runs the command on each matching file, in parallel.
on_files() {
    local glob=$1
    shift
    echo "lint: $1"
    find src test -name "$glob" | { grep -E -- "$only" || true; } |
        xargs -r -P "$(nproc)" -I {} "$@"
}

on_files '*.[ch]' clang-format --dry-run --Werror {}
on_files '*.sh' shellcheck {}
shellcheck .ci/run
on_files '*.py' mypy --cache-dir=/dev/null --no-error-summary --ignore-missing-imports --disallow-untyped-defs {}
on_files '*.c' gcc "${flags[@]}" "${warnings[@]}" -O1 -S -o /dev/null {}
on_files '*.c' clang-tidy --quiet {} -- "${flags[@]}" -fno-caret-diagnostics
echo "lint: includes"
python3 test/check_includes.py src
