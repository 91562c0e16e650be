#!/usr/bin/env bash
# Saves all that the service of scripts/up.sh holds to a new file. The service may be running, and is not interrupted.
#
#   scripts/backup.sh FILE
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
state=${SEISMIC_RUN_FOLDER:-$root/.run}
# shellcheck source=scripts/lib/servers.sh
source "$root/scripts/lib/servers.sh"
# shellcheck source=scripts/lib/database.sh
source "$root/scripts/lib/database.sh"

[[ $# == 1 && $1 != -* ]] || die "Give the file to write: scripts/backup.sh FILE"
[[ ! -e $1 ]] || die "$1 is already there. Choose another name."
[[ -d $state/postgres/data ]] || die "There is no database in $state to back up. scripts/up.sh makes one."

# Written under another name, so that half a backup is never taken for a whole one.
draft=$(mktemp "$1.XXXXXX") || die "Cannot write $1. Choose a place that you can write to."
trap 'rm -f "$draft"' EXIT
if ! is_running postgres; then
    trap 'rm -f "$draft"; stop postgres INT' EXIT
    start_postgres
fi

postgres_client pg_dump --format custom >"$draft" || die "The backup failed, for the reason above."
mv "$draft" "$1"
say "Saved $1. It holds every organisation's uploads and results, so keep it private."
