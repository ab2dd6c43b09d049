# shellcheck shell=bash
# Throwaway PostgreSQL clusters on private sockets. The extension is staged in a scratch folder
# and found through Debian's extension_destdir, so nothing is installed system-wide.

# shellcheck source=build.sh
source "$(dirname "${BASH_SOURCE[0]}")/build.sh"

# Creates $SCRATCH, which goes away with its clusters when the script exits.
scratch_begin() {
    local variable
    # A PGHOST or PGSERVICE of the user's must not lead any client to a real server.
    for variable in "${!PG@}"; do
        [[ $variable == PG_CONFIG ]] || unset "$variable"
    done
    PATH="$("${PG_CONFIG:-pg_config}" --bindir):$PATH"
    # Not $TMPDIR: the server's account must reach the folder, and socket paths must be short.
    SCRATCH=$(mktemp -d /tmp/reliamaint.XXXXXX)
    chmod 755 "$SCRATCH"
    STAGE=${STAGE:-$SCRATCH/stage}
    export PATH STAGE PGUSER=postgres PGDATABASE=postgres PGCLIENTENCODING=UTF8
    trap scratch_end EXIT
    trap 'exit 130' INT TERM HUP
}

scratch_end() {
    local pid_file
    for pid_file in "$SCRATCH"/*/data/postmaster.pid; do
        [[ -e $pid_file ]] || continue
        as_server pg_ctl -s -D "${pid_file%/*}" -m immediate stop || true
    done
    rm -rf "$SCRATCH"
}

# PostgreSQL refuses to run as root.
as_server() {
    if ((EUID == 0)); then
        (cd / && setpriv --reuid=postgres --regid=postgres --clear-groups "$@")
    else
        "$@"
    fi
}

# stage_extension TARGET...: builds the targets in $BUILD, and installs the extension under $STAGE.
stage_extension() {
    quiet_make -C "${BUILD:-$PROJECT}" "$@"
    quiet_make -C "${BUILD:-$PROJECT}" install DESTDIR="$STAGE"
    chmod -R a+rX "$STAGE"
}

# cluster_start NAME [SETTING...]: starts a cluster and points PGHOST at its socket folder.
cluster_start() {
    local home=$SCRATCH/$1
    shift
    mkdir -m 700 "$home"
    ((EUID != 0)) || chown postgres "$home"
    as_server initdb -D "$home/data" -U postgres -A trust -E UTF8 --locale=C.UTF-8 -N >/dev/null
    printf '%s\n' "listen_addresses = ''" "unix_socket_directories = '$home'" "port = 5432" \
        "extension_destdir = '$STAGE'" "fsync = off" "timezone = 'UTC'" "$@" \
        >>"$home/data/postgresql.conf"
    if ! as_server env LD_PRELOAD="${SERVER_PRELOAD:-}" pg_ctl -s -w -D "$home/data" -l "$home/log" start; then
        cat "$home/log" >&2
        return 1
    fi
    export PGHOST=$home
}

# start_with_extension NAME [SETTING...]: from a bare machine to a database with the extension in it.
start_with_extension() {
    need_build_packages
    scratch_begin
    echo "Building reliamaint and starting a throwaway cluster..." >&2
    stage_extension all
    cluster_start "$@"
    sql -c 'CREATE EXTENSION reliamaint'
}

# psql for scripts: bare values, and the first error stops it.
sql() {
    psql -X -q -A -t -v ON_ERROR_STOP=1 "$@"
}
