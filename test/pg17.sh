#!/usr/bin/env bash
# pg17.sh [PATTERN]: runs `make demo` and `make test` on Debian 13 with PostgreSQL 17, in a chroot,
# with the compiler's warnings as errors. The chroot starts with nothing but make, and is kept.
set -euo pipefail
# shellcheck source=lib/build.sh
source "$(dirname "$0")/lib/build.sh"

only=${1:-}
root=${CHROOT_CACHE:-/var/cache/reliamaint}/trixie

skip() {
    printf 'SKIP PostgreSQL 17: %s\n0 passed, 0 failed\n' "$1"
    exit
}

# Where this machine gets Debian's own packages.
debian_mirror() {
    # shellcheck disable=SC2016
    apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | head -n 1 | grep .
}

make_chroot() {
    local mirror
    mirror=$(debian_mirror || { apt-get update -q >&2 && debian_mirror; }) || skip "apt has no source of Debian's packages"
    need_packages debootstrap
    echo "Making a Debian 13 chroot in $root..."
    rm -rf --one-file-system "$root.new"
    debootstrap --variant=minbase --include=make trixie "$root.new" "$mirror" >"$root.log" 2>&1 ||
        { tail "$root.log" && exit 1; }
    # No package may start a service.
    printf '#!/bin/sh\nexit 101\n' | install /dev/stdin "$root.new/usr/sbin/policy-rc.d"
    mv "$root.new" "$root"
}

run_in_chroot() {
    mount -t proc proc "$root/proc"
    mount --rbind /dev "$root/dev"
    cp -L /etc/hosts /etc/resolv.conf "$root/etc"
    rm -rf --one-file-system "$root/build" "$root"/tmp/reliamaint.*
    mkdir -p "$root/build/reliamaint" "$root/build/shared"
    tar -c -C "$PROJECT" --exclude='*.[od]' --exclude='*.so' --exclude=.git --exclude=.build . | tar -x -C "$root/build/reliamaint"
    [[ ! -d $PROJECT/../shared ]] || mount --bind -o ro "$PROJECT/../shared" "$root/build/shared"
    in_chroot demo >/dev/null
    in_chroot test ONLY="$only"
}

in_chroot() {
    env -i PATH=/usr/sbin:/usr/bin LANG=C.UTF-8 COPT=-Werror http_proxy="${http_proxy:-}" JOBS="${JOBS:-}" \
        chroot "$root" make -s -C /build/reliamaint "$@"
}

has_apt || skip "the chroot is made with Debian's tools"
# In namespaces of its own, no mount or process outlives the run.
isolated=(unshare --mount --pid --fork --kill-child --mount-proc)
if [[ ${2:-} != isolated ]]; then
    as_root "${isolated[@]}" true || skip "a chroot needs the right to mount"
    eval "$(apt-config shell http_proxy Acquire::http::Proxy)"
    as_root "${isolated[@]}" env http_proxy="${http_proxy:-}" JOBS="${JOBS:-}" CHROOT_CACHE="${root%/*}" "$0" "$only" isolated
    exit
fi
mkdir -p "${root%/*}"
exec 9>"$root.lock"
flock 9
[[ -d $root ]] || make_chroot
run_in_chroot
