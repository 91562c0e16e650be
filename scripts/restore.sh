#!/usr/bin/env bash
# Loads a file from scripts/backup.sh into an empty .run/. scripts/up.sh then serves it, and finishes its unfinished jobs.
#
#   scripts/restore.sh FILE
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
state=${SEISMIC_RUN_FOLDER:-$root/.run}
# shellcheck source=scripts/lib/servers.sh
source "$root/scripts/lib/servers.sh"
# shellcheck source=scripts/lib/database.sh
source "$root/scripts/lib/database.sh"

[[ $# == 1 && $1 != -* ]] || die "Give the backup to load: scripts/restore.sh FILE"
[[ -f $1 && -r $1 ]] || die "There is no file at $1 that you can read. Check the path."
! is_running postgres || die "The service is running. Run scripts/down.sh, move $state aside, and run this again."

install_missing
mkdir -p "$state"
chmod 700 "$state"
trap 'stop postgres INT' EXIT
start_postgres

[[ $(sql "SELECT count(*) FROM pg_tables WHERE schemaname = 'public'") == 0 ]] ||
    die "$state already holds a database, which was left as it is. Move that folder aside, and run this again."
postgres_client pg_restore --single-transaction --no-owner --no-privileges <"$1" ||
    die "Nothing was restored, for the reason above. Give a whole file from scripts/backup.sh."
say "Restored $1. Jobs: $(sql 'SELECT count(*) FROM jobs'). Start the service with scripts/up.sh."
