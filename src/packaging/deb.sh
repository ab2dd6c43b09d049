#!/usr/bin/env bash
# Builds postgresql-<major>-reliamaint_<version>-1_<architecture>.deb in the project's folder.
set -euo pipefail
# shellcheck source=../../test/lib/build.sh
source "$(dirname "$0")/../../test/lib/build.sh"
need_build_packages
need_packages dpkg-dev
umask 022

version=$1-1
server=postgresql-$(postgres_major)
name=$server-reliamaint
architecture=$(dpkg --print-architecture)
maintainer="${DEBFULLNAME:-The reliamaint developers} <${DEBEMAIL:-reliamaint@example.org}>"
export SOURCE_DATE_EPOCH=${SOURCE_DATE_EPOCH:-$(git -C "$PROJECT" log -1 --format=%ct 2>/dev/null || date +%s)}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
root=$work/debian/$name

quiet_make -C "$PROJECT" all
quiet_make -C "$PROJECT" install DESTDIR="$root"
library=$(find "$root" -name reliamaint.so)
strip --strip-unneeded --remove-section=.comment "$library"
chmod 644 "$library"

manual=$root/usr/share/doc/$name
mkdir -p "$manual" "$root/DEBIAN"
cp -r --no-preserve=mode "$PROJECT/README.md" "$PROJECT/docs" "$manual"
cat >"$manual/copyright" <<TEXT
Copyright (C) $(date -ud "@$SOURCE_DATE_EPOCH" +%Y) The reliamaint developers

reliamaint is free software under the GNU General Public License, version 3 or
later. The licence is in /usr/share/common-licenses/GPL-3.
TEXT
gzip -9n >"$manual/changelog.Debian.gz" <<TEXT
reliamaint ($version) unstable; urgency=medium

  * Release $1. The changes are in docs/upgrading.md.

 -- $maintainer  $(date -uRd "@$SOURCE_DATE_EPOCH")
TEXT

# dpkg-shlibdeps wants a source tree around it, and warns of the symbols that the server provides.
printf 'Source: reliamaint\n\nPackage: %s\nArchitecture: any\n' "$name" >"$work/debian/control"
libraries=$(cd "$work" && dpkg-shlibdeps -O --warnings=0 "$library")

# A minor release's headers may call functions that earlier servers lack.
built_against=$(postgres_config --version | cut -d' ' -f2)
cat >"$root/DEBIAN/control" <<TEXT
Package: $name
Source: reliamaint
Version: $version
Architecture: $architecture
Maintainer: $maintainer
Installed-Size: $(du -sk "$root" | cut -f1)
Depends: $server (>= $built_against), ${libraries#shlibs:Depends=}
Section: database
Priority: optional
Description: reliability analysis and maintenance decisions in PostgreSQL
 Fits life models to failure records, ranks a fleet of assets by risk, plans
 within a budget and forecasts failures, in SQL on the user's own tables.
TEXT
(cd "$root" && find usr -type f -exec md5sum {} + >DEBIAN/md5sums)
dpkg-deb --root-owner-group --build "$root" "$PROJECT/${name}_${version}_$architecture.deb"
