#!/usr/bin/env bash
# Records the present version under test/release/<version>, and moves its scripts to sql/released.
set -euo pipefail
# shellcheck source=../lib/release.sh
source "$(dirname "$0")/../lib/release.sh"

record=$PROJECT/test/release/$(current_version)
if [[ -e $record ]]; then
    echo "$record exists, and a release is frozen. Raise default_version first." >&2
    exit 1
fi
start_with_extension freeze
record_examples "$PROJECT" "$SCRATCH/record/examples"
sql -v calls="$SCRATCH/record/examples/every-routine.sql" -f "$PROJECT/test/release/stored_values.sql" >/dev/null
list_surface >"$SCRATCH/record/surface.txt"
list_script_checksums >"$SCRATCH/record/scripts.sha256"
list_encodings >"$SCRATCH/record/encodings.txt"
list_hashes >"$SCRATCH/record/hashes.txt"
dump_database -d postgres >"$SCRATCH/record/dump.sql"
mv "$SCRATCH/record" "$record"
mv "$PROJECT"/sql/reliamaint--*"$(current_version)".sql "$PROJECT/sql/released"
echo "Recorded $record and its scripts in sql/released. Commit both."
