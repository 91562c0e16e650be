#!/usr/bin/env bash
# Stops what scripts/up.sh started. Jobs and reports stay in .run/ for next time; delete that folder to start afresh.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
state=$root/.run
# shellcheck source=scripts/lib/servers.sh
source "$root/scripts/lib/servers.sh"

(($# == 0)) || die "scripts/down.sh takes no arguments."
[[ ! -e $state || -r $state ]] || die "Another user started the service. Run this as that user."

stop_service
say "The service is stopped."
