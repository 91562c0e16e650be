#!/usr/bin/env bash
# Recalculates every worked example and peer case, and rewrites docs/validation.md.
#
#   scripts/validate.sh           keeps the page's laboratory section as it is
#   scripts/validate.sh FOLDER    also rewrites that section and its plots, from FOLDER/columns-aci369.csv and FOLDER/walls-tan.csv
#
# It fails if a result differs from the published one and no note says why.
set -euo pipefail

if [[ ${1:-} == -h || ${1:-} == --help ]]; then
    sed -n '2,/^set /s/^# \{0,1\}//p' "${BASH_SOURCE[0]}"
    exit
fi

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
export DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1 MSBUILDDISABLENODEREUSE=1
exec dotnet run -c Release --project "$root/tests/SeismicWorker.Validation" -- "$root/docs" "$@"
