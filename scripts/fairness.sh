#!/usr/bin/env bash
# Measures how long ten buildings take while a job of ten thousand runs, on a throwaway service with two workers and default settings.
#
#   scripts/fairness.sh [--app DIR]    with DIR, use the program there and do not build it
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
if ! [[ $# == 0 || ($# == 2 && $1 == --app) ]]; then
    sed -n '2,/^set /s/^# \{0,1\}//p' "${BASH_SOURCE[0]}"
    [[ $1 == -h || $1 == --help ]] && exit || exit 2
fi

# shellcheck source=scripts/lib/trial.sh
source "$root/scripts/lib/trial.sh"

target_seconds=10

start_trial "${2:-}"
seismic example --buildings 10000 --seed 7 --out "$state/large" >/dev/null
await_rabbitmq
start_processes serve worker-1 worker-2
large=$(seismic submit "$state/large")
expect "the large job to get under way" holds "count(status) >= 50 FROM buildings WHERE job_id = '$large'"

slow=0
for seed in 1 2 3; do
    # A new seed each time, so that no result can be reused.
    seismic example --buildings 10 --seed "$seed" --out "$state/small-$seed" >/dev/null
    small=$(seismic submit "$state/small-$seed" 2>/dev/null)
    expect "the small job" holds "finished_at IS NOT NULL FROM jobs WHERE id = '$small'"
    holds "count(*) = 10 FROM buildings WHERE job_id = '$small' AND status = 'assessed'" || fail "The small job's buildings were not all assessed."
    holds "finished_at IS NULL FROM jobs WHERE id = '$large'" || fail "The small job waited for the large one to end."

    seconds=$(sql "SELECT round(extract(epoch FROM finished_at - created_at), 1) FROM jobs WHERE id = '$small'")
    saved=$(sql "SELECT count(status) FROM buildings WHERE job_id = '$large'")
    echo "10 buildings took $seconds s from upload to report, with $saved of 10000 saved; $(uptime | grep -o 'load average.*')"
    holds "$seconds <= $target_seconds" || slow=1
done

seismic cancel "$large" >/dev/null
((slow == 0)) || fail "The target is $target_seconds s."
