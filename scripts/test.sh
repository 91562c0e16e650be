#!/usr/bin/env bash
# Builds, checks the formatting and runs every test, with a real PostgreSQL and RabbitMQ in a temporary folder.
#
#   scripts/test.sh                                        everything
#   scripts/test.sh tests/SeismicWorker.Pipeline.Tests     one project
#   scripts/test.sh [PROJECT] --filter Sweep               options go to dotnet test
#
# With arguments, the formatting is not checked. The pages are tested in Chromium: SEISMIC_TEST_CHROMIUM names one that is not on the PATH.
set -euo pipefail

if [[ ${1:-} == -h || ${1:-} == --help ]]; then
    sed -n '2,/^set /s/^# \{0,1\}//p' "${BASH_SOURCE[0]}"
    exit
fi

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
state=$(mktemp -d "${TMPDIR:-/tmp}/seismic-test.XXXXXX")
# shellcheck source=scripts/lib/servers.sh
source "$root/scripts/lib/servers.sh"

# The sum of one counter over the result files.
count() {
    { cat "$state"/results/*.trx 2>/dev/null || true; } | sed -n "s/.*<Counters.* $1=\"\([0-9]*\)\".*/\1/p" | awk '{ n += $1 } END { print n + 0 }'
}

run_tests() { dotnet test "$1" -c Release --no-build --logger trx --results-directory "$state/results" "${@:2}"; }

# A package manager is never left half way. Without a browser its tests fail, and the rest still run.
await_chromium() {
    [[ -z $installing ]] || wait "$installing" || true
    installing=
}

finish() {
    local status=$? passed failed
    set +e
    stop_servers
    await_chromium
    passed=$(count passed)
    failed=$(($(count total) - passed))
    rm -rf "$state"
    if ((status == 0 && passed + failed == 0)); then
        say "No test ran."
        status=1
    fi
    # A broken build or a crashed test run fails no test, but must not read as a clean result.
    if ((status != 0 && failed == 0)); then
        failed=1
    fi
    failed=$((failed + badly_formatted))
    echo "$passed passed, $failed failed"
    exit $((failed > 0))
}

badly_formatted=0
installing=
trap finish EXIT
trap 'exit 130' INT TERM

arguments=$#
target=$root/SeismicWorker.sln
if (($# > 0)) && [[ $1 != -* ]]; then
    [[ -e $1 ]] || die "There is no project at $1. Give a folder such as tests/SeismicWorker.Pipeline.Tests."
    target=$(cd "$(dirname "$1")" && pwd)/$(basename "$1")
    shift
fi

cd "$root"
export DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1 MSBUILDDISABLENODEREUSE=1
# No process here lives long enough to repay the profiling and recompiling of code that is only warm. The count is hexadecimal.
export DOTNET_TieredPGO=0 DOTNET_TC_CallCountThreshold=400 DOTNET_gcConcurrent=0
install_missing
if [[ $target == *.sln || $target == *Pipeline.Tests* ]]; then
    install_chromium &
    installing=$!
fi
start_rabbitmq
start_postgres

dotnet build "$target" -c Release -v quiet
await_chromium
await_rabbitmq
export SEISMIC_TEST_DATABASE=$database SEISMIC_TEST_BROKER=$broker
if ((arguments > 0)); then
    run_tests "$target" "$@"
    exit
fi

# The service's tests spend much of their time waiting, so everything else runs beside them.
service=$root/tests/SeismicWorker.Pipeline.Tests
run_tests "$service" >"$state/service.log" 2>&1 &
beside=$!

say "Checking the formatting"
Configuration=Release dotnet format "$target" --verify-no-changes --no-restore || {
    say "The formatting is off. Run: dotnet format"
    badly_formatted=1
}

outcome=0
for project in "$root"/tests/*.Tests; do
    [[ $project == "$service" ]] || run_tests "$project" || outcome=1
done

wait "$beside" || outcome=1
cat "$state/service.log"
exit "$outcome"
