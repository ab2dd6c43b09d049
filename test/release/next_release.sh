#!/usr/bin/env bash
# Rehearses docs/development/contributing.md in a copy of the source: freezes this version, then starts a
# made-up next one, and runs the compatibility suites at each step.
set -euo pipefail
# shellcheck source=../lib/tap.sh
source "$(dirname "$0")/../lib/tap.sh"
# shellcheck source=../lib/release.sh
source "$(dirname "$0")/../lib/release.sh"

unset STAGE
scratch_begin
version=$(current_version)
mkdir "$SCRATCH/copy"
cp -a "$PROJECT"/{Makefile,README.md,reliamaint*,docs,expected,sql,src,test} "$SCRATCH/copy"
cd "$SCRATCH/copy"

# The copy's commands stage their own build.
in_copy() {
    (unset STAGE && quiet_make "$@" 2>&1)
}

[[ -d test/release/$version ]] || check "make freeze" in_copy freeze
check_contains "a release is frozen only once" "$(in_copy freeze)" "is frozen"
check "the frozen release passes" in_copy test ONLY='server/(compatibility|released_examples)'

cat >sql/life/99_later.sql <<'SQL'
CREATE FUNCTION later_median(model life_model) RETURNS float8 RETURN life_quantile(model, 0.5::float8);
SQL
sed -i 's/COST 2000;/COST 2001;/' sql/life/*.sql
check_contains "a change to the SQL needs a new version" "$(in_copy test ONLY=server/compatibility)" "raise default_version"

sed -i "s/^default_version = .*/default_version = '99.0.0'/" reliamaint.control
check "with one, every release updates to it" in_copy test ONLY=server/compatibility

BUILD=$PWD stage_extension all
cluster_start next
check_equal "the update runs under a user's view" "$(sql -f - <<SQL
CREATE EXTENSION reliamaint VERSION '$version';
CREATE VIEW kept AS SELECT * FROM fit_life('v1: 2, 4', 'exponential');
ALTER EXTENSION reliamaint UPDATE;
SELECT round(later_median(model) / ln(2)), (SELECT max(procost) FROM pg_proc WHERE proname = 'quantile_bounds') FROM kept;
SQL
)" '3|2001'
finish
