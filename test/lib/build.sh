# shellcheck shell=bash
# What building needs: missing packages, which it installs on Debian and names elsewhere, and make.

PROJECT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
export PROJECT

postgres_config() {
    "${PG_CONFIG:-pg_config}" "$@"
}

as_root() {
    if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

has_apt() {
    command -v apt-get >/dev/null && command -v dpkg-query >/dev/null
}

packaged_postgres_major() {
    apt-cache depends postgresql 2>/dev/null | sed -n 's/.*Depends: <\?postgresql-\([0-9]*\)>\?$/\1/p' | grep .
}

# The major version that pg_config names. Without PostgreSQL, the one that apt would install.
postgres_major() {
    local version
    if version=$(postgres_config --version 2>/dev/null); then
        version=${version#PostgreSQL }
        echo "${version%%[!0-9]*}"
    elif has_apt; then
        packaged_postgres_major || { as_root apt-get update -q >&2 && packaged_postgres_major; }
    else
        echo 15
    fi
}

# describe_if_missing PACKAGE: what the Debian package would provide, unless this machine has it.
describe_if_missing() {
    case $1 in
    gcc | libc6-dev) gcc -E -x c - <<<'#include <math.h>' >/dev/null || echo "gcc, with the C library's headers" ;;
    libgsl-dev) gsl-config --version >/dev/null || echo "the GNU Scientific Library (GSL), with its headers" ;;
    postgresql-*-pgtap) [[ -e $(postgres_config --sharedir)/extension/pgtap.control ]] || echo "the PostgreSQL extension pgTAP" ;;
    postgresql-*-cron) [[ -e $(postgres_config --sharedir)/extension/pg_cron.control ]] || echo "the PostgreSQL extension pg_cron" ;;
    postgresql-server-dev-*) [[ -e $(postgres_config --pgxs) ]] || echo "PostgreSQL's server headers and PGXS, with pg_config on the PATH or in PG_CONFIG" ;;
    postgresql-*) [[ -e $(postgres_config --sharedir)/extension/postgres_fdw.control ]] || echo "a PostgreSQL server, 15.1 or later, with its contrib modules" ;;
    r-cran-*) Rscript -e "library(${1#r-cran-})" >/dev/null || echo "R, with its package ${1#r-cran-}" ;;
    python3-*) python3 -c "import ${1#python3-}" || echo "Python 3, with its module ${1#python3-}" ;;
    *) command -v "$1" >/dev/null || echo "what Debian's package $1 provides" ;;
    esac 2>/dev/null
}

install_with_apt() {
    local package missing=() log
    for package in "$@"; do
        dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed ||
            missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0

    echo "Installing missing packages: ${missing[*]}" >&2
    # Suites that run side by side take turns.
    if ! log=$({
        flock 9
        as_root apt-get update -q || true
        as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qy -o DPkg::Lock::Timeout=600 \
            --no-install-recommends --no-upgrade "${missing[@]}"
    } 2>&1 </dev/null 9<"${BASH_SOURCE[0]}"); then
        printf '%s\nCould not install: %s\n' "$log" "${missing[*]}" >&2
        return 1
    fi
}

need_packages() {
    local package missing
    if has_apt; then
        install_with_apt "$@"
        return
    fi
    missing=$(for package in "$@"; do describe_if_missing "$package"; done | uniq | sed 's/^/  - /')
    [[ -z $missing ]] || { printf 'Install these, then try again:\n%s\n' "$missing" >&2 && return 1; }
}

# Runs make apart from the flags of the make that started the script.
quiet_make() {
    MAKEFLAGS='' make -s --no-print-directory -j"$(nproc)" "$@"
}

need_build_packages() {
    local major
    major=$(postgres_major)
    if ((major < 15)); then
        echo "Install PostgreSQL 15.1 or later with its server headers, and set PG_CONFIG to its pg_config." >&2
        return 1
    fi
    need_packages gcc libc6-dev libgsl-dev "postgresql-$major" "postgresql-server-dev-$major"
}
