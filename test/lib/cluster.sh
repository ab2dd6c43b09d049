# shellcheck shell=bash
# Throwaway PostgreSQL clusters on private sockets. The extension is staged in a scratch folder,
# so nothing is installed system-wide.

# shellcheck source=build.sh
source "$(dirname "${BASH_SOURCE[0]}")/build.sh"

# Creates $SCRATCH, which goes away with its clusters when the script exits.
scratch_begin() {
    local variable
    # A PGHOST or PGSERVICE of the user's must not lead any client to a real server.
    for variable in "${!PG@}"; do
        [[ $variable == PG_CONFIG ]] || unset "$variable"
    done
    PATH="$(postgres_config --bindir):$PATH"
    # Not $TMPDIR: the server's account must reach the folder, and socket paths must be short.
    SCRATCH=$(mktemp -d /tmp/reliamaint.XXXXXX)
    chmod 755 "$SCRATCH"
    STAGE=${STAGE:-$SCRATCH/stage}
    BLANK_CLUSTER=${BLANK_CLUSTER:-$SCRATCH/blank}
    export PATH STAGE BLANK_CLUSTER PGUSER=postgres PGDATABASE=postgres PGCLIENTENCODING=UTF8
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

# A server looks for extensions relative to its own program. So a copy of that program, under
# ROOT and among links to the installed files, finds the staged extension.
mirror_installation() {
    local root=$1 programs folder
    programs=$(postgres_config --bindir)
    mkdir -p "$root$programs"
    cp "$programs/postgres" "$root$programs"
    for folder in "$(postgres_config --sharedir)"{/extension,} "$(postgres_config --pkglibdir)"; do
        mkdir -p "$root$folder"
        find "$STAGE$folder" -maxdepth 1 -type f -exec ln -st "$root$folder" {} +
        find "$folder" -mindepth 1 -maxdepth 1 ! -name extension ! -name 'reliamaint*' -exec ln -st "$root$folder" {} +
    done
    chmod -R a+rX "$root"
}

new_server_folder() {
    mkdir -m 700 "$1"
    ((EUID != 0)) || chown postgres "$1"
}

# cluster_control start|restart: acts on the cluster that PGHOST points at.
cluster_control() {
    as_server env LD_PRELOAD="${SERVER_PRELOAD:-}" pg_ctl -s -w -D "$PGHOST/data" -l "$PGHOST/log" \
        -p "$PGHOST/root$(postgres_config --bindir)/postgres" "$1" || { cat "$PGHOST/log" >&2 && false; }
}

# cluster_start NAME [SETTING...]: starts a cluster and points PGHOST at its socket folder.
cluster_start() {
    export PGHOST=$SCRATCH/$1
    shift
    if [[ ! -d $BLANK_CLUSTER ]]; then
        new_server_folder "$BLANK_CLUSTER"
        as_server initdb -D "$BLANK_CLUSTER" -U postgres -A trust -E UTF8 --locale=C.UTF-8 -N >/dev/null
    fi
    new_server_folder "$PGHOST"
    cp -a "$BLANK_CLUSTER" "$PGHOST/data"
    mirror_installation "$PGHOST/root"
    printf '%s\n' "listen_addresses = ''" "unix_socket_directories = '$PGHOST'" "port = 5432" \
        "fsync = off" "timezone = 'UTC'" "$@" >>"$PGHOST/data/postgresql.conf"
    cluster_control start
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

# new_database NAME [TEMPLATE]: makes it afresh, and points PGDATABASE at it.
new_database() {
    PGOPTIONS='-c client_min_messages=warning' \
        sql -d postgres -c "DROP DATABASE IF EXISTS $1 (FORCE)" -c "CREATE DATABASE $1 TEMPLATE ${2:-template1}"
    export PGDATABASE=$1
}
