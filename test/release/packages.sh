#!/usr/bin/env bash
# Installs the last commit in each of three ways, deletes the source, and follows the first guide as a
# database owner who is no superuser.
set -euo pipefail
# shellcheck source=../lib/tap.sh
source "$(dirname "$0")/../lib/tap.sh"
# shellcheck source=../lib/release.sh
source "$(dirname "$0")/../lib/release.sh"

if ! git -C "$PROJECT" ls-files --error-unmatch Makefile >/dev/null 2>&1; then
    printf 'ok 1 # SKIP not a git checkout\n1..1\n'
    exit
fi
need_packages dpkg-dev lintian unzip python3
unset STAGE
scratch_begin
cd "$SCRATCH"
version=$(current_version)
server=postgresql-$(postgres_major)

git clone -q "file://$PROJECT" clone
quiet_make -C clone install DESTDIR="$SCRATCH/from_clone"
quiet_make -C clone deb dist >/dev/null
mv clone/*.deb clone/*.zip .
cp -r clone/docs docs_of_clone
rm -rf clone

deb=$(echo "$server-reliamaint_$version-1_"*.deb)
for dependency in "$server (>= $(postgres_config --version | cut -d' ' -f2))" libgsl libc6; do
    check_contains "the package depends on $dependency" "$(dpkg-deb -f "$deb" Depends)" "$dependency"
done
check "apt would install it" apt-get --simulate install "./$deb"
check "lintian finds no error" lintian --fail-on error "$deb"
dpkg-deb -x "$deb" from_deb

unzip -q "reliamaint-$version.zip"
check "META.json has what PGXN requires, and this version" \
    python3 "$PROJECT/test/release/check_meta.py" "reliamaint-$version" "$version"
quiet_make -C "reliamaint-$version" install DESTDIR="$SCRATCH/from_archive"
cp -r "reliamaint-$version/docs" docs_of_archive
rm -rf "reliamaint-$version"
cp -r from_deb/usr/share/doc/*/docs docs_of_deb

# blocks LANGUAGE PAGE
blocks() {
    awk -v start="\`\`\`$1" '/^```/ { inside = $0 == start; next } inside' "$2"
}

chmod -R a+rX from_*
export PGOPTIONS='-c client_min_messages=warning'
for way in clone deb archive; do
    STAGE=$SCRATCH/from_$way cluster_start "$way"
    sql -c 'CREATE ROLE owner LOGIN' -c 'CREATE DATABASE grid OWNER owner'
    guide=$SCRATCH/docs_of_$way/guides/load-my-exports.md
    sql -U owner -d grid -c 'CREATE EXTENSION reliamaint'
    check "installed from the $way, the first guide prints what it shows" \
        diff --ignore-trailing-space --ignore-blank-lines <(blocks text "$guide") \
        <(cd "docs_of_$way/demo" && blocks sql "$guide" | psql -Xq -v ON_ERROR_STOP=1 -U owner -d grid 2>&1)
    check_equal "and it ranks every sound asset in service" \
        "$(sql -U owner -d grid -f "$PROJECT/docs/demo/fleet.sql" -c "
            SELECT count(hazard) = (SELECT count(installed_on) FROM assets WHERE retired_on IS NULL)
            FROM fleet_ranking('assets', 'events', 'classes', 'actions')")" t
done
finish
