# shellcheck shell=bash
# What building needs: missing Debian packages, which it installs and names, and make.

PROJECT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
export PROJECT

# The major version that pg_config names, or Debian 12's on a machine without PostgreSQL.
postgres_major() {
    local version
    version=$("${PG_CONFIG:-pg_config}" --version 2>/dev/null) || version="PostgreSQL 15"
    version=${version#PostgreSQL }
    echo "${version%%[!0-9]*}"
}

need_packages() {
    local package missing=() as_root=()
    if ! command -v dpkg-query >/dev/null; then
        echo "Not a Debian system: assuming that the equivalents of $* are installed." >&2
        return
    fi
    for package in "$@"; do
        dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed ||
            missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0

    echo "Installing missing packages: ${missing[*]}" >&2
    ((EUID == 0)) || as_root=(sudo)
    local log
    if ! log=$({ "${as_root[@]}" apt-get update -q || true; } 2>&1 &&
        "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qy \
            --no-install-recommends --no-upgrade "${missing[@]}" 2>&1 </dev/null); then
        printf '%s\nCould not install: %s\n' "$log" "${missing[*]}" >&2
        return 1
    fi
}

# Runs make apart from the flags of the make that started the script.
quiet_make() {
    MAKEFLAGS='' make -s --no-print-directory -j"$(nproc)" "$@"
}

need_build_packages() {
    local major
    major=$(postgres_major)
    need_packages gcc libc6-dev libgsl-dev "postgresql-$major" "postgresql-server-dev-$major"
}
