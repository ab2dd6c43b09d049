#!/bin/sh
# Packs the last commit as reliamaint-<version>.zip, with the install script that META.json names.
set -eu
cd "$(dirname "$0")/../.."
name=reliamaint-$1
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

git archive HEAD sql src/packaging | tar -x -C "$work"
"$work/src/packaging/scripts.sh" install >"$work/reliamaint--$1.sql"
git archive --prefix="$name/sql/" --add-file="$work/reliamaint--$1.sql" --prefix="$name/" --output="$name.zip" HEAD
